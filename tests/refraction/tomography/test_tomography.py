"""Tomography, against closed forms and an independent grid of shortest paths."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rockhead.refraction.core.errors import Cancelled, InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.line import Line
from rockhead.refraction.core.results import Settings
from rockhead.refraction.tomography.forward import Forward
from rockhead.refraction.tomography.mesh import mesh_below
from rockhead.refraction.tomography.tomography import Options, tomography
from support.cells import over_section
from support.ground import over_level_layers, spread, with_noise

GEOPHONES = np.arange(0.0, 96.0, 2.0)
SHOTS = np.arange(-1.0, 96.0, 12.0)
LINE = spread(SHOTS, GEOPHONES)
STATED = Settings(error=3e-4)


def over_gradient(survey, top=400.0, gradient=50.0):
    return survey.but(time=2 / gradient * np.arcsinh(gradient * survey.offset / (2 * top)))


GRADED = with_noise(over_gradient(LINE), 3e-4)


def warnings(result):
    return " ".join(note.text for note in result.notes if note.is_warning)


@pytest.mark.parametrize("slope", [0.0, 0.6])
def test_times_through_a_gradient(slope):
    line = Line.of(spread(SHOTS, GEOPHONES, ground=lambda x: slope * x).but(time=0.01))
    mesh, growth = mesh_below(line), 15 * np.hypot(1, slope)
    slowness = np.tile(1 / (600 + 15 * mesh.depth), mesh.shape[0])
    exact = 2 / growth * np.arcsinh(growth * line.distance / 1200)
    assert Forward(line, mesh).paths(slowness, unwatched).times(slowness) == pytest.approx(exact, rel=0.015)


@settings(max_examples=6)
@given(st.floats(250, 900), st.floats(20, 90))
def test_a_gradient_is_recovered(top, gradient):
    survey = with_noise(over_gradient(LINE, top, gradient), 2e-4)
    result = tomography(survey, Settings(), options=Options(velocity=top + 6 * gradient))
    nodes = result.nodes.take((result.nodes.coverage > 0) & (result.nodes.depth < 15))
    assert np.median(np.abs(nodes.velocity / (top + gradient * nodes.depth) - 1)) < 0.03
    assert np.median(result.points.depth) == pytest.approx(6, rel=0.1)
    assert np.median(result.points.v_above) == pytest.approx(6 * gradient / np.log1p(6 * gradient / top), rel=0.05)


def test_a_slow_pocket_is_found_despite_blunders_and_the_noise_is_left():
    exact = over_section(LINE, lambda x, z: (450 + 90 * z) * (1 - 0.4 * np.exp(-(((x - 50) / 8) ** 2))), 35, 1.0)
    noisy = with_noise(exact, 3e-4, blunders=0.02)
    result = tomography(noisy, STATED)
    nodes = result.nodes.take((result.nodes.depth > 3) & (result.nodes.depth < 8))
    inside, outside = (np.median(nodes.velocity[np.abs(nodes.chainage - x) < 3]) for x in (50, 20))
    assert inside / outside == pytest.approx(0.6, abs=0.1)
    assert np.std(result.picks.model - exact.time) < 3e-4
    assert np.median(np.abs(result.picks.model - noisy.time)) > 1.3e-4


def test_a_start_from_layers_keeps_the_boundary_sharp():
    survey = with_noise(over_level_layers(LINE, [600, 2800], [7]), 3e-4)
    smooth, sharp = (tomography(survey, STATED, options=Options(from_layers=own)) for own in (False, True))
    assert np.median(sharp.points.depth) == pytest.approx(7, rel=0.15)
    assert np.median(sharp.points.v_below) == pytest.approx(2800, rel=0.1)
    assert np.median(smooth.points.depth) == pytest.approx(7, rel=0.15)
    assert np.mean(np.abs(smooth.points.depth - 7) < 2 * smooth.points.depth_sd) > 0.9
    below = [own.nodes.velocity[(own.nodes.depth > 8) & (own.nodes.depth < 10)].mean() for own in (smooth, sharp)]
    assert below[0] < below[1]


def test_without_layers_it_starts_from_a_gradient_and_says_so():
    assert "started from a gradient" in warnings(tomography(GRADED, STATED, options=Options(from_layers=True)))


def test_no_point_stands_below_the_rays():
    result = tomography(GRADED, STATED, options=Options(velocity=6000))
    assert not len(result.points)
    assert "No ray reaches 6000 m/s" in warnings(result)


@pytest.mark.parametrize("shots", [SHOTS, np.arange(-1.0, 96.0, 1.0)])
def test_nodes_and_rays_stand_on_the_map(shots):
    line = spread(shots, GEOPHONES[::2], azimuth=0, origin=(500, 200), ground=lambda x: 30 + 0 * x)
    result = tomography(over_gradient(line), Settings(), options=Options(rays=True))
    nodes, rays = result.nodes, result.rays
    assert nodes.geometry == pytest.approx(np.c_[500 + 0 * nodes.depth, 200 + nodes.chainage, 30 - nodes.depth])
    place = dict(zip(zip(line.shot, line.geophone), line.geometry))
    ends = np.array([path[[0, -1]] for path in rays.geometry])
    assert ends == pytest.approx(np.array([place[key] for key in zip(rays.shot, rays.geophone)]), abs=1.01)
    assert len(rays) > 0.9 * len(line)
    assert not nodes.coverage[(nodes.chainage < 0) & (nodes.depth > 20)].any()


def test_picks_set_aside_get_times_but_no_say():
    exact = over_gradient(LINE)
    off = np.arange(len(exact)) % 5 == 0
    picks = tomography(exact.but(enabled=~off, time=exact.time + 0.02 * off), STATED).picks
    assert picks.model == pytest.approx(exact.time, abs=1e-3)


@pytest.mark.parametrize(
    ("survey", "stated", "words"),
    [
        (with_noise(GRADED, 2e-3, seed=2), Settings(error=1e-4), "cannot be fitted"),
        (GRADED, Settings(error=0.01), "already fits"),
        (GRADED.take(GRADED.shot == "A-S1"), STATED, "one direction"),
        (GRADED, Settings(layers=3), "only by a start from layers"),
    ],
)
def test_doubts_are_warned_of(survey, stated, words):
    assert words in warnings(tomography(survey, stated))


def test_refusals_and_cancelling(monkeypatch):
    with pytest.raises(InsufficientDataError, match="too few"):
        tomography(GRADED.take(slice(3)), STATED)
    with pytest.raises(InsufficientDataError, match=r"0\.2 to 20 m wide"):
        tomography(GRADED, STATED, options=Options(cell=0.01))

    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        tomography(GRADED, STATED, cancel)
    monkeypatch.setattr("rockhead.refraction.tomography.mesh.MOST_NODES", 1000)
    with pytest.raises(InsufficientDataError, match="wider cells"):
        tomography(GRADED, STATED)

"""Fitting one line, against times from closed forms and brute force."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rockhead.refraction.core.errors import Cancelled, InsufficientDataError
from rockhead.refraction.core.results import Settings
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.rays import windows
from rockhead.refraction.rays.fit_layers import fit_layers
from rockhead.refraction.rays.fitting.selection import Gradients
from support.graded import over_profile
from support.ground import level_branches, over_level_layers, over_uneven_layers, spread, with_noise

GEOPHONES = np.arange(0.0, 96.0, 2.0)
SHOTS = [-15, -1, 15, 31, 47, 63, 79, 95, 109]
LINE = spread(SHOTS, GEOPHONES)
LEVEL = over_level_layers(LINE, [600, 2800], [7])
WEATHERED = over_profile(LINE, lambda z: np.where(z < 8, 350 + 70 * z, 2800))


def hills(x):
    return 2 * np.sin(x / 14)


def rock(x):
    return hills(x) - 8 + 1.2 * np.sin(x / 8)


def said(result, words):
    return [note for note in result.notes if words in note.text]


def test_uneven_rock_below_hills_despite_blunders():
    exact = over_uneven_layers(spread(SHOTS, GEOPHONES, ground=hills), [600, 2800], [rock])
    result = fit_layers(with_noise(exact, 3e-4, blunders=0.03), Settings())
    points, x = result.points, result.points.geometry[:, 0]
    assert len(points) == len(GEOPHONES)
    miss = np.abs(points.elevation - rock(x))
    assert np.median(miss / points.depth) < 0.015
    assert np.mean(miss < 2 * points.depth_sd) > 0.85
    assert np.median(points.depth_sd / points.depth) < 0.05
    assert points.v_below == pytest.approx(2800, rel=0.06)
    assert np.std(result.picks.model - exact.time) < 1.5e-4
    assert not any(note.is_warning for note in result.notes)


@settings(max_examples=6)
@given(st.floats(350, 900), st.floats(2, 6), st.floats(4, 10), st.floats(0.5, 20))
def test_level_layers_at_any_scale(top, ratio, depth, scale):
    line = spread(scale * np.array(SHOTS), scale * GEOPHONES)
    points = fit_layers(over_level_layers(line, [top, ratio * top], [scale * depth]), Settings()).points
    assert points.depth == pytest.approx(scale * depth, rel=0.01)
    assert (points.v_above, points.v_below) == (pytest.approx(top, rel=0.01), pytest.approx(ratio * top, rel=0.01))


def test_three_layers_are_kept():
    points = fit_layers(with_noise(over_level_layers(LINE, [450, 1500, 4000], [3, 9]), 2e-4), Settings()).points
    for number, depth in ((1, 3), (2, 12)):
        assert np.median(points.depth[points.refractor == number]) == pytest.approx(depth, rel=0.03)


def test_a_gradient_is_not_taken_for_layers():
    result = fit_layers(with_noise(WEATHERED, 2e-4), Settings())
    points = result.points
    assert set(points.refractor) == {1}
    assert points.depth == pytest.approx(8, rel=0.06)
    assert points.gradient_above == pytest.approx(70, rel=0.2)
    assert points.v_above == pytest.approx(560 / np.log(910 / 350), rel=0.06)
    assert said(result, "Layer 1 grows faster")


def test_gradients_can_be_forbidden_and_the_layers_counted():
    points = fit_layers(WEATHERED, Settings(layers=2), gradients=Gradients.NEVER).points
    assert not points.gradient_above.any()
    assert np.median(points.depth) < 7
    assert set(fit_layers(WEATHERED, Settings(layers=3)).points.refractor) == {1, 2}


def test_a_slight_gradient_is_owned_up_to_or_allowed_for():
    survey = with_noise(over_profile(LINE, lambda z: np.where(z < 8, 650 + 10 * z, 2800)), 4e-4)
    assert said(fit_layers(survey, Settings()), "too slight for the picks")
    points = fit_layers(survey, Settings(), gradients=Gradients.ALWAYS).points
    assert (np.abs(points.depth - 8) < 2 * points.depth_sd).all()


def test_smooth_ground_has_no_refractor():
    with pytest.raises(InsufficientDataError, match="Tomography"):
        fit_layers(with_noise(over_profile(LINE, lambda z: 400 + 60 * z), 2e-4), Settings())


def test_errors_grow_with_noise_and_where_rays_are_few():
    def errors(survey, noise):
        return fit_layers(with_noise(survey, noise), Settings(), gradients=Gradients.NEVER).points.depth_sd

    uneven = over_uneven_layers(LINE, [600, 2800], [lambda x: rock(x) - hills(x)])
    assert np.median(errors(uneven, 1.5e-3)) > 1.4 * np.median(errors(uneven, 2e-4))
    sparse = errors(uneven.take((uneven.geophone_xyz[:, 0] < 50) | np.isin(uneven.shot, ["A-S1", "A-S2"])), 5e-4)
    assert np.median(sparse[-10:]) > 1.5 * np.median(sparse[5:15])


def test_known_velocities_are_held():
    points = fit_layers(with_noise(LEVEL, 3e-4), Settings(velocities=(610, 2750))).points
    assert (points.v_above, points.v_below) == (pytest.approx(610), pytest.approx(2750))
    assert set(points.basis) == {"v1_given"}


def test_a_top_layer_that_is_barely_sampled():
    result = fit_layers(with_noise(over_level_layers(LINE, [300, 2000], [0.9]), 1e-4), Settings())
    assert said(result, "Too few direct arrivals")[0].is_warning
    assert set(result.points.basis) == {"v1_estimated"}
    assert (result.points.depth_sd > 0.2 * result.points.depth).all()


def test_the_users_layers_stand_even_for_later_arrivals():
    late = (LEVEL.offset > 20) & (LEVEL.offset < 30) & (LEVEL.shot == "A-S5")
    survey = LEVEL.but(time=np.where(late, LEVEL.offset / 600, LEVEL.time), layer=1 * late)
    picks = fit_layers(survey, Settings()).picks
    assert (picks.user_layer == survey.user_layer).all()
    assert picks.model == pytest.approx(survey.time, abs=1e-4)
    assert (picks.layer[~late] == 1 + level_branches(LEVEL.offset, [600, 2800], [7]).argmin(axis=0)[~late]).all()


def test_picks_set_aside_and_broadside_get_times_but_no_say():
    aside = spread([20, 60], GEOPHONES).but(shot_line="B")
    aside = aside.but(geometry=aside.geometry + np.array([[0, 40, 0], [0, 0, 0]]))
    exact = Survey.joined([LEVEL, over_level_layers(aside, [600, 2800], [7])])
    off = (np.arange(len(exact)) % 7 == 0) | (exact.shot == "A-S1")
    result = fit_layers(exact.but(enabled=~off, time=np.where(off, np.nan, exact.time)), Settings(), rays=True)
    assert result.picks.model == pytest.approx(exact.time, abs=1e-4)
    assert len(result.rays) == len(LEVEL)


def test_rays_join_their_stations_by_way_of_the_refractor():
    buried = over_uneven_layers(spread(SHOTS, GEOPHONES, burial=1.5), [600, 2800], [lambda x: -7 + 0 * x])
    result = fit_layers(buried, Settings(), rays=True)
    assert result.points.depth == pytest.approx(7, rel=0.01)
    ends = np.array([path[[0, -1]] for path in result.rays.geometry])
    assert ends == pytest.approx(buried.geometry - np.array([[0, 0, 1.5], [0, 0, 0]]), abs=1e-3)
    deepest = np.array([path[:, 2].min() for path in result.rays.geometry])
    assert deepest[result.rays.layer == 2] == pytest.approx(-7, rel=0.01)


def test_a_late_trigger_digs_no_pit():
    late = 0.003 * (LEVEL.shot == "A-S5")
    survey = with_noise(LEVEL.but(time=LEVEL.time + late), 2e-4)
    result = fit_layers(survey, Settings())
    assert result.picks.shift == pytest.approx(-late, abs=2e-4)
    assert result.points.depth == pytest.approx(7, rel=0.02)
    assert (result.picks.time == survey.time).all()
    assert not fit_layers(survey, Settings(), triggers=False).picks.shift.any()
    assert fit_layers(survey.but(shift=-late / 2), Settings()).picks.shift[late > 0] == pytest.approx(-0.0015)


def test_a_crooked_line_uses_true_offsets():
    angle = LINE.geometry[..., 0] / 70
    bent = LINE.but(geometry=70 * np.dstack([np.sin(angle), np.cos(angle), 0 * angle]))
    points = fit_layers(over_level_layers(bent, [600, 2800], [7]), Settings()).points
    assert (points.depth, points.v_below) == (pytest.approx(7, rel=0.02), pytest.approx(2800, rel=0.02))


def test_a_long_line_is_fitted_in_stretches_that_join(monkeypatch):
    monkeypatch.setattr(windows, "CORE_SPACINGS", 20)
    line = spread(np.arange(-1.0, 460, 12), np.arange(0.0, 460, 2))
    exact = over_uneven_layers(line.take(line.offset < 45), [600, 2800], [lambda x: -6 + np.sin(x / 20)], 0.25)
    result = fit_layers(with_noise(exact, 2e-4), Settings())
    assert result.points.elevation == pytest.approx(-6 + np.sin(np.arange(0.0, 460, 2) / 20), abs=0.2)
    assert np.std(result.picks.model - exact.time) < 1e-4


def test_more_picks_than_are_fitted_all_get_times(monkeypatch):
    monkeypatch.setattr(windows, "MOST_FITTED", 250)
    assert fit_layers(LEVEL, Settings()).picks.model == pytest.approx(LEVEL.time, abs=5e-5)


def test_one_shot_is_refused_and_a_run_can_be_cancelled():
    with pytest.raises(InsufficientDataError, match="reverse shot"):
        fit_layers(LEVEL.take(LEVEL.shot == "A-S2"), Settings())

    def cancel(fraction):
        if fraction > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        fit_layers(with_noise(WEATHERED, 2e-4), Settings(), cancel)


def test_a_gradient_that_one_stretch_shows_leaves_no_step_at_the_next(monkeypatch):
    monkeypatch.setattr(windows, "CORE_SPACINGS", 20)
    line = spread(np.arange(-1.0, 260, 12), np.arange(0.0, 260, 2))
    exact = over_profile(line.take(line.offset < 45), lambda z: np.where(z < 7, 450 + 45 * z, 2800))
    # Without the middle offsets, the second half's direct arrivals do not show the gradient.
    blind = (exact.shot_xyz[:, 0] > 80) & (exact.offset > 6) & (exact.offset < 20)
    points = fit_layers(with_noise(exact.take(~blind), 2e-4), Settings()).points
    assert points.gradient_above.min() > 0
    assert (np.abs(points.depth - 7) < 2 * points.depth_sd).all()

"""The generalized reciprocal and the wavefront method."""

from functools import cache

import numpy as np
import pytest

from rockhead.refraction.classical.grm import grm
from rockhead.refraction.classical.wavefront import wavefront
from rockhead.refraction.core.errors import InputError, InsufficientDataError
from rockhead.refraction.core.survey import Survey
from support.cells import over_section
from support.ground import over_level_layers, over_uneven_layers, spread, with_noise
from support.lines import GEOPHONES, on_line, usual_line, warnings_in

METHODS = {"grm": lambda survey: on_line(grm, survey, None), "wavefront": lambda survey: on_line(wavefront, survey)}
both = pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)


def rolling(x):
    return 10 + 1.2 * np.sin(x / 6)


@cache
def over_rolling_rock():
    return with_noise(over_uneven_layers(usual_line(), [1000, 3000], [lambda x: -rolling(x)], 0.25), 1e-4)


@both
def test_two_uneven_refractors_below_hills(method):
    interfaces = [lambda x: 1.5 * np.sin(x / 14) - 3, lambda x: -12 - 1.5 * np.cos(x / 11)]
    survey = over_uneven_layers(usual_line(ground=lambda x: 1.5 * np.sin(x / 14)), [450, 1500, 4000], interfaces, 0.5)
    points = method(with_noise(survey, 2e-4, blunders=0.01)).interpretation.points
    for number, interface in enumerate(interfaces, 1):
        own = points.take(points.refractor == number)
        miss = np.abs(own.elevation - interface(own.chainage))
        assert len(own) >= 38
        assert np.median(miss / own.depth) < 0.025
        assert np.mean(miss < 2 * own.depth_sd) > 0.85


@both
def test_a_depression_2_m_deep_and_5_m_wide_under_sand_is_found(method):
    def rock(x):
        return 3 + x / 47 + 2 * (np.abs(x - 24) < 2.5)

    layout = spread([-15, -0.5, 7.5, 15.5, 31.5, 39.5, 47.5, 62], np.arange(48.0))
    survey = with_noise(over_section(layout, lambda x, z: np.where(z < rock(x), 900, 2500), 8, 0.25), 1e-4)
    points = method(survey).interpretation.points
    sag = points.depth - 3 - points.chainage / 47
    assert points.chainage[sag.argmax()] == pytest.approx(24, abs=1.5)
    # First arrivals come from the shoulders, and show only a part of the depth.
    assert 0.6 < sag.max() < 2.2
    assert np.abs(sag[np.abs(points.chainage - 24) > 7]).max() < 0.25


@both
def test_overlapping_spreads_with_their_own_geophone_names(method):
    second = spread([25, 59, 83, 107, 131, 155, 185], GEOPHONES + 60, name="B").but(line="A")
    survey = over_uneven_layers(
        Survey.joined([usual_line(), second]), [700, 3000], [lambda x: -7 - np.sin(x / 15)], 0.5
    )
    points = method(survey).interpretation.points
    assert len(points) >= 92
    assert points.depth == pytest.approx(7 + np.sin(points.chainage / 15), rel=0.03)


@both
def test_a_line_shot_from_one_side_is_refused(method):
    with pytest.raises(InsufficientDataError, match="both sides"):
        method(over_level_layers(spread([-20, -1], GEOPHONES), [700, 3000], [6]))


def test_wavefronts_follow_relief_that_delay_times_smear():
    def rock(x):
        return 9 + 4 * np.tanh((x - 47) / 7)

    survey = over_uneven_layers(usual_line(), [1000, 3000], [lambda x: -rock(x)], 0.25)
    followed, smeared = (
        on_line(wavefront, survey).interpretation.points,
        on_line(grm, survey, 0.0).interpretation.points,
    )
    worst = [np.abs(points.depth - rock(points.chainage)).max() for points in (followed, smeared)]
    assert worst[0] < 0.4
    assert worst[0] < worst[1] / 2


def test_relief_fixes_xy_and_the_mean_velocity():
    table = on_line(grm, over_rolling_rock(), None).analysis
    assert table.xy_optimum[0] == pytest.approx(20 * np.tan(np.arcsin(1 / 3)), abs=1)
    assert table.v_mean[0] == pytest.approx(1000, rel=0.08)
    miss, miss_at_zero = (np.nanstd(depth - rolling(table.chainage)) for depth in (table.depth, table.depth_zero))
    assert miss < miss_at_zero


def test_a_plane_refractor_does_not_fix_xy():
    result = on_line(grm, with_noise(over_level_layers(usual_line(), [1000, 3000], [10]), 3e-4), None)
    assert np.isnan([result.analysis.xy_optimum, result.analysis.depth_mean]).all()
    assert any("do not fix XY" in note.text for note in result.interpretation.notes)


def test_xy_betrays_a_hidden_layer():
    survey = over_uneven_layers(usual_line(), [500, 1500, 3000], [lambda x: -7.0, lambda x: -1 - rolling(x)], 0.25)
    result = on_line(grm, with_noise(survey, 5e-5), None, layers=2)
    assert "unseen layer" in warnings_in(result.interpretation.notes)
    assert abs(np.median(result.analysis.depth_mean) - 11) < abs(np.median(result.analysis.depth) - 11)


def test_the_velocity_analysis_shows_a_change_of_rock():
    survey = over_section(usual_line(), lambda x, z: np.where(z < 5, 700, np.where(x < 44, 3500, 2200)), 7)
    table = on_line(grm, with_noise(survey, 2e-4), None).analysis
    assert table.velocity[table.chainage < 38] == pytest.approx(3500, rel=0.04)
    assert table.velocity[table.chainage > 50] == pytest.approx(2200, rel=0.04)


def test_an_xy_longer_than_the_line_is_refused():
    with pytest.raises(InputError, match="XY exceeds"):
        on_line(grm, over_rolling_rock(), 200.0)

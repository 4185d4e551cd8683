import numpy as np
import pytest

from rockhead.refraction.classical.intercept_time import InterceptOptions, intercept_time
from rockhead.refraction.core.errors import InputError, InsufficientDataError
from support.ground import level_branches, over_level_layers, over_uneven_layers, spread, with_noise
from support.lines import on_line, usual_line, warnings_in

ONE_SHOT = spread([0], np.arange(1, 61))


def interpreted(survey, settings=None, **options):
    return on_line(intercept_time, survey, InterceptOptions(**options), **(settings or {}))


@pytest.mark.parametrize("by_crossover", [False, True])
def test_4_m_of_1400_on_2400_crosses_over_at_15_6_m(by_crossover):
    result = interpreted(over_level_layers(ONE_SHOT, [1400, 2400], [4]), by_crossover=by_crossover)
    assert result.layers.crossover[1] == pytest.approx(15.6, abs=0.05)
    assert result.layers.critical[1] == pytest.approx(8 * np.tan(np.arcsin(1400 / 2400)), rel=0.005)
    assert result.layers.velocity == pytest.approx([1400, 2400], rel=0.002)
    assert result.interpretation.points.depth == pytest.approx([4], rel=0.005)
    assert "one side only" in warnings_in(result.interpretation.notes)


def test_four_layers_below_one_shot():
    survey = over_level_layers(spread([0], np.arange(1, 145)), [400, 1000, 2200, 4800], [2, 6, 15])
    assert interpreted(survey).interpretation.points.depth == pytest.approx([2, 8, 23], rel=0.005)


def test_crossovers_are_not_moved_by_a_late_trigger():
    survey = over_level_layers(ONE_SHOT, [600, 2400], [6])
    late = interpreted(survey.but(time=survey.time + 0.003), by_crossover=True)
    assert late.interpretation.points.depth == pytest.approx([6], rel=0.01)


def test_a_reverse_shot_takes_the_dip_out_of_the_velocity():
    survey = over_uneven_layers(spread([-1, 95], 2.0 * np.arange(48)), [700, 3000], [lambda x: -4 - 0.06 * x])
    result = interpreted(survey)
    assert result.interpretation.points.v_below == pytest.approx(3000, rel=0.01)
    assert result.interpretation.points.depth == pytest.approx([3.94, 9.7], rel=0.02)
    assert not warnings_in(result.interpretation.notes)


def test_noisy_picks_with_blunders_lie_within_their_errors():
    survey = with_noise(over_level_layers(usual_line(), [500, 1600, 4000], [3, 9]), 4e-4, blunders=0.02)
    points = interpreted(survey).interpretation.points
    miss = np.abs(points.depth - np.where(points.refractor == 1, 3, 12))
    assert len(points) >= 18
    assert (miss < 3 * points.depth_sd).all()
    assert np.median(miss / points.depth) < 0.03


def test_level_layers_below_a_slope_with_a_buried_shot():
    survey = spread([0], np.arange(1, 61), ground=lambda x: 0.03 * x, burial=1.0)
    result = interpreted(over_uneven_layers(survey, [600, 2400], [lambda x: -6.0]), level=True)
    assert result.interpretation.points.depth == pytest.approx([6], rel=0.01)
    assert result.layers.velocity == pytest.approx([600, 2400], rel=0.01)


def test_at_sea_with_the_source_on_the_surface_and_receivers_on_the_floor():
    survey = spread([0], 10.0 * np.arange(1, 49), ground=lambda x: np.where(x > 0, -20.0, 0.0))
    # The rays cross the water once, as if it were half as deep.
    branches = level_branches(survey.offset, [1500, 2000, 4500], [10, 40])
    branches[0] = np.hypot(survey.offset, 20) / 1500
    branches[1, survey.offset < 20 * np.tan(np.arcsin(0.75))] = np.inf
    points = interpreted(survey.but(time=branches.min(axis=0)), sea_level=0.0).interpretation.points
    assert points.depth == pytest.approx([20, 60], rel=0.02)


def test_stations_above_the_sea_are_refused():
    with pytest.raises(InputError, match="above the water"):
        interpreted(over_level_layers(ONE_SHOT, [1500, 2400], [4]), sea_level=-10.0)


def test_a_direct_wave_alone_is_refused():
    with pytest.raises(InsufficientDataError, match="no head wave"):
        interpreted(with_noise(ONE_SHOT.but(time=ONE_SHOT.offset / 800), 2e-4))

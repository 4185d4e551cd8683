import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rockhead.refraction.core.errors import InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.results import Settings
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.delay.time_term import time_term
from rockhead.refraction.dips.from_points import local_true_dips, mean_dips
from rockhead.refraction.dips.reversed_dip import reversed_dip
from rockhead.refraction.dips.true_dip import true_dips
from support.ground import crossing_lines, over_plane, over_uneven_layers, spread, with_noise

GEOPHONES = np.arange(0, 96, 2)


def fitted(survey):
    return reversed_dip(survey, Settings(), unwatched)


def turn(first, second):
    return (first - second + 180) % 360 - 180


def test_apparent_velocities_follow_the_textbook():
    dips = fitted(over_plane(spread([-1, 95], GEOPHONES), [600, 2400], 5, 4, 90)).dips
    critical, dip = np.arcsin(600 / 2400), np.radians(4)
    assert dips.v_forward[0] == pytest.approx(600 / np.sin(critical + dip), rel=1e-4)
    assert dips.v_reverse[0] == pytest.approx(600 / np.sin(critical - dip), rel=1e-4)
    assert (dips.dip[0], dips.normal1[0]) == pytest.approx((dip, 5 * np.cos(dip)), rel=1e-3)


def test_up_dip_times_that_fall_with_distance_give_a_negative_apparent_velocity():
    dips = fitted(over_plane(spread([-1, 47, 95], GEOPHONES), [600, 3600], 3, 13, 90)).dips
    assert dips.v_reverse[0] == pytest.approx(600 / np.sin(np.arcsin(1 / 6) - np.radians(13)), rel=1e-3)
    assert dips.v_below[0] == pytest.approx(3600, rel=1e-4)


def test_two_refractors_of_opposite_dip_under_hills_with_buried_shots():
    line = spread([-1, 71, 143], np.arange(0, 143, 2), ground=lambda x: 0.6 * np.sin(x / 12), burial=0.5)
    result = fitted(over_uneven_layers(line, [450, 1500, 4000], [lambda x: -3 - 0.02 * x, lambda x: -20 + 0.05 * x]))
    assert np.degrees(result.dips.dip) == pytest.approx(np.degrees(np.arctan([0.02, -0.05])), abs=0.02)
    assert result.dips.v_below == pytest.approx([1500, 4000], rel=0.002)
    deep = result.points.take(result.points.refractor == 2)
    assert deep.elevation == pytest.approx(-20 + 0.05 * deep.chainage, abs=0.03)


@settings(max_examples=15)
@given(dip=st.floats(2, 15), direction=st.floats(0, 360), angle=st.floats(25, 155), slope=st.floats(-0.05, 0.05))
def test_true_dip_at_any_crossing_angle_on_sloping_ground(dip, direction, angle, slope):
    survey = over_plane(crossing_lines((70, 70 + angle), (slope, 0.02)), [600, 3000], 17, dip, direction)
    found, _ = true_dips(fitted(survey).dips)
    assert np.degrees(found.dip) == pytest.approx([dip], abs=0.02)
    assert turn(np.degrees(found.direction), direction) == pytest.approx([0], abs=0.3)
    assert turn(np.degrees(found.strike), direction) == pytest.approx([-90], abs=0.3)
    assert (found.depth[0], found.mistie[0]) == pytest.approx((17, 0), abs=0.01)


def test_the_error_of_the_true_dip_matches_its_scatter():
    exact = over_plane(crossing_lines(), [600, 2600], 8, 5, 200)
    found = [true_dips(fitted(with_noise(exact, 0.0005, seed, 0.02)).dips)[0] for seed in range(10)]
    scores = [(row.dip[0] - np.radians(5)) / row.dip_sd[0] for row in found]
    assert 0.3 < np.sqrt(np.mean(np.square(scores))) < 1.5


def test_a_level_refractor_has_no_direction():
    found, notes = true_dips(fitted(with_noise(over_plane(crossing_lines(), [600, 2600], 8, 0, 0), 0.0004)).dips)
    assert np.isnan([found.direction, found.strike]).all()
    assert "no direction" in notes[0].text


def test_every_crossing_is_found_and_a_mistie_is_reported():
    lines = crossing_lines((0, 60, 120))
    parts = [
        over_plane(lines.take(lines.line == name), [600, 2600], depth, 0, 0) for name, depth in zip("ABC", (8, 8, 11))
    ]
    found, notes = true_dips(fitted(Survey.joined(parts)).dips)
    assert dict(zip(found.line_a + found.line_b, found.mistie.round(2))) == {"AB": 0, "AC": -3, "BC": -3}
    assert "A × C, B × C" in notes[0].text


@pytest.mark.parametrize("second", [{"origin": (0, 20)}, {"origin": (0, -3), "azimuth": 86}])
def test_parallel_lines_are_refused(second):
    lines = Survey.joined([spread([-1, 95], GEOPHONES), spread([-1, 95], GEOPHONES, "B", **second)])
    with pytest.raises(InsufficientDataError, match="parallel"):
        true_dips(fitted(over_plane(lines, [600, 2600], 8, 3, 90)).dips)


def test_one_way_shooting_is_refused():
    with pytest.raises(InsufficientDataError, match="reverse shot"):
        fitted(over_plane(spread([-1], GEOPHONES), [600, 2600], 8, 3, 90))


def test_dips_from_the_points_of_another_method():
    result = time_term(over_plane(crossing_lines(), [600, 2600], 10, 7, 90), Settings(), unwatched)
    local, _ = local_true_dips(result.points)
    assert np.degrees([local.dip[0], local.direction[0]]) == pytest.approx([7, 90], abs=0.7)
    along = np.degrees(np.arctan(np.tan(np.radians(7)) * np.sin(np.radians([90, 20]))))
    assert np.degrees(mean_dips(result).dip) == pytest.approx(along, abs=0.2)


def test_a_short_middle_branch_is_not_taken_for_blunders():
    line = spread([-1.5, 142.5], 1.5 * np.arange(95))
    dips = fitted(
        over_uneven_layers(line, [490, 1760, 4400], [lambda x: -4.6 + 0.01 * x, lambda x: -12 - 0.05 * x])
    ).dips
    assert dips.v_below == pytest.approx([1760, 4400], rel=0.005)

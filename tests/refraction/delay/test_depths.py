"""Time-term and plus-minus depths against Fermat's principle by brute force."""

import numpy as np
import pytest

from rockhead.refraction.core.errors import InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.results import V1_ESTIMATED, V1_GIVEN, Settings
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.delay.plus_minus import plus_minus
from rockhead.refraction.delay.time_term import Mode, time_term
from support.ground import crossing_lines, over_level_layers, over_plane, over_uneven_layers, spread, with_noise

GEOPHONES, SHOTS = np.arange(0, 96, 2), [-25, -1, 15, 31, 47, 63, 79, 95, 119]
both_methods = pytest.mark.parametrize("method", [time_term, plus_minus])


def hill(x):
    return 1.5 * np.sin(x / 25)


def rock(x):
    return -8 + 1.2 * np.sin(x / 9)


def warnings_of(result):
    return " ".join(note.text for note in result.notes if note.is_warning)


@pytest.fixture(scope="module")
def uneven():
    exact = over_uneven_layers(spread(SHOTS, GEOPHONES, ground=hill), [600, 2800], [rock])
    return with_noise(exact, 0.0003, blunders=0.02)


@both_methods
def test_uneven_rock_is_found_within_its_errors(method, uneven):
    points = method(uneven, Settings(), unwatched).points
    error = points.depth - (hill(points.chainage) - rock(points.chainage))
    assert len(points) == 48
    assert np.median(np.abs(error / points.depth)) < 0.02
    assert np.mean(np.abs(error) < 2 * points.depth_sd) > 0.9
    assert np.median(points.depth_sd / points.depth) < 0.04


@both_methods
def test_bends_of_the_refractor_do_not_pass_for_changes_of_velocity(method, uneven):
    assert np.median(np.abs(method(uneven, Settings(), unwatched).points.v_below / 2800 - 1)) < 0.04


@both_methods
def test_three_level_layers(method):
    survey = over_level_layers(spread(SHOTS, GEOPHONES), [450, 1400, 3800], [2.5, 9])
    points = method(survey, Settings(), unwatched).points
    assert points.depth == pytest.approx(np.where(points.refractor == 1, 2.5, 11.5), rel=0.01)
    assert points.v_below == pytest.approx(np.where(points.refractor == 1, 1400, 3800), rel=0.01)


@both_methods
def test_buried_shots_do_not_lift_the_rock(method):
    survey = over_plane(spread(SHOTS, GEOPHONES, burial=2.0), [500, 2500], 7, 0, 0)
    assert method(survey, Settings(), unwatched).points.depth == pytest.approx(7, rel=0.01)


def test_depth_is_vertical_under_dip_along_and_across_the_line():
    points = time_term(over_plane(crossing_lines(), [600, 2600], 14, 14, 0), Settings(), unwatched).points
    assert points.depth == pytest.approx(14 + np.tan(np.radians(14)) * points.geometry[:, 1], rel=0.025, abs=0.2)


def test_a_slow_zone_in_the_rock_is_located():
    survey = spread(SHOTS, GEOPHONES)
    slow = np.abs(np.diff(np.clip(survey.geometry[:, :, 0], 36, 60), axis=1)[:, 0])
    head = survey.offset / 3200 + slow * (1 / 2000 - 1 / 3200) + 0.02
    points = time_term(survey.but(time=np.minimum(survey.offset / 450, head)), Settings(), unwatched).points
    assert np.interp([12, 48, 84], points.chainage, points.v_below) == pytest.approx([3200, 2000, 3200], rel=0.08)


def test_a_top_layer_without_direct_arrivals_is_estimated_with_wider_errors():
    survey = over_level_layers(spread([-6, 42, 78, 138], np.arange(0, 144, 12)), [400, 2000], [1.5])
    guessed = time_term(survey, Settings(), unwatched)
    known = time_term(survey, Settings(velocities=(400,)), unwatched).points
    assert "Too few direct arrivals" in warnings_of(guessed)
    assert (guessed.points.basis[0], known.basis[0]) == (V1_ESTIMATED, V1_GIVEN)
    assert known.depth == pytest.approx(1.5, rel=0.02)
    assert np.median(guessed.points.depth_sd / guessed.points.depth) > 0.2


@both_methods
def test_soil_that_grows_faster_with_depth_draws_a_warning(method):
    survey = spread(SHOTS, GEOPHONES)
    diving = 2 / 60 * np.arcsinh(60 * survey.offset / 700)
    survey = with_noise(survey.but(time=np.minimum(diving, survey.offset / 3000 + 0.035)), 0.0002)
    assert "faster with depth" in warnings_of(method(survey, Settings(), unwatched))


@both_methods
def test_shots_from_one_side_are_refused(method):
    with pytest.raises(InsufficientDataError, match="reverse shot"):
        method(over_level_layers(spread([-1, -20], GEOPHONES), [500, 2500], [5]), Settings(), unwatched)


def test_plus_minus_says_when_it_estimates_the_reciprocal_time():
    result = plus_minus(over_level_layers(spread([-9, 103], GEOPHONES), [500, 2500], [7]), Settings(), unwatched)
    assert "reciprocal time is estimated" in warnings_of(result)
    assert result.points.depth == pytest.approx(7, rel=0.01)


def test_a_bad_line_is_named_and_the_others_go_on():
    good = over_level_layers(spread(SHOTS, GEOPHONES), [500, 2500], [5])
    bad = over_level_layers(spread([-1], [0, 2, 4], "Stub", origin=(0, 50)), [500, 2500], [5])
    result = time_term(Survey.joined([bad, good]), Settings(), unwatched)
    assert set(result.points.line) == {"A"}
    assert "Line Stub was left out" in warnings_of(result)


def test_refractors_are_matched_across_lines_by_velocity():
    three = over_level_layers(spread(SHOTS, GEOPHONES), [450, 1400, 3800], [2.5, 9])
    two = over_level_layers(spread(SHOTS, GEOPHONES, "B", origin=(0, 50)), [450, 3800], [5])
    points = time_term(Survey.joined([three, two]), Settings(), unwatched).points
    assert set(points.refractor[points.line == "B"]) == {2}


def test_broadside_picks_are_solved_over_the_area():
    lines = crossing_lines()
    swapped = np.roll(np.arange(len(lines)), len(lines) // 2)
    across = lines.but(
        geometry=np.stack([lines.shot_xyz[swapped], lines.geophone_xyz], axis=1),
        shot=lines.shot[swapped],
        shot_line=lines.line[swapped],
    )
    survey = with_noise(over_plane(Survey.joined([lines, across]), [500, 2500], 7, 4, 130), 0.0002)
    result = time_term(survey, Settings(), unwatched)
    down_dip = result.points.geometry[:, :2] @ [np.sin(np.radians(130)), np.cos(np.radians(130))]
    assert result.points.depth == pytest.approx(7 + np.tan(np.radians(4)) * down_dip, rel=0.04)
    assert np.isfinite(result.picks.model).all()
    assert np.isnan(time_term(survey, Settings(), unwatched, Mode.LINES).picks.model).any()


@both_methods
def test_shots_at_the_ends_alone_draw_a_warning(method):
    for shots, is_warned in (([-1, 95], True), ([-1, 47, 95], False)):
        result = method(over_level_layers(spread(shots, GEOPHONES), [500, 2500], [5]), Settings(), unwatched)
        assert ("No shot stands within the spread" in warnings_of(result)) is is_warned


def test_a_gradient_at_both_ends_is_not_carried_into_the_middle_as_fast_soil():
    survey = spread([-1, 141], np.arange(0, 141, 2))
    diving = np.where(survey.offset < 12, 2 / 150 * np.arcsinh(150 * survey.offset / 460), np.inf)
    result = time_term(survey.but(time=np.minimum(diving, survey.offset / 2200 + 0.021)), Settings(layers=2), unwatched)
    assert result.points.depth.max() < 1.1 * result.points.depth.min()
    assert np.median(result.points.depth_sd / result.points.depth) > 0.07

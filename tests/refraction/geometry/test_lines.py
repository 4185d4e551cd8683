"""Lines are laid out here, their names are hidden, and they must be found again from the positions."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rockhead.refraction.core.survey import Survey
from rockhead.refraction.geometry.lines import find_lines, with_lines
from rockhead.refraction.geometry.stations import numbered, with_shot_lines
from support.ground import spread


def row(start, azimuth, count=24, spacing=2.0, turn=0.0):
    """Geophones from `start`; `turn` is the change of azimuth at each, in degrees."""
    heading = np.radians(azimuth + np.cumsum(np.broadcast_to(turn, count - 1)))
    return np.array(start) + np.r_[[[0, 0]], np.cumsum(spacing * np.c_[np.sin(heading), np.cos(heading)], axis=0)]


def through(point, azimuth, before=23.0, **more):
    return row(
        np.array(point) - before * np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))]), azimuth, **more
    )


def recorded(rows, together, scatter=0.0, seed=0, shuffle=False):
    """Shots at both ends of every row. `together`, every geophone hears every shot. `line` holds the true row."""
    random = np.random.default_rng(seed)
    rows = [xy + random.normal(0, scatter, xy.shape) for xy in rows]
    ends, names = [], []
    for index, xy in enumerate(rows):
        for shot in [other[end] for other in (rows if together else [xy]) for end in (0, -1)]:
            ends += [[[*shot + 0.01 * index * (not together), 0], [*geophone, 0]] for geophone in xy]
            names += [str(index)] * len(xy)
    survey = Survey.of(np.array(ends), line=names)
    return survey.take(random.permutation(len(survey))) if shuffle else survey


def grouped_as_laid(survey, judged=slice(None)):
    found, truth = find_lines(survey)[judged], survey.line[judged]
    return len(set(found)) == len(set(truth)) == len(set(zip(found, truth)))


@pytest.mark.parametrize("together", [False, True])
@given(st.integers(25, 155), st.integers(0, 359), st.floats(8, 38), st.integers(0, 999))
def test_crossing_lines(together, angle, azimuth, before, seed):
    rows = [through((0, 0), azimuth), through((0, 0), azimuth + angle, before)]
    survey = recorded(rows, together, scatter=0.03, seed=seed)
    # A geophone at the crossing stands on both lines.
    assert grouped_as_laid(survey, np.hypot(*survey.geophone_xyz[:, :2].T) > 1)


@pytest.mark.parametrize("together", [False, True])
def test_a_grid_of_lines_in_any_order(together):
    rows = [row((0, 5 + 12 * i), 90) for i in range(4)] + [row((5 + 12 * i, 0), 0) for i in range(4)]
    assert grouped_as_laid(recorded(rows, together, scatter=0.05, shuffle=True))


@given(st.integers(0, 9999))
def test_a_crooked_line_with_gps_scatter_is_one(seed):
    random = np.random.default_rng(seed)
    turn = random.normal(0, 3, 71)
    turn[random.integers(8, 60)] += random.choice([-45, 45])
    assert grouped_as_laid(recorded([row((0, 0), 40, 72, 3.0, turn)], True, scatter=0.3, seed=seed))


def test_uneven_spacing_on_a_curve_is_one_line():
    x = np.cumsum(np.random.default_rng(1).choice([1, 2, 5, 10], 40))
    assert grouped_as_laid(recorded([np.c_[x, 20 * np.sin(x / 40)]], True))


def test_a_hairpin_is_one_line():
    assert grouped_as_laid(recorded([row((0, 0), 0, 60, turn=np.r_[[0] * 22, [12] * 15, [0] * 22])], True))


@pytest.mark.parametrize("start", [24.0, 25.0, 46.0, 48.0, 52.0])
@pytest.mark.parametrize("scatter", [0.0, 0.1])
def test_spreads_that_overlap_or_abut_are_one_line(start, scatter):
    survey = recorded([row((i * start, 7), 90) for i in range(3)], False, scatter)
    assert set(find_lines(survey)) == {0}


def test_lines_far_apart_on_one_bearing_or_side_by_side_stay_apart():
    assert grouped_as_laid(recorded([row((0, 7), 90), row((120, 7), 90), row((0, 12), 90)], False))
    assert grouped_as_laid(recorded([row((0, 7), 90), row((0, 13), 90)], True))


def test_a_gap_for_a_road_does_not_split_a_line():
    first = np.delete(row((0, 7), 70, 48), range(20, 28), axis=0)
    assert grouped_as_laid(recorded([first, row((20, -10), 0)], True))


def test_lines_that_meet_in_a_corner_or_a_tee_are_two():
    assert grouped_as_laid(recorded([row((0, 0), 90), row((0, 2), 0)], True))
    assert grouped_as_laid(recorded([row((0, 0), 90), row((21, 2), 0)], True))


def test_lines_take_the_names_that_their_shots_have():
    survey = recorded([row((0, 0), 90), row((0, 30), 90)], False)
    assert with_lines(survey.but(line="", shot_line=np.where(survey.line == "0", "N", "S")))[1] == ["N", "S"]
    assert with_lines(survey.but(line=""))[1] == ["L1", "L2"]


def test_a_shot_heard_on_another_line_names_its_own():
    east = spread([-10, 20], range(0, 48, 2), "E", origin=(1, 1))
    north = spread([0, 0], range(0, 48, 2), "N", azimuth=0, origin=(30, -20)).but(shot=east.shot)
    aside = np.array([60.0, 60.0, 0.0])
    east = east.but(
        geometry=np.stack([np.where((east.shot == "E-S2")[:, None], aside, east.shot_xyz), east.geophone_xyz], 1)
    )
    north = north.but(geometry=np.stack([east.shot_xyz, north.geophone_xyz], axis=1))
    found = with_shot_lines(Survey.joined([east, north]))
    assert set(zip(found.line, found.shot, found.shot_line)) == {
        ("E", "E-S1", ""),
        ("N", "E-S1", "E"),
        ("E", "E-S2", ""),
        ("N", "E-S2", ""),
    }


def test_nameless_stations_are_numbered_along_the_line():
    survey = numbered(spread([9, -1], [4, 0, 2]).but(shot="", geophone=""))
    assert list(survey.shot) == list("222111")
    assert list(survey.geophone) == list("312312")

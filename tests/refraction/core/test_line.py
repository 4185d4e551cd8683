import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rockhead.refraction.core.line import Line, rows_by_line
from rockhead.refraction.core.pick_errors import estimated_error, pick_errors
from rockhead.refraction.core.results import Settings
from rockhead.refraction.core.trace import trace_through
from support.ground import over_level_layers, spread, with_noise

LEVEL = over_level_layers(spread(np.arange(-1, 96, 12), np.arange(0, 96, 2), origin=(5, 5)), [500, 2500], [6])


@given(azimuth=st.floats(0, 360), seed=st.integers(0, 99))
def test_chainage_depends_on_neither_direction_nor_row_order(azimuth, seed):
    survey = spread([-7, 30], np.arange(0, 24, 2), azimuth=azimuth, origin=(100, 200))
    line = Line.of(survey.take(np.random.default_rng(seed).permutation(len(survey))))
    assert line.geophones.chainage == pytest.approx(np.arange(0, 24, 2), abs=1e-6)
    assert line.shots.chainage == pytest.approx([-7, 30])


def test_chainage_follows_a_horseshoe():
    angle = np.linspace(0, 1.5 * np.pi, 60)
    stations = 40 * np.column_stack([np.cos(angle), np.sin(angle)])
    assert trace_through(stations).locate(stations)[0] == pytest.approx(40 * angle, rel=0.02, abs=0.5)


def test_a_broadside_shot_is_not_in_line():
    geometry = LEVEL.geometry.copy()
    geometry[LEVEL.shot == "A-S5", 0, 1] += 30
    assert np.array_equal(Line.of(LEVEL.but(geometry=geometry)).in_line, LEVEL.shot != "A-S5")


def test_lines_come_in_natural_order():
    assert list(rows_by_line(np.array(["L10", "L2", "L10"], dtype=object))) == ["L2", "L10"]


@pytest.mark.parametrize("sd", [0.0003, 0.001])
def test_the_estimated_error_is_the_noise(sd):
    assert estimated_error(Line.of(with_noise(LEVEL, sd, blunders=0.02))) == pytest.approx(sd, rel=0.25)


def test_a_picks_own_error_goes_before_the_setting():
    line = Line.of(LEVEL.but(error=np.where(LEVEL.shot == "A-S1", 0.002, np.nan)))
    assert np.array_equal(pick_errors(line, Settings(error=0.0005)), np.where(LEVEL.shot == "A-S1", 0.002, 0.0005))


def test_a_check_does_not_overturn_the_user():
    picks = LEVEL.take(slice(3)).but(enabled=[True, True, False], flag=["", "blunder", ""])
    checked = picks.set_aside(np.ones(3, dtype=bool), "air_wave")
    assert checked.enabled.tolist() == [False, True, False]
    assert checked.flag.tolist() == ["air_wave", "blunder", ""]

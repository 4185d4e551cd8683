"""Crossing lines and boreholes."""

import numpy as np
import pytest

from rockhead.refraction.core.results import Boreholes, Settings
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.rays.fit_layers import fit_layers
from support.ground import over_level_layers, spread, with_noise

SHOTS, GEOPHONES = [-15, -1, 23, 47, 71, 95, 109], np.arange(0.0, 96.0, 2.0)
EAST = spread(SHOTS, GEOPHONES, "A", origin=(0, 40))
NORTH = spread(SHOTS, GEOPHONES, "B", azimuth=0, origin=(30, 0))


def at(points, x, y):
    return points.take(np.hypot(points.geometry[:, 0] - x, points.geometry[:, 1] - y) < 0.01)


def warnings(result):
    return " ".join(note.text for note in result.notes if note.is_warning)


def test_depths_are_vertical_over_a_plane_that_dips_across_the_lines():
    survey, slope = Survey.joined([EAST, NORTH]), np.array([0.05, 0.25])
    normal = np.r_[slope, 1] / np.hypot(1, np.hypot(*slope))
    height = (survey.geometry - [0, 0, -5]) @ normal
    feet = survey.geometry - height[..., None] * normal
    head = np.linalg.norm(feet[:, 0] - feet[:, 1], axis=1) / 3000 + height.sum(axis=1) * np.sqrt(600.0**-2 - 3000.0**-2)
    points = fit_layers(survey.but(time=np.minimum(head, survey.offset / 600)), Settings()).points
    assert points.depth == pytest.approx(5 + points.geometry[:, :2] @ slope, rel=0.01)


def test_the_less_certain_line_gives_way_at_a_crossing():
    good, poor = over_level_layers(EAST, [600, 2800], [7]), over_level_layers(NORTH, [600, 2800], [7.2])
    result = fit_layers(Survey.joined([with_noise(good, 1e-4), with_noise(poor, 1.5e-3)]), Settings())
    first, second = at(result.points, 30, 40).depth
    assert first == pytest.approx(second, abs=0.01)
    assert first == pytest.approx(7, abs=0.05)


def test_lines_that_disagree_are_named_and_not_forced():
    lines = [over_level_layers(line, [600, 2800], [depth]) for line, depth in ((EAST, 5), (NORTH, 9))]
    result = fit_layers(Survey.joined(lines), Settings())
    assert "A × B (4.0 m)" in warnings(result)
    crossing = at(result.points, 30, 40)
    assert (crossing.depth, crossing.depth_sd) == (pytest.approx([5, 9], rel=0.01), pytest.approx(2, rel=0.02))


def test_boreholes_correct_a_slow_layer_all_along_the_line():
    slow = np.sqrt(800.0**-2 - 3000.0**-2) * 3 + np.sqrt(500.0**-2 - 3000.0**-2) * 4
    survey = with_noise(EAST.but(time=np.minimum(EAST.offset / 800, EAST.offset / 3000 + 2 * slow)), 2e-4)
    untied = fit_layers(survey, Settings()).points.depth
    assert np.median(untied) > 9
    holes = Boreholes.of([[20, 40, 0], [70, 40, 0], [50, 400, 0]], depth=[7, 7, 30], name=["BH1", "BH2", "Far"])
    result = fit_layers(survey, Settings(), boreholes=holes)
    points = result.points
    assert at(points, 20, 40).depth == pytest.approx(7, abs=0.02)
    assert at(points, 20, 40).depth_sd < 0.05
    assert points.depth == pytest.approx(7, rel=0.05)
    assert points.geometry[:, 2] == pytest.approx(-points.depth)
    assert points.depth * np.sqrt(points.v_above**-2 - points.v_below**-2) == pytest.approx(slow, rel=0.05)
    assert set(points.basis) == {"borehole"}
    assert points.depth - points.tie == pytest.approx(untied)
    assert "BH1, BH2" in warnings(result)
    assert any("tie no line: Far" in note.text for note in result.notes)


def test_a_borehole_ties_the_refractor_that_it_names():
    survey = over_level_layers(EAST, [450, 1500, 4000], [3, 9])
    points = fit_layers(survey, Settings(), boreholes=Boreholes.of([[20, 40, 0]], depth=3.1, refractor=1)).points
    assert at(points, 20, 40).depth == pytest.approx([3.1, 12], abs=0.05)


def test_boreholes_that_are_all_far_away_change_nothing_and_say_so():
    survey = over_level_layers(EAST, [600, 2800], [7])
    result = fit_layers(survey, Settings(), boreholes=Boreholes.of([[20, 90, 0]], depth=3.0))
    assert result.points.depth == pytest.approx(7, rel=0.01)
    assert "#1" in warnings(result)

import numpy as np
import pytest
from scipy.integrate import quad

from rockhead.refraction.core.errors import InputError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.frame import Frame
from rockhead.refraction.core.results import Nodes, Refractor
from rockhead.refraction.quantities.class_depths import Limits, class_depths, soundings_of_nodes, soundings_of_points
from rockhead.refraction.quantities.rippability import class_volumes, map_rippability
from rockhead.refraction.quantities.volumes import Cut
from rockhead.refraction.surfaces.sheet import Site
from rockhead.refraction.surfaces.site_maps import MapSettings
from support.sites import areas_of, grid_of_lines, points_along, ring, value_at

LIMITS, PIT = Limits(1500, 2500), areas_of([ring(20, 20, 70, 60)])


def stations(points):
    return class_depths(soundings_of_points(points, unwatched), LIMITS, unwatched)


def three_layers(rock=4000.0):
    return Refractor.joined(
        [
            grid_of_lines(lambda x, y: 3.0, v_below=2000.0),
            grid_of_lines(lambda x, y: 8.0, refractor=2, v_above=2000.0, v_below=rock),
        ]
    )


def dug(points, level=np.nan, depth=None):
    mapped = map_rippability(stations(points)[0], Frame(), MapSettings(cell=2), Site(), unwatched)
    return mapped, class_volumes(mapped, PIT, Cut(np.array([level]), depth), unwatched)[0]


@pytest.mark.parametrize(
    ("level", "depth", "heights"),
    [
        (np.nan, None, (3, 5, np.nan)),
        (90, None, (3, 5, 2)),
        (90, 4, (3, 1, 0)),
        (99, None, (1, 0, 0)),
        (101, None, (0, 0, 0)),
    ],
)
def test_level_layers_fill_the_cut_class_by_class(level, depth, heights):
    rows = dug(three_layers(), level, depth)[1]
    found = np.r_[rows.rippable, rows.marginal, rows.unrippable]
    assert found == pytest.approx(2000 * np.array(heights), abs=1, nan_ok=True)
    assert rows.assumed[0] == 0


def test_ground_that_was_not_seen_is_blank_and_counted_as_assumed():
    points = three_layers()
    slow = (points.refractor == 2) & (points.geometry[:, 0] < 45)
    points = points.but(v_below=np.where(slow, 2100, points.v_below))
    mapped, rows = dug(points, 90)
    assert value_at(mapped.rasters()["depth"], [20, 80], [46, 46]) == pytest.approx([np.nan, 8], nan_ok=True)
    assert 0.2 * 4000 < rows.assumed[0] < 0.6 * 4000
    assert rows.assumed[0] + rows.unrippable[0] == pytest.approx(4000)
    assert "no unrippable ground was seen" in stations(points)[1][1].text


def test_a_gradient_crosses_the_limit_inside_its_layer():
    mean = 10 / quad(lambda z: 1 / (500 + 150 * z), 0, 10)[0]
    rows, _ = stations(points_along("A", (0, 0), 90, lambda x, y: 10.0, v_above=mean, gradient_above=150.0))
    assert rows.marginal == pytest.approx(1000 / 150)
    assert rows.unrippable == pytest.approx(10)


def test_rock_at_the_surface_is_unrippable_from_the_top():
    assert stations(points_along("A", (0, 0), 90, lambda x, y: 0.0))[0].unrippable == pytest.approx(0)


def test_a_close_call_is_named():
    assert "within 10% of a limit" in stations(three_layers(rock=2550))[1][-1].text
    assert not any(note.is_warning for note in stations(three_layers())[1])


def test_a_tomogram_counts_only_as_deep_as_its_rays():
    x, depth = (axis.ravel() for axis in np.meshgrid([0.0, 5.0], np.arange(20.0)))
    seen = (x == 0) | (depth <= 8)
    nodes = Nodes.of(np.c_[x, 0 * x, 50 - depth], line="A", depth=depth, velocity=400 + 200 * depth, coverage=seen)
    rows, _ = class_depths(soundings_of_nodes(nodes, unwatched), LIMITS, unwatched)
    assert rows.marginal == pytest.approx([5.5, 5.5])
    assert rows.unrippable == pytest.approx([10.5, np.nan], nan_ok=True)
    assert (list(rows.seen), list(rows.geometry[:, 2])) == ([19, 8], [50, 50])


def test_limits_in_the_wrong_order_and_mixed_methods_are_refused():
    with pytest.raises(InputError, match="must not exceed"):
        Limits(2500, 1500)
    with pytest.raises(InputError, match="several methods"):
        stations(Refractor.joined([grid_of_lines(), grid_of_lines(method="grm")]))

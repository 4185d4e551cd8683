import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.ndimage import gaussian_filter1d

from rockhead.refraction.core.errors import Cancelled, InputError, InsufficientDataError
from rockhead.refraction.core.frame import FOOT, Frame, local_grid
from rockhead.refraction.core.results import Boreholes, Refractor
from rockhead.refraction.surfaces.sheet import Site
from rockhead.refraction.surfaces.site_maps import MapSettings, map_site
from support.sites import areas_of, grid_of_lines, points_along, ring, value_at, wavy

COARSE = MapSettings(cell=1.0)


def mapped(points, settings=COARSE, **site):
    return map_site(points, Frame(), settings, site=Site(**site))


def misses(grid, truth):
    return grid.values - truth(grid.x[None], grid.y[:, None])


def inner(grid):
    return (np.abs(grid.x[None] - 46) < 36) & (np.abs(grid.y[:, None] - 46) < 36)


def warnings(maps):
    return " ".join(note.text for note in maps.notes if note.is_warning)


def holes(*rows, **columns):
    x, y, depth = np.array(rows, dtype=float).T
    return Boreholes.of(np.c_[x, y, 0 * x], name=[f"BH{n + 1}" for n in range(len(x))], depth=depth, **columns)


def test_a_plane_comes_back_between_the_lines():
    def plane(x, y):
        return 5 + 0.04 * x + 0.02 * y

    rasters = mapped(grid_of_lines(plane, lambda x, y: 100 + 0.05 * y, depth_sd=0.01)).rasters
    assert np.abs(misses(rasters["depth"], plane)[inner(rasters["depth"])]).max() < 0.03
    height = misses(rasters["elevation"], lambda x, y: 100 + 0.05 * y - plane(x, y))
    assert np.abs(height[inner(rasters["depth"])]).max() < 0.03
    assert np.nanmin(rasters["velocity"].values) == pytest.approx(3000)


def test_the_uncertainty_covers_the_truth_and_grows_between_lines():
    points = grid_of_lines()
    noisy = points.but(depth=points.depth + np.random.default_rng(1).normal(0, 0.1, len(points)))
    rasters = mapped(noisy).rasters
    miss, sd = misses(rasters["depth"], wavy), rasters["uncertainty"]
    known = np.isfinite(miss)
    assert np.mean(np.abs(miss[known]) <= 2 * sd.values[known]) > 0.9
    assert np.median(sd.values[known]) < 0.4
    assert value_at(sd, 28, 28) > 1.3 * value_at(sd, 46, 46)


@pytest.mark.parametrize("length", [8, 15, 30])
def test_the_uncertainty_is_honest_between_lines_that_smooth_rough_ground(length):
    covered = []
    for random in map(np.random.default_rng, range(4)):
        waves, phases = random.normal(0, 1 / length, (2, 200)), random.uniform(0, 2 * np.pi, 200)

        def rough(x, y, waves=waves, phases=phases):
            return 10 + 0.15 * np.cos(x[..., None] * waves[0] + y[..., None] * waves[1] + phases).sum(axis=-1)

        points = grid_of_lines(rough)
        noisy = points.depth + random.normal(0, 0.25, len(points))
        found = gaussian_filter1d(noisy.reshape(6, -1), 1.3, mode="nearest").ravel()
        rasters = mapped(points.but(depth=found, depth_sd=np.std(found - points.depth)), MapSettings(cell=3)).rasters
        between = inner(rasters["depth"])
        covered += list(np.abs(misses(rasters["depth"], rough)[between]) < 2 * rasters["uncertainty"].values[between])
    assert np.mean(covered) > 0.85


def test_a_mistie_leaves_no_stripe():
    points = grid_of_lines(lambda x, y: 8.0, depth_sd=0.3)
    depth = mapped(points.but(depth=points.depth + 0.5 * (points.line == "E2"))).rasters["depth"]
    assert abs(value_at(depth, 28, 46) - value_at(depth, 28, 30)) < 0.1


def test_an_unsure_depth_counts_for_little():
    points = grid_of_lines()
    wild = (points.line == "E2") & (np.abs(points.chainage - 27) < 4)
    depth = mapped(points.but(depth=points.depth + 4 * wild, depth_sd=np.where(wild, 5, 0.1))).rasters["depth"]
    assert value_at(depth, 27, 46) == pytest.approx(wavy(27, 46), abs=0.25)


def test_rock_never_rises_above_the_ground():
    rasters = mapped(grid_of_lines(lambda x, y: np.maximum(wavy(x, y) - 8, 0))).rasters
    assert np.nanmin(rasters["depth"].values) == 0
    assert np.nanmax(rasters["elevation"].values) <= 100


@settings(max_examples=6)
@given(st.floats(0, 360), st.floats(-1e4, 1e4))
def test_one_line_gives_a_corridor(azimuth, shift):
    depth = mapped(points_along("A", (shift, -shift), azimuth)).rasters["depth"]
    rows, columns = np.nonzero(np.isfinite(depth.values))
    aside = (depth.x[columns] - shift) * np.cos(np.radians(azimuth)) - (depth.y[rows] + shift) * np.sin(
        np.radians(azimuth)
    )
    assert 4 < np.abs(aside).max() < 0.081 * 93


def test_the_corridor_of_one_line_is_the_same_across():
    rasters = mapped(points_along("A", (0, 0.5), 90, lambda x, y: 8 + 2 * np.sin(x / 6))).rasters
    assert value_at(rasters["depth"], [9.5] * 3, [-5, 0.5, 6]) == pytest.approx(10, abs=0.05)
    assert value_at(rasters["uncertainty"], 9.5, 6) > 2 * value_at(rasters["uncertainty"], 9.5, 0.5)


def test_wide_gaps_stay_blank_unless_the_user_bridges_them():
    points = Refractor.joined([points_along("A", (0, 0), 90), points_along("B", (0, 120), 90)])
    assert np.isnan(value_at(mapped(points).rasters["depth"], 46, 60))
    assert np.isfinite(value_at(mapped(points, MapSettings(cell=1, gap=150)).rasters["depth"], 46, 60))


def test_a_site_too_large_for_one_system_has_no_seams():
    lines = [points_along(f"E{n}", (0, 20 * n), 90, count=100) for n in range(8)]
    miss = misses(mapped(Refractor.joined(lines), MapSettings(cell=2)).rasters["depth"], wavy)[8:-8, 8:-8]
    assert np.abs(miss).max() < 0.15
    assert np.abs(np.diff(miss, 2, axis=1)).max() < 0.03


def test_a_boundary_clips_the_map():
    depth = mapped(grid_of_lines(), boundary=areas_of([ring(20, 20, 60, 50), ring(30, 30, 40, 40)])).rasters["depth"]
    assert np.isfinite(depth.values).sum() == 40 * 30 - 100
    with pytest.raises(InputError, match="boundary"):
        mapped(grid_of_lines(), boundary=areas_of([ring(500, 500, 600, 600)]))


def test_with_a_dem_depth_follows_a_hill_between_the_lines():
    def ground(x, y):
        return 100 + 3 * np.exp(-((x - 28.5) ** 2 + (y - 28.5) ** 2) / 50)

    points = grid_of_lines(lambda x, y: ground(x, y) - 92, ground)
    draped = mapped(points, dem=lambda xy: ground(*xy.T) + 40)
    assert value_at(draped.rasters["depth"], 28.5, 28.5) == pytest.approx(11, abs=0.05)
    assert value_at(draped.rasters["elevation"], 28.5, 28.5) == pytest.approx(92, abs=0.05)
    assert "40.0 m off" in warnings(draped)
    blanket = mapped(points, MapSettings(cell=1, follows_ground=True), dem=lambda xy: ground(*xy.T))
    assert value_at(blanket.rasters["depth"], 28.5, 28.5) == pytest.approx(8, abs=0.05)


def test_boreholes_are_honoured_and_compared_before_the_tie():
    maps = mapped(grid_of_lines(lambda x, y: 8.0), boreholes=holes((28.5, 28.5, 9), (64.5, 46.5, 7.5), (900, 0, 3)))
    assert value_at(maps.rasters["depth"], [28.5, 64.5], [28.5, 46.5]) == pytest.approx([9, 7.5], abs=0.02)
    assert maps.ties.difference[:2] == pytest.approx([-1, 0.5], abs=0.01)
    assert value_at(maps.rasters["uncertainty"], 28.5, 28.5) < 0.02
    assert np.isnan(maps.ties.seismic[2])
    assert "too far from the lines, and are not used: BH3" in warnings(maps)


def test_boreholes_that_all_find_rock_deeper_move_the_whole_map():
    drilled = holes(*((x, y, 1.2 * wavy(x, y)) for x, y in ((12, 12), (80, 14), (46, 48), (12, 80))))
    depth = mapped(grid_of_lines(), boreholes=drilled).rasters["depth"]
    assert value_at(depth, 80, 70) / wavy(80, 70) == pytest.approx(1.2, abs=0.04)


def test_thickness_lies_between_two_refractors():
    points = Refractor.joined([grid_of_lines(lambda x, y: 2 + 0.01 * x), grid_of_lines(lambda x, y: 9.0, refractor=2)])
    maps = mapped(points, MapSettings(cell=1, with_thickness=True))
    assert maps.refractor == 2
    assert value_at(maps.rasters["thickness"], 30.5, 60.5) == pytest.approx(7 - 0.305, abs=0.03)


def test_contours_lie_at_round_levels_on_the_surface_in_any_unit():
    def plane(x, y):
        return 5 + 0.1 * x

    maps = map_site(grid_of_lines(plane, depth_sd=0.01), local_grid(FOOT), MapSettings(cell=4, in_feet=True))
    contours = maps.contours["depth_contours"]
    assert set(contours.unit) == {"ft"}
    assert set(contours.level % 5) == {0} and set(contours.level[contours.is_index] % 20) == {0}
    for level, path in zip(contours.level[1:-1], contours.geometry[1:-1]):
        assert plane(*path.T[:2]) == pytest.approx(level * FOOT, abs=0.15)
        assert path[:, 2] == pytest.approx(100 - level * FOOT, abs=0.02)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        (MapSettings(cell=0.001), "Use a cell size of"),
        (MapSettings(cell=2, interval=0.001), "contour levels"),
        (MapSettings(refractor=3), "no refractor 3"),
        (MapSettings(cell=2, with_thickness=True, top_refractor=1), "must lie above"),
    ],
)
def test_impossible_settings_are_refused_with_the_cure(settings, words):
    with pytest.raises(InputError, match=words):
        mapped(grid_of_lines(), settings)


def test_one_place_is_no_map():
    with pytest.raises(InsufficientDataError, match="two places"):
        mapped(grid_of_lines().take([0, 0]))


def test_a_cancel_stops_the_work():
    def progress(fraction):
        if fraction > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        map_site(grid_of_lines(), Frame(), COARSE, progress)

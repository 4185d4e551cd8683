import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer

from support.sites import grid_of_lines, raster_at, ring, save_features, save_raster
from support.toolbox import SITE_ORIGIN, features, save_rows

# UTM shrinks lengths by 0.9996 on its central meridian.
TRUE_AREA = 1 / 0.9996**2


@pytest.fixture
def raster(tmp_path):
    return lambda name, function: save_raster(tmp_path / f"{name}.tif", function, SITE_ORIGIN, (50, 100), (1, 2))


@pytest.fixture
def polygons(tmp_path):
    def save(*rows):
        return save_features(
            tmp_path / "areas.geojson", "Polygon", [(np.add(xy, SITE_ORIGIN), own) for xy, own in rows]
        )

    return save


def test_a_wedge_inside_a_polygon_with_a_hole(run, raster, polygons):
    areas = polygons(([ring(10.3, 10.7, 50.3, 40.7), ring(20, 20, 30, 30)], {"name": "pit"}))
    depth, sd = raster("depth", lambda x, y: 2 + 0.1 * x), raster("sd", lambda x, y: 0.25)
    (row,) = features(run("volumes", DEPTH=depth, AREAS=areas, UNCERTAINTY=sd)["OUTPUT"])
    assert row["volume_m3"] == pytest.approx(TRUE_AREA * (1200 * 5.03 - 100 * 4.5), rel=1e-4)
    assert row["vol_sd_m3"] == pytest.approx(TRUE_AREA * 1100 * 0.25)
    assert (row["name"], row["cover_pct"], row["below_m3"]) == ("pit", 100, None)


def test_a_design_level_splits_the_cut_at_the_refractor(run, raster, polygons):
    areas = polygons(([ring(0, 0, 40, 10)], {"floor": 96}), ([ring(0, 20, 40, 30)], {"floor": None}))
    rasters = {
        "DEPTH": raster("depth", lambda x, y: 2 + 0.1 * x),
        "ELEVATION": raster("rock", lambda x, y: 98 - 0.1 * x),
    }
    own, common = features(run("volumes", AREAS=areas, LEVEL=99, LEVEL_FIELD="floor", **rasters)["OUTPUT"])
    assert (own["volume_m3"], own["below_m3"]) == pytest.approx((1400 * TRUE_AREA, 200 * TRUE_AREA), rel=1e-4)
    assert (common["volume_m3"], common["below_m3"]) == pytest.approx((400 * TRUE_AREA, 0), rel=1e-4)
    assert own["vol_sd_m3"] is None


def test_a_layer_between_two_depths_down_to_a_depth_of_cut(run, raster, polygons):
    rasters = {"DEPTH": raster("base", lambda x, y: 9.0), "TOP": raster("top", lambda x, y: 3.0)}
    (row,) = features(run("volumes", AREAS=polygons(([ring(0, 0, 10, 10)], {})), CUT_DEPTH=7, **rasters)["OUTPUT"])
    assert row["mean_m"] == pytest.approx(4)


def test_blank_cells_add_nothing_and_are_reported(run, raster, polygons):
    depth = raster("depth", lambda x, y: np.where(x < 90, 5.0, np.nan))
    result = run("volumes", DEPTH=depth, AREAS=polygons(([ring(80, 0, 120, 10)], {}), ([ring(200, 0, 210, 10)], {})))
    partly, outside = features(result["OUTPUT"])
    assert (partly["cover_pct"], partly["volume_m3"]) == pytest.approx((25, 500 * TRUE_AREA))
    assert (outside["cover_pct"], outside["volume_m3"]) == (0, None)
    assert "1 (25.0%), 2 (0.0%)" in result.warnings[0]


def test_volumes_are_true_in_web_mercator_with_polygons_in_degrees(run, tmp_path):
    corner = 6378137 * np.array([np.radians(10), np.log(np.tan(np.radians(45 + 30)))])
    depth = save_raster(tmp_path / "depth.tif", lambda x, y: 3.0, corner - 100, (50, 50), (10, 10), 3857)
    areas = save_features(tmp_path / "areas.geojson", "Polygon", [([ring(10, 60, 10.001, 60.001)], {})], 4326)
    (row,) = features(run("volumes", DEPTH=depth, AREAS=areas)["OUTPUT"])
    # At 60 degrees north, a degree is 55,800 m of longitude and 111,412 m of latitude.
    assert row["volume_m3"] == pytest.approx(3 * 55.800 * 111.412, rel=2e-4)


@pytest.mark.parametrize(
    ("outline", "more", "words"),
    [
        ([(0, 0), (10, 10), (10, 0), (0, 10), (0, 0)], {}, "Polygon 1 is not valid"),
        (ring(500, 0, 510, 10), {}, "no data inside"),
        (ring(0, 0, 10, 10), {"LEVEL": 90}, "refractor's elevation"),
        (ring(0, 0, 10, 10), {"LEVEL_FIELD": "floor"}, '"deep" in floor'),
    ],
)
def test_bad_input_is_refused_with_its_cause(run, raster, polygons, outline, more, words):
    with pytest.raises(QgsProcessingException, match=words) as refusal:
        run("volumes", DEPTH=raster("depth", lambda x, y: 5.0), AREAS=polygons(([outline], {"floor": "deep"})), **more)
    assert "Traceback" not in str(refusal.value)


def test_rippability_maps_the_rock_and_prints_its_limit(run, tmp_path, polygons):
    points = save_rows(grid_of_lines(lambda x, y: 6.0), tmp_path / "points.gpkg")
    areas = polygons(([ring(20, 20, 40, 30)], {"name": "pit"}))
    result = run("rippability", POINTS=points, AREAS=areas, UNRIPPABLE=2200, LEVEL=90, CELL_SIZE=2)
    (row,) = features(result["VOLUMES"])
    assert [row["rip_m3"], row["marg_m3"], row["unrip_m3"]] == pytest.approx(TRUE_AREA * np.array([1200, 0, 800]))
    assert raster_at(result["DEPTH"], *np.add(SITE_ORIGIN, 30)) == pytest.approx(6)
    layer = QgsRasterLayer(result["DEPTH"])
    assert "2200 m/s" in layer.renderer().shader().rasterShaderFunction().legendSettings().maximumLabel()
    assert not result.warnings


def test_rippability_without_polygons_measures_the_whole_map(run, tmp_path):
    result = run("rippability", POINTS=save_rows(grid_of_lines(lambda x, y: 6.0), tmp_path / "p.gpkg"), CELL_SIZE=2)
    (row,) = features(result["VOLUMES"])
    assert row["rip_m3"] == pytest.approx(6 * row["area_m2"] * row["cover_pct"] / 100, rel=1e-3)
    assert "only a start" in result.warnings[0]
    with pytest.raises(QgsProcessingException, match="either refractor points or a tomogram"):
        run("rippability")

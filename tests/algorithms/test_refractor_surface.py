import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer

from rockhead.refraction.core.frame import FOOT
from support.sites import grid_of_lines, raster_at, save_features, save_raster
from support.toolbox import SITE_ORIGIN, column, features, save_rows

EAST, NORTH = SITE_ORIGIN


def test_every_map_is_written_in_the_points_crs_with_its_style(run, tmp_path):
    points = save_rows(grid_of_lines(lambda x, y: 5 + 0.05 * x), tmp_path / "points.gpkg")
    holes = save_features(tmp_path / "holes.geojson", "Point", [((EAST + 28.5, NORTH + 28.5), {"depth_m": 7})])
    result = run("refractorsurface", POINTS=points, BOREHOLES=holes, CELL_SIZE=1, INTERVAL=0.5)
    assert raster_at(result["DEPTH"], EAST + 28.5, NORTH + 28.5) == pytest.approx(7, abs=0.02)
    assert raster_at(result["ELEVATION"], EAST + 28.5, NORTH + 28.5) == pytest.approx(93, abs=0.02)
    assert features(result["TIES"])[0]["diff_m"] == pytest.approx(5 + 0.05 * 28.5 - 7, abs=0.02)
    assert set(np.diff(np.unique(column(features(result["DEPTH_CONTOURS"]), "level")))) == {0.5}
    for name in ("DEPTH", "ELEVATION", "VELOCITY", "UNCERTAINTY", "THICKNESS"):
        layer = QgsRasterLayer(result[name])
        assert (layer.crs().authid(), layer.renderer().type()) == ("EPSG:32633", "singlebandpseudocolor")


def test_in_a_crs_of_feet_the_cells_and_the_dem_are_feet_and_the_values_metres(run, tmp_path):
    def ground(x, y):
        return 100 + 0.05 * y

    origin = (3.0e6, 1.7e6)
    points = save_rows(grid_of_lines(lambda x, y: 8.0, ground), tmp_path / "points.gpkg", "EPSG:2232", origin)
    corner = (origin[0] - 100, origin[1] - 100)
    dem = save_raster(
        tmp_path / "dem.tif", lambda x, y: ground(x, (y - 100) * FOOT) / FOOT, corner, (100, 100), (5, 5), 2232
    )
    result = run("refractorsurface", POINTS=points, DEM=dem, CELL_SIZE=4)
    assert not result.warnings
    assert QgsRasterLayer(result["DEPTH"]).rasterUnitsPerPixelX() == 4
    assert raster_at(result["ELEVATION"], origin[0] + 102, origin[1] + 102) == pytest.approx(92 + 5.1 * FOOT, abs=0.03)
    for row in features(result["ELEVATION_CONTOURS"]):
        assert row["xyz"][:, 2] == pytest.approx(row["level"] / FOOT, rel=1e-5)


def test_a_dem_of_another_place_is_refused_and_nothing_is_written(run, tmp_path):
    points = save_rows(grid_of_lines(), tmp_path / "points.gpkg")
    dem = save_raster(tmp_path / "dem.tif", lambda x, y: 100.0, (EAST + 5000, NORTH), (10, 10))
    with pytest.raises(QgsProcessingException, match="DEM does not cover"):
        run("refractorsurface", POINTS=points, DEM=dem, CELL_SIZE=2)
    assert not list(tmp_path.glob("*/*"))

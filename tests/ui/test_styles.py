import numpy as np
import pytest
from qgis.core import (
    Qgis,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QSize
from qgis.PyQt.QtGui import QColor

from rockhead.refraction.core.grid import Grid
from rockhead.refraction.core.results import TrueDips
from rockhead.ui.styles import layers, maps, symbols
from support.sites import grid_of_lines, interpreted_cross, save_raster
from support.toolbox import SITE_ORIGIN, save_rows


def rendered(layer, extent=None):
    """The picture, and the texts of its labels."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(600, 600))
    settings.setOutputDpi(254)
    settings.setExtent(extent or layer.extent().scaled(1.5))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    return job.renderedImage(), sorted(label.labelText for label in results.labelsWithinRect(settings.visibleExtent()))


@pytest.mark.parametrize("name", ["DEPTH_RAMP", "ELEVATION_RAMP", "VELOCITY_RAMP", "ERROR_RAMP"])
def test_ramps_keep_their_order_in_greyscale(name):
    steps = np.diff([np.dot(QColor(colour).getRgb()[:3], [0.299, 0.587, 0.114]) for colour in getattr(symbols, name)])
    assert (steps > 15).all() or (steps < -15).all()


@pytest.mark.parametrize(("table", "style"), [(0, layers.style_survey), (1, layers.style_points)])
def test_each_line_is_named_once(qgis_app, tmp_path, table, style):
    layer = QgsVectorLayer(save_rows(interpreted_cross(("[% 1 %]'", "B"))[table], tmp_path / "layer.gpkg"))
    style(layer)
    assert rendered(layer)[1] == ["B", "[% 1 %]'"]


@pytest.mark.parametrize("direction", [0, 90, 225])
def test_the_tick_of_the_deepest_dip_points_down_it(qgis_app, tmp_path, direction):
    dips = TrueDips.of(np.zeros((2, 3)), refractor=[1, 2], dip=0.21, direction=np.radians([direction + 180, direction]))
    layer = QgsVectorLayer(save_rows(dips, tmp_path / "dips.gpkg"))
    layers.style_true_dips(layer)
    around = QgsRectangle(*np.subtract(SITE_ORIGIN, 10), *np.add(SITE_ORIGIN, 10))
    assert rendered(layer, around)[1] == ["12°"]
    layer.setLabelsEnabled(False)
    picture, step = (
        rendered(layer, around)[0],
        18 * np.array([np.sin(np.radians(direction)), -np.cos(np.radians(direction))]),
    )
    down, up = (picture.pixelColor(*np.rint(300 + side * step).astype(int).tolist()).lightness() for side in (1, -1))
    assert down < 80 and up > 200


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_contours_open_with_labels_and_heavier_index_lines(run, tmp_path, ending):
    points = save_rows(grid_of_lines(lambda x, y: 3 + 0.05 * x), tmp_path / "points.gpkg")
    result = run("refractorsurface", POINTS=points, CELL_SIZE=2, INTERVAL=1, DEPTH_CONTOURS=tmp_path / f"c.{ending}")
    layer = QgsVectorLayer(result["DEPTH_CONTOURS"])
    labels = rendered(layer)[1]
    assert {"4", "5", "6", "7"} <= set(labels)
    _, index = layer.renderer().rootRule().children()
    assert [feature["level"] for feature in layer.getFeatures(index.filterExpression())] == [5]
    if Qgis.QGIS_VERSION_INT >= 32600:
        # On opening a layer, QGIS 3.40 puts its own default over the style's.
        assert layer.loadDefaultStyle()[1]
        assert layer.elevationProperties().clamping() == Qgis.AltitudeClamping.Absolute
        assert QgsRasterLayer(result["ELEVATION"]).elevationProperties().isEnabled()


def test_the_layers_of_a_run_load_as_one_readable_map(qgis_app, tmp_path):
    project, grid = QgsProject.instance(), Grid(np.ones((2, 2)), 0, 0, 1)
    path = save_rows(interpreted_cross()[0], tmp_path / "layer.gpkg")
    raster = save_raster(tmp_path / "raster.tif", lambda x, y: x, SITE_ORIGIN, (4, 4))
    runs = [
        [(QgsVectorLayer(path, "survey"), layers.style_survey)],
        [
            (QgsVectorLayer(path, "contours"), maps.style_main_contours),
            (QgsRasterLayer(raster, "depth"), maps.raster_style("depth", grid)),
            (QgsRasterLayer(raster, "velocity"), maps.raster_style("velocity", grid)),
        ],
    ]
    try:
        for outputs in runs:
            for layer, style in outputs:
                project.addMapLayer(layer, False)
                project.layerTreeRoot().insertLayer(0, layer)
                style(layer)
            QCoreApplication.processEvents()
        nodes = [(node.name(), node.isVisible()) for node in project.layerTreeRoot().findLayers()]
        assert nodes == [("contours", True), ("survey", True), ("depth", True), ("velocity", False)]
    finally:
        project.clear()

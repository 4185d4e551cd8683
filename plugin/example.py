"""Loads the simulated example site, as a crew would hand it in."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from ..gis.styling import Style
from ..refraction.core.errors import InputError
from ..refraction.core.language import tr
from ..ui.styles import layers, maps

FOLDER = Path(__file__).parent.parent / "examples"
CRS = "EPSG:25832"


def load_example(project: QgsProject) -> list[QgsVectorLayer]:
    """Add the example's layers in a group of their own. They are read-only, being part of the plugin."""
    stations = f"xField=x&yField=y&zField=z&crs={CRS}"
    styled: list[tuple[QgsVectorLayer, Style]] = [
        (_layer("boreholes.geojson", tr("Boreholes")), maps.style_boreholes),
        (_layer("shots.csv", tr("Shots"), stations), layers.style_shots),
        (_layer("geophones.csv", tr("Geophones"), stations), layers.style_geophones),
        (_layer("pit.geojson", tr("Excavation")), maps.style_outline),
    ]
    for layer, style in styled:
        style(layer)
    every = [*(layer for layer, _ in styled), _layer("picks.csv", tr("Picks"), "geomType=none")]
    if not project.mapLayers():
        project.setCrs(every[0].crs())
    group = project.layerTreeRoot().insertGroup(0, tr("Rockhead example (simulated)"))
    for layer in every:
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    return every


def _layer(file: str, name: str, table_options: str = "") -> QgsVectorLayer:
    path = str(FOLDER / file)
    if table_options:
        address = bytes(QUrl.fromLocalFile(path).toEncoded()).decode()
        layer = QgsVectorLayer(f"{address}?type=csv&{table_options}", name, "delimitedtext")
    else:
        layer = QgsVectorLayer(path, name, "ogr")
    if not layer.isValid():
        raise InputError(
            tr("The example's file {file} could not be opened. Install the plugin again.").format(file=path)
        )
    layer.setReadOnly(True)
    return layer

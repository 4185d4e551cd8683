"""Helping QGIS to show a layer on a local grid."""

from __future__ import annotations

from qgis import utils
from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QTimer

from ..formats.local_crs import LOCAL_GRID_NAME
from .georeference import is_defined, is_local, z_unit

MARGIN = 0.1
SETTLING_MS = 500


def settle_in(layer: QgsMapLayer, project: QgsProject | None) -> None:
    """Call it for a layer that has just been loaded."""
    crs = layer.crs()
    if project is None or not is_local(crs):
        return
    # Each file format spells a local grid in its own way, and QGIS finds no transformation between the spellings.
    if is_defined(project.crs()) and is_local(project.crs()) and z_unit(project.crs()) == z_unit(crs):
        layer.setCrs(project.crs())
    if utils.iface is None:
        return
    # QGIS zooms to a project's first layer, but not if that has no height, as a profile along the x axis has none.
    extent = layer.extent()
    if project.count() == 1 and extent.width() > 0 and not extent.height():
        canvas, view = utils.iface.mapCanvas(), extent.buffered(MARGIN * extent.width())
        QTimer.singleShot(0, lambda: (canvas.setExtent(view), canvas.refresh()))
    QTimer.singleShot(SETTLING_MS, _dismiss_false_alarms)


def _dismiss_false_alarms() -> None:
    """QGIS reports in red that it cannot put our grid on the globe. In a project on that grid, nothing needs it to."""
    bar, crs = utils.iface.messageBar(), QgsProject.instance().crs()
    for item in bar.items() if is_local(crs) else ():
        if LOCAL_GRID_NAME in item.text():
            bar.popWidget(item)

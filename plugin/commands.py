"""What the menu and the panel's links do."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..processing_provider.manual import manual_page
from ..processing_provider.shipped_models import ShippedModel
from ..refraction.core.errors import RockheadError
from .example import load_example


def open_algorithm(name: str) -> None:
    import processing

    dialog = processing.createAlgorithmDialog(f"rockhead:{name}")
    # Shown first, the dialog leaves the map usable while it is open.
    dialog.show()
    dialog.exec()


def show_example(iface: Any) -> None:
    try:
        layers = load_example(QgsProject.instance())
    except RockheadError as error:
        iface.messageBar().pushWarning("Rockhead", str(error))
        return
    canvas, shots = iface.mapCanvas(), layers[1]
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(shots, shots.extent()))
    canvas.zoomByFactor(1.1)


def open_model(name: str) -> None:
    from processing.modeler.ModelerDialog import ModelerDialog

    ModelerDialog.create(ShippedModel(name).editable_copy()).show()


def open_manual() -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(manual_page("README"))))

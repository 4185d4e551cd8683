"""What the menu and the panel's links do."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..processing_provider.manual import manual_page
from ..processing_provider.shipped_models import ShippedModel
from ..refraction.core.errors import RockheadError
from ..refraction.core.language import tr
from .example import load_example


def open_algorithm(name: str) -> None:
    import processing

    dialog = processing.createAlgorithmDialog(f"rockhead:{name}", likely_inputs(name, QgsProject.instance()))
    # Shown first, the dialog leaves the map usable while it is open.
    dialog.show()
    dialog.exec()


def likely_inputs(name: str, project: QgsProject) -> dict[str, Any]:
    """The topmost layers that are named as the inputs are. Only the report is offered its optional ones too."""
    is_report, found = name == "sitereport", {}
    layers = {node.name().casefold(): node.layer() for node in reversed(project.layerTreeRoot().findLayers())}
    for parameter in QgsApplication.processingRegistry().algorithmById(f"rockhead:{name}").parameterDefinitions():
        is_optional = parameter.flags() & type(parameter).Flag.FlagOptional
        if parameter.type() in ("source", "raster") and (is_report or not is_optional):
            names = [tr("Depth contours")] if parameter.name() == "CONTOURS" else []
            names += [parameter.description().partition(",")[0], parameter.name()]
            for layer in [layers[own.casefold()] for own in names if own.casefold() in layers][:1]:
                found[parameter.name()] = layer
    return found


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

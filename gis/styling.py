"""Making a style load with its layer and stay with its file."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from .compat import QGIS_VERSION
from .local_view import settle_in

Style = Callable[[Any], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self.style = style

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        self.style(layer)
        settle_in(layer, context.project())
        layer.triggerRepaint()
        if self in _waiting:
            _waiting.remove(self)


# QGIS keeps no Python reference to a post-processor, which would be collected before its layer loads.
_waiting: list[_Styler] = []


def style_on_load(destination: str, style: Style, context: QgsProcessingContext) -> None:
    if context.willLoadLayerOnCompletion(destination):
        _waiting.append(_Styler(style))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_waiting[-1])


def save_style(layer: QgsMapLayer, style: Style) -> None:
    """Make `style` the default of a layer's file: inside a GeoPackage, and otherwise as a .qml beside it."""
    path = Path(layer.source().split("|")[0])
    if not layer.isValid() or not path.is_file():
        return
    style(layer)
    if not isinstance(layer, QgsVectorLayer) or path.suffix.lower() != ".gpkg":
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
    elif QGIS_VERSION >= 34400:
        layer.saveStyleToDatabaseV2("Rockhead", "", True, "")
    else:
        layer.saveStyleToDatabase("Rockhead", "", True, "")

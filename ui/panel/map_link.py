"""The line on the map canvas: its trace, and the place that the cursor points at in either view."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...gis.georeference import reproject
from ...refraction.core.arrays import Floats
from ...refraction.core.errors import RockheadError
from ..figures.theme import LIGHT
from .line_picks import LinePicks

# The map's cursor counts as on the line within this share of the line's length.
NEAR = 0.1


class MapLink(QObject):
    """`pointed` gives the chainage that the map's cursor is near, or NaN."""

    pointed = pyqtSignal(float)

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self._source: LinePicks | None = None
        self.marker = QgsVertexMarker(canvas)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setColor(QColor(LIGHT.alert))
        self.marker.setIconSize(12)
        self.marker.setPenWidth(3)
        self.marker.hide()
        self.trace = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.LineGeometry)
        self.trace.setColor(QColor(193, 18, 31, 70))
        self.trace.setWidth(7)
        canvas.xyCoordinates.connect(self._hovered)
        canvas.destinationCrsChanged.connect(self._draw_trace)

    def show_line(self, source: LinePicks | None) -> None:
        self._source = source
        self.marker.hide()
        self._draw_trace()

    def point_at(self, chainage: float) -> None:
        source = self._source if np.isfinite(chainage) else None
        places = self._on_canvas(source, source.line.trace.position(np.array([chainage]))) if source else []
        for place in places:
            self.marker.setCenter(QgsPointXY(*place))
        self.marker.setVisible(bool(places))

    def remove(self) -> None:
        self._canvas.xyCoordinates.disconnect(self._hovered)
        self._canvas.destinationCrsChanged.disconnect(self._draw_trace)
        for item in (self.marker, self.trace):
            self._canvas.scene().removeItem(item)

    def _draw_trace(self) -> None:
        self.trace.reset(QgsWkbTypes.GeometryType.LineGeometry)
        if self._source and (places := self._on_canvas(self._source, self._source.line.trace.vertices)):
            self.trace.setToGeometry(QgsGeometry(QgsLineString(*map(list, zip(*places)))), None)

    def _on_canvas(self, source: LinePicks, local: Floats) -> list[list[float]]:
        """Empty if the canvas's CRS has no place for them."""
        place, crs = source.place, self._canvas.mapSettings().destinationCrs()
        try:
            return list(reproject(place.frame.to_map(local), place.crs, crs, place.transforms).tolist())
        except RockheadError:
            return []

    def _hovered(self, point: QgsPointXY) -> None:
        if self._source is None:
            return
        trace, crs = self._source.line.trace, self._canvas.mapSettings().destinationCrs()
        try:
            (chainage,), (aside,) = trace.locate(self._source.place.to_local(np.array([[point.x(), point.y()]]), crs))
        except RockheadError:
            chainage = aside = np.nan
        self.pointed.emit(float(chainage) if aside <= NEAR * np.ptp(trace.marks) else np.nan)

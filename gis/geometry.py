"""QGIS geometries to arrays and back."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsMultiPolygon, QgsPoint, QgsPolygon, QgsWkbTypes

from ..refraction.core.arrays import Floats, object_array
from ..refraction.core.rows import Shape

WKB_TYPES = {
    Shape.NONE: QgsWkbTypes.Type.NoGeometry,
    Shape.POINT: QgsWkbTypes.Type.PointZ,
    Shape.SEGMENT: QgsWkbTypes.Type.LineStringZ,
    Shape.PATH: QgsWkbTypes.Type.LineStringZ,
    Shape.AREA: QgsWkbTypes.Type.MultiPolygon,
}


def moved(shape: Shape, geometry: Floats, move: Callable[[Floats], Floats]) -> Floats:
    """The geometry column of some rows, with `move` applied to all its coordinates."""
    if shape is Shape.PATH:
        return object_array(move(path) for path in geometry)
    if shape is Shape.AREA:
        return object_array([[move(ring) for ring in polygon] for polygon in area] for area in geometry)
    return geometry if shape is Shape.NONE else move(geometry)


def to_qgis(shape: Shape, geometry: Floats) -> Iterator[QgsGeometry]:
    if shape is Shape.POINT:
        return (QgsGeometry(QgsPoint(*point.tolist())) for point in geometry)
    if shape is Shape.AREA:
        return (QgsGeometry(_multi_polygon(area)) for area in geometry)
    if shape is Shape.NONE:
        return (QgsGeometry() for _ in geometry)
    return (QgsGeometry(QgsLineString(*path.T.tolist())) for path in geometry)


def from_qgis(shape: Shape, geometry: QgsGeometry) -> Any:
    """One feature's entry in a geometry column. Z is NaN where the feature has none."""
    if shape is Shape.NONE:
        return ()
    if shape is Shape.AREA:
        polygons = geometry.asMultiPolygon() if geometry.isMultipart() else [geometry.asPolygon()]
        return [[np.array([(point.x(), point.y()) for point in ring]) for ring in rings] for rings in polygons]
    vertices = [(vertex.x(), vertex.y(), vertex.z()) for vertex in geometry.vertices()]
    if shape is Shape.PATH:
        return np.array(vertices)
    return vertices[0] if shape is Shape.POINT else (*vertices[0], *vertices[-1])


def _multi_polygon(area: list[list[Floats]]) -> QgsMultiPolygon:
    whole = QgsMultiPolygon()
    for outer, *holes in area:
        polygon = QgsPolygon()
        polygon.setExteriorRing(QgsLineString(*outer.T.tolist()))
        for hole in holes:
            polygon.addInteriorRing(QgsLineString(*hole.T.tolist()))
        whole.addGeometry(polygon)
    return whole

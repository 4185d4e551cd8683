"""Layers as tables for our own reader, and layers that place a profile."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsFeatureSource, QgsWkbTypes

from ..formats.tables import limits
from ..formats.tables.headings import Heading, heading
from ..formats.tables.sheet import Sheet
from ..formats.tables.stations import Lengths, StationTable
from ..formats.tables.table import Table, empty_error
from ..refraction.core.errors import InputError
from ..refraction.core.feedback import Progress, unwatched
from ..refraction.core.language import tr
from ..refraction.core.rows import Shape
from ..refraction.geometry.places import Places
from .compat import is_null
from .geometry import from_qgis
from .reading import features_of

_PLAN_ROLES = ("x", "y", "longitude", "latitude")


def has_points(source: QgsFeatureSource) -> bool:
    return bool(QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry)


def layer_table(source: QgsFeatureSource, points: bool = True, progress: Progress = unwatched) -> Table:
    """A layer's attributes, with feature ids for row numbers.

    With `points`, a point layer's geometry gives x and y in place of any fields, and z where no field does.
    """
    name, points = source.sourceName(), points and has_points(source)
    limits.require_at_most(source.featureCount(), limits.MOST_ROWS, tr("rows"), name)
    headings = [heading(field) for field in source.fields().names()]
    if points:
        headings = [Heading(item.text) if item.role.rpartition("_")[2] in _PLAN_ROLES else item for item in headings]
        headings += [Heading("$x", "x"), Heading("$y", "y"), Heading("$z", "z", rank=999)]
    body = Sheet.of(name, _rows(source, points), source.featureCount(), progress)
    if not len(body):
        raise empty_error(name)
    return Table(body, tuple(headings))


def drawn_lines(source: QgsFeatureSource) -> Iterator[StationTable]:
    """The vertices of each feature of a line layer, under the name that its line or name field gives."""
    roles = [heading(field).role for field in source.fields().names()]
    naming = [roles.index(role) for role in ("line", "name") if role in roles]
    for feature in features_of(source):
        geometry = feature.geometry()
        if geometry.isEmpty():
            continue
        if geometry.constGet().partCount() > 1:
            geometry = geometry.mergeLines()
        if geometry.constGet().partCount() > 1:
            message = tr("Feature {id} of the layer {layer} is in pieces. Join them into one line.")
            raise InputError(message.format(id=feature.id(), layer=source.sourceName()))
        geometry.convertToStraightSegment()
        vertices = from_qgis(Shape.PATH, geometry)
        if not np.nan_to_num(vertices[:, 2]).any():
            vertices[:, 2] = np.nan
        line = _word(feature[naming[0]]) if naming else ""
        yield StationTable(Places.of(vertices, line=line, source=source.sourceName(), row=feature.id()), Lengths(), ())


def _rows(source: QgsFeatureSource, points: bool) -> Iterator[tuple[int, list[str]]]:
    for feature in features_of(source):
        cells = feature.attributes()
        if points:
            geometry = feature.geometry()
            x, y, z = (None, None, None) if geometry.isEmpty() else from_qgis(Shape.POINT, geometry)
            cells += [x, y, z]
        yield feature.id(), list(map(_word, cells))


def _word(cell: Any) -> str:
    if isinstance(cell, float):
        return "" if math.isnan(cell) else str(int(cell)) if cell.is_integer() else repr(cell)
    return "" if is_null(cell) else str(cell)

"""Layers to rows."""

from __future__ import annotations

import math
import struct
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Generic

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ..refraction.core.arrays import Floats, Ints, Objects, object_array
from ..refraction.core.errors import InputError
from ..refraction.core.feedback import Progress, listed, unwatched
from ..refraction.core.language import tr
from ..refraction.core.rows import Column, Kind, Shape, Table
from ..refraction.core.survey import MOST_PICKS
from .compat import is_null
from .geometry import WKB_TYPES, from_qgis, moved
from .georeference import Georeference

BATCH = 5000
# How the WKB of a LineStringZ of two vertices starts.
_PLAIN_SEGMENT = struct.pack("<BII", 1, 1002, 2)
_FALSE_WORDS = {"0", "0.0", "f", "false", "n", "no", "off"}


@dataclass(frozen=True, eq=False)
class Loaded(Generic[Table]):
    rows: Table
    georeference: Georeference
    feature_ids: Ints


def features_of(source: QgsFeatureSource, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
    """Every feature. Processing would otherwise stop at a zero-offset pick, as an invalid line."""
    request = request or QgsFeatureRequest()
    if isinstance(source, QgsProcessingFeatureSource):
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return iter(source.getFeatures(request, unchecked))
    return iter(source.getFeatures(request))


def read_rows(
    source: QgsFeatureSource,
    table: type[Table],
    transforms: QgsCoordinateTransformContext,
    georeference: Georeference | None = None,
    progress: Progress = unwatched,
) -> Loaded[Table]:
    """A layer's features in local metres: those of `georeference`, or else of a new one about the layer."""
    total = source.featureCount()
    _check_layer(source, table, total)
    places = {attribute: source.fields().lookupField(column.name) for attribute, column in table.columns().items()}
    wanted = _with_values(source, {place for place in places.values() if place >= 0})
    batches: list[Table] = []
    ids: list[int] = []
    for batch in _batches(source, table.SHAPE, wanted):
        progress(min(len(ids) / max(total, 1), 1))
        batch_ids, shapes, attributes = zip(*batch)
        cells = dict(zip(wanted, zip(*attributes)))
        columns = {
            attribute: _values(cells[places[attribute]], column, source.sourceName(), batch_ids)
            for attribute, column in table.columns().items()
            if places[attribute] in cells
        }
        batches.append(table.of(_stacked(table.SHAPE, shapes), **columns))
        ids.extend(batch_ids)
    if not ids and georeference is None:
        message = tr("The layer {layer} is empty. Choose another, or check its filter and its selection.")
        raise InputError(message.format(layer=source.sourceName()))
    rows, crs = table.joined(batches), source.sourceCrs()
    place = georeference or Georeference.around(_all_positions(table.SHAPE, rows.geometry), crs, transforms)
    geometry = moved(table.SHAPE, rows.geometry, lambda positions: place.to_local(positions, crs))
    return Loaded(rows.but(geometry=geometry), place, np.array(ids, dtype=np.int64))


def _check_layer(source: QgsFeatureSource, table: type[Table], total: int) -> None:
    name = source.sourceName()
    missing = [c.name for c in table.columns().values() if c.required and source.fields().lookupField(c.name) < 0]
    if missing:
        message = tr("The layer {layer} lacks the fields {fields}. Choose the layer that the help asks for.")
        raise InputError(message.format(layer=name, fields=listed(missing)))
    wanted = QgsWkbTypes.geometryType(WKB_TYPES[table.SHAPE])
    if table.SHAPE is not Shape.NONE and QgsWkbTypes.geometryType(source.wkbType()) != wanted:
        message = tr("The layer {layer} needs {kind} geometry. Choose the layer that the help asks for.")
        raise InputError(message.format(layer=name, kind=QgsWkbTypes.displayString(WKB_TYPES[table.SHAPE])))
    if table.SHAPE is Shape.SEGMENT and not QgsWkbTypes.hasZ(source.wkbType()):
        message = tr("The layer {layer} has lost its elevations. Save it again with the Z dimension included.")
        raise InputError(message.format(layer=name))
    if total > MOST_PICKS:
        message = tr("The layer {layer} has {count:,} features, and the limit is {limit:,}. Select or filter a part.")
        raise InputError(message.format(layer=name, count=total, limit=MOST_PICKS))


def _with_values(source: QgsFeatureSource, fields: set[int]) -> list[int]:
    """The fields that are not NULL throughout. A NULL costs PyQGIS ten times as much as a value, and most are."""
    empty, names = set(fields), source.fields().names()
    while empty:
        any_value = " OR ".join(f"{QgsExpression.quotedColumnRef(names[field])} IS NOT NULL" for field in empty)
        # No limit: QGIS would apply it before the user's selection.
        request = QgsFeatureRequest().setFilterExpression(any_value).setFlags(QgsFeatureRequest.Flag.NoGeometry)
        feature = next(features_of(source, request), None)
        if feature is None:
            break
        empty -= {field for field in empty if not is_null(feature[field])} or empty
    return sorted(fields - empty)


def _batches(source: QgsFeatureSource, shape: Shape, fields: list[int]) -> Iterator[list[tuple[int, Any, list[Any]]]]:
    batch = []
    for feature in features_of(source):
        geometry = feature.geometry()
        if shape is not Shape.NONE and geometry.isEmpty():
            message = tr("Feature {id} of the layer {layer} has no geometry. Delete it or filter it out.")
            raise InputError(message.format(id=feature.id(), layer=source.sourceName()))
        entry = _segment(geometry) if shape is Shape.SEGMENT else from_qgis(shape, geometry)
        batch.append((feature.id(), entry, [feature[field] for field in fields]))
        if len(batch) == BATCH:
            yield batch
            batch = []
    if batch:
        yield batch


def _segment(geometry: QgsGeometry) -> Any:
    """A plain pick straight from its bytes, which is three times as fast as through its vertices."""
    data = geometry.asWkb().data()
    return struct.unpack_from("<6d", data, 9) if data[:9] == _PLAIN_SEGMENT else from_qgis(Shape.SEGMENT, geometry)


def _stacked(shape: Shape, entries: tuple[Any, ...]) -> Floats:
    if shape in (Shape.PATH, Shape.AREA):
        return object_array(entries)
    return np.array(entries).reshape(-1, 2, 3) if shape is Shape.SEGMENT else np.array(entries)


def _all_positions(shape: Shape, geometry: Floats) -> Floats:
    if shape is Shape.AREA:
        return np.concatenate([polygon[0] for area in geometry for polygon in area])
    return np.concatenate(geometry) if shape is Shape.PATH else geometry


def _values(cells: tuple[Any, ...], column: Column, layer: str, ids: tuple[int, ...]) -> Objects:
    types = set(map(type, cells))
    if column.kind is Kind.TEXT:
        return np.array(list(map(sys.intern, cells if types == {str} else map(_name, cells))), dtype=object)
    if column.kind is Kind.BOOLEAN:
        if types == {bool}:
            return np.array(cells)
        return np.array([column.blank if is_null(cell) else str(cell).lower() not in _FALSE_WORDS for cell in cells])
    numbers = np.array(cells if types <= {float, int} else _numbers(cells, column, layer, ids), dtype=float)
    return np.where(np.isfinite(numbers), numbers / column.scale, column.blank)


def _numbers(cells: tuple[Any, ...], column: Column, layer: str, ids: tuple[int, ...]) -> list[float]:
    numbers: list[float] = []
    for cell in cells:
        try:
            numbers.append(math.nan if is_null(cell) or cell == "" else float(cell))
        except (TypeError, ValueError) as error:
            message = tr('Feature {id} of the layer {layer} has "{value}" in {field}. Enter a number or clear it.')
            filled = message.format(id=ids[len(numbers)], layer=layer, value=cell, field=column.name)
            raise InputError(filled) from error
    return numbers


def _name(cell: Any) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if is_null(cell) else str(cell)

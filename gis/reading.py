"""Layers to rows."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Generic

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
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
_FALSE_WORDS = {"0", "0.0", "f", "false", "n", "no", "off"}


@dataclass(frozen=True, eq=False)
class Loaded(Generic[Table]):
    rows: Table
    georeference: Georeference
    feature_ids: Ints


def features_of(source: QgsFeatureSource) -> Iterator[QgsFeature]:
    """Every feature. Processing would otherwise stop at a zero-offset pick, as an invalid line."""
    if isinstance(source, QgsProcessingFeatureSource):
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return iter(source.getFeatures(QgsFeatureRequest(), unchecked))
    return iter(source.getFeatures())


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
    batches: list[Table] = []
    ids: list[int] = []
    for batch in _batches(source, table.SHAPE):
        progress(min(len(ids) / max(total, 1), 1))
        batch_ids, shapes, attributes = zip(*batch)
        cells = list(zip(*attributes))
        columns = {
            attribute: _values(cells[places[attribute]], column, source.sourceName(), batch_ids)
            for attribute, column in table.columns().items()
            if places[attribute] >= 0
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


def _batches(source: QgsFeatureSource, shape: Shape) -> Iterator[list[tuple[int, Any, list[Any]]]]:
    batch = []
    for feature in features_of(source):
        geometry = feature.geometry()
        if shape is not Shape.NONE and geometry.isEmpty():
            message = tr("Feature {id} of the layer {layer} has no geometry. Delete it or filter it out.")
            raise InputError(message.format(id=feature.id(), layer=source.sourceName()))
        batch.append((feature.id(), from_qgis(shape, geometry), feature.attributes()))
        if len(batch) == BATCH:
            yield batch
            batch = []
    if batch:
        yield batch


def _stacked(shape: Shape, entries: tuple[Any, ...]) -> Floats:
    if shape in (Shape.PATH, Shape.AREA):
        return object_array(entries)
    return np.array(entries).reshape(-1, 2, 3) if shape is Shape.SEGMENT else np.array(entries)


def _all_positions(shape: Shape, geometry: Floats) -> Floats:
    if shape is Shape.AREA:
        return np.concatenate([polygon[0] for area in geometry for polygon in area])
    return np.concatenate(geometry) if shape is Shape.PATH else geometry


def _values(cells: tuple[Any, ...], column: Column, layer: str, ids: tuple[int, ...]) -> Objects:
    if column.kind is Kind.TEXT:
        shared: dict[str, str] = {}
        return object_array(shared.setdefault(name, name) for name in map(_name, cells))
    if column.kind is Kind.BOOLEAN:
        return np.array([column.blank if is_null(cell) else str(cell).lower() not in _FALSE_WORDS for cell in cells])
    numbers = []
    for cell in cells:
        try:
            numbers.append(math.nan if is_null(cell) or cell == "" else float(cell))
        except (TypeError, ValueError) as error:
            message = tr('Feature {id} of the layer {layer} has "{value}" in {field}. Enter a number or clear it.')
            filled = message.format(id=ids[len(numbers)], layer=layer, value=cell, field=column.name)
            raise InputError(filled) from error
    return np.where(np.isfinite(numbers), np.array(numbers) / column.scale, column.blank)


def _name(cell: Any) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if is_null(cell) else str(cell)

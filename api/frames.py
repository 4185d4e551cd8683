"""Our tables as GeoDataFrames with the plugin's fields, and back."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
from geopandas import GeoDataFrame
from shapely.geometry import LineString, Point

from ..refraction.core.arrays import Floats, Objects, object_array
from ..refraction.core.errors import InputError
from ..refraction.core.feedback import listed
from ..refraction.core.language import tr
from ..refraction.core.rows import Column, Kind, Rows, Shape, Table
from .charts import Place, known_crs

DTYPES = {Kind.TEXT: object, Kind.REAL: "float64", Kind.INTEGER: "Int64", Kind.BOOLEAN: "bool"}


def to_frame(rows: Rows, place: Place) -> GeoDataFrame:
    build = Point if rows.SHAPE is Shape.POINT else LineString
    columns = {
        column.name: pd.Series(column.for_layer(getattr(rows, name)), dtype=DTYPES[column.kind])
        for name, column in rows.columns().items()
    }
    return GeoDataFrame(columns, geometry=[build(place.frame.to_map(own)) for own in rows.geometry], crs=place.crs)


def from_frame(frame: Any, table: type[Table], place: Place | None = None) -> tuple[Table, Place]:
    """Points or picks in the local metres of `place`, or else of a new one about them."""
    needed = ["geometry", *(column.name for column in table.columns().values() if column.required)]
    if missing := [name for name in needed if name not in getattr(frame, "columns", ())]:
        message = tr("The table lacks the columns {fields}. Give a GeoDataFrame, such as one from read_picks.")
        raise InputError(message.format(fields=listed(missing)))
    if not len(frame):
        raise InputError(tr("The table has no rows."))
    positions = np.array([_vertices(shape, table.SHAPE, label) for label, shape in frame.geometry.items()])
    flat, crs = positions.reshape(-1, 3), known_crs(frame.crs)
    place = place or Place.around(flat[:, :2], crs)
    columns = {name: _values(frame[own.name], own) for name, own in table.columns().items() if own.name in frame}
    return table.of(place.to_local(flat, crs).reshape(positions.shape), **columns), place


def _vertices(geometry: Any, shape: Shape, label: Any) -> Floats:
    kind = getattr(geometry, "geom_type", "") if geometry and not geometry.is_empty else ""
    if shape is Shape.POINT and kind == "Point":
        return np.r_[geometry.coords[0], np.nan][:3]
    if shape is Shape.SEGMENT and kind == "LineString" and geometry.has_z:
        return np.array(geometry.coords)[[0, -1]]
    raise InputError(tr("Row {row} needs {kind} geometry. Correct it or drop it.").format(row=label, kind=shape.value))


def _values(cells: pd.Series, column: Column) -> Objects:
    if column.kind is Kind.TEXT:
        return object_array("" if pd.isna(cell) else str(cell) for cell in cells)
    numbers = pd.to_numeric(cells.astype(object), errors="coerce").astype(float)
    if (wrong := numbers.isna() & cells.notna()).any():
        message = tr('Row {row} has "{value}" in {field}. Enter a number or clear it.')
        raise InputError(message.format(row=cells.index[wrong][0], value=cells[wrong].iloc[0], field=column.name))
    return np.where(np.isfinite(numbers), numbers / column.scale, column.blank)

"""Tables of numpy columns. A subclass declares each column once, with its name and meaning in a layer."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any, ClassVar, TypeVar

import numpy as np

from .arrays import Floats, Objects

Table = TypeVar("Table", bound="Rows")

DEGREES = 180 / math.pi
MILLISECONDS = 1000.0


class Shape(Enum):
    """What `Rows.geometry` holds, always in the local metres of a `Frame`."""

    NONE = "none"  # nothing: shape (n, 0)
    POINT = "PointZ"  # (n, 3)
    SEGMENT = "LineStringZ of two vertices"  # (n, 2, 3)
    PATH = "LineStringZ"  # an object array of (k, 3)
    AREA = "MultiPolygon"  # an object array: a list of polygons, each a list of (k, 2) rings, the outer one first


class Kind(Enum):
    TEXT = "text"
    REAL = "real"
    INTEGER = "integer"
    BOOLEAN = "boolean"


_DTYPES = {Kind.TEXT: object, Kind.REAL: np.float64, Kind.INTEGER: np.int64, Kind.BOOLEAN: np.bool_}
_NO_GEOMETRY = {Shape.NONE: (0, 0), Shape.POINT: (0, 3), Shape.SEGMENT: (0, 2, 3)}


@dataclass(frozen=True)
class Column:
    """How an attribute appears in a layer. `blank` stands for NULL; `scale` leads from SI to the field's unit."""

    name: str
    meaning: str
    kind: Kind
    blank: Any
    scale: float = 1.0
    required: bool = False
    blank_is_null: bool = True

    def for_layer(self, values: Objects) -> list[Any]:
        """Plain Python values in the field's unit, with None for NULL."""
        if self.kind is Kind.REAL:
            # Rounding hides the last bit that the change of unit disturbs, so 45.26 ms stays 45.26.
            scaled = values if self.scale == 1 else np.round(values * self.scale, 9)
            return list(np.where(np.isfinite(scaled), scaled, None).tolist())  # type: ignore[call-overload]
        return [None if self.blank_is_null and value == self.blank else value for value in values.tolist()]


def _declare(column: Column) -> Any:
    return dataclasses.field(default=None, metadata={"column": column})


def text(name: str, meaning: str, required: bool = False) -> Any:
    return _declare(Column(name, meaning, Kind.TEXT, "", required=required))


def real(name: str, meaning: str, required: bool = False, blank: float = math.nan, scale: float | None = None) -> Any:
    """A measurement. A name that ends in _ms or _deg is held in seconds or radians."""
    by_suffix = MILLISECONDS if name.endswith("_ms") else DEGREES if name.endswith("_deg") else 1.0
    return _declare(Column(name, meaning, Kind.REAL, blank, scale or by_suffix, required))


def ordinal(name: str, meaning: str, required: bool = False) -> Any:
    """A number that counts from 1; 0 stands for NULL."""
    return _declare(Column(name, meaning, Kind.INTEGER, 0, required=required))


def count(name: str, meaning: str) -> Any:
    return _declare(Column(name, meaning, Kind.INTEGER, 0, blank_is_null=False))


def boolean(name: str, meaning: str, blank: bool = False) -> Any:
    return _declare(Column(name, meaning, Kind.BOOLEAN, blank, blank_is_null=False))


@dataclass(frozen=True, eq=False)
class Rows:
    """Columns of equal length. Columns left out are blank, and a scalar fills its column. Never edit one in place."""

    SHAPE: ClassVar[Shape] = Shape.NONE

    geometry: Floats

    def __post_init__(self) -> None:
        for attribute, column in self.columns().items():
            given = getattr(self, attribute)
            values: Objects = np.asarray(column.blank if given is None else given, dtype=_DTYPES[column.kind])
            object.__setattr__(self, attribute, np.broadcast_to(values, (len(self),)))

    def __len__(self) -> int:
        return len(self.geometry)

    @classmethod
    def columns(cls) -> dict[str, Column]:
        """The declared columns, by attribute."""
        return {field.name: field.metadata["column"] for field in dataclasses.fields(cls) if field.metadata}

    @classmethod
    def of(cls: type[Table], geometry: Any = None, **columns: Any) -> Table:
        """A table from arrays, lists or scalars. One without geometry is as long as its first column."""
        if geometry is None:
            geometry = np.empty((len(next(iter(columns.values()))), 0))
        return cls(np.asarray(geometry, dtype=float if cls.SHAPE in _NO_GEOMETRY else object), **columns)

    @classmethod
    def empty(cls: type[Table]) -> Table:
        return cls.of(np.empty(_NO_GEOMETRY.get(cls.SHAPE, (0,))))

    @classmethod
    def joined(cls: type[Table], tables: Sequence[Table]) -> Table:
        if not tables:
            return cls.empty()
        names = ["geometry", *cls.columns()]
        return cls(**{name: np.concatenate([getattr(table, name) for table in tables]) for name in names})

    def take(self: Table, rows: Any) -> Table:
        """The rows that a mask, a slice or an array of indices picks."""
        return type(self)(**{name: getattr(self, name)[rows] for name in ["geometry", *self.columns()]})

    def but(self: Table, **columns: Any) -> Table:
        """A copy with some columns replaced."""
        return dataclasses.replace(self, **columns)

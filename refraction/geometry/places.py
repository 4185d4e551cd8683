"""Lists of stations, and the distinct stations of a survey."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints, Names
from ..core.rows import Rows, Shape, ordinal, real, text

# Positions that agree to a tenth of a millimetre are one.
DECIMALS = 4


@dataclass(frozen=True, eq=False)
class Places(Rows):
    """Surveyed stations. Whatever is not known is NaN: the plan position, the elevation or the distance."""

    SHAPE = Shape.POINT

    name: Names = text("name", "The station's name")
    line: Names = text("line", "Its line, if the table names one")
    distance: Floats = real("distance_m", "Distance along the line")
    burial: Floats = real("burial_m", "Depth of a shot below the ground")
    source: Names = text("source", "The file or layer that lists it")
    row: Ints = ordinal("row", "Its row there")

    @property
    def on_map(self) -> bool:
        return bool(np.isfinite(self.geometry[:, :2]).any())


def distinct(*columns: Floats) -> tuple[Ints, Ints]:
    """Number equal rows alike, in sorted order. Returns each row's number and each number's first row.

    Columns hold numbers, NaN among them, or names.
    """
    keys = [_numbered(column) if column.dtype == object else np.nan_to_num(column, nan=np.inf) for column in columns]
    order = np.lexsort(keys[::-1])
    starts = np.arange(len(order)) == 0
    for key in keys:
        starts[1:] |= key[order[1:]] != key[order[:-1]]
    codes = np.empty(len(order), dtype=np.int64)
    codes[order] = np.cumsum(starts) - 1
    return codes, order[starts]


def distinct_places(positions: Floats, *names: Names) -> tuple[Ints, Ints]:
    """The same for positions (n, 2 or 3) in metres, which also differ if their names do."""
    return distinct(*positions.round(DECIMALS).T, *names)


def _numbered(names: Names) -> Ints:
    listed = names.tolist()
    numbers = {name: number for number, name in enumerate(dict.fromkeys(listed))}
    return np.fromiter(map(numbers.__getitem__, listed), np.int64, len(listed))

"""The exact share of each raster cell that a polygon covers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..core.arrays import Floats, Ints

# Polygons, each a list of rings (k, 2), the outer one first.
Area = list[list[Floats]]


CELLS_AT_ONCE = 500_000


@dataclass(frozen=True, eq=False)
class Window:
    """The square metres of a polygon in each cell of a part of a raster, which starts at `row` and `column`."""

    row: int
    column: int
    areas: Floats

    def inside(self) -> tuple[Ints, Ints, Floats]:
        """The raster's rows and columns that the polygon touches, and its area in each."""
        rows, columns = np.nonzero(self.areas)
        return rows + self.row, columns + self.column, self.areas[rows, columns]


def covered_cells(area: Area, in_cells: Callable[[Floats], Floats], shape: tuple[int, int]) -> Iterator[Window]:
    """An area in local metres on a raster of any size. `in_cells` leads to columns and rows from its corner."""
    for rings in area:
        cells = [in_cells(ring) for ring in rings]
        if not (size := area_of([cells])):
            continue
        left, top = np.clip(np.floor(cells[0].min(axis=0)), 0, shape[::-1]).astype(int).tolist()
        right, bottom = np.clip(np.ceil(cells[0].max(axis=0)), 0, shape[::-1]).astype(int).tolist()
        step = max(1, CELLS_AT_ONCE // max(right - left, 1))
        for row in range(top, bottom if right > left else top, step):
            moved = [[ring - [left, row] for ring in cells]]
            shares = cell_shares(moved, (min(step, bottom - row), right - left))
            yield Window(row, left, shares * area_of([rings]) / size)


def area_of(area: Area) -> float:
    return sum(abs(_signed_area(outer)) - sum(abs(_signed_area(hole)) for hole in holes) for outer, *holes in area)


def cell_shares(area: Area, shape: tuple[int, int]) -> Floats:
    """From 0 to 1 per cell, for an area whose coordinates count columns and rows from the raster's corner.

    Each piece of an edge adds its height to all that lies to its right, and the far side takes it away again.
    """
    height, width = shape
    steps = np.zeros((height, width + 2))
    for rings in area:
        for index, ring in enumerate(rings):
            sign = np.sign(_signed_area(ring)) * (1 if index else -1)
            x, y = np.clip(_cut_at_cells(ring, shape), 0, [width, height]).T
            middle, rise = (x[1:] + x[:-1]) / 2, sign * np.diff(y)
            column, row = middle.astype(int), np.minimum((y[1:] + y[:-1]) / 2, height - 1).astype(int)
            np.add.at(steps, (row, column), rise * (column + 1 - middle))
            np.add.at(steps, (row, column + 1), rise * (middle - column))
    shares = np.cumsum(steps, axis=1)[:, :width]
    return np.where(shares < 1e-9, 0.0, np.minimum(shares, 1.0))


def _signed_area(ring: Floats) -> float:
    x, y = (ring - ring[0]).T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def _cut_at_cells(ring: Floats, shape: tuple[int, int]) -> Floats:
    """The closed ring with a vertex wherever it crosses the side of a cell."""
    closed = np.vstack([ring, ring[:1]])
    cuts = [np.arange(len(closed), dtype=float)]
    for along, size in zip(closed.T, shape[::-1]):
        cell = np.clip(np.floor(along), -1, size).astype(int)
        counts = np.abs(np.diff(cell))
        edge = np.repeat(np.arange(len(counts)), counts)
        side = np.minimum(cell[:-1], cell[1:])[edge] + 1 + np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]
        cuts.append(edge + (side - along[edge]) / np.diff(along)[edge])
    order = np.sort(np.concatenate(cuts))
    return np.column_stack([np.interp(order, cuts[0], along) for along in closed.T])

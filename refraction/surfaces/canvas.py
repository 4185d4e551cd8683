"""The cells of a map: their size, and which of them the data reach."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.errors import InputError
from ..core.feedback import Progress
from ..core.frame import Frame
from ..core.grid import Grid
from ..core.language import tr
from .coverage import covered_cells
from .reach import Reach
from .rounding import round_step
from .tables import Areas

MOST_CELLS, MOST_FILLED_CELLS = 20_000_000, 5_000_000
USUAL_MOST_CELLS, USUAL_CELLS_ACROSS, LEAST_CELLS_IN_CORRIDOR = 4_000_000, 450, 8
BLOCK, BATCH = 8, 50_000


@dataclass(frozen=True, eq=False)
class Canvas:
    """A raster in map units, of which only the `filled` cells, counted row by row, get values."""

    frame: Frame
    left: float
    top: float
    cell: float
    shape: tuple[int, int]
    filled: Ints

    @property
    def places(self) -> Floats:
        """The centres of the filled cells, in local metres."""
        return self.centres(*np.divmod(self.filled, self.shape[1]))

    def centres(self, row: Floats, column: Floats) -> Floats:
        x, y = self.left + self.cell * (column + 0.5), self.top - self.cell * (row + 0.5)
        return self.frame.to_local(np.column_stack([x, y]))

    def in_cells(self, local_xy: Floats) -> Floats:
        """Columns and rows from the raster's corner."""
        return (self.frame.to_map(local_xy) - [self.left, self.top]) / [self.cell, -self.cell]

    def grid(self, values: Floats) -> Grid:
        whole = np.full(self.shape, np.nan, dtype=np.float32)
        whole.ravel()[self.filled] = values
        return Grid(whole, self.left, self.top, self.cell)


def usual_cell(xy: Floats, corridor: float, frame: Frame) -> float:
    """A round size in map units, fine enough for smooth contours."""
    sides = np.ptp(xy, axis=0) + 2 * corridor
    wanted = min(sides.max() / USUAL_CELLS_ACROSS, corridor / LEAST_CELLS_IN_CORRIDOR)
    return round_step(max(wanted, np.sqrt(sides.prod() / USUAL_MOST_CELLS)) / frame.scale, (1, 2, 2.5, 4, 5))


def lay_canvas(reach: Reach, frame: Frame, cell: float, boundary: Areas, progress: Progress) -> Canvas:
    """Cells lie on multiples of their size, so that maps of one site line up."""
    low, high = reach.low, reach.high
    if len(boundary):
        outline = np.vstack([rings[0] for area in boundary.geometry for rings in area])
        low, high = np.maximum(low, outline.min(axis=0)), np.minimum(high, outline.max(axis=0))
        if (low >= high).any():
            raise _outside_error()
    corners = frame.to_map(np.array([low, high, [low[0], high[1]], [high[0], low[1]]])) / cell
    first, last = np.floor(corners.min(axis=0)), np.ceil(corners.max(axis=0))
    _check_size(float((last - first).prod()), MOST_CELLS, cell)
    width, height = (last - first).astype(int).tolist()
    blank = Canvas(frame, float(first[0] * cell), float(last[1] * cell), cell, (height, width), np.arange(0))
    reached = _reached(blank, reach, progress)
    if len(boundary):
        reached &= _inside(blank, boundary, progress)
    if not reached.any():
        raise _outside_error()
    _check_size(np.count_nonzero(reached), MOST_FILLED_CELLS, cell)
    return Canvas(frame, blank.left, blank.top, cell, blank.shape, np.flatnonzero(reached))


def _reached(canvas: Canvas, reach: Reach, progress: Progress) -> Bools:
    """Blocks of cells are settled at once, save those on the edge."""
    height, width = canvas.shape
    blocks = (-(-height // BLOCK), -(-width // BLOCK))
    row, column = BLOCK * np.indices(blocks).reshape(2, -1) + (BLOCK - 1) / 2
    centres, radius = canvas.centres(row, column), 0.75 * BLOCK * canvas.cell * canvas.frame.scale
    answers = []
    for start in range(0, len(centres), BATCH):
        progress(0.0)
        answers.append(reach.survey(centres[start : start + BATCH], radius))
    reached, settled = (
        np.concatenate(flags).reshape(blocks).repeat(BLOCK, 0).repeat(BLOCK, 1)[:height, :width]
        for flags in zip(*answers)
    )
    rows, columns = np.nonzero(~settled)
    for start in range(0, len(rows), BATCH):
        progress(start / len(rows))
        batch = rows[start : start + BATCH], columns[start : start + BATCH]
        reached[batch] = reach.covers(canvas.centres(*batch))
    return reached


def _inside(canvas: Canvas, boundary: Areas, progress: Progress) -> Bools:
    """Cells that the boundary touches, so that a volume within it has data to its very edge."""
    inside = np.zeros(canvas.shape, dtype=bool)
    for window in (one for area in boundary.geometry for one in covered_cells(area, canvas.in_cells, canvas.shape)):
        progress(1.0)
        inside[window.inside()[:2]] = True
    return inside


def _check_size(count: float, most: int, cell: float) -> None:
    if count > most:
        message = tr("The map would have {count:,.0f} cells, and the limit is {limit:,}. Use a cell size of {cell:g}.")
        raise InputError(message.format(count=count, limit=most, cell=round_step(1.05 * cell * np.sqrt(count / most))))


def _outside_error() -> InputError:
    return InputError(tr("The boundary lies where the data do not reach. Check its CRS, or leave it out."))

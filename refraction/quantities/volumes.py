"""Volumes inside polygons, from maps of depth.

A standard error is half the change in a volume when every depth moves from one standard error shallower to one
deeper. Much of a depth's error comes from velocities, which a whole pit shares, so it does not average out.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from shapely.geometry import MultiPolygon

from ..core.arrays import Floats
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, listed, stages, warning
from ..core.language import tr
from ..surfaces.coverage import Area, area_of
from ..surfaces.tables import Areas
from .tables import Measured, Volumes

# Percent of a polygon that may lack data without a warning.
TOLERATED_GAP = 0.5


@dataclass(frozen=True, eq=False)
class Cut:
    """How deep to dig: to a level per polygon (NaN for none), and no deeper than `depth` below the ground."""

    levels: Floats
    depth: float | None = None

    def floor(self, row: int, ground: Floats | float) -> Floats:
        """The depth of the cut in one polygon; infinite if nothing limits it, and NaN if the ground is unknown."""
        to_level = np.inf if np.isnan(self.levels[row]) else np.maximum(ground - self.levels[row], 0)
        return np.asarray(np.minimum(to_level, np.inf if self.depth is None else self.depth))

    def limits(self, row: int) -> bool:
        return self.depth is not None or bool(np.isfinite(self.levels[row]))


@dataclass(frozen=True, eq=False)
class Cells:
    """Some cells of a polygon: the area of each that is inside, in m², and the layer there, in metres.

    `top` and `base` are depths. NaN in either leaves the cell out; NaN in an error leaves the volume without one.
    """

    area: Floats
    base: Floats
    base_sd: Any = np.nan
    top: Any = 0.0
    top_sd: Any = 0.0
    ground: Any = np.nan


def layer_volumes(
    areas: Areas, cut: Cut, cells_in: Callable[[Area], Iterable[Cells]], progress: Progress
) -> tuple[Volumes, tuple[Note, ...]]:
    totals = np.zeros((len(areas), 6))
    for row, area, stage in each_area(areas, progress):
        for cells in cells_in(area):
            stage(0.0)
            totals[row] += _sums(cells, cut.floor(row, cells.ground), cut.limits(row))
    covered, volume, by_base, by_top, below, below_sd = np.where(totals[:, :1] > 0, totals, np.nan).T
    rows = Volumes.of(
        areas.geometry,
        **extent_columns(areas, totals[:, 0], cut),
        volume=volume,
        volume_sd=np.hypot(by_base, by_top),
        mean=volume / covered,
        below=below,
        below_sd=below_sd,
    )
    return rows, coverage_notes(rows)


def _sums(cells: Cells, floor: Floats, is_limited: bool) -> Floats:
    def layer(top: Floats, base: Floats) -> Floats:
        return np.maximum(np.minimum(base, floor) - np.maximum(top, 0), 0)

    def below(base: Floats) -> Floats:
        return np.maximum(floor - np.maximum(base, 0), 0) if is_limited else np.full(len(base), np.nan)

    top, base = cells.top, cells.base
    heights = [
        np.ones(len(base)),
        layer(top, base),
        half_change(lambda moved: layer(top, moved), base, cells.base_sd),
        half_change(lambda moved: layer(moved, base), top, cells.top_sd),
        below(base),
        half_change(below, base, cells.base_sd),
    ]
    known = np.isfinite(heights[1]) & np.isfinite(base)
    return np.array(heights)[:, known] @ cells.area[known]


def half_change(height: Callable[[Floats], Floats], depth: Floats, sd: Floats) -> Floats:
    return np.abs(height(depth + sd) - height(depth - sd)) / 2


def each_area(areas: Areas, progress: Progress) -> Iterator[tuple[int, Area, Progress]]:
    """Each polygon with its row and its share of the progress. One that crosses itself has no sound area."""
    for row, stage in stages(range(len(areas)), progress):
        area = areas.geometry[row]
        is_closed = all(len(ring) >= 4 for rings in area for ring in rings)
        if not is_closed or not MultiPolygon([(outer, holes) for outer, *holes in area]).is_valid:
            message = tr('Polygon {number} is not valid. Mend it with the QGIS tool "Fix geometries".')
            raise InputError(message.format(number=row + 1))
        yield row, area, stage


def extent_columns(areas: Areas, covered: Floats, cut: Cut) -> dict[str, Floats]:
    """The columns of `Measured`, from the square metres of each polygon that have data."""
    whole = np.array([area_of(area) for area in areas.geometry])
    return {"area": whole, "covered": np.round(100 * covered / whole, 2), "level": cut.levels}


def coverage_notes(rows: Measured) -> tuple[Note, ...]:
    if not (rows.covered > 0).any():
        raise InsufficientDataError(tr("The map has no data inside the polygons. Check their CRS and their position."))
    short = [f"{row + 1} ({rows.covered[row]:.1f}%)" for row in np.flatnonzero(rows.covered < 100 - TOLERATED_GAP)]
    message = tr("The map covers only part of these polygons, and their volumes are of that part alone: {numbers}.")
    return (warning(message.format(numbers=listed(short))),) if short else ()

"""Picks laid out in the vertical plane of their line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.line import Line
from ..arrivals import columns_through, nearest
from ..model import LayeredModel
from ..tracing import Traced, trace

# Cells are as wide as the geophones are apart, or half as wide on a spread of fewer than these; never more.
FEWEST_CELLS, MOST_CELLS = 16, 240
# Stations within this share of a cell use one column.
SAME_COLUMN = 0.15
# Beyond the geophones, cells are at least twice as wide, and no more than this many lead to the last shot.
CELLS_OFF_END = 10
# A ray starts from its own shot while its true offset is within this share of the distance along the line.
MOST_BEND = 0.15


@dataclass(frozen=True, eq=False)
class Section:
    """Some picks of a line, between columns.

    A shot beside the line, or round a bend, is laid on the line at its true offset. What then remains between the true
    distance and that in the section is added at the ray's horizontal slowness.
    """

    line: Line
    rows: Ints
    x: Floats
    source: Ints
    receiver: Ints
    spread: tuple[float, float]  # the chainage of the first and last geophones
    cell: float

    @classmethod
    def of(cls, line: Line, rows: Ints, margin: float) -> Section:
        """`margin` is how far beyond the stations a ray may go."""
        geophone, offset, along = line.geophones.chainage[line.geophone_of[rows]], line.offset[rows], line.along[rows]
        first, last = float(geophone.min()), float(geophone.max())
        span = max(last - first, 4 * line.spacing)
        cell = max(line.spacing / (2 if span < FEWEST_CELLS * line.spacing else 1), span / MOST_CELLS)
        straight = np.abs(offset - np.abs(along)) <= MOST_BEND * offset
        inwards = np.where(geophone < line.geophones.chainage.mean(), -1, 1)
        side = np.where(line.in_line[rows] & (along != 0), np.sign(along), inwards)
        shot = geophone - np.where(straight, along, side * offset)
        ends = np.array([min(shot.min(), first) - margin - cell, max(shot.max(), last) + margin + cell])
        x = _columns(geophone, shot[straight], ends, cell)
        return cls(line, rows, x, nearest(x, shot), nearest(x, geophone), (first, last), cell)

    @property
    def ground(self) -> Floats:
        return self.line.surface(self.x)

    @property
    def within(self) -> Bools:
        """Per column: whether it lies among the geophones."""
        return (self.x >= self.spread[0] - self.cell) & (self.x <= self.spread[1] + self.cell)

    def typical(self, values: Floats) -> Floats:
        """The median of each row among the geophones."""
        return np.median(values[:, self.within], axis=1)

    def trace(self, model: LayeredModel) -> tuple[Traced, Floats]:
        """The ray and the time of each pick through a model on these columns, in the user's layer if there is one."""
        line, rows = self.line, self.rows
        burial, own = line.shots.burial[line.shot_of[rows]], line.picks.user_layer[rows]
        traced = trace(model, self.source, burial, self.receiver, np.where(own <= model.layers, own, 0))
        run = np.abs(self.x[self.source] - self.x[self.receiver])
        straight = np.hypot(run, model.tops[0, self.source] - burial - model.tops[0, self.receiver])
        missing = np.where(traced.layer == 1, line.distance[rows] - straight, line.offset[rows] - run)
        return traced, traced.time + missing / np.maximum(traced.fastest, model.velocity[0, self.receiver])


def _columns(geophones: Floats, shots: Floats, ends: Floats, cell: float) -> Floats:
    """Columns at the geophones, at the shots that stand clear of them, and between."""
    x = _apart(geophones, 4 * SAME_COLUMN * cell)
    shots = _apart(shots, 2 * SAME_COLUMN * cell)
    stations = np.sort(np.r_[ends, x, shots[np.abs(x[nearest(x, shots)] - shots) > SAME_COLUMN * cell]])
    before, within, after = stations <= x[0], (stations >= x[0]) & (stations <= x[-1]), stations >= x[-1]
    outer = [
        columns_through(own, max(2 * cell, np.ptp(own) / CELLS_OFF_END)) for own in (stations[before], stations[after])
    ]
    return np.r_[outer[0][:-1], columns_through(stations[within], 1.3 * cell), outer[1][1:]]


def _apart(places: Floats, least: float) -> Floats:
    kept: list[float] = []
    for place in np.unique(places).tolist():
        if not kept or place - kept[-1] >= least:
            kept.append(place)
    return np.array(kept)

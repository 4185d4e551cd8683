"""First arrivals through layered ground, for stations anywhere along a line of any length."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Floats, Ints, Objects, groups, object_array
from ..core.feedback import Progress, stages, unwatched
from .model import LayeredModel
from .tracing import trace

# By default the longest ray spans this many cells.
CELLS_PER_RAY = 200
ARC_OVERHANG = 0.1
# Places closer than this, in metres, share a column.
SAME_COLUMN = 1e-3
# Rays are traced in batches of neighbours, which bounds the memory and the wait for a cancel.
MOST_SOURCES, MOST_RAYS = 64, 20_000


@dataclass(frozen=True, eq=False)
class Arrivals:
    time: Floats
    layer: Ints  # the deepest that each ray enters, counted from 1
    paths: Objects  # if asked for: each ray's x and elevation as (vertices, 2), from source to receiver


def first_arrivals(
    model: LayeredModel,
    source_x: Any,
    receiver_x: Any,
    burial: Any = 0.0,
    *,
    through: Any = 0,
    spacing: float | None = None,
    paths: bool = False,
    progress: Progress = unwatched,
) -> Arrivals:
    """The first arrival from each source, `burial` below the ground, to each receiver on it. Arguments broadcast.

    Slow layers and pinch-outs are allowed. Where `through` is not 0, the arrival is the one whose deepest layer is
    that one, first or not. `spacing` is the greatest distance between nodes; the model's own columns are nodes too.
    """
    given = np.broadcast_arrays(source_x, receiver_x, burial, through)
    source_x, receiver_x, burial = (np.ravel(values).astype(float) for values in given[:3])
    through, count = np.ravel(given[3]).astype(np.int64), len(source_x)
    found = Arrivals(np.zeros(count), np.ones(count, dtype=np.int64), np.empty(count if paths else 0, dtype=object))
    deepest = max(model.depth.max(initial=0), burial.max(initial=0))
    longest = max(np.abs(source_x - receiver_x).max(initial=0), deepest, 1.0)
    spacing = spacing or longest / CELLS_PER_RAY
    # A ray starts out backwards over a dipping refractor, and so does an arc below a slope.
    margin = deepest + spacing + (ARC_OVERHANG * longest if model.gradient.any() else 0.0)
    for rows, _ in stages(_batches(source_x, longest), progress):
        stations = np.r_[source_x[rows], receiver_x[rows]]
        ends = np.array([stations.min() - margin, stations.max() + margin])
        x = columns_through(np.r_[ends, stations, model.x[(model.x > ends[0]) & (model.x < ends[1])]], spacing)
        traced = trace(
            model.at(x), nearest(x, source_x[rows]), burial[rows], nearest(x, receiver_x[rows]), through[rows]
        )
        found.time[rows], found.layer[rows] = traced.time, traced.layer
        if paths:
            found.paths[rows] = object_array(traced.paths())
    return found


def columns_through(places: Floats, spacing: float) -> Floats:
    """Columns at the places, and evenly between those that lie more than `spacing` apart."""
    x = np.unique(places)
    x = x[np.r_[True, np.diff(x) > SAME_COLUMN]]
    cells = np.r_[0, np.cumsum(np.ceil(np.diff(x) / spacing - 1e-6).clip(1))]
    return np.interp(np.arange(cells[-1] + 1), cells, x)


def nearest(columns: Floats, x: Floats) -> Ints:
    return np.searchsorted((columns[1:] + columns[:-1]) / 2, x)


def _batches(source_x: Floats, longest: float) -> list[Ints]:
    batches: list[list[Ints]] = []
    for rows in groups(source_x):
        last = batches[-1] if batches else []
        near = last and source_x[rows[0]] - source_x[last[0][0]] <= 2 * longest
        if near and len(last) < MOST_SOURCES and sum(map(len, last)) < MOST_RAYS:
            last.append(rows)
        else:
            batches.append([rows])
    return [np.concatenate(batch) for batch in batches]

"""Kriging for many cells at the cost of few: on a lattice about as fine as the stations, and by splines from there."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import ndimage

from ..core.arrays import Floats
from ..core.feedback import Progress, part
from ..core.trace import Trace
from .kriging import krige
from .variogram import Samples, Variogram

USUAL_NODES = 2500
FINEST_SPACINGS, COARSEST_SPACINGS = 0.5, 1.5
MOST_NODES_IN_BOX = 4_000_000
# Nodes on each side of a place: two for the spline, and one to sharpen those.
RIM = 3
BATCH = 500_000


class Lattice:
    """Estimates at `places` (m, 2), which stand `cell` metres apart.

    One line says nothing of change across it, and kriging would draw ovals about its highs and lows. So given its
    `trace`, every place takes the estimate at its foot on the line.
    """

    def __init__(self, places: Floats, cell: float, spacing: float, trace: Trace | None = None) -> None:
        self.places = self._nodes = places
        self._trace = trace
        wanted = cell * np.sqrt(len(places) / USUAL_NODES)
        step = float(np.clip(wanted, FINEST_SPACINGS * spacing, COARSEST_SPACINGS * spacing))
        self._is_direct = step < 1.5 * cell or np.ptp(places, axis=0).prod() > MOST_NODES_IN_BOX * step**2
        if self._is_direct:
            return
        corner = step * (np.floor(places.min(axis=0) / step) - RIM)
        self._positions = ((places - corner) / step).T
        used = np.zeros(self._positions.max(axis=1).astype(int) + RIM + 2, dtype=bool)
        used[tuple(np.rint(self._positions).astype(int))] = True
        self._used = ndimage.maximum_filter(used, 2 * RIM + 1)
        self._nodes = corner + step * np.argwhere(self._used)

    def estimate(self, samples: Samples, model: Variogram, progress: Progress) -> Floats:
        if not np.ptp(samples.values):
            return np.full(len(self.places), samples.values[0])
        return self._spread(krige(samples, model, self._feet, False, progress)[:, 0], part(progress, 1, 1))

    def estimate_with_variance(self, samples: Samples, model: Variogram, progress: Progress) -> tuple[Floats, Floats]:
        at_nodes = krige(samples, model, self._nodes, True, progress)
        if self._trace is not None:
            on_line = krige(samples, model, self._feet, False, part(progress, 1, 1))[:, 0]
            at_nodes = np.column_stack([on_line, at_nodes[:, 1] + (on_line - at_nodes[:, 0]) ** 2])
        values, variance = (self._spread(column, part(progress, 1, 1)) for column in at_nodes.T)
        return values, np.maximum(variance, 0)

    @cached_property
    def _feet(self) -> Floats:
        if (trace := self._trace) is None:
            return self._nodes
        batches = np.array_split(self._nodes, 1 + len(self._nodes) * len(trace.marks) // BATCH)
        return np.vstack([trace.position(trace.locate(batch)[0]) for batch in batches])

    def _spread(self, at_nodes: Floats, progress: Progress) -> Floats:
        if self._is_direct:
            return at_nodes
        whole = np.zeros(self._used.shape)
        whole[self._used] = at_nodes
        # This undoes the blur of a cubic B-spline, and unlike the exact filter needs no values far away.
        whole -= ndimage.laplace(whole) / 6
        values = np.empty(len(self.places))
        for start in range(0, len(values), BATCH):
            progress(start / len(values))
            batch = slice(start, start + BATCH)
            values[batch] = ndimage.map_coordinates(whole, self._positions[:, batch], prefilter=False)
        return values

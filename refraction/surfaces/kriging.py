"""Ordinary kriging in time proportional to the data.

The plan is halved until each part holds few samples. A part is kriged from its own samples and from ever sparser ones
further out, and neighbouring parts overlap and are blended, so that no seam shows.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import lu_factor, lu_solve
from scipy.spatial.distance import cdist

from ..core.arrays import Floats, Ints
from ..core.feedback import Progress, part, unwatched
from .variogram import Samples, Variogram, bordered

FEW_ENOUGH_IN_ALL, FEW_ENOUGH_INSIDE, MOST_IN_ONE_SYSTEM = 500, 200, 1500
# In station spacings: how far out every sample counts, and how far two parts run into each other.
FULL_MARGIN, OVERLAP = 4.0, 8.0
# A sample that stands for a square counts up to this many of its sides away.
SIDES_REACHED = 3.0
BATCH = 1000


def krige(
    samples: Samples, model: Variogram, places: Floats, with_variance: bool = False, progress: Progress = unwatched
) -> Floats:
    """At places (m, 2): a column of estimates, and if asked a second of their variances."""
    job = _Job(samples, model, _influence(samples), with_variance)
    return job.estimate(np.arange(len(samples.xy)), places, progress)


@dataclass(frozen=True, eq=False)
class _Job:
    samples: Samples
    model: Variogram
    influence: Floats
    with_variance: bool

    def estimate(self, rows: Ints, places: Floats, progress: Progress) -> Floats:
        if len(rows) <= FEW_ENOUGH_IN_ALL or not len(places):
            return self._solve(rows[:FEW_ENOUGH_IN_ALL], places, progress)
        low, high, xy = places.min(axis=0), places.max(axis=0), self.samples.xy[rows]
        outside = np.maximum(np.maximum(low - xy, xy - high), 0).max(axis=1)
        remoteness = outside / self.influence[rows]
        kept = np.argsort(remoteness, kind="stable")[: max(np.count_nonzero(remoteness <= 1), FEW_ENOUGH_INSIDE // 4)]
        axis = int(np.argmax(high - low))
        length = high[axis] - low[axis]
        if np.count_nonzero(outside == 0) <= FEW_ENOUGH_INSIDE or length <= self.samples.spacing:
            return self._solve(rows[kept[:MOST_IN_ONE_SYSTEM]], places, progress)
        overlap = min(OVERLAP * self.samples.spacing, length / 4)
        across = np.clip((places[:, axis] - (low[axis] + high[axis]) / 2) / overlap + 0.5, 0, 1)
        return self._blend(rows[kept], places, across**2 * (3 - 2 * across), progress)

    def _blend(self, rows: Ints, places: Floats, far_share: Floats, progress: Progress) -> Floats:
        result, middle = np.zeros((len(places), 1 + self.with_variance)), 1 - float(far_share.mean())
        for share, stage in ((1 - far_share, part(progress, 0, middle)), (far_share, part(progress, middle, 1))):
            used = share > 0
            result[used] += share[used, None] * self.estimate(rows, places[used], stage)
        return result

    def _solve(self, rows: Ints, places: Floats, progress: Progress) -> Floats:
        near, model = self.samples.take(rows), self.model
        # With a third coordinate of 1 between them, the distance of two positions is the hyperbola itself.
        sources = np.column_stack([model.warped(near.xy), np.ones(len(rows))])
        targets = np.column_stack([model.warped(places), np.zeros(len(places))])
        errors = model.shared**2 * near.shared_errors() + np.diag((model.own * near.sd) ** 2)
        system = lu_factor(bordered(errors / model.sill - cdist(sources * [1, 1, 0], sources)), check_finite=False)
        dual = lu_solve(system, np.r_[near.values, 0.0], check_finite=False)
        result = np.empty((len(places), 1 + self.with_variance))
        for start in range(0, len(places), BATCH):
            progress(start / len(places))
            batch = slice(start, start + BATCH)
            hyperbola = cdist(targets[batch], sources)
            result[batch, 0] = dual[-1] - hyperbola @ dual[:-1]
            if self.with_variance:
                sides = np.column_stack([-hyperbola, np.ones(len(hyperbola))]).T
                explained = (sides * lu_solve(system, sides, check_finite=False)).sum(axis=0)
                result[batch, 1] = model.sill * np.maximum(-1 - explained, 0)
        return result


def _influence(samples: Samples) -> Floats:
    """How far each sample counts. The surest in a square stands for it, in squares that double in size."""
    rows, side = np.argsort(samples.sd, kind="stable"), samples.spacing
    sides, corner = np.zeros(len(rows)), samples.xy.min(axis=0)
    while len(rows) > 1:
        column, row = ((samples.xy[rows] - corner) // side).T
        rows = rows[np.sort(np.unique(column + 1j * row, return_index=True)[1])]
        sides[rows] = side
        side *= 2
    return FULL_MARGIN * samples.spacing + SIDES_REACHED * sides

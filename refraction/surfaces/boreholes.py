"""Tying a map of depth to boreholes.

A borehole's miss has three sources, and is spread as each would spread: the map's own error, which is least on the
lines; a wrong velocity of the cover, which scales depths over the whole site; and relief too small for the survey.
The sizes of the last two are those that make the misses most likely. So holes that all find the rock a fifth deeper
move the whole map, and leave no bull's-eyes.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.linalg import cholesky, solve_triangular
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..core.arrays import Floats
from ..core.feedback import Progress

MOST_BOREHOLES = 1000
# A drilled depth without a stated error is honoured to this, in metres.
EXACT = 0.005
# The candidates, as shares of the depth.
SCALE_ERRORS = (0.0, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8)
RELIEFS = (0.002, 0.02, 0.05, 0.1, 0.2, 0.4)
# The share of the scale error's variance that is the same all over the site.
SITE_WIDE = 0.7
ENTRIES_AT_ONCE = 1_000_000


@dataclass(frozen=True, eq=False)
class Estimates:
    """Depths and their standard errors at plan positions, all in metres."""

    xy: Floats
    depth: Floats
    sd: Floats

    def take(self, rows: slice) -> Estimates:
        return Estimates(self.xy[rows], self.depth[rows], self.sd[rows])


def tie(mapped: Estimates, at_holes: Estimates, drilled: Estimates, length: float, progress: Progress) -> Estimates:
    """The map, corrected. `length` is the distance over which its own errors are alike."""
    apart = cKDTree(drilled.xy).query(drilled.xy, 2)[0][:, 1]
    broad = 2 * max(length, float(np.median(apart)) if len(apart) > 1 else 0.0)
    sources = _Sources(length, broad, float(np.mean(drilled.depth + at_holes.depth)) / 2)
    parts, miss = sources.between(at_holes, at_holes), drilled.depth - at_holes.depth
    noise = np.diag(np.fmax(drilled.sd, EXACT) ** 2)

    def cost(sizes: Floats) -> float:
        progress(0.0)
        root = cholesky(np.tensordot(sizes, parts, 1) + noise, lower=True)
        return float(np.log(np.diag(root)).sum() + (solve_triangular(root, miss, lower=True) ** 2).sum() / 2)

    sizes = min((np.array([1, scale, relief]) ** 2 for scale, relief in product(SCALE_ERRORS, RELIEFS)), key=cost)
    root = cholesky(np.tensordot(sizes, parts, 1) + noise, lower=True)
    whitened = solve_triangular(root, miss, lower=True)
    depth, variance = mapped.depth.copy(), sources.variance(mapped, sizes)
    count = ENTRIES_AT_ONCE // len(miss)
    for start in range(0, len(depth), count):
        progress(start / len(depth))
        batch = slice(start, start + count)
        shared = np.tensordot(sizes, sources.between(at_holes, mapped.take(batch)), 1)
        weights = solve_triangular(root, shared, lower=True, check_finite=False)
        depth[batch] += whitened @ weights
        variance[batch] -= (weights**2).sum(axis=0)
    return Estimates(mapped.xy, depth, np.sqrt(np.maximum(variance, EXACT**2)))


@dataclass(frozen=True)
class _Sources:
    length: float
    broad: float
    usual_depth: float

    def between(self, first: Estimates, second: Estimates) -> Floats:
        """The covariance of each of the three sources at unit size."""
        distance = cdist(first.xy, second.xy)
        own = np.outer(first.sd, second.sd) * _likeness(distance / self.length)
        scale = np.outer(first.depth, second.depth) * (SITE_WIDE + (1 - SITE_WIDE) * _likeness(distance / self.broad))
        return np.array([own, scale, self.usual_depth**2 * np.exp(-distance / self.length)])

    def variance(self, places: Estimates, sizes: Floats) -> Floats:
        return sizes[0] * places.sd**2 + sizes[1] * places.depth**2 + sizes[2] * self.usual_depth**2


def _likeness(distance: Floats) -> Floats:
    """Matérn's correlation of order 3/2."""
    return (1 + np.sqrt(3) * distance) * np.exp(-np.sqrt(3) * distance)

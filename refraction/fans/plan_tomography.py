"""The refractor's slowness in plan, from straight rays."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import LinearOperator, lsqr

from ..core.arrays import Floats, Ints
from ..core.feedback import Progress, stages

CELLS_ACROSS, SAMPLES_PER_CELL = 56, 1.5
BATCH = 4000
# The least size of a body, as the standard deviation of a bell in cells.
BELL = 1.6
# Before the picks speak, the slowness is expected to vary by this share.
EXPECTED_CHANGE = 0.15
# Each round lets the map vary most where it varied in the last, and elsewhere by this share of that.
ROUNDS, QUIET_SHARE = 7, 0.05
# A sharper focus would split one body in two along a diagonal, which two fans cannot tell apart.
FOCUS_BELLS = 3.0
MOST_ITERATIONS = 80
TAILS = 4.0


@dataclass(frozen=True, eq=False)
class Mesh:
    """Square cells, indexed by column and then row, from the south-west."""

    corner: Floats
    cell: float
    shape: tuple[int, int]

    @classmethod
    def around(cls, ends: Floats) -> Mesh:
        low, high = ends.min(axis=(0, 1)), ends.max(axis=(0, 1))
        cell = float((high - low).max()) / CELLS_ACROSS
        columns, rows = (np.floor((high - low) / cell).astype(int) + 3).tolist()
        return cls(low - cell, cell, (columns, rows))

    @property
    def centres(self) -> Floats:
        return self.corner + self.cell * (np.moveaxis(np.indices(self.shape), 0, -1) + 0.5)

    def lengths(self, ends: Floats) -> sparse.csr_matrix:
        """Of each ray (row) in each cell."""
        parts = [self._lengths(ends[start : start + BATCH]) for start in range(0, len(ends), BATCH)]
        return sparse.vstack(parts, format="csr")

    def _lengths(self, ends: Floats) -> sparse.csr_matrix:
        way = ends[:, 1] - ends[:, 0]
        length = np.hypot(*way.T)
        counts = np.ceil(SAMPLES_PER_CELL * length / self.cell).astype(int).clip(1)
        ray = np.repeat(np.arange(len(ends)), counts)
        share = (np.arange(len(ray)) - (np.cumsum(counts) - counts)[ray] + 0.5) / counts[ray]
        column, row = ((ends[ray, 0] + share[:, None] * way[ray] - self.corner) // self.cell).astype(int).T
        size = self.shape[0] * self.shape[1]
        return sparse.csr_matrix(((length / counts)[ray], (ray, column * self.shape[1] + row)), (len(ends), size))


@dataclass(frozen=True, eq=False)
class Problem:
    """`late` is each ray's time less the normal one. `stations` (rays, 2) numbers its shot and its geophone."""

    mesh: Mesh
    lengths: sparse.csr_matrix
    stations: Ints
    late: Floats
    error: Floats
    delay_sd: float
    slowness: float


def slowness_changes(problem: Problem, progress: Progress) -> tuple[Floats, Floats]:
    """late = delay at the shot + delay at the geophone + the sum of length × change. Returns change and residual.

    Two fans alone would smear a body along their rays, so the most compact map that fits is preferred.
    """
    count = len(problem.late)
    entries = np.full(2 * count, problem.delay_sd), (np.repeat(np.arange(count), 2), problem.stations.ravel())
    delays = sparse.csr_matrix(entries)
    freedom, weight = np.ones(problem.mesh.shape), 1 / problem.error
    for _ in stages(range(ROUNDS), progress):
        change, residual = _solved(problem, delays, EXPECTED_CHANGE * problem.slowness * freedom, weight)
        strength = ndimage.gaussian_filter(np.abs(change), FOCUS_BELLS * BELL)
        freedom = np.maximum(strength / max(strength.max(), 1e-30), QUIET_SHARE)
        weight = np.sqrt((TAILS + 1) / (TAILS + (residual / problem.error) ** 2)) / problem.error
    return change, residual


def _blurred(values: Floats) -> Floats:
    return ndimage.gaussian_filter(values, BELL, mode="constant")


def _solved(problem: Problem, delays: sparse.csr_matrix, prior_sd: Floats, weight: Floats) -> tuple[Floats, Floats]:
    """The unknowns are white noise, which is blurred and scaled into the map; so damping them by 1 is the prior."""
    shape, cells, lengths = problem.mesh.shape, prior_sd.size, problem.lengths
    scale = prior_sd * 2 * np.sqrt(np.pi) * BELL

    def change(unknowns: Floats) -> Floats:
        return scale * _blurred(unknowns[:cells].reshape(shape))

    def times(unknowns: Floats) -> Floats:
        return lengths @ change(unknowns).ravel() + delays @ unknowns[cells:]

    def back(misfit: Floats) -> Floats:
        spread = _blurred(scale * (lengths.T @ (weight * misfit)).reshape(shape))
        return np.r_[spread.ravel(), delays.T @ (weight * misfit)]

    operator = LinearOperator((len(weight), cells + delays.shape[1]), lambda u: weight * times(u), back, dtype=float)
    unknowns = lsqr(operator, weight * problem.late, damp=1.0, atol=1e-4, btol=1e-4, iter_lim=MOST_ITERATIONS)[0]
    return change(unknowns), problem.late - times(unknowns)

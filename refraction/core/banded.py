"""Least-squares systems whose unknowns touch only their neighbours, solved in time proportional to their number."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.linalg.lapack import dtbtrs

from .arrays import Floats, Ints

# Added to the unit diagonal, so that rounding cannot make a barely determined system indefinite.
JITTER = 1e-11


class BandedSystem:
    """The Cholesky factor of a sparse normal matrix. `order` lists the unknowns so that neighbours stand close."""

    def __init__(self, normal: sparse.spmatrix, order: Ints) -> None:
        self._order, self._rank = order, np.argsort(order)
        self._scale = 1 / np.sqrt(normal.diagonal())
        entries = normal.tocoo()
        row, column = self._rank[entries.row], self._rank[entries.col]
        upper = row <= column
        width = int((column - row).max())
        values = entries.data * self._scale[entries.row] * self._scale[entries.col]
        band = np.zeros((width + 1, len(order)), order="F")
        band[(width + row - column)[upper], column[upper]] = values[upper]
        band[width] += JITTER
        self._factor = cholesky_banded(band, overwrite_ab=True, check_finite=False)

    @property
    def log_determinant(self) -> float:
        return 2 * float(np.log(self._factor[-1]).sum() - np.log(self._scale).sum())

    def solve(self, right: Floats) -> Floats:
        solution = cho_solve_banded((self._factor, False), (right * self._scale)[self._order], check_finite=False)
        return solution[self._rank] * self._scale

    def deviations(self, count: int) -> Floats:
        """Draws of the solution's error, one per column. They are seeded, so a run always gives the same numbers."""
        noise = np.random.default_rng(0).choice([-1.0, 1.0], (count, len(self._order))).T
        return dtbtrs(self._factor, noise)[0][self._rank] * self._scale[:, None]

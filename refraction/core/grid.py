"""A raster in memory."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Floats


@dataclass(frozen=True, eq=False)
class Grid:
    """Metric values on square cells, north up, NaN where blank. Its corner and cell size are in map units."""

    values: Floats
    left: float
    top: float
    cell: float

    @property
    def x(self) -> Floats:
        """The centres of the columns."""
        return self.left + self.cell * (np.arange(self.values.shape[1]) + 0.5)

    @property
    def y(self) -> Floats:
        """The centres of the rows, from the north."""
        return self.top - self.cell * (np.arange(self.values.shape[0]) + 0.5)

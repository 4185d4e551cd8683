"""Round numbers for cells, contours and legends."""

from __future__ import annotations

import math


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is no less than a positive number."""
    power = math.floor(math.log10(least))
    return next(step for digit in (1, 2, 5, 10) if (step := float(f"{digit}e{power}")) >= least * (1 - 1e-9))

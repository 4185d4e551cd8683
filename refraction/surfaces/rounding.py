"""Round numbers for cells, contours and legends."""

from __future__ import annotations

import math


def round_step(least: float, digits: tuple[float, ...] = (1, 2, 5)) -> float:
    """The smallest of `digits` times a power of ten that is no less than a positive number."""
    power = math.floor(math.log10(least))
    return next(step for digit in (*digits, 10) if (step := float(f"{digit}e{power}")) >= least * (1 - 1e-9))

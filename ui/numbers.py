"""Numbers as people read them: no more digits than a survey can support."""

from __future__ import annotations

import math

import numpy as np

from ..refraction.core.arrays import Floats
from .figures.units import Units

ROUND_STEPS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


def round_down(value: float, steps: tuple[float, ...] = ROUND_STEPS) -> float:
    """The largest of `steps` times a power of ten that does not exceed a positive value."""
    power = 10.0 ** math.floor(math.log10(value))
    return power * max((step for step in steps if step * power <= value * (1 + 1e-9)), default=1)


def median(values: Floats) -> float:
    """Of those that are known; NaN if none is."""
    known = values[np.isfinite(values)]
    return float(np.median(known)) if known.size else math.nan


def velocity_range(velocities: Floats, units: Units) -> str:
    """Such as "1850–2100", to the nearest 10; empty if none is known."""
    return value_range(np.round(units.of(velocities), -1), 0)


def length_range(lengths: Floats, units: Units) -> str:
    return value_range(units.of(lengths), 1)


def fixed(value: float, decimals: int = 1) -> str:
    """Empty for NaN, and never minus zero."""
    return f"{round(value, decimals) + 0.0:.{decimals}f}".replace("-", "−") if math.isfinite(value) else ""


def value_range(values: Floats, decimals: int) -> str:
    known = values[np.isfinite(values)]
    if not known.size:
        return ""
    low, high = fixed(known.min(), decimals), fixed(known.max(), decimals)
    return low if low == high else f"{low}{' … ' if known.min() < 0 else '–'}{high}"

"""Telling seconds from milliseconds by the velocities that they imply."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats

# The middle first arrival of any survey has a mean velocity between these, in m/s. They span less than a factor of
# 1000, so at most one unit fits.
SLOWEST_TYPICAL, FASTEST_TYPICAL = 40.0, 20_000.0
UNIT_NAMES = {1.0: "s", 1e-3: "ms", 1e-6: "µs"}


def typical_velocity(distance: Floats, time: Floats) -> float:
    """The median of distance over time; NaN if no pick has both."""
    both = (distance > 0) & (np.nan_to_num(time) > 1e-30)
    return float(np.median(distance[both] / time[both])) if both.any() else float("nan")


def fitting_unit(velocity: float) -> float | None:
    """The unit of time, in seconds, that makes a possible velocity of one in metres per unit."""
    return next((unit for unit in UNIT_NAMES if SLOWEST_TYPICAL <= velocity / unit <= FASTEST_TYPICAL), None)

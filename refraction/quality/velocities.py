"""Picks whose velocity is impossible, or is that of sound in air."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Bools, Floats
from ..core.line import Line
from .curves import branches

# Mean velocities from shot to geophone, in m/s: below that of the loosest soil, and above that of the upper mantle.
SLOWEST, FASTEST = 30.0, 9000.0
# No rock within reach of a spread shorter than SHORT_SPREAD metres is faster.
FASTEST_SHALLOW, SHORT_SPREAD = 7500.0, 2000.0
# Sound in air, from -15 to 40 degrees Celsius.
SLOWEST_AIR, FASTEST_AIR = 322.0, 355.0
FASTER_THAN_AIR = 1.3 * FASTEST_AIR
NEAR_PICKS, FEWEST_FAR_PICKS = 3, 8


def impossible(line: Line, error: float) -> Bools:
    """Per pick. Beside the shot, a time is mostly the error of the trigger and the pick, and says nothing."""
    time, distance = line.picks.time + line.picks.shift, _distance(line)
    too_early = time + 3 * error < distance / FASTEST
    too_early |= time <= 0
    return (distance > 0.5 * line.spacing) & (too_early | (time - 3 * error > distance / SLOWEST))


def air_waves(line: Line, used: Bools, error: float) -> Bools:
    """Per pick: at the time of the air wave, though a wave through the ground is known to have come sooner."""
    time, distance, in_air = line.picks.time + line.picks.shift, _distance(line), _in_air(line, error)
    found = np.zeros(len(time), dtype=bool)
    for rows in branches(line, used) if (in_air & used).any() else ():
        if in_air[rows].any():
            fast = (distance[rows] > FASTER_THAN_AIR * (time[rows] + 3 * error)) & ~in_air[rows]
            overtaken = time[rows] > 1.3 * np.minimum.accumulate(time[rows][::-1])[::-1] + 4 * error
            after_it = np.cumsum(fast[::-1])[::-1]
            found[rows] = in_air[rows] & ((np.cumsum(fast) >= 2) | (overtaken & (after_it >= 2)))
    return found


def starts_in_air(line: Line, used: Bools) -> bool:
    """Whether most shots begin at the speed of sound. Soil can be as fast, so this proves nothing."""
    near = [rows[:NEAR_PICKS] for rows in branches(line, used) if len(rows) >= NEAR_PICKS]
    near = [rows for rows in near if line.offset[rows[0]] <= 1.5 * line.spacing]
    in_air = _in_air(line, 0.0)
    return len(near) > 1 and np.mean([in_air[rows].all() for rows in near]) > 0.5


def far_velocity(line: Line, used: Bools) -> float:
    """From the longest curve each way, whose difference has the slope 2/v whatever the relief; NaN without both."""
    curves = branches(line, used)
    forward, reverse = (
        max((rows for rows in curves if line.along[rows[0]] * side > 0), key=len, default=np.zeros(0, dtype=int))
        for side in (1, -1)
    )
    shared, one, other = np.intersect1d(line.geophone_of[forward], line.geophone_of[reverse], return_indices=True)
    middle = slice(len(shared) // 4, 3 * len(shared) // 4)
    x, minus = line.geophones.chainage[shared[middle]], (line.time[forward[one]] - line.time[reverse[other]])[middle]
    if len(x) < FEWEST_FAR_PICKS or not np.ptp(x):
        return float("nan")
    slowness = (x - x.mean()) @ minus / ((x - x.mean()) @ (x - x.mean())) / 2
    return 1 / slowness if slowness > 0 else float("nan")


def _distance(line: Line) -> Floats:
    """From the source to the geophone as they stood, whatever the datum."""
    picks = line.picks
    return np.hypot(line.offset, picks.geophone_xyz[:, 2] - picks.shot_xyz[:, 2] + picks.burial)


def _in_air(line: Line, error: float) -> Bools:
    time, distance = line.picks.time + line.picks.shift, _distance(line)
    return (distance / FASTEST_AIR - 2 * error <= time) & (time <= distance / SLOWEST_AIR + 2 * error)

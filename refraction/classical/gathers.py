"""The picks of one shot in order of distance, and the smooth curve that tells its blunders."""

from __future__ import annotations

import numpy as np
from scipy.optimize import nnls

from ..core.arrays import Bools, Floats, Ints, groups, robust_sd
from ..core.line import Line

BLUNDER_SDS = 4.0
MANY_SHOTS = 3
MOST_KNOTS = 32
REWEIGHTINGS = 6
# This share of a curve, at its far end, is straight; its last few picks could otherwise flatten it by chance.
STRAIGHT_END = 0.2


def gathers(line: Line, by_side: bool) -> list[Ints]:
    """The usable picks of each shot, or of each side of it, nearest first."""
    rows = np.flatnonzero(line.usable)
    rows = rows[np.argsort(line.distance[rows], kind="stable")]
    keys = 2 * line.shot_of[rows] + (by_side & (line.along[rows] > 0))
    return [rows[members] for members in groups(keys)]


def is_shot_both_ways(line: Line) -> bool:
    """Whether there are shots enough to tell a bend of the refractor from a bend of one curve."""
    along = line.along[line.usable]
    return len(np.unique(line.shot_of[line.usable])) >= MANY_SHOTS and along.min() < 0 < along.max()


def concave_slownesses(distance: Floats, time: Floats, weight: Floats) -> tuple[Floats, Floats]:
    """The best curve from the origin whose slope never grows: its knots, and the slowness on the way to each.

    First arrivals over ground that varies only with depth always have that shape. Distances are in ascending order.
    """
    knots = np.unique(distance)
    knots = np.r_[knots[knots <= (1 - STRAIGHT_END) * knots[-1]], knots[-1]]
    if len(knots) > MOST_KNOTS:
        # Curves bend most near the shot.
        knots = knots[np.unique((np.linspace(0, 1, MOST_KNOTS) ** 1.6 * (len(knots) - 1)).round().astype(int))]
    design = np.minimum(distance[:, None], knots) * weight[:, None]
    scale = np.linalg.norm(design, axis=0)
    drops = nnls(design / scale, time * weight, maxiter=50 * len(knots))[0] / scale
    return knots, np.cumsum(drops[::-1])[::-1]


def concave_times(knots: Floats, slowness: Floats, distance: Floats) -> Floats:
    return np.interp(distance, np.r_[0, knots], np.r_[0, np.cumsum(slowness * np.diff(knots, prepend=0))])


def sound_picks(distance: Floats, time: Floats, error: Floats) -> Bools:
    """Which picks lie near the concave curve of least absolute misfit."""
    weight, residual = 1 / error, np.zeros(len(time))
    for _ in range(REWEIGHTINGS):
        residual = (time - concave_times(*concave_slownesses(distance, time, weight), distance)) / error
        weight = 1 / (error * np.sqrt(np.maximum(np.abs(residual), 1)))
    return np.abs(residual) <= BLUNDER_SDS * max(robust_sd(residual), 1)

"""Telling sharp relief from blunders: it moves the picks of all shots off a smooth model alike."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Bools, Floats, Ints, groups
from ..core.line import Line

AGREEING_ERRORS, POLISHES = 3.0, 2


def agreeing(line: Line, layer: Ints, model: Floats, error: Floats) -> Bools:
    """Per pick: whether another shot's pick of the same wave at its geophone misses the model as it does."""
    rows = np.flatnonzero(line.usable)
    branch = 2 * layer[rows] + (line.along[rows] > 0)
    by_shot, by_geophone = (groups(own[rows] * (branch.max() + 1) + branch) for own in (line.shot_of, line.geophone_of))
    residual, agrees = (line.time - model)[rows], np.zeros(len(line.picks), dtype=bool)
    # A median polish, which takes off what each shot and each geophone has in common.
    for members in (by_shot + by_geophone) * POLISHES:
        residual[members] -= np.sort(residual[members])[[(len(members) - 1) // 2, len(members) // 2]].mean()
    for members in by_geophone:
        close = np.abs(residual[members]) <= AGREEING_ERRORS * error[rows[members]] / (1 + (len(members) == 2))
        agrees[rows[members]] = close & (close.sum() > 1)
    return agrees

"""Whether the curves of shots on one side of the geophones keep in step.

The farther shot reaches a refractor at least as deep, so its lag behind the nearer one shrinks along the line and then
stays. A lag that grows again marks a later phase picked for the first, or a wave that cut through a ridge of rock.
"""

from __future__ import annotations

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.line import Line
from .curves import branches, tolerance

NEIGHBOURS = 2
FEWEST_SHARED = 6


def divergence(line: Line, used: Bools, error: float) -> tuple[Floats, Bools]:
    """Per shot: by how much its lag grows against both neighbours on one side, and whether that is too much."""
    growth, excess = np.full(len(line.shots), np.nan), np.zeros(len(line.shots), dtype=bool)
    every = [rows for rows in branches(line, used) if len(rows) >= FEWEST_SHARED]
    for side in (-1, 1):
        curves = [rows for rows in every if line.along[rows[0]] * side > 0][::side]
        for index, rows in enumerate(curves):
            farther, nearer = curves[max(index - NEIGHBOURS, 0) : index], curves[index + 1 : index + 1 + NEIGHBOURS]
            # Picks that turn late show against the nearer shots, and those that turn early against the farther.
            for pairs in ([(rows, other) for other in nearer], [(other, rows) for other in farther]):
                found = [each for each in (_growth(line, *pair, side) for pair in pairs) if each]
                if len(found) == NEIGHBOURS:
                    shot = line.shot_of[rows[0]]
                    growth[shot] = np.fmax(growth[shot], min(found)[0])
                    excess[shot] |= all(grown > allowed + 2 * error for grown, allowed in found)
    return growth, excess


def _growth(line: Line, far: Ints, near: Ints, side: int) -> tuple[float, float] | None:
    """The largest growth of the lag, and what is tolerated."""
    _, in_far, in_near = np.intersect1d(
        side * line.geophone_of[far], side * line.geophone_of[near], return_indices=True
    )
    if len(in_far) < FEWEST_SHARED:
        return None
    lag = line.time[far[in_far]] - line.time[near[in_near]]
    # The middle of three, so that no single pick decides.
    lag = np.sort([lag[:-2], lag[1:-1], lag[2:]], axis=0)[1]
    return float((lag - np.minimum.accumulate(lag)).max()), float(tolerance(line.time[far[in_far]].max()))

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
    """Per shot: by how much its lag grows against the neighbour that agrees best, and whether that is too much."""
    growth, excess = np.full(len(line.shots), np.nan), np.zeros(len(line.shots), dtype=bool)
    every = [rows for rows in branches(line, used) if len(rows) >= FEWEST_SHARED]
    for side in (-1, 1):
        curves = [rows for rows in every if line.along[rows[0]] * side > 0][::side]
        found: list[list[tuple[float, float]]] = [[] for _ in curves]
        for far in range(len(curves)):
            for near in range(far + 1, min(far + 1 + NEIGHBOURS, len(curves))):
                if (measured := _growth(line, curves[far], curves[near], side)) is not None:
                    found[far].append(measured)
                    found[near].append(measured)
        for rows, own in zip(curves, found):
            if own:
                shot = line.shot_of[rows[0]]
                growth[shot] = np.fmax(growth[shot], min(own)[0])
                excess[shot] |= len(own) > 1 and all(grown > allowed + 2 * error for grown, allowed in own)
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

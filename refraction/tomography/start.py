"""The velocities that an inversion starts from."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from .mesh import Mesh

# The trial values of v0/k, as shares of the longest offset.
DOUBLING_DEPTHS = np.geomspace(0.003, 3, 40)
MOST_FITTED = 2000


def gradient_start(mesh: Mesh, distance: Floats, time: Floats) -> Floats:
    """Slowness at the nodes for the v = v0 + k z whose times, (2/k) asinh(k x/(2 v0)), fit the picks best.

    Below the deepest ray the velocity grows no further.
    """
    stride = len(time) // MOST_FITTED + 1
    distance, time = distance[::stride], time[::stride]
    doubling = DOUBLING_DEPTHS[:, None] * distance.max()
    shapes = 2 * doubling * np.arcsinh(distance / (2 * doubling))
    slowness = np.median(time / shapes, axis=1)
    best = np.abs(slowness[:, None] * shapes - time).sum(axis=1).argmin()
    scale = doubling[best, 0]
    deepest = np.hypot(scale, distance.max() / 2) - scale
    return np.tile(slowness[best] / (1 + np.minimum(mesh.depth, deepest) / scale), mesh.shape[0])

"""The slownesses that an inversion starts from."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.optimize import nnls

from ..core.arrays import Floats, robust_sd
from ..rays.stretches import Stretch
from .mesh import Mesh

# The mean curve may bend at these shares of the longest offset.
BENDS = np.geomspace(0.01, 1, 10)
MOST_FITTED, ROBUST_ROUNDS, SAMPLES = 2000, 3, 120
FASTEST = 7000.0
# Velocity gains this share more from the top of the mesh to its bottom, so that rays are not all caught on one row.
LEAST_GROWTH = 0.1
# The interfaces of a layered start are blurred over this many rows.
BLUR_ROWS = 0.5


def gradient_start(mesh: Mesh, distance: Floats, time: Floats) -> Floats:
    """Velocity that grows with depth, from the mean travel-time curve by Herglotz and Wiechert's integral.

    The curve is a sum of smooth bends, each of which only ever flattens it.
    """
    stride = len(time) // MOST_FITTED + 1
    distance, time = distance[::stride], time[::stride]
    bends = np.maximum(BENDS * distance.max(), 2 * distance.min())
    shapes, weight = np.column_stack([distance, bends * np.tanh(distance[:, None] / bends)]), np.ones(len(time))
    for _ in range(ROBUST_ROUNDS):
        sizes = nnls(shapes * weight[:, None], time * weight, maxiter=100 * len(BENDS))[0]
        late = time - shapes @ sizes
        weight = 1 / np.hypot(1, late / (2 * robust_sd(late) + 1e-9))
    x = distance.max() * np.linspace(0, 1, SAMPLES) ** 2
    slowness = np.maximum(sizes[0] + np.cosh(x[:, None] / bends) ** -2 @ sizes[1:], 1 / FASTEST)
    depth = np.arccosh(np.maximum(slowness / slowness[:, None], 1)) @ np.gradient(x) / np.pi
    velocity = np.interp(mesh.depth, depth, 1 / slowness) * (1 + LEAST_GROWTH * mesh.depth / mesh.depth[-1])
    return np.tile(1 / velocity, mesh.shape[0])


def layered_start(mesh: Mesh, stretches: list[Stretch]) -> Floats:
    """The fitted layers, each stretch of a long line fading into the next."""
    centres = [np.median(stretch.model.x) for stretch in stretches]
    slowness = np.zeros(mesh.shape)
    for index, stretch in enumerate(stretches):
        share = np.interp(mesh.chainage, centres, np.arange(len(centres)) == index)
        own = share > 0
        model = stretch.model.at(mesh.chainage[own]).below(mesh.surface[own])
        slowness[own] += share[own, None] / model.velocity_at(mesh.chainage[own, None], mesh.elevation[own])
    return gaussian_filter1d(np.maximum(slowness, 1 / FASTEST), BLUR_ROWS, axis=1).ravel()

"""Closed forms for level layers under level ground.

Velocities (m/s) run from the top down, and there is one thickness (m) fewer. Every result has a value per layer,
the direct wave's included. A layer that is not faster than all above it sends no head wave, and gets NaN.
Layers lie along the last axis, so all but `first_arrival_ranges` also take many grounds at once.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.physics import vertical_slowness


def delay_matrix(velocities: Any) -> Floats:
    """The one-way delay of layer k's head wave (row) per metre of each layer above it (column), in s/m."""
    speeds = np.asarray(velocities, dtype=float)
    layers = np.arange(speeds.shape[-1])
    return np.where(layers[:-1] < layers[:, None], vertical_slowness(speeds[..., None, :-1], speeds[..., None]), 0.0)


def intercept_times(velocities: Any, thicknesses: Any) -> Floats:
    """tau(k) = 2 sum h(j) sqrt(1/v(j)² - 1/v(k)²) over the layers j above k, in seconds."""
    return 2 * (delay_matrix(velocities) * np.asarray(thicknesses, dtype=float)[..., None, :]).sum(axis=-1)


def thicknesses_from_intercepts(velocities: Any, intercepts: Any) -> Floats:
    """The inverse of `intercept_times`, for velocities that grow with depth. The first intercept is not used."""
    delays, one_way = delay_matrix(velocities), np.asarray(intercepts, dtype=float) / 2
    thicknesses = np.zeros(one_way[..., 1:].shape)
    for layer in range(1, one_way.shape[-1]):
        above = (delays[..., layer, :] * thicknesses).sum(axis=-1)
        thicknesses[..., layer - 1] = (one_way[..., layer] - above) / delays[..., layer, layer - 1]
    return thicknesses


def critical_distances(velocities: Any, thicknesses: Any) -> Floats:
    """The least offset at which each head wave exists, 2 sum h(j) tan theta(j, k)."""
    speeds, delays = np.asarray(velocities, dtype=float), delay_matrix(velocities)
    tangents = np.divide(1, delays * speeds[..., None], out=np.zeros_like(delays), where=delays != 0)
    return 2 * (tangents * np.asarray(thicknesses, dtype=float)[..., None, :]).sum(axis=-1)


def crossover_distances(velocities: Any, intercepts: Any) -> Floats:
    """The offset at which each branch overtakes the one just above it; 0 for the direct wave."""
    gain = -np.diff(1 / np.asarray(velocities, dtype=float))
    return np.insert(np.diff(intercepts) / np.where(gain > 0, gain, np.nan), 0, 0.0, axis=-1)


def first_arrival_ranges(velocities: Any, thicknesses: Any) -> Floats:
    """The offsets between which each layer arrives first, shape (layers, 2); NaN for one that never does."""
    slowness, intercepts = 1 / np.asarray(velocities, dtype=float), intercept_times(velocities, thicknesses)
    seen = np.flatnonzero(np.isfinite(intercepts))
    ranges = np.full((len(slowness), 2), np.nan)
    for layer in seen:
        upper, lower = seen[seen < layer], seen[seen > layer]
        start = np.max((intercepts[layer] - intercepts[upper]) / (slowness[upper] - slowness[layer]), initial=0.0)
        end = np.min((intercepts[lower] - intercepts[layer]) / (slowness[layer] - slowness[lower]), initial=np.inf)
        if start < end:
            ranges[layer] = start, end
    return ranges


def greatest_hidden_layer(velocities: Any, thicknesses: Any, refractor: int, hidden: Any) -> Floats:
    """The thicknesses of the ground with the thickest layer of velocity `hidden` that first arrivals do not show.

    The new layer lies on refractor number `refractor`, so it is layer `refractor + 1` of the result. Its velocity must
    lie between those of its neighbours. Its branch then passes through their crossover.
    """
    speeds, intercepts = np.asarray(velocities, dtype=float), intercept_times(velocities, thicknesses)
    crossover = crossover_distances(speeds, intercepts)[..., refractor]
    own = intercepts[..., refractor] - crossover * (1 / hidden - 1 / speeds[..., refractor])
    return thicknesses_from_intercepts(
        np.insert(speeds, refractor, hidden, axis=-1), np.insert(intercepts, refractor, own, axis=-1)
    )

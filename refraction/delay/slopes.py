"""Slopes of noisy values along a line."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats


def local_slope(x: Floats, values: Floats, reach: Floats | float) -> Floats:
    """The least-squares slope within `reach` of each ascending x, and over its two neighbours at least.

    NaN values are left out; where fewer than two places remain, the slope is 0.
    """
    index, known = np.arange(len(x)), np.isfinite(values)
    start = np.minimum(np.searchsorted(x, x - reach), np.maximum(index - 1, 0))
    end = np.maximum(np.searchsorted(x, x + reach, side="right"), np.minimum(index + 2, len(x)))
    u, v = x - x.mean(), np.where(known, values, 0)
    running = np.cumsum(np.array([np.ones(len(x)), u, v, u * u, u * v]) * known, axis=1)
    running = np.pad(running, ((0, 0), (1, 0)))
    count, sum_u, sum_v, sum_uu, sum_uv = running[:, end] - running[:, start]
    spread = count * sum_uu - sum_u**2
    wide_enough = spread > 1e-4 * count**2
    return np.where(wide_enough, (count * sum_uv - sum_u * sum_v) / np.where(wide_enough, spread, 1), 0.0)

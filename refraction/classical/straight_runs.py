"""Straight lines through times: one of them, or the best division of a curve into several."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Floats, Ints


@dataclass(frozen=True)
class Straight:
    """t = intercept + slowness x. `relief` is the scatter about it that the errors of the picks do not explain."""

    slowness: float
    slowness_sd: float
    intercept: float
    intercept_sd: float
    rms: float
    relief: float


def fit_straight(x: Floats, time: Floats, error: Floats, slowness: float | None = None) -> Straight:
    """Weighted least squares through two or more places, or through one if the slowness is known."""
    weight = 1 / error**2
    middle, mean = np.average(x, weights=weight), np.average(time, weights=weight)
    slope_variance = 0.0
    if slowness is None:
        slope_variance = 1 / (weight @ (x - middle) ** 2)
        slowness = float(slope_variance * (weight @ ((x - middle) * (time - mean))))
    residual = time - mean - slowness * (x - middle)
    widening = _widening(residual / error, 1 + (slope_variance > 0))
    rms = float(np.sqrt(np.mean(residual**2)))
    return Straight(
        slowness,
        float(np.sqrt(slope_variance * widening)),
        float(mean - slowness * middle),
        float(np.sqrt((1 / weight.sum() + slope_variance * middle**2) * widening)),
        rms,
        float(np.sqrt(max(rms**2 - len(x) / weight.sum(), 0))),
    )


def fit_through_origin(x: Floats, time: Floats, error: Floats) -> Straight:
    variance = 1 / np.sum((x / error) ** 2)
    slowness = float(variance * np.sum(x * time / error**2))
    residual = time - slowness * x
    slowness_sd = float(np.sqrt(variance * _widening(residual / error, 1)))
    return Straight(slowness, slowness_sd, 0.0, 0.0, float(np.sqrt(np.mean(residual**2))), 0.0)


def run_costs(x: Floats, time: Floats, error: Floats, fewest: int) -> Floats:
    """Chi-square of the straight line through points i to j - 1, at [i, j]; infinite for fewer than `fewest`."""
    x, time, weight = x - x.mean(), time - time.mean(), 1 / error**2
    sums = np.pad(np.cumsum(weight * np.array([x**0, x, time, x * x, x * time, time**2]), axis=1), ((0, 0), (1, 0)))
    total, sx, st, sxx, sxt, stt = sums[:, None, :] - sums[:, :, None]
    ends = np.arange(len(x) + 1)
    enough = ends - ends[:, None] >= fewest
    total = np.where(enough, total, 1.0)
    spread = sxx - sx**2 / total
    enough &= spread > 1e-9 * total * np.ptp(x) ** 2
    cost = stt - st**2 / total - (sxt - sx * st / total) ** 2 / np.where(enough, spread, 1.0)
    return np.where(enough, np.maximum(cost, 0), np.inf)


def best_divisions(first: Floats, costs: Floats, most: int) -> list[tuple[float, Ints]]:
    """For 1 to `most` runs, the least cost (infinite if there is no such division) and the end of each run.

    `first[j]` is the cost of a first run up to point j - 1.
    """
    best = first
    choices: list[Ints] = []
    found: list[tuple[float, Ints]] = []
    while len(found) < most:
        ends = [len(first) - 1]
        for choice in reversed(choices):
            ends.insert(0, int(choice[ends[0]]))
        found.append((float(best[-1]), np.array(ends)))
        totals = best[:, None] + costs
        choices.append(totals.argmin(axis=0))
        best = totals.min(axis=0)
    return found


def straight_stretches(x: Floats, time: Floats, error: Floats, fewest: int, price: float) -> list[Ints]:
    """The division of ascending places into straight runs, each of which must gain `price` in chi-square."""
    x, time, weight = x - x.mean(), time - np.polyval(np.polyfit(x, time, 1), x), 1 / error**2
    sums = np.pad(np.cumsum(weight * np.array([x**0, x, time, x * x, x * time, time**2]), axis=1), ((0, 0), (1, 0)))
    best, start = np.r_[0, np.full(len(x), np.inf)], np.zeros(len(x) + 1, dtype=int)
    for end in range(fewest, len(x) + 1):
        total, sx, st, sxx, sxt, stt = sums[:, end, None] - sums[:, : end - fewest + 1]
        cost = best[: len(total)] + stt - st**2 / total - (sxt - sx * st / total) ** 2 / (sxx - sx**2 / total)
        start[end], best[end] = cost.argmin(), cost.min() + price
    ends = [len(x)]
    while start[ends[0]]:
        ends.insert(0, int(start[ends[0]]))
    return np.split(np.arange(len(x)), ends[:-1])


def tempered(chi_square: Any, count: Any) -> Any:
    """Misfit beyond the errors counts by its logarithm, as if the errors were widened to match it."""
    count = np.maximum(count, 1)
    return np.minimum(chi_square, count) + count * np.log(np.maximum(chi_square / count, 1))


def _widening(normalised: Floats, unknowns: int) -> float:
    """The factor on variances for a misfit beyond the errors, and for residuals that run together."""
    count, squares = len(normalised), float(normalised @ normalised)
    if count <= unknowns or squares <= count - unknowns:
        return 1.0
    likeness = float(np.clip(normalised[1:] @ normalised[:-1] / squares, 0, 1 - 2 / (count + 1)))
    return squares / (count - unknowns) * (1 + likeness) / (1 - likeness)

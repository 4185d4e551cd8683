"""Level layers that explain a cloud of picks: the start of every layered fit."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats, groups, robust_sd

MOST_BINS = 36
# A start keeps each layer this much faster than the one above, so that each has a branch to grow from.
LEAST_START_CONTRAST = 1.15
MOST_START_CONTRAST = 12.0


class MeanCurve:
    """The median time at each distance, and the best way to cut that curve into straight branches."""

    def __init__(self, distance: Floats, time: Floats) -> None:
        # Bins are narrow near the shot, where the branches of thin layers lie.
        bins = groups(np.rint(MOST_BINS * (distance / distance.max()) ** 0.6).astype(int))
        self.distance = np.array([np.median(distance[rows]) for rows in bins])
        self.time = np.array([np.median(time[rows]) for rows in bins])
        scatter = np.array([robust_sd(time[rows] - middle) for rows, middle in zip(bins, self.time)])
        expected = np.median(scatter / self.time) * self.time + 0.01 * np.median(time)
        self._weight = np.sqrt([len(rows) for rows in bins]) / expected**2
        self._fit_all_stretches()

    @property
    def most_layers(self) -> int:
        """The direct wave needs one bin, and each head wave two."""
        return (len(self.distance) + 1) // 2

    @property
    def slows_with_distance(self) -> bool:
        """Whether the far half of the curve is clearly steeper than the near half."""
        half = len(self.distance) // 2
        return half >= 2 and bool(self._slope[half, -1] > LEAST_START_CONTRAST * self._slope[0, half])

    def branches(self, layers: int) -> tuple[Floats, Floats]:
        """The slowness and the intercept of each branch, even where a later one is slower."""
        cost, cuts = self._cost[0], []
        for _ in range(layers - 1):
            totals = cost[:, None] + self._cost
            totals[0] = np.inf
            cuts.append(totals.argmin(axis=0))
            cost = totals.min(axis=0)
        ends = [len(self.distance)]
        for best in reversed(cuts):
            ends.insert(0, int(best[ends[0]]))
        starts, stops = [0, *ends[:-1]], ends
        return self._slope[starts, stops], self._intercept[starts, stops]

    def level_model(self, layers: int, known: list[float | None]) -> tuple[Floats, Floats]:
        """Slownesses that fall with depth and intercepts that grow, keeping the known velocities."""
        found, intercept = self.branches(layers)
        slowness = found.copy()
        for layer in range(layers):
            velocity = known[layer]
            if velocity is not None:
                slowness[layer] = 1 / velocity
            elif layer:
                bounds = slowness[layer - 1] / np.array([MOST_START_CONTRAST, LEAST_START_CONTRAST])
                slowness[layer] = np.clip(slowness[layer], *bounds)
        # A branch whose slope was changed turns about the middle of the curve.
        intercept = intercept + (found - slowness) * np.median(self.distance)
        intercept[0] = 0
        return slowness, np.maximum.accumulate(np.maximum(intercept, 0.02 * self.time[-1] * np.arange(layers)))

    def _fit_all_stretches(self) -> None:
        """A line through bins i up to j for every i and j; those from the first bin pass through the origin."""
        x, t = self.distance, self.time
        sums = np.pad(np.cumsum(self._weight * np.array([x**0, x, t, x * x, x * t, t * t]), axis=1), ((0, 0), (1, 0)))
        w, wx, wt, wxx, wxt, wtt = sums[:, None, :] - sums[:, :, None]
        with np.errstate(divide="ignore", invalid="ignore"):
            self._slope = (w * wxt - wx * wt) / (w * wxx - wx**2)
            self._intercept = (wt - self._slope * wx) / w
            self._slope[0], self._intercept[0] = wxt[0] / wxx[0], 0
            cost = wtt - self._slope * wxt - self._intercept * wt
        start, stop = np.indices(cost.shape)
        self._cost = np.where(stop - start >= np.where(start == 0, 1, 2), cost, np.inf)
        # No head wave has a negative intercept; such a branch serves only if there is no other.
        self._cost += np.where(self._intercept < 0, wtt[0, -1], 0)

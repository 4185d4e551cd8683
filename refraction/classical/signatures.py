"""What a step, a contact, a slow zone and smooth relief each do to a refractor's two curves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats

NODES = 121
# Signatures are worked out this many depths to either side of a shape, and are steady beyond.
MARGIN_DEPTHS = 2.5
# The shot stands this many depths away.
SHOT_DEPTHS = 6.0
THINNEST_COVER = 0.15


@dataclass(frozen=True, eq=False)
class Signature:
    """The delays of the forward and the reverse wave at distances `x` from a feature, in seconds."""

    x: Floats
    forward: Floats
    reverse: Floats

    def at(self, x: Floats, is_forward: Floats, places: Floats) -> Floats:
        """The delay of each pick (row) for the feature at each of some places (column)."""
        away = x[:, None] - places
        return np.where(
            is_forward[:, None], np.interp(away, self.x, self.forward), np.interp(away, self.x, self.reverse)
        )


@dataclass(frozen=True)
class Setting:
    """Uniform cover on a level refractor, before the feature is put in."""

    v_above: float
    v_below: float
    depth: float

    @property
    def per_metre(self) -> float:
        return float(np.sqrt(self.v_above**-2 - self.v_below**-2))

    @property
    def offset(self) -> float:
        return self.depth / (self.v_below * self.per_metre)

    def step(self, throw: float) -> Signature:
        """A vertical face, which drops by `throw` towards greater x. The depth is that of its middle."""
        side = np.linspace(0, MARGIN_DEPTHS * (self.depth + abs(throw)) + 2 * self.offset, NODES // 2)
        face = np.linspace(-0.5, 0.5, 9)
        shape = np.r_[np.full(len(side), -0.5), face[1:-1], np.full(len(side), 0.5)]
        upper = max(self.depth - abs(throw) / 2, THINNEST_COVER * self.depth)
        return self._traced(
            np.r_[-side[::-1], 1e-3 * face[1:-1], side] + 1e-3 * shape, upper + abs(throw) / 2 + throw * shape
        )

    def ramp(self, throw: float, width: float) -> Signature:
        x = self._nodes(width)
        depth = self.depth + throw / 2 * np.sin(np.pi * np.clip(x / width, -0.5, 0.5))
        return self._traced(x, np.maximum(depth, THINNEST_COVER * self.depth))

    def hollow(self, sag: float, width: float) -> Signature:
        """A swell if `sag` is negative."""
        x = self._nodes(width)
        depth = self.depth + sag * (np.cos(np.pi * np.clip(x / width, -0.5, 0.5)) ** 2 - 0.5)
        return self._traced(x, np.maximum(depth, THINNEST_COVER * self.depth))

    def slow_zone(self, width: float) -> Signature:
        """A stretch in which the refractor's slowness is doubled, to first order."""
        x = np.unique(
            [-width / 2 - self.offset, -width / 2 + self.offset, width / 2 - self.offset, width / 2 + self.offset]
        )
        crossed = np.clip(np.array([x - self.offset, -x - self.offset]) + width / 2, 0, width)
        return Signature(x, *(crossed / self.v_below))

    def contact(self, reach: float, width: float = 0.0) -> Signature:
        """The refractor's slowness grows by as much as its mean, over `width`, to first order."""
        x = np.linspace(-reach, reach, 8 * NODES + 1)

        def gained(beyond: Floats) -> Floats:
            within = np.clip(beyond + width / 2, 0, width)
            return (np.maximum(beyond - width / 2, 0) + within**2 / (2 * width or 1)) / self.v_below

        # A slower refractor also shortens the delay of the cover.
        forward, reverse = x - self.offset, x + self.offset
        cover = self.offset / self.v_below
        return Signature(x, gained(forward) - cover * (forward > 0), -gained(reverse) - cover * (reverse > 0))

    def _nodes(self, width: float) -> Floats:
        return np.linspace(-1, 1, NODES) * (width / 2 + MARGIN_DEPTHS * self.depth + 2 * self.offset)

    def _traced(self, x: Floats, depth: Floats) -> Signature:
        """The nodes `x` are symmetric about 0. Those near the ends only serve the rays that come up farther in."""
        inner = x[np.abs(x) <= x[-1] - 2 * self.offset]
        return Signature(inner, self._delays(x, depth, inner), self._delays(x, depth[::-1], inner)[::-1])

    def _delays(self, x: Floats, depth: Floats, geophones: Floats) -> Floats:
        way = _taut_lengths(np.r_[x[0] - SHOT_DEPTHS * self.depth, x].tolist(), np.r_[depth[0], depth].tolist())[1:]
        times = (way - way[0] + x[0]) / self.v_below + np.hypot(geophones[:, None] - x, depth) / self.v_above
        return times.min(axis=1) - geophones / self.v_below


def _taut_lengths(x: list[float], depth: list[float]) -> Floats:
    """The shortest way from the first node to each that stays below the refractor: a string pulled tight under it."""
    lengths, hull = [0.0], [0]
    for node in range(1, len(x)):
        while len(hull) > 1:
            a, b = hull[-2:]
            if (depth[b] - depth[a]) * (x[node] - x[a]) > (depth[node] - depth[a]) * (x[b] - x[a]):
                break
            hull.pop()
        last = hull[-1]
        lengths.append(lengths[last] + ((x[node] - x[last]) ** 2 + (depth[node] - depth[last]) ** 2) ** 0.5)
        hull.append(node)
    return np.array(lengths)

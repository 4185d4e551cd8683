"""Laws of velocity that grows with depth: their travel times, their depths, and their fit to one shot's curve."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Union

import numpy as np

from ..core.arrays import Bools, Floats
from .gathers import concave_slownesses, concave_times
from .straight_runs import run_costs, tempered
from .tables import LINEAR, POWER

FEWEST_IN_COVER, FEWEST_IN_REFRACTOR = 3, 4
# The shapes that are tried: k/v0 times the greatest distance, and 1/n.
SHAPES = {LINEAR: np.geomspace(1e-3, 1e4, 120), POWER: np.linspace(1e-3, 0.8, 120)}
REFINEMENTS, FINER_SHAPES = 2, 21
# A flat end of a curve would mean an endless velocity, so it stops here, in m/s.
FASTEST = 9000.0
# Depths at which a law is summed, as shares of the whole. They crowd at the top, where a power law is slowest.
DEPTH_SHARES = np.linspace(0, 1, 241) ** 4


@dataclass(frozen=True)
class Linear:
    """v = v0 + k z, whose rays are arcs: t = (2/k) asinh(k x / 2 v0)."""

    v0: float
    k: float

    def time(self, x: Floats) -> Floats:
        return 2 / self.k * np.arcsinh(self.k * x / (2 * self.v0))

    def turning_depth(self, x: float) -> float:
        return float(np.hypot(self.v0 / self.k, x / 2) - self.v0 / self.k)

    def velocity(self, depth: Floats) -> Floats:
        return self.v0 + self.k * depth


@dataclass(frozen=True)
class Power:
    """v = c z^(1/n). A ray that turns at depth z emerges at x = B z, after t = n/(n - 1) x / v(z)."""

    c: float
    n: float

    def time(self, x: Floats) -> Floats:
        return self.n / (self.n - 1) * x ** (1 - 1 / self.n) * power_spread(self.n) ** (1 / self.n) / self.c

    def turning_depth(self, x: float) -> float:
        return x / power_spread(self.n)

    def velocity(self, depth: Floats) -> Floats:
        return self.c * depth ** (1 / self.n)


@dataclass(frozen=True, eq=False)
class Wiechert:
    """Any growth. The velocity V that is seen at offset X lies at (1/pi) times the integral of acosh(V/va) up to X."""

    knots: Floats
    slowness: Floats

    def time(self, x: Floats) -> Floats:
        return concave_times(self.knots, self.slowness, x)

    def turning_depth(self, x: float) -> float:
        return float(np.interp(x, self.knots, self._depths()))

    def velocity(self, depth: Floats) -> Floats:
        depths, first = np.unique(self._depths(), return_index=True)
        return 1 / np.interp(depth, depths, self.slowness[first])

    def _depths(self) -> Floats:
        ratio = np.maximum(self.slowness / self.slowness[:, None], 1)
        return np.arccosh(ratio) @ np.diff(self.knots, prepend=0) / np.pi


Law = Union[Linear, Power, Wiechert]


@dataclass(frozen=True)
class Curve:
    """A law out to the distance `reach`, and beyond it perhaps a head wave; without one, `slowness` is NaN.

    A dip adds `tilt` to that slowness in the forward direction and takes it away in the other. `own_intercept` is
    twice the delay at the shot itself, where other shots have told it apart from the delays at the geophones.
    """

    law: Law
    reach: float
    slowness: float = np.nan
    intercept: float = np.nan
    tilt: float = 0.0
    own_intercept: float | None = None

    def head_time(self, along: Floats) -> Floats:
        """`along` is the distance, negative behind the shot."""
        return self.intercept + self.slowness * np.abs(along) + self.tilt * along

    def time(self, along: Floats) -> Floats:
        return np.fmin(self.law.time(np.abs(along)), self.head_time(along))

    def profile(self, refractor: float) -> tuple[Floats, Floats]:
        """Depths and velocities down to the deepest ray, or to a refractor of that velocity if there is a head wave."""
        depth = self.law.turning_depth(self.reach) * DEPTH_SHARES
        if np.isfinite(self.slowness):
            depth = self._refractor_depth(refractor) * DEPTH_SHARES
        return depth, self.law.velocity(depth)

    def _refractor_depth(self, refractor: float) -> float:
        """Where the law's delays add up to the intercept; NaN if it reaches the refractor's velocity before that."""
        depth = self.reach * DEPTH_SHARES
        delay = np.sqrt(np.maximum(self.law.velocity((depth[1:] + depth[:-1]) / 2) ** -2 - refractor**-2, 0))
        intercepts = np.r_[0, 2 * np.cumsum(delay * np.diff(depth))]
        return float(np.interp(self.own_intercept or self.intercept, intercepts, depth, left=np.nan, right=np.nan))


def power_spread(n: float) -> float:
    """B = 2 sqrt(pi) Gamma((n + 1)/2) / Gamma(n/2)."""
    return 2 * math.sqrt(math.pi) * math.exp(math.lgamma((n + 1) / 2) - math.lgamma(n / 2))


def fit_curve(along: Floats, time: Floats, error: Floats, kind: str, cover: Bools, v0: float | None = None) -> Curve:
    """The law through the picks of the `cover`, and a head wave through any others. `v0` binds a linear law.

    Picks are in order of distance, and `along` is that distance, negative behind the shot.
    """
    picks = np.abs(along[cover]), time[cover], error[cover]
    law = _fit_law(*picks, kind, v0) if kind in SHAPES else _fit_wiechert(*picks)
    if cover.all():
        return Curve(law, picks[0][-1])
    along, time, error = along[~cover], time[~cover], error[~cover]
    both_ways = min((along > 0).sum(), (along < 0).sum()) >= FEWEST_IN_REFRACTOR
    design = np.column_stack([np.abs(along), along**0, along][: 2 + both_ways])
    return Curve(law, picks[0][-1], *np.linalg.lstsq(design / error[:, None], time / error, rcond=None)[0])


def cover_picks(along: Floats, time: Floats, error: Floats, kind: str, v0: float | None = None) -> Bools:
    """Which picks come before a head wave. The longer side of the shot is divided first, and guides the other."""
    x, cover = np.abs(along), np.ones(len(along), dtype=bool)
    long = (along > 0) == (along[-1] > 0)
    count = _best_division(x[long], time[long], error[long], kind, v0)
    if count == long.sum():
        return cover
    cover[long] = np.arange(long.sum()) < count
    law = _fit_law(x[long & cover], time[long & cover], error[long & cover], kind, v0)
    short = np.flatnonzero(~long)
    in_cover = np.r_[0, np.cumsum(((time[short] - law.time(x[short])) / error[short]) ** 2)]
    if len(short) >= 2 * FEWEST_IN_REFRACTOR and x[short[-FEWEST_IN_REFRACTOR]] > x[long][count]:
        counts, beyond = np.arange(len(short) + 1), run_costs(x[short], time[short], error[short], FEWEST_IN_REFRACTOR)
        cover[short] = counts[:-1] < (tempered(in_cover, counts) + tempered(beyond[:, -1], counts[::-1])).argmin()
    else:
        cover[short] = x[short] <= x[long][count - 1]
    return cover


def _best_division(x: Floats, time: Floats, error: Floats, kind: str, v0: float | None) -> int:
    """How many picks come before the head wave; all of them if there can be none."""
    counts, in_cover = np.arange(len(x) + 1), np.r_[0, _misfits(x, time, error, kind, SHAPES[kind], v0)[0].min(axis=0)]
    total = tempered(in_cover, counts) + tempered(run_costs(x, time, error, FEWEST_IN_REFRACTOR)[:, -1], counts[::-1])
    total[:FEWEST_IN_COVER] = np.inf
    return int(total.argmin()) if np.isfinite(total).any() else len(x)


def _misfits(
    x: Floats, time: Floats, error: Floats, kind: str, shapes: Floats, v0: float | None
) -> tuple[Floats, Floats]:
    """Both laws are a scale times a shape. The chi-square and the scale, by shape and by number of picks."""
    bend = shapes[:, None]
    unit = 2 * x[-1] / bend * np.arcsinh(bend * x / (2 * x[-1])) if kind == LINEAR else x ** (1 - bend)
    uu, ut = np.cumsum((unit / error) ** 2, axis=1), np.cumsum(unit * time / error**2, axis=1)
    scale = np.full(uu.shape, 1 / v0) if v0 and kind == LINEAR else ut / uu
    return np.cumsum((time / error) ** 2) - 2 * scale * ut + scale**2 * uu, scale


def _fit_law(x: Floats, time: Floats, error: Floats, kind: str, v0: float | None) -> Law:
    shapes = SHAPES[kind]
    for _ in range(REFINEMENTS + 1):
        misfit, scales = _misfits(x, time, error, kind, shapes, v0)
        best = int(misfit[:, -1].argmin())
        shape, scale = float(shapes[best]), float(scales[best, -1])
        shapes = np.linspace(shapes[max(best - 1, 0)], shapes[min(best + 1, len(shapes) - 1)], FINER_SHAPES)
    if kind == LINEAR:
        return Linear(1 / scale, shape / (scale * x[-1]))
    return Power(float(Power(1, 1 / shape).time(np.ones(()))) / scale, 1 / shape)


def _fit_wiechert(x: Floats, time: Floats, error: Floats) -> Law:
    knots, slowness = concave_slownesses(x, time, 1 / error)
    return Wiechert(knots, np.maximum(slowness, 1 / FASTEST))

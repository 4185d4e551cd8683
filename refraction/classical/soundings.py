"""Each shot's curve, divided into the rays that turn in the cover and the head wave below it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.errors import InsufficientDataError
from ..core.feedback import Progress, stages
from ..core.line import Line
from ..core.results import Settings
from ..delay.depths import model_depths
from ..delay.layering import fit_delays
from .gathers import gathers, is_shot_both_ways, sound_picks
from .straight_runs import tempered
from .tables import LINEAR, POWER
from .velocity_laws import FEWEST_IN_COVER, FEWEST_IN_REFRACTOR, Curve, cover_picks, fit_curve

FEWEST_PICKS = 6
# A shot shows the top of the ground if its nearest pick lies within this share of the distance to its farthest.
NEAREST_SHARE = 0.2
# A straight end is a refractor if it is this many times as fast as the last ray before it.
REFRACTOR_CONTRAST = 1.5
TRIALS, RUN_LENGTH, SEED = 24, 8, 1


@dataclass(frozen=True, eq=False)
class SharedRefractor:
    """The strongest boundary that all shots together show: the picks above it, and its intercept time per shot."""

    cover: Bools
    intercept: Floats
    velocity: float
    velocity_sd: float


@dataclass(frozen=True, eq=False)
class Sounding:
    """One shot's sound picks, nearest first, and their curve. Those of the `cover` come before any head wave."""

    shot: int
    rows: Ints
    along: Floats  # distance, negative behind the shot
    time: Floats
    error: Floats
    kind: str
    cover: Bools
    v0: float | None
    own_intercept: float | None = None

    @cached_property
    def curve(self) -> Curve:
        return self._fit(self.time)

    @cached_property
    def residual(self) -> Floats:
        return self.time - np.where(self.cover, self.curve.law.time(abs(self.along)), self.curve.head_time(self.along))

    @property
    def score(self) -> float:
        """Relief scatters the head wave far more than the cover, so each part is tempered by itself."""
        squares = (self.residual / self.error) ** 2
        return float(sum(tempered(squares[rows].sum(), rows.sum()) for rows in (self.cover, ~self.cover)))

    @cached_property
    def trials(self) -> list[Curve]:
        """Fits to other picks that the ground could have given. Runs of residuals stay whole, as relief makes them."""
        generator, count = np.random.default_rng(SEED), len(self.rows)
        signs = generator.choice([-1, 1], (TRIALS, count))[:, np.arange(count) // RUN_LENGTH]
        noise = np.sqrt(0.5) * self.error * generator.standard_normal((TRIALS, count))
        times = np.abs(self.time + (signs - 1) * self.residual + noise)
        return [self._fit(time) for time in times]

    @property
    def last_velocity(self) -> float:
        law = self.curve.law
        return float(law.velocity(np.array(law.turning_depth(self.curve.reach))))

    def is_over_refractor(self, contrast: float) -> bool:
        return bool(0 < self.curve.slowness * self.last_velocity < 1 / contrast)

    def _fit(self, time: Floats) -> Curve:
        curve = fit_curve(self.along, time, self.error, self.kind, self.cover, self.v0)
        return replace(curve, own_intercept=self.own_intercept)


def shared_refractor(line: Line, settings: Settings, progress: Progress) -> SharedRefractor | None:
    """Relief bends one shot's head wave as a gradient would. Delay times from many shots are not deceived."""
    if settings.layers == 1 or not is_shot_both_ways(line):
        return None
    try:
        model = fit_delays(line, Settings(error=settings.error), progress)
    except InsufficientDataError:
        return None
    below = 1 + int(np.diff(np.log(np.median(model.velocity, axis=1))).argmax())
    depths, delay = model_depths(model), np.interp(line.shots.chainage, line.geophones.chainage, model.delay[below])
    velocity, velocity_sd = np.median([depths.velocity[below], depths.velocity_sd[below]], axis=1)
    return SharedRefractor(model.layer <= below, 2 * delay, velocity, velocity_sd)


def sound_curves(line: Line, error: Floats, progress: Progress) -> Iterator[Ints]:
    for rows, _ in stages(gathers(line, by_side=False), progress):
        x = line.distance[rows]
        if x[0] <= NEAREST_SHARE * x[-1]:
            sound = rows[sound_picks(x, line.time[rows], error[rows])]
            if len(np.unique(line.distance[sound].round(2))) >= FEWEST_PICKS:
                yield sound


def fit_soundings(
    line: Line, curves: list[Ints], error: Floats, kind: str, settings: Settings, shared: SharedRefractor | None
) -> list[Sounding]:
    """With a refractor below those shots that show one, if most do or if it was asked for."""
    v0 = settings.velocity(1) if kind == LINEAR else None

    def sounding(rows: Ints, over_refractor: bool) -> Sounding:
        shot = int(line.shot_of[rows[0]])
        picks = np.copysign(line.distance[rows], line.along[rows]), line.time[rows], error[rows]
        if not over_refractor:
            return Sounding(shot, rows, *picks, kind, rows >= 0, v0)
        if shared and FEWEST_IN_COVER <= shared.cover[rows].sum() <= len(rows) - FEWEST_IN_REFRACTOR:
            # A buried shot and its geophones stand, on average, at half its depth.
            own = None if line.shots.burial[shot] else float(shared.intercept[shot])
            return Sounding(shot, rows, *picks, kind, shared.cover[rows], v0, own)
        return Sounding(shot, rows, *picks, kind, cover_picks(*picks, POWER if kind == POWER else LINEAR, v0), v0)

    asked = settings.layers == 2 or settings.velocity(2) is not None
    covered = [sounding(rows, settings.layers != 1) for rows in curves]
    if not asked and 2 * sum(one.is_over_refractor(REFRACTOR_CONTRAST) for one in covered) <= len(covered):
        return [sounding(rows, False) for rows in curves]
    return [one if one.is_over_refractor(1) else sounding(one.rows, False) for one in covered]

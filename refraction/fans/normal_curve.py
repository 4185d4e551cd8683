"""Which rays are broadside, and the time that normal ground gives at each offset."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats, factorize, robust_sd
from ..core.errors import InsufficientDataError
from ..core.language import tr
from ..core.survey import Survey

# The rays of one shot into one line are a fan if their directions scatter by more than this.
FAN_SCATTER = np.radians(4.0)
FEWEST_RAYS, FEWEST_IN_PROFILE = 5, 6
# Offsets fix a velocity if they span this share of the longest.
LEAST_SPAN = 0.25
PAIRS, MOST_SAMPLED, SEED = 300, 2000, 0
INLIER_SDS = 2.5
# With no in-line picks, this share of the rays at least is taken to cross normal ground.
NORMAL_SHARE = 0.3
# No pick is better than this share of a typical time.
LEAST_RELATIVE_ERROR = 0.002
BINS = 24


@dataclass(frozen=True)
class NormalCurve:
    """t = intercept + slowness x, from `least_offset` on. `scatter` is that of normal picks about it."""

    intercept: float
    slowness: float
    least_offset: float
    scatter: float
    from_profile: bool

    def time(self, offset: Floats) -> Floats:
        return self.intercept + self.slowness * offset


def broadside(survey: Survey) -> Bools:
    """Directions are doubled, so that both sides of a split spread count as one. Long rays weigh the most."""
    gather = factorize(zip(survey.line, survey.shot_line, survey.shot))[0]
    east, north = (survey.geophone_xyz - survey.shot_xyz)[:, :2].T
    doubled = np.hypot(np.bincount(gather, east**2 - north**2), np.bincount(gather, 2 * east * north))
    alike = doubled / np.maximum(np.bincount(gather, east**2 + north**2), 1e-12)
    return (alike < np.cos(2 * FAN_SCATTER))[gather]


def normal_curve(
    offset: Floats, time: Floats, is_fan: Bools, velocity: float | None, least_offset: float | None
) -> NormalCurve:
    """The straight branch that most rays at the fans' offsets follow: of in-line picks, if there are enough."""
    beyond = offset >= (least_offset or 0)
    far = beyond & (offset >= (least_offset or min(np.median(offset[is_fan]), offset.max() / 2)))
    profile = far & ~is_fan
    from_profile = bool(profile.sum() >= FEWEST_IN_PROFILE and (velocity or _spans(offset[profile])))
    rows = profile if from_profile else far
    if rows.sum() < FEWEST_RAYS or not (velocity or _spans(offset[rows])):
        raise InsufficientDataError(
            tr("The offsets are too alike to show the normal time. Add an in-line spread, or give the velocity.")
        )
    intercept, slowness, scatter = _commonest_line(offset[rows], time[rows], velocity, from_profile)
    if slowness <= 0:
        raise InsufficientDataError(tr("The times do not grow with offset. Check the picks and positions."))
    judged = beyond & (~is_fan if from_profile else True)
    early = (intercept + slowness * offset - time)[judged] / scatter
    least = least_offset or _branch_start(offset[judged], early, offset[rows].min())
    return NormalCurve(intercept, slowness, least, scatter, from_profile)


def _spans(offset: Floats) -> bool:
    return bool(np.ptp(offset) >= LEAST_SPAN * offset.max())


def _commonest_line(x: Floats, time: Floats, velocity: float | None, is_profile: bool) -> tuple[float, float, float]:
    """The line that lies closest to a share of the picks, then least squares on those near it."""
    generator = np.random.default_rng(SEED)
    one, other = generator.integers(len(x), size=(2, PAIRS))
    apart = np.where(np.abs(x[one] - x[other]) > 0.1 * np.ptp(x), x[one] - x[other], np.nan)
    slopes = np.full(PAIRS, 1 / velocity) if velocity else np.nan_to_num((time[one] - time[other]) / apart)
    sample = generator.permutation(len(x))[:MOST_SAMPLED]
    misfit = time[sample] - time[one, None] - slopes[:, None] * (x[sample] - x[one, None])
    best = np.quantile(np.abs(misfit), 0.5 if is_profile else NORMAL_SHARE, axis=1).argmin()
    slowness, intercept = slopes[best], time[one[best]] - slopes[best] * x[one[best]]
    floor = LEAST_RELATIVE_ERROR * float(np.median(time))
    # A body moves neighbouring rays of a fan alike, so their differences show the scatter without it.
    ceiling = np.inf if is_profile else max(robust_sd(np.diff(time - slowness * x, 2)) / np.sqrt(6), floor)
    scatter = float(np.clip(robust_sd(misfit[best]), floor, ceiling))
    for _ in range(3):
        near = np.abs(time - intercept - slowness * x) <= INLIER_SDS * scatter
        if not velocity and np.ptp(x[near]) > 0:
            slowness = np.polyfit(x[near], time[near], 1)[0]
        intercept = np.mean((time - slowness * x)[near])
        scatter = float(np.clip(robust_sd((time - intercept - slowness * x)[near]), floor, ceiling))
    return float(intercept), float(slowness), scatter


def _branch_start(offset: Floats, early: Floats, fitted_from: float) -> float:
    """Nearer than the crossover, slower layers arrive first, and so come earlier than the branch."""
    edges = np.linspace(0, fitted_from, BINS + 1)
    for start, end in zip(edges[-2::-1], edges[:0:-1]):
        inside = (offset >= start) & (offset < end)
        if inside.any() and np.median(early[inside]) > 1 + 2 / np.sqrt(inside.sum()):
            return float(end)
    return float(min(offset.min(), fitted_from))

"""Finding the first arrival's pulse on all traces at once, as the best path through the evidence for an onset."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import maximum_filter1d, median_filter

from ..core.arrays import Floats, Ints
from .gather import SLOWEST_GROUND, Gather

FASTEST_GROUND = 8000.0  # m/s
# In periods. The smoothing all but removes the air wave, whose pitch is several times the ground's.
SMOOTHING = 0.06
PULSE, QUIET, LONG_QUIET, FOLLOWING = 0.35, 0.5, 3.0, 1.0
BRIEF_PULSE = 0.12
# What is weaker than this share of the following period is a forerunner: crosstalk, or what is left of the air wave.
# A head wave can be as weak as a hundredth of the direct wave behind it.
FORERUNNER = 0.004
# Evidence lost per period by which a step between neighbours is implausible, or a time differs from the expected one.
STEP_COST, SURPRISE_COST = 15.0, 3.0
LATE_COST, CLEAR_EVIDENCE = 1.0, 1.5
SURPRISE_FREE, SURPRISE_MOST = 0.15, 1.0


def onset_evidence(gather: Gather, polarity: Floats | None = None) -> Floats:
    """Per trace and time: the logarithm of the swing that follows over the unrest that went before.

    With each trace's `polarity`, only a swing in that direction counts.
    """
    traces = gather.smoothed(SMOOTHING)
    pulse, quiet = gather.steps(PULSE), gather.steps(QUIET)
    level = _mean_before(traces, gather.steps(QUIET / 2))
    if polarity is None:
        swing = np.sqrt(
            np.maximum(_mean_after(traces**2, pulse) - 2 * level * _mean_after(traces, pulse) + level**2, 0)
        )
    else:
        swing = np.maximum(polarity[:, None] * (_mean_after(traces, pulse) - level), 0)
        # Beside the shot the ground has not yet absorbed the high frequencies, so the first swing is brief.
        brief = polarity[:, None] * (_mean_after(traces, gather.steps(BRIEF_PULSE)) - level)
        swing = np.maximum(swing, brief * ~_far(gather)[:, None])
    restless = (traces - level) ** 2
    unrest = (_mean_before(restless, quiet) + _mean_before(restless, gather.steps(LONG_QUIET))) / 2
    # The first few samples say too little about the noise, and would pass for silence.
    known = np.minimum(np.arange(len(gather.times)) / (2 * quiet), 1)
    early = np.median(restless[:, : 4 * quiet], axis=1, keepdims=True)
    unrest += (1 - known) * np.where(gather.distance[:, None] > 0, early, 0) * _far(gather)[:, None]
    floor = FORERUNNER**2 * _mean_after(restless, gather.steps(FOLLOWING)) + 1e-12
    evidence = 0.5 * np.log1p(swing**2 / (unrest + floor))
    possible = _possible(gather)
    earlier = np.maximum.accumulate(np.where(possible, evidence, 0), axis=1)
    evidence[:, quiet:] -= LATE_COST * np.maximum(earlier[:, :-quiet] - CLEAR_EVIDENCE, 0)
    return np.where(possible, evidence, -1.0)


def track(gather: Gather, evidence: Floats, expected: Floats | None = None) -> Floats:
    """A time per trace; NaN on dead ones. `expected` holds what other shots suggest, NaN where nothing."""
    if expected is not None:
        surprise = np.abs(gather.times - expected[:, None]) / gather.period
        evidence = evidence - SURPRISE_COST * np.nan_to_num(np.clip(surprise - SURPRISE_FREE, 0, SURPRISE_MOST))
    times = np.full(len(evidence), np.nan)
    for cable in gather.cables:
        rough = median_filter(gather.times[evidence[cable].argmax(axis=1)], 5, mode="nearest")
        for _ in range(2):
            least, most = _plausible_steps(gather.distance[cable], rough, gather)
            rough = gather.times[_best_path(evidence[cable], least, most, STEP_COST * gather.step / gather.period)]
        times[cable] = rough
    return times


def _far(gather: Gather) -> Floats:
    """Whether a trace stays quiet for a while after the shot."""
    strong = np.abs(gather.samples) > 0.2
    return gather.times[strong.argmax(axis=1)] > gather.times[0] + 2 * QUIET * gather.period


def _possible(gather: Gather) -> Floats:
    slack = 0.25 * gather.period
    distance = gather.distance[:, None]
    return (gather.times >= distance / FASTEST_GROUND - slack) & (gather.times <= distance / SLOWEST_GROUND + 4 * slack)


def _plausible_steps(distance: Floats, times: Floats, gather: Gather) -> tuple[Ints, Ints]:
    """From trace to trace, time grows with distance, but no faster than it has on average since the shot."""
    farther = np.where(distance[1:] > distance[:-1], np.arange(1, len(distance)), np.arange(len(distance) - 1))
    slowness = np.clip(times[farther] / np.maximum(distance[farther], 1e-9), 0, 1 / SLOWEST_GROUND)
    steepest = np.rint(np.diff(distance) * slowness / gather.step).astype(np.int64)
    steepest = np.clip(steepest, 1 - len(gather.times), len(gather.times) - 1)
    return np.minimum(steepest, 0), np.maximum(steepest, 0)


def _best_path(evidence: Floats, least: Ints, most: Ints, cost: float) -> Ints:
    """The column in each row that gathers most evidence, at `cost` per column by which a step leaves its bounds."""
    columns = np.arange(evidence.shape[1])
    totals = [evidence[0]]
    for row, low, high in zip(evidence[1:], least.tolist(), most.tolist()):
        size = high - low + 1
        reach = maximum_filter1d(totals[-1], size, mode="nearest", origin=high - size // 2)
        rising = np.maximum.accumulate(reach + cost * columns) - cost * columns
        falling = np.maximum.accumulate((reach - cost * columns)[::-1])[::-1] + cost * columns
        totals.append(row + np.maximum(rising, falling))
    path = [int(totals[-1].argmax())]
    for total, low, high in zip(totals[-2::-1], least[::-1], most[::-1]):
        steps = path[-1] - columns
        path.append(int((total - cost * np.maximum(np.maximum(low - steps, steps - high), 0)).argmax()))
    return np.array(path[::-1])


def _mean_before(values: Floats, count: int) -> Floats:
    """The mean of up to `count` samples that end with each one."""
    sums = np.cumsum(values, axis=1)
    sums[:, count:] -= sums[:, :-count].copy()
    return sums / np.minimum(np.arange(1, values.shape[1] + 1), count)


def _mean_after(values: Floats, count: int) -> Floats:
    return _mean_before(values[:, ::-1], count)[:, ::-1]

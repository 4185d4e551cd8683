"""From the tracked pulse to its onset, with the help of neighbouring traces."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..core.arrays import Floats
from .gather import Gather

# In periods about the tracked time.
BEFORE, AFTER = 1.25, 1.0
MATCH_FROM, MATCH_TO, MOST_LAG = -0.25, 0.5, 0.2
LATEST_PEAK, LEVEL_LENGTH, LEVEL_GAP = 0.5, 0.2, 0.025
LEAST_PEAK = 0.25
SMOOTHING = 0.025
NEIGHBOURS = 3
# The onset is where the pulse reaches a share of its first peak: this many times the record's noise, within bounds.
# One share for a whole record keeps weak far traces from being picked later than near ones.
NOISE_MULTIPLE, ONSET_SHARES = 3.0, (0.07, 0.25)
COMPARABLE = 1.2
# Beyond the first of these clarities a trace gains no more weight in a stack; at the second it needs none but its own.
TRUSTED_CLARITY, OWN_CLARITY = 10.0, 30.0
LEAST_ERROR = 0.02


@dataclass(frozen=True, eq=False)
class Onsets:
    """Per trace; the time is NaN on dead ones."""

    time: Floats
    error: Floats
    clarity: Floats  # the first pulse's height over the noise before it
    likeness: Floats  # its correlation with the neighbours' pulses; NaN if it has no neighbours


def neighbour_likeness(gather: Gather, tracked: Floats) -> Floats:
    """Per trace: its correlation with its neighbours, near -1 if it is reversed; NaN where too few are comparable.

    A reversed trace draws the path half a cycle late, so each is judged at the time that its neighbours suggest.
    """
    weights, suggested = _neighbour_weights(gather), tracked.copy()
    for cable in (own for own in gather.cables if len(own) > 4):
        times = tracked[cable]
        ahead, behind = 2 * times[1] - times[2], 2 * times[-2] - times[-3]
        suggested[cable] = np.r_[ahead, (times[:-2] + times[2:]) / 2, behind]
    traces, span = gather.smoothed(2 * SMOOTHING), slice(gather.steps(BEFORE + MATCH_FROM), None)
    own, others = (_unit(_windows(gather, traces, times)[:, span]) for times in (suggested, tracked))
    return np.where(weights @ np.ones(len(tracked)) > COMPARABLE, _likeness(own, weights @ others), np.nan)


def measure_onsets(gather: Gather, tracked: Floats, polarity: Floats) -> Onsets:
    """Align each trace with a stack of its neighbours, and read the onset on the stack where the trace is noisy."""
    traces = gather.smoothed(SMOOTHING) * polarity[:, None]
    weights = _neighbour_weights(gather)
    span = slice(gather.steps(BEFORE + MATCH_FROM), gather.steps(BEFORE + MATCH_TO))
    aligned = tracked
    for step in range(3):
        pulses = _scaled(_windows(gather, traces, aligned), span)
        trust = 1 / (_noise(gather, pulses) ** 2 + TRUSTED_CLARITY**-2)
        others = weights @ (trust[:, None] * pulses)
        stacks = others + trust[:, None] * pulses
        aligned = aligned + (_lags(gather, pulses, stacks, span) if step < 2 else 0)
    _, height, _ = _onset(gather, pulses, ONSET_SHARES[1])
    clarity = height / _noise(gather, pulses)
    share = np.clip(NOISE_MULTIPLE / np.median(clarity[gather.live]), *ONSET_SHARES)
    (own, _, rise), (shared, _, _) = _onset(gather, pulses, share), _onset(gather, stacks, share)
    has_neighbours = weights @ np.ones(len(tracked)) > 0.3
    own_share = np.where(has_neighbours, clarity**2 / (clarity**2 + OWN_CLARITY**2), 1)
    time = aligned + own_share * own + (1 - own_share) * shared
    # The true onset lies earlier than that share of the peak, by more the slower the pulse rises.
    noise_error = rise * np.hypot(1 / np.maximum(clarity, 0.5), share / 2)
    error = np.sqrt(noise_error**2 + ((own - shared) / 2) ** 2 + (LEAST_ERROR * gather.period) ** 2)
    return Onsets(time, error, clarity, np.where(has_neighbours, _likeness(pulses[:, span], others[:, span]), np.nan))


def _windows(gather: Gather, traces: Floats, times: Floats) -> Floats:
    """Each trace about its time, measured from its level just before."""
    lags = gather.step * np.arange(-gather.steps(BEFORE), gather.steps(AFTER) + 1)
    rows = np.array([np.interp(time + lags, gather.times, trace) for time, trace in zip(np.nan_to_num(times), traces)])
    level = slice(gather.steps(BEFORE - LEVEL_GAP - LEVEL_LENGTH), gather.steps(BEFORE - LEVEL_GAP) + 1)
    return rows - rows[:, level].mean(axis=1, keepdims=True)


def _scaled(pulses: Floats, span: slice) -> Floats:
    return pulses / (np.abs(pulses[:, span]).max(axis=1, keepdims=True) + 1e-12)


def _noise(gather: Gather, pulses: Floats) -> Floats:
    return pulses[:, : gather.steps(BEFORE - 0.15)].std(axis=1) + 1e-6


def _neighbour_weights(gather: Gather) -> sparse.csr_matrix:
    """Pulses are alike between neighbours, except near the shot, where they change quickly with distance."""
    count = len(gather.live)
    weights = sparse.csr_matrix((count, count))
    for apart in range(1, NEIGHBOURS + 1):
        one = np.concatenate([np.arange(0), *(cable[apart:] for cable in gather.cables)])
        other = np.concatenate([np.arange(0), *(cable[:-apart] for cable in gather.cables)])
        ratio = np.log((gather.distance[one] + 1e-6) / (gather.distance[other] + 1e-6))
        values = (1 - apart / (NEIGHBOURS + 2)) * np.exp(-((ratio / 0.5) ** 2))
        weights += sparse.csr_matrix((values, (one, other)), shape=weights.shape)
    return weights + weights.T


def _unit(pulses: Floats) -> Floats:
    centred = pulses - pulses.mean(axis=-1, keepdims=True)
    return centred / (np.linalg.norm(centred, axis=-1, keepdims=True) + 1e-12)


def _likeness(pulses: Floats, pilots: Floats) -> Floats:
    return (_unit(pulses) * _unit(pilots)).sum(axis=-1)


def _lags(gather: Gather, pulses: Floats, pilots: Floats, span: slice) -> Floats:
    """How much later each pulse is than its pilot."""
    lags = np.arange(-gather.steps(MOST_LAG), gather.steps(MOST_LAG) + 1)
    places = np.clip(np.arange(span.start, span.stop) + lags[:, None], 0, pulses.shape[1] - 1)
    return gather.step * lags[_likeness(pulses[:, places], pilots[:, None, span]).argmax(axis=1)]


def _onset(gather: Gather, pulses: Floats, share: float) -> tuple[Floats, Floats, Floats]:
    """The lag at which each pulse last rises through a share of its first peak; that peak's height and rise time."""
    rows, columns, zero = np.arange(len(pulses)), np.arange(pulses.shape[1]), gather.steps(BEFORE)
    early = pulses[:, zero : zero + gather.steps(LATEST_PEAK) + 1]
    so_far = np.maximum.accumulate(early, axis=1)
    # The first swing ends where a peak of some size has fallen back to half.
    ended = np.maximum.accumulate((early < so_far / 2) & (so_far > LEAST_PEAK * so_far[:, -1:]), axis=1)
    peak = zero + np.where(ended, -np.inf, early).argmax(axis=1)
    height = np.maximum(pulses[rows, peak], 1e-12)
    below = (pulses <= share * height[:, None]) & (columns < peak[:, None])
    last = (below * columns).argmax(axis=1)
    lower, upper = pulses[rows, last], pulses[rows, last + 1]
    onset = last + np.clip((share * height - lower) / np.maximum(upper - lower, 1e-12), 0, 1)
    return gather.step * (onset - zero), height, gather.step * (peak - onset)

"""From the tracked pulse to its onset, with the help of neighbouring traces."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ..core.arrays import Floats
from .gather import Gather

# In periods about the tracked time.
BEFORE, AFTER = 1.25, 1.0
MATCH_FROM, MATCH_TO, MOST_LAG = -0.25, 0.5, 0.2
SMOOTHING = 0.03
NEIGHBOURS = 3
ONSET_SHARE = 0.2
REVERSED_LIKENESS = -0.6
TRUSTED = 10.0


@dataclass(frozen=True, eq=False)
class Onsets:
    """Per trace; NaN on dead ones."""

    time: Floats
    error: Floats
    clarity: Floats  # the first pulse's height over the noise before it
    likeness: Floats  # its correlation with the neighbours' pulses
    rise: Floats  # from the onset to the first peak


def first_motion(gather: Gather, tracked: Floats) -> Floats:
    """Per trace, the first swing after the tracked time: from -1 to 1, and near 0 if it is unclear."""
    pulses = _windows(gather, gather.smoothed(2 * SMOOTHING), tracked)
    zero = gather.steps(BEFORE)
    early = pulses[:, zero : zero + gather.steps(0.5)]
    first = (np.abs(early) >= 0.3 * np.abs(early).max(axis=1, keepdims=True)).argmax(axis=1)
    return np.sign(early[np.arange(len(early)), first]) * gather.live


def reversed_traces(gather: Gather, tracked: Floats) -> Floats:
    """Per trace: whether it is the mirror image of its neighbours."""
    span = slice(gather.steps(BEFORE + MATCH_FROM), None)
    pulses = _unit(_windows(gather, gather.smoothed(2 * SMOOTHING), tracked)[:, span])
    return _likeness(pulses, _neighbour_weights(gather, tracked) @ pulses) < REVERSED_LIKENESS


def measure_onsets(gather: Gather, tracked: Floats, polarity: Floats) -> Onsets:
    traces = gather.smoothed(SMOOTHING) * polarity[:, None]
    weights = _neighbour_weights(gather, tracked)
    span = slice(gather.steps(BEFORE + MATCH_FROM), gather.steps(BEFORE + MATCH_TO))
    aligned = tracked
    for _ in range(2):
        pulses = _scaled(_windows(gather, traces, aligned), span)
        trust = 1 / (_noise(gather, pulses) ** 2 + TRUSTED**-2)
        pilots = (weights * trust) @ pulses + trust[:, None] * pulses
        aligned = aligned + _lags(gather, pulses, pilots, span)
    pulses = _scaled(_windows(gather, traces, aligned), span)
    others = (weights * trust) @ pulses
    own, height, rise = _onset(gather, pulses)
    shared = _onset(gather, others + trust[:, None] * pulses)[0]
    clarity = height / _noise(gather, pulses)
    own_share = clarity**2 / (clarity**2 + OWN**2)
    own_share = np.where(weights.sum(axis=1) > 0.3, own_share, 1)
    time = aligned + own_share * own + (1 - own_share) * shared
    error = np.sqrt((rise / np.maximum(clarity, 0.5)) ** 2 + ((own - shared) / 2) ** 2 + (0.02 * gather.period) ** 2)
    return Onsets(time, error, clarity, _likeness(pulses[:, span], others[:, span]), rise)

OWN = 30.0


def _windows(gather: Gather, traces: Floats, times: Floats) -> Floats:
    """Each trace about its time, measured from its level just before."""
    lags = gather.step * np.arange(-gather.steps(BEFORE), gather.steps(AFTER) + 1)
    windows = np.array([np.interp(time + lags, gather.times, trace) for time, trace in zip(np.nan_to_num(times), traces)])
    return windows - windows[:, gather.steps(BEFORE - 0.4) : gather.steps(BEFORE - 0.1) + 1].mean(axis=1, keepdims=True)


def _scaled(pulses: Floats, span: slice) -> Floats:
    return pulses / (np.abs(pulses[:, span]).max(axis=1, keepdims=True) + 1e-12)


def _noise(gather: Gather, pulses: Floats) -> Floats:
    return pulses[:, : gather.steps(BEFORE - 0.15)].std(axis=1) + 1e-6


def _neighbour_weights(gather: Gather, tracked: Floats) -> Floats:
    """Pulses are alike between neighbours, except near the shot, where they change quickly with distance."""
    weights = np.zeros((len(tracked), len(tracked)))
    for cable in gather.cables:
        for apart in range(1, NEIGHBOURS + 1):
            one, other = cable[apart:], cable[:-apart]
            ratio = np.log((gather.distance[one] + 1e-6) / (gather.distance[other] + 1e-6))
            weights[one, other] = weights[other, one] = (1 - apart / (NEIGHBOURS + 2)) * np.exp(-((ratio / 0.5) ** 2))
    return weights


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


def _onset(gather: Gather, pulses: Floats) -> tuple[Floats, Floats, Floats]:
    """The lag of the onset, and the height and rise time of the first peak.

    The line through two points of the flank is carried down to the level before the pulse.
    """
    rows, columns, zero = np.arange(len(pulses)), np.arange(pulses.shape[1]), gather.steps(BEFORE)
    peak = zero + pulses[:, zero : zero + gather.steps(PEAK) + 1].argmax(axis=1)
    height = np.maximum(pulses[rows, peak], 1e-12)

    def crossing(share: float) -> Floats:
        below = (pulses <= share * height[:, None]) & (columns < peak[:, None])
        last = (below * columns).argmax(axis=1)
        lower, upper = pulses[rows, last], pulses[rows, last + 1]
        return last + np.clip((share * height - lower) / np.maximum(upper - lower, 1e-12), 0, 1)

    low, high = crossing(ONSET_SHARE), crossing(HIGH)
    onset = low - EXT * (high - low) * ONSET_SHARE / (HIGH - ONSET_SHARE)
    return gather.step * (onset - zero), height, gather.step * (peak - onset)

HIGH=0.6
EXT=1.0
PEAK=0.5

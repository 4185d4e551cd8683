"""A record made ready for picking: cut to the times that matter, and sampled to suit its first arrivals."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from ..core.arrays import Bools, Floats, Ints
from .record import Record

# Every window of the picker is a share of the arrivals' period, so it works alike at any scale.
STEPS_PER_PERIOD = 40
MOST_STEPS = 4000
PERIODS_BEFORE_SHOT = 3
SLOWEST_GROUND = 80.0  # m/s
# A step between neighbouring channels of this many usual steps starts another cable.
CABLE_BREAK = 4.0
LEAST_SAMPLES_PER_PERIOD = 4


@dataclass(frozen=True, eq=False)
class Gather:
    """Traces in channel order, each without its mean and scaled to a peak of 1."""

    samples: Floats
    times: Floats
    period: float
    distance: Floats  # from the source
    live: Bools
    cables: list[Ints]  # runs of live traces that are neighbours on the ground

    @property
    def step(self) -> float:
        return float(self.times[1] - self.times[0])

    def steps(self, periods: float) -> int:
        return max(round(periods * self.period / self.step), 1)

    def smoothed(self, periods: float) -> Floats:
        """The traces under a Gaussian filter, which does not ring ahead of an arrival as sharper ones do."""
        return gaussian_filter1d(self.samples, periods * self.period / self.step, axis=1, mode="nearest")


def prepare(record: Record, period: float) -> Gather:
    distance = np.linalg.norm(record.receivers - (record.source - [0, 0, record.burial]), axis=1)
    times, samples = _early_part(record, period, float(distance.max()))
    step = max(period / STEPS_PER_PERIOD, (times[-1] - times[0]) / MOST_STEPS)
    if step > 1.5 * record.interval:
        samples = uniform_filter1d(samples, 2 * round(step / record.interval / 2) + 1, axis=1, mode="nearest")
    grid = times[0] + step * np.arange(max(int((times[-1] - times[0]) / step), 1) + 1)
    samples = np.array([np.interp(grid, times, trace) for trace in samples])
    live = np.ptp(samples, axis=1) > 1e-6 * np.abs(samples).max(axis=1)
    samples -= np.median(samples, axis=1, keepdims=True)
    samples /= np.where(live, np.abs(samples).max(axis=1), np.inf)[:, None]
    return Gather(samples, grid, period, distance, live, _cables(record, live))


def record_period(record: Record) -> float:
    """The period at the middle of the spectrum after the shot. Ground roll makes it longer than the first arrival's."""
    return _middle_period(
        record.samples[:, min(int(np.searchsorted(record.times, 0)), len(record.times) - 2) :], record
    )


def arrival_period(record: Record, arrivals: Floats, rough: float) -> float:
    """The period of what follows the arrivals, of which `rough` is a first idea."""
    known = np.flatnonzero(np.isfinite(arrivals))
    if not len(known):
        return rough
    lags = np.arange(-round(0.25 * rough / record.interval), round(rough / record.interval) + 1)
    places = np.rint((arrivals[known] - record.start) / record.interval).astype(np.int64)[:, None] + lags
    windows = record.samples[known[:, None], np.clip(places, 0, record.samples.shape[1] - 1)].astype(float)
    windows = (windows - windows.mean(axis=1, keepdims=True)) * np.hanning(len(lags))
    return _middle_period(np.pad(windows, ((0, 0), (0, 3 * len(lags)))), record)


def _middle_period(samples: Floats, record: Record) -> float:
    power = np.cumsum(np.abs(np.fft.rfft(samples.astype(float), axis=1)[:, 1:]) ** 2, axis=1)
    power = power[power[:, -1] > 0]
    cycles = np.median(1 + (power < power[:, -1:] / 2).sum(axis=1)) if len(power) else samples.shape[1]
    return max(float(samples.shape[1] / cycles), LEAST_SAMPLES_PER_PERIOD) * record.interval


def _early_part(record: Record, period: float, farthest: float) -> tuple[Floats, Floats]:
    """A first arrival comes before the strongest one, and sooner than through the slowest ground."""
    times = record.times
    first = min(int(np.searchsorted(times, -PERIODS_BEFORE_SHOT * period)), len(times) - 2)
    samples = record.samples[:, first:]
    strongest = times[first + np.abs(samples - samples.mean(axis=1, keepdims=True, dtype=float)).argmax(axis=1)]
    latest = min(float(np.quantile(strongest, 0.95)), farthest / SLOWEST_GROUND)
    last = max(int(np.searchsorted(times, max(latest, 0) + 4 * period)), first + 2)
    return times[first:last], record.samples[:, first:last].astype(float)


def _cables(record: Record, live: Bools) -> list[Ints]:
    order = np.argsort(record.channel)
    steps = np.linalg.norm(np.diff(record.receivers[order], axis=0), axis=1)
    breaks = np.flatnonzero(steps > CABLE_BREAK * np.median(steps)) + 1 if len(steps) else np.arange(0)
    return [cable[live[cable]] for cable in np.split(order, breaks) if live[cable].any()]

"""What the record readers share: size limits, their errors, and putting traces on one time axis."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...refraction.core.arrays import Floats, Ints
from ...refraction.core.errors import InputError
from ...refraction.core.language import tr

MOST_BYTES = 1_000_000_000
MOST_SAMPLES = 50_000_000  # in one record
MOST_RUN_SAMPLES = 250_000_000  # in all the records that are picked together
MOST_TRACES = 16_384  # in one record
SHORTEST_INTERVAL, LONGEST_INTERVAL = 1e-7, 1.0
LONGEST_DELAY = 1000.0


def cut_off(name: str, trace: int) -> InputError:
    message = tr("{file} is cut off or damaged at trace {trace}. Copy it from the instrument again.")
    return InputError(message.format(file=name, trace=trace))


def check_size(name: str, traces: int, length: int) -> None:
    if traces > MOST_TRACES or traces * length > MOST_SAMPLES:
        message = tr("{file} has a record of more than {traces:,} traces or {samples:,} samples. Split or shorten it.")
        raise InputError(message.format(file=name, traces=MOST_TRACES, samples=MOST_SAMPLES))


def on_one_axis(name: str, traces: Sequence[Floats], intervals: Floats, starts: Floats) -> tuple[Floats, float, float]:
    """Samples, interval and start of traces that may differ in length and delay. Gaps and non-numbers become 0."""
    interval = float(intervals[0])
    if not SHORTEST_INTERVAL <= interval <= LONGEST_INTERVAL or (intervals != interval).any():
        message = tr("{file} has no sample interval, or more than one. Export it again with a single interval.")
        raise InputError(message.format(file=name))
    wild = ~(np.abs(starts) <= LONGEST_DELAY)
    if wild.any():
        raise cut_off(name, int(np.argmax(wild)) + 1)
    leads = np.rint((starts - starts.min()) / interval).astype(np.int64).tolist()
    length = max(lead + len(trace) for lead, trace in zip(leads, traces))
    check_size(name, len(traces), length)
    if length < 2:
        raise cut_off(name, 1)
    samples = np.zeros((len(traces), length), dtype=np.float32)
    with np.errstate(over="ignore", invalid="ignore"):
        for row, lead, trace in zip(samples, leads, traces):
            row[lead : lead + len(trace)] = trace
        samples[~np.isfinite(samples)] = 0
    return samples, interval, float(starts.min())


def channel_numbers(stated: Floats) -> Ints:
    """The headers' channel numbers if they tell the traces apart, else the order in the file."""
    if ((stated >= 1) & (stated < 2**31)).all() and len(np.unique(stated.astype(np.int64))) == len(stated):
        return stated.astype(np.int64)
    return np.arange(1, len(stated) + 1)

"""A shot record, and the survey that is picked from records."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints, Names
from ..core.rows import real, text
from ..core.survey import Survey


@dataclass(frozen=True, eq=False)
class Record:
    """The traces of one shot, on one time axis.

    Positions are the headers' x, y and elevation, in metres unless `in_degrees`; NaN where a header has none.
    """

    name: str
    samples: Floats  # (traces, samples)
    interval: float
    start: float  # the time of the first sample after the shot; negative if recording began before it
    channel: Ints  # from 1, and distinct
    source: Floats  # (3,)
    receivers: Floats  # (traces, 3)
    burial: float = 0.0
    unit: float = 1.0  # metres per unit in which the headers gave the positions
    in_degrees: bool = False
    instrument: str = ""

    def __len__(self) -> int:
        return len(self.samples)

    @property
    def times(self) -> Floats:
        return self.start + self.interval * np.arange(self.samples.shape[1])


@dataclass(frozen=True, eq=False)
class RecordedSurvey(Survey):
    """A survey that knows its records. Other algorithms carry the two further fields along as they do a user's."""

    file: Names = text("file", "The record file, for the panel")
    start: Floats = real("start_ms", "Time of the record's first sample after the shot")

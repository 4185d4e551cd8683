"""What every reader of picks gives."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...refraction.core.arrays import Bools, Floats, Ints
from ...refraction.core.feedback import Note
from ...refraction.core.language import tr
from ...refraction.core.survey import Survey
from ..tables.stations import Lengths

RELATIVE = -1.0


@dataclass(frozen=True, eq=False)
class PickFile:
    """Picks in the units of their file, with each one's row there.

    Along a profile, x is the distance and y is 0. Positions and elevations that the file does not give are NaN, and
    names that it does not give are empty. `time_unit` and `error_unit` are what the file or its format states, in
    seconds; an `error_unit` of RELATIVE means a fraction of the time.
    """

    name: str
    form: str
    picks: Survey
    rows: Ints
    time_unit: float | None = None
    error_unit: float | None = None
    lengths: Lengths = field(default_factory=Lengths)
    notes: tuple[Note, ...] = ()
    may_be_names: bool = False  # nothing says that the numbers taken as distances are not station numbers

    @property
    def is_profile(self) -> bool:
        return not np.nan_to_num(self.picks.geometry[..., 1]).any()

    def take(self, kept: Bools) -> PickFile:
        return self if kept.all() else replace(self, picks=self.picks.take(kept), rows=self.rows[kept])

    def but(self, *notes: Note, **columns: Any) -> PickFile:
        """With more notes, and some columns of the picks replaced."""
        return replace(self, picks=self.picks.but(**columns), notes=(*self.notes, *notes))


def on_profile(distance: Floats, elevation: Any = np.nan) -> Floats:
    return np.column_stack(np.broadcast_arrays(distance, 0.0, elevation))


def between(shots: Floats, geophones: Floats, **columns: Any) -> Survey:
    return Survey.of(np.stack([shots, geophones], axis=1), **columns)


def own_layers(numbers: Floats) -> Ints:
    """A file's layers are the user's, unless all are 1, which programs write when nobody has assigned any."""
    layers = np.where((numbers >= 1) & (numbers < 100), numbers, 0).astype(np.int64)
    return layers if (layers > 1).any() else np.zeros_like(layers)


def untimed_notes(file: str, timed: Bools) -> list[Note]:
    message = tr("{file}: {count} rows have no time and were skipped.")
    return [] if timed.all() else [Note(message.format(file=file, count=(~timed).sum()))]

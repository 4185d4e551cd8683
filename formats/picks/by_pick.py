"""Formats with a row of numbers per pick, and no headings."""

from __future__ import annotations

import numpy as np

from ..tables.decoding import Text
from ..tables.sheet import Sheet
from .pick_file import PickFile, between, on_profile

PYREFRA = "PyRefra"


def is_reflex_tom(head: Sheet) -> bool:
    return _all_numbers(head, 8) and bool((head.numbers(1) % 1 == 0).all()) and _varies_more(head, 0, 2)


def read_reflex_tom(words: Sheet, text: Text) -> PickFile:
    """Time in ms, a code, the shot's x y z, the geophone's x y z."""
    time, _, *coordinates = (words.required(column) for column in range(8))
    survey = between(np.column_stack(coordinates[:3]), np.column_stack(coordinates[3:]), time=time)
    return PickFile(text.name, "ReflexW TOM", survey, words.rows, 1e-3)


def is_reflex_pck(head: Sheet) -> bool:
    return _all_numbers(head, 7) and _varies_more(head, 1, 2)


def read_reflex_pck(words: Sheet, text: Text) -> PickFile:
    """Of seven columns, the second is the time in ms, the third the shot's x and the sixth the geophone's."""
    _, time, shot, _, _, geophone, _ = (words.required(column) for column in range(7))
    return PickFile(
        text.name, "ReflexW PCK", between(on_profile(shot), on_profile(geophone), time=time), words.rows, 1e-3
    )


def is_pyrefra(head: Sheet) -> bool:
    if not _all_numbers(head, 5):
        return False
    shot, geophone, time, earliest, latest = (head.numbers(column) for column in range(5))
    return bool((np.r_[shot, geophone] % 1 == 0).all() and np.mean((earliest <= time) & (time <= latest)) > 0.8)


def read_pyrefra(words: Sheet, text: Text) -> PickFile:
    """Shot, geophone, time, and the earliest and latest plausible time, in seconds. Half their span is the error."""
    time, earliest, latest = (words.required(column) for column in (2, 3, 4))
    nowhere = np.full((len(words), 3), np.nan)
    survey = between(
        nowhere, nowhere, shot=words.names(0), geophone=words.names(1), time=time, error=(latest - earliest) / 2
    )
    return PickFile(text.name, PYREFRA, survey, words.rows, 1.0, 1.0)


def _varies_more(head: Sheet, time: int, shot: int) -> bool:
    """Tells the layout from another of as many columns, such as the shot's x y z first and the time last."""
    return len(np.unique(head.codes[:, time])) > 1.5 * len(np.unique(head.codes[:, shot])) and bool(
        np.nanmedian(head.numbers(time)) > 0
    )


def _all_numbers(head: Sheet, width: int) -> bool:
    """One damaged row must not turn the file into another format."""
    whole = (head.filled == width) & (head.numeric.sum(axis=1) == width)
    return bool(len(head) and whole[0] and whole.mean() > 0.8)

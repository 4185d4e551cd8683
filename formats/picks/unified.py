"""The unified data format of pyGIMLi (.sgt): a counted list of positions, then a counted list of picks."""

from __future__ import annotations

import re

import numpy as np

from ...refraction.core.arrays import Floats, object_array
from ...refraction.core.feedback import Note, warning
from ...refraction.core.language import tr
from ...refraction.core.survey import MOST_PICKS
from ..tables import limits
from ..tables.decoding import Text
from ..tables.headings import TIME_UNITS
from ..tables.sheet import Sheet
from .pick_file import PickFile, between, on_profile, own_layers

# Comments after the counts, by which our own files leave nothing to guess.
ON_MAP, ERRORS_IN_SECONDS = "easting, northing, elevation", "err in seconds"

_AXES = (["x", "y"], ["x", "z"], ["x", "y", "z"])
_SYNONYMS = {"a": "s", "m": "g", "c1": "s", "p1": "g", "time": "t", "error": "err"}
# A third column of zeros follows a profile if the second changes no faster than ground can.
STEEPEST_GROUND = 1.5
LARGEST_ELEVATION = 9000.0


def is_unified(head: Sheet) -> bool:
    return len(head) > 2 and _is_count(head, 0) and bool(head.take([1]).numeric[0, :2].all()) and head.filled[1] <= 4


def read_unified(words: Sheet, text: Text) -> PickFile:
    positions, end = _counted(words, 0)
    data, end = _counted(words, end)
    columns = _column_names(text, words.rows[len(positions) + 1], data.rows[0], {"s", "g", "t"}) or [
        "s",
        "g",
        "t",
        "err",
    ]
    place = {name.partition("/")[0]: index for index, name in reversed(list(enumerate(columns)))}
    first_count, second_count = (text.lines[words.rows[index] - 1] for index in (0, len(positions) + 1))
    axes = _column_names(text, words.rows[0], positions.rows[0], {"x"})
    xyz, notes = _positions(positions, axes, ON_MAP in first_count)
    if end < len(words) and words.filled[end] >= 3:
        message = tr("more rows follow the {count} that are declared. Correct the count.")
        raise words.error(end, message.format(count=len(data)))
    shot, geophone = data.required(place["s"]), data.required(place["g"])
    if min(shot.min(), geophone.min()) == 0 and max(shot.max(), geophone.max()) < len(xyz):
        shot, geophone = shot + 1, geophone + 1
        notes.append(warning(tr("{file} counts its stations from 0, not 1. Check them.").format(file=text.name)))
    known = np.isin(shot, np.arange(len(xyz)) + 1) & np.isin(geophone, np.arange(len(xyz)) + 1)
    if not known.all():
        message = tr("the pick names a station that is not among the {count} listed. {total} such picks were left out.")
        notes.append(warning(data.about(known.argmin(), message.format(count=len(xyz), total=(~known).sum()))))
    data, names = data.take(known), object_array(str(number + 1) for number in range(len(xyz)))
    shot, geophone = shot[known].astype(int) - 1, geophone[known].astype(int) - 1
    extra = {name: data.optional(place[name]) if name in place else np.nan for name in ("err", "valid", "layer")}
    burial = np.nan_to_num(data.optional(place["burial"])) if "burial" in place else np.zeros(len(data))
    picks = between(
        xyz[shot] + burial[:, None] * (0, 0, 1),
        xyz[geophone],
        shot=names[shot],
        geophone=names[geophone],
        time=data.optional(place["t"]),
        burial=burial,
        error=extra["err"],
        enabled=extra["valid"] != 0,
        layer=own_layers(np.asarray(extra["layer"])),
    )
    unit = TIME_UNITS.get(columns[place["t"]].partition("/")[2], 1.0)
    return PickFile(
        text.name,
        "pyGIMLi",
        picks,
        data.rows,
        unit,
        1.0 if ERRORS_IN_SECONDS in second_count else None,
        notes=tuple(notes),
    )


def _is_count(words: Sheet, index: int) -> bool:
    row = words.take([index])
    value = row.values[row.codes[0, 0]]
    return bool(value >= 1 and value == int(value) and row.numeric.sum() == 1)


def _counted(words: Sheet, start: int) -> tuple[Sheet, int]:
    """The rows that the count at `start` declares, and where they end."""
    if start >= len(words) or not _is_count(words, start):
        message = tr("the count of picks is due here. Check that the first count matches the list of positions.")
        raise words.error(min(start, len(words) - 1), message)
    declared = words.values[words.codes[start, 0]]
    limits.require_at_most(declared, MOST_PICKS, tr("rows"), words.name)
    end = start + 1 + int(declared)
    if end > len(words):
        message = tr("{count:.0f} rows are declared, but {found} follow. The file is cut short, or the count is wrong.")
        raise words.error(start, message.format(count=declared, found=len(words) - start - 1))
    return words.take(slice(start + 1, end)), end


def _column_names(text: Text, count_row: int, first_row: int, needed: set[str]) -> list[str]:
    """The names in the last comment between a count and its rows that has those needed."""
    for line in reversed(text.lines[count_row - 1 : first_row - 1]):
        names = [_SYNONYMS.get(name, name) for name in re.findall(r"[\w/]+", line.rpartition("#")[2].lower())]
        if needed <= {name.partition("/")[0] for name in names}:
            return names
    return []


def _positions(rows: Sheet, names: list[str], on_map: bool) -> tuple[Floats, list[Note]]:
    width = min(int(np.median(rows.filled)), 3)
    axes = [name.partition("/")[0] for name in names]
    order = sorted(range(width), key=axes.__getitem__) if sorted(axes[:width]) in _AXES else list(range(width))
    x, *others = (rows.required(column) for column in order)
    if len(others) < 2:
        return on_profile(x, *others), []
    y, z = others
    if on_map or z.any() or not y.any() or not _form_profile(x, y):
        return np.column_stack([x, y, z]), []
    message = tr("{file}: the third coordinate is 0 throughout, so the second was taken as the elevation.")
    return on_profile(x, y), [Note(message.format(file=rows.name))]


def _form_profile(x: Floats, y: Floats) -> bool:
    order = np.argsort(x)
    run, rise = np.diff(x[order]), np.abs(np.diff(y[order]))
    # A profile starts near 0, and eastings seldom do.
    near_origin = np.abs(x).min() <= max(5 * np.ptp(x), 1000) and np.abs(y).max() < LARGEST_ELEVATION
    return bool(
        near_origin and (rise <= STEEPEST_GROUND * run + 0.02 * np.ptp(x)).all() and rise.sum() < 0.8 * run.sum()
    )

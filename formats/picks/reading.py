"""Reading a file of picks, whose format is known by its content."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice

import numpy as np

from ...refraction.core.feedback import Progress, unwatched
from ...refraction.core.language import tr
from ...refraction.core.survey import MOST_PICKS
from ..tables import limits
from ..tables.decoding import Text
from ..tables.headings import heading
from ..tables.sheet import Sheet
from ..tables.splitting import find_delimiter, word_rows
from ..tables.table import empty_error, table_of
from . import by_pick, by_shot
from .pick_file import PickFile, untimed_notes
from .plain import read_plain, with_columns
from .unified import is_unified, read_unified

HEAD_ROWS = 200

# Formats that carry a mark, and those known only by their layout, which headings would overrule.
_MARKED = ((by_shot.is_gremix, by_shot.read_gremix), (by_shot.is_shot_trace, by_shot.read_shot_trace))
_UNMARKED = (
    (by_shot.is_seisimager, by_shot.read_seisimager),
    (is_unified, read_unified),
    (by_shot.is_rayinvr, by_shot.read_rayinvr),
    (by_pick.is_reflex_tom, by_pick.read_reflex_tom),
    (by_pick.is_reflex_pck, by_pick.read_reflex_pck),
    (by_pick.is_pyrefra, by_pick.read_pyrefra),
)


def read_picks(text: Text, columns: str = "", progress: Progress = unwatched) -> PickFile:
    """The picks of a file. `columns`, if typed, makes it a plain table with those headings."""
    file = None if columns.strip() else _known_format(text, progress)
    if file is None:
        table = table_of(text, progress)
        file = read_plain(with_columns(table, columns) if columns.strip() else table)
    if not np.isfinite(file.picks.time).any():
        raise empty_error(text.name)
    limits.require_at_most(len(file.picks), MOST_PICKS, tr("picks"), text.name)
    return file


def _known_format(text: Text, progress: Progress) -> PickFile | None:
    delimiter = find_delimiter(text)
    head = Sheet.of(text.name, islice((row for row in word_rows(text.lines, delimiter) if row[1]), HEAD_ROWS))
    if not len(head):
        raise empty_error(text.name)
    titles = int(head.numeric[:, 0].argmax())
    reader = next((read for matches, read in _MARKED if matches(head)), None)
    if reader is not None:
        titles = 0
    else:
        reader = next((read for matches, read in _UNMARKED if matches(_trimmed(head, titles))), None)
        if reader is None or (reader is not read_unified and _has_headings(text, head.rows[titles], delimiter)):
            return None
    words = Sheet.of(text.name, word_rows(text.lines, delimiter), len(text.lines), progress)
    file = reader(words.take(slice(titles, None)), text)
    timed = np.isfinite(file.picks.time)
    return replace(file, notes=(*text.notes, *file.notes, *untimed_notes(text.name, timed))).take(timed)


def _trimmed(head: Sheet, titles: int) -> Sheet:
    rest = head.take(slice(titles, None))
    return replace(rest, codes=rest.codes[:, : rest.filled.max()])


def _has_headings(text: Text, first_row: int, delimiter: str) -> bool:
    above = (line.replace("#", " ") for line in text.lines[: first_row - 1][-3:])
    return any(sum(bool(heading(word).role) for word in words) >= 3 for _, words in word_rows(above, delimiter))

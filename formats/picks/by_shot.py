"""Formats that list each shot, followed by its picks."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...refraction.core.arrays import Bools, Ints
from ...refraction.core.feedback import Note
from ...refraction.core.language import tr
from ...refraction.core.survey import MOST_PICKS
from ...refraction.geometry.places import distinct
from ..tables import limits
from ..tables.decoding import Text
from ..tables.headings import LENGTH_UNITS
from ..tables.numerals import loose_name
from ..tables.sheet import Sheet
from ..tables.splitting import SPACES, word_rows
from ..tables.stations import Lengths
from .pick_file import PickFile, between, on_profile, own_layers

SEISIMAGER_MARK = 1996
FIELD_WIDTH = 10


def is_seisimager(head: Sheet) -> bool:
    if len(head) < 4 or head.width < 3 or not (head.filled[:3] == 3).all():
        return False
    return bool(
        head.take(slice(3)).numeric[:, :3].all() and (head.values[head.codes[:2, 0]] == (SEISIMAGER_MARK, 0)).all()
    )


def read_seisimager(words: Sheet, text: Text) -> PickFile:
    """After two rows of header, each shot: x, its number of picks, 0; then rows of x, time in ms, layer."""
    counts, starts, at = words.numbers(1), [], 2
    limits.require_at_most(counts[1], MOST_PICKS, tr("rows"), text.name)
    for _ in range(int(counts[1])):
        if at >= len(words) or not 0 <= counts[at] < len(words) - at or counts[at] % 1 or words.filled[at] < 3:
            raise _miscounted(words, at)
        starts.append(at)
        at += 1 + int(counts[at])
    if at + 1 < len(words) and (words.filled[at : at + 2] == 3).all() and (counts[at : at + 2] > 0).all():
        raise _miscounted(words, at)
    is_shot = np.isin(np.arange(len(words)), starts)
    shots, picks, shot = _blocks(words, is_shot, ~is_shot & (np.arange(len(words)) < at))
    survey = between(
        on_profile(shots.required(0))[shot],
        on_profile(picks.required(0)),
        time=picks.optional(1),
        layer=own_layers(picks.optional(2)),
    )
    return PickFile(text.name, "SeisImager", survey, picks.rows, 1e-3)


def is_gremix(head: Sheet) -> bool:
    return any("GREMIX" in word.upper() for row in range(min(len(head), 3)) for word in head.cells(row))


def read_gremix(words: Sheet, text: Text) -> PickFile:
    """Blocks of SHOT: n LOCATION: x ELEVATION: z DEPTH: d, a title, then rows of x, time in ms, elevation."""
    starts = words.rows[words.mapped(0, lambda word: word.upper().startswith("SHOT:")).astype(bool)]
    # A wide number touches its label.
    cells = ((row, re.findall(r"[-+]?[\d.]+(?:,\d+)?", text.lines[row - 1])) for row in starts.tolist())
    shots = Sheet.of(text.name, ((row, found or ["?"]) for row, found in cells))
    is_shot = np.isin(words.rows, starts)
    has_numbers = words.numeric[:, :2].any(axis=1) & (words.filled >= 2) & ~is_shot
    is_title = np.r_[False, is_shot[:-1]] & (words.numeric.sum(axis=1) < words.filled)
    _, picks, shot = _blocks(words, is_shot, has_numbers & ~is_title)
    survey = between(
        on_profile(shots.required(1), shots.optional(2))[shot],
        on_profile(picks.required(0), picks.optional(2)),
        shot=shots.names(0)[shot],
        time=picks.required(1),
        burial=np.abs(shots.optional(3))[shot],
    )
    stated = [
        LENGTH_UNITS.get(word.lower(), LENGTH_UNITS["ft"] if word.lower() == "f" else 0) for word in words.cells(0)
    ]
    unit = next(filter(None, stated[::-1]), None)
    return PickFile(text.name, "Gremix", survey, picks.rows, 1e-3, lengths=Lengths(unit))


def is_shot_trace(head: Sheet) -> bool:
    labels = head.mapped(0, _label)[np.isfinite(head.numbers(1) + head.numbers(2))]
    return "SHOT" in labels and "TRACE" in labels


def read_shot_trace(words: Sheet, text: Text) -> PickFile:
    """SHOT number x y z depth, then rows of TRACE number x y z time in ms."""
    labels = words.mapped(0, _label)
    stray = ~np.isin(labels, ("SHOT", "TRACE")) & (words.numeric.sum(axis=1) >= 4)
    if stray.any():
        raise words.error(stray.argmax(), tr("it starts with neither SHOT nor TRACE. Correct it."))
    shots, picks, shot = _blocks(words, labels == "SHOT", labels == "TRACE")
    # With a cell missing, the others would slip to the left.
    shots.required(5 if (shots.filled > 5).any() else 4)
    survey = between(
        np.column_stack([shots.required(column) for column in (2, 3, 4)])[shot],
        np.column_stack([picks.required(column) for column in (2, 3, 4)]),
        shot=shots.names(1)[shot],
        time=picks.optional(5),
        burial=np.abs(shots.optional(5))[shot],
    )
    # Trace numbers may count within each shot, and then name no geophone.
    names = picks.names(1)
    if len(distinct(names)[1]) == len(distinct(names, *survey.geophone_xyz.T)[1]):
        survey = survey.but(geophone=names)
    return PickFile(text.name, "SHOT/TRACE", survey, picks.rows, 1e-3)


def is_rayinvr(head: Sheet) -> bool:
    if len(head) < 3 or head.width != 4 or head.filled[0] != 4:
        return False
    _, side, error, phase = head.values[head.codes[0]]
    return bool(abs(side) == 1 and error == 0 and phase == 0 and head.values[head.codes[1:3, 3]].max() > 0)


def read_rayinvr(words: Sheet, text: Text) -> PickFile:
    """Rows of x in km, time, error and phase. Phase 0 starts a shot and -1 ends the file."""
    if (words.filled != 4).any() or not words.numeric[:, :4].all():
        # Wide numbers fill their fields, and touch.
        fields = (
            " ".join(re.findall(f".{{1,{FIELD_WIDTH}}}", line)) if len(line) == 4 * FIELD_WIDTH else line
            for line in text.lines
        )
        words = Sheet.of(text.name, word_rows(fields, SPACES))
    words = words.take(np.cumsum(words.numbers(3) < 0) == 0)
    phase = words.required(3)
    shots, picks, shot = _blocks(words, phase == 0, phase > 0)
    source, x, time = shots.required(0)[shot], picks.required(0), picks.required(1)
    by_time = np.argsort(time, kind="stable")
    first = np.isin(np.arange(len(time)), by_time[distinct(source[by_time], x[by_time])[1]])
    survey = between(on_profile(source), on_profile(x), time=time, error=picks.required(2))
    file = PickFile(text.name, "rayinvr", survey, picks.rows, 1.0, 1.0, Lengths(1000.0)).take(first)
    message = tr("{file}: {count} later arrivals were skipped; the earliest at each geophone was kept.")
    return replace(file, notes=() if first.all() else (Note(message.format(file=text.name, count=(~first).sum())),))


def _label(word: str) -> str:
    return loose_name(word).rstrip(".:").upper()


def _blocks(words: Sheet, is_shot: Bools, is_pick: Bools) -> tuple[Sheet, Sheet, Ints]:
    """The rows of shots, the rows of picks below them, and the shot of each pick."""
    shot = np.cumsum(is_shot) - 1
    is_pick = is_pick & (shot >= 0)
    return words.take(is_shot), words.take(is_pick), shot[is_pick]


def _miscounted(words: Sheet, at: int) -> Exception:
    message = tr("the counts of shots and picks do not match the rows. The file is cut short, or a count is wrong.")
    return words.error(min(at, len(words) - 1), message)

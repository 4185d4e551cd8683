"""Giving positions to picks that only name their stations."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...refraction.core.arrays import Floats, Ints, Names
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note, listed, warning
from ...refraction.core.language import tr
from ...refraction.geometry.places import Places
from ..tables.stations import AMBIGUOUS, UNKNOWN, look_up
from .pick_file import PickFile, on_profile


def join_stations(file: PickFile, shots: Places | None, geophones: Places | None) -> PickFile:
    """Look up the shots, the geophones or both. A pick that names an unknown station is left out, with a warning."""
    picks, missing = file.picks, np.full(len(file.picks), UNKNOWN)
    shot_lines = np.where(picks.shot_line != "", picks.shot_line, picks.line)
    shot = missing if shots is None else look_up(shots, picks.shot, shot_lines, other_lines=True)
    geophone = missing if geophones is None else look_up(geophones, picks.geophone, picks.line)
    if shots is not None and geophones is not None:
        # Where the picks name no line, the station with a name of its own tells the line of the other.
        geophone = _retried(geophones, picks.geophone, geophone, shots, shot)
        shot = _retried(shots, picks.shot, shot, geophones, geophone)
    known, notes = np.ones(len(picks), dtype=bool), []
    ends = ((shots, shot, picks.shot, shot_lines), (geophones, geophone, picks.geophone, picks.line))
    for places, rows, names, lines in ends:
        if places is not None:
            notes += _complaints(file, places, rows, names, lines)
            known &= rows >= 0
    file, shot, geophone = file.take(known), shot[known], geophone[known]
    picks, geometry = file.picks, file.picks.geometry.copy()
    on_map = all(places.on_map for places in (shots, geophones) if places is not None)
    if geophones is not None:
        own = geophones.take(geophone)
        geometry[:, 1] = _positions(own, on_map)
        picks = picks.but(geophone=own.name, line=np.where(own.line != "", own.line, picks.line))
    if shots is not None:
        own = shots.take(shot)
        geometry[:, 0] = _positions(own, on_map)
        burial = np.where(np.isnan(own.burial), picks.burial, own.burial)
        picks = picks.but(shot=own.name, shot_line=np.where(own.line != "", own.line, picks.shot_line), burial=burial)
    return replace(file, picks=picks).but(*notes, geometry=geometry)


def _retried(places: Places, names: Names, rows: Ints, others: Places, other_rows: Ints) -> Ints:
    again = (rows == AMBIGUOUS) & (other_rows >= 0)
    rows = rows.copy()
    if again.any():
        rows[again] = look_up(places, names[again], others.line[other_rows[again]])
    return rows


def _positions(places: Places, on_map: bool) -> Floats:
    positions = places.geometry if on_map else on_profile(places.distance, places.geometry[:, 2])
    lacking = np.isnan(positions[:, :2]).any(axis=1)
    if lacking.any():
        message = tr(
            "{file}, row {row}: station {name} has no position of the kind that the others have. Give all stations "
            "x and y, or all a distance."
        )
        first = lacking.argmax()
        raise InputError(message.format(file=places.source[first], row=places.row[first], name=places.name[first]))
    return positions


def _complaints(file: PickFile, places: Places, rows: Ints, names: Names, lines: Names) -> list[Note]:
    table = listed(dict.fromkeys(places.source))
    if (rows == AMBIGUOUS).any():
        first = (rows == AMBIGUOUS).argmax()
        message = tr(
            "{file}, row {row}: several lines of {table} have a station {name}. Add a line column to the picks."
        )
        raise InputError(message.format(file=file.name, row=file.rows[first], table=table, name=names[first]))
    unknown = rows == UNKNOWN
    if not unknown.any():
        return []
    message = tr(
        "{file}, row {row}: {table} has no position for the unknown station {names}. Add it, or correct the name or "
        "the line. Picks left out for this: {count}."
    )
    pairs = dict.fromkeys(zip(names[unknown], lines[unknown]))
    quoted = listed(f'"{name}" ({line})' if line else f'"{name}"' for name, line in pairs)
    text = message.format(
        file=file.name, row=file.rows[unknown.argmax()], table=table, names=quoted, count=unknown.sum()
    )
    if unknown.all():
        raise InputError(text)
    return [warning(text)]

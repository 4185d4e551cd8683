"""Plain tables of picks: a row per pick, or a column per shot."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import replace
from typing import Any

import numpy as np

from ...refraction.core.arrays import Floats, object_array
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import listed, warning
from ...refraction.core.language import tr
from ...refraction.core.rows import Kind
from ...refraction.core.survey import Survey
from ...refraction.quality.flags import NO_TIME
from ..tables.headings import PERCENT, TIME_UNITS, Heading, heading
from ..tables.numerals import number, station_name, unescaped
from ..tables.sheet import Sheet
from ..tables.stations import Lengths, coordinate_columns
from ..tables.table import Table
from .pick_file import RELATIVE, PickFile, between, on_profile, own_layers, untimed_notes

# With more unreadable times than this share, the column is not one of times.
MOST_UNREADABLE = 0.5

_GEOPHONE_NAMES = ("geophone", "station", "channel")
_CARRIED = ("first", "shift", "static", "static_for", "datum", "auto_layer", "flag", "model", "record", "channel")
_OFF = {"0", "f", "false", "n", "no", "off", "falsch", "faux", "falso", "nein", "non"}
_NUMBER = r"([-+−]?[\d.,]+(?:e[-+]?\d+)?)"
# -2.5, x = -2.5, Shot at -2.5 and S1 -2.5 m are positions; S1 and Shot 2 are names.
_SHOT_AT = re.compile(rf"(?:.*(?:[=@]|\bat\b)\s*)?{_NUMBER}\s*(?:m|ft)?|.*?{_NUMBER}\s*(?:m|ft)", re.IGNORECASE)


def read_plain(table: Table, by_name: bool = False) -> PickFile:
    """With `by_name`, the stations are listed elsewhere, and any positions here are passed over."""
    guessed = not table.has_roles
    if guessed:
        table = _by_layout(table, by_name)
    if not table.has("time"):
        table = _stacked(table, by_name)
    table, bad_times = _timed(table)
    body, time = table.body, table.need(tr("the time"), "time")
    geophones, lengths = (None, Lengths()) if by_name else _positions(table, "geophone_", "")
    shots, shot_lengths = (None, Lengths()) if by_name else _positions(table, "shot_")
    names = {
        "line": table.find("line", "geophone_line"),
        "shot_line": table.find("shot_line"),
        "shot": table.find("shot") if table.has("shot") or shots is not None else table.find("record"),
        "geophone": table.find(*(_GEOPHONE_NAMES if geophones is None else _GEOPHONE_NAMES[:2])),
    }
    if geophones is None and names["geophone"] is None and table.has("offset") and not by_name:
        shots, geophones, lengths = _from_offsets(table, shots, names["shot"])
    for what, position, name in ((tr("the shot"), shots, "shot"), (tr("the geophone"), geophones, "geophone")):
        if position is None and names[name] is None:
            raise table.lacks(what)
    burial, nowhere = table.find("shot_burial", "burial"), np.full((len(body), 3), np.nan)
    error, error_unit = _errors(table)
    picks = between(
        nowhere if shots is None else shots,
        nowhere if geophones is None else geophones,
        time=body.numbers(time),
        error=error,
        burial=np.nan if burial is None else np.abs(body.optional(burial)),
        **{attribute: body.names(column) for attribute, column in names.items() if column is not None},
        **_further_columns(table),
    )
    picks = picks.but(enabled=picks.enabled & ~bad_times, flag=np.where(bad_times, NO_TIME, picks.flag))
    lengths = replace(lengths if lengths != Lengths() else shot_lengths, burial=table.length_unit(burial))
    unit = TIME_UNITS.get(table.headings[time].unit)
    return PickFile(
        table.name,
        tr("table"),
        picks,
        body.rows,
        unit,
        error_unit,
        lengths,
        table.report(),
        guessed and shots is not None,
    )


def with_columns(table: Table, typed: str) -> Table:
    """With the headings that the user typed, in order; a dash skips a column."""
    headings = [
        heading(word.strip()) for word in re.split(r"[,;]" if re.search("[,;]", typed) else r"\s+", typed.strip())
    ]
    unknown = [item.text for item in headings if not item.role and item.text not in ("", "-")]
    if unknown or len(headings) > table.body.width:
        message = tr(
            'The columns "{columns}" do not fit {file}. Name each in order, as in: shot_x, geophone_x, -, time_ms.'
        )
        raise InputError(message.format(columns=listed(unknown) or typed, file=table.name))
    headings += [Heading("")] * (table.body.width - len(headings))
    return replace(table, headings=tuple(replace(item, rank=-1) for item in headings))


def _by_layout(table: Table, by_name: bool) -> Table:
    """Without headings: shot, geophone, time, and perhaps its error or layer."""
    body = table.body
    used = np.flatnonzero(body.codes.any(axis=0)).tolist()
    if any(item.text for item in table.headings):
        return table
    if len(used) not in (3, 4):
        raise table.lacks(tr("the time"))
    named = by_name or (body.numeric[:, used[:2]].mean(axis=0) < 0.5).any()
    roles = ["shot", "geophone", "time"] if named else ["shot_distance", "geophone_distance", "time"]
    if len(used) == 4:
        last = body.numbers(used[3])
        if not np.nanmedian(np.r_[last, 0]) <= 0.5 * np.nanmedian(np.r_[body.numbers(used[2]), 0]):
            raise table.lacks(tr("the time"))
        roles.append("layer" if np.isin(last, range(7)).all() else "error")
    return table.with_roles(dict(zip(used, roles)))


def _stacked(table: Table, by_name: bool) -> Table:
    """A table with a column per shot, as one with a row per pick."""
    body = table.body
    shots = [i for i, item in enumerate(table.headings) if item.text and not item.role and body.numeric[:, i].any()]
    if not shots or table.has("shot", "shot_x", "shot_distance"):
        raise table.lacks(tr("the time"))
    labels = [re.sub(r"\s*[(\[].*|[\s_/]+m?s$", "", table.headings[index].text[:60]) for index in shots]
    matches = [_SHOT_AT.fullmatch(unicodedata.normalize("NFKC", label)) for label in labels]
    unheaded = [i for i, item in enumerate(table.headings) if not (item.text or item.role) and body.numeric[:, i].any()]
    if unheaded and unheaded != [0]:
        raise table.lacks(tr("the shot"))
    if unheaded and not table.has(*_GEOPHONE_NAMES, "x", "distance"):
        table = table.with_roles({0: "geophone" if by_name or not all(matches) else "distance"})
    others = [index for index, item in enumerate(table.headings) if item.role]
    places = [match[1] or match[2] for match in matches if match]
    counted = labels == [str(index + 1) for index in range(len(labels))]
    along = table.has("x", "distance", "geophone_x", "geophone_distance")
    by_position = along and not by_name and not counted and all(matches)
    words = places if by_position else labels
    row, shot = (index.T.ravel() for index in np.indices((len(body), len(shots))))
    times = body.codes[:, shots].T.ravel()
    row, shot, times = row[times > 0], shot[times > 0], times[times > 0]
    codes = np.column_stack([body.codes[:, others][row], len(body.words) + shot, times])
    all_words, values = np.r_[body.words, object_array(words)], np.r_[body.values, [number(word) for word in words]]
    unit = next((table.headings[index].unit for index in shots if table.headings[index].unit in TIME_UNITS), "")
    added = Heading(tr("heading"), "shot_distance" if by_position else "shot"), Heading(listed(labels), "time", unit)
    headings = (*(table.headings[index] for index in others), *added)
    return Table(Sheet(body.name, codes, body.rows[row], all_words, values), headings, table.notes)


def _timed(table: Table) -> tuple[Table, Any]:
    """Without the rows that have no time; and which of the others have one that is no number."""
    body, column = table.body, table.need(tr("the time"), "time")
    unreadable, readable = body.unreadable(column), body.numeric[:, column]
    if unreadable.any():
        message = tr('the time "{value}" is no number. Correct it. Picks set aside for this: {count}.')
        problem = message.format(value=body.texts(column)[unreadable.argmax()][:40], count=unreadable.sum())
        if unreadable.sum() > MOST_UNREADABLE * (unreadable | readable).sum():
            raise body.error(unreadable.argmax(), problem)
        table.notes.append(warning(body.about(unreadable.argmax(), problem)))
    # A survey that was saved as a table keeps its unpicked traces, with their flag.
    flag = table.find("flag")
    kept = unreadable | readable | (False if flag is None else body.codes[:, flag] > 0)
    table.notes.extend(untimed_notes(table.name, kept))
    return replace(table, body=body.take(kept)), unreadable[kept]


def _positions(table: Table, *prefixes: str) -> tuple[Floats | None, Lengths]:
    columns, lengths = coordinate_columns(table, *prefixes)
    x, y, z, distance = columns.values()
    elevation = np.full(len(table.body), np.nan) if z is None else table.body.optional(z)
    if x is not None and y is not None:
        return np.column_stack([table.body.required(x), table.body.required(y), elevation]), lengths
    if distance is None:
        return None, Lengths()
    return on_profile(table.body.required(distance), elevation), replace(lengths, plan=lengths.distance)


def _from_offsets(table: Table, shots: Floats | None, names: int | None) -> tuple[Floats, Floats, Lengths]:
    """Offsets with their sign, from shots along a profile or from a single shot at 0."""
    column = table.need(tr("the geophone"), "offset")
    offset = table.body.required(column)
    if shots is None and (names is None or len(set(table.body.names(names))) == 1):
        shots = on_profile(np.zeros(len(offset)))
    if shots is None or shots[:, 1].any() or (len(np.unique(shots[:, 0])) > 1 and (offset >= 0).all()):
        raise table.lacks(tr("the geophone"))
    return shots, on_profile(shots[:, 0] + offset), Lengths(table.length_unit(column))


def _errors(table: Table) -> tuple[Any, float | None]:
    column = table.find("error")
    if column is None:
        return np.nan, None
    errors, unit = table.body.optional(column), table.headings[column].unit
    return (errors / 100, RELATIVE) if unit == PERCENT else (errors, TIME_UNITS.get(unit))


def _further_columns(table: Table) -> dict[str, Any]:
    """The user's layers and switches, and the other fields of a survey that was saved as a table."""
    body = table.body
    found: dict[str, Any] = {}
    for attribute in _CARRIED:
        column, declared = table.find(attribute), Survey.columns()[attribute]
        if column is not None and declared.kind is Kind.TEXT:
            found[attribute] = body.mapped(column, unescaped)
        elif column is not None:
            found[attribute] = np.nan_to_num(body.numbers(column) / declared.scale, nan=declared.blank)
    if (layer := table.find("layer")) is not None:
        numbers = body.numbers(layer)
        found["layer"] = np.nan_to_num(numbers).clip(0, 99) if "auto_layer" in found else own_layers(numbers)
    if (enabled := table.find("enabled")) is not None:
        found["enabled"] = body.mapped(enabled, lambda word: station_name(word).casefold() not in _OFF).astype(bool)
    return found

"""A file of picks together with its stations: those given, those in its workbook, or those in files beside it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note, Progress
from ...refraction.core.language import tr
from ...refraction.geometry.places import Places
from ..options import Chart, Options
from ..tables.decoding import Text, read_texts
from ..tables.stations import read_stations
from ..tables.table import table_of
from .pick_file import PickFile
from .reading import read_picks
from .units import stations_in_metres

PYREFRA_STATIONS = ("shots.geo", "receivers.geo")
_KINDS = {"shot": re.compile("shot|source|schuss", re.I), "geophone": re.compile("geophon|receiver", re.I)}
_STATIONS = re.compile("station|coord|geometry|topo", re.I)


@dataclass(frozen=True, eq=False)
class Inputs:
    """Picks in the units of their file, and stations in local metres, by what they list: shot, geophone or either."""

    file: PickFile
    by_kind: dict[str, list[Places]] = field(default_factory=dict)
    notes: tuple[Note, ...] = ()

    @property
    def tables(self) -> list[Places]:
        return [places for tables in self.by_kind.values() for places in tables]

    def stations(self, kind: str, points: Sequence[Places] = ()) -> Places:
        tables = self.by_kind.get(kind) or [*self.by_kind.get("", []), *points] or self.tables
        if not tables:
            message = tr("{file} names its stations but gives no positions. Give their tables as Stations.")
            raise InputError(message.format(file=self.file.name))
        return Places.joined(tables)


def read_inputs(path: Path, stations: Sequence[Path], options: Options, chart: Chart, progress: Progress) -> Inputs:
    sheets = read_texts(path, options.encoding)
    chosen, file = _pick_sheet(sheets, options, progress)
    if not stations and file.form == "PyRefra":
        stations = [path.with_name(name) for name in PYREFRA_STATIONS if path.with_name(name).is_file()]
    texts = [
        (f"{each.stem} {sheet}", text) for each in stations for sheet, text in _station_sheets(each, options).items()
    ]
    if np.isnan(file.picks.geometry[..., 0]).any() and not texts:
        texts = [(sheet, text) for sheet, text in sheets.items() if sheet != chosen and _lists_stations(sheet)]
    by_kind: dict[str, list[Places]] = {}
    notes: list[Note] = []
    for label, text in texts:
        table = table_of(text)
        kinds = [kind for kind in _KINDS if table.has(kind)] or [kind for kind in _KINDS if _KINDS[kind].search(label)]
        kind = kinds[0] if len(kinds) == 1 else ""
        listed = read_stations(table, kind)
        by_kind.setdefault(kind, []).append(stations_in_metres(listed, chart, options))
        notes += listed.notes
    return Inputs(file, by_kind, tuple(notes))


def _pick_sheet(sheets: dict[str, Text], options: Options, progress: Progress) -> tuple[str, PickFile]:
    """The first sheet that holds picks."""
    failures = []
    for sheet in sorted(sheets, key=_lists_stations):
        try:
            return sheet, read_picks(sheets[sheet], options.columns, progress)
        except InputError as error:
            failures.append(error)
    raise failures[0]


def _station_sheets(path: Path, options: Options) -> dict[str, Text]:
    sheets = read_texts(path, options.encoding)
    return {name: text for name, text in sheets.items() if _lists_stations(name)} or dict([next(iter(sheets.items()))])


def _lists_stations(sheet: str) -> bool:
    return any(pattern.search(sheet) for pattern in (*_KINDS.values(), _STATIONS))

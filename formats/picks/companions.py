"""The stations that go with a file of picks: those given, those in its workbook, or those in files beside it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note, Progress
from ...refraction.geometry.places import Places
from ..options import Chart, Options
from ..tables.decoding import Text, read_texts
from ..tables.stations import read_stations
from ..tables.table import table_of
from .by_pick import PYREFRA
from .pick_file import PickFile
from .reading import read_picks
from .units import stations_in_metres

PYREFRA_STATIONS = ("shots.geo", "receivers.geo")
_KINDS = {"shot": re.compile("shot|source|schuss", re.I), "geophone": re.compile("geophon|receiver", re.I)}
_EITHER = re.compile("station|coord|geometry|topo", re.I)


@dataclass(frozen=True, eq=False)
class Stations:
    """Tables in local metres, by what they list: shot, geophone, or either under no name."""

    by_kind: dict[str, list[Places]] = field(default_factory=dict)
    notes: tuple[Note, ...] = ()

    @property
    def tables(self) -> list[Places]:
        return [places for tables in self.by_kind.values() for places in tables]

    def of(self, kind: str) -> Places:
        """Shots may be fired at the geophones, and then need no table of their own."""
        return Places.joined(self.by_kind.get(kind) or self.by_kind.get("") or self.tables)


def read_station_files(paths: Sequence[Path], options: Options, chart: Chart) -> Stations:
    """Of a workbook, the sheets that are named like stations; else its first."""
    texts = []
    for path in dict.fromkeys(paths):
        sheets = read_texts(path, options.encoding)
        names = [name for name in sheets if _lists_stations(name)] or list(sheets)[:1]
        texts += [(name if _lists_stations(name) else path.stem, sheets[name]) for name in names]
    return _stations(texts, options, chart)


def read_with_stations(
    path: Path, given: Stations, options: Options, chart: Chart, progress: Progress
) -> tuple[PickFile, Stations]:
    """A file of picks, with the stations given; if there are none, with its own."""
    sheets = read_texts(path, options.encoding)
    chosen, file = _pick_sheet(sheets, options, progress)
    if given.by_kind or np.isfinite(file.picks.geometry[..., 0]).all():
        return file, given
    beside = [path.with_name(name) for name in PYREFRA_STATIONS]
    if file.form == PYREFRA and all(each.is_file() for each in beside):
        return file, read_station_files(beside, options, chart)
    others = [(name, text) for name, text in sheets.items() if name != chosen and _lists_stations(name)]
    return file, _stations(others, options, chart)


def _stations(texts: Iterable[tuple[str, Text]], options: Options, chart: Chart) -> Stations:
    """What a table lists shows in its headings, or else in its label."""
    by_kind: dict[str, list[Places]] = {}
    notes: list[Note] = []
    for label, text in texts:
        table = table_of(text)
        kinds = [kind for kind in _KINDS if table.has(kind)] or [kind for kind in _KINDS if _KINDS[kind].search(label)]
        kind = kinds[0] if len(kinds) == 1 else ""
        listed = read_stations(table, kind)
        by_kind.setdefault(kind, []).append(stations_in_metres(listed, chart, options))
        notes += listed.notes
    return Stations(by_kind, tuple(notes))


def _pick_sheet(sheets: dict[str, Text], options: Options, progress: Progress) -> tuple[str, PickFile]:
    """The first sheet that holds picks."""
    failures = []
    for sheet in sorted(sheets, key=_lists_stations):
        try:
            file = read_picks(sheets[sheet], options.columns, progress)
        except InputError as error:
            failures.append(error)
            continue
        return sheet, file
    raise failures[0]


def _lists_stations(sheet: str) -> bool:
    return any(pattern.search(sheet) for pattern in (*_KINDS.values(), _EITHER))

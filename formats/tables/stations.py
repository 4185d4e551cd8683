"""Tables of stations, and finding a station in one by its name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...refraction.core.arrays import Floats, Ints, Names, factorize
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note, listed, warning
from ...refraction.core.language import tr
from ...refraction.geometry.places import Places
from .numerals import bare_name, loose_name
from .table import Table, empty_error

UNKNOWN, AMBIGUOUS = -1, -2
# Two rows of one name are one station if they agree to this many metres.
SAME_PLACE = 0.02


@dataclass(frozen=True)
class Lengths:
    """The units that a file states, as metres per unit."""

    plan: float | None = None
    elevation: float | None = None
    burial: float | None = None
    distance: float | None = None
    degrees: bool = False


@dataclass(frozen=True, eq=False)
class StationTable:
    """Stations in the units of their file."""

    places: Places
    lengths: Lengths
    notes: tuple[Note, ...]


def coordinate_columns(table: Table, *prefixes: str) -> tuple[dict[str, int | None], Lengths]:
    """The columns of x, y, z and distance. An x without a y is a distance along the line."""

    def find(quantity: str) -> int | None:
        return table.find(*(prefix + quantity for prefix in prefixes))

    def has(*quantities: str) -> bool:
        return all(table.has(*(prefix + quantity for prefix in prefixes)) for quantity in quantities)

    degrees = has("longitude", "latitude") and not has("x", "y")
    columns = {"x": None, "y": None, "z": find("z"), "distance": find("distance")}
    if degrees or has("x", "y"):
        columns.update(x=find("longitude" if degrees else "x"), y=find("latitude" if degrees else "y"))
    elif has("x"):
        columns["distance"] = find("x")
    plan, elevation, distance = (table.length_unit(columns[key]) for key in ("x", "z", "distance"))
    return columns, Lengths(plan, elevation, distance=distance, degrees=degrees)


def read_stations(table: Table, kind: str = "", names: Sequence[str] = ()) -> StationTable:
    """The stations of a table. `kind` is shot, geophone or empty; `names` are the roles that may name them."""
    owners = [kind] if kind else ["geophone", "shot"]
    prefixes = ["", *(owner + "_" for owner in owners)]
    table = table if table.has_roles else _by_layout(table, kind)
    naming = table.find(*(names or [*owners, "station", "name", "record" if kind == "shot" else "channel"]))
    columns, lengths = coordinate_columns(table, *prefixes)
    if columns["x"] is None and columns["distance"] is None:
        raise table.lacks(tr("coordinates"))
    if columns["z"] is None or not table.body.codes[:, columns["z"]].any():
        _doubt_elevations(table)
    line = table.find(*(prefix + "line" for prefix in prefixes))
    burial = table.find("burial", "shot_burial") if kind != "geophone" else None
    x, y, z, distance, depth = (_numbers(table, column) for column in (*columns.values(), burial))
    places = Places.of(
        np.column_stack([x, y, z]),
        name="" if naming is None else table.body.names(naming),
        line="" if line is None else table.body.names(line),
        distance=distance,
        burial=np.abs(depth),
        source=table.name,
        row=table.body.rows,
    )
    lengths = replace(lengths, burial=table.length_unit(burial))
    places = places.take(np.isfinite(x + y) | np.isfinite(distance))
    if not len(places):
        raise empty_error(table.name)
    return StationTable(places, lengths, table.report())


def look_up(places: Places, names: Names, lines: Names, other_lines: bool = False) -> Ints:
    """The row of `places` for each name, UNKNOWN, or AMBIGUOUS if only its line could tell.

    A name counts within its line. With `other_lines`, one that its line lacks may be another line's.
    """
    exact, loose = defaultdict(list), defaultdict(list)
    own_lines = [loose_name(line) for line in places.line]
    for row, name in enumerate(places.name):
        for line in {own_lines[row], None} if name else ():
            exact[name, line].append(row)
            loose[bare_name(name), line].append(row)

    def row_of(name: str, line: str) -> int:
        scopes = [loose_name(line), "", *([None] if other_lines else [])] if line else [None]
        for scope in scopes:
            if rows := exact.get((name, scope)) or loose.get((bare_name(name), scope)):
                return rows[0] if len(rows) == 1 else _one_of(places.take(rows), rows, [own_lines[i] for i in rows])
        return UNKNOWN

    codes, first = factorize(zip(names, lines))
    return np.array([row_of(names[row], lines[row]) for row in first], dtype=np.int64)[codes]


def _one_of(twins: Places, rows: list[int], lines: list[str]) -> int:
    if len(set(lines)) > 1:
        return AMBIGUOUS
    known = np.nan_to_num(np.column_stack([twins.geometry, twins.distance, twins.burial]))
    if np.ptp(known, axis=0).max() <= SAME_PLACE:
        return rows[0]
    message = tr(
        "{file}: station {name} is duplicated, with different positions (rows {rows}). Remove or rename one, or add a "
        "line column."
    )
    raise InputError(message.format(file=twins.source[0], name=twins.name[0], rows=listed(twins.row)))


def _doubt_elevations(table: Table) -> None:
    """A column of measurements that we do not know may be the elevation."""
    unknown = [(index, item.text) for index, item in enumerate(table.headings) if item.text and not item.role]
    measured = [f'"{text}"' for index, text in unknown if (table.body.values[table.body.codes[:, index]] % 1 > 0).any()]
    if measured:
        message = tr("{file} has no column called elevation or z. If {columns} holds it, rename or choose that column.")
        table.notes.append(warning(message.format(file=table.name, columns=listed(measured))))


def _numbers(table: Table, column: int | None) -> Floats:
    return np.full(len(table.body), np.nan) if column is None else table.body.optional(column)


def _by_layout(table: Table, kind: str) -> Table:
    """The columns of a table without headings, by their number. A distance may stand in place of the name."""
    used = np.flatnonzero(table.body.numeric.any(axis=0) | (np.arange(table.body.width) == 0)).tolist()
    roles = {2: "distance z", 3: "name x y", 4: "name x y z"}.get(len(used), "")
    if len(used) == 5:
        roles = "name distance x y z" if _is_distance(table, *used[1:4]) else "name x y z burial" * (kind == "shot")
    if not roles:
        raise table.lacks(tr("coordinates"))
    if len(used) == 3:
        message = tr("{file} has no headings, and was read as name or distance, x, y. If that is wrong, add headings.")
        table.notes.append(warning(message.format(file=table.name)))
    return table.with_roles(dict(zip(used, roles.split())))


def _is_distance(table: Table, *columns: int) -> bool:
    """Whether the first column grows as the two others move."""
    along, east, north = (np.diff(table.body.numbers(column)) for column in columns)
    steps = np.hypot(east, north)
    return 2 * np.count_nonzero(np.abs(np.abs(along) - steps) < 0.2 * steps) > len(steps)

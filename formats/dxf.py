"""Drawings as DXF of release 12, the one that every CAD program reads."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..refraction.core.arrays import Floats

# The values of $INSUNITS, by metres per unit: metre, foot, US survey foot.
UNIT_CODES = {1.0: 6, 0.3048: 2, 1200 / 3937: 21}
LONGEST_TEXT = 255
# Of Windows: western and central European, Cyrillic, Greek, Turkish and Baltic.
CODE_PAGES = (1252, 1250, 1251, 1253, 1254, 1257)
LEFT, CENTRE, RIGHT = 0, 1, 2

_CLOSED, _SPATIAL, _SPATIAL_VERTEX, _MIDDLE = 1, 8, 32, 2

Pair = tuple[int, Any]


@dataclass(frozen=True)
class Layer:
    """The name has up to 31 capitals, digits and hyphens. `colour` is an index of CAD's palette; 7 is the ink."""

    name: str
    colour: int = 7


class Drawing:
    """Positions have two or three coordinates, in a unit of `metres` metres."""

    def __init__(self, metres: float = 1.0) -> None:
        self._unit = next((code for size, code in UNIT_CODES.items() if abs(size - metres) < 1e-9), 0)
        self._layers: dict[str, Layer] = {}
        self._entities: list[str] = []
        self._low, self._high = np.full(3, np.inf), np.full(3, -np.inf)

    def polyline(self, layer: Layer, vertices: Any) -> None:
        """A vertex with NaN breaks the line, and a vertex left alone becomes a point."""
        vertices = _spatial(vertices)
        known = np.isfinite(vertices).all(axis=1)
        starts, ends = np.flatnonzero(np.diff(np.r_[0, known, 0])).reshape(-1, 2).T
        for run in (vertices[start:end] for start, end in zip(starts, ends)):
            self._cover(run)
            if len(run) == 1:
                self._add("POINT", layer, _position(run[0]))
            else:
                self._add_run(layer, run)

    def circle(self, layer: Layer, centre: Any, radius: float) -> None:
        centre = _spatial([centre])
        self._cover(centre)
        self._add("CIRCLE", layer, [*_position(centre[0]), (40, radius)])

    def text(self, layer: Layer, place: Any, text: str, height: float, align: int = LEFT, angle: float = 0) -> None:
        """One line of any text, with its mid-height at `place`; `angle` is in degrees."""
        place = _spatial([place])
        self._cover(place)
        look: list[Pair] = [(40, height), (1, _escaped(text)), (50, float(angle)), (72, align), (73, _MIDDLE)]
        self._add("TEXT", layer, [*_position(place[0]), *look, *_position(place[0], 11)])

    def write(self, path: Path) -> None:
        low, high = (self._low, self._high) if self._entities else (np.zeros(3), np.ones(3))
        entities = "".join(self._entities)
        page, foreign = _code_page(entities)
        header: list[Pair] = [(9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, f"ANSI_{page}")]
        header += [(9, "$INSUNITS"), (70, self._unit), (9, "$EXTMIN"), *_position(low), (9, "$EXTMAX")]
        sections = {
            "HEADER": _tags([*header, *_position(high)]),
            "TABLES": _tables(list(self._layers.values()), low, high),
            "ENTITIES": entities.translate({ord(letter): _code(letter) for letter in foreign}),
        }
        body = "".join(
            _tags([(0, "SECTION"), (2, name)]) + content + _tags([(0, "ENDSEC")]) for name, content in sections.items()
        )
        path.write_bytes((body + _tags([(0, "EOF")])).encode(f"cp{page}"))

    def _add_run(self, layer: Layer, run: Floats) -> None:
        """A level line is a plane polyline at its elevation, which CAD can offset and use as a contour."""
        level, closed = not np.ptp(run[:, 2]), len(run) > 3 and np.array_equal(run[0], run[-1])
        origin = _position(np.array([0, 0, run[0, 2] * level]))
        self._add("POLYLINE", layer, [(66, 1), *origin, (70, _CLOSED * closed + _SPATIAL * (not level))])
        for vertex in run[:-1] if closed else run:
            self._add("VERTEX", layer, [*_position(vertex), (70, _SPATIAL_VERTEX * (not level))])
        self._add("SEQEND", layer, [])

    def _add(self, kind: str, layer: Layer, pairs: list[Pair]) -> None:
        self._layers[layer.name] = layer
        self._entities.append(_tags([(0, kind), (8, layer.name), *pairs]))

    def _cover(self, positions: Floats) -> None:
        self._low = np.minimum(self._low, positions.min(axis=0))
        self._high = np.maximum(self._high, positions.max(axis=0))


def _tables(layers: list[Layer], low: Floats, high: Floats) -> str:
    """The view makes the file open on the drawing, not on the origin of the CRS."""
    (x, y, _), size = ((low + high) / 2).tolist(), 1.1 * float((high - low)[:2].max()) or 1.0
    view: list[Pair] = [(10, 0.0), (20, 0.0), (11, 1.0), (21, 1.0), (12, x), (22, y), (13, 0.0), (23, 0.0)]
    view += [(14, 1.0), (24, 1.0), (15, 1.0), (25, 1.0), (16, 0.0), (26, 0.0), (36, 1.0), (17, 0.0), (27, 0.0)]
    view += [(37, 0.0), (40, size), (41, 1.0), (42, 50.0), (43, 0.0), (44, 0.0), (50, 0.0), (51, 0.0)]
    view += [(71, 0), (72, 1000), (73, 1), (74, 3), (75, 0), (76, 0), (77, 0), (78, 0)]
    tables: dict[str, dict[str, list[Pair]]] = {
        "VPORT": {"*ACTIVE": view},
        "LTYPE": {"CONTINUOUS": [(3, "Solid"), (72, 65), (73, 0), (40, 0.0)]},
        "LAYER": {layer.name: [(62, layer.colour), (6, "CONTINUOUS")] for layer in [Layer("0"), *layers]},
        "STYLE": {"STANDARD": [(40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, 1.0), (3, "arial.ttf"), (4, "")]},
    }
    pairs: list[Pair] = []
    for kind, entries in tables.items():
        pairs += [(0, "TABLE"), (2, kind), (70, len(entries))]
        pairs += [pair for name, own in entries.items() for pair in [(0, kind), (2, name), (70, 0), *own]]
        pairs.append((0, "ENDTAB"))
    return _tags(pairs)


def _spatial(positions: Any) -> Floats:
    given = np.asarray(positions, dtype=float)
    return np.pad(given, ((0, 0), (0, 3 - given.shape[1])))


def _position(xyz: Floats, code: int = 10) -> list[Pair]:
    return list(zip((code, code + 10, code + 20), xyz.tolist()))


def _tags(pairs: list[Pair]) -> str:
    return "".join(f"{code:3}\r\n{f'{value:.4f}' if isinstance(value, float) else value}\r\n" for code, value in pairs)


def _code_page(text: str) -> tuple[int, list[str]]:
    """The page that holds most of the letters, and those that it lacks. Not every program reads their codes."""
    letters = set(text)
    lacking = {page: [one for one in letters if not one.encode(f"cp{page}", "ignore")] for page in CODE_PAGES}
    return min(lacking.items(), key=lambda item: len(item[1]))


def _code(letter: str) -> str:
    return f"\\U+{ord(letter):04X}"


def _escaped(text: str) -> str:
    """CAD reads %%, ^ and \\U+ as codes, and has no characters beyond the first Unicode plane."""
    escaped, length = "", 0
    for index, letter in enumerate(text):
        if letter == "%" and "%%" in text:
            code = "%%%"
        elif letter == "^":
            code = "^ "
        elif not letter.isprintable() or ord(letter) > 0xFFFF:
            code = " " if letter.isspace() else "?"
        else:
            code = _code(letter) if re.match(r"\\[UM]\+", text[index:], re.IGNORECASE) else letter
        length += len(code if code.isascii() else _code(code))
        if length > LONGEST_TEXT:
            break
        escaped += code
    return escaped

"""The nodes of a section: columns through the stations, and rows that follow the ground."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints
from ..core.errors import InputError
from ..core.language import tr
from ..core.line import Line

# Spreads longer than this many spacings get a column per geophone, shorter ones two.
LONG_SPREAD = 100
# Away from the stations, cells widen by this share of the distance to the nearest.
WIDENING = 0.15
NARROWEST, WIDEST = 0.1, 10.0  # cells, in geophone spacings
TOP_ROW_SHARE = 0.35  # of a cell's width
ROW_GROWTH = 1.2
# First arrivals seldom reach deeper than this share of their offset.
DEPTH_SHARE = 0.4
FEWEST_ROWS = 6
MOST_NODES = 300_000


@dataclass(frozen=True, eq=False)
class Mesh:
    """Nodes are numbered down each column in turn, so that values reshape to (columns, rows)."""

    chainage: Floats
    surface: Floats
    depth: Floats
    cell: float  # the usual width

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.chainage), len(self.depth)

    @property
    def size(self) -> int:
        return len(self.chainage) * len(self.depth)

    @property
    def elevation(self) -> Floats:
        return self.surface[:, None] - self.depth

    def column_near(self, chainage: Floats) -> Ints:
        return _nearest(self.chainage, chainage)

    def row_near(self, depth: Floats) -> Ints:
        return _nearest(self.depth, depth)


def mesh_below(line: Line, cell: float | None = None, bottom: float | None = None) -> Mesh:
    """The mesh for a line's usable picks. The cells' width and the depth follow from the layout unless given."""
    reach = float(line.offset[line.usable].max())
    shots = np.unique(line.shot_of[line.in_line])
    if cell is not None and not NARROWEST <= cell / line.spacing <= WIDEST:
        message = tr("Cells must be {least:.3g} to {most:.3g} m wide for its geophone spacing.")
        raise InputError(message.format(least=NARROWEST * line.spacing, most=WIDEST * line.spacing))
    cell = cell or (line.spacing if reach > LONG_SPREAD * line.spacing else line.spacing / 2)
    bottom = max(bottom or DEPTH_SHARE * reach, 1.5 * line.shots.burial[shots].max())
    top = TOP_ROW_SHARE * cell
    count = int(np.ceil(np.log1p(bottom / top * (ROW_GROWTH - 1)) / np.log(ROW_GROWTH)))
    depth = ROW_GROWTH ** np.arange(max(count + 1, FEWEST_ROWS)) - 1
    chainage = _filled(_station_columns(line.geophones.chainage, line.shots.chainage[shots], cell), cell)
    if len(chainage) * len(depth) > MOST_NODES:
        message = tr("The section would have more than {limit} nodes. Choose wider cells, or split the line.")
        raise InputError(message.format(limit=MOST_NODES))
    return Mesh(chainage, line.surface(chainage), depth * bottom / depth[-1], cell)


def _station_columns(geophones: Floats, shots: Floats, cell: float) -> Floats:
    """A column at each station that is clear of the others, geophones first."""
    clear = 0.6 * cell
    at_geophones = _thinned(geophones, clear)
    apart = np.abs(at_geophones[_nearest(at_geophones, shots)] - shots) >= clear
    columns = np.sort(np.r_[at_geophones, _thinned(shots[apart], clear)])
    # A margin, since a ray below a slope may first run away from its geophone.
    return np.r_[columns[0] - 2 * cell, columns, columns[-1] + 2 * cell]


def _thinned(ordered: Floats, clear: float) -> Floats:
    kept: list[float] = []
    for place in ordered.tolist():
        if not kept or place - kept[-1] >= clear:
            kept.append(place)
    return np.array(kept)


def _filled(stations: Floats, cell: float) -> Floats:
    columns = [stations[:1]]
    for start, end in zip(stations, stations[1:]):
        half = np.log1p(WIDENING * (end - start) / (2 * cell))
        steps = np.linspace(-half, half, max(1, round(2 * half / WIDENING)) + 1)[1:]
        from_station = np.expm1(half - np.abs(steps)) * cell / WIDENING
        columns.append(np.where(steps < 0, start + from_station, end - from_station))
    return np.concatenate(columns)


def _nearest(ordered: Floats, values: Floats) -> Ints:
    return np.searchsorted((ordered[1:] + ordered[:-1]) / 2, values)

"""Where the data reach: a corridor along each line, and the ground between lines that lie close enough."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ..core.arrays import Bools, Floats, Ints, groups
from ..core.trace import Trace, trace_through

# A head wave samples a strip about as wide as the refractor is deep. The corridor stays far narrower than it is long.
LEAST_CORRIDOR_SPACINGS, MOST_CORRIDOR_LENGTHS = 1.5, 0.08
# The widest gap that is bridged, in line lengths, and at most the greater of so many depths and station spacings.
GAP_LENGTHS, GAP_DEPTHS, GAP_SPACINGS = 0.75, 20.0, 50.0
# A line's corridor runs on across missing stations up to this many of its spacings.
LINK_SPACINGS = 4.5
SAME_PLACE = 0.001
MOST_TRACED, MOST_WINDING = 5000, 1.3


@dataclass(frozen=True, eq=False)
class Layout:
    """Stations in plan with the numbers of their lines, and per line the usual spacing and the length, in metres."""

    xy: Floats
    line: Ints
    spacings: Floats
    lengths: Floats

    @classmethod
    def of(cls, xy: Floats, line: Ints) -> Layout:
        """Lines are numbered from 0, and the stations stand at two places or more."""
        spacings = np.array([_spacing(xy[rows]) for rows in groups(line)])
        lengths = np.array([np.hypot(*np.ptp(xy[rows], axis=0)) for rows in groups(line)])
        # Scattered soundings, each under a name of its own, have only the site's measures.
        lone = np.isnan(spacings)
        usual = _spacing(xy) if lone.all() else np.median(spacings[~lone])
        return cls(xy, line, np.where(lone, usual, spacings), np.where(lone, np.hypot(*np.ptp(xy, axis=0)), lengths))

    @property
    def spacing(self) -> float:
        return float(np.median(self.spacings[self.line]))

    def usual_corridor(self, depth: float) -> float:
        widest = MOST_CORRIDOR_LENGTHS * float(np.median(self.lengths[self.line]))
        return min(max(LEAST_CORRIDOR_SPACINGS * self.spacing, depth), widest)

    def only_trace(self) -> Trace | None:
        """The course of the stations, if they are all of one line."""
        if len(self.spacings) > 1 or len(self.xy) > MOST_TRACED:
            return None
        trace = trace_through(self.xy)
        # Soundings that are scattered under one name make a trace that zigzags through them all.
        return trace if np.ptp(trace.marks) <= MOST_WINDING * self.lengths[0] else None

    def usual_gap(self, depth: float) -> float:
        widest = GAP_LENGTHS * float(np.median(self.lengths[self.line]))
        return min(widest, max(GAP_DEPTHS * depth, GAP_SPACINGS * self.spacing))


class Reach:
    """Triangles of stations that fit in a circle as wide as `gap`, and all within `corridor` of those or of a line.

    `extra` positions, such as boreholes, count as stations on no line.
    """

    def __init__(self, layout: Layout, corridor: float, gap: float, extra: Floats) -> None:
        self.corridor, self.gap = corridor, gap
        stations = np.vstack([layout.xy, extra])
        self.low, self.high = stations.min(axis=0) - corridor, stations.max(axis=0) + corridor
        # Far corners let stations in one straight row be triangulated.
        far = (np.hypot(*(self.high - self.low)) + gap) * np.array([[-3, -2], [2, -3], [3, 2], [-2, 3]])
        self._mesh = Delaunay(np.vstack([stations, (self.low + self.high) / 2 + far]) - self.low)
        line = np.r_[layout.line, np.full(len(extra), len(layout.spacings)), np.full(4, -1)]
        self._filled = np.r_[self._bridging(line), False]
        self._skeleton = cKDTree(np.vstack([stations - self.low, self._along_edges(line, layout.spacings)]))

    def covers(self, xy: Floats) -> Bools:
        return self.survey(xy, 0.0)[0]

    def survey(self, xy: Floats, radius: float) -> tuple[Bools, Bools]:
        """Whether each position is reached, and whether the same holds for everything within `radius` of it."""
        distance = self._skeleton.query(xy - self.low, distance_upper_bound=self.corridor + radius)[0]
        near = distance <= self.corridor
        bridged = np.zeros(len(xy), dtype=bool)
        if self._filled.any():
            bridged[~near] = self._filled[self._mesh.find_simplex(xy[~near] - self.low)]
        return near | bridged, np.abs(distance - self.corridor) >= radius

    def _bridging(self, line: Ints) -> Bools:
        corners, lines = self._mesh.points[self._mesh.simplices], line[self._mesh.simplices]
        sides = corners - np.roll(corners, 1, axis=1)
        twice_area = np.abs(sides[:, 0, 0] * sides[:, 1, 1] - sides[:, 0, 1] * sides[:, 1, 0])
        small = (np.linalg.norm(sides, axis=2).prod(axis=1) <= self.gap * twice_area) & (lines >= 0).all(axis=1)
        # A line without neighbours keeps to its corridor, however it bends.
        joined = np.unique(lines[small & (np.ptp(lines, axis=1) > 0)])
        return small & np.isin(lines[:, 0], joined)

    def _along_edges(self, line: Ints, spacings: Floats) -> Floats:
        """Close-set positions along the lines and around the filled triangles."""
        mesh = self._mesh
        start, end = np.roll(mesh.simplices, 1, axis=1).ravel(), np.roll(mesh.simplices, 2, axis=1).ravel()
        length = np.hypot(*(mesh.points[end] - mesh.points[start]).T)
        rim = (self._filled[:-1, None] & ~self._filled[mesh.neighbors]).ravel()
        link = (line[start] == line[end]) & (length <= LINK_SPACINGS * np.r_[spacings, 0.0][line[start]])
        start, end, length = start[rim | link], end[rim | link], length[rim | link]
        pieces = np.clip(np.ceil(4 * length / self.corridor), 1, 200).astype(int)
        edge = np.repeat(np.arange(len(pieces)), pieces)
        share = (np.arange(len(edge)) - (np.cumsum(pieces) - pieces)[edge] + 0.5) / pieces[edge]
        return mesh.points[start[edge]] + share[:, None] * (mesh.points[end[edge]] - mesh.points[start[edge]])


def distinct_places(xy: Floats) -> Floats:
    return np.unique(np.round(xy / SAME_PLACE), axis=0) * SAME_PLACE


def _spacing(xy: Floats) -> float:
    places = distinct_places(xy)
    return float(np.median(cKDTree(places).query(places, 2)[0][:, 1])) if len(places) > 1 else np.nan

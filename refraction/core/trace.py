"""The course of a line in plan, and distance along it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree
from scipy.spatial.distance import pdist, squareform
from shapely.geometry import LineString

from .arrays import Floats

# A line this much narrower than it is long cannot double back.
STRAIGHT_WIDTH = 0.1


@dataclass(frozen=True, eq=False)
class Trace:
    """A polyline whose end segments run on without end. `marks` holds the chainage of its vertices."""

    vertices: Floats
    marks: Floats

    @classmethod
    def along(cls, vertices: Floats, start: float = 0.0) -> Trace:
        """The trace through vertices in their order, two of them at least distinct."""
        steps = np.hypot(*np.diff(vertices[:, :2], axis=0).T)
        moved = np.r_[True, steps > 0]
        return cls(vertices[moved, :2], start + np.r_[0, np.cumsum(steps)][moved])

    def locate(self, positions: Floats) -> tuple[Floats, Floats]:
        """The chainage of positions, and their distance from the trace."""
        lengths = np.diff(self.marks)
        directions = np.diff(self.vertices, axis=0) / lengths[:, None]
        relative = positions[:, None, :2] - self.vertices[:-1]
        along = (relative * directions).sum(axis=2)
        # The segment is chosen within its ends, or the endless first one could capture the far end of a curve.
        clipped = np.clip(along, 0, lengths)
        nearest = np.linalg.norm(relative - clipped[..., None] * directions, axis=2).argmin(axis=1)
        lowest, highest = np.r_[-np.inf, np.zeros(len(lengths) - 1)], np.r_[lengths[:-1], np.inf]
        rows = np.arange(len(positions))
        along = np.clip(along[rows, nearest], lowest[nearest], highest[nearest])
        aside = np.linalg.norm(relative[rows, nearest] - along[:, None] * directions[nearest], axis=1)
        return self.marks[nearest] + along, aside

    def position(self, chainage: Floats) -> Floats:
        segment = np.clip(np.searchsorted(self.marks, chainage) - 1, 0, len(self.marks) - 2)
        return self.vertices[segment] + (chainage - self.marks[segment])[..., None] * self.direction(chainage)

    def direction(self, chainage: Floats) -> Floats:
        """Unit vectors towards greater chainage."""
        segment = np.clip(np.searchsorted(self.marks, chainage) - 1, 0, len(self.marks) - 2)
        return (np.diff(self.vertices, axis=0) / np.diff(self.marks)[:, None])[segment]

    def crossings(self, other: Trace) -> Floats:
        """The plan positions where two traces meet, between their end vertices."""
        shared = LineString(self.vertices).intersection(LineString(other.vertices))
        parts = [] if shared.is_empty else getattr(shared, "geoms", [shared])
        return np.array([part.coords[0] for part in parts if part.geom_type == "Point"]).reshape(-1, 2)


def trace_through(stations: Floats) -> Trace:
    """The trace of stations at two or more places, running from the end that is nearer the first of them.

    Scatter of less than half a spacing is smoothed out, or it would lengthen the line. On a profile that lies along
    the x axis, chainage is x.
    """
    xy = stations[:, :2]
    if not xy[:, 1].any():
        return Trace.along(np.array([[xy[:, 0].min(), 0.0], [xy[:, 0].max(), 0.0]]), start=xy[:, 0].min())
    path = _in_order(np.unique(xy, axis=0))
    if np.hypot(*(path[-1] - xy[0])) < np.hypot(*(path[0] - xy[0])):
        path = path[::-1]
    spacing = np.median(np.hypot(*np.diff(path, axis=0).T))
    return Trace.along(np.array(LineString(path).simplify(spacing / 2, preserve_topology=False).coords))


def _in_order(xy: Floats) -> Floats:
    centred = xy - xy.mean(axis=0)
    along, across = (centred @ np.linalg.eigh(centred.T @ centred)[1][:, ::-1]).T
    if np.ptp(across) <= STRAIGHT_WIDTH * np.ptp(along):
        return xy[np.argsort(along)]
    tree = minimum_spanning_tree(squareform(pdist(xy)))
    end = dijkstra(tree, directed=False, indices=0).argmax()
    return xy[np.argsort(dijkstra(tree, directed=False, indices=end))]

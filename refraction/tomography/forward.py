"""The first-arrival time of each pick of a line through a mesh of slownesses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..core.arrays import Bools, Floats, Ints, groups
from ..core.feedback import Progress, stages
from ..core.line import Line
from .mesh import Mesh
from .network import Network, Steps

# A ray follows the section while its true offset is within this share of the distance along the line.
MOST_BEND = 0.15
# Within this many geophone spacings, the ground beside the line is taken to be that below it.
NEAR_SPACINGS = 4
MARGIN_COLUMNS = 6
# Sources times nodes in one call of the solver, which bounds its memory and the wait for a cancel.
BATCH_NODES = 400_000


@dataclass(frozen=True, eq=False)
class Paths:
    """Rays as two factors, whose product is the length of each ray at each node; it is too large to form."""

    uses: sparse.csr_matrix  # picks by pieces
    lengths: sparse.csr_matrix  # pieces by nodes
    steps: Steps

    def times(self, slowness: Floats) -> Floats:
        return self.uses @ (self.lengths @ slowness)

    def coverage(self, counted: Floats) -> Floats:
        """Metres of ray at each node."""
        return np.maximum(self.lengths.T @ (self.uses.T @ counted), 0)


class Forward:
    """Rays run between nodes. The step to the stations' true places, off the nodes or off a crooked line, is added
    to first order: the ray's horizontal slowness times the offset that is missing, and likewise for each end's height.
    """

    def __init__(self, line: Line, mesh: Mesh) -> None:
        self.line, self.mesh, self.network = line, mesh, Network(mesh)
        start = line.shots.chainage[line.shot_of]
        straight = np.abs(line.offset - np.abs(line.along)) <= MOST_BEND * line.offset
        self.in_section: Bools = straight | (line.offset <= NEAR_SPACINGS * line.spacing)
        # Any other ray is laid along the line, at its true offset and on the side where there is room.
        side = np.where(line.along < 0, -1, 1)
        beyond = np.abs(start + side * line.offset - mesh.chainage[[0, -1]].mean()) > np.ptp(mesh.chainage) / 2
        end = start + np.where(straight, line.along, np.where(beyond, -side, side) * line.offset)
        columns = mesh.column_near(np.array([start, end]))
        burial = line.shots.burial[line.shot_of]
        rows = np.array([mesh.row_near(burial), np.zeros(len(burial), dtype=int)])
        heights = np.array([line.shots.surface[line.shot_of] - burial, line.geophones.surface[line.geophone_of]])
        self.ends: Ints = columns * mesh.shape[1] + rows
        self._above = np.where(
            straight, heights - mesh.elevation[columns, rows], mesh.depth[rows] - [burial, 0 * burial]
        )
        self._farther = line.offset - np.abs(np.diff(mesh.chainage[columns], axis=0)[0])
        # Times are reciprocal, so the paths grow from whichever end has fewer places.
        self.from_geophones = len(np.unique(self.ends[1])) < len(np.unique(self.ends[0]))
        if self.from_geophones:
            self.ends, self._above = self.ends[::-1], self._above[::-1]
        self._batches = self._batch(columns.min(axis=0), columns.max(axis=0))

    def paths(self, slowness: Floats, progress: Progress) -> Paths:
        parts = []
        for (picks, columns), _ in stages(self._batches, progress):
            found = self.network.trace(slowness, self.ends[0, picks], self.ends[1, picks], columns)
            parts.append((picks[found.path], found.start, found.end))
        path, start, end = map(np.concatenate, zip(*parts))
        # numpy sorts short integers in linear time.
        order = np.argsort(path.astype(np.min_scalar_type(self.ends.shape[1])), kind="stable")
        steps = Steps(path[order], start[order], end[order])
        edges, piece = np.unique(self.network.edges(steps), return_inverse=True)
        count = self.ends.shape[1]
        bounds = np.searchsorted(steps.path, np.arange(count + 1))
        nodes, extra = self._remainders(slowness, steps, bounds)
        # Each node is also a piece, one metre long, to carry the remainders.
        at = np.repeat(bounds[1:], 3)
        entries = np.insert(np.ones(len(piece)), at, extra.ravel()), np.insert(piece, at, len(edges) + nodes.ravel())
        uses = sparse.csr_matrix((*entries, bounds + 3 * np.arange(count + 1)), (count, len(edges) + self.mesh.size))
        lengths = sparse.vstack([self.network.lengths(edges), sparse.identity(self.mesh.size, format="csr")], "csr")
        return Paths(uses, lengths, steps)

    def _remainders(self, slowness: Floats, steps: Steps, bounds: Ints) -> tuple[Ints, Floats]:
        """Per pick, the two ends and the ray's fastest node, and the length to add at each."""
        moved = np.flatnonzero(np.diff(bounds))
        nodes, extra = self.ends[[0, 1, 0]].T.copy(), np.zeros((self.ends.shape[1], 3))
        extra[:, 2] = self.line.distance
        if not len(moved):
            return nodes, extra
        by_speed = np.argsort(slowness)
        nodes[moved, 2] = by_speed[np.minimum.reduceat(np.argsort(by_speed)[steps.end], bounds[moved])]
        neighbours = steps.end[bounds[moved + 1] - 1], steps.start[bounds[moved]]
        elevation, rows = self.mesh.elevation.ravel(), self.mesh.shape[1]
        for side, neighbour in enumerate(neighbours):
            own = self.ends[side, moved]
            run = self.mesh.chainage[own // rows] - self.mesh.chainage[neighbour // rows]
            rise = elevation[own] - elevation[neighbour]
            extra[moved, side] = self._above[side, moved] * rise / np.hypot(run, rise)
        level = self.line.offset / np.maximum(self.line.distance, 1e-9)
        extra[moved, 2] = (self._farther * level)[moved]
        return nodes, extra

    def _batch(self, low: Ints, high: Ints) -> list[tuple[Ints, range]]:
        """Neighbouring sources with the columns that their rays need, so that time grows as a long line's length."""
        columns, rows = self.mesh.shape
        batches: list[tuple[list[Ints], range]] = []
        for picks in groups(self.ends[0]):
            own = range(max(low[picks].min() - MARGIN_COLUMNS, 0), min(high[picks].max() + MARGIN_COLUMNS + 1, columns))
            members, held = batches[-1] if batches else ([], own)
            joint = range(min(held.start, own.start), max(held.stop, own.stop))
            if members and len(joint) <= 1.5 * len(own) and len(members) * len(joint) * rows < BATCH_NODES:
                batches[-1] = ([*members, picks], joint)
            else:
                batches.append(([picks], own))
        return [(np.concatenate(members), held) for members, held in batches]

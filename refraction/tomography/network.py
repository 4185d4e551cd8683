"""Shortest paths through a mesh (Moser's method), with slowness linear between the nodes.

Each row has its own fan of edges, spread evenly in angle whatever the shape of its cells. Every column repeats that
pattern, so the weights of one column's edges serve the whole mesh.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ..core.arrays import Floats, Ints
from .mesh import Mesh

# A path that falls between two edges 13 degrees apart is 0.6% too long.
DIPS = np.linspace(0, np.pi / 2, 8)[1:-1]
DIP_TOLERANCE = np.radians(3.5)
REACH_COLUMNS, REACH_ROWS = 12, 7
SAMPLES = 24


@dataclass(frozen=True, eq=False)
class Steps:
    """The edges of some paths, from each path's last node back to its first."""

    path: Ints
    start: Ints
    end: Ints


class Network:
    def __init__(self, mesh: Mesh) -> None:
        self.mesh, (columns, self.rows) = mesh, mesh.shape
        self._from_row, self._across, self._to_row = _edges(mesh).T
        self._weights = _mean_weights(mesh.depth, self._from_row, self._across, self._to_row)
        self._edge_at = np.zeros((self.rows, 2 * REACH_COLUMNS + 1, self.rows), dtype=np.int64)
        self._edge_at[self._from_row, self._across + REACH_COLUMNS, self._to_row] = np.arange(len(self._across))
        to_column = np.clip(np.arange(columns)[:, None] + self._across, 0, columns - 1)
        rise = mesh.elevation[to_column, self._to_row] - mesh.elevation[:, self._from_row]
        self._length = np.hypot(mesh.chainage[to_column] - mesh.chainage[:, None], rise)
        self._layout: tuple[int, Ints, Ints] = (0, np.empty(0), np.empty(0))

    def trace(self, slowness: Floats, first: Ints, last: Ints, columns: range) -> Steps:
        """The quickest path between each pair of nodes, within some columns."""
        base = columns.start * self.rows
        sources, source_of = np.unique(first - base, return_inverse=True)
        before = dijkstra(self._graph(slowness, columns), indices=sources, return_predecessors=True)[1]
        tree, before = source_of * before.shape[1], before.ravel()
        path, node, steps = np.arange(len(first)), last - base, []
        while len(path):
            previous = before[tree + node]
            going = previous >= 0
            path, tree, end, node = path[going], tree[going], node[going], previous[going]
            steps.append((path, node, end))
        path, start, end = map(np.concatenate, zip(*steps))
        return Steps(path, start + base, end + base)

    def edges(self, steps: Steps) -> Ints:
        """The number of each step's edge."""
        (column, row), (to_column, to_row) = np.divmod(steps.start, self.rows), np.divmod(steps.end, self.rows)
        return column * len(self._across) + self._edge_at[row, to_column - column + REACH_COLUMNS, to_row]

    def lengths(self, edges: Ints) -> sparse.csr_matrix:
        """The length of each edge that falls to each node: times slowness, it gives the edge's time."""
        column, kind = np.divmod(edges, len(self._across))
        weights = self._weights[kind]
        counts = np.diff(weights.indptr)
        nodes = weights.indices + np.repeat((column - REACH_COLUMNS) * self.rows, counts)
        shares = weights.data * np.repeat(self._length.ravel()[edges], counts)
        return sparse.csr_matrix((shares, nodes, weights.indptr), shape=(len(edges), self.mesh.size))

    def _graph(self, slowness: Floats, columns: range) -> sparse.csr_matrix:
        inside = slowness[columns.start * self.rows : columns.stop * self.rows]
        patches = sliding_window_view(np.pad(inside, REACH_COLUMNS * self.rows), self._weights.shape[1])[:: self.rows]
        times = (self._weights @ patches.T).T * self._length[columns.start : columns.stop]
        if self._layout[0] != len(columns):
            self._layout = (len(columns), *self._links(len(columns)))
        return sparse.csr_matrix((times.ravel(), *self._layout[1:]), shape=(len(inside), len(inside)))

    def _links(self, columns: int) -> tuple[Ints, Ints]:
        """Where each edge leads, and each node's first edge. One that would leave the columns leads to its start."""
        own = np.arange(columns)[:, None]
        inside = (own + self._across >= 0) & (own + self._across < columns)
        targets = own * self.rows + np.where(inside, self._across * self.rows + self._to_row, self._from_row)
        starts = np.r_[0, np.cumsum(np.tile(np.bincount(self._from_row), columns))]
        return targets.ravel().astype(np.int32), starts.astype(np.int32)


def _edges(mesh: Mesh) -> Ints:
    """One column's edges as (row, columns across, row reached), in order of row. Each has its reverse."""
    rows = np.arange(len(mesh.depth))
    across, down = (steps.ravel() + 1 for steps in np.indices((REACH_COLUMNS, REACH_ROWS)))
    reached = np.minimum(rows[:-1, None] + down, rows[-1])
    run, drop = across * mesh.cell, mesh.depth[reached] - mesh.depth[:-1, None]
    miss = np.abs(np.arctan2(drop, run)[:, None] - DIPS[:, None])
    # The shortest edge that is near enough to each dip, or failing that the nearest.
    best = np.where(miss <= DIP_TOLERANCE, -1 / np.hypot(run, drop)[:, None], miss).argmin(axis=2)
    upper = np.repeat(rows[:-1], len(DIPS))
    fan = np.column_stack([upper, across[best.ravel()], reached[upper, best.ravel()]])
    level, plumb = np.column_stack([rows, 0 * rows + 1, rows]), np.column_stack([rows[:-1], 0 * rows[1:], rows[1:]])
    falling = np.vstack([fan, level, plumb])
    falling = np.vstack([falling, falling * [1, -1, 1]])
    return np.unique(np.vstack([falling, falling[:, ::-1]]), axis=0)


def _mean_weights(depth: Floats, from_row: Ints, across: Ints, to_row: Ints) -> sparse.csr_matrix:
    """Each edge's mean slowness, as weights on the nodes of the columns within reach."""
    rows, share = len(depth), (np.arange(SAMPLES) + 0.5) / SAMPLES
    x = REACH_COLUMNS + across[:, None] * share
    z = np.interp(depth[from_row, None] + (depth[to_row] - depth[from_row])[:, None] * share, depth, np.arange(rows))
    left, upper = x.astype(int), np.minimum(z.astype(int), rows - 2)
    x, z, corner = x - left, z - upper, left * rows + upper
    weights = np.hstack([(1 - x) * (1 - z), (1 - x) * z, x * (1 - z), x * z]) / SAMPLES
    nodes = np.hstack([corner, corner + 1, corner + rows, corner + rows + 1])
    starts = np.arange(len(across) + 1) * 4 * SAMPLES
    matrix = sparse.csr_matrix((weights.ravel(), nodes.ravel(), starts), (len(across), (2 * REACH_COLUMNS + 1) * rows))
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    return matrix

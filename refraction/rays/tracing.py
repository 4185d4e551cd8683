"""Rays between the columns of a model: shortest paths on a graph, then bent to obey Snell's law."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ..core.arrays import Floats, Ints
from .graph import ABSENT, Graph
from .legs import Legs, Medium, Panels
from .model import LayeredModel

# Every layer keeps this thickness, in metres, so that a ray crosses it and tells what thickening it would do.
THINNEST = 1e-5
# Where a ray crosses an interface, it is tried at these fractions of the way to the next node on either side.
SLIDES = np.array([-0.8, -0.5, -0.25, -0.1, 0.0, 0.1, 0.25, 0.5, 0.8])
# In a thin layer the way is no longer than this many times the shorter leg.
ROOM_PER_LEG = 1.3
# Arcs are drawn in this many pieces, if they turn through more than this angle.
DRAWN_PIECES, DRAWN_TURN = 10, 0.05


@dataclass(frozen=True, eq=False)
class Traced:
    """Rays as lists of legs, which they share. Legs run from the receiver towards the source."""

    medium: Medium
    legs: Legs
    boundaries: tuple[Ints, Ints]  # on which the two ends of each leg lie
    route: csr_matrix  # a row per ray, holding its legs in order
    receiver: Ints

    @cached_property
    def panels(self) -> Panels:
        return self.medium.panels(self.legs)

    @cached_property
    def time(self) -> Floats:
        return self.route @ np.bincount(self.panels.leg, self.panels.time, len(self.legs.layer))

    @cached_property
    def layer(self) -> Ints:
        """The deepest layer that each ray enters, counted from 1."""
        return self._greatest(self.legs.layer) + 1

    @cached_property
    def fastest(self) -> Floats:
        """The greatest velocity on each ray, which is its speed along the ground; 0 for a ray of no length."""
        on_leg = np.zeros(len(self.legs.layer))
        np.maximum.at(on_leg, self.panels.leg, np.maximum(self.panels.va, self.panels.vb))
        return self._greatest(on_leg)

    def paths(self) -> list[Floats]:
        """Each ray's x and elevation, from its source to its receiver: two vertices or more."""
        leg, pieces = self.medium.divided(self.legs, DRAWN_PIECES, DRAWN_TURN)
        counts = np.bincount(leg, minlength=len(self.legs.layer))
        used = counts[self.route.indices]
        ends = np.r_[0, np.cumsum(used)]
        piece = np.repeat((np.cumsum(counts) - counts)[self.route.indices] - ends[:-1], used) + np.arange(ends[-1])
        model, starts = self.medium.model, ends[self.route.indptr[:-1]]
        receivers = np.column_stack([model.x, model.tops[0]])[self.receiver]
        vertices = np.insert(np.column_stack([pieces.xb, pieces.zb])[piece], starts, receivers, axis=0)
        paths = np.split(vertices, (starts + np.arange(len(starts)))[1:])
        return [path[::-1] if len(path) > 1 else path[[0, 0]] for path in paths]

    def _greatest(self, per_leg: Floats) -> Floats:
        greatest = np.maximum.reduceat(np.r_[per_leg[self.route.indices], 0], self.route.indptr[:-1])
        return np.where(np.diff(self.route.indptr) > 0, greatest, 0)


def trace(model: LayeredModel, source: Ints, burial: Floats, receiver: Ints, through: Ints | None = None) -> Traced:
    """The first arrival from below each source column to the ground at each receiver column.

    Where `through` is not 0, it is the arrival whose deepest layer is that one, first or not, if there is one.
    """
    apart = THINNEST * np.arange(model.layers)[:, None]
    medium = Medium(LayeredModel(model.x, model.tops - apart, model.velocity, model.gradient))
    buried = burial > ABSENT
    places, place_of = np.unique(source[buried] + 1j * burial[buried], return_inverse=True)
    column, start = places.real.astype(np.int64), source.copy()
    start[buried] = model.tops.size + place_of
    longest = np.abs(model.x[source] - model.x[receiver]).max() + model.depth.max(initial=0)
    graph = Graph.of(medium, column, model.tops[0, column] - places.imag, longest)
    ray, node = _routes(graph, start, receiver, np.zeros_like(source) if through is None else through)
    joined = ray[1:] == ray[:-1]
    layer = np.where(joined, graph.layer_between(node[:-1], node[1:]), -1)
    vertex, x, z, boundary = _bent(medium, graph, node, layer)
    keys, first, leg = np.unique((vertex[:-1] * len(x) + vertex[1:])[joined], return_index=True, return_inverse=True)
    a, b = np.divmod(keys, len(x))
    starts = np.r_[0, np.cumsum(np.bincount(ray[1:][joined], minlength=len(source)))]
    route = csr_matrix((np.ones(len(leg)), leg, starts), shape=(len(source), len(keys)))
    legs = Legs(layer[joined][first], x[a], z[a], x[b], z[b])
    return Traced(medium, legs, (boundary[a], boundary[b]), route, receiver)


def _routes(graph: Graph, start: Ints, receiver: Ints, through: Ints) -> tuple[Ints, Ints]:
    """The ray and the node of every vertex, ray by ray."""
    rays, nodes, free = [], [], np.ones(len(start), dtype=bool)
    for layer in np.unique(through[through > 0]):
        rows = np.flatnonzero(through == layer)
        path, node = graph.quickest_in(layer - 1, start[rows], receiver[rows])
        rays.append(rows[path])
        nodes.append(node)
        free[rows[path]] = False
    if free.any():
        path, node = graph.quickest(start[free], receiver[free])
        rays.append(np.flatnonzero(free)[path])
        nodes.append(node)
    ray = np.concatenate(rays)
    order = np.argsort(ray.astype(np.min_scalar_type(len(start))), kind="stable")
    return ray[order], np.concatenate(nodes)[order].astype(np.int64)


def _bent(medium: Medium, graph: Graph, node: Ints, layer: Ints) -> tuple[Ints, Floats, Floats, Ints]:
    """Slide each crossing of an interface to its quickest place between the nodes.

    Returns the vertex that stands for each node of the routes, and every vertex's x, elevation and boundary.
    """
    vertex, x, z, boundary = node.copy(), graph.x, graph.z, graph.boundary
    crossing = 1 + np.flatnonzero((layer[:-1] != layer[1:]) & (layer[:-1] >= 0) & (layer[1:] >= 0))
    columns = medium.model.x
    # Stations may stand a hair apart, so the cell on one side can be too narrow to measure the room by.
    cells = np.maximum(np.r_[np.diff(columns), 0], np.r_[0, np.diff(columns)])
    for interface in range(1, medium.model.layers):
        own = crossing[boundary[node[crossing]] == interface]
        corners = (vertex[own - 1] * len(graph.x) + node[own]) * len(x) + vertex[own + 1]
        _, first, corner_of = np.unique(corners, return_index=True, return_inverse=True)
        at = own[first]
        here, sides = node[at], vertex[[at - 1, at + 1]]
        shorter = np.hypot(x[sides] - x[here], z[sides] - z[here]).min(axis=0)
        room = np.minimum(cells[here % len(columns)], ROOM_PER_LEG * shorter)
        tried = np.clip(x[here, None] + room[:, None] * SLIDES, columns[0], columns[-1])
        others, layers = np.repeat(sides, len(SLIDES)), np.repeat(layer[[at - 1, at]], len(SLIDES))
        both = np.tile(tried.ravel(), 2)
        legs = Legs(layers, both, medium.top(interface, both), x[others], z[others])
        # Only differences matter here, so one panel to a leg is enough.
        times = medium.whole(layers, legs).time.reshape(2, *tried.shape).sum(axis=0)
        best = tried[np.arange(len(at)), times.argmin(axis=1)]
        vertex[own] = len(x) + corner_of
        x, z = np.r_[x, best], np.r_[z, medium.top(interface, best)]
        boundary = np.r_[boundary, np.full(len(at), interface)]
    return vertex, x, z, boundary

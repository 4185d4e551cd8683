"""The network on which rays are found: nodes on the ground and the interfaces, joined where they see each other."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..core.arrays import Floats, Ints
from .legs import NARROWEST, Legs, Medium, half_turn
from .model import LayeredModel

# Rays cross a layer within this many thicknesses: enough for a refractor that is 3% faster.
CROSSING_REACH = 4.0
# A layer thinner than this, in metres, is absent and carries no wave along itself.
ABSENT = 1e-3
GRAZING = 1e-7
# Added to each edge, in seconds, so that of equal paths the one with the fewest legs wins.
TOLL = 1e-10
BURIED = -1


@dataclass(frozen=True, eq=False)
class Graph:
    """Node `boundary * columns + column` lies on the top of a layer; buried sources follow. Edges run both ways."""

    x: Floats
    z: Floats
    boundary: Ints
    a: Ints
    b: Ints
    layer: Ints
    time: Floats

    @classmethod
    def of(cls, medium: Medium, buried_column: Ints, buried_z: Floats, longest: float) -> Graph:
        """The graph for rays that span up to `longest` metres."""
        model = medium.model
        x = np.r_[np.tile(model.x, model.layers), model.x[buried_column]]
        z = np.r_[model.tops.ravel(), buried_z]
        boundary = np.r_[np.repeat(np.arange(model.layers), len(model.x)), np.full(len(buried_z), BURIED)]
        found = [
            (a, b, np.full(len(a), layer))
            for layer in range(model.layers)
            for a, b in _edges(model, layer, buried_column, buried_z, longest)
        ]
        a, b, layer = map(np.concatenate, zip(*found))
        time = medium.times(Legs(layer, x[a], z[a], x[b], z[b])) + TOLL
        if (model.base_velocity > model.velocity[1:]).any():
            # The layers on both sides of an interface may then join the same two nodes.
            order = np.argsort(time)
            keep = order[np.unique((a * len(x) + b)[order], return_index=True)[1]]
            a, b, layer, time = a[keep], b[keep], layer[keep], time[keep]
        return cls(x, z, boundary, a, b, layer, time)

    def layer_between(self, a: Ints, b: Ints) -> Ints:
        table = np.zeros((len(self.x), len(self.x)), dtype=np.int8)
        table[self.a, self.b] = table[self.b, self.a] = self.layer
        return table[a, b].astype(np.int64)

    def quickest(self, source: Ints, receiver: Ints) -> tuple[Ints, Ints]:
        """The nodes of each quickest path, from its receiver back: (path, node), in no order of path."""
        network = csr_matrix((self.time, (self.a, self.b)), shape=(len(self.x),) * 2)
        return _walk(network, False, source, receiver)

    def quickest_in(self, layer: int, source: Ints, receiver: Ints) -> tuple[Ints, Ints]:
        """As `quickest`, of the paths that enter this layer and none below. Where there is none, no nodes are given.

        The graph is doubled, and only this layer's edges lead from the sources' copy to the receivers'.
        """
        count, kept = len(self.x), np.tile(self.layer <= layer, 2)
        a, b, time = np.r_[self.a, self.b][kept], np.r_[self.b, self.a][kept], np.tile(self.time, 2)[kept]
        enters = np.tile(self.layer == layer, 2)[kept]
        ends = (np.r_[a, a + count], np.r_[b + count * enters, b + count])
        path, node = _walk(
            csr_matrix((np.r_[time, time], ends), shape=(2 * count,) * 2), True, source, receiver + count
        )
        return path, node % count


def _walk(network: csr_matrix, directed: bool, source: Ints, receiver: Ints) -> tuple[Ints, Ints]:
    sources, tree = np.unique(source, return_inverse=True)
    times, before = dijkstra(network, directed=directed, indices=sources, return_predecessors=True)
    path = np.flatnonzero(np.isfinite(times[tree, receiver]))
    paths, nodes = [path], [receiver[path]]
    while len(path):
        node = before[tree[path], nodes[-1]]
        path = path[node >= 0]
        paths.append(path)
        nodes.append(node[node >= 0])
    return np.concatenate(paths), np.concatenate(nodes)


def _edges(
    model: LayeredModel, layer: int, buried_column: Ints, buried_z: Floats, longest: float
) -> Iterator[tuple[Ints, Ints]]:
    """The pairs of nodes that see each other inside one layer."""
    count = len(model.x)
    column, top, base = np.arange(count), layer * count, (layer + 1) * count
    floored = layer < model.layers - 1
    thickness = model.thickness[layer] if floored else np.full(count, np.inf)
    across = min(CROSSING_REACH * thickness.max(), longest)
    along, down = _seen(model, layer, column, model.tops[layer], 1, longest, across)

    def where_present(ends: tuple[Ints, Ints], first: int, second: int) -> tuple[Ints, Ints]:
        present = np.maximum(thickness[ends[0]], thickness[ends[1]]) > ABSENT
        return first + ends[0][present], second + ends[1][present]

    yield where_present(along, top, top)
    if floored:
        yield top + column, base + column
        yield where_present(down, top, base)
        over_slower = (model.base_velocity[layer] > model.velocity[layer + 1]).any()
        reach = longest if over_slower else across
        up, along = _seen(model, layer, column, model.tops[layer + 1], 1, reach, reach if over_slower else 0.0)
        yield where_present(up, base, top)
        if over_slower:
            yield where_present(along, base, base)
    inside = np.flatnonzero((model.tops[1:, buried_column] > buried_z).sum(axis=0) == layer)
    if len(inside):
        node, own = model.tops.size + inside, buried_column[inside]
        for side in (-1, 1):
            for first, (a, b) in zip((top, base), _seen(model, layer, own, buried_z[inside], side, longest, longest)):
                yield node[a], first + b
        for first in (top, base) if floored else (top,):
            yield node, first + own


def _seen(
    model: LayeredModel, layer: int, column: Ints, z: Floats, side: int, top_reach: float, base_reach: float
) -> list[tuple[Ints, Ints]]:
    """From places in a layer, looking to one side: (place, column) for the nodes in sight on its top, then its base.

    Rays from one place do not cross, so a node is in sight if its ray leaves below those to all nearer nodes of the
    top, and above those to all nearer nodes of the base.
    """
    x, top, gradient = model.x, model.tops[layer], model.gradient[layer]
    farthest = np.searchsorted(x, x[column] + side * max(top_reach, base_reach))
    steps = np.arange(1, min(np.abs(farthest - column).max() + 3, len(x)))
    target = column[:, None] + side * steps
    exists = (target >= 0) & (target < len(x))
    target = np.clip(target, 0, len(x) - 1)
    run = np.abs(x[target] - x[column, None])
    own_speed = model.velocity[layer, column] + gradient * (top[column] - z)
    angles = []
    for boundary in model.tops[layer : layer + 2]:
        rise = boundary[target] - z[:, None]
        # Straight rays are ordered by their slopes as by their angles.
        angle = rise / np.maximum(run, NARROWEST)
        if gradient:
            speeds = own_speed[:, None] + (model.velocity[layer] + gradient * (top - boundary))[target]
            angle = np.arctan(angle) - np.arctan(
                half_turn(gradient, run, rise, top[target] - top[column, None], speeds)
            )
        angles.append(angle)
    ceiling = np.minimum.accumulate(angles[0], axis=1) + GRAZING
    floor = np.maximum.accumulate(angles[1], axis=1) - GRAZING if len(angles) > 1 else -np.inf
    pairs = [(column[:0], column[:0])] * 2
    for index, (angle, reach) in enumerate(zip(angles, (top_reach, base_reach))):
        clear = (angle <= ceiling) & (angle >= floor) & ((run <= reach) | (steps <= 2))
        place, step = np.nonzero(exists & (clear | (steps == 1)))
        pairs[index] = place, target[place, step]
    return pairs

"""Where the unknowns of a time-term model stand in plan, for shots and geophones anywhere."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..core.arrays import Floats
from .layout import NODES_PER_VELOCITY_NODE, TREND_LENGTH, Layout

# The system is dense in plan, so larger sites share nodes between neighbouring stations.
MOST_DELAY_NODES = 500
MOST_SLOWNESS_NODES = 150
NEIGHBOURS = 6
PATH_SAMPLES = 12
# A plane through neighbours in a row is taken to be level across the row: this is the pull towards level.
LEVEL_PULL = 0.02


def area_layout(shot: Floats, geophone: Floats, burial: Floats, spacing: float) -> Layout:
    """The layout for picks between these places on the ground, each of shape (picks, 3)."""
    stations = np.unique(np.r_[shot, geophone][:, :2], axis=0)
    nodes, step = _thinned(stations, 0.6 * spacing, MOST_DELAY_NODES)
    step = max(step, spacing)
    share = (np.arange(PATH_SAMPLES)[:, None] + 0.5) / PATH_SAMPLES
    samples = (shot[:, None, :2] + share * (geophone - shot)[:, None, :2]).reshape(-1, 2)
    crossed = np.unique(np.rint(samples / step), axis=0) * step
    wide, wide_step = _thinned(np.r_[nodes, crossed], NODES_PER_VELOCITY_NODE * step, MOST_SLOWNESS_NODES)
    along_ray = sparse.kron(sparse.identity(len(shot)), np.full((1, PATH_SAMPLES), 1 / PATH_SAMPLES), format="csr")
    bends = sparse.identity(len(nodes)) - plane_fit(nodes, nodes, without_nearest=True)[0]
    source = shot - np.outer(burial, [0, 0, 1])
    return Layout(
        delay_nodes=nodes,
        slowness_nodes=wide,
        at_shot=plane_fit(shot[:, :2], nodes)[0],
        at_geophone=plane_fit(geophone[:, :2], nodes)[0],
        path=along_ray @ blend(samples, wide),
        slowness_at_delay_nodes=blend(nodes, wide),
        delay_roughness=sparse.vstack([bends, _differences(nodes, step) / TREND_LENGTH], format="csr"),
        slowness_roughness=_differences(wide, wide_step),
        distance=np.linalg.norm(geophone - source, axis=1),
        run=np.linalg.norm(geophone - shot, axis=1),
        burial=burial,
        detour=np.zeros(len(nodes)),
    )


def blend(positions: Floats, nodes: Floats) -> sparse.csr_matrix:
    """The matrix that averages the nearest nodes by inverse squared distance, and so never overshoots."""
    distance, nearest = cKDTree(nodes).query(positions, np.arange(min(3, len(nodes))) + 1)
    weights = 1 / (distance**2 + 1e-6)
    return _matrix(weights / weights.sum(axis=1, keepdims=True), nearest, len(nodes))


def plane_fit(
    positions: Floats, nodes: Floats, without_nearest: bool = False, neighbours: int = NEIGHBOURS
) -> list[sparse.csr_matrix]:
    """Matrices for the value, the eastward slope and the northward slope of a plane through the nearest nodes."""
    ranks = np.arange(without_nearest, min(neighbours, len(nodes))) + 1
    distance, nearest = cKDTree(nodes).query(positions, ranks)
    reach = distance[:, -1:] + 1e-6
    # For slopes all neighbours count alike; for values the nearest rule, so that a node returns its own.
    weights = np.ones_like(distance) if neighbours > NEIGHBOURS else 1 / ((distance / reach) ** 4 + 1e-6)
    terms = np.dstack([np.ones_like(distance), (nodes[nearest] - positions[:, None]) / reach[..., None]])
    weighted = (terms * weights[..., None]).transpose(0, 2, 1)
    solved = np.linalg.solve(weighted @ terms + LEVEL_PULL * np.diag([0, 1, 1]), weighted)
    return [_matrix(solved[:, term] / (reach if term else 1), nearest, len(nodes)) for term in range(3)]


def _matrix(values: Floats, columns: Floats, width: int) -> sparse.csr_matrix:
    starts = columns.shape[1] * np.arange(len(columns) + 1)
    return sparse.csr_matrix((values.ravel(), columns.ravel(), starts), shape=(len(columns), width))


def _thinned(positions: Floats, step: float, most: int) -> tuple[Floats, float]:
    """At most `most` of the positions, no two within a step of each other, and the step that this took."""
    tree = cKDTree(positions)
    while True:
        covered, kept = np.zeros(len(positions), dtype=bool), []
        for index in range(len(positions)):
            if not covered[index]:
                kept.append(index)
                covered[tree.query_ball_point(positions[index], step)] = True
        if len(kept) <= most:
            return positions[kept], step
        step *= max(1.2, np.sqrt(len(kept) / most))


def _differences(nodes: Floats, step: float) -> sparse.csr_matrix:
    """Differences between each node and its nearest, weaker the further apart they are."""
    if len(nodes) == 1:
        return sparse.csr_matrix((1, 1))
    distance, nearest = cKDTree(nodes).query(nodes, np.arange(1, min(5, len(nodes))) + 1)
    pairs = np.column_stack([np.repeat(np.arange(len(nodes)), nearest.shape[1]), nearest.ravel()])
    return _matrix(np.outer(np.sqrt(step / distance.ravel()) / 2, [-1, 1]), pairs, len(nodes))

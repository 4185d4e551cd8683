"""Following rows of geophones across a map, through bends and crossings."""

from __future__ import annotations

import numpy as np
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist, squareform

from ..core.arrays import Floats, Ints
from ..core.feedback import Progress, unwatched

# The heading of a strand is that of its last few stations, which evens out scatter.
MEMORY = 5
# A strand is straight where this many stations lie within this many spacings of one line.
STRAIGHT_MEMORY, STRAIGHT_WITHIN = 12, 0.25
CANDIDATES = 24
SHARPEST_TURN = np.radians(62)
# A station to the side costs as much as one this many times as far ahead.
SIDE_COST = 2.5
# In spacings. Longer gaps are bridged later, if the strands line up.
LONGEST_STEP = 3.6
# A single line has no branch longer than this many spacings, and no corner sharper than this.
LONGEST_BRANCH, CORNER = 1.8, np.radians(75)
MOST_IN_ONE_PATH = 2000


def principal_axis(xy: Floats) -> tuple[Floats, Floats]:
    """The centre of some positions, and the unit vector along them."""
    centre = xy.mean(axis=0)
    x, y = (xy - centre).T
    angle = 0.5 * np.arctan2(2 * x @ y, x @ x - y @ y)
    return centre, np.array([np.cos(angle), np.sin(angle)])


def across(vectors: Floats, direction: Floats) -> Floats:
    return np.abs(vectors[..., 0] * direction[1] - vectors[..., 1] * direction[0])


def find_strands(xy: Floats, progress: Progress = unwatched) -> list[Ints]:
    """Distinct positions as rows of stations, each in its order along the ground."""
    centre, axis = principal_axis(xy)
    order = np.argsort((xy - centre) @ axis)
    if len(xy) < 4 or across(xy - centre, axis).max() <= 0.75 * np.ptp((xy - centre) @ axis) / len(xy):
        return [order]
    if (path := _single_path(xy)) is not None:
        return [path]
    distances, neighbours = cKDTree(xy).query(xy, min(CANDIDATES, len(xy)))
    free, strands = np.ones(len(xy), dtype=bool), []
    # Start where the row is straightest, which is far from any crossing.
    around = xy[neighbours[:, :MEMORY]] - xy[neighbours[:, :MEMORY]].mean(axis=1, keepdims=True)
    narrow, wide = np.linalg.eigvalsh(around.transpose(0, 2, 1) @ around).T
    for seed in np.argsort((narrow / wide).round(4), kind="stable").tolist():
        if free[seed]:
            progress(1 - free.mean())
            strands.append(_strand(xy, seed, distances, neighbours, free))
    return strands


def _single_path(xy: Floats) -> Ints | None:
    """The order of stations that form one unbranched line without a corner, however scattered or unevenly spaced."""
    if len(xy) > MOST_IN_ONE_PATH:
        return None
    tree = minimum_spanning_tree(squareform(pdist(xy)))
    start = dijkstra(tree, directed=False, indices=0).argmax()
    along = dijkstra(tree, directed=False, indices=start)
    back = dijkstra(tree, directed=False, indices=along.argmax())
    branch = (along + back - along.max()) / 2
    if branch.max() > LONGEST_BRANCH * np.median(tree.data):
        return None
    order = np.argsort(along - branch, kind="stable")
    reach = min(MEMORY - 1, (len(xy) - 1) // 2)
    chords = (xy[order[reach:]] - xy[order[:-reach]]) @ (1, 1j)
    return order if np.abs(np.angle(chords[reach:] / chords[:-reach])).max() < CORNER else None


def _strand(xy: Floats, seed: int, distances: Floats, neighbours: Ints, free: Ints) -> Ints:
    free[seed] = False
    near = neighbours[seed, 1:3][free[neighbours[seed, 1:3]]]
    if not len(near):
        return np.array([seed])
    path = [seed, int(near[0])]
    free[path[1]] = False
    spacing = float(np.median(distances[neighbours[seed, :MEMORY], 1:3]))
    for _ in range(2):
        while (step := _next(xy, path, neighbours[path[-1]], free, spacing)) is not None:
            path.append(step)
            free[step] = False
        path.reverse()
    return np.array(path)


def _next(xy: Floats, path: list[int], near: Ints, free: Ints, spacing: float) -> int | None:
    near, recent = near[free[near]], xy[path[-MEMORY:]]
    if not len(near):
        return None
    heading = recent[-1] - recent[0]
    spacing = max(spacing, float(np.hypot(*heading)) / (len(recent) - 1))
    heading /= np.hypot(*heading)
    steps = xy[near] - recent[-1]
    ahead, aside, length = steps @ heading, across(steps, heading), np.hypot(*steps.T)
    # A station that nearly repeats the last, as where spreads overlap, may lie in any direction.
    allowed = (length < 0.4 * spacing) | (ahead > length * np.cos(SHARPEST_TURN))
    allowed &= (length <= LONGEST_STEP * spacing) & (aside <= 1.4 * spacing)
    if not allowed.any():
        return None
    cost = np.abs(ahead) + SIDE_COST * aside + _straying(xy[path[-STRAIGHT_MEMORY:]], xy[near], spacing)
    return int(near[np.where(allowed, cost, np.inf).argmin()])


def _straying(recent: Floats, candidates: Floats, spacing: float) -> Floats | float:
    """The further cost of leaving a strand that has run straight, as for a line that crosses at a slant."""
    centre, axis = principal_axis(recent)
    scatter = across(recent - centre, axis).max() + 0.02 * spacing
    if len(recent) < 3 or scatter > STRAIGHT_WITHIN * spacing:
        return 0.0
    return spacing * np.clip(across(candidates - centre, axis) / scatter - 1.5, 0, 2)

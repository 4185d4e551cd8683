"""Where the unknowns of a time-term model stand, and how each pick depends on them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..core.arrays import Floats
from ..core.line import Line
from .slopes import local_slope

# A spread of more geophones than this shares its delay nodes between neighbours, which bounds the work.
MOST_NODES_PER_SPREAD = 160
NODES_PER_VELOCITY_NODE = 4
MOST_VELOCITY_NODES_PER_SPREAD = 20
# In node spacings: beyond this distance a trend in delay is not expected to go on.
TREND_LENGTH = 12.0
# The refractor is taken to follow the ground, smoothed over this many node spacings to either side.
GROUND_SMOOTHING = 5.0


@dataclass(frozen=True, eq=False)
class Layout:
    """Delays stand on close nodes and slownesses on wider ones. Positions are (n, 1) on a line and (n, 2) in plan."""

    delay_nodes: Floats
    slowness_nodes: Floats
    at_shot: sparse.csr_matrix  # picks by delay nodes
    at_geophone: sparse.csr_matrix
    path: sparse.csr_matrix  # picks by slowness nodes: each node's share of the ray
    slowness_at_delay_nodes: sparse.csr_matrix
    delay_roughness: sparse.csr_matrix
    slowness_roughness: sparse.csr_matrix
    distance: Floats  # straight from the source to the geophone
    run: Floats  # along the refractor
    burial: Floats
    detour: Floats  # per delay node: what the slope of the ground has added to the way so far
    has_inner_shots: bool = True

    def run_to(self, chainage: Floats) -> Floats:
        """On a line: the distance along the refractor, from an arbitrary zero."""
        return chainage + np.interp(chainage, self.delay_nodes[:, 0], self.detour)


def line_layout(line: Line) -> Layout:
    """The layout for all picks of a line, with nodes wherever it has stations."""
    shot, geophone = line.shots.chainage[line.shot_of], line.geophones.chainage[line.geophone_of]
    spread = min(np.abs(line.along[line.usable]).max(), np.ptp(line.geophones.chainage))
    step = max(line.spacing, spread / MOST_NODES_PER_SPREAD)
    nodes = _delay_nodes(line.geophones.chainage, np.unique(shot[line.usable]), step)
    wide_step = max(NODES_PER_VELOCITY_NODE * step, spread / MOST_VELOCITY_NODES_PER_SPREAD)
    wide = _thinned(nodes, wide_step)
    slope = local_slope(nodes, line.surface(nodes), GROUND_SMOOTHING * step)
    detour = np.r_[0, np.cumsum(np.diff(nodes) * (np.hypot(1, (slope[1:] + slope[:-1]) / 2) - 1))]
    first, second = _differences(nodes / step)
    return Layout(
        delay_nodes=nodes[:, None],
        slowness_nodes=wide[:, None],
        at_shot=interpolation(shot, nodes),
        at_geophone=interpolation(geophone, nodes),
        path=_path_shares(np.minimum(shot, geophone), np.maximum(shot, geophone), wide),
        slowness_at_delay_nodes=interpolation(nodes, wide),
        delay_roughness=sparse.vstack([second, first / TREND_LENGTH], format="csr"),
        slowness_roughness=_differences(wide / wide_step)[0],
        distance=line.distance,
        run=line.offset + np.abs(np.interp(geophone, nodes, detour) - np.interp(shot, nodes, detour)),
        burial=line.shots.burial[line.shot_of],
        detour=detour,
        has_inner_shots=line.has_inner_shots,
    )


def interpolation(positions: Floats, nodes: Floats) -> sparse.csr_matrix:
    """The matrix that interpolates node values linearly at positions, and holds them level beyond the ends."""
    left = np.clip(np.searchsorted(nodes, positions) - 1, 0, len(nodes) - 2)
    share = np.clip((positions - nodes[left]) / np.diff(nodes)[left], 0, 1)
    entries = np.column_stack([1 - share, share]).ravel(), np.column_stack([left, left + 1]).ravel()
    return sparse.csr_matrix((*entries, 2 * np.arange(len(positions) + 1)), shape=(len(positions), len(nodes)))


def _delay_nodes(geophones: Floats, shots: Floats, step: float) -> Floats:
    """A shot among geophones takes the delay of the ground there; one that stands clear of them has its own."""
    nodes = _thinned(geophones, 0.6 * step)
    clear = np.abs(interpolation(shots, nodes).rint() @ nodes - shots) > 0.75 * step
    return _thinned(np.sort(np.r_[nodes, shots[clear]]), 0.6 * step)


def _thinned(positions: Floats, step: float) -> Floats:
    """Ascending positions about `step` apart or more, with both ends kept."""
    kept = [positions[0]]
    for position in positions[1:-1]:
        if position - kept[-1] >= 0.95 * step and positions[-1] - position >= 0.5 * step:
            kept.append(position)
    return np.array([*kept, positions[-1]])


def _differences(nodes: Floats) -> tuple[sparse.csr_matrix, sparse.csr_matrix]:
    """First and second derivatives, weighted so that their squares sum to an integral."""
    steps, count = np.diff(nodes), len(nodes)
    slope = sparse.diags([-1 / steps, 1 / steps], [0, 1], (count - 1, count), format="csr")
    bend = (slope[1:] - slope[:-1]).multiply(1 / np.sqrt((steps[1:] + steps[:-1]) / 2)[:, None])
    return slope.multiply(np.sqrt(steps)[:, None]).tocsr(), bend.tocsr()


def _path_shares(start: Floats, end: Floats, nodes: Floats) -> sparse.csr_matrix:
    """The matrix that averages linearly interpolated node values between two chainages."""
    start = np.clip(start, nodes[0], nodes[-1] - 1e-6)
    end = np.clip(end, start + 1e-6, nodes[-1])
    first = np.searchsorted(nodes, start, side="right") - 1
    spans = np.clip(np.searchsorted(nodes, end), first + 1, len(nodes) - 1) - first
    pick = np.repeat(np.arange(len(start)), spans)
    cell = first[pick] + np.arange(len(pick)) - np.repeat(np.cumsum(spans) - spans, spans)
    enters, leaves = np.maximum(start[pick], nodes[cell]), np.minimum(end[pick], nodes[cell + 1])
    share = (leaves - enters) / (end - start)[pick]
    right = ((enters + leaves) / 2 - nodes[cell]) / np.diff(nodes)[cell]
    entries = np.r_[share * (1 - right), share * right], (np.r_[pick, pick], np.r_[cell, cell + 1])
    return sparse.csr_matrix(entries, shape=(len(start), len(nodes)))

"""The depth of one velocity in a section, as refractor points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.line import Line
from ..core.results import Refractor
from ..rays.model import resampled
from .mesh import Mesh

# A smooth section places a velocity no better than this share of its depth, and knows it no better than this share.
DEPTH_DOUBT, VELOCITY_DOUBT = 0.12, 0.08
# The velocity below a point is read this many times as deep, clear of the blur, if rays go so far.
BELOW = 2.0
# The blur reaches further up than down, so the rock weighs less than half. The figure is from simulated lines.
ROCK_WEIGHT = 0.4
FIRST_GUESS, ROUNDS = 0.8, 3


@dataclass(frozen=True, eq=False)
class Tomogram:
    """Arrays have a row per column of the mesh."""

    line: Line
    mesh: Mesh
    velocity: Floats
    coverage: Floats

    def below_geophones(self) -> tuple[Floats, Floats]:
        """The velocities below each geophone, and the depth down to which rays sample them."""
        reached = ((self.coverage > 0) * self.mesh.depth).max(axis=1)
        columns = resampled(np.vstack([self.velocity.T, reached]), self.mesh.chainage, self.line.geophones.chainage)
        return columns[:-1].T, columns[-1]


def middle_velocity(sections: Sequence[Tomogram]) -> float:
    """About the velocity that a smooth section has at a sharp top of the fastest ground, to two figures.

    It is a weighted geometric mean of that ground's velocity and of the velocity halfway down to it.
    """
    columns = [(*section.below_geophones(), section.mesh.depth) for section in sections]
    fastest = np.median(np.concatenate([(own * (rows <= end[:, None])).max(axis=1) for own, end, rows in columns]))
    profiles = [(np.maximum.accumulate(np.median(own, axis=0)), rows) for own, _, rows in columns]
    level = FIRST_GUESS * fastest
    for _ in range(ROUNDS):
        cover = np.median([np.interp(np.interp(level, own, rows) / 2, rows, own) for own, rows in profiles])
        level = fastest**ROCK_WEIGHT * cover ** (1 - ROCK_WEIGHT)
    return float(f"{level:.2g}")


def contour_points(section: Tomogram, level: float) -> Refractor:
    """Where the velocity rises through `level` below each geophone, if rays go as deep."""
    (velocity, reached), rows = section.below_geophones(), section.mesh.depth
    each, row = (
        np.arange(len(velocity)),
        np.maximum(_first_fast_row(velocity >= level, rows <= reached[:, None], rows), 1),
    )
    upper, lower, height = velocity[each, row - 1], velocity[each, row], np.diff(rows)[row - 1]
    share = np.clip((level - upper) / np.maximum(lower - upper, 1e-9), 0, 1)
    depth = rows[row - 1] + share * height
    times = np.cumsum(np.diff(rows) * 2 / (velocity[:, 1:] + velocity[:, :-1]), axis=1)
    time = np.column_stack([0 * each, times])[each, row - 1] + share * height * 2 / (upper + level)
    deeper = np.maximum(np.minimum(BELOW * depth, reached), rows[row])
    below = np.array([np.interp(own, rows, column) for own, column in zip(deeper, velocity)])
    vagueness = np.minimum(VELOCITY_DOUBT * level * height / np.maximum(lower - upper, 1e-9), depth / 2)
    return section.line.points(
        1,
        np.where((np.maximum(upper, lower) >= level) & (depth <= reached), depth, np.nan),
        depth_sd=np.sqrt((DEPTH_DOUBT * depth) ** 2 + vagueness**2 + (height / 4) ** 2),
        v_above=np.where((depth > 0) & (depth < level * time), depth / np.maximum(time, 1e-12), np.nan),
        v_below=np.maximum(below, level),
        v_below_sd=DEPTH_DOUBT * below,
        method="tomography",
    )


def _first_fast_row(fast: Bools, sampled: Bools, depth: Floats) -> Ints:
    """Of several crossings, that with the least fast ground above it and slow ground below: a boulder is not rock."""
    wrong = np.cumsum(np.where(fast, 1, -1) * sampled * np.gradient(depth), axis=1)
    rising = fast & np.column_stack([fast[:, 0], ~fast[:, :-1]])
    return np.where(rising, np.column_stack([0 * wrong[:, 0], wrong[:, :-1]]), np.inf).argmin(axis=1)

"""Making lines agree where they cross, each giving way as far as its errors allow."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..core.arrays import Floats, Ints
from ..core.feedback import Note, Progress, listed, stages, warning
from ..core.language import tr
from ..core.line import Line, rows_by_line
from ..core.results import Refractor

# Depths that differ by more than this many standard errors are not of one refractor, or one of them is wrong.
MOST_MISTIE = 4.0
# A line has a depth at a crossing if it has a point within this many spacings.
NEAR_SPACINGS = 1.5
# A local error fades over this share of the depth, and over this many spacings at least.
LOCAL_DEPTHS, LOCAL_SPACINGS = 0.7, 2.0
# Crossings are tied to this, in metres, so that several in one place cannot make the system singular.
SLACK = 0.005


@dataclass(frozen=True, eq=False)
class Sighting:
    """One refractor below one line, at one place: the rows of all its points, and their shares in its depth there."""

    line: Line
    rows: Ints
    shares: Floats


def sighting(line: Line, points: Refractor, rows: Ints, chainage: float) -> Sighting | None:
    """`rows` are in order of chainage. None where the line has no depth."""
    known = points.chainage[rows]
    if not len(rows) or np.abs(known - chainage).min() > NEAR_SPACINGS * line.spacing:
        return None
    place = np.interp(chainage, known, np.arange(len(rows)))
    return Sighting(line, rows, np.maximum(1 - np.abs(np.arange(len(rows)) - place), 0))


def with_depths(points: Refractor, depth: Floats) -> Refractor:
    elevation = points.ground - depth
    geometry = np.column_stack([points.geometry[:, :2], elevation])
    return points.but(geometry=geometry, depth=depth, elevation=elevation, tie=points.tie + depth - points.depth)


def tie_crossings(
    lines: Sequence[Line], points: Refractor, local_sd: Floats, broad_sd: Floats, progress: Progress
) -> tuple[Refractor, tuple[Note, ...]]:
    """The most probable depths that agree at the crossings. A depth that had to move far becomes less certain."""
    pairs, doubtful, depth_sd = [], [], points.depth_sd.copy()
    for pair in _pairs(lines, points, progress):
        depths, errors = ([own.shares @ values[own.rows] for own in pair] for values in (points.depth, points.depth_sd))
        mistie = abs(depths[0] - depths[1])
        if mistie <= MOST_MISTIE * np.hypot(*errors):
            pairs.append((pair, depths[0] - depths[1]))
            continue
        doubtful.append(f"{pair[0].line.name} × {pair[1].line.name} ({mistie:.1f} m)")
        for own in pair:
            depth_sd[own.rows] = np.maximum(depth_sd[own.rows], mistie / 2 * _likeness(own, points)[1])
    message = tr("These lines disagree where they cross by far more than their errors, and were not tied: {lines}.")
    notes = [warning(message.format(lines=listed(doubtful)))] if doubtful else []
    shift = np.zeros(len(points))
    if pairs:
        sightings, misties = [own for pair, _ in pairs for own in pair], np.array([mistie for _, mistie in pairs])
        difference = sparse.kron(sparse.identity(len(pairs)), [[1.0, -1.0]], "csr")
        reading = difference @ _matrix(sightings, [own.shares for own in sightings], len(points))
        shared = [_covariance(own, points, local_sd, broad_sd) for own in sightings]
        giving = (difference @ _matrix(sightings, shared, len(points))).T
        shift = giving @ spsolve((reading @ giving + SLACK**2 * sparse.identity(len(pairs))).tocsc(), -misties)
        message = tr("The lines were tied at {count} crossings, where they differed by up to {mistie:.2f} m.")
        notes.append(Note(message.format(count=len(pairs), mistie=np.abs(misties).max())))
    tied = with_depths(points, np.maximum(points.depth + shift, 0))
    return tied.but(depth_sd=np.hypot(depth_sd, shift / 2)), tuple(notes)


def _pairs(lines: Sequence[Line], points: Refractor, progress: Progress) -> Iterator[tuple[Sighting, Sighting]]:
    rows_of = rows_by_line(points.line)
    lines = [line for line in lines if line.name in rows_of]
    low, high = (np.array([bound(line.trace.vertices, axis=0) for line in lines]) for bound in (np.min, np.max))
    for index, _ in stages(range(len(lines)), progress):
        near = np.flatnonzero(((low <= high[index]) & (high >= low[index])).all(axis=1))
        for both in ((lines[index], lines[other]) for other in near[near > index]):
            for place in both[0].trace.crossings(both[1].trace):
                sides = [(line, rows_of[line.name], float(line.trace.locate(place[None])[0][0])) for line in both]
                for number in np.unique(points.refractor[sides[0][1]]):
                    one, other = (
                        sighting(line, points, rows[points.refractor[rows] == number], chainage)
                        for line, rows, chainage in sides
                    )
                    if one and other:
                        yield one, other


def _likeness(own: Sighting, points: Refractor) -> tuple[Floats, Floats]:
    """How alike the local and the broad errors of each point are to those at the sighting."""
    chainage = points.chainage[own.rows]
    local = max(LOCAL_DEPTHS * float(np.median(points.depth[own.rows])), LOCAL_SPACINGS * own.line.spacing)
    distance = np.abs(chainage - own.shares @ chainage)
    near, far = distance / local, distance / max(own.line.offset[own.line.usable].max() / 2, local)
    return (1 + 2 * near) * np.exp(-2 * near), (1 + far) * np.exp(-far)


def _covariance(own: Sighting, points: Refractor, local_sd: Floats, broad_sd: Floats) -> Floats:
    parts = zip(_likeness(own, points), (local_sd[own.rows], broad_sd[own.rows]))
    return np.sum([alike * sd * (own.shares @ sd) for alike, sd in parts], axis=0)


def _matrix(sightings: list[Sighting], values: list[Floats], width: int) -> sparse.csr_matrix:
    starts = np.cumsum([0, *(len(own.rows) for own in sightings)])
    entries = np.concatenate(values), np.concatenate([own.rows for own in sightings]), starts
    return sparse.csr_matrix(entries, shape=(len(sightings), width))

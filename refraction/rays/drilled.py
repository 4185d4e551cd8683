"""Honouring boreholes that stand on or near the lines."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.feedback import Note, Progress, listed, warning
from ..core.language import tr
from ..core.line import Line, rows_by_line
from ..core.physics import vertical_slowness
from ..core.results import BOREHOLE_TIED, V1_GIVEN, Boreholes, Refractor
from ..surfaces.boreholes import MOST_BOREHOLES, Estimates, tie
from .crossings import sighting, with_depths

# A hole counts within its own depth of a line, and within this many spacings at least.
NEAR_SPACINGS = 2.0
# The refractor may rise or fall by this much per metre between a hole and the line.
UNKNOWN_SLOPE = 0.1
# A hole this many standard errors from the fitted depth shows something that the picks do not.
SURPRISE = 3.0


def honour_boreholes(
    lines: Sequence[Line], points: Refractor, holes: Boreholes, progress: Progress
) -> tuple[Refractor, tuple[Note, ...]]:
    """Move each refractor onto its drilled depths. What all the holes agree on moves it everywhere."""
    if not len(holes) or not len(points):
        return points, ()
    if len(holes) > MOST_BOREHOLES:
        raise InputError(
            tr("There are more than {limit} boreholes. Select those at the site.").format(limit=MOST_BOREHOLES)
        )
    names = np.where(holes.name == "", [f"#{row + 1}" for row in range(len(holes))], holes.name)
    numbers = np.where(holes.refractor > 0, holes.refractor, points.refractor.max())
    fitted = _at_holes({line.name: line for line in lines}, points, holes.but(refractor=numbers))
    place, (depth, sd, aside) = fitted[:, :2], fitted[:, 2:].T
    used = np.isfinite(depth)
    drilled_sd = np.hypot(np.nan_to_num(holes.depth_sd), UNKNOWN_SLOPE * aside)
    new_depth, new_sd, spacing = (
        points.depth.copy(),
        points.depth_sd.copy(),
        float(np.median([own.spacing for own in lines])),
    )
    for number in np.unique(numbers[used]):
        rows, own = points.refractor == number, used & (numbers == number)
        tied = tie(
            Estimates(points.geometry[rows, :2], points.depth[rows], points.depth_sd[rows]),
            Estimates(place[own], depth[own], sd[own]),
            Estimates(place[own], holes.depth[own], drilled_sd[own]),
            2 * max(float(np.median(depth[own])), 2 * spacing),
            progress,
        )
        new_depth[rows], new_sd[rows] = np.maximum(tied.depth, 0), tied.sd
    notes = _notes(names, holes.depth - depth, np.hypot(sd, drilled_sd))
    return _moved(points, new_depth, np.isin(points.refractor, numbers[used])).but(depth_sd=new_sd), notes


def _at_holes(lines: dict[str, Line], points: Refractor, holes: Boreholes) -> Floats:
    """Per hole: x, y, depth and error at the nearest place on a line, and how far that is; NaN if there is none."""
    found, rows_of = np.full((len(holes), 5), np.nan), rows_by_line(points.line)
    for number in np.intersect1d(holes.refractor, points.refractor):
        candidates = np.flatnonzero(points.refractor == number)
        tree = cKDTree(points.geometry[candidates, :2])
        for hole in np.flatnonzero((holes.refractor == number) & (holes.depth >= 0)):
            position = holes.geometry[hole, :2]
            line = lines[points.line[candidates[tree.query(position)[1]]]]
            rows = rows_of[line.name][points.refractor[rows_of[line.name]] == number]
            chainage, aside = (float(own[0]) for own in line.trace.locate(position[None]))
            seen = sighting(line, points, rows, chainage)
            if seen and aside <= max(holes.depth[hole], NEAR_SPACINGS * line.spacing):
                values = np.column_stack([points.geometry[rows, :2], points.depth[rows], points.depth_sd[rows]])
                found[hole] = *(seen.shares @ values), aside
    return found


def _moved(points: Refractor, depth: Floats, tied: Floats) -> Refractor:
    """Refractors stay in order, and a layer that grows thicker all along its line grows faster, to keep its delay."""
    depth, v_above = depth.copy(), points.v_above.copy()
    for rows in rows_by_line(points.line).values():
        station = np.unique(points.geometry[rows, :2], axis=0, return_inverse=True)[1].ravel()
        before, after = np.zeros((2, station.max() + 1))
        for number in np.unique(points.refractor[rows]):
            here, own = station[points.refractor[rows] == number], rows[points.refractor[rows] == number]
            depth[own] = np.maximum(depth[own], after[here])
            growth = (depth[own] - after[here]).sum() / max((points.depth[own] - before[here]).sum(), 1e-6)
            if growth > 0 and (before.any() or V1_GIVEN not in points.basis[own[0]]):
                delay = vertical_slowness(v_above[own], points.v_below[own]) / growth
                v_above[own] = 1 / np.hypot(delay, 1 / points.v_below[own])
            before[here], after[here] = points.depth[own], depth[own]
    basis = [", ".join(filter(None, (own, BOREHOLE_TIED))) for own in points.basis]
    return with_depths(points, depth).but(v_above=v_above, basis=np.where(tied, basis, points.basis))


def _notes(names: Floats, miss: Floats, sd: Floats) -> tuple[Note, ...]:
    used, notes = np.isfinite(miss), []
    if used.any():
        message = tr("The depths were tied to {count} boreholes, which they missed by up to {miss:.2f} m.")
        notes.append(Note(message.format(count=used.sum(), miss=np.abs(miss[used]).max())))
    surprising = np.nan_to_num(np.abs(miss) / sd) > SURPRISE
    if surprising.any():
        message = tr(
            "These boreholes differ from the picks by far more than the errors: {names}. Check their depths; if those "
            "are right, there may be a hidden or a slow layer."
        )
        notes.append(warning(message.format(names=listed(names[surprising]))))
    if not used.all():
        message = tr("These boreholes are not near a line that sees their refractor, and tie no line: {names}.")
        notes.append(Note(message.format(names=listed(names[~used])), is_warning=not used.any()))
    return tuple(notes)

"""A refractor on the cells of a sheet: tied to the boreholes, and nowhere above the ground."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Bools, Floats
from ..core.feedback import Note, Progress, listed, part, warning
from ..core.language import tr
from ..core.results import Refractor
from .boreholes import Estimates, tie
from .sheet import Sheet
from .surface import estimate_surface
from .tables import Terrain, Ties

# A borehole that is this many standard errors off is named.
SURPRISING = 3.0
# Metres by which a tied map may miss a borehole, beyond twice its stated error, without a warning.
TOLERATED_MISS = 0.1


@dataclass(frozen=True, eq=False)
class TiedSurface:
    """A value per filled cell."""

    depth: Floats
    elevation: Floats
    sd: Floats
    ties: Ties
    notes: tuple[Note, ...]


def tied_surface(
    points: Refractor, sheet: Sheet, dem: Terrain | None, follows_ground: bool, progress: Progress
) -> TiedSurface:
    surface = estimate_surface(points, sheet.spacing, sheet.lattice, dem, follows_ground, part(progress, 0, 0.9))
    before = after = Estimates(sheet.lattice.places, np.maximum(surface.depth, 0), surface.sd)
    cells, at_holes, holes = sheet.cells, slice(sheet.cells.stop, None), sheet.holes.take(sheet.used)
    if len(holes):
        drilled = Estimates(holes.geometry[:, :2], holes.depth, holes.depth_sd)
        after = tie(before, before.take(at_holes), drilled, surface.length, part(progress, 0.9, 1))
    depth = np.maximum(after.depth, 0)
    ties = _compared(points, sheet, before.take(at_holes), depth[at_holes], surface.ground[at_holes])
    notes = (*surface.notes, *_tie_notes(ties, np.nan_to_num(sheet.holes.depth_sd)))
    return TiedSurface(depth[cells], (surface.ground - depth)[cells], after.sd[cells], ties, notes)


def _compared(points: Refractor, sheet: Sheet, before: Estimates, tied: Floats, ground: Floats) -> Ties:
    holes = sheet.holes
    seismic, sd, after, collar = np.full((4, len(holes)), np.nan)
    seismic[sheet.used], sd[sheet.used], after[sheet.used], collar[sheet.used] = before.depth, before.sd, tied, ground
    distance, nearest = cKDTree(points.geometry[:, :2]).query(holes.geometry[:, :2])
    collar = np.nan_to_num(np.where(sheet.used, collar, holes.geometry[:, 2]))
    return Ties.of(
        np.column_stack([holes.geometry[:, :2], collar]),
        name=[name or str(index + 1) for index, name in enumerate(holes.name)],
        refractor=points.refractor[0],
        depth=holes.depth,
        seismic=seismic,
        seismic_sd=sd,
        difference=seismic - holes.depth,
        percent=100 * (seismic / np.where(holes.depth > 0, holes.depth, np.nan) - 1),
        tied=after,
        line=points.line[nearest],
        distance=distance,
    )


def _tie_notes(ties: Ties, drilled_sd: Floats) -> list[Note]:
    used, notes = np.isfinite(ties.seismic), []
    if used.any():
        message = tr(
            "Boreholes tied: {count}. Before the tie, seismic less drilled depth was {mean:+.2f} m, rms {rms:.2f} m."
        )
        misses = ties.difference[used]
        notes.append(Note(message.format(count=len(misses), mean=misses.mean(), rms=np.sqrt(np.mean(misses**2)))))
    faults: list[tuple[Bools, str]] = [
        (~(ties.depth >= 0), tr("These boreholes have no depth of 0 or more, and are not used: {names}.")),
        (~used & (ties.depth >= 0), tr("These boreholes are too far from the lines, and are not used: {names}.")),
        (
            np.abs(ties.difference) > SURPRISING * np.hypot(ties.seismic_sd, drilled_sd),
            tr("These boreholes disagree with the seismic depths: {names}. Check that they met the same layer."),
        ),
        (
            np.abs(ties.tied - ties.depth) > TOLERATED_MISS + 2 * drilled_sd,
            tr("These boreholes contradict their neighbours, and the map passes between them: {names}."),
        ),
    ]
    return notes + [warning(text.format(names=listed(ties.name[which]))) for which, text in faults if which.any()]

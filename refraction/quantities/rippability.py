"""Maps of the depths at which the classes of rippability begin, and the volume of each class."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Bools, Floats, Ints, object_array
from ..core.feedback import Note, Progress, part
from ..core.frame import Frame
from ..core.grid import Grid
from ..core.results import Boreholes, Refractor
from ..surfaces.canvas import Canvas
from ..surfaces.contours import Contouring
from ..surfaces.coverage import Area, covered_cells
from ..surfaces.sheet import Sheet, Site, lay_sheet
from ..surfaces.site_maps import MapSettings
from ..surfaces.tables import Areas, Contours
from ..surfaces.tied_surface import tied_surface
from .tables import ClassDepths, ClassVolumes
from .volumes import Cut, coverage_notes, each_area, extent_columns, half_change


@dataclass(frozen=True, eq=False)
class ClassTop:
    """Per filled cell. Where the class was not `reached`, `depth` is how far down the ground was seen."""

    depth: Floats
    sd: Floats
    reached: Bools

    def take(self, cells: Ints) -> ClassTop:
        return ClassTop(self.depth[cells], self.sd[cells], self.reached[cells])


@dataclass(frozen=True, eq=False)
class RippabilityMap:
    stations: ClassDepths
    canvas: Canvas
    ground: Floats
    marginal: ClassTop
    unrippable: ClassTop
    notes: tuple[Note, ...]

    def rasters(self) -> dict[str, Grid]:
        """By the names of their outputs in lower case; blank where the class was not reached."""
        hard, marginal = self.unrippable, self.marginal
        shown = {
            "depth": np.where(hard.reached, hard.depth, np.nan),
            "uncertainty": np.where(hard.reached, hard.sd, np.nan),
            "marginal_depth": np.where(marginal.reached, marginal.depth, np.nan),
        }
        return {name: self.canvas.grid(values) for name, values in shown.items()}

    def contours(self, depth: Grid, settings: MapSettings, progress: Progress) -> Contours:
        elevation = self.canvas.grid(self.ground - self.unrippable.depth)
        contouring = Contouring(self.canvas.frame, elevation, in_feet=settings.in_feet)
        return contouring.of(depth, "unrippable", settings.interval, float(np.median(self.unrippable.sd)), progress)

    def outline(self) -> Areas:
        """The raster's rectangle."""
        height, width = self.canvas.shape
        rows, columns = np.array([[0, 0, height, height, 0], [0, width, width, 0, 0]]) - 0.5
        return Areas.of(object_array([[[self.canvas.centres(rows, columns)]]]))


def map_rippability(
    stations: ClassDepths, frame: Frame, settings: MapSettings, site: Site, progress: Progress
) -> RippabilityMap:
    """Each class's top is kriged like a refractor. It counts as reached wherever the nearest station reached it."""
    sheet = lay_sheet(
        _as_points(stations, stations.seen, stations.unrippable_sd),
        Boreholes.empty(),
        frame,
        settings,
        site.boundary,
        part(progress, 0, 0.1),
    )
    hard, soft = (
        tied_surface(_as_points(stations, depth, sd), sheet, site.dem, settings.follows_ground, stage)
        for depth, sd, stage in (
            (stations.unrippable, stations.unrippable_sd, part(progress, 0.1, 0.5)),
            (stations.marginal, stations.marginal_sd, part(progress, 0.5, 0.9)),
        )
    )
    nearest = _nearest(stations, sheet, part(progress, 0.9, 1))
    marginal = ClassTop(np.minimum(soft.depth, hard.depth), soft.sd, np.isfinite(stations.marginal)[nearest])
    unrippable = ClassTop(hard.depth, hard.sd, np.isfinite(stations.unrippable)[nearest])
    notes = (*sheet.notes, *hard.notes)
    return RippabilityMap(stations, sheet.canvas, hard.elevation + hard.depth, marginal, unrippable, notes)


def _as_points(stations: ClassDepths, depth: Floats, sd: Floats) -> Refractor:
    depth, ground = np.fmin(depth, stations.seen), stations.geometry[:, 2]
    return Refractor.of(stations.geometry, line=stations.line, refractor=1, depth=depth, depth_sd=sd, ground=ground)


def _nearest(stations: ClassDepths, sheet: Sheet, progress: Progress) -> Ints:
    tree, places, found = cKDTree(stations.geometry[:, :2]), sheet.lattice.places, []
    for batch in np.array_split(places, 1 + len(places) // 100_000):
        progress(0.0)
        found.append(tree.query(batch)[1])
    return np.concatenate(found)


def class_volumes(
    mapped: RippabilityMap, areas: Areas, cut: Cut, progress: Progress
) -> tuple[ClassVolumes, tuple[Note, ...]]:
    """Down to the cut; without one, down to the unrippable ground or as far as the ground was seen."""
    totals = np.zeros((len(areas), 8))
    for row, area, stage in each_area(areas, progress):
        for cells, square_metres in _cells_in(mapped.canvas, area):
            stage(0.0)
            marginal, hard = mapped.marginal.take(cells), mapped.unrippable.take(cells)
            floor = cut.floor(row, mapped.ground[cells]) if cut.limits(row) else None
            totals[row] += np.array([np.ones(len(cells)), *_heights(marginal, hard, floor)]) @ square_metres
    names = ("rippable", "rippable_sd", "marginal", "marginal_sd", "unrippable", "unrippable_sd", "assumed")
    rows = ClassVolumes.of(
        areas.geometry,
        **extent_columns(areas, totals[:, 0], cut),
        **dict(zip(names, np.where(totals[:, :1] > 0, totals[:, 1:], np.nan).T)),
        v_marginal=mapped.stations.v_marginal[0],
        v_unrippable=mapped.stations.v_unrippable[0],
    )
    return rows, coverage_notes(rows)


def _cells_in(canvas: Canvas, area: Area) -> Iterator[tuple[Ints, Floats]]:
    """Places among the filled cells, and the square metres of each that are inside."""
    for window in covered_cells(area, canvas.in_cells, canvas.shape):
        rows, columns, square_metres = window.inside()
        flat = rows * canvas.shape[1] + columns
        places = np.minimum(np.searchsorted(canvas.filled, flat), len(canvas.filled) - 1)
        filled = canvas.filled[places] == flat
        yield places[filled], square_metres[filled]


def _heights(marginal: ClassTop, hard: ClassTop, floor: Floats | None) -> list[Floats]:
    """The height of each class and its error, and the height that is assumed."""

    def above(top: ClassTop) -> tuple[Floats, Floats]:
        """How much of the cut lies above a class."""

        def height(depth: Floats) -> Floats:
            depth = np.maximum(depth, 0)
            return depth if floor is None else np.where(top.reached, np.minimum(depth, floor), floor)

        return height(top.depth), half_change(height, top.depth, top.sd)

    (rippable, rippable_sd), (diggable, diggable_sd) = above(marginal), above(hard)
    between = np.maximum(diggable - rippable, 0)
    # Where both classes begin at one refractor, their errors cancel, and there is no marginal ground to doubt.
    between_sd = np.minimum(np.hypot(rippable_sd, diggable_sd), between)
    if floor is None:
        return [rippable, rippable_sd, between, between_sd, *np.full((2, len(between)), np.nan), 0 * between]
    assumed = np.where(hard.reached, 0, np.maximum(floor - hard.depth, 0))
    return [rippable, rippable_sd, between, between_sd, floor - diggable, diggable_sd, assumed]

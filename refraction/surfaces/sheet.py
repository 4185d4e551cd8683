"""The sheet on which a refractor is mapped: its cells, and the boreholes near enough to count."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Bools, Floats, factorize
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, warning
from ..core.frame import Frame
from ..core.grid import Grid
from ..core.language import tr
from ..core.results import Boreholes, Refractor
from .boreholes import MOST_BOREHOLES
from .canvas import BATCH, Canvas, lay_canvas, usual_cell
from .lattice import Lattice
from .reach import Layout, Reach, distinct_places
from .tables import Areas, Terrain

MOST_POINTS = 500_000
# A corridor narrower than this many cells would fall apart.
LEAST_CORRIDOR_CELLS = 0.75


@dataclass(frozen=True)
class SheetSettings:
    """None chooses a value. `cell` is in map units; `corridor`, to each side of a line, and `gap` are in metres."""

    cell: float | None = None
    corridor: float | None = None
    gap: float | None = None
    follows_ground: bool = False


@dataclass(frozen=True, eq=False)
class Site:
    """What is known besides the seismic depths."""

    boundary: Areas = field(default_factory=Areas.empty)
    boreholes: Boreholes = field(default_factory=Boreholes.empty)
    dem: Terrain | None = None


@dataclass(frozen=True, eq=False)
class Sheet:
    """The lattice's places are the filled cells, and then the holes that are `used`."""

    canvas: Canvas
    reach: Reach
    spacing: float
    holes: Boreholes
    used: Bools
    lattice: Lattice
    notes: tuple[Note, ...] = ()

    @property
    def cells(self) -> slice:
        return slice(len(self.canvas.filled))

    def grid(self, values: Floats) -> Grid:
        return self.canvas.grid(values[self.cells])

    def for_points(self, points: Refractor, holes: Boreholes) -> Sheet:
        """The same cells, for another refractor."""
        layout = _layout(points)
        gap = self.reach.gap
        used = _near(holes, layout, self.reach.corridor, gap)
        reach = Reach(layout, self.reach.corridor, gap, holes.geometry[used, :2])
        return _sheet(self.canvas, reach, layout, holes, used)

    def reached(self, progress: Progress) -> Bools:
        """Which cells this sheet's own points reach."""
        places, answers = self.lattice.places[self.cells], []
        for start in range(0, len(places), BATCH):
            progress(start / len(places))
            answers.append(self.reach.covers(places[start : start + BATCH]))
        return np.concatenate(answers)


def lay_sheet(
    points: Refractor, holes: Boreholes, frame: Frame, settings: SheetSettings, boundary: Areas, progress: Progress
) -> Sheet:
    layout, depth = _layout(points), float(np.median(points.depth))
    corridor = settings.corridor or layout.usual_corridor(depth)
    gap = layout.usual_gap(depth) if settings.gap is None else settings.gap
    cell = settings.cell or usual_cell(layout.xy, corridor, frame)
    message = tr(
        "The map has cells of {cell:g}, reaches {corridor:.1f} m beside the lines, and bridges gaps up to {gap:.0f} m."
    )
    least = LEAST_CORRIDOR_CELLS * cell * frame.scale
    notes = [Note(message.format(cell=cell, corridor=max(corridor, least), gap=gap))]
    if corridor < least:
        notes.append(
            warning(tr("The cells are too coarse for these lines. Use smaller ones, or map a part at a time."))
        )
    used = _near(holes, layout, corridor, gap)
    progress(0.0)
    reach = Reach(layout, max(corridor, least), gap, holes.geometry[used, :2])
    return _sheet(lay_canvas(reach, frame, cell, boundary, progress), reach, layout, holes, used, tuple(notes))


def _sheet(
    canvas: Canvas, reach: Reach, layout: Layout, holes: Boreholes, used: Bools, notes: tuple[Note, ...] = ()
) -> Sheet:
    places = np.vstack([canvas.places, holes.geometry[used, :2]])
    lattice = Lattice(places, canvas.cell * canvas.frame.scale, layout.spacing, layout.only_trace())
    return Sheet(canvas, reach, layout.spacing, holes, used, lattice, notes)


def _layout(points: Refractor) -> Layout:
    if len(points) > MOST_POINTS:
        message = tr("There are {count:,} points to map, and the limit is {limit:,}. Select or filter a part.")
        raise InputError(message.format(count=len(points), limit=MOST_POINTS))
    if len(distinct_places(points.geometry[:, :2])) < 2:
        raise InsufficientDataError(tr("A map needs depths at two places or more. Choose another refractor."))
    return Layout.of(points.geometry[:, :2], factorize(points.line)[0])


def _near(holes: Boreholes, layout: Layout, corridor: float, gap: float) -> Bools:
    """Holes with a depth, no further from a line than the middle of the widest gap."""
    distance = cKDTree(layout.xy).query(holes.geometry[:, :2])[0]
    used = (distance <= max(corridor, gap / 2)) & (holes.depth >= 0)
    if np.count_nonzero(used) > MOST_BOREHOLES:
        message = tr("There are {count:,} boreholes, and the limit is {limit:,}. Select or filter a part.")
        raise InputError(message.format(count=np.count_nonzero(used), limit=MOST_BOREHOLES))
    return used

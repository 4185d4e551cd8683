"""Refractor points to maps: rasters, contours, and the comparison with boreholes."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, listed, part, unwatched, warning
from ..core.frame import Frame
from ..core.grid import Grid
from ..core.language import tr
from ..core.results import Boreholes, Refractor
from .contours import Contouring
from .sheet import Sheet, SheetSettings, Site, lay_sheet
from .surface import estimate_velocity
from .tables import Contours, Ties
from .tied_surface import TiedSurface, tied_surface


@dataclass(frozen=True)
class MapSettings(SheetSettings):
    """None chooses a value. Intervals are in the contours' unit.

    `refractor` of 0 is the deepest. The thickness is measured from `top_refractor`, where 0 is the ground and None the
    refractor just above.
    """

    refractor: int = 0
    interval: float | None = None
    velocity_interval: float | None = None
    in_feet: bool = False
    with_thickness: bool = False
    top_refractor: int | None = None


@dataclass(frozen=True, eq=False)
class SiteMaps:
    """Rasters and contours by the names of their outputs in lower case, such as "depth" and "depth_contours"."""

    refractor: int
    rasters: dict[str, Grid]
    contours: dict[str, Contours]
    ties: Ties = field(default_factory=Ties.empty)
    notes: tuple[Note, ...] = ()


def map_site(
    points: Refractor,
    frame: Frame,
    settings: MapSettings = MapSettings(),  # noqa: B008 (frozen)
    progress: Progress = unwatched,
    site: Site = Site(),  # noqa: B008 (frozen)
) -> SiteMaps:
    """The maps of one refractor. Raises InsufficientDataError if it has depths at fewer than two places."""
    points, notes = _with_depths(points)
    number = _chosen(points, settings.refractor)
    own = points.take(points.refractor == number)
    sheet = lay_sheet(own, _holes(site, points, number), frame, settings, site.boundary, part(progress, 0, 0.05))
    end = 0.45 if settings.with_thickness else 0.75
    surface = tied_surface(own, sheet, site.dem, settings.follows_ground, part(progress, 0.05, end))
    velocity = estimate_velocity(own, sheet.spacing, sheet.lattice, part(progress, end, end + 0.1))
    notes += (*_refractor_notes(points, own), *sheet.notes, *surface.notes)
    values = {"depth": surface.depth, "elevation": surface.elevation, "velocity": velocity, "uncertainty": surface.sd}
    if settings.with_thickness:
        values["thickness"], values["thickness_uncertainty"], more = _thickness(
            points, number, surface, sheet, settings, site, part(progress, 0.55, 0.85)
        )
        notes += more
    rasters = {name: sheet.grid(column) for name, column in values.items()}
    contouring = Contouring(frame, rasters["elevation"], number, settings.in_feet)
    contours = _contours(rasters, contouring, settings, float(np.median(surface.sd)), part(progress, 0.85, 1))
    return SiteMaps(number, rasters, contours, surface.ties, notes)


def _with_depths(points: Refractor) -> tuple[Refractor, tuple[Note, ...]]:
    sound = (points.depth >= 0) & (points.refractor > 0)
    if not sound.any():
        raise InsufficientDataError(tr("No point has a refractor and a depth. Run a depth method first."))
    if sound.all():
        return points, ()
    message = tr("Points without a refractor or a depth of 0 or more are left out: {count}, on the lines {lines}.")
    note = message.format(count=np.count_nonzero(~sound), lines=listed(dict.fromkeys(points.line[~sound])))
    return points.take(sound), (warning(note),)


def _chosen(points: Refractor, wanted: int) -> int:
    present = np.unique(points.refractor).tolist()
    if wanted and wanted not in present:
        message = tr("The points have no refractor {number}. Choose one of: {present}.")
        raise InputError(message.format(number=wanted, present=listed(present)))
    return wanted or present[-1]


def _holes(site: Site, points: Refractor, number: int) -> Boreholes:
    """A borehole that names no refractor met the deepest."""
    holes = site.boreholes
    return holes.take(np.where(holes.refractor > 0, holes.refractor, points.refractor.max()) == number)


def _refractor_notes(points: Refractor, own: Refractor) -> tuple[Note, ...]:
    number, seen = own.refractor[0], set(own.line)
    unseen = [name for name in dict.fromkeys(points.line) if name not in seen]
    notes = [Note(tr("Refractor {number} is mapped from {count} points.").format(number=number, count=len(own)))]
    if unseen:
        message = tr("These lines do not see refractor {number}, and add nothing to its map: {lines}.")
        notes.append(warning(message.format(number=number, lines=listed(unseen))))
    return tuple(notes)


def _thickness(
    points: Refractor,
    number: int,
    base: TiedSurface,
    sheet: Sheet,
    settings: MapSettings,
    site: Site,
    progress: Progress,
) -> tuple[Floats, Floats, tuple[Note, ...]]:
    """The difference of two maps, where both reach, and its error if theirs are independent."""
    above = int(points.refractor[points.refractor < number].max(initial=0))
    top = above if settings.top_refractor is None else settings.top_refractor
    if top >= number:
        message = tr("The top of the thickness must lie above refractor {number}. Choose a lower number, or 0.")
        raise InputError(message.format(number=number))
    if top == 0:
        return base.depth, base.sd, (Note(tr("The thickness is measured from the ground.")),)
    upper = points.take(points.refractor == _chosen(points, top))
    own_sheet = sheet.for_points(upper, _holes(site, points, top))
    surface = tied_surface(upper, own_sheet, site.dem, settings.follows_ground, progress)
    blank = np.where(own_sheet.reached(part(progress, 1, 1)), 0.0, np.nan)
    thickness = np.maximum(base.depth - surface.depth, 0) + blank
    note = Note(tr("The thickness is measured from refractor {number}.").format(number=top))
    return thickness, np.hypot(base.sd, surface.sd) + blank, (note,)


def _contours(
    rasters: dict[str, Grid], contouring: Contouring, settings: MapSettings, error: float, progress: Progress
) -> dict[str, Contours]:
    names, contours = [name for name in rasters if not name.endswith("uncertainty")], {}
    for index, name in enumerate(names):
        interval, least = (settings.velocity_interval, 0.0) if name == "velocity" else (settings.interval, error)
        stage = part(progress, index / len(names), (index + 1) / len(names))
        contours[f"{name}_contours"] = contouring.of(rasters[name], name, interval, least, stage)
    return contours

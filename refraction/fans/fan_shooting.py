"""Fan shooting: the time leads of broadside rays, and the bodies that cause them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..core.arrays import Bools, Floats, Ints, factorize
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, part, warning
from ..core.frame import Frame
from ..core.grid import Grid
from ..core.language import tr
from ..core.line import PLACE_DECIMALS
from ..core.misfit import rms
from ..core.physics import vertical_slowness
from ..core.survey import Survey
from .normal_curve import FEWEST_RAYS, NormalCurve, broadside, normal_curve
from .plan_tomography import Mesh, Problem, slowness_changes
from .tables import FAST, SLOW, Bodies, Leads

MOST_RAYS = 200_000
# Gaps between rays of up to twice this many cells are mapped.
GAP_CELLS = 3
# A place is fixed by rays whose directions scatter by this much, which two rays do that cross at twice the angle.
LEAST_SCATTER = np.radians(10.0)
# A body changes the slowness by this share, and some rays by this many times the scatter of normal picks.
LEAST_CHANGE, LEAST_LEAD, FEWEST_AFFECTED = 0.05, 3.0, 3
MOST_BODIES, LEAST_SHARE_OF_STRONGEST = 8, 0.3
# Slowness is held above this share of the normal.
LEAST_SLOWNESS = 0.2
RASTER_REFINEMENT = 3
# Real rays bend, so straight ones need explain a lead only to within this share of it.
BENDING_SHARE = 0.2


@dataclass(frozen=True)
class FanSettings:
    v_cover: float | None = None
    v_normal: float | None = None
    least_offset: float | None = None
    error: float | None = None


@dataclass(frozen=True, eq=False)
class VelocityMap:
    """`velocity` has a value in every cell of the mesh, and `covered` says which of them rays support."""

    mesh: Mesh
    velocity: Floats
    covered: Bools

    def grid(self, frame: Frame) -> Grid:
        corners = frame.to_map(self.mesh.centres.reshape(-1, 2))
        cell = self.mesh.cell / frame.scale / RASTER_REFINEMENT
        (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
        blank = Grid(np.empty((int((top - bottom) / cell) + 1, int((right - left) / cell) + 1)), left, top, cell)
        local = frame.to_local(np.dstack(np.meshgrid(blank.x, blank.y)))
        places = np.moveaxis((local - self.mesh.corner) / self.mesh.cell - 0.5, -1, 0)
        values, covered = (
            ndimage.map_coordinates(own, places, order=1, mode="nearest") for own in (self.velocity, 1.0 * self.covered)
        )
        return Grid(np.where(covered >= 0.5, values, np.nan), left, top, cell)


@dataclass(frozen=True, eq=False)
class Fans:
    """`map` is None where no rays of different shots cross."""

    leads: Leads
    normal: NormalCurve
    map: VelocityMap | None
    bodies: Bodies
    notes: tuple[Note, ...]


def fan_shooting(survey: Survey, settings: FanSettings, progress: Progress) -> Fans:
    """lead = intercept + offset/v - t. Straight rays at the refractor turn the leads into a map of its velocity."""
    picks = survey.take(survey.usable & (survey.offset > 0))
    if len(picks) > MOST_RAYS:
        message = tr("The survey has {count:,} picks, and the limit is {limit:,}. Select a part.")
        raise InputError(message.format(count=len(picks), limit=MOST_RAYS))
    is_fan = broadside(picks) if len(picks) else np.zeros(0, dtype=bool)
    _require_fans(is_fan)
    time, normal = _levelled(picks, is_fan, settings)
    far = picks.offset >= normal.least_offset
    picks, time, is_fan = picks.take(far), time[far], is_fan[far]
    _require_fans(is_fan)
    lead = normal.time(picks.offset) - time
    leads = Leads.of(
        picks.geometry,
        line=picks.line,
        shot=picks.shot,
        geophone=picks.geophone,
        offset=picks.offset,
        azimuth=np.arctan2(*(picks.geophone_xyz - picks.shot_xyz)[:, :2].T) % (2 * np.pi),
        normal=picks.corrected_time + lead,
        lead=lead,
    )
    notes = list(_normal_notes(picks, normal, settings))
    problem = _problem(picks, -lead, normal, settings)
    crossed = _crossed(problem, leads.azimuth)
    if len(np.unique(problem.stations[is_fan, 0])) < 2 or not crossed.any():
        notes.append(
            warning(tr("One fan gives a direction but no place, so there is no map. Add a fan that crosses it."))
        )
        return Fans(leads.take(is_fan), normal, None, Bodies.empty(), tuple(notes))
    change, residual = slowness_changes(problem, part(progress, 0.1, 0.95))
    velocity = 1 / np.maximum(normal.slowness + change, LEAST_SLOWNESS * normal.slowness)
    bodies, unplaced = _bodies(problem, change, velocity, crossed, normal)
    bodies = bodies.but(geometry=bodies.geometry + np.array([0, 0, np.median(picks.geometry[..., 2])]))
    message = tr("The map leaves a misfit of {misfit:.2f} ms. Bodies found: {count}.")
    notes.append(Note(message.format(misfit=1000 * rms(residual), count=len(bodies))))
    if unplaced:
        notes.append(
            warning(tr("Some leads lie where no fans cross, so their cause may be anywhere along those rays."))
        )
    return Fans(
        leads.take(is_fan), normal, VelocityMap(problem.mesh, velocity, _covered(problem, is_fan)), bodies, tuple(notes)
    )


def _require_fans(is_fan: Bools) -> None:
    if is_fan.sum() < FEWEST_RAYS:
        raise InsufficientDataError(
            tr("The survey has no fan: it needs shots beside the geophones, far enough off for the head wave.")
        )


def _levelled(picks: Survey, is_fan: Bools, settings: FanSettings) -> tuple[Floats, NormalCurve]:
    """The times as if all stations stood at their mean elevation, if the cover's velocity is known; and their curve."""
    time = picks.corrected_time
    normal = normal_curve(picks.offset, time, is_fan, settings.v_normal, settings.least_offset)
    if settings.v_cover is None:
        return time, normal
    per_metre = vertical_slowness(settings.v_cover, 1 / normal.slowness)
    if np.isnan(per_metre):
        message = tr("The velocity of layer 1 must be below the refractor's {velocity:.0f} m/s. Correct it.")
        raise InputError(message.format(velocity=1 / normal.slowness))
    height = _heights(picks)
    time = time - (height - height.mean()) * per_metre
    return time, normal_curve(picks.offset, time, is_fan, settings.v_normal, settings.least_offset)


def _heights(picks: Survey) -> Floats:
    """Per pick: the sum of the elevations at which its two ends stand, once any statics are applied."""
    as_shot = picks.geometry[..., 2].sum(axis=1) - np.where(picks.static_for == "", picks.burial, 0)
    return np.where(np.isnan(picks.datum), as_shot, 2 * picks.datum)


def _normal_notes(picks: Survey, normal: NormalCurve, settings: FanSettings) -> Iterator[Note]:
    message = tr("Normal time: {intercept:.1f} ms + offset at {velocity:.0f} m/s, for offsets from {offset:.0f} m.")
    yield Note(
        message.format(intercept=1e3 * normal.intercept, velocity=1 / normal.slowness, offset=normal.least_offset)
    )
    if not normal.from_profile:
        yield warning(tr("No in-line picks give the normal time, so the commonest time in the fans is taken for it."))
    # A metre of cover delays the wave at least as much as a metre of refractor, and usually several times as much.
    if settings.v_cover is None and 3 * normal.slowness * _heights(picks).std() > normal.scatter / 2:
        yield warning(tr("The stations differ in elevation, which shows as leads. Give the velocity of layer 1."))


def _problem(picks: Survey, late: Floats, normal: NormalCurve, settings: FanSettings) -> Problem:
    """Where normal picks scatter by more than their errors, the rest is put down to the cover below the stations."""
    ends = picks.geometry[..., :2]
    shot, geophone = (factorize(map(tuple, ends[:, end].round(PLACE_DECIMALS).tolist()))[0] for end in (0, 1))
    error = np.where(np.nan_to_num(picks.error) > 0, picks.error, settings.error or normal.scatter / np.sqrt(2))
    delay_sd = np.sqrt(max(normal.scatter**2 - np.median(error) ** 2, normal.scatter**2 / 8) / 2)
    mesh = Mesh.around(ends)
    stations = np.column_stack([shot, geophone + shot.max() + 1])
    return Problem(
        mesh,
        mesh.lengths(ends),
        stations,
        late,
        np.hypot(error, BENDING_SHARE * late),
        float(delay_sd),
        normal.slowness,
    )


def _covered(problem: Problem, is_fan: Bools) -> Bools:
    """The cells that rays cross, and the narrow gaps between those of the fans."""
    by_all, by_fans = (
        (problem.lengths.T @ rays).reshape(problem.mesh.shape) > 0 for rays in (np.ones(len(is_fan)), 1.0 * is_fan)
    )
    closed = ndimage.binary_closing(np.pad(by_fans, GAP_CELLS), np.ones((3, 3)), GAP_CELLS)
    return by_all | closed[GAP_CELLS:-GAP_CELLS, GAP_CELLS:-GAP_CELLS]


def _crossed(problem: Problem, azimuth: Floats) -> Bools:
    """The cells near which rays run in different directions. Close to a shot they all do, yet fix nothing."""
    total, east, north = (
        ndimage.uniform_filter((problem.lengths.T @ weight).reshape(problem.mesh.shape), 2 * GAP_CELLS + 1)
        for weight in (azimuth**0, np.cos(2 * azimuth), np.sin(2 * azimuth))
    )
    return (total > 1e-6) & (np.hypot(east, north) < np.cos(2 * LEAST_SCATTER) * total)


def _bodies(
    problem: Problem, change: Floats, velocity: Floats, crossed: Bools, normal: NormalCurve
) -> tuple[Bodies, bool]:
    """From the strongest peak down, each with its surroundings at half its strength; and whether any has no place."""
    left, found, unplaced = change.copy(), [], False
    least = max(LEAST_CHANGE * normal.slowness, LEAST_SHARE_OF_STRONGEST * np.abs(change).max())
    for _ in range(MOST_BODIES):
        peak = np.unravel_index(np.abs(left).argmax(), left.shape)
        if abs(left[peak]) < least:
            break
        core, skirt = (_patch(change / change[peak] >= share, peak) for share in (0.5, least / abs(change[peak]) / 2))
        left[skirt] = 0
        effect = problem.lengths @ (change * skirt).ravel()
        affected: Ints = np.flatnonzero(np.abs(effect) >= LEAST_LEAD * normal.scatter)
        if len(affected) < FEWEST_AFFECTED:
            continue
        shots = len(np.unique(problem.stations[affected, 0]))
        if shots < 2 or not crossed[peak]:
            unplaced = True
            continue
        middle = np.average(problem.mesh.centres[core], axis=0, weights=np.abs(change[core]))
        found.append(
            Bodies.of(
                [[*middle, 0.0]],
                kind=FAST if change[peak] < 0 else SLOW,
                velocity=velocity[peak],
                v_normal=1 / normal.slowness,
                diameter=2 * problem.mesh.cell * np.sqrt(core.sum() / np.pi),
                lead=-effect[np.abs(effect).argmax()],
                shots=shots,
            )
        )
    return Bodies.joined(found), unplaced


def _patch(mask: Bools, inside: tuple[np.intp, ...]) -> Bools:
    labels = ndimage.label(mask)[0]
    return labels == labels[inside]

"""Level layers below each shot, from the slopes and the intercepts or crossovers of its branches."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Floats, Ints
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, listed, part, stages, warning
from ..core.language import tr
from ..core.line import Line
from ..core.physics import vertical_slowness
from ..core.pick_errors import pick_errors
from ..core.results import Interpretation, Refractor, Settings
from ..delay.layering import fit_delays
from .branch_splitting import split_branches
from .gathers import is_shot_both_ways
from .materials import likely_materials
from .shot_branches import Branch, fit_branches, made_parallel, mean_slowness
from .shot_columns import Column, column_below, column_points, column_rows, top_slowness
from .tables import ShotLayers

WATER_VELOCITY = 1500.0
# A station may stand this many metres above the stated water surface, for waves and tide.
SWELL = 1.0
LIFTING_ROUNDS = 6


@dataclass(frozen=True)
class InterceptOptions:
    """`level` says whether the layers are level or follow the ground; None takes whichever fits better."""

    by_crossover: bool = False
    level: bool | None = None
    sea_level: float | None = None


@dataclass(frozen=True, eq=False)
class InterceptResult:
    """`time` holds the picks with the head waves lifted to the top of layer 1, as the branches were fitted."""

    interpretation: Interpretation
    layers: ShotLayers
    branches: list[Branch]
    time: Floats


@dataclass(frozen=True, eq=False)
class _Geometry:
    """Per shot, the top of layer 1; per pick, the offset and how far below that top its two stations lie."""

    level: bool
    top: Floats
    x: Floats
    lift: Floats


def intercept_time(line: Line, settings: Settings, options: InterceptOptions, progress: Progress) -> InterceptResult:
    """t = x/v(k) + tau(k) - (ds + dg) eta(1, k), for a source and a geophone ds and dg below the top of layer 1.

    Exact for level layers. Over a gently dipping plane, the intercept gives the perpendicular distance at the shot.
    """
    if options.sea_level is not None and settings.velocity(1) is None:
        settings = replace(settings, velocities=(WATER_VELOCITY, *settings.velocities[1:]))
    geometries = list(_geometries(line, options))
    error = pick_errors(line, settings)
    layers = _pick_layers(line, error, settings, options, part(progress, 0, 0.6))
    trials = [
        (geometry, *_lifted_branches(line, geometry, error, layers, settings, not options.by_crossover))
        for geometry, _ in stages(geometries, part(progress, 0.6, 0.8))
    ]
    geometry, branches, time = min(trials, key=lambda trial: np.mean([branch.fit.rms for branch in trial[1]]))
    branches = made_parallel(line, branches, geometry.x, time, error)
    shots = sorted({branch.shot for branch in branches if branch.layer > 1})
    found = {
        shot: column_below(line, shot, branches, settings, options.by_crossover, _tilt(line, geometry, shot))
        for shot, _ in stages(shots, part(progress, 0.8, 1))
    }
    columns = [column for column in found.values() if column]
    if not columns:
        raise InsufficientDataError(
            tr(
                "No shot shows a direct wave and then faster branches in turn. Check the picks and the known "
                "velocities; if the curves bend smoothly, use Velocity gradient."
            )
        )
    notes = list(_notes(line, columns, [shot for shot in shots if not found[shot]]))
    if len(trials) > 1:
        shapes = tr("Layers that follow the ground fit the picks best."), tr("Level layers fit the picks best.")
        notes.append(Note(shapes[geometry.level]))
    points = Refractor.joined([column_points(line, column, geometry.top[column.shot]) for column in columns])
    table = ShotLayers.joined([column_rows(line, column, geometry.top[column.shot]) for column in columns])
    picks = line.picks.with_layers(layers).but(model=_model_times(line, geometry, branches, time))
    return InterceptResult(Interpretation(picks, points, tuple(notes)), table, branches, time)


def _pick_layers(line: Line, error: Floats, settings: Settings, options: InterceptOptions, progress: Progress) -> Ints:
    if is_shot_both_ways(line) and options.sea_level is None and not options.by_crossover:
        model = fit_delays(line, settings, progress)
        return np.where(model.trusted, model.layer, line.picks.user_layer)
    layers = split_branches(line, error, settings, not options.by_crossover, progress)
    return np.where(line.picks.user_layer > 0, line.picks.user_layer, layers)


def _geometries(line: Line, options: InterceptOptions) -> Iterator[_Geometry]:
    ground, burial = line.shots.surface, line.shots.burial[line.shot_of]
    fall = ground[line.shot_of] - line.geophones.surface[line.geophone_of]
    if options.sea_level is not None:
        if max((ground - line.shots.burial).max(), line.geophones.surface.max()) > options.sea_level + SWELL:
            message = tr("Some stations stand above the water surface. Correct its elevation, or leave it empty.")
            raise InputError(message)
        lift = 2 * (options.sea_level - ground[line.shot_of]) + burial + fall
        yield _Geometry(True, np.full(len(ground), options.sea_level), line.offset, lift)
        return
    if not options.level:
        yield _Geometry(False, ground, np.hypot(line.offset, fall), burial)
    if options.level or (options.level is None and fall.any()):
        yield _Geometry(True, ground, line.offset, burial + fall)


def _lifted_branches(
    line: Line, geometry: _Geometry, error: Floats, layers: Ints, settings: Settings, timed: bool
) -> tuple[list[Branch], Floats]:
    """The lift needs the velocities, which it changes in turn."""
    time = line.time
    branches = fit_branches(line, geometry.x, time, error, layers, timed)
    refracting = sorted({branch.layer for branch in branches} - {1})
    if not refracting:
        raise InsufficientDataError(
            tr(
                "The picks show no head wave: no faster branch has three picks. Lengthen the spread; a slower layer "
                "below sends no head wave."
            )
        )
    for _ in range(LIFTING_ROUNDS if geometry.lift.any() else 0):
        top, delay = top_slowness(line, branches, settings)[0], np.zeros(layers.max() + 1)
        for layer in refracting:
            slowness = mean_slowness([branch for branch in branches if branch.layer == layer])[0]
            velocity = settings.velocity(layer) or (1 / slowness if slowness > 0 else np.inf)
            delay[layer] = np.nan_to_num(vertical_slowness(1 / top, velocity))
        time = line.time + geometry.lift * delay[layers]
        branches = fit_branches(line, geometry.x, time, error, layers, timed)
    return branches, time


def _tilt(line: Line, geometry: _Geometry, shot: int) -> float:
    """Vertical depth per metre of thickness, for layers that follow sloping ground."""
    rows = line.usable & (line.shot_of == shot)
    return float(geometry.x[rows].sum() / line.offset[rows].sum())


def _model_times(line: Line, geometry: _Geometry, branches: list[Branch], lifted: Floats) -> Floats:
    """The earliest of its own shot's branches at every pick."""
    model = np.full(len(lifted), np.nan)
    for branch in branches:
        rows = line.in_line & (line.shot_of == branch.shot) & ((line.along > 0) == branch.forward)
        x = line.distance if branch.layer == 1 else geometry.x
        lift = geometry.lift[branch.rows]
        delay = (lifted - line.time)[branch.rows] @ lift / (lift @ lift) if lift.any() else 0.0
        own = branch.fit.intercept + branch.fit.slowness * x[rows] - delay * geometry.lift[rows]
        model[rows] = np.fmin(model[rows], own)
    return model


def _notes(line: Line, columns: list[Column], failed: list[int]) -> Iterator[Note]:
    for layer in range(max(len(column.velocity) for column in columns)):
        velocity = float(np.median([column.velocity[layer] for column in columns if layer < len(column.velocity)]))
        message = tr("Layer {layer}: {velocity:.0f} m/s. Likely materials: {materials}.")
        yield Note(message.format(layer=layer + 1, velocity=velocity, materials=likely_materials(velocity) or "–"))
    if any(column.unreversed for column in columns):
        yield warning(
            tr("Some layers are seen from one side only, so a dip would falsify their velocities. Add a reverse shot.")
        )
    if any(column.top_estimated for column in columns):
        yield warning(tr("Too few direct arrivals measure the top layer, so the errors are widened. Give V1 if known."))
    if any(column.graded for column in columns):
        yield warning(tr("Layers of low contrast may be a gradient, so the errors are widened. Try Velocity gradient."))
    if failed:
        message = tr("These shots give no depth, as their branches do not fit level layers: {shots}.")
        yield warning(message.format(shots=listed(line.shots.name[failed])))

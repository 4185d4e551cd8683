"""Reflectors below the lines of a survey of reflection picks."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Floats, Ints, groups
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, Progress, listed, stages, warning
from ..core.language import tr
from ..core.line import Line
from ..core.per_line import about_line, each_line
from ..core.results import MOST_LAYERS
from ..core.survey import Survey
from .moveout import Moveout, dix_velocities, fit_hyperbola, fit_layers, normal_distance
from .planes import SLOPE, VELOCITY, Gather
from .tables import Reflectors

METHOD = "reflection"
# Picks that miss by more than this share of their time do not come from planes under uniform layers.
POOR_FIT = 0.02


@dataclass(frozen=True)
class ReflectionSettings:
    by_shot: bool = False
    level: bool = False
    error: float | None = None


@dataclass(frozen=True, eq=False)
class FittedGather:
    """Some rows of a line and their fit, in which x counts from the chainage `origin`."""

    rows: Ints
    origin: float
    moveout: Moveout


@dataclass(frozen=True, eq=False)
class LineReflections:
    line: Line
    gathers: list[FittedGather]
    points: Reflectors
    notes: tuple[Note, ...]


@dataclass(frozen=True, eq=False)
class Reflections:
    picks: Survey
    points: Reflectors
    lines: dict[str, LineReflections]
    notes: tuple[Note, ...]


def interpret_reflections(survey: Survey, settings: ReflectionSettings, progress: Progress) -> Reflections:
    """The picks' `layer` numbers their reflector from the top; a blank is 1."""
    done, notes = each_line(survey, lambda line, step: _interpret_line(line, settings, step), progress)
    model = np.full(len(survey), np.nan)
    for item in done:
        notes += about_line(item.line.name, item.value.notes)
        for gather in item.value.gathers:
            model[item.rows[gather.rows]] = gather.moveout.layers.time
    points = Reflectors.joined([item.value.points for item in done])
    return Reflections(survey.but(model=model), points, {item.line.name: item.value for item in done}, notes)


def _interpret_line(line: Line, settings: ReflectionSettings, progress: Progress) -> LineReflections:
    usable = np.flatnonzero(line.picks.usable & line.in_line & (line.time > 0))
    if not len(usable):
        raise InsufficientDataError(tr("It has no enabled picks from shots on the line."))
    gathers: list[FittedGather] = []
    losses: dict[str, list[str]] = {}
    parts = [usable[rows] for rows in groups(line.shot_of[usable])] if settings.by_shot else [usable]
    for rows, step in stages(parts, progress):
        fitted, reason = _fit_from_top(line, rows, settings, step)
        gathers += fitted
        if reason:
            losses.setdefault(reason, []).extend(line.shots.name[np.unique(line.shot_of[rows])])
    if not gathers:
        raise InsufficientDataError(next(iter(losses)))
    lost = tr("{reason} It and deeper reflectors were left out at shots {shots}.")
    notes = [warning(lost.format(reason=reason, shots=listed(shots))) for reason, shots in losses.items()]
    points = Reflectors.joined([_points(line, gather) for gather in gathers])
    return LineReflections(line, gathers, points, (*notes, *_summary(points), *_doubts(gathers, settings)))


def _fit_from_top(
    line: Line, rows: Ints, settings: ReflectionSettings, progress: Progress
) -> tuple[list[FittedGather], str]:
    """The fit of as many reflectors as the picks support, if any, and why the next one failed."""
    number, reason = np.maximum(line.picks.layer[rows], 1), ""
    origin = float(np.mean(line.shots.chainage[line.shot_of[rows]] + line.along[rows] / 2))
    whole, hyperbolas = _gather(line, rows, origin, settings), []
    try:
        for reflector in range(1, min(number.max(), MOST_LAYERS) + 1):
            hyperbolas.append(fit_hyperbola(whole, reflector, settings.level))
    except InsufficientDataError as error:
        reason = str(error)
    if not reason and number.max() > MOST_LAYERS:
        reason = tr("Reflector {number} is past the limit.").format(number=MOST_LAYERS + 1)
    for count in range(len(hyperbolas), 0, -1):
        kept = rows[number <= count]
        try:
            moveout = fit_layers(_gather(line, kept, origin, settings), hyperbolas[:count], settings.level, progress)
            return [FittedGather(kept, origin, moveout)], reason
        except InsufficientDataError as error:
            reason = str(error)
    return [], reason


def _gather(line: Line, rows: Ints, origin: float, settings: ReflectionSettings) -> Gather:
    shot, geophone, stated = line.shot_of[rows], line.geophone_of[rows], line.picks.error[rows]
    middle = line.shots.chainage[shot] + line.along[rows] / 2 - origin
    # True offsets, for crooked lines and shots beside the line.
    half = np.copysign(line.offset[rows], line.along[rows]) / 2
    source = np.column_stack([middle - half, (line.shots.surface - line.shots.burial)[shot]])
    receiver = np.column_stack([middle + half, line.geophones.surface[geophone]])
    error = np.where(np.nan_to_num(stated) > 0, stated, settings.error or np.nan)
    return Gather(np.stack([source, receiver], axis=1), line.time[rows], error, np.maximum(line.picks.layer[rows], 1))


def _points(line: Line, fitted: FittedGather) -> Reflectors:
    gather, layers, hyperbolas = fitted.moveout.gather, fitted.moveout.layers, fitted.moveout.hyperbolas
    shots, shot_of = np.unique(line.shot_of[fitted.rows], return_inverse=True)
    x = np.bincount(shot_of, gather.midpoint) / np.bincount(shot_of)
    chainage = x + fitted.origin
    surface, ground = line.surface(chainage), _ground(line, chainage)
    v_rms = np.array([[fit.model[0, VELOCITY]] for fit in hyperbolas])
    zero_offset = 2 * np.array([normal_distance(fit.model[0], x, surface) for fit in hyperbolas]) / v_rms
    v_dix, below = dix_velocities(zero_offset, v_rms), np.r_[layers.model[1:, VELOCITY], np.nan]
    tables = []
    for index, layer in enumerate(layers.model):
        (elevation, elevation_sd), own = layers.elevation(index, x), gather.reflector == index + 1
        table = Reflectors.of(
            line.xyz(chainage, elevation),
            line=line.name,
            station=line.shots.name[shots],
            chainage=chainage,
            refractor=index + 1,
            ground=ground,
            depth=ground - elevation,
            depth_sd=elevation_sd,
            elevation=elevation,
            v_above=layer[VELOCITY],
            v_above_sd=layers.sd[index, VELOCITY],
            v_below=below[index],
            v_below_sd=np.r_[layers.sd[1:, VELOCITY], np.nan][index],
            method=METHOD,
            zero_offset=zero_offset[index],
            v_rms=v_rms[index, 0],
            v_rms_sd=hyperbolas[index].sd[0, VELOCITY],
            v_dix=v_dix[index],
            normal=normal_distance(layer, x, ground),
            dip=-np.arctan(layer[SLOPE]),
            dip_sd=layers.sd[index, SLOPE] / (1 + layer[SLOPE] ** 2) or np.nan,
            rms=np.sqrt(np.mean((gather.time - layers.time)[own] ** 2)),
        )
        tables.append(table.take((np.bincount(shot_of, own) > 0) & (elevation < ground)))
    return Reflectors.joined(tables)


def _ground(line: Line, chainage: Floats) -> Floats:
    """The real ground, also where the times refer to a datum."""
    shots, geophones = (replace(stations, surface=stations.xyz[:, 2]) for stations in (line.shots, line.geophones))
    return replace(line, shots=shots, geophones=geophones).surface(chainage)


def _summary(points: Reflectors) -> list[Note]:
    message = tr("Reflector {number}: {depth:.1f} ± {error:.2f} m deep, under {velocity:.0f} m/s, dipping {dip:.1f}°.")
    notes = []
    for own in map(points.take, groups(points.refractor)):
        depth, error, velocity, dip = np.median([own.depth, own.depth_sd, own.v_above, np.degrees(own.dip)], axis=1)
        notes.append(
            Note(message.format(number=own.refractor[0], depth=depth, error=error, velocity=velocity, dip=dip))
        )
    return notes


def _doubts(gathers: list[FittedGather], settings: ReflectionSettings) -> list[Note]:
    notes, moveouts = [], [gather.moveout for gather in gathers]
    if not settings.level and any(_is_one_sided(moveout.gather) for moveout in moveouts):
        message = tr(
            "A shot recorded on one side can hardly tell dip from velocity, so the errors allow for about 10° of dip. "
            "Add a reverse shot, or declare the beds level."
        )
        notes.append(warning(message))
    if any(np.median(np.abs(moveout.layers.time / moveout.gather.time - 1)) > POOR_FIT for moveout in moveouts):
        notes.append(warning(tr("Planes fit these picks poorly. Check them in the figure, or fit each shot apart.")))
    return notes


def _is_one_sided(gather: Gather) -> bool:
    """Midpoint and offset then move together, as do the effects of dip and velocity."""
    return (
        bool(abs(np.corrcoef(gather.midpoint, np.abs(gather.offset))[0, 1]) > 0.99) if gather.midpoint.std() else True
    )

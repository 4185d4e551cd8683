"""Static corrections of first arrivals: for the depth of the shot, for the weathered layer, and to a datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.errors import InputError
from ..core.feedback import Note, Progress, listed, warning
from ..core.language import tr
from ..core.line import Line, Stations
from ..core.per_line import about_line, each_line, put_back
from ..core.physics import vertical_slowness
from ..core.results import Settings
from ..core.survey import Survey
from ..delay.depths import thicknesses
from ..delay.layering import DelayModel, fit_delays
from .tables import DATUM, NOT_FIRST, SHOT_DEPTH, WEATHERING, StationStatics

# A geophone within this share of a shot's depth from its hole gives the uphole time.
UPHOLE_REACH = 0.35
# An uphole velocity beyond this factor of the model's is a bad pick or a wrong depth.
UPHOLE_FACTOR = 2.5
# A datum may cut a refractor at this share of the geophones.
TOLERATED_CUT = 0.05
MANY_OVERTAKEN = 0.2


@dataclass(frozen=True)
class Wanted:
    """Every correction also lifts buried shots to the ground."""

    datum: float | None = None
    weathering: bool = False
    uphole: bool = True

    @property
    def words(self) -> str:
        return " ".join([SHOT_DEPTH, *[WEATHERING] * self.weathering, *[DATUM] * (self.datum is not None)])


@dataclass(frozen=True, eq=False)
class Corrected:
    picks: Survey
    stations: StationStatics
    notes: tuple[Note, ...]


@dataclass(frozen=True, eq=False)
class _Ground:
    """The layers below some stations. Arrays have a row per layer, and `per_metre[k, j]` is η(j, k)."""

    thickness: Floats
    velocity: Floats

    @property
    def per_metre(self) -> Floats:
        return np.nan_to_num(vertical_slowness(self.velocity[None], self.velocity[:, None]))

    def above(self, depth: Floats) -> Floats:
        """How much of each layer lies above a depth."""
        tops = np.vstack([0 * depth, self.thickness.cumsum(axis=0)])
        return np.clip(depth - tops, 0, np.vstack([self.thickness, np.inf + depth]))


def without_statics(survey: Survey) -> Survey:
    """The survey as it was before any correction."""
    renumbered = np.array([WEATHERING in words for words in survey.static_for], dtype=bool)
    marked = survey.flag == NOT_FIRST
    return survey.but(
        static=0.0,
        static_for="",
        datum=np.nan,
        model=np.where(survey.static_for == "", survey.model, np.nan),
        layer=survey.layer + (renumbered & (survey.layer > 0) & ~marked),
        auto_layer=survey.auto_layer + (renumbered & (survey.auto_layer > 0) & ~marked),
        enabled=survey.enabled | marked,
        flag=np.where(marked, "", survey.flag),
    )


def correct(survey: Survey, settings: Settings, wanted: Wanted, progress: Progress) -> Corrected:
    """Earlier corrections are replaced, never added to. The picks themselves stay as they are."""
    bare = without_statics(survey)
    done, notes = each_line(bare, lambda line, step: _correct_line(line, settings, wanted, step), progress)
    if (survey.static_for != "").any() or survey.static.any():
        notes = (Note(tr("Earlier static corrections were replaced.")), *notes)
    return Corrected(
        put_back(bare, [(item.rows, item.value.picks) for item in done]),
        StationStatics.joined([item.value.stations for item in done]),
        (*notes, *(note for item in done for note in about_line(item.line.name, item.value.notes))),
    )


def _correct_line(line: Line, settings: Settings, wanted: Wanted, progress: Progress) -> Corrected:
    model = fit_delays(line, settings, progress)
    top = int(wanted.weathering)
    at_shots, at_geophones = _ground(model, line.shots), _ground(model, line.geophones)
    _check_datum(line, at_geophones, wanted)
    uphole, doubtful = _uphole_velocities(line, at_shots, wanted)
    by_shot = _station_statics(line.shots, at_shots, wanted) + _lifts(line.shots.burial, at_shots, uphole)
    by_geophone = _station_statics(line.geophones, at_geophones, wanted)
    statics = by_shot[:, line.shot_of] + by_geophone[:, line.geophone_of]
    # The direct wave has no delay: it only travels another distance.
    fall = line.shots.surface[line.shot_of] - line.geophones.surface[line.geophone_of]
    way = line.offset if wanted.datum is not None else np.hypot(line.offset, fall)
    slowness = 1 / at_shots.velocity[top, line.shot_of]
    if wanted.weathering:
        statics[top] += (way - np.hypot(line.offset, fall)) * slowness
    else:
        statics[top] = model.fit.branches[0] * (way / np.maximum(line.distance, 1e-9) - 1)
    layer, picks = model.fit.layer - 1, np.arange(len(line.picks))
    branches = model.fit.branches + statics
    overtaken = (layer < top) | (branches[layer, picks] > branches[top:].min(axis=0) + model.error)
    corrected = _with_statics(line.picks, statics[layer, picks] * (layer >= top), overtaken, wanted)
    stations = [
        _station_rows(line, line.shots, "shot", at_shots, by_shot[-1]).but(v_uphole=uphole),
        _station_rows(line, line.geophones, "geophone", at_geophones, by_geophone[-1]),
    ]
    notes = [*model.notes, _summary(corrected)]
    if len(doubtful):
        message = tr("The uphole times of these shots do not fit their depths, and were not used: {shots}.")
        notes.append(warning(message.format(shots=listed(line.shots.name[doubtful]))))
    if np.mean(overtaken & (layer >= top)) > MANY_OVERTAKEN:
        notes.append(warning(tr("Many picks were set aside. Choose a datum nearer the ground.")))
    if wanted.weathering and model.layers == 2:
        notes.append(warning(tr("With the top layer replaced, no refractor remains for the depth methods.")))
    return Corrected(corrected, StationStatics.joined(stations), tuple(notes))


def _ground(model: DelayModel, stations: Stations) -> _Ground:
    """From the model's own nodes, as a shot beyond the geophones has a delay of its own."""
    delay, slowness = (
        np.array([np.interp(stations.chainage, nodes[:, 0], row) for row in rows])
        for rows, nodes in (
            (model.fit.delay, model.layout.delay_nodes),
            (model.fit.slowness, model.layout.slowness_nodes),
        )
    )
    return _Ground(thicknesses(delay, slowness), 1 / slowness)


def _check_datum(line: Line, ground: _Ground, wanted: Wanted) -> None:
    top = int(wanted.weathering)
    if wanted.datum is not None and top < len(ground.thickness):
        refractor = line.geophones.surface - ground.thickness[: top + 1].sum(axis=0)
        if np.mean(refractor > wanted.datum) > TOLERATED_CUT:
            message = tr("The datum cuts a refractor that rises to {elevation:.1f} m. Choose a datum above that.")
            raise InputError(message.format(elevation=refractor.max()))


def _station_statics(stations: Stations, ground: _Ground, wanted: Wanted) -> Floats:
    """Per layer and station: -w (η(1,k) - η(2,k)) for the weathering, and -(z - datum) η for the layer then on top."""
    per_metre, static = ground.per_metre, np.zeros(ground.velocity.shape)
    if wanted.weathering:
        static -= ground.thickness[0] * (per_metre[:, 0] - per_metre[:, 1])
    if wanted.datum is not None:
        static -= (stations.surface - wanted.datum) * per_metre[:, int(wanted.weathering)]
    return static


def _lifts(burial: Floats, ground: _Ground, uphole: Floats) -> Floats:
    """Per layer and shot: the delay of the ground above the shot, which its waves did not cross."""
    above = ground.above(burial)
    vertical = (above / ground.velocity).sum(axis=0)
    scale = np.where(np.isfinite(uphole), burial / uphole / np.maximum(vertical, 1e-12), 1)
    measured = np.nan_to_num(vertical_slowness(ground.velocity[None] / scale, ground.velocity[:, None]))
    return (measured * np.tri(len(above), k=-1)[..., None] * above).sum(axis=1)


def _uphole_velocities(line: Line, ground: _Ground, wanted: Wanted) -> tuple[Floats, Ints]:
    """Per shot, NaN where there is none; and the shots whose uphole times cannot be right."""
    burial = line.shots.burial
    rows = np.flatnonzero(line.usable & (line.offset < UPHOLE_REACH * burial[line.shot_of]) & wanted.uphole)
    distance, time = (np.bincount(line.shot_of[rows], own[rows], len(burial)) for own in (line.distance, line.time))
    measured = distance / np.where(time > 0, time, np.nan)
    expected = burial / np.maximum((ground.above(burial) / ground.velocity).sum(axis=0), 1e-12)
    doubtful = (measured > UPHOLE_FACTOR * expected) | (measured * UPHOLE_FACTOR < expected)
    return np.where(doubtful, np.nan, measured), np.flatnonzero(doubtful)


def _with_statics(picks: Survey, static: Floats, overtaken: Bools, wanted: Wanted) -> Survey:
    """Without the weathered layer, the layers below it count from 1."""
    picks = picks.set_aside(overtaken, NOT_FIRST)
    renumbered = wanted.weathering & (picks.flag != NOT_FIRST)
    return picks.but(
        static=static,
        static_for=wanted.words,
        datum=np.nan if wanted.datum is None else wanted.datum,
        model=np.nan,
        layer=np.maximum(picks.layer - renumbered, 0),
        auto_layer=np.maximum(picks.auto_layer - renumbered, 0),
    )


def _station_rows(line: Line, stations: Stations, kind: str, ground: _Ground, static: Floats) -> StationStatics:
    return StationStatics.of(
        stations.xyz,
        line=line.name,
        station=stations.name,
        kind=kind,
        chainage=stations.chainage,
        weathered=ground.thickness[0],
        static=static,
    )


def _summary(picks: Survey) -> Note:
    message = tr("Corrections from {least:.1f} to {most:.1f} ms. Set aside, as they would not arrive first: {count}.")
    least, most = 1000 * picks.static.min(), 1000 * picks.static.max()
    return Note(message.format(least=least, most=most, count=(picks.flag == NOT_FIRST).sum()))

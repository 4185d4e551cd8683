"""The picks that a survey would give over known ground."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Union

import numpy as np

from ..core.arrays import Floats, Ints, object_array
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, Progress, warning
from ..core.language import tr
from ..core.line import Line
from ..core.per_line import each_line
from ..core.results import Rays
from ..core.survey import Survey
from ..corrections.statics import without_statics
from ..rays.arrivals import Arrivals, first_arrivals
from ..rays.model import LayeredModel
from .grounds import InterpretedLayers, TypedLayers

Ground = Union[TypedLayers, InterpretedLayers]


@dataclass(frozen=True, eq=False)
class SimulatedLine:
    """The in-line rays of a line. Arrays have a value per ray; `rows` leads to the line's picks."""

    line: Line
    model: LayeredModel

    @cached_property
    def rows(self) -> Ints:
        return np.flatnonzero(self.line.in_line)

    @cached_property
    def receiver_x(self) -> Floats:
        return self.line.geophones.chainage[self.line.geophone_of[self.rows]]

    @cached_property
    def source_x(self) -> Floats:
        return self.line.shots.chainage[self.line.shot_of[self.rows]]

    @cached_property
    def burial(self) -> Floats:
        return self.line.shots.burial[self.line.shot_of[self.rows]]

    @cached_property
    def middle(self) -> LayeredModel:
        """The ground below the middle of each ray."""
        return self.model.at((self.source_x + self.receiver_x) / 2)

    def arrivals(self, progress: Progress, through: int = 0, paths: bool = False) -> Arrivals:
        """On a crooked line, and from a shot beside it, the deepest leg is set right to the true offset."""
        found = first_arrivals(
            self.model, self.source_x, self.receiver_x, self.burial, through=through, paths=paths, progress=progress
        )
        offset, along = self.line.offset[self.rows], self.line.along[self.rows]
        rise = np.sqrt(np.maximum(self.line.distance[self.rows] ** 2 - offset**2, 0)) * (found.layer == 1)
        velocity = self.middle.velocity[found.layer - 1, np.arange(len(self.rows))]
        return replace(found, time=found.time + (np.hypot(offset, rise) - np.hypot(along, rise)) / velocity)


@dataclass(frozen=True, eq=False)
class Simulation:
    picks: Survey
    rays: Rays
    lines: list[SimulatedLine]
    notes: tuple[Note, ...]


def simulate(survey: Survey, ground: Ground, noise: float, seed: int, rays: bool, progress: Progress) -> Simulation:
    """Only the survey's stations and their pairing are used. `model` holds each time before the noise."""

    def traced(line: Line, step: Progress) -> tuple[SimulatedLine, Arrivals]:
        own = SimulatedLine(line, ground.below(line))
        if not len(own.rows):
            raise InsufficientDataError(tr("It has no enabled picks from shots on the line."))
        return own, own.arrivals(step, paths=rays)

    done, notes = each_line(without_statics(survey), traced, progress)
    notes += ground.notes() if isinstance(ground, InterpretedLayers) else ()
    lines = [item.value[0] for item in done]
    picks = Survey.joined(
        [picks_of(own, found.time).with_layers(found.layer) for own, found in (i.value for i in done)]
    )
    if broadside := sum(len(own.line.picks) - len(own.rows) for own in lines):
        notes = (*notes, warning(tr("Broadside picks are not simulated. Left out: {count}.").format(count=broadside)))
    paths = Rays.joined([_rays(*item.value) for item in done] if rays else [])
    return Simulation(with_noise(picks, noise, seed), paths, lines, notes)


def picks_of(own: SimulatedLine, time: Floats) -> Survey:
    """New picks at the line's stations, with nothing left of the old ones."""
    old = own.line.picks.take(own.rows)
    names = {"line": old.line, "shot": old.shot, "geophone": old.geophone, "shot_line": old.shot_line}
    return Survey.of(old.geometry, burial=old.burial, time=time, model=time, **names)


def with_noise(picks: Survey, noise: float, seed: int) -> Survey:
    """Gaussian, of `noise` seconds. No pick comes before the shot."""
    time = picks.time + np.random.default_rng(seed).normal(0, noise, len(picks))
    return picks.but(time=np.maximum(time, 0), error=noise or np.nan)


def _rays(own: SimulatedLine, found: Arrivals) -> Rays:
    old = own.line.picks.take(own.rows)
    vertices = own.line.xyz(*np.concatenate(found.paths).T)
    paths = np.split(vertices, np.cumsum([len(path) for path in found.paths])[:-1])
    return Rays.of(
        object_array(paths), line=old.line, shot=old.shot, geophone=old.geophone, layer=found.layer, model=found.time
    )

"""The time-term model of a line: its layers, the layer of each pick, and the delays below its geophones."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.feedback import Note, Progress, unwatched, warning
from ..core.language import tr
from ..core.line import Line
from ..core.per_line import interpret_lines
from ..core.pick_errors import errors_are_stated, pick_errors
from ..core.results import Interpretation, Settings
from ..core.survey import Survey
from .agreement import agreeing
from .fitting import Fit, Picks
from .layer_count import Choice, choose_layers, require_picks
from .layout import Layout, interpolation, line_layout

# Delay times are no more exact than this share of a typical time, however good the picks.
METHOD_NOISE = 0.004
BLUNDER_ERRORS = 4.0
# A refractor counts as seen within this many spacings of a station that sent or received its head wave.
SEEN_SPACINGS = 1.6


@dataclass(frozen=True, eq=False)
class DelayModel:
    """Arrays of two dimensions have a row per layer from the top, and a column per geophone of the line."""

    line: Line
    layout: Layout
    picks: Picks
    choice: Choice

    @property
    def fit(self) -> Fit:
        return self.choice.fit

    @property
    def layers(self) -> int:
        return len(self.fit.slowness)

    @property
    def layer(self) -> Ints:
        """Per pick: the layer of its first arrival, from 1; 0 for a pick that is not in line."""
        return np.where(self.line.in_line, self.fit.layer, 0)

    @property
    def time(self) -> Floats:
        """Per pick: the modelled time; NaN for a pick that is not in line."""
        return np.where(self.line.in_line, self.fit.time, np.nan)

    @property
    def error(self) -> Floats:
        """Per pick: its standard error as the misfit shows it."""
        return self.fit.noise * self.picks.error

    @cached_property
    def trusted(self) -> Bools:
        """Per pick: usable, and no blunder."""
        close = np.abs(self.line.time - self.fit.time) <= BLUNDER_ERRORS * self.error
        return self.line.usable & (close | agreeing(self.line, self.layer, self.time, self.error))

    @cached_property
    def delay(self) -> Floats:
        """The delay of the wave along each layer; row 0, the direct wave, is zero."""
        return self.at_geophones(self.fit.delay, self.layout.delay_nodes)

    @cached_property
    def velocity(self) -> Floats:
        return 1 / self.at_geophones(self.fit.slowness, self.layout.slowness_nodes)

    @cached_property
    def draws(self) -> tuple[Floats, Floats]:
        """`delay` and 1/`velocity` as they might as well be; the draw is the last axis."""
        delay, slowness = self.choice.draws()
        return self.at_geophones(delay, self.layout.delay_nodes), self.at_geophones(
            slowness, self.layout.slowness_nodes
        )

    @cached_property
    def seen(self) -> Bools:
        """Whether picks that travelled in the layer say something about it at each geophone."""
        return np.array([heard_at(self.line, self.trusted & (self.layer == row + 1)) for row in range(self.layers)])

    def is_reversed(self, layer: int) -> bool:
        """Whether the layer's head wave was recorded in both directions."""
        return _both_ways(self.line.along[self.trusted & (self.layer == layer)])

    @property
    def notes(self) -> tuple[Note, ...]:
        """What was guessed, and what is doubtful."""
        return layers_note(self.velocity), *self.choice.notes

    def reversal_notes(self) -> tuple[Note, ...]:
        """What the shots' layout leaves open."""
        one_way = one_way_notes(self.line, np.where(self.trusted, self.layer, 0), range(2, self.layers + 1))
        return *one_way, *end_shot_notes(self.line)

    def assigned(self) -> Survey:
        """The line's picks with their layers and modelled times."""
        return self.line.picks.with_layers(self.layer).but(model=self.time)

    def at_geophones(self, values: Floats, nodes: Floats) -> Floats:
        matrix = interpolation(self.line.geophones.chainage, nodes[:, 0])
        return np.array([matrix @ row for row in values])


def fit_delays(line: Line, settings: Settings, progress: Progress = unwatched) -> DelayModel:
    """Find the layers of a line. Raises InsufficientDataError if its picks show no refractor."""
    require_picks(line.usable)
    layout = line_layout(line)
    picks = picks_to_fit(line.picks, line.usable, pick_errors(line, settings), errors_are_stated(line, settings))
    return DelayModel(line, layout, picks, choose_layers(layout, picks, settings, progress))


def heard_at(line: Line, picks: Bools) -> Bools:
    """Per geophone: whether one of these picks was sent or received near it."""
    chainage, reach = line.geophones.chainage, SEEN_SPACINGS * line.spacing
    places = np.unique(np.r_[chainage[line.geophone_of[picks]], line.shots.chainage[line.shot_of[picks]]])
    return np.searchsorted(places, chainage + reach) > np.searchsorted(places, chainage - reach)


def one_way_notes(line: Line, layer: Ints, layers: Iterable[int]) -> tuple[Note, ...]:
    """A warning for each of `layers` that needs one. `layer` is that of each pick that counts, and 0 for others."""
    message = tr(
        "Refractor {refractor} was recorded in one direction only, so its dip and its velocity cannot be told apart. "
        "Add a reverse shot."
    )
    one_way = [own for own in layers if not _both_ways(line.along[layer == own])]
    return tuple(warning(message.format(refractor=own - 1)) for own in one_way)


def end_shot_notes(line: Line) -> tuple[Note, ...]:
    message = tr(
        "No shot stands within the spread, so a further layer could pass for relief, and the top layer is measured "
        "only at the ends. Add shots along the line."
    )
    return () if line.has_inner_shots else (warning(message),)


def _both_ways(along: Floats) -> bool:
    return bool(min((along > 0).sum(), (along < 0).sum()) >= 2)


def layers_note(velocity: Floats) -> Note:
    """`velocity` has a row per layer."""
    typical = ", ".join(f"{own:.0f}" for own in np.median(velocity, axis=1))
    return Note(tr("{count} layers, of about {velocities} m/s.").format(count=len(velocity), velocities=typical))


def picks_to_fit(survey: Survey, usable: Bools, errors: Floats, stated: bool) -> Picks:
    """Picks are never taken to be better than their stated errors."""
    time = survey.corrected_time
    least = METHOD_NOISE * float(np.median(time[usable]) / np.median(errors[usable]))
    return Picks(time, errors, usable, survey.user_layer, max(least, float(stated)))


def assign_layers(survey: Survey, settings: Settings, progress: Progress) -> Interpretation:
    return interpret_lines(survey, lambda line, own: _assign_line(line, settings, own), progress)


def _assign_line(line: Line, settings: Settings, progress: Progress) -> Interpretation:
    model = fit_delays(line, settings, progress)
    return Interpretation(model.assigned(), notes=model.notes)

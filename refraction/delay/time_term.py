"""The time-term method, along each line or over an area."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum

from ..core.errors import InsufficientDataError
from ..core.feedback import Note, Progress, unwatched
from ..core.language import tr
from ..core.line import Line
from ..core.misfit import misfit_notes
from ..core.per_line import each_line
from ..core.results import Interpretation, Settings
from ..core.survey import Survey
from ..dips.from_points import vertical_depths
from .area import area_time_term
from .depths import depth_points, gradient_notes, model_depths
from .layering import DelayModel, fit_delays

# With more broadside picks than this share, solving line by line would waste too many.
MOST_BROADSIDE = 0.1


class Mode(IntEnum):
    AUTOMATIC = 0
    LINES = 1
    AREA = 2


def time_term(survey: Survey, settings: Settings, progress: Progress, mode: Mode = Mode.AUTOMATIC) -> Interpretation:
    if mode is not Mode.LINES:
        done, left_out = each_line(survey, lambda line, _: (line.picks.usable & ~line.in_line).sum(), unwatched)
        broadside = sum(item.value for item in done) / max(survey.usable.sum(), 1)
        if mode is Mode.AREA or broadside > MOST_BROADSIDE:
            result = area_time_term(survey, done, settings, progress)
            note = tr("Solved over the area; {percent:.0f}% of the picks are broadside to their lines.")
            return replace(result, notes=(*left_out, Note(note.format(percent=100 * broadside)), *result.notes))
    return vertical_depths(survey, lambda line, own: line_time_term(line, settings, own), progress)


def line_time_term(line: Line, settings: Settings, progress: Progress) -> Interpretation:
    model = fit_delays(line, settings, progress)
    require_reversal(model, settings)
    points = depth_points(model, model_depths(model), model.seen[1:], "timeterm")
    doubts = *model.reversal_notes(), *gradient_notes(model.choice)
    notes = *model.notes, *doubts, *misfit_notes(line, model.time, model.picks.error)
    return Interpretation(model.assigned(), points, notes)


def require_reversal(model: DelayModel, settings: Settings) -> None:
    """From one side, dip and velocity trade freely, unless the velocity is known."""
    layers = range(2, model.layers + 1)
    if not any(model.is_reversed(layer) or settings.velocity(layer) is not None for layer in layers):
        raise no_reverse_shot()


def no_reverse_shot() -> InsufficientDataError:
    return InsufficientDataError(
        tr(
            "The refractor was recorded in one direction only, so its dip and its velocity cannot be told apart. Add a "
            "reverse shot, or use Intercept-time depths, which takes the layers to be level."
        )
    )

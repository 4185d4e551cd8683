"""The time-term method, along each line or over an area."""

from __future__ import annotations

from ..core.errors import InsufficientDataError
from ..core.feedback import Progress
from ..core.language import tr
from ..core.line import Line
from ..core.misfit import misfit_notes
from ..core.per_line import interpret_lines
from ..core.results import Interpretation, Settings
from ..core.survey import Survey
from .depths import depth_points, model_depths
from .layering import DelayModel, fit_delays


def time_term(survey: Survey, settings: Settings, progress: Progress) -> Interpretation:
    return interpret_lines(survey, lambda line, watch: line_time_term(line, settings, watch), progress)


def line_time_term(line: Line, settings: Settings, progress: Progress) -> Interpretation:
    model = fit_delays(line, settings, progress)
    require_reversal(model, settings)
    points = depth_points(model, model_depths(model), model.seen[1:], "timeterm")
    notes = *model.notes, *model.reversal_notes(), *misfit_notes(line, model.time, model.picks.error)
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

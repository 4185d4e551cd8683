"""The whole interpretation of a site: check the picks, find the depths, and derive the dips."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

from .core.feedback import Progress, part, unwatched
from .core.results import Boreholes, Interpretation, Settings, TrueDips
from .core.survey import Survey
from .delay.plus_minus import plus_minus
from .delay.time_term import time_term
from .dips.from_points import local_true_dips, mean_dips
from .dips.reversed_dip import reversed_dip
from .dips.true_dip import true_dips_if_any
from .quality.check import check_survey
from .rays.fit_layers import fit_layers
from .rays.fitting.selection import Gradients
from .tomography.tomography import tomography


class Method(Enum):
    """By the id of its own algorithm. Scripts store the position, so new ones go at the end."""

    FIT_LAYERS = "fitlayers"
    TIME_TERM = "timeterm"
    PLUS_MINUS = "plusminus"
    REVERSED_DIP = "reverseddip"
    TOMOGRAPHY = "tomography"


@dataclass(frozen=True)
class SitePlan:
    settings: Settings
    method: Method = Method.FIT_LAYERS
    checks: bool = True
    boreholes: Boreholes | None = None
    gradients: Gradients = Gradients.WHERE_SHOWN


def interpret_site(survey: Survey, plan: SitePlan, progress: Progress = unwatched) -> tuple[Interpretation, TrueDips]:
    """A line that cannot be interpreted is named in the notes, and the others go on."""
    checked = check_survey(survey, plan.settings, part(progress, 0, 0.1)) if plan.checks else None
    result = _depths(checked.picks if checked else survey, plan, part(progress, 0.1, 0.95))
    if plan.method is Method.REVERSED_DIP:
        true_dips, notes = true_dips_if_any(result.dips, part(progress, 0.95, 1))
    else:
        result = replace(result, dips=mean_dips(result, part(progress, 0.95, 0.97)))
        true_dips, notes = local_true_dips(result.points, part(progress, 0.97, 1))
    return replace(result, notes=(*(checked.notes if checked else ()), *result.notes, *notes)), true_dips


def _depths(survey: Survey, plan: SitePlan, progress: Progress) -> Interpretation:
    if plan.method is Method.FIT_LAYERS:
        return fit_layers(
            survey, plan.settings, progress, plan.boreholes, triggers=plan.checks, gradients=plan.gradients
        )
    if plan.method is Method.TIME_TERM:
        return time_term(survey, plan.settings, progress)
    if plan.method is Method.TOMOGRAPHY:
        return tomography(survey, plan.settings, progress)
    return (plus_minus if plan.method is Method.PLUS_MINUS else reversed_dip)(survey, plan.settings, progress)

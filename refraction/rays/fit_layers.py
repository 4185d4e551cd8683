"""Layers fitted to all picks by ray tracing: the most accurate of the depth methods."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.feedback import Progress, part, unwatched
from ..core.per_line import Done, combine, each_line
from ..core.results import Boreholes, Interpretation, Settings
from ..core.survey import Survey
from ..dips.from_points import allow_for_cross_dip
from .crossings import tie_crossings
from .drilled import honour_boreholes
from .fitting.selection import Gradients
from .line_fit import fit_line
from .stretches import Freedom


def fit_layers(
    survey: Survey,
    settings: Settings,
    progress: Progress = unwatched,
    boreholes: Boreholes | None = None,
    rays: bool = False,
    triggers: bool = True,
    gradients: Gradients = Gradients.WHERE_SHOWN,
) -> Interpretation:
    """Fit each line by itself, then allow for dip across the lines and tie them to each other and to boreholes.

    The modelled times and the rays are those of each line's own fit, in its plane and before the ties. With `triggers`,
    shots that have no trigger correction yet may gain one.
    """
    freedom = Freedom(gradients, triggers)
    done, failures = each_line(
        survey, lambda line, watch: fit_line(line, settings, freedom, rays, watch), part(progress, 0, 0.97)
    )
    lines, finishing = [own.line for own in done], part(progress, 0.97, 1)
    joined = combine(survey, [Done(own.line, own.rows, own.value.result) for own in done], failures)
    result = allow_for_cross_dip(joined, finishing)
    local_sd = np.concatenate([own.value.local_sd for own in done])
    broad_sd = np.concatenate([own.value.broad_sd for own in done])
    points, tied = tie_crossings(lines, result.points, local_sd, broad_sd, finishing)
    points, drilled = honour_boreholes(lines, points, boreholes or Boreholes.empty(), finishing)
    return replace(result, points=points, notes=(*result.notes, *tied, *drilled))

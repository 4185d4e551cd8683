"""The inputs that the sections and the report share."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...refraction.core.feedback import Note, Progress
from ...refraction.core.language import tr
from ...refraction.core.results import Boreholes, Nodes, Refractor
from ...refraction.core.survey import Survey
from ...refraction.surfaces.tables import Contours
from ...ui.figures.paper import PAPERS
from ..algorithm import Declaration
from ..figures import units_parameter
from ..parameters import advanced, choice, layer_input, number
from ..run import Run
from .maps import boreholes_input

if TYPE_CHECKING:
    from ...ui.figures.profile import Profile


def line_inputs() -> list[Declaration]:
    return [
        layer_input("SURVEY", tr("Interpreted picks"), Survey),
        layer_input("POINTS", tr("Refractor points"), Refractor, optional=True),
    ]


def drawing_parameters() -> list[Declaration]:
    return [
        layer_input("CONTOURS", tr("Contours"), Contours, optional=True),
        boreholes_input(),
        layer_input("NODES", tr("Tomogram"), Nodes, optional=True),
        choice("PAPER", tr("Paper"), list(PAPERS)),
        units_parameter(),
        advanced(number("EXAGGERATION", tr("Vertical exaggeration (chosen if empty)"), low=0.1, high=100)),
        advanced(number("BOREHOLE_REACH", tr("Show boreholes this near a line, m (chosen if empty)"), low=0)),
    ]


def read_paper(run: Run) -> str:
    return list(PAPERS)[run.choice("PAPER")]


def read_profiles(run: Run, survey: Survey, boreholes: Boreholes, progress: Progress) -> list[Profile]:
    from ...ui.figures.profile import profiles_of

    points, nodes = run.rows("POINTS", Refractor), run.rows("NODES", Nodes)
    profiles, notes = profiles_of(survey, points, nodes, boreholes, run.optional_number("BOREHOLE_REACH"), progress)
    run.report(notes)
    if not np.isfinite(survey.model).any():
        run.report([Note(tr("For modelled curves and the misfit, choose the interpreted picks of a depth method."))])
    return profiles

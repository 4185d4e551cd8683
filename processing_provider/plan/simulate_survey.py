"""Picks and records over known ground."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFolderDestination

from ...refraction.core.feedback import part
from ...refraction.core.language import tr
from ...refraction.core.results import Refractor
from ...refraction.core.survey import Survey
from ...ui.styles.layers import style_survey
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..interpret.line_figure import figure_parameters
from ..outputs import LayerOutput
from ..run import Run
from .typed import THICKEST, layer_parameters, read_layers, read_numbers

if TYPE_CHECKING:
    from ...refraction.planning.simulation import Ground


STEEPEST_GRADIENT = 5000.0


class SimulateSurvey(Algorithm):
    ID = "simulatesurvey"

    def displayName(self) -> str:
        return tr("Simulate a survey")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Traces the first arrivals of a survey through layers that you type in, or through an interpretation, "
                "and adds noise. It can also give the rays, reflection picks, and SEG-2 records of the direct, head "
                "and reflected waves."
            ),
            needs=tr(
                "Any survey, such as the expected picks of Design a survey: only its stations are used. Refractor "
                "points, if given, take the place of the typed layers."
            ),
            distrust=tr(
                "The ground does not vary across the line, and broadside picks are left out. Records have no surface, "
                "shear or air waves and no multiples, and their amplitudes are those of level layers: real ones are "
                "far harder to pick."
            ),
        )

    def declare(self) -> list[Declaration]:
        number, advanced = parameters.number, parameters.advanced
        return [
            parameters.survey_input(),
            *layer_parameters(),
            advanced(parameters.text("END_THICKNESSES", tr("Thicknesses at the last geophone, m (the same if empty)"))),
            advanced(parameters.text("GRADIENTS", tr("Growth of each velocity with depth, m/s per m"))),
            parameters.layer_input("POINTS", tr("Refractor points"), Refractor, optional=True),
            number("NOISE_MS", tr("Noise of the picks, ms"), 0.5, 0, 1000),
            advanced(parameters.integer("SEED", tr("Seed of the noise"), 1, 0, 2**31 - 1)),
            advanced(number("FREQUENCY", tr("Frequency of the records, Hz"), 80, 1, 2000)),
            advanced(number("QUALITY", tr("Quality factor Q of the ground"), 20, 2, 10000)),
            advanced(number("RECORD_NOISE", tr("Noise of the records, % of the weakest first arrival"), 5, 0, 1000)),
            LayerOutput("OUTPUT", tr("Simulated survey"), Survey, style_survey),
            parameters.rays_output(),
            LayerOutput("REFLECTIONS", tr("Simulated reflection picks"), Survey, style_survey, by_default=False),
            QgsProcessingParameterFolderDestination("RECORDS", tr("Simulated records"), None, True, False),
            *figure_parameters(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.planning.simulation import simulate
        from .simulated_waves import write_waves

        survey, noise, seed = run.survey(), run.number("NOISE_MS") / 1000, run.integer("SEED")
        result = simulate(survey, _ground(run), noise, seed, run.wants("RAYS"), part(run.progress, 0, 0.3))
        run.report(result.notes)
        write_waves(run, result.lines, part(run.progress, 0.3, 1))
        run.write("OUTPUT", result.picks)
        run.write("RAYS", result.rays)


def _ground(run: Run) -> Ground:
    from ...refraction.planning.grounds import InterpretedLayers, TypedLayers

    if run.given("POINTS"):
        return InterpretedLayers(run.rows("POINTS", Refractor))
    velocities, first = read_layers(run)
    last, gradients = first, 0 * velocities
    if run.given("END_THICKNESSES"):
        last = read_numbers(run, "END_THICKNESSES", 0, THICKEST, len(first))
    if run.given("GRADIENTS"):
        gradients = read_numbers(run, "GRADIENTS", 0, STEEPEST_GRADIENT, len(velocities))
    return TypedLayers(velocities, first, last, gradients)

"""Velocities and depths from reflection picks."""

from __future__ import annotations

from ...refraction.core.language import tr
from ...refraction.reflection.tables import Reflectors
from ...ui.styles.layers import style_points
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..run import Run
from .line_figure import figure_parameters, write_line_figure


class Reflection(Algorithm):
    ID = "reflection"

    def displayName(self) -> str:
        return tr("Reflection depths (T²–X²)")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Fits a hyperbola to each reflector for its velocity, depth and dip, and gives the interval "
                "velocities of Dix. It then traces rays through all the layers together, which stays true at long "
                "offsets."
            ),
            needs=tr(
                "A survey whose picks are reflection times, at five offsets or more. Its layer field numbers the "
                "reflector from the top; a blank is 1."
            ),
            distrust=tr(
                "It takes the reflectors to be planes between uniform layers. A shot recorded on one side can hardly "
                "tell dip from velocity. Interval velocities of thin beds are poor, and a multiple passes for a "
                "deeper bed."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            parameters.switch("BY_SHOT", tr("Fit each shot apart")),
            parameters.switch("LEVEL", tr("The beds are level")),
            parameters.error_parameter(),
            LayerOutput("POINTS", tr("Reflector points"), Reflectors, style_points),
            parameters.picks_output(by_default=False),
            *figure_parameters(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.reflection.reflectors import ReflectionSettings, interpret_reflections
        from ...ui.figures.diagnostics.shots import reflection_figure

        settings = ReflectionSettings(run.switch("BY_SHOT"), run.switch("LEVEL"), run.optional_number("ERROR_MS", 1e-3))
        result = interpret_reflections(run.survey(), settings, run.progress)
        run.report(result.notes)
        run.write("POINTS", result.points)
        run.write("PICKS", result.picks, same_rows_as="SURVEY")
        names = list(result.lines)
        write_line_figure(run, names, lambda index, units: reflection_figure(result.lines[names[index]], units))

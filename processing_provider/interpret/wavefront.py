"""Depths by downward continuation."""

from __future__ import annotations

from ...refraction.core.language import tr
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run
from .line_figure import figure_parameters, write_result_figure


class Wavefront(Algorithm):
    ID = "wavefront"

    def displayName(self) -> str:
        return tr("Wavefront depths")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Continues the forward and the reverse wave downward, layer by layer, and finds the refractor where "
                "their times add up to the reciprocal time. It follows relief that is too steep for plus-minus."
            ),
            needs=tr("Geophones that recorded the same refractor from both sides. Elsewhere no depth is given."),
            distrust=tr(
                "The first wave cuts under a sharp ridge and across a narrow trough, so both come out too gentle. "
                "Where soil grows faster with depth, the rock comes out too shallow. A thin or a slow layer is not "
                "seen."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            *parameters.depth_settings(),
            parameters.points_output(),
            parameters.picks_output(by_default=False),
            *figure_parameters(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.classical.lines import work_lines
        from ...refraction.classical.wavefront import wavefront
        from ...ui.figures.diagnostics.reciprocal import wavefront_figure

        settings = parameters.read_settings(run)
        result, done = work_lines(run.survey(), lambda line, step: wavefront(line, settings, step), run.progress)
        run.write_interpretation(result)
        write_result_figure(run, done, wavefront_figure)

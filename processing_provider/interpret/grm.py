"""Depths by the generalized reciprocal method."""

from __future__ import annotations

from ...refraction.classical.tables import GrmAnalysis
from ...refraction.core.language import tr
from ...ui.styles import classical as styles
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..run import Run
from .line_figure import figure_parameters, write_result_figure


class Grm(Algorithm):
    ID = "grm"

    def displayName(self) -> str:
        return tr("Generalized reciprocal method (GRM)")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Scans XY, the distance between two geophones whose rays leave the refractor at one point, for the "
                "smoothest velocity analysis. If the picks do not fix it, the XY of the layers found is used. The "
                "analysis table also holds the depth at XY = 0, the velocity of each stretch of the refractor, and "
                "the depth at the mean velocity, which allows for unseen layers."
            ),
            needs=tr("Geophones that recorded the same refractor from both sides. Elsewhere no depth is given."),
            distrust=tr(
                "A smooth refractor does not fix XY, and an optimum is seldom better than one geophone spacing, so "
                "the mean-velocity depth is only a warning. It loses accuracy beyond about 20 degrees of dip. Where "
                "soil grows faster with depth, the rock comes out too shallow."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            *parameters.depth_settings(),
            parameters.number("XY", tr("XY of the deepest refractor, m (found if empty)"), low=0),
            parameters.points_output(),
            LayerOutput("ANALYSIS", tr("GRM analysis"), GrmAnalysis, styles.style_working),
            parameters.picks_output(by_default=False),
            *figure_parameters(by_default=True),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.classical.grm import grm
        from ...refraction.classical.lines import work_lines
        from ...ui.figures.diagnostics.reciprocal import grm_figure

        settings, xy = parameters.read_settings(run), run.optional_number("XY")
        result, done = work_lines(run.survey(), lambda line, step: grm(line, settings, xy, step), run.progress)
        run.write_interpretation(result)
        run.write("ANALYSIS", GrmAnalysis.joined([item.value.analysis for item in done]))
        write_result_figure(run, done, grm_figure)

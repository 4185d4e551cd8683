"""Level layers below each shot."""

from __future__ import annotations

from ...refraction.classical.tables import ShotLayers
from ...refraction.core.language import tr
from ...ui.styles import classical as styles
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..run import Run
from .line_figure import figure_parameters, write_result_figure


class InterceptTime(Algorithm):
    ID = "intercepttime"

    def displayName(self) -> str:
        return tr("Intercept-time depths")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Fits a straight line to each branch of each shot, and finds any number of level layers below the "
                "shot from the intercept times or the crossover distances. A table gives velocities, critical and "
                "crossover distances, and likely materials."
            ),
            needs=tr(
                "One shot is enough, with three picks or more on each branch. At sea, give the elevation of the water "
                "surface: the water is then layer 1, at 1500 m/s unless you say otherwise."
            ),
            distrust=tr(
                "It gives one depth per shot, and takes the layers to be plane. Without a reverse shot, a dip "
                "falsifies the velocities. Where soil grows faster with depth, the rock comes out too shallow. A "
                "velocity suggests materials and never names one."
            ),
        )

    def declare(self) -> list[Declaration]:
        shapes = [tr("Whichever fits better"), tr("Level"), tr("Parallel to the ground")]
        return [
            parameters.survey_input(),
            *parameters.depth_settings(),
            parameters.choice("METHOD", tr("Depths from"), [tr("Intercept times"), tr("Crossover distances")]),
            parameters.advanced(parameters.choice("SHAPE", tr("The layers lie"), shapes)),
            parameters.advanced(parameters.number("SEA_LEVEL", tr("At sea: elevation of the water surface, m"))),
            parameters.points_output(),
            LayerOutput("SHOT_LAYERS", tr("Layers below the shots"), ShotLayers, styles.style_working),
            parameters.picks_output(by_default=False),
            *figure_parameters(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.classical.intercept_time import InterceptOptions, intercept_time
        from ...refraction.classical.lines import work_lines
        from ...ui.figures.diagnostics.shots import intercept_figure

        settings, level = parameters.read_settings(run), (None, True, False)[run.choice("SHAPE")]
        options = InterceptOptions(run.choice("METHOD") == 1, level, run.optional_number("SEA_LEVEL"))
        result, done = work_lines(
            run.survey(), lambda line, step: intercept_time(line, settings, options, step), run.progress
        )
        run.write_interpretation(result)
        run.write("SHOT_LAYERS", ShotLayers.joined([item.value.layers for item in done]))
        write_result_figure(run, done, intercept_figure)

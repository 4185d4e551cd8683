"""Velocity that grows with depth."""

from __future__ import annotations

from ...refraction.classical.tables import LINEAR, POWER, WIECHERT, Soundings
from ...refraction.core.language import tr
from ...refraction.core.results import Nodes, Settings
from ...ui.styles import classical as styles
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..run import Run
from .line_figure import figure_parameters, write_result_figure

LAWS = ("", LINEAR, POWER, WIECHERT)


class Gradient(Algorithm):
    ID = "gradient"

    def displayName(self) -> str:
        return tr("Velocity gradient")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Finds velocity with depth below each shot: a linear law, a power law, or any growth by the "
                "Herglotz–Wiechert integral. Points go on the refractor in which the curves end, or at the depth of a "
                "velocity that you choose."
            ),
            needs=tr("Shots with six picks or more that start close to them, on curves that bend smoothly."),
            distrust=tr(
                "It takes velocity to vary with depth alone, and never to fall. Below the deepest ray the law is "
                "carried on unseen, and laws that fit alike may differ by a fifth in depth; the errors allow for "
                "that. For a section, use Fit layers or Tomography."
            ),
        )

    def declare(self) -> list[Declaration]:
        laws = [tr("Whichever fits better"), tr("Linear law"), tr("Power law"), tr("Herglotz–Wiechert")]
        known, speeds = tr("Known velocity of layer {layer}, m/s"), (None, parameters.SLOWEST, parameters.FASTEST)
        return [
            parameters.survey_input(),
            parameters.choice("LAW", tr("Law"), laws),
            parameters.number("VELOCITY", tr("Velocity to find, m/s (the refractor if empty)"), *speeds),
            parameters.advanced(parameters.integer("LAYERS", tr("Number of layers (0 finds it)"), 0, 0, 2)),
            parameters.advanced(
                parameters.number("V1", tr("Known velocity at the surface, m/s (linear law)"), *speeds)
            ),
            parameters.advanced(parameters.number("V2", known.format(layer=2), *speeds)),
            parameters.error_parameter(),
            parameters.points_output(),
            LayerOutput("SOUNDINGS", tr("Laws below the shots"), Soundings, styles.style_working),
            LayerOutput("NODES", tr("Velocity with depth"), Nodes, styles.style_working, by_default=False),
            parameters.picks_output(by_default=False),
            *figure_parameters(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.classical.gradient import GradientOptions, gradient
        from ...refraction.classical.lines import work_lines
        from ...ui.figures.diagnostics.shots import gradient_figure

        velocities = run.optional_number("V1"), run.optional_number("V2")
        settings = Settings(run.integer("LAYERS"), run.optional_number("ERROR_MS", 1e-3), velocities)
        options = GradientOptions(LAWS[run.choice("LAW")], run.optional_number("VELOCITY"))
        result, done = work_lines(
            run.survey(), lambda line, step: gradient(line, settings, options, step), run.progress
        )
        run.write_interpretation(result)
        run.write("SOUNDINGS", Soundings.joined([item.value.soundings for item in done]))
        write_result_figure(run, done, gradient_figure)

"""The layer of each pick."""

from __future__ import annotations

from ...refraction.core.language import tr
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run


class AssignLayers(Algorithm):
    ID = "assignlayers"

    def displayName(self) -> str:
        return tr("Assign layers")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Finds how many layers each line shows and which one each arrival travelled in, alike for all shots "
                "and unmoved by blunders. The depth methods do this themselves; run it to review the layers first."
            ),
            needs=tr("A survey. To overrule a pick, edit its field layer: your choice stands in every later run."),
            distrust=tr(
                "Picks near a crossover fit either layer. Ground that grows faster with depth may be split into layers "
                "that are not there."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [parameters.survey_input(), *parameters.depth_settings(), parameters.survey_output()]

    def execute(self, run: Run) -> None:
        from ...refraction.delay.layering import assign_layers

        result = assign_layers(run.survey(), parameters.read_settings(run), run.progress)
        run.report(result.notes)
        run.write("OUTPUT", result.picks, same_rows_as="SURVEY")

"""Steps, contacts and slow zones in a refractor."""

from __future__ import annotations

from ...refraction.classical.tables import Faults
from ...refraction.core.language import tr
from ...refraction.core.results import MOST_LAYERS
from ...ui.styles import classical as styles
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..run import Run
from .line_figure import figure_parameters, write_result_figure


class FindFaults(Algorithm):
    ID = "faults"

    def displayName(self) -> str:
        return tr("Faults and contacts")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Marks steps in a refractor with their throw, vertical contacts where its velocity changes, and slow "
                "zones. A feature is reported only if it explains the picks clearly better than any smooth relief or "
                "gradual change of velocity does."
            ),
            needs=tr(
                "Twelve geophones or more that recorded the same refractor from both sides. Shots beyond the ends "
                "help most."
            ),
            distrust=tr(
                "No mark is no proof of sound rock: a throw under a tenth of the depth, a contrast under 20%, and "
                "anything within three geophones of the ends go unreported. A buried cliff looks like a fault. A "
                "narrow slow zone may be narrower and slower than stated."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            *parameters.depth_settings(),
            parameters.advanced(
                parameters.integer("REFRACTOR", tr("Refractor (0 for the deepest)"), 0, 0, MOST_LAYERS - 1)
            ),
            LayerOutput("OUTPUT", tr("Faults and contacts"), Faults, styles.style_faults),
            *figure_parameters(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.classical.faults import find_faults
        from ...refraction.core.per_line import about_line, each_line
        from ...ui.figures.diagnostics.reciprocal import fault_figure

        settings, refractor = parameters.read_settings(run), run.integer("REFRACTOR")
        done, notes = each_line(
            run.survey(), lambda line, step: find_faults(line, settings, refractor, step), run.progress
        )
        run.report([*notes, *(note for item in done for note in about_line(item.line.name, item.value.notes))])
        run.write("OUTPUT", Faults.joined([item.value.faults for item in done]))
        write_result_figure(run, done, fault_figure)

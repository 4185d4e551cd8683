"""Static corrections."""

from __future__ import annotations

from ...refraction.core.language import tr
from ...refraction.corrections.tables import StationStatics
from ...ui.styles import classical as styles
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..run import Run


class Statics(Algorithm):
    ID = "statics"

    def displayName(self) -> str:
        return tr("Static corrections")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Lifts buried shots to the ground, and can replace the top layer by the one below it and move all "
                "stations to a datum. The correction goes into static_ms and replaces any earlier one, so it is never "
                "applied twice. Picks that would not arrive first in the corrected ground are set aside."
            ),
            needs=tr(
                "A survey that shows a refractor. A pick at a geophone beside a shot hole serves as its uphole time."
            ),
            distrust=tr(
                "The depth methods allow for elevation and shot depth by themselves, and more exactly: correct only "
                "to compare or export curves. Any error in the velocities goes into every time. A datum far from the "
                "ground, or steep ground, makes it worse."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            parameters.number("DATUM", tr("Elevation of the datum, m (none if empty)")),
            parameters.switch("WEATHERING", tr("Replace the top layer by layer 2")),
            parameters.advanced(parameters.switch("UPHOLE", tr("Use uphole times"), True)),
            parameters.switch("REMOVE", tr("Only remove earlier corrections")),
            *parameters.depth_settings(),
            parameters.survey_output(),
            LayerOutput(
                "STATIONS", tr("Corrections by station"), StationStatics, styles.style_statics, by_default=False
            ),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.corrections.statics import Corrected, Wanted, correct, without_statics

        if run.switch("REMOVE"):
            result = Corrected(without_statics(run.survey()), StationStatics.empty(), ())
        else:
            wanted = Wanted(run.optional_number("DATUM"), run.switch("WEATHERING"), run.switch("UPHOLE"))
            result = correct(run.survey(), parameters.read_settings(run), wanted, run.progress)
        run.report(result.notes)
        run.write("OUTPUT", result.picks, same_rows_as="SURVEY")
        run.write("STATIONS", result.stations)

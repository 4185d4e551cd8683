"""Depths by the time-term method."""

from __future__ import annotations

from ...refraction.core.language import tr
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run


class TimeTerm(Algorithm):
    ID = "timeterm"

    def displayName(self) -> str:
        return tr("Time-term depths")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Finds the delay below every station and the velocity of each refractor from all picks at once, by "
                "least squares that blunders do not move, and turns them into vertical depths with standard errors. "
                "Velocities may vary along the ground."
            ),
            needs=tr(
                "A survey with shots on both sides of the geophones. Layers are assigned automatically, and your own "
                "assignments stand."
            ),
            distrust=tr(
                "It smears relief steeper than about 20 degrees, and takes each layer to be as fast at its base as at "
                "its top: where soil grows faster with depth, the rock comes out too shallow. Use Fit layers there. A "
                "thin or a slow layer is not seen, nor is dip across a line that no other crosses."
            ),
        )

    def declare(self) -> list[Declaration]:
        modes = [tr("Over the area if many shots are broadside"), tr("Along each line"), tr("Over the area")]
        return [
            parameters.survey_input(),
            *parameters.depth_settings(),
            parameters.advanced(parameters.choice("MODE", tr("Solve"), modes)),
            parameters.points_output(),
            parameters.picks_output(by_default=False),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.delay.time_term import Mode, time_term

        result = time_term(run.survey(), parameters.read_settings(run), run.progress, Mode(run.choice("MODE")))
        run.write_interpretation(result)

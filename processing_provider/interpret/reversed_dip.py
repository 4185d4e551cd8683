"""Dips and true velocities of plane layers."""

from __future__ import annotations

from ...refraction.core.language import tr
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run


class ReversedDip(Algorithm):
    ID = "reverseddip"

    def displayName(self) -> str:
        return tr("Dip from reversed shots")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Fits dipping plane layers to all picks of each line, and gives each refractor's true velocity, its "
                "dip along the line and its depth. It is exact for several layers, on sloping ground and with buried "
                "shots."
            ),
            needs=tr("Shots on both sides of the geophones; any number will do."),
            distrust=tr(
                "Where the refractor is uneven, the plane is only its average, and the misfit is high. The dip is the "
                "one along the line: use True dip on two crossing lines."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            *parameters.depth_settings(),
            parameters.dips_output(),
            parameters.points_output(),
            parameters.picks_output(by_default=False),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.dips.reversed_dip import reversed_dip

        run.write_interpretation(reversed_dip(run.survey(), parameters.read_settings(run), run.progress))

"""Depths by the plus-minus method."""

from __future__ import annotations

from ...refraction.core.language import tr
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run


class PlusMinus(Algorithm):
    ID = "plusminus"

    def displayName(self) -> str:
        return tr("Plus-minus depths")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Hagedoorn's method, also called the reciprocal method. It joins all shots into one forward and one "
                "reverse curve per refractor (phantoming). Their sum gives the depth below each geophone, and their "
                "difference the refractor's velocity. A reciprocal time that nobody measured is estimated."
            ),
            needs=tr("Geophones that recorded the same refractor from both sides. Elsewhere no depth is given."),
            distrust=tr(
                "It loses accuracy beyond about 10 degrees of dip, and each depth rests on one geophone's picks. Where "
                "soil grows faster with depth, the rock comes out too shallow. A thin or a slow layer is not seen."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            *parameters.depth_settings(),
            parameters.points_output(),
            parameters.picks_output(by_default=False),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.delay.plus_minus import plus_minus

        run.write_interpretation(plus_minus(run.survey(), parameters.read_settings(run), run.progress))

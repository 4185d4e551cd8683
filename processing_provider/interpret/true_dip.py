"""True dips where lines cross."""

from __future__ import annotations

from ...refraction.core.language import tr
from ...refraction.core.results import Dips
from ...refraction.dips.true_dip import true_dips
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run


class TrueDip(Algorithm):
    ID = "truedip"

    def displayName(self) -> str:
        return tr("True dip")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Finds the true dip, dip direction and strike of each refractor wherever two lines cross, with "
                "standard errors, the vertical depth, and the mis-tie: how far the two lines disagree on that depth."
            ),
            needs=tr("The dips from Dip from reversed shots, for lines that cross at 10 degrees or more."),
            distrust=tr(
                "It takes the refractor to be one plane below both lines; a large mis-tie shows that it is not. A dip "
                "within two standard errors of level gets no direction."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [parameters.layer_input("DIPS", tr("Dips along the lines"), Dips), parameters.true_dips_output("OUTPUT")]

    def execute(self, run: Run) -> None:
        found, notes = true_dips(run.rows("DIPS", Dips), run.progress)
        run.report(notes)
        run.write("OUTPUT", found)

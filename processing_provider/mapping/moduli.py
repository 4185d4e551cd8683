"""Elastic moduli from a P and an S interpretation."""

from __future__ import annotations

from ...refraction.core.language import tr
from ...refraction.core.results import Refractor
from ...refraction.elastic.moduli import Moduli
from ...ui.styles import classical as styles
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..plan.typed import read_numbers
from ..run import Run

LIGHTEST, HEAVIEST = 300.0, 6000.0


class ElasticModuli(Algorithm):
    ID = "moduli"

    def displayName(self) -> str:
        return tr("Elastic moduli")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Gives Poisson's ratio and the shear, bulk and Young's moduli of each layer below each station, with "
                "standard errors. Boundaries that only one wave shows, such as the water table, divide the layers "
                "too."
            ),
            needs=tr(
                "Refractor points from P-wave picks and from shear-wave picks on the same line, and the density of "
                "each layer from the top. The last density goes on downward."
            ),
            distrust=tr(
                "These are small-strain moduli of isotropic ground; those under a foundation's load are several times "
                "lower. Below the water table, P velocity is that of the pore water, and only the shear modulus "
                "describes the soil."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.layer_input("P_POINTS", tr("Refractor points from P waves"), Refractor),
            parameters.layer_input("S_POINTS", tr("Refractor points from S waves"), Refractor),
            parameters.text("DENSITIES", tr("Densities from the top, kg/m³"), "1900; 2300"),
            parameters.advanced(parameters.number("DENSITY_ERROR", tr("Error of the densities, %"), 10, 0, 100)),
            parameters.advanced(parameters.number("VELOCITY_ERROR", tr("Least error of the velocities, %"), 5, 0, 100)),
            parameters.advanced(parameters.number("REACH", tr("Greatest distance between P and S points, m"), low=0)),
            LayerOutput("OUTPUT", tr("Elastic moduli"), Moduli, styles.style_moduli),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.elastic.pairing import ModuliSettings, elastic_moduli

        densities = tuple(read_numbers(run, "DENSITIES", LIGHTEST, HEAVIEST).tolist())
        errors = run.number("DENSITY_ERROR") / 100, run.number("VELOCITY_ERROR") / 100
        settings = ModuliSettings(densities, *errors, run.optional_number("REACH"))
        p_points, s_points = run.rows("P_POINTS", Refractor), run.rows("S_POINTS", Refractor)
        moduli, notes = elastic_moduli(p_points, s_points, settings, run.progress)
        run.report(notes)
        run.write("OUTPUT", moduli)

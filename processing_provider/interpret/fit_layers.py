"""Depths by fitting layers with ray tracing."""

from __future__ import annotations

from ...refraction.core.language import tr
from ...refraction.core.results import Boreholes
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..mapping.maps import boreholes_input
from ..run import Run


class FitLayers(Algorithm):
    ID = "fitlayers"

    def displayName(self) -> str:
        return tr("Fit layers")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Fits the depths and velocities of layers to all picks by ray tracing, and gives each depth a standard "
                "error. It allows for topography, steep relief, and velocity that changes along the line and with "
                "depth. The number of layers and their smoothness come from the picks. Crossing lines and boreholes "
                "are tied."
            ),
            needs=tr(
                "A survey with shots on both sides of the geophones. Layers are assigned automatically, and your own "
                "assignments stand."
            ),
            distrust=tr(
                "A thin layer, a slow layer and a slight gradient are not seen, and the errors do not cover them: only "
                "a borehole shows them. A sharp step comes out as a slope. Where the log warns of a poor fit or a "
                "faint refractor, compare with Tomography."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            *parameters.depth_settings(),
            boreholes_input(),
            parameters.gradients_parameter(),
            parameters.advanced(parameters.switch("TRIGGERS", tr("Allow for mistimed shots"), True)),
            parameters.points_output(),
            parameters.picks_output(),
            parameters.rays_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.rays.fit_layers import fit_layers
        from ...refraction.rays.fitting.selection import Gradients

        survey, settings = run.survey(), parameters.read_settings(run)
        boreholes, rays = run.rows("BOREHOLES", Boreholes), run.wants("RAYS")
        triggers, gradients = run.switch("TRIGGERS"), Gradients(run.choice("GRADIENTS"))
        run.write_interpretation(fit_layers(survey, settings, run.progress, boreholes, rays, triggers, gradients))

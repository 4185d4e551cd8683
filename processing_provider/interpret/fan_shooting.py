"""Time leads of broadside rays, and the bodies that cause them."""

from __future__ import annotations

from ...refraction.core.language import tr
from ...refraction.fans.tables import Bodies, Leads
from ...ui.styles import classical as styles
from ...ui.styles.maps import raster_style
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..figures import figure_output, read_units, units_parameter, write_figure
from ..outputs import LayerOutput
from ..run import Run


class FanShooting(Algorithm):
    ID = "fanshooting"

    def displayName(self) -> str:
        return tr("Fan shooting")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Compares each broadside ray with the normal time at its offset. Early rays crossed fast ground and "
                "late ones slow ground. Where fans cross, it maps the velocity of the refractor and marks the bodies "
                "in it."
            ),
            needs=tr(
                "Shots beside their geophones, far enough off for the head wave; two fans or more for a map. An "
                "in-line spread over normal ground, as long as the fan rays, gives the best normal time."
            ),
            distrust=tr(
                "Rays are taken to be straight, so a fast body comes out up to twice as wide as it is, and too slow. "
                "Thick cover below a geophone also makes a lag. The map says nothing of depth."
            ),
        )

    def declare(self) -> list[Declaration]:
        speeds = None, parameters.SLOWEST, parameters.FASTEST
        return [
            parameters.survey_input(),
            parameters.number("V1", tr("Velocity of the cover, m/s (corrects for elevation)"), *speeds),
            parameters.number("V_NORMAL", tr("Normal velocity of the refractor, m/s (found if empty)"), *speeds),
            parameters.advanced(parameters.number("LEAST_OFFSET", tr("Least offset, m (found if empty)"), low=0)),
            parameters.error_parameter(),
            parameters.advanced(units_parameter()),
            LayerOutput("LEADS", tr("Time leads"), Leads, styles.style_leads),
            parameters.raster_output("VELOCITY", tr("Velocity")),
            LayerOutput("BODIES", tr("Fast and slow bodies"), Bodies, styles.style_bodies),
            figure_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.fans.fan_shooting import FanSettings, fan_shooting
        from ...ui.figures.diagnostics.fans import fan_figure

        v_cover, v_normal, least_offset = map(run.optional_number, ("V1", "V_NORMAL", "LEAST_OFFSET"))
        settings = FanSettings(v_cover, v_normal, least_offset, run.optional_number("ERROR_MS", 1e-3))
        result = fan_shooting(run.survey(), settings, run.progress)
        run.report(result.notes)
        run.write("LEADS", result.leads)
        run.write("BODIES", result.bodies)
        if result.map is not None:
            grid = result.map.grid(run.georeference.frame)
            run.write_raster("VELOCITY", grid, raster_style("velocity", grid, caption=tr("Fan shooting")))
        write_figure(run, lambda: fan_figure(result, read_units(run)))

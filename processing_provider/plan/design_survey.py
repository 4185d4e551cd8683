"""A layout for the ground that is expected."""

from __future__ import annotations

import numpy as np

from ...gis.georeference import z_unit
from ...gis.rasters import sample_raster
from ...refraction.core.arrays import Floats
from ...refraction.core.errors import InputError
from ...refraction.core.language import tr
from ...refraction.core.survey import Survey
from ...refraction.planning.tables import DrawnLines, PlannedGeophones, PlannedLayers, PlannedShots
from ...ui.styles import classical as styles
from ...ui.styles.layers import style_survey
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..interpret.line_figure import figure_parameters, write_line_figure
from ..outputs import LayerOutput
from ..run import Run
from .typed import layer_parameters, read_layers


class DesignSurvey(Algorithm):
    ID = "designsurvey"

    def displayName(self) -> str:
        return tr("Design a survey")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Chooses a geophone spacing and spreads for the ground that you expect, and lays shot and geophone "
                "points along your lines to stake out. It gives the expected picks and the fold, and warns of layers "
                "that would be hidden."
            ),
            needs=tr(
                "A line layer, and your best guess of the velocities and thicknesses. Without a DEM the ground is "
                "level."
            ),
            distrust=tr(
                "It takes the layers to be level. Run it again with the deepest and slowest ground that is likely, "
                "and lay out the longer of the two. It does not know whether your source is strong enough for the "
                "offsets."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.layer_input("LINES", tr("Lines"), DrawnLines),
            *layer_parameters(),
            parameters.integer("CHANNELS", tr("Channels"), 24, 6, 1000),
            parameters.number("SPACING", tr("Geophone spacing, m (chosen if empty)"), None, 0.05, 1000),
            parameters.integer("SHOT_EVERY", tr("Geophones between shots"), 6, 1, 1000),
            parameters.raster_input("DEM", tr("DEM"), optional=True),
            LayerOutput("SHOTS", tr("Shots"), PlannedShots, styles.style_planned_shots),
            LayerOutput("GEOPHONES", tr("Geophones"), PlannedGeophones, styles.style_planned_geophones),
            LayerOutput("OUTPUT", tr("Expected picks"), Survey, style_survey, by_default=False),
            LayerOutput("BRANCHES", tr("Expected branches"), PlannedLayers, by_default=False),
            *figure_parameters(by_default=True),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.planning.design import Equipment, Expected, design_survey
        from ...ui.figures.diagnostics.planning import design_figure

        ground = Expected(*read_layers(run))
        equipment = Equipment(run.integer("CHANNELS"), run.optional_number("SPACING"), run.integer("SHOT_EVERY"))
        design = design_survey(
            run.rows("LINES", DrawnLines), ground, equipment, lambda xy: _terrain(run, xy), run.progress
        )
        run.report(design.notes)
        tables = {
            "SHOTS": design.shots,
            "GEOPHONES": design.geophones,
            "OUTPUT": design.picks,
            "BRANCHES": design.layers,
        }
        for name, rows in tables.items():
            run.write(name, rows)
        names = list(dict.fromkeys(design.layers.line))
        write_line_figure(run, names, lambda index, units: design_figure(names[index], design, ground, units))


def _terrain(run: Run, xy: Floats) -> Floats:
    if not run.given("DEM"):
        return np.zeros(len(xy))
    dem = run.raster("DEM")
    elevation = sample_raster(dem, xy, run.georeference) * z_unit(dem.crs())
    if np.isnan(elevation).any():
        raise InputError(
            tr("The DEM does not cover all stations, which run beyond the ends of the lines. Use a larger one.")
        )
    return elevation

"""Depth to unrippable ground, and volumes by class."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Progress, part, warning
from ...refraction.core.language import tr
from ...refraction.core.results import Nodes, Refractor
from ...refraction.quantities.class_depths import (
    Limits,
    Sounding,
    class_depths,
    soundings_of_nodes,
    soundings_of_points,
)
from ...refraction.quantities.tables import ClassDepths, ClassVolumes
from ...refraction.surfaces.tables import Areas, Contours
from ...ui.styles import maps as map_styles
from ...ui.styles import quantities as styles
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..parameters import FASTEST, SLOWEST, layer_input, number, raster_output
from ..run import Run
from .cuts import cut_parameters, read_levels
from .maps import read_dem, read_map_settings, sheet_parameters

if TYPE_CHECKING:
    from ...refraction.quantities.rippability import RippabilityMap

# Round figures to start from; the maker's chart for the machine and the rock has the real ones.
USUAL_LIMITS = Limits(1800.0, 2400.0)


class Rippability(Algorithm):
    ID = "rippability"

    def displayName(self) -> str:
        return tr("Rippability")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Classes the ground as rippable, marginal or unrippable by its velocity. It maps the depth to "
                "unrippable ground, and gives each class's volume inside polygons or on the whole map, down to a "
                "design level or a depth of cut."
            ),
            needs=tr(
                "Refractor points or a tomogram, and the velocity limits for your machine and your rock, from the "
                "maker's chart or a trial."
            ),
            distrust=tr(
                "Velocity is only a guide: joints, bedding and boulders matter too, and saturated soil is fast but "
                "easy to dig. Below the depth seen, the last class is assumed to go on."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            layer_input("POINTS", tr("Refractor points"), Refractor, optional=True),
            layer_input("NODES", tr("Tomogram"), Nodes, optional=True),
            number("MARGINAL", tr("Marginal from, m/s"), USUAL_LIMITS.marginal, SLOWEST, FASTEST),
            number("UNRIPPABLE", tr("Unrippable from, m/s"), USUAL_LIMITS.unrippable, SLOWEST, FASTEST),
            layer_input("AREAS", tr("Polygons"), Areas, optional=True),
            *cut_parameters(),
            *sheet_parameters(),
            raster_output("DEPTH", tr("Depth to unrippable ground")),
            raster_output("MARGINAL_DEPTH", tr("Depth to marginal ground"), by_default=False),
            raster_output("UNCERTAINTY", tr("Standard error of depth"), by_default=False),
            LayerOutput("CONTOURS", tr("Depth contours"), Contours, map_styles.style_main_contours),
            LayerOutput("STATIONS", tr("Rippability at the stations"), ClassDepths, styles.style_class_depths),
            LayerOutput("VOLUMES", tr("Volumes"), ClassVolumes, styles.style_class_volumes),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.quantities.rippability import map_rippability
        from ...refraction.surfaces.sheet import Site

        limits, settings = Limits(run.number("MARGINAL"), run.number("UNRIPPABLE")), read_map_settings(run)
        stations, notes = class_depths(
            _soundings(run, part(run.progress, 0, 0.1)), limits, part(run.progress, 0.1, 0.2)
        )
        site = Site(run.rows("BOUNDARY", Areas), dem=read_dem(run))
        mapped = map_rippability(stations, run.georeference.frame, settings, site, part(run.progress, 0.2, 0.8))
        run.report([*notes, *mapped.notes])
        if limits == USUAL_LIMITS:
            run.report([warning(tr("These limits are only a start. Set those of your machine and your rock."))])
        _write_volumes(run, mapped, part(run.progress, 0.8, 0.9))
        rasters = mapped.rasters()
        run.write("CONTOURS", mapped.contours(rasters["depth"], settings, part(run.progress, 0.9, 1)))
        run.write("STATIONS", stations)
        for name, grid in rasters.items():
            run.write_raster(name.upper(), grid, styles.rippability_style(name, grid, limits))


def _soundings(run: Run, progress: Progress) -> list[Sounding]:
    if run.given("POINTS") == run.given("NODES"):
        raise InputError(tr("Choose either refractor points or a tomogram."))
    if run.given("POINTS"):
        return soundings_of_points(run.rows("POINTS", Refractor), progress)
    return soundings_of_nodes(run.rows("NODES", Nodes), progress)


def _write_volumes(run: Run, mapped: RippabilityMap, progress: Progress) -> None:
    from ...refraction.quantities.rippability import class_volumes
    from ...refraction.quantities.volumes import Cut

    if not run.wants("VOLUMES"):
        return
    has_areas = run.given("AREAS")
    areas = run.rows("AREAS", Areas) if has_areas else mapped.outline()
    rows, notes = class_volumes(
        mapped, areas, Cut(read_levels(run, len(areas)), run.optional_number("CUT_DEPTH")), progress
    )
    # The map's own rectangle is never all covered.
    run.report(notes if has_areas else ())
    run.write("VOLUMES", rows, same_rows_as="AREAS" if has_areas else "")

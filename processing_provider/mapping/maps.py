"""The parameters and outputs of a refractor's maps, for every algorithm that makes them."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...gis.georeference import is_defined, z_unit
from ...gis.rasters import sample_raster
from ...refraction.core.feedback import Progress
from ...refraction.core.frame import FOOT
from ...refraction.core.language import tr
from ...refraction.core.results import MOST_LAYERS, Boreholes, Refractor
from ...refraction.surfaces.tables import Areas, Contours, Terrain, Ties
from ...ui.figures.units import FEET
from ...ui.styles import maps as styles
from ..algorithm import Declaration
from ..figures import read_units, units_parameter
from ..outputs import LayerOutput
from ..parameters import advanced, choice, integer, layer_input, number, raster_input, raster_output, switch
from ..run import Run

if TYPE_CHECKING:
    from ...refraction.surfaces.site_maps import MapSettings, SiteMaps

THICKNESS_OUTPUTS = ("THICKNESS", "THICKNESS_UNCERTAINTY", "THICKNESS_CONTOURS")


def boreholes_input() -> Declaration:
    return layer_input("BOREHOLES", tr("Boreholes, with the field depth_m"), Boreholes, optional=True)


def sheet_parameters() -> list[Declaration]:
    """Where a map lies, and on what cells; `read_map_settings` and `read_dem` read them."""
    dem_units = [tr("The unit of its CRS"), tr("Metres"), tr("Feet")]
    return [
        number("CELL_SIZE", tr("Cell size, in map units (chosen if empty)"), low=0.001),
        number("INTERVAL", tr("Contour interval (chosen if empty)"), low=0.001),
        raster_input("DEM", tr("DEM"), optional=True),
        layer_input("BOUNDARY", tr("Boundary of the map"), Areas, optional=True),
        advanced(units_parameter()),
        advanced(number("CORRIDOR", tr("Reach beside a line, m (chosen if empty)"), low=0.01, high=1e5)),
        advanced(number("GAP", tr("Widest gap to bridge between lines, m (chosen if empty)"), low=0, high=1e6)),
        advanced(switch("FOLLOW_GROUND", tr("Follow the ground"))),
        advanced(choice("DEM_UNIT", tr("Unit of the DEM's elevations"), dem_units)),
    ]


def map_parameters() -> list[Declaration]:
    top = integer(
        "TOP_REFRACTOR",
        tr("Top of the thickness: a refractor, 0 for the ground, -1 for the next above"),
        -1,
        -1,
        MOST_LAYERS,
    )
    return [
        integer("REFRACTOR", tr("Refractor to map (0 is the deepest)"), 0, 0, MOST_LAYERS),
        *sheet_parameters(),
        boreholes_input(),
        advanced(number("VELOCITY_INTERVAL", tr("Velocity contour interval (chosen if empty)"), low=1)),
        advanced(top),
    ]


def map_outputs() -> list[Declaration]:
    return [
        raster_output("DEPTH", tr("Depth")),
        raster_output("ELEVATION", tr("Refractor elevation")),
        raster_output("VELOCITY", tr("Refractor velocity")),
        raster_output("UNCERTAINTY", tr("Standard error of depth")),
        LayerOutput("DEPTH_CONTOURS", tr("Depth contours"), Contours, styles.style_main_contours),
        LayerOutput("ELEVATION_CONTOURS", tr("Elevation contours"), Contours, styles.style_other_contours),
        LayerOutput("VELOCITY_CONTOURS", tr("Velocity contours"), Contours, styles.style_other_contours),
        raster_output("THICKNESS", tr("Thickness"), by_default=False),
        raster_output("THICKNESS_UNCERTAINTY", tr("Standard error of thickness"), by_default=False),
        LayerOutput("THICKNESS_CONTOURS", tr("Thickness contours"), Contours, styles.style_other_contours, False),
        LayerOutput("TIES", tr("Drilled and seismic depths"), Ties, styles.style_ties, by_default=False),
    ]


def write_maps(run: Run, points: Refractor, progress: Progress | None = None) -> None:
    """Map the points and write the outputs that are wanted. `progress` is the maps' share of the run, or all of it.

    Raises InsufficientDataError, before anything is written, if the refractor has depths at fewer than two places.
    """
    from ...refraction.surfaces.sheet import Site
    from ...refraction.surfaces.site_maps import map_site

    if not any(run.wants(_name(output)) for output in map_outputs()):
        return
    site = Site(run.rows("BOUNDARY", Areas), run.rows("BOREHOLES", Boreholes), read_dem(run))
    _write(run, map_site(points, run.georeference.frame, _settings(run), progress or run.progress, site))


def read_dem(run: Run) -> Terrain | None:
    if not run.given("DEM"):
        return None
    layer, place = run.raster("DEM"), run.georeference
    own = z_unit(layer.crs()) if is_defined(layer.crs()) else place.frame.unit
    metres = (own, 1.0, FOOT)[run.choice("DEM_UNIT")]
    return lambda xy: metres * sample_raster(layer, xy, place)


def read_map_settings(run: Run) -> MapSettings:
    """Those of `sheet_parameters`."""
    from ...refraction.surfaces.site_maps import MapSettings

    return MapSettings(
        cell=run.optional_number("CELL_SIZE"),
        corridor=run.optional_number("CORRIDOR"),
        gap=run.optional_number("GAP"),
        follows_ground=run.switch("FOLLOW_GROUND"),
        interval=run.optional_number("INTERVAL"),
        in_feet=read_units(run) is FEET,
    )


def _settings(run: Run) -> MapSettings:
    top = run.integer("TOP_REFRACTOR")
    return replace(
        read_map_settings(run),
        refractor=run.integer("REFRACTOR"),
        velocity_interval=run.optional_number("VELOCITY_INTERVAL"),
        with_thickness=any(map(run.wants, THICKNESS_OUTPUTS)),
        top_refractor=None if top < 0 else top,
    )


def _write(run: Run, maps: SiteMaps) -> None:
    run.report(maps.notes)
    for name, grid in maps.rasters.items():
        run.write_raster(name.upper(), grid, styles.raster_style(name, grid, maps.refractor))
    for name, contours in maps.contours.items():
        run.write(name.upper(), contours)
    run.write("TIES", maps.ties)


def _name(output: Declaration) -> str:
    return output.name if isinstance(output, LayerOutput) else str(output.name())

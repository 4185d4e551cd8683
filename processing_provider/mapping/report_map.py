"""What the report's map shows: the user's raster and contours, or else ones that are made for it."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsRasterLayer

from ...gis.rasters import resampled, sample_raster, write_grid
from ...refraction.core.arrays import Floats
from ...refraction.core.errors import InsufficientDataError
from ...refraction.core.feedback import Progress, warning
from ...refraction.core.grid import Grid
from ...refraction.core.language import tr
from ...refraction.surfaces.tables import Contours
from ...ui.figures.units import FEET
from ...ui.styles.maps import QUANTITY, REFRACTOR, raster_style
from ..run import Run

if TYPE_CHECKING:
    from ...refraction.surfaces.site_maps import SiteMaps
    from ...ui.report.findings import Findings
    from ...ui.report.map_layers import MapContent


def read_map(run: Run, found: Findings, progress: Progress) -> tuple[MapContent, Path | None]:
    """The content, and the raster's temporary file if one was made."""
    from ...ui.report.map_layers import MapContent

    contours, made = run.rows("CONTOURS", Contours), None
    contours = contours.take(np.isfinite(contours.level))
    if run.given("DEPTH"):
        layer = _own_copy(run.raster("DEPTH"))
        grid = resampled(layer, run.georeference)
        if not np.isfinite(sample_raster(layer, found.survey.geophone_xyz[:, :2], run.georeference)).any():
            run.report([warning(tr("The raster has no data on the lines. Check that it is of this survey."))])
        if not len(contours) or contours.unit[0] not in ("", found.units.symbol, found.units.speed):
            contours = _contours_of(run, layer, grid, found, progress)
    elif len(contours) or (maps := _map_points(run, found, progress)) is None:
        return MapContent(run.georeference, None, np.zeros(2), contours, _base_layers(run)), None
    else:
        grid, contours = maps.rasters["depth"], maps.contours["depth_contours"]
        made = Path(QgsProcessingUtils.generateTempFilename("depth.tif"))
        write_grid(made, grid, run.georeference.crs)
        layer = QgsRasterLayer(str(made), "", "gdal")
        raster_style("depth", grid, maps.refractor)(layer)
    known = grid.values[np.isfinite(grid.values)]
    extremes = np.array([known.min(), known.max()] if known.size else [0, 1], dtype=float)
    return MapContent(run.georeference, layer if known.size else None, extremes, contours, _base_layers(run)), made


def depths_on_map(content: MapContent, found: Findings) -> Floats | float:
    """At the boreholes that met the refractor whose depth is shaded."""
    layer, holes = content.shading, found.boreholes
    if layer is None or layer.customProperty(QUANTITY, "depth") != "depth":
        return np.nan
    deepest = found.points.refractor.max(initial=0)
    met = np.where(holes.refractor > 0, holes.refractor, deepest) == int(layer.customProperty(REFRACTOR, deepest))
    return np.where(met, sample_raster(layer, holes.geometry[:, :2], content.place), np.nan)


def _own_copy(given: QgsRasterLayer) -> QgsRasterLayer:
    """To restyle. Opened anew, it also learns from its style file what it shows."""
    layer = QgsRasterLayer(given.source(), given.name(), given.providerType())
    layer.setCrs(given.crs())
    layer.dataProvider().setUserNoDataValue(1, given.dataProvider().userNoDataValues(1))
    return layer


def _contours_of(run: Run, layer: QgsRasterLayer, grid: Grid, found: Findings, progress: Progress) -> Contours:
    from ...refraction.surfaces.contours import Contouring

    contouring = Contouring(run.georeference.frame, grid, int(layer.customProperty(REFRACTOR, 0)), found.units is FEET)
    return contouring.of(grid, layer.customProperty(QUANTITY, "depth"), None, 0.0, progress)


def _map_points(run: Run, found: Findings, progress: Progress) -> SiteMaps | None:
    from ...refraction.surfaces.sheet import Site
    from ...refraction.surfaces.site_maps import MapSettings, map_site

    settings = MapSettings(in_feet=found.units is FEET)
    try:
        maps = map_site(found.points, run.georeference.frame, settings, progress, Site(boreholes=found.boreholes))
    except InsufficientDataError as error:
        run.report([warning(str(error))])
        return None
    run.report(maps.notes)
    return maps


def _base_layers(run: Run) -> list[QgsMapLayer]:
    """Processing opens a file without its style."""
    layers = list(run.algorithm.parameterAsLayerList(run.parameters, "BASE_LAYERS", run.context))
    for layer in layers:
        if layer.project() is None:
            layer.loadDefaultStyle()
    return layers

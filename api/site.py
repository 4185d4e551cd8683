"""The main job on GeoDataFrames."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, fields
from pathlib import Path

import numpy as np
from geopandas import GeoDataFrame

from ..formats.staging import Staging
from ..refraction import site as science
from ..refraction.core.errors import InsufficientDataError, OutputError
from ..refraction.core.feedback import Note, warning
from ..refraction.core.language import tr
from ..refraction.core.results import Boreholes, Refractor, Settings
from ..refraction.core.survey import Survey
from ..refraction.surfaces.sheet import Site
from ..refraction.surfaces.site_maps import MapSettings, SiteMaps, map_site
from ..refraction.surfaces.tables import Contours
from .charts import Place
from .frames import from_frame, to_frame
from .reading import chosen, log

MAPPED = ("depth", "elevation", "velocity")


@dataclass(frozen=True, eq=False)
class Raster:
    """Metric values, north up and NaN where blank. `extent` is left, right, bottom, top, as imshow takes it."""

    values: np.ndarray
    extent: tuple[float, float, float, float]


@dataclass(frozen=True, eq=False)
class SiteResult:
    """The outputs of Interpret site, by their names in lower case.

    `rasters` holds "depth", "elevation", "velocity" and "uncertainty", unless too little was found to map.
    """

    picks: GeoDataFrame
    points: GeoDataFrame
    dips: GeoDataFrame
    true_dips: GeoDataFrame
    depth_contours: GeoDataFrame
    elevation_contours: GeoDataFrame
    velocity_contours: GeoDataFrame
    rasters: dict[str, Raster]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    def to_file(self, path: str | os.PathLike[str]) -> None:
        """Write the layers that have rows as one GeoPackage, in place of any file of that name."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        with Staging() as staging:
            target = staging.path_for(Path(path))
            try:
                for name, frame in values.items():
                    if isinstance(frame, GeoDataFrame) and len(frame):
                        frame.to_file(target, layer=name, driver="GPKG", index=False)
            except (OSError, RuntimeError, ValueError) as error:
                message = tr("{file} could not be created. Check the name and that the disk has room. {detail}")
                raise OutputError(message.format(file=path, detail=error)) from error
            staging.commit()


def interpret_site(
    survey: GeoDataFrame,
    *,
    method: str = "fitlayers",
    layers: int = 0,
    velocities: Sequence[float | None] = (),
    error_ms: float | None = None,
    check: bool = True,
    boreholes: GeoDataFrame | None = None,
    refractor: int = 0,
    cell_size: float | None = None,
    interval: float | None = None,
) -> SiteResult:
    """Check the picks, find depths and dips, and map a refractor, as the plugin's Interpret site does.

    `survey` comes from `read_picks`, or is a survey layer read with geopandas. `method` is the id of a depth method.
    `velocities` are the known ones from the top, in m/s, with None for others. `boreholes` are points with `depth_m`.
    Raises RockheadError if no line can be interpreted.
    """
    settings = Settings(layers, None if error_ms is None else error_ms / 1000, tuple(velocities)).with_refractor()
    picks, place = from_frame(survey, Survey)
    holes = Boreholes.empty() if boreholes is None else from_frame(boreholes, Boreholes, place)[0]
    plan = science.SitePlan(settings, chosen({own.value: own for own in science.Method}, method), check, holes)
    result, true_dips = science.interpret_site(picks, plan)
    maps = _maps(result.points, place, MapSettings(refractor=refractor, cell=cell_size, interval=interval), holes)
    notes: list[Note] = [*place.notes, *result.notes, *maps.notes]
    log(notes)
    contours = [maps.contours.get(f"{name}_contours", Contours.empty()) for name in MAPPED]
    rasters = {
        name: Raster(grid.values, (grid.left, grid.x[-1] + grid.cell / 2, grid.y[-1] - grid.cell / 2, grid.top))
        for name, grid in maps.rasters.items()
    }
    layers_found = [to_frame(rows, place) for rows in (result.picks, result.points, result.dips, true_dips, *contours)]
    texts = {kind: tuple(note.text for note in notes if note.is_warning is kind) for kind in (False, True)}
    return SiteResult(*layers_found, rasters=rasters, notes=texts[False], warnings=texts[True])  # type: ignore[misc]


def _maps(points: Refractor, place: Place, settings: MapSettings, holes: Boreholes) -> SiteMaps:
    try:
        return map_site(points, place.frame, settings, site=Site(boreholes=holes))
    except InsufficientDataError as error:
        return SiteMaps(0, {}, {}, notes=(warning(tr("No maps were made. {reason}").format(reason=error)),))

"""Volumes of overburden, or of a layer, inside polygons."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...gis.raster_cells import cells_inside
from ...gis.rasters import sample_raster
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note
from ...refraction.core.language import tr
from ...refraction.quantities.tables import Volumes
from ...refraction.surfaces.coverage import Area
from ...refraction.surfaces.tables import Areas
from ...ui.styles.quantities import style_volumes
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..parameters import advanced, layer_input, raster_input
from ..run import Run
from .cuts import cut_parameters, read_levels

FURTHER_RASTERS = ("UNCERTAINTY", "ELEVATION", "TOP", "TOP_UNCERTAINTY")


class LayerVolumes(Algorithm):
    ID = "volumes"

    def displayName(self) -> str:
        return tr("Volumes")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Gives the volume above a refractor inside each polygon, with its standard error and the share of the "
                "polygon that has data. With a design level or a depth of cut, it splits the cut into what lies above "
                "the refractor and what lies below."
            ),
            needs=tr(
                "A raster of depth or thickness in metres. The error needs the raster of its standard error, and a "
                "design level that of the refractor's elevation. For one layer, add the depth of its top."
            ),
            distrust=tr(
                "Volumes are in place, between vertical sides, and only of the part that has data: nothing is added "
                "for slopes, for bulking or for blank cells."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            raster_input("DEPTH", tr("Depth")),
            layer_input("AREAS", tr("Polygons"), Areas),
            raster_input("UNCERTAINTY", tr("Standard error of depth"), optional=True),
            raster_input("ELEVATION", tr("Refractor elevation"), optional=True),
            *cut_parameters(),
            advanced(raster_input("TOP", tr("Depth of the layer's top"), optional=True)),
            advanced(raster_input("TOP_UNCERTAINTY", tr("Standard error of the layer's top"), optional=True)),
            LayerOutput("OUTPUT", tr("Volumes"), Volumes, style_volumes),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.quantities.volumes import Cells, Cut, layer_volumes

        areas, depth = run.rows("AREAS", Areas), run.raster("DEPTH")
        further = {name: run.raster(name) for name in FURTHER_RASTERS if run.given(name)}
        cut = Cut(read_levels(run, len(areas)), run.optional_number("CUT_DEPTH"))
        if np.isfinite(cut.levels).any() and "ELEVATION" not in further:
            raise InputError(tr("A design level needs the raster of the refractor's elevation. Choose it."))

        def cells_in(area: Area) -> Iterator[Cells]:
            for places, square_metres, base in cells_inside(depth, area, run.georeference):
                found = {name: sample_raster(layer, places, run.georeference) for name, layer in further.items()}
                top, top_sd = (found["TOP"], found.get("TOP_UNCERTAINTY", np.nan)) if "TOP" in found else (0.0, 0.0)
                ground = base + found.get("ELEVATION", np.nan)
                yield Cells(square_metres, base, found.get("UNCERTAINTY", np.nan), top, top_sd, ground)

        rows, notes = layer_volumes(areas, cut, cells_in, run.progress)
        total = tr("The volume is {volume:,.0f} m³ in all.").format(volume=np.nansum(rows.volume))
        run.report([*notes, Note(total)])
        if (np.isfinite(rows.volume) & np.isnan(rows.volume_sd)).any():
            run.report([Note(tr("For the volumes' errors, choose rasters of standard error that cover the polygons."))])
        run.write("OUTPUT", rows, same_rows_as="AREAS")

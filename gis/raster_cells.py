"""The cells of a raster layer that lie inside a polygon."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsRasterLayer

from ..refraction.core.arrays import Floats
from ..refraction.surfaces.coverage import Area, covered_cells
from .georeference import Georeference, reproject
from .rasters import read_window


def cells_inside(layer: QgsRasterLayer, area: Area, place: Georeference) -> Iterator[tuple[Floats, Floats, Floats]]:
    """In batches: the cells' centres in local metres, the square metres of each that are inside, and their values."""
    extent = layer.extent()
    corner = np.array([extent.xMinimum(), extent.yMaximum()])
    size = np.array([extent.width() / layer.width(), -extent.height() / layer.height()])

    def in_cells(local_xy: Floats) -> Floats:
        return (reproject(place.frame.to_map(local_xy), place.crs, layer.crs(), place.transforms) - corner) / size

    for window in covered_cells(area, in_cells, (layer.height(), layer.width())):
        rows, columns, square_metres = window.inside()
        values = read_window(layer, window.column, window.row, window.areas.shape[1], window.areas.shape[0])
        centres = corner + size * (np.column_stack([columns, rows]) + 0.5)
        local = place.frame.to_local(reproject(centres, layer.crs(), place.crs, place.transforms))
        yield local, square_metres, values[rows - window.row, columns - window.column]

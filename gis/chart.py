"""The CRS and the DEM on which an import places its stations."""

from __future__ import annotations

from copy import copy

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsRasterLayer

from ..formats.options import Chart
from ..refraction.core.arrays import Floats
from .georeference import WGS84, Georeference, is_defined, is_local, reproject, z_unit
from .rasters import sample_raster


class MapChart(Chart):
    """Reads coordinates in one CRS. The first positions fix the georeference, which its `reading` copies share."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        transforms: QgsCoordinateTransformContext,
        dem: QgsRasterLayer | None = None,
        dem_unit: float | None = None,
    ) -> None:
        self._source = self._target = crs
        self._transforms, self._dem, self._dem_unit = transforms, dem, dem_unit
        self._fixed: list[Georeference] = []
        self.unit, self.has_terrain = _unit(crs), dem is not None

    def reading(self, crs: QgsCoordinateReferenceSystem) -> MapChart:
        """The same chart for a layer that has a CRS of its own."""
        if not is_defined(crs):
            return self
        other = copy(self)
        other._source, other.unit = crs, _unit(crs)
        return other

    def georeference(self, on_map: bool = True) -> Georeference:
        if on_map and self._fixed:
            return self._fixed[0]
        return Georeference.around(np.zeros((1, 2)), QgsCoordinateReferenceSystem(), self._transforms)

    def to_local(self, xy: Floats, degrees: bool = False) -> Floats:
        source = QgsCoordinateReferenceSystem(WGS84) if degrees and not self._source.isGeographic() else self._source
        if not self._fixed:
            target = source if is_local(self._target) and not is_local(source) else self._target
            moved = reproject(xy, source, target, self._transforms)
            self._fixed.append(Georeference.around(moved, target, self._transforms))
        return self._fixed[0].to_local(xy, source)

    def terrain(self, local_xy: Floats) -> Floats:
        if self._dem is None or not len(local_xy):
            return super().terrain(local_xy)
        return sample_raster(self._dem, local_xy, self.georeference()) * (self._dem_unit or z_unit(self._dem.crs()))


def _unit(crs: QgsCoordinateReferenceSystem) -> float | None:
    return None if is_local(crs) and z_unit(crs) == 1 else z_unit(crs)

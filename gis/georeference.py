"""Where a site lies: its CRS, and the frame of true metres in which the science works."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
)

from ..formats.gdal_errors import without_exceptions
from ..formats.local_crs import LOCAL_GRID_WKT
from ..refraction.core.arrays import Floats
from ..refraction.core.feedback import Note
from ..refraction.core.frame import Frame, frame_around, local_grid, misplaced_error, utm_code
from ..refraction.core.language import tr

WGS84 = "EPSG:4326"


@dataclass(frozen=True, eq=False)
class Georeference:
    """The CRS in which results are stored, and its frame."""

    crs: QgsCoordinateReferenceSystem
    frame: Frame
    transforms: QgsCoordinateTransformContext
    notes: tuple[Note, ...] = ()

    @classmethod
    def around(
        cls, positions: Floats, crs: QgsCoordinateReferenceSystem, transforms: QgsCoordinateTransformContext
    ) -> Georeference:
        """The georeference of positions (..., 2 or 3) in `crs`. Degrees lead to their UTM zone."""
        xy = positions.reshape(-1, positions.shape[-1])[:, :2]
        if is_local(crs):
            stored = crs if is_defined(crs) else QgsCoordinateReferenceSystem.fromWkt(LOCAL_GRID_WKT)
            return cls(stored, local_grid(z_unit(crs)), transforms)
        degrees, notes = QgsCoordinateReferenceSystem(WGS84), []
        if crs.isGeographic():
            if np.abs(xy).max() > 400:
                raise misplaced_error()
            zone = QgsCoordinateReferenceSystem(f"EPSG:{utm_code(reproject(xy, crs, degrees, transforms))}")
            xy, crs = reproject(xy, crs, zone, transforms), zone
            notes.append(Note(tr("The positions are in degrees; results are in {crs}.").format(crs=zone.description())))
        frame, warnings = frame_around(xy, lambda probes: reproject(probes, crs, degrees, transforms), z_unit(crs))
        return cls(crs, frame, transforms, (*notes, *warnings))

    def to_local(self, positions: Floats, crs: QgsCoordinateReferenceSystem) -> Floats:
        """Positions (..., 2 or 3) in any CRS, as local metres. Z is in the unit of that CRS."""
        plan = self.frame.to_local(reproject(positions[..., :2], crs, self.crs, self.transforms))
        unit = z_unit(crs) if is_defined(crs) else self.frame.unit
        return np.concatenate([plan, positions[..., 2:] * unit], axis=-1)


def is_defined(crs: QgsCoordinateReferenceSystem) -> bool:
    """A GeoPackage saved without a CRS reloads with a valid one that is called undefined."""
    return crs.isValid() and '["Undefined ' not in _wkt(crs)[:40]


def is_local(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether coordinates are a site grid that has no place on the Earth."""
    return not is_defined(crs) or _wkt(crs).startswith(("ENGCRS", "LOCAL_CS"))


def z_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Metres per unit of elevation: the unit of the CRS, or metres if that is degrees."""
    if not is_defined(crs) or crs.isGeographic():
        return 1.0
    with without_exceptions(osr):
        return float(osr.SpatialReference(_wkt(crs)).GetLinearUnits())


def reproject(
    xy: Floats,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
) -> Floats:
    """Plan positions (..., 2) in another CRS. A local grid is taken to be the other's grid, as on the QGIS canvas."""
    if source == target or is_local(source) or is_local(target) or not xy.size:
        return xy
    points = QgsLineString(*xy.reshape(-1, 2).T.tolist())
    try:
        points.transform(QgsCoordinateTransform(source, target, transforms))
    except QgsCsException as error:
        raise misplaced_error() from error
    # The coordinates follow a byte-order mark, a type and a count.
    moved = np.frombuffer(bytes(points.asWkb()), dtype=float, offset=9).reshape(xy.shape)
    if not np.isfinite(moved).all():
        raise misplaced_error()
    return moved


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))

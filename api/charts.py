"""CRSs by way of pyproj: what gis/georeference.py does inside QGIS."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import CRSError

from ..formats.local_crs import LOCAL_GRID_WKT
from ..formats.options import Chart
from ..refraction.core.arrays import Floats
from ..refraction.core.errors import InputError
from ..refraction.core.feedback import Note
from ..refraction.core.frame import Frame, frame_around, local_grid, misplaced_error, utm_code
from ..refraction.core.language import tr

WGS84 = "EPSG:4326"


@dataclass(frozen=True, eq=False)
class Place:
    """The CRS in which results are stored, and its frame."""

    crs: CRS
    frame: Frame
    notes: tuple[Note, ...] = ()

    @classmethod
    def around(cls, xy: Floats, crs: CRS | None) -> Place:
        """Degrees lead to their UTM zone, and no CRS to a local grid."""
        if crs is None or crs.is_engineering:
            return cls(crs or CRS(LOCAL_GRID_WKT), local_grid(unit_of(crs)))
        stored = CRS.from_epsg(utm_code(_moved(xy, crs, CRS(WGS84)))) if crs.is_geographic else crs
        to_degrees = Transformer.from_crs(stored, WGS84, always_xy=True).transform
        middle = _moved(xy, crs, stored)
        return cls(
            stored, *frame_around(middle, lambda probes: np.column_stack(to_degrees(*probes.T)), unit_of(stored))
        )

    def to_local(self, positions: Floats, crs: CRS | None) -> Floats:
        """Positions (n, 2 or 3) in any CRS, as local metres."""
        plan = self.frame.to_local(_moved(positions[:, :2], crs, self.crs))
        return np.column_stack([plan, positions[:, 2:] * (unit_of(crs) if crs else self.frame.unit)])


class ProjChart(Chart):
    """Reads coordinates in one CRS. The first positions fix its place."""

    def __init__(self, crs: CRS | None) -> None:
        self._crs, self.place = crs, Place.around(np.zeros((1, 2)), None)
        self._is_fixed = False
        self.unit = None if crs is None else unit_of(crs)

    def to_local(self, xy: Floats, degrees: bool = False) -> Floats:
        source = CRS(WGS84) if degrees and not (self._crs and self._crs.is_geographic) else self._crs
        if not self._is_fixed:
            target = self._crs or source
            self.place, self._is_fixed = Place.around(_moved(xy, source, target), target), True
        return self.place.to_local(xy, source)


def known_crs(given: Any) -> CRS | None:
    """None also for the CRS that a GeoPackage without one reloads with."""
    try:
        crs = None if given is None else CRS.from_user_input(given)
    except CRSError as error:
        raise InputError(tr("{crs} is not a known CRS. Give one such as EPSG:32633.").format(crs=given)) from error
    return None if crs is None or crs.name.startswith("Undefined ") else crs


def unit_of(crs: CRS | None) -> float:
    """Metres per unit of elevation."""
    return 1.0 if crs is None or crs.is_geographic else float(crs.axis_info[0].unit_conversion_factor)


def _moved(xy: Floats, source: CRS | None, target: CRS | None) -> Floats:
    if source is None or target is None or source.is_engineering or target.is_engineering or source == target:
        return xy
    moved = np.column_stack(Transformer.from_crs(source, target, always_xy=True).transform(*xy.T))
    if not np.isfinite(moved).all():
        raise misplaced_error()
    return moved

"""What the user may say about files of picks and stations, and where on the Earth they lie."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..refraction.core.arrays import Floats
from ..refraction.core.errors import InputError
from ..refraction.core.language import tr


@dataclass(frozen=True)
class Options:
    """Each overrides what a file says or what would be guessed. Units are seconds or metres per unit."""

    time_unit: float | None = None
    error_unit: float | None = None  # also pick_file.RELATIVE, or 0 to leave the errors out
    length_unit: float | None = None  # of distances, and of coordinates that have no CRS
    elevation_unit: float | None = None  # of elevations and shot depths
    tape: bool = False  # distances along a profile follow the slope
    trace_start: float | None = None  # the profile's distance at the start of a drawn line, in metres
    dem_first: bool = False  # the DEM replaces the stations' own elevations
    columns: str = ""  # headings of a plain table, in order
    line: str = ""  # one name for all the picks, which makes them one line
    encoding: str = ""  # of files that are not Unicode


class Chart:
    """The map on which coordinates are given. This one is a local grid; a subclass knows a CRS and a DEM."""

    # Metres per unit of the CRS (1 for degrees); None on a local grid.
    unit: float | None = None
    has_terrain = False

    def to_local(self, xy: Floats, degrees: bool = False) -> Floats:
        """Plan positions (n, 2) in true metres. With `degrees` they are WGS 84 longitudes and latitudes.

        It is not called for a profile that stays unplaced, so a subclass may fix its frame on the first call.
        """
        if degrees:
            raise needs_crs()
        return xy

    def terrain(self, local_xy: Floats) -> Floats:
        """The elevation of the ground in the unit of the stations' elevations; NaN where it is not known."""
        return np.full(len(local_xy), np.nan)


def needs_crs() -> InputError:
    return InputError(tr("The coordinates look like degrees. Choose their CRS, such as EPSG:4326."))

"""The tables that maps take and give."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ..core.arrays import Bools, Floats, Ints, Names
from ..core.rows import Rows, Shape, boolean, ordinal, real, text

# Local positions (n, 2) to elevations in metres, NaN where unknown.
Terrain = Callable[[Floats], Floats]


@dataclass(frozen=True, eq=False)
class Areas(Rows):
    """Polygons."""

    SHAPE = Shape.AREA


@dataclass(frozen=True, eq=False)
class Contours(Rows):
    """Lines of equal value, draped on the refractor."""

    SHAPE = Shape.PATH

    level: Floats = real("level", "The value along the line, in its unit", required=True)
    unit: Names = text("unit", "m, ft, m/s or ft/s")
    is_index: Bools = boolean("is_index", "Whether it is one of the heavier lines")
    quantity: Names = text("quantity", "What is contoured: depth, elevation, velocity, thickness or unrippable")
    refractor: Ints = ordinal("refractor", "The refractor that is mapped")


@dataclass(frozen=True, eq=False)
class Ties(Rows):
    """Drilled depths beside the seismic map before it was tied to them."""

    SHAPE = Shape.POINT

    name: Names = text("name", "The borehole's name")
    refractor: Ints = ordinal("refractor", "The refractor that is mapped")
    depth: Floats = real("depth_m", "Drilled depth", required=True)
    seismic: Floats = real("seismic_m", "Depth on the map before the tie; none beyond the reach of the lines")
    seismic_sd: Floats = real("seis_sd_m", "Standard error of that depth")
    difference: Floats = real("diff_m", "Seismic depth less drilled depth")
    percent: Floats = real("diff_pct", "That difference, in percent of the drilled depth")
    tied: Floats = real("tied_m", "Depth on the map after the tie")
    line: Names = text("line", "The nearest line")
    distance: Floats = real("distance_m", "Distance to the nearest seismic depth")

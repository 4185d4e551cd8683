"""What the design of a survey reads and writes."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.arrays import Floats, Ints, Names
from ..core.rows import Rows, Shape, count, ordinal, real, text


@dataclass(frozen=True, eq=False)
class DrawnLines(Rows):
    """Where the lines are to run."""

    SHAPE = Shape.PATH

    line: Names = text("line", "The line's name")
    name: Names = text("name", "Its name, if there is no line field")


@dataclass(frozen=True, eq=False)
class PlannedShots(Rows):
    """Shot points to stake out."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    shot: Names = text("shot", "The shot's name", required=True)
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    spreads: Names = text("spreads", "The spreads that record it")


@dataclass(frozen=True, eq=False)
class PlannedGeophones(Rows):
    """Geophone points to stake out."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    geophone: Names = text("geophone", "The geophone's name", required=True)
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    spreads: Names = text("spreads", "The spreads that it belongs to")
    fold: Ints = count("fold", "Number of shots whose first arrival here comes from the deepest refractor")


@dataclass(frozen=True, eq=False)
class PlannedLayers(Rows):
    """What each expected layer will show on each line."""

    line: Names = text("line", "The line's name", required=True)
    layer: Ints = ordinal("layer", "1 is the top layer", required=True)
    velocity: Floats = real("velocity", "The expected velocity, m/s")
    depth: Floats = real("top_m", "The expected depth of its top")
    intercept: Floats = real("tau_ms", "Intercept time")
    critical: Floats = real("critical_m", "Least offset at which its head wave exists")
    start: Floats = real("from_m", "Offset from which it arrives first; none if it never does")
    end: Floats = real("to_m", "Offset up to which it does; none for the deepest")
    geophones: Ints = count("geophones", "Geophones on its branch, for a shot at the end of a spread")
    spacing: Floats = real("spacing_m", "The line's geophone spacing")
    length: Floats = real("spread_m", "The length of one spread")
    fold: Floats = real("cmp_fold", "Common-midpoint fold, for reflections")

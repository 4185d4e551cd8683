"""What fan shooting writes."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.arrays import Floats, Ints, Names
from ..core.rows import DEGREES, Rows, Shape, count, real, text

# The words of Bodies.kind.
FAST, SLOW = "fast", "slow"


@dataclass(frozen=True, eq=False)
class Leads(Rows):
    """Each broadside ray, from the shot to the geophone."""

    SHAPE = Shape.SEGMENT

    line: Names = text("line", "The geophone's line")
    shot: Names = text("shot", "The shot's name")
    geophone: Names = text("geophone", "The geophone's name")
    offset: Floats = real("offset_m", "Horizontal distance from shot to geophone")
    azimuth: Floats = real("azimuth", "Direction from the shot, degrees from grid north", scale=DEGREES)
    normal: Floats = real("normal_ms", "The time that normal ground would give")
    lead: Floats = real("lead_ms", "How much earlier the wave came; negative if it came late", required=True)


@dataclass(frozen=True, eq=False)
class Bodies(Rows):
    """The middle of each patch of the refractor that is faster or slower than normal."""

    SHAPE = Shape.POINT

    kind: Names = text("kind", "fast or slow", required=True)
    velocity: Floats = real("velocity", "Its most extreme velocity on the map, m/s")
    v_normal: Floats = real("v_normal", "The refractor's normal velocity, m/s")
    diameter: Floats = real("diameter_m", "Diameter of a circle as large as the patch at half its strength")
    lead: Floats = real("lead_ms", "The greatest lead that it gives a ray; negative for a slow body")
    shots: Ints = count("shots", "Number of shots whose rays cross it")

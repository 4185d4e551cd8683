"""What the static corrections write besides the survey."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.arrays import Floats, Names
from ..core.rows import Rows, Shape, real, text

# The words of Survey.static_for.
SHOT_DEPTH, WEATHERING, DATUM = "shot_depth", "weathering", "datum"
# The flag of picks that would not arrive first in the corrected ground.
NOT_FIRST = "static"


@dataclass(frozen=True, eq=False)
class StationStatics(Rows):
    """Each station's share of the correction."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    station: Names = text("station", "The shot's or geophone's name")
    kind: Names = text("kind", "shot or geophone")
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    weathered: Floats = real("weather_m", "Thickness of the top layer")
    v_uphole: Floats = real("v_uphole", "Velocity above a buried shot, from its uphole time, m/s")
    static: Floats = real("static_ms", "What the station adds to the head wave of the deepest refractor")

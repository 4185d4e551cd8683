"""The units in which figures and the report are drawn."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...refraction.core.frame import FOOT
from ...refraction.core.language import tr


@dataclass(frozen=True)
class Units:
    symbol: str
    metres: float

    def of(self, metric: Any) -> Any:
        """Metres, or metres per second, in this unit."""
        return metric / self.metres

    @property
    def speed(self) -> str:
        return f"{self.symbol}/s"

    @property
    def distance_label(self) -> str:
        return tr("Distance along the line ({unit})").format(unit=self.symbol)

    @property
    def elevation_label(self) -> str:
        return tr("Elevation ({unit})").format(unit=self.symbol)

    @property
    def depth_label(self) -> str:
        return tr("Depth ({unit})").format(unit=self.symbol)

    @property
    def velocity_label(self) -> str:
        return tr("Velocity ({unit})").format(unit=self.speed)


METRES, FEET = Units("m", 1.0), Units("ft", FOOT)


def time_label() -> str:
    return tr("Time (ms)")

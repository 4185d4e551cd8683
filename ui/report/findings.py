"""What a report is about."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...refraction.core.arrays import Floats
from ...refraction.core.results import Boreholes, Refractor, TrueDips
from ...refraction.core.survey import Survey
from ..figures.profile import Profile
from ..figures.units import METRES, Units
from ..text import one_line, shortened

LONGEST_NAME = 40


@dataclass(frozen=True, eq=False)
class Findings:
    """`mapped` is the map's depth at each borehole, and `method_names` leads from algorithms' ids to their names."""

    survey: Survey
    profiles: Sequence[Profile]
    crs_name: str
    units: Units = METRES
    true_dips: TrueDips = field(default_factory=TrueDips.empty)
    boreholes: Boreholes = field(default_factory=Boreholes.empty)
    mapped: Floats | float = np.nan
    method_names: Mapping[str, str] = field(default_factory=dict)
    remarks: str = ""

    @property
    def points(self) -> Refractor:
        """Those of the lines that the report shows."""
        return Refractor.joined([profile.points for profile in self.profiles])

    def in_length(self, heading: str) -> str:
        return f"{heading} ({self.units.symbol})"

    def in_speed(self, heading: str) -> str:
        return f"{heading} ({self.units.speed})"


def shown(name: str) -> str:
    """A user's name for something, fit for a table or a map."""
    return shortened(one_line(name), LONGEST_NAME)

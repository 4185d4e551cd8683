"""What the reflection method writes."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.arrays import Floats
from ..core.results import Refractor
from ..core.rows import real


@dataclass(frozen=True, eq=False)
class Reflectors(Refractor):
    """A point on each reflector, below the middle of each shot's midpoints. Maps take it as refractor points."""

    zero_offset: Floats = real("t0_ms", "Two-way time at zero offset, from the T²–X² fit")
    v_rms: Floats = real("v_rms", "Velocity down to the reflector, from the T²–X² fit, m/s")
    v_rms_sd: Floats = real("v_rms_sd", "Standard error of v_rms, m/s")
    v_dix: Floats = real("v_dix", "Interval velocity by Dix's formula; v_above also allows for bent rays, m/s")
    v_above_sd: Floats = real("v_above_sd", "Standard error of v_above, m/s")
    normal: Floats = real("normal_m", "Perpendicular distance from the ground to the reflector")
    dip: Floats = real("dip_deg", "Apparent dip from the horizontal; positive down towards greater chainage")
    dip_sd: Floats = real("dip_sd_deg", "Standard error of the dip")
    rms: Floats = real("rms_ms", "Misfit of this reflector's picks")

"""The tables of volumes and rippability."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.arrays import Floats, Names
from ..core.rows import Rows, Shape, real, text


@dataclass(frozen=True, eq=False)
class Measured(Rows):
    """Polygons. Their volumes are those of the part that has data, between vertical sides."""

    SHAPE = Shape.AREA

    area: Floats = real("area_m2", "True plan area")
    covered: Floats = real("cover_pct", "The share of the area that has data, in percent")
    level: Floats = real("design_m", "The design level, if there is one")


@dataclass(frozen=True, eq=False)
class Volumes(Measured):
    """The volume of a layer inside each polygon."""

    volume: Floats = real("volume_m3", "Volume of the layer, above the design level if there is one")
    volume_sd: Floats = real("vol_sd_m3", "Its standard error, if the map errs alike all over the polygon")
    mean: Floats = real("mean_m", "That volume over the area that has data")
    below: Floats = real("below_m3", "Volume between the layer's base and the design level, such as rock to dig")
    below_sd: Floats = real("bel_sd_m3", "Its standard error")


@dataclass(frozen=True, eq=False)
class ClassVolumes(Measured):
    """The volume of each class of rippability inside each polygon."""

    rippable: Floats = real("rip_m3", "Volume of rippable ground")
    rippable_sd: Floats = real("rip_sd_m3", "Its standard error")
    marginal: Floats = real("marg_m3", "Volume of marginal ground")
    marginal_sd: Floats = real("marg_sd_m3", "Its standard error")
    unrippable: Floats = real("unrip_m3", "Volume of unrippable ground; none without a design level or a depth of cut")
    unrippable_sd: Floats = real("unr_sd_m3", "Its standard error")
    assumed: Floats = real(
        "assumed_m3", "Of the first two, what lies below the depth seen and is classed as that above"
    )
    v_marginal: Floats = real("v_marginal", "The velocity from which ground is marginal, m/s")
    v_unrippable: Floats = real("v_unrip", "The velocity from which ground is unrippable, m/s")


@dataclass(frozen=True, eq=False)
class ClassDepths(Rows):
    """A point on the ground at each station, with the depths at which the classes of rippability begin."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name")
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    marginal: Floats = real("marginal_m", "Depth at which the ground first reaches v_marginal; none if it does not")
    marginal_sd: Floats = real("marg_sd_m", "Its standard error")
    unrippable: Floats = real("unrip_m", "Depth at which the ground first reaches v_unrip; none if it does not")
    unrippable_sd: Floats = real("unrip_sd_m", "Its standard error")
    seen: Floats = real("seen_m", "Depth of the deepest refractor, or of the deepest ray of a tomogram")
    v_marginal: Floats = real("v_marginal", "The velocity from which ground is marginal, m/s")
    v_unrippable: Floats = real("v_unrip", "The velocity from which ground is unrippable, m/s")

"""What depth methods take besides a survey, and what they give."""

from __future__ import annotations

from dataclasses import dataclass, field

from .arrays import Floats, Ints, Names
from .errors import InputError
from .feedback import Note
from .language import tr
from .rows import DEGREES, Rows, Shape, ordinal, real, text
from .survey import Survey

MOST_LAYERS = 6

# The words of Refractor.basis.
V1_GIVEN = "v1_given"
V1_ESTIMATED = "v1_estimated"
BOREHOLE_TIED = "borehole"


@dataclass(frozen=True)
class Settings:
    """What the user knows. `layers` of 0 finds the number; `velocities` run from the top, None where unknown."""

    layers: int = 0
    error: float | None = None
    velocities: tuple[float | None, ...] = ()

    def __post_init__(self) -> None:
        known = [0, *(velocity for velocity in self.velocities if velocity is not None)]
        if not all(upper < lower for upper, lower in zip(known, known[1:])):
            raise InputError(
                tr(
                    "The known velocities must grow with depth: a slower layer below sends no head wave. Correct them, "
                    "or use Hidden and slow layers to bound the depth."
                )
            )
        if self.error is not None and not self.error > 0:
            raise InputError(tr("The error of the picks must be above 0. Leave it empty to have it estimated."))

    def with_refractor(self) -> Settings:
        """These settings, if they leave room for a refractor, as all methods but Gradient need."""
        if self.layers not in (0, *range(2, MOST_LAYERS + 1)):
            raise InputError(tr("Ask for 2 to {most} layers, or for 0 to find the number.").format(most=MOST_LAYERS))
        return self

    def velocity(self, layer: int) -> float | None:
        return self.velocities[layer - 1] if layer <= len(self.velocities) else None


@dataclass(frozen=True, eq=False)
class Refractor(Rows):
    """A point on each refractor below each geophone."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    station: Names = text("station", "The geophone's name")
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    refractor: Ints = ordinal("refractor", "1 is the base of the top layer; matched across lines", required=True)
    ground: Floats = real("ground_m", "Elevation of the ground")
    depth: Floats = real("depth_m", "Vertical depth below the ground", required=True)
    depth_sd: Floats = real("depth_sd_m", "Standard error of the depth")
    elevation: Floats = real("elev_m", "Elevation of the refractor")
    tie: Floats = real("tie_m", "What tying to other lines and to boreholes added to the depth", blank=0.0)
    v_above: Floats = real("v_above", "Mean vertical velocity of the layer just above, m/s")
    v_below: Floats = real("v_below", "Velocity at the top of the layer below, m/s")
    v_below_sd: Floats = real("v_below_sd", "Standard error of v_below, m/s")
    gradient_above: Floats = real("grad_above", "Growth of velocity with depth in the layer above, m/s per m")
    gradient_below: Floats = real("grad_below", "Growth of velocity with depth in the layer below, m/s per m")
    method: Names = text("method", "The id of the algorithm that found the depth")
    basis: Names = text("basis", "What the depth rests on besides picks: v1_given, v1_estimated, borehole")
    settings: Names = text("settings", "The parameters of the run that differed from their defaults")


@dataclass(frozen=True, eq=False)
class Dips(Rows):
    """A straight refractor below each line."""

    SHAPE = Shape.SEGMENT

    line: Names = text("line", "The line's name", required=True)
    refractor: Ints = ordinal("refractor", "1 is the base of the top layer; matched across lines", required=True)
    v_above: Floats = real("v_above", "Velocity of the layer just above, m/s")
    v_below: Floats = real("v_below", "True velocity below the refractor, m/s")
    v_forward: Floats = real("v_forward", "Apparent velocity, shooting along the azimuth, m/s")
    v_reverse: Floats = real("v_reverse", "Apparent velocity, shooting against it, m/s")
    azimuth: Floats = real("azimuth", "Direction of the line, degrees from grid north", required=True, scale=DEGREES)
    dip: Floats = real("dip_deg", "Apparent dip from the horizontal; positive down along the azimuth", required=True)
    dip_sd: Floats = real("dip_sd_deg", "Standard error of the dip")
    rms: Floats = real("rms_ms", "Misfit of this refractor's picks")
    ground1: Floats = real("ground1_m", "Elevation of the ground at the start", required=True)
    ground2: Floats = real("ground2_m", "Elevation of the ground at the end", required=True)
    normal1: Floats = real("normal1_m", "Perpendicular distance to the refractor at the start", required=True)
    normal2: Floats = real("normal2_m", "Perpendicular distance to the refractor at the end", required=True)
    normal_sd: Floats = real("norm_sd_m", "Standard error of the perpendicular distance, mid-line")


@dataclass(frozen=True, eq=False)
class TrueDips(Rows):
    """A point on each refractor where two lines cross."""

    SHAPE = Shape.POINT

    line_a: Names = text("line_a", "One line", required=True)
    line_b: Names = text("line_b", "The other line", required=True)
    refractor: Ints = ordinal("refractor", "1 is the base of the top layer")
    dip: Floats = real("dip_deg", "True dip from the horizontal", required=True)
    direction: Floats = real("dip_dir", "Degrees from grid north; none for a dip within its error", scale=DEGREES)
    strike: Floats = real("strike", "90 degrees anticlockwise of dip_dir (right-hand rule)", scale=DEGREES)
    dip_sd: Floats = real("dip_sd_deg", "Standard error of the dip")
    direction_sd: Floats = real("dir_sd_deg", "Standard error of the direction")
    depth: Floats = real("depth_m", "Vertical depth at the crossing, the mean of both lines")
    mistie: Floats = real("mistie_m", "Depth on line_a less depth on line_b, before any tie")


@dataclass(frozen=True, eq=False)
class Rays(Rows):
    """The path of each modelled first arrival."""

    SHAPE = Shape.PATH

    line: Names = text("line", "The line's name")
    shot: Names = text("shot", "The shot's name")
    geophone: Names = text("geophone", "The geophone's name")
    layer: Ints = ordinal("layer", "The deepest layer that the ray enters")
    model: Floats = real("model_ms", "Travel time along the ray")


@dataclass(frozen=True, eq=False)
class Nodes(Rows):
    """The nodes of a tomogram."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    depth: Floats = real("depth_m", "Vertical depth below the ground", required=True)
    elevation: Floats = real("elev_m", "Elevation of the node")
    velocity: Floats = real("velocity", "Velocity, m/s", required=True)
    coverage: Floats = real("coverage", "Length of ray that samples the node, m; 0 where the velocity is a guess")


@dataclass(frozen=True, eq=False)
class Boreholes(Rows):
    """Drilled depths to a refractor."""

    SHAPE = Shape.POINT

    name: Names = text("name", "The borehole's name")
    depth: Floats = real("depth_m", "Vertical depth to the refractor", required=True)
    depth_sd: Floats = real("depth_sd_m", "Standard error of that depth, if known")
    refractor: Ints = ordinal("refractor", "The refractor that was met; blank for the deepest")


@dataclass(frozen=True)
class Interpretation:
    """The result of every depth method. `picks` has the rows of the survey, in its order."""

    picks: Survey
    points: Refractor = field(default_factory=Refractor.empty)
    notes: tuple[Note, ...] = ()
    dips: Dips = field(default_factory=Dips.empty)
    rays: Rays = field(default_factory=Rays.empty)
    nodes: Nodes = field(default_factory=Nodes.empty)

"""What the classical methods write besides refractor points."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.arrays import Floats, Ints, Names
from ..core.rows import DEGREES, Rows, Shape, count, ordinal, real, text

# The words of Faults.kind.
STEP, CONTACT, SLOW_ZONE = "step", "contact", "slow_zone"
# The words of Soundings.law.
LINEAR, POWER, WIECHERT = "linear", "power", "wiechert"
# The words of DrilledTies.cause.
AGREES, THIN_LAYER, SLOW_LAYER, UNEXPLAINED = "agrees", "thin_layer", "slow_layer", "unexplained"


@dataclass(frozen=True, eq=False)
class ShotLayers(Rows):
    """A point on the top of each level layer below each shot."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    shot: Names = text("shot", "The shot's name", required=True)
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    layer: Ints = ordinal("layer", "1 is this line's top layer", required=True)
    velocity: Floats = real("velocity", "Velocity, from shots in both directions where there are any, m/s")
    velocity_sd: Floats = real("vel_sd", "Standard error of the velocity, m/s")
    v_forward: Floats = real("v_forward", "Apparent velocity towards greater chainage, m/s")
    v_reverse: Floats = real("v_reverse", "Apparent velocity towards lesser chainage, m/s")
    intercept: Floats = real("tau_ms", "Intercept time, for stations on the surface")
    depth: Floats = real("top_m", "Depth of the layer's top")
    thickness: Floats = real("thick_m", "Thickness; none for the deepest layer")
    critical: Floats = real("critical_m", "Least offset at which the layer's head wave exists")
    crossover: Floats = real("cross_m", "Offset at which it overtakes the wave of the layer above")
    picks: Ints = count("picks", "Number of this shot's picks on the branch")
    rms: Floats = real("rms_ms", "Their scatter about it")
    materials: Names = text("materials", "Materials whose usual P-wave velocities include this one")


@dataclass(frozen=True, eq=False)
class Soundings(Rows):
    """The law of velocity with depth below each shot."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    shot: Names = text("shot", "The shot's name", required=True)
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    law: Names = text("law", "linear: v = v0 + k z; power: v = c z^(1/n); wiechert: no law assumed")
    v0: Floats = real("v0", "Velocity at the surface in the linear law, m/s")
    v0_sd: Floats = real("v0_sd", "Standard error of v0, m/s")
    k: Floats = real("k", "Growth of velocity with depth in the linear law, m/s per m")
    k_sd: Floats = real("k_sd", "Standard error of k, m/s per m")
    c: Floats = real("c", "Velocity at a depth of 1 m in the power law, m/s")
    c_sd: Floats = real("c_sd", "Standard error of c, m/s")
    n: Floats = real("n", "The power law's root")
    n_sd: Floats = real("n_sd", "Standard error of n")
    reach: Floats = real("reach_m", "Depth of the deepest ray, below which nothing is known")
    v_reach: Floats = real("v_reach", "Velocity of that ray, m/s")
    rms: Floats = real("rms_ms", "Misfit of the shot's picks")


@dataclass(frozen=True, eq=False)
class DepthRanges(Rows):
    """How deep a refractor could truly be at each of its points."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    station: Names = text("station", "The station's name")
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    refractor: Ints = ordinal("refractor", "1 is the base of the top layer")
    depth: Floats = real("depth_m", "The depth as interpreted", required=True)
    depth_sd: Floats = real("depth_sd_m", "Its standard error, which the range does not include")
    least: Floats = real("least_m", "The depth if the assumed slow layer is present")
    most: Floats = real("most_m", "The depth if the thickest hidden layer is present")
    v_hidden: Floats = real("v_hidden", "Velocity of that hidden layer, m/s")
    hidden: Floats = real("hidden_m", "Its thickness")
    v_slow: Floats = real("v_slow", "Velocity of the slow layer, m/s")
    slow: Floats = real("slow_m", "Its thickness")


@dataclass(frozen=True, eq=False)
class DrilledTies(Rows):
    """A borehole beside the seismic depth, and the unseen layer that would reconcile them."""

    SHAPE = Shape.POINT

    name: Names = text("name", "The borehole's name")
    line: Names = text("line", "The nearest line")
    distance: Floats = real("distance_m", "Distance to the nearest refractor point")
    drilled: Floats = real("drilled_m", "Depth in the borehole", required=True)
    seismic: Floats = real("seismic_m", "Depth at that point")
    cause: Names = text("cause", "agrees (within two standard errors), thin_layer, slow_layer or unexplained")
    v_unseen: Floats = real("v_unseen", "Velocity assumed for the unseen layer, m/s")
    unseen: Floats = real("unseen_m", "The thickness that it must have")
    v_mean: Floats = real("v_mean", "Velocity of the layer above the refractor that gives the drilled depth, m/s")


@dataclass(frozen=True, eq=False)
class GrmAnalysis(Rows):
    """The generalized reciprocal method's working at each geophone, on each refractor."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    station: Names = text("station", "The geophone's name")
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    refractor: Ints = ordinal("refractor", "1 is the base of this line's top layer", required=True)
    xy: Floats = real("xy_m", "The XY distance used here; it shrinks at the ends of the line")
    xy_optimum: Floats = real("xy_opt_m", "The XY of the smoothest velocity analysis; none if the picks do not fix it")
    xy_calculated: Floats = real("xy_calc_m", "The XY that the layers found would give")
    velocity_analysis: Floats = real("tv_ms", "The velocity-analysis time")
    time_depth: Floats = real("tg_ms", "The time-depth")
    time_depth_zero: Floats = real("tg0_ms", "The time-depth at XY = 0")
    velocity: Floats = real("v_below", "The refractor's velocity along this stretch, m/s")
    depth: Floats = real("depth_m", "Vertical depth")
    depth_zero: Floats = real("depth0_m", "Vertical depth at XY = 0")
    v_mean: Floats = real("v_mean", "Mean velocity of all cover, from an optimum or given XY, m/s")
    depth_mean: Floats = real("depth_mv_m", "Perpendicular depth at that mean velocity, which allows for unseen layers")


@dataclass(frozen=True, eq=False)
class Faults(Rows):
    """A point on a refractor where it steps, or where its velocity changes."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line's name", required=True)
    kind: Names = text("kind", "step, contact or slow_zone", required=True)
    refractor: Ints = ordinal("refractor", "1 is the base of this line's top layer")
    chainage: Floats = real("chainage_m", "Horizontal distance along the line")
    chainage_sd: Floats = real("chain_sd_m", "Standard error of the position")
    azimuth: Floats = real("azimuth", "Direction of the line, degrees from grid north", scale=DEGREES)
    throw: Floats = real("throw_m", "Height of a step; positive where the refractor drops along the azimuth")
    throw_sd: Floats = real("throw_sd_m", "Standard error of the throw")
    depth: Floats = real("depth_m", "Depth of the refractor; at a step, of its upper edge")
    v_before: Floats = real("v_before", "The refractor's velocity at lesser chainage, m/s")
    v_after: Floats = real("v_after", "Its velocity at greater chainage, m/s")
    v_zone: Floats = real("v_zone", "Velocity within a slow zone, m/s")
    width: Floats = real("width_m", "Length of line within a slow zone")

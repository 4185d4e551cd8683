"""From delays to vertical depths with standard errors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats
from ..core.line import Line
from ..core.results import Refractor
from .fitting import Fit, delay_per_metre
from .layering import DelayModel
from .slopes import local_slope

STEEPEST_SLOPE = 1.0
# What delay times miss even in simple ground, as a share of the depth.
METHOD_ERROR = 0.015
# They smear relief over the width of the cone of rays; this share of the relief across it is in doubt.
SMEAR_ERROR = 0.5
# Velocity that grows with depth passes for steps of low contrast, and hides faster ground below the last of them.
GRADIENT_CONTRAST, GRADIENT_ERROR = 1.6, 0.15


@dataclass(frozen=True, eq=False)
class Depths:
    """A row per refractor and a column per geophone. `normal` is the perpendicular distance, `depth` the vertical."""

    normal: Floats
    depth: Floats
    depth_sd: Floats
    velocity: Floats  # a row per layer, corrected for dip
    velocity_sd: Floats


def thicknesses(delay: Floats, slowness: Floats) -> Floats:
    """Each layer's thickness, from the top down. Both arrays have a row per layer, and any further axes alike."""
    per_metre = delay_per_metre(slowness)
    found = np.zeros_like(delay[1:])
    for upper in range(len(found)):
        above = (per_metre[upper + 1, :upper] * found[:upper]).sum(axis=0)
        found[upper] = np.maximum(delay[upper + 1] - above, 0) / per_metre[upper + 1, upper]
    return found


def model_depths(model: DelayModel) -> Depths:
    """The depths of the time-term model itself."""
    return depths_from(model, model.delay, 1 / model.velocity, *model.draws)


def depths_from(model: DelayModel, delay: Floats, slowness: Floats, delays: Floats, slownesses: Floats) -> Depths:
    """Depths from delays and slownesses laid out as in the model. `delays` and `slownesses` are draws of them."""
    line = model.line
    normal = thicknesses(delay, slowness).cumsum(axis=0)
    depth = np.maximum.accumulate([own * np.hypot(1, _refractor_slope(line, own)) for own in normal], axis=0)
    noise = spread(thicknesses(delays, np.maximum(slownesses, slowness[..., None] / 3)).cumsum(axis=0))
    doubt = model_doubt(model.fit, model.choice.rival)[:, None] * depth
    smear = SMEAR_ERROR * np.array([_relief(line, *own) for own in zip(normal, slowness[1:] / slowness[:-1])])
    # Over a dipping refractor the wave runs a shorter way than the ground does.
    tilt = [local_slope(line.geophones.chainage, own, max(np.median(own), 4 * line.spacing)) for own in normal]
    velocity = np.sqrt(1 - np.minimum(np.square([0 * tilt[0], *tilt]), 0.5)) / slowness
    velocity_sd = velocity * np.hypot(spread(slownesses) / slowness, METHOD_ERROR)
    return Depths(normal, depth, np.sqrt(noise**2 + doubt**2 + smear**2), velocity, velocity_sd)


def depth_points(model: DelayModel, depths: Depths, seen: Bools, method: str) -> Refractor:
    """A point per refractor at each geophone where `seen`, which has a row per refractor."""
    return Refractor.joined(
        [
            model.line.points(
                row + 1,
                np.where(seen[row], depths.depth[row], np.nan),
                depth_sd=depths.depth_sd[row],
                v_above=np.minimum(depths.velocity[row], 0.99 * depths.velocity[row + 1]),
                v_below=depths.velocity[row + 1],
                v_below_sd=depths.velocity_sd[row + 1],
                method=method,
                basis=model.choice.basis,
            )
            for row in range(len(seen))
        ]
    )


def spread(draws: Floats) -> Floats:
    """The standard deviation over the last axis, unmoved by a few wild draws."""
    low, high = np.percentile(draws, [10, 90], axis=-1)
    return (high - low) / 2.563


def model_doubt(fit: Fit, rival: Fit | None) -> Floats:
    """Per refractor: the relative error of depth that comes of taking the ground for these uniform layers."""
    own = _typical_depths(fit)
    disagreement = 0 * own if rival is None else np.abs(_typical_depths(rival) / own[:, None] - 1).min(axis=1)
    slowness = np.median(fit.slowness, axis=1)
    graded = np.maximum.accumulate(slowness[:-1] / slowness[1:] < GRADIENT_CONTRAST)
    return np.sqrt(METHOD_ERROR**2 + np.minimum(disagreement, 1) ** 2 + (GRADIENT_ERROR * graded) ** 2)


def _typical_depths(fit: Fit) -> Floats:
    return np.maximum(thicknesses(fit.delay.mean(axis=1), np.median(fit.slowness, axis=1)).cumsum(), 1e-3)


def _refractor_slope(line: Line, normal: Floats) -> Floats:
    """Below a plane, vertical depth is the perpendicular distance over the cosine of the dip, on any ground."""
    x, reach = line.geophones.chainage, np.maximum(normal / 2, 2.1 * line.spacing)
    ground, growth = local_slope(x, line.geophones.surface, reach), local_slope(x, normal, reach)
    slope = ground
    for _ in range(8):
        slope = np.clip(ground - growth * np.hypot(1, slope), -STEEPEST_SLOPE, STEEPEST_SLOPE)
    return slope


def _relief(line: Line, normal: Floats, sine: Floats) -> Floats:
    """How far the refractor departs from a straight line across the cone of critical rays."""
    x, elevation = line.geophones.chainage, line.geophones.surface - normal
    half_width = normal * np.clip(sine / np.sqrt(1 - np.minimum(sine, 0.9) ** 2), 0.4, 1)
    half_width = np.minimum(half_width, np.minimum(x - x[0], x[-1] - x))
    return np.abs((np.interp(x - half_width, x, elevation) + np.interp(x + half_width, x, elevation)) / 2 - elevation)

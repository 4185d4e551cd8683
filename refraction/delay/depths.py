"""From delays to vertical depths with standard errors."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.feedback import Note, warning
from ..core.language import tr
from ..core.line import Line
from ..core.results import Refractor
from .fitting import Fit, delay_per_metre
from .layer_count import Choice
from .layering import DelayModel
from .slopes import local_slope

STEEPEST_SLOPE = 1.0
# What delay times miss even in simple ground, as a share of the depth.
METHOD_ERROR = 0.015
# They smear relief over the width of the cone of rays; this share of the relief across it is in doubt.
SMEAR_ERROR = 0.5
# The velocity is corrected for the refractor's bends over this many depths, by this factor at most, and this share of
# the correction is in doubt.
FOOT_SMOOTHING, MOST_BENDING, BENDING_ERROR = 1.5, 1.5, 0.15
# Velocity that grows with depth passes for steps of low contrast, and hides faster ground below the last of them.
GRADIENT_CONTRAST, GRADIENT_ERROR = 1.6, 0.2


@dataclass(frozen=True, eq=False)
class Depths:
    """A row per refractor and a column per geophone. `normal` is the perpendicular distance, `depth` the vertical."""

    normal: Floats
    depth: Floats
    depth_sd: Floats
    velocity: Floats  # a row per layer, corrected for dip and bends
    velocity_sd: Floats

    def at(self, geophones: Ints) -> Depths:
        return Depths(*(values[:, geophones] for values in vars(self).values()))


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
    line, apparent = model.line, slowness
    run = model.layout.run_to(line.geophones.chainage)
    normal, slowness = thicknesses(delay, apparent).cumsum(axis=0), apparent.copy()
    for layer in np.flatnonzero(~model.fit.fixed[1:]) + 1:
        slowness[layer] = _true_slowness(line, run, normal[layer - 1], apparent[layer])
    slope = np.array([_refractor_slope(line, own) for own in normal])
    smear = SMEAR_ERROR * np.array([_relief(line, *own) for own in zip(normal, slowness[1:] / slowness[:-1])])
    depths = with_errors(model.choice, normal, slope, slowness, delays, slownesses + (slowness - apparent)[..., None])
    bending = BENDING_ERROR * np.abs(apparent / slowness - 1)
    bending = np.hypot(bending, bending.mean(axis=1, keepdims=True)) * depths.velocity
    return replace(depths, depth_sd=np.hypot(depths.depth_sd, smear), velocity_sd=np.hypot(depths.velocity_sd, bending))


def with_errors(
    choice: Choice, normal: Floats, slope: Floats, slowness: Floats, delays: Floats, slownesses: Floats
) -> Depths:
    """Vertical depths of refractors at these perpendicular distances and slopes, with errors from the draws."""
    depth = np.maximum.accumulate(normal * np.hypot(1, slope), axis=0)
    noise = spread(thicknesses(delays, np.maximum(slownesses, slowness[..., None] / 3)).cumsum(axis=0))
    doubt = model_doubt(choice.fit, choice.rival)[:, None] * depth
    velocity_sd = np.hypot(spread(slownesses) / slowness, METHOD_ERROR) / slowness
    return Depths(normal, depth, np.hypot(noise, doubt), 1 / slowness, velocity_sd)


def depth_points(model: DelayModel, depths: Depths, seen: Bools, method: str) -> Refractor:
    """A point per refractor at each geophone where `seen`, which has a row per refractor."""
    return line_points(model.line, depths, seen, method, model.choice.basis)


def line_points(line: Line, depths: Depths, seen: Bools, method: str, basis: str) -> Refractor:
    return Refractor.joined(
        [
            line.points(
                row + 1,
                np.where(seen[row], depths.depth[row], np.nan),
                depth_sd=depths.depth_sd[row],
                v_above=np.minimum(depths.velocity[row], 0.99 * depths.velocity[row + 1]),
                v_below=depths.velocity[row + 1],
                v_below_sd=depths.velocity_sd[row + 1],
                method=method,
                basis=basis,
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
    graded = np.maximum.accumulate(_low_contrast(fit)) | _graded_top(fit, rival)
    return np.sqrt(METHOD_ERROR**2 + np.minimum(disagreement, 1) ** 2 + (GRADIENT_ERROR * graded) ** 2)


def gradient_notes(choice: Choice) -> tuple[Note, ...]:
    message = tr(
        "The top layer seems to grow faster with depth, which makes these depths too shallow, often by a fifth. The "
        "errors are widened. Fit layers allows for it."
    )
    return (warning(message),) if _graded_top(choice.fit, choice.rival) else ()


def _low_contrast(fit: Fit) -> Bools:
    slowness = np.median(fit.slowness, axis=1)
    return slowness[:-1] / slowness[1:] < GRADIENT_CONTRAST


def _graded_top(fit: Fit, rival: Fit | None) -> bool:
    return any(len(own.slowness) > 2 and _low_contrast(own)[0] for own in (fit, rival or fit))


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


def _true_slowness(line: Line, run: Floats, normal: Floats, apparent: Floats) -> Floats:
    """The head wave runs between the feet of the perpendiculars, which crowd over a ridge and part over a hollow."""
    slope = _refractor_slope(line, normal)
    foot = line.geophones.chainage + normal * slope / np.hypot(1, slope)
    reach = max(FOOT_SMOOTHING * float(np.median(normal)), 4 * line.spacing)
    way = local_slope(run, _integral(np.hypot(1, slope), foot), reach)
    time = local_slope(run, _integral(apparent, run), reach)
    return np.where(way > 0, time, apparent) / np.where(way > 0, np.clip(way, 1 / MOST_BENDING, MOST_BENDING), 1)


def _integral(values: Floats, x: Floats) -> Floats:
    return np.r_[0, np.cumsum(np.diff(x) * (values[1:] + values[:-1]) / 2)]


def _relief(line: Line, normal: Floats, sine: Floats) -> Floats:
    """How far the refractor departs from a straight line across the cone of critical rays."""
    x, elevation = line.geophones.chainage, line.geophones.surface - normal
    half_width = normal * np.clip(sine / np.sqrt(1 - np.minimum(sine, 0.9) ** 2), 0.4, 1)
    half_width = np.minimum(half_width, np.minimum(x - x[0], x[-1] - x))
    return np.abs((np.interp(x - half_width, x, elevation) + np.interp(x + half_width, x, elevation)) / 2 - elevation)

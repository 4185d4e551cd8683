"""One refractor between its points: depth, elevation and their error, and the velocity below."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Floats, factorize
from ..core.errors import InputError
from ..core.feedback import Note, Progress, part, warning
from ..core.language import tr
from ..core.results import Refractor
from .lattice import Lattice
from .tables import Terrain
from .variogram import Samples, fit_variogram

# Stand-ins for errors that are not stated: shares of the depth and of the velocity, and metres of ground.
USUAL_DEPTH_ERROR, USUAL_VELOCITY_ERROR, GROUND_ERROR = 0.1, 0.05, 0.05
LEAST_DEPTH_ERROR, LEAST_VELOCITY_ERROR = 0.005, 0.002
# Much of a depth's error comes from velocities, which its neighbours share. This much variance never averages out.
LEAST_LASTING_SHARE = 0.5
# Depth methods smooth the refractor, so the lines make it seem easier to predict than it is. Over simulated ground,
# kriging's own standard error held 72% to 99% of the truth within twice itself, and this multiple of it 89% to 100%.
DOUBT = 1.5
TOLERATED_DEM_OFFSET = 1.0
# The gain in log-likelihood at which one description of the refractor is clearly the better.
DECISIVE = 10.0


@dataclass(frozen=True, eq=False)
class Surface:
    """Values at the places of a lattice. The depth may still be negative; errors are alike over `length` metres."""

    ground: Floats
    depth: Floats
    sd: Floats
    length: float
    notes: tuple[Note, ...]


def estimate_surface(
    points: Refractor, spacing: float, lattice: Lattice, dem: Terrain | None, follows_ground: bool, progress: Progress
) -> Surface:
    """Interpolate the depth or the elevation, and take the other from the ground.

    Without a DEM it is whichever the lines predict better. With one it is the elevation, unless `follows_ground`.
    """
    stated, notes = _depth_errors(points)
    depths = _samples(points, points.depth, stated, spacing)
    station_ground = _station_ground(points, dem)
    ground, ground_variance, ground_notes = _ground(depths, station_ground, lattice, dem, part(progress, 0, 0.35))
    heights = replace(depths, values=station_ground - points.depth)
    waiting = part(progress, 0.35, 0.35)
    by_depth = fit_variogram(depths, waiting)
    by_height = fit_variogram(heights, waiting) if np.ptp(station_ground) else by_depth
    if follows_ground or (dem is None and by_depth.cost <= by_height.cost + DECISIVE):
        model = by_depth
        depth, variance = lattice.estimate_with_variance(depths, model, part(progress, 0.35, 0.85))
    else:
        model = by_height
        height, variance = lattice.estimate_with_variance(heights, model, part(progress, 0.35, 0.85))
        depth, variance = ground - height, variance + ground_variance
        if by_depth.cost + DECISIVE < by_height.cost:
            notes += (Note(tr('Along the lines the refractor follows the ground. Consider "Follow the ground".')),)
    errors = replace(depths, values=np.log(stated), sd=np.full(len(points), 0.2))
    smooth = replace(model, sill=0.05, scale=4 * spacing, own=1.0, shared=0.0, grain=np.zeros(2))
    logarithm = lattice.estimate(errors, smooth, part(progress, 0.85, 1))
    lasting = np.exp(2 * np.clip(logarithm, errors.values.min(), errors.values.max()))
    variance = DOUBT**2 * variance + max(1 - model.own**2, LEAST_LASTING_SHARE) * lasting
    return Surface(ground, depth, np.sqrt(variance), max(model.scale, 5 * spacing), (*notes, *ground_notes))


def estimate_velocity(points: Refractor, spacing: float, lattice: Lattice, progress: Progress) -> Floats:
    """Interpolated as a logarithm, and kept within what was measured. NaN if fewer than two points have one."""
    known = points.take(points.v_below > 0)
    if len(known) < 2:
        return np.full(len(lattice.places), np.nan)
    relative = _filled(known.v_below_sd / known.v_below, USUAL_VELOCITY_ERROR)
    samples = _samples(known, np.log(known.v_below), np.maximum(relative, LEAST_VELOCITY_ERROR), spacing)
    logarithm = lattice.estimate(samples, fit_variogram(samples, part(progress, 0, 0)), progress)
    return np.exp(np.clip(logarithm, samples.values.min(), samples.values.max()))


def _samples(points: Refractor, values: Floats, sd: Floats, spacing: float) -> Samples:
    return Samples(points.geometry[:, :2], values, sd, factorize(zip(points.line, points.method))[0], spacing)


def _filled(errors: Floats, usual: Floats | float) -> Floats:
    """A point that states no error counts as one of the less sure."""
    stated = errors >= 0
    return np.where(stated, errors, np.percentile(errors[stated], 90) if stated.any() else usual)


def _depth_errors(points: Refractor) -> tuple[Floats, tuple[Note, ...]]:
    usual = USUAL_DEPTH_ERROR * np.maximum(points.depth, np.median(points.depth))
    errors = np.maximum(_filled(points.depth_sd, usual), LEAST_DEPTH_ERROR)
    if (points.depth_sd >= 0).any():
        return errors, ()
    message = tr("The points state no depth_sd_m, so the uncertainty assumes {percent:.0f}% of the depth.")
    return errors, (warning(message.format(percent=100 * USUAL_DEPTH_ERROR)),)


def _station_ground(points: Refractor, dem: Terrain | None) -> Floats:
    """From the fields or the geometry; from the DEM for a survey that had no elevations."""
    ground = points.ground
    for other in (points.elevation + points.depth, points.geometry[:, 2] + points.depth):
        ground = np.where(np.isfinite(ground), ground, other)
    if dem is not None:
        unsurveyed = np.isnan(ground) | (not np.nan_to_num(ground).any())
        ground = np.where(unsurveyed, dem(points.geometry[:, :2]), ground)
    known = np.isfinite(ground)
    if not known.any():
        return np.zeros(len(points))
    if not known.all():
        message = tr(
            "The ground's elevation is unknown on line {line}. Fill in ground_m, or give a DEM that covers it."
        )
        raise InputError(message.format(line=points.line[~known][0]))
    return ground


def _ground(
    stations: Samples, elevations: Floats, lattice: Lattice, dem: Terrain | None, progress: Progress
) -> tuple[Floats, Floats, tuple[Note, ...]]:
    """The ground and its variance. A DEM is bent to meet the stations, so that depths on the lines stay as found."""
    surveyed = replace(stations, values=elevations, sd=np.full(len(elevations), GROUND_ERROR))
    if dem is None:
        return *_interpolated(surveyed, lattice, progress), ()
    offsets = replace(surveyed, values=elevations - dem(stations.xy))
    offsets = offsets.take(np.flatnonzero(np.isfinite(offsets.values)))
    if len(offsets.xy) < 2:
        raise InputError(tr("The DEM does not cover the lines. Check its CRS, or leave it out."))
    ground, variance = _interpolated(offsets, lattice, part(progress, 0, 0.5))
    ground += dem(lattice.places)
    notes, gaps, offset = [], np.isnan(ground), float(np.median(np.abs(offsets.values)))
    if offset > TOLERATED_DEM_OFFSET:
        message = tr(
            "The DEM is about {offset:.1f} m off the stations, and was moved to them. Check its datum and unit."
        )
        notes.append(warning(message.format(offset=offset)))
    if gaps.any():
        plain, plain_variance = _interpolated(surveyed, lattice, part(progress, 0.5, 1))
        ground, variance = np.where(gaps, plain, ground), np.where(gaps, plain_variance, variance)
        message = tr("The DEM misses {percent:.0f}% of the map. There the ground is interpolated between the stations.")
        notes.append(warning(message.format(percent=np.ceil(100 * gaps.mean()))))
    return ground, variance, tuple(notes)


def _interpolated(samples: Samples, lattice: Lattice, progress: Progress) -> tuple[Floats, Floats]:
    if not np.ptp(samples.values):
        return np.full(len(lattice.places), samples.values[0]), np.zeros(len(lattice.places))
    return lattice.estimate_with_variance(samples, fit_variogram(samples, part(progress, 0, 0)), progress)

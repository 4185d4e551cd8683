"""Palmer's generalized reciprocal method."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.feedback import Note, Progress, part, stages, warning
from ..core.language import tr
from ..core.line import Line
from ..core.results import Interpretation, Settings
from ..delay.depths import Depths, depth_points, gradient_notes
from ..delay.layering import fit_delays
from ..delay.layout import interpolation
from .composite import Composite, composites, depths_of_delays, integral
from .straight_runs import fit_straight, straight_stretches
from .tables import GrmAnalysis

# The scan runs to this many times the calculated XY, within these numbers of steps and this share of the line.
SCAN_REACH, FEWEST_STEPS, MOST_STEPS, SCAN_SHARE = 3.0, 5, 14, 1 / 3
# Roughness is measured about a line that may bend at this many spacings, as the refractor's velocity may change.
TREND_SPACINGS = 12
FEWEST_FOR_ROUGHNESS = 10
# The scan uses picks alone; for depths, a curve may be bridged where one is missing.
TRIAL_LEEWAY, DEPTH_LEEWAY = 0.55, 1.1
# Differences of roughness below this many seconds mean nothing, however exact the picks.
LEAST_ROUGHNESS = 2e-5
# An optimum is fixed if the XY values that are as smooth lie within a spacing of it, or within this share.
FIXED_SHARE = 0.3
# A stretch of one velocity has this many geophones, and gains this much chi-square.
FEWEST_PER_STRETCH, STRETCH_PRICE = 8, 25.0


@dataclass(frozen=True, eq=False)
class Shifted:
    """The two functions for one XY, at the places G. They are NaN where X or Y lacks picks."""

    xy: Floats
    velocity_analysis: Floats
    time_depth: Floats
    sd: Floats


@dataclass(frozen=True, eq=False)
class Scan:
    """One refractor's working. `roughness` is that of each trial, in seconds; `optimum` may be NaN."""

    curves: Composite
    trials: list[Shifted]
    roughness: Floats
    optimum: float
    calculated: float
    xy: float
    chosen: Shifted


@dataclass(frozen=True, eq=False)
class GrmResult:
    interpretation: Interpretation
    analysis: GrmAnalysis
    scans: list[Scan]


def grm(line: Line, settings: Settings, xy: float | None, progress: Progress) -> GrmResult:
    """tV = (tAY - tBX + tAB)/2 has the slope 1/v, and tG = (tAY + tBX - tAB - XY/v)/2 is the delay at G.

    A given `xy` is that of the deepest refractor. Otherwise each takes its optimum, or failing that its calculated XY.
    """
    model = fit_delays(line, settings, part(progress, 0, 0.6))
    every, notes = composites(model)
    scans = [
        _scan(curves, xy if curves is every[-1] else None) for curves, _ in stages(every, part(progress, 0.6, 0.9))
    ]
    depths = depths_of_delays(model, [(scan.curves, scan.chosen.time_depth) for scan in scans])
    at_zero = depths_of_delays(model, [(scan.curves, scan.trials[0].time_depth) for scan in scans])
    seen = np.zeros(depths.depth.shape, dtype=bool)
    tables, notes = [], (*model.notes, *gradient_notes(model.choice), *notes)
    for scan in scans:
        own = seen[scan.curves.refractor - 1] = np.isfinite(scan.chosen.time_depth)[scan.curves.place_of]
        is_given = xy is not None and scan is scans[-1]
        tables.append(_table(line, scan, depths, at_zero, is_given).take(own))
        notes += tuple(_notes(scan, tables[-1], line.spacing))
    interpretation = Interpretation(model.assigned(), depth_points(model, depths, seen, "grm"), notes)
    return GrmResult(interpretation, GrmAnalysis.joined(tables), scans)


def mean_velocity(refractor: float, xy: float, time_depth: float) -> float:
    """The one velocity of all cover, seen or not, that gives both this XY and this time-depth."""
    return refractor * float(np.sqrt(xy / (xy + 2 * time_depth * refractor)))


def _shifted(curves: Composite, xy: Floats | float, at: Floats, leeway: float) -> Shifted:
    """X and Y must each lie within `leeway` spacings of a pick."""
    forward, reverse = curves.levelled()
    at_x, at_y = at - xy / 2, at + xy / 2
    known = forward.covers(at_y, leeway) & reverse.covers(at_x, leeway)
    to_y, to_x = np.where(known, forward.at(at_y), np.nan), reverse.at(at_x)
    crossing = integral(1 / curves.v_below, curves.run)
    between = np.interp(at_y, curves.x, crossing) - np.interp(at_x, curves.x, crossing)
    # The crossing time stops at the ends of the line, and the curves do not.
    between += (np.maximum(at_y - curves.x[-1], 0) + np.maximum(curves.x[0] - at_x, 0)) / np.median(curves.v_below)
    return Shifted(
        xy + 0 * at,
        (to_y - to_x + curves.reciprocal) / 2,
        (to_y + to_x - curves.reciprocal - between) / 2 + np.interp(at, curves.x, curves.static),
        np.hypot(forward.sd_at(at_y), reverse.sd_at(at_x)) / 2,
    )


def _scan(curves: Composite, given: float | None) -> Scan:
    spacing, length = curves.forward.spacing, float(np.ptp(curves.x[curves.two_sided]))
    if given is not None and given > length:
        message = tr("XY exceeds the {length:.0f} m that were recorded from both sides. Give less, or leave it empty.")
        raise InputError(message.format(length=length))
    calculated = 2 * float(np.median(curves.offset[curves.two_sided]))
    longest = min(max(SCAN_REACH * calculated, FEWEST_STEPS * spacing), SCAN_SHARE * length)
    step = spacing * np.ceil(longest / spacing / MOST_STEPS)
    values = step * np.arange(int(longest / step + 0.01) + 1)
    # X and Y stand on geophones here: between them, interpolation would smooth the noise and favour that XY.
    roughness, count = np.array([_roughness(curves, value) for value in values]).T
    optimum = _optimum(values, roughness, count.min(), spacing)
    xy = given if given is not None else optimum if np.isfinite(optimum) else calculated
    # XY shrinks towards the ends of the picks, so that depths reach as far as those at XY = 0.
    room = np.minimum(curves.x[curves.forward.known][-1] - curves.x, curves.x - curves.x[curves.reverse.known][0])
    chosen = _shifted(curves, np.clip(2 * room, 0, xy), curves.x, DEPTH_LEEWAY)
    trials = [_shifted(curves, value, curves.x, TRIAL_LEEWAY) for value in values]
    return Scan(curves, trials, roughness, optimum, calculated, xy, chosen)


def _roughness(curves: Composite, xy: float) -> tuple[float, int]:
    """The weighted RMS of the velocity analysis about its trend, and the number of values."""
    at = curves.x + xy / 2
    trial = _shifted(curves, xy, at, TRIAL_LEEWAY)
    known = np.isfinite(trial.velocity_analysis)
    if known.sum() < FEWEST_FOR_ROUGHNESS:
        return np.nan, int(known.sum())
    at, time, weight = at[known], trial.velocity_analysis[known], trial.sd[known] ** -2
    pieces = max(round(np.ptp(curves.x[curves.two_sided]) / (TREND_SPACINGS * curves.forward.spacing)), 1)
    design = interpolation(at, np.linspace(at[0], at[-1], pieces + 1))
    normal = design.T @ sparse.diags(weight) @ design + 1e-9 * weight.mean() * sparse.identity(pieces + 1)
    residual = time - design @ spsolve(normal.tocsc(), design.T @ (weight * time))
    freedom = max(len(at) - pieces - 1, 1)
    return float(np.sqrt(np.average(residual**2, weights=weight) * len(at) / freedom)), freedom


def _optimum(values: Floats, roughness: Floats, freedom: float, spacing: float) -> float:
    """The smoothest XY, if it is clearly smoother than those to either side; else NaN."""
    if len(values) < 3 or np.isnan(roughness).any():
        return np.nan
    squares, best = roughness**2, int(roughness.argmin())
    # Each XY pairs the noise of the picks anew, which moves a mean square by about this much.
    alike = squares <= squares[best] * (1 + 3 * np.sqrt(2 / freedom)) + LEAST_ROUGHNESS**2
    if (
        alike[0]
        or alike[-1]
        or np.abs(values[alike] - values[best]).max() > max(1.01 * spacing, FIXED_SHARE * values[best])
    ):
        return np.nan
    before, middle, after = squares[best - 1 : best + 2]
    return float(values[best] + values[1] * (before - after) / (2 * (before - 2 * middle + after)))


def _stretch_velocities(scan: Scan) -> Floats:
    """Per place: the velocity of the straight stretch of the velocity analysis that it lies on."""
    curves, chosen = scan.curves, scan.chosen
    rows, velocity = np.flatnonzero(np.isfinite(chosen.velocity_analysis)), np.full(len(curves.x), np.nan)
    run, time, sd = curves.run[rows], chosen.velocity_analysis[rows], chosen.sd[rows]
    for stretch in straight_stretches(run, time, sd, FEWEST_PER_STRETCH, STRETCH_PRICE) if len(rows) > 2 else []:
        slowness = fit_straight(run[stretch], time[stretch], sd[stretch]).slowness
        velocity[rows[stretch]] = 1 / slowness if slowness > 0 else np.nan
    return velocity


def _table(line: Line, scan: Scan, depths: Depths, at_zero: Depths, is_given: bool) -> GrmAnalysis:
    curves, chosen, row = scan.curves, scan.chosen, scan.curves.refractor - 1
    place, v_below, v_mean = curves.place_of, float(np.median(curves.v_below)), np.nan
    time_depth = float(np.nanmedian(chosen.time_depth))
    if (is_given or np.isfinite(scan.optimum)) and scan.xy > 0 and time_depth > 0:
        v_mean = mean_velocity(v_below, scan.xy, time_depth)
    lift = line.geophones.xyz[:, 2] - line.geophones.surface
    zero_known = np.isfinite(scan.trials[0].time_depth)[place]
    return GrmAnalysis.of(
        np.column_stack([line.geophones.xyz[:, :2], line.geophones.surface - depths.depth[row]]),
        line=line.name,
        station=line.geophones.name,
        chainage=line.geophones.chainage,
        refractor=curves.refractor,
        xy=chosen.xy[place],
        xy_optimum=scan.optimum,
        xy_calculated=scan.calculated,
        velocity_analysis=chosen.velocity_analysis[place],
        time_depth=chosen.time_depth[place],
        time_depth_zero=scan.trials[0].time_depth[place],
        velocity=_stretch_velocities(scan)[place],
        depth=depths.depth[row] + lift,
        depth_zero=np.where(zero_known, at_zero.depth[row] + lift, np.nan),
        v_mean=v_mean,
        depth_mean=chosen.time_depth[place] * v_mean / np.sqrt(1 - (v_mean / v_below) ** 2) + lift,
    )


def _notes(scan: Scan, table: GrmAnalysis, spacing: float) -> Iterator[Note]:
    figures = {"refractor": scan.curves.refractor, "xy": scan.xy, "best": scan.optimum, "own": scan.calculated}
    if np.isnan(scan.optimum):
        message = tr("Refractor {refractor}: the picks do not fix XY. The layers give {own:.1f} m; {xy:.1f} m is used.")
    else:
        message = tr(
            "Refractor {refractor}: the optimum XY is {best:.1f} m. The layers give {own:.1f} m; {xy:.1f} m is used."
        )
    yield Note(message.format(**figures))
    if abs(scan.optimum - scan.calculated) > max(spacing, FIXED_SHARE * scan.calculated):
        message = tr(
            "The two XY values of refractor {refractor} differ, which may mean an unseen layer. At the mean velocity "
            "it lies about {mean:.1f} m deep, not {depth:.1f} m."
        )
        yield warning(message.format(mean=np.median(table.depth_mean), depth=np.median(table.depth), **figures))

"""The figures of the methods that work on a refractor's two curves: GRM, wavefronts and faults."""

from __future__ import annotations

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ....refraction.classical.faults import FaultResult
from ....refraction.classical.grm import GrmResult, Scan
from ....refraction.classical.wavefront import WavefrontResult
from ....refraction.core.language import tr
from ....refraction.core.line import Line
from ....refraction.core.rows import MILLISECONDS
from ...styles.classical import kind_names
from ..base import add_title, new_figure
from ..theme import LIGHT, SMALL_SIZE
from ..units import Units, time_label
from .common import DOTS, draw_points, draw_surface, few, legend_beside, refractor_label, title_line

MOST_CURVES = 8
# Wavefronts are drawn from this many levels, for this many geophone spacings at most.
LEVELS, MOST_SPACINGS = 24, 240


def grm_figure(line: Line, result: GrmResult, units: Units) -> Figure:
    """The deepest refractor's scan, and every refractor's depth beside that at XY = 0."""
    figure, (analysis, time_depths, roughness, section) = new_figure(2, 2, (250, 170))
    scan = result.scans[-1]
    _draw_trials(analysis, time_depths, scan, units)
    title_line(analysis, line.name, f"{refractor_label(scan.curves.refractor)} – {tr('Velocity analysis')}")
    add_title(time_depths, tr("Time-depths"))
    values = units.of(np.array([trial.xy[0] for trial in scan.trials]))
    roughness.plot(values, MILLISECONDS * scan.roughness, "o-", color=LIGHT.ink, markersize=3, linewidth=0.8)
    roughness.axvline(units.of(scan.calculated), color=LIGHT.colour(2), linestyle="--", label=tr("From the layers"))
    roughness.axvline(units.of(scan.xy), color=LIGHT.alert, linewidth=0.8, label=tr("Used"))
    roughness.set(xlabel=f"XY ({units.symbol})", ylabel=tr("Roughness (ms)"), ylim=(0, None))
    add_title(roughness, tr("Optimum XY") if np.isfinite(scan.optimum) else tr("The picks do not fix XY"))
    roughness.legend(fontsize=SMALL_SIZE)
    draw_surface(section, line, units)
    for number in np.unique(result.analysis.refractor).tolist():
        own = result.analysis.take(result.analysis.refractor == number)
        x, elevation = units.of(own.chainage), own.geometry[:, 2]
        section.plot(x, units.of(elevation), color=LIGHT.colour(number + 1), label=refractor_label(number))
        at_zero = units.of(elevation + own.depth - own.depth_zero)
        section.plot(x, at_zero, "--", color=LIGHT.ink, linewidth=0.6, label="XY = 0")
    section.set_xlim(time_depths.get_xlim())
    legend_beside(time_depths)
    legend_beside(section)
    return figure


def _draw_trials(analysis: Axes, time_depths: Axes, scan: Scan, units: Units) -> None:
    """The mean slope is taken off the velocity analysis, and each XY is raised above the last, so that bends show."""
    trials = [scan.trials[index] for index in few(np.arange(len(scan.trials)), MOST_CURVES)]
    x, velocity = units.of(scan.curves.x), float(np.median(scan.curves.v_below))
    reduced = np.array([trial.velocity_analysis - scan.curves.run / velocity for trial in trials])
    reduced -= np.nanmedian(reduced[0])
    delays = np.array([trial.time_depth for trial in trials])
    steps = [max(float(np.nanstd(values[0])), 2 * float(np.median(trials[0].sd))) for values in (reduced, delays)]
    for index, trial in reversed(list(enumerate(trials))):
        look = {"color": colormaps["viridis"](0.85 * index / max(len(trials) - 1, 1)), "linewidth": 0.8, "marker": "."}
        label = f"XY = {units.of(trial.xy[0]):.3g} {units.symbol}"
        analysis.plot(x, MILLISECONDS * (reduced[index] + 2 * index * steps[0]), markersize=2, **look)
        time_depths.plot(x, MILLISECONDS * (delays[index] + index * steps[1]), markersize=2, label=label, **look)
    raised = tr("{quantity} (ms), each raised by {step:.2g}")
    quantity = f"tV − x/{units.of(velocity):.0f}"
    analysis.set(xlabel=units.distance_label, ylabel=raised.format(quantity=quantity, step=2 * MILLISECONDS * steps[0]))
    time_depths.set(xlabel=units.distance_label, ylabel=raised.format(quantity="tG", step=MILLISECONDS * steps[1]))


def wavefront_figure(line: Line, result: WavefrontResult, units: Units) -> Figure:
    """Both waves in the layer on the deepest refractor, at equal steps of time."""
    figure, (axes,) = new_figure(size=(220, 100))
    continuation, geophones = result.continuation, line.geophones.chainage
    top = continuation.fronts[0].elevation
    elevation = top - np.linspace(0, 1, LEVELS)[:, None] * (top - result.base)
    times = np.array([[front.time for front in continuation.times(level)] for level in elevation])
    end = min(geophones[-1], geophones[0] + MOST_SPACINGS * line.spacing)
    shown = (continuation.x >= geophones[0]) & (continuation.x <= end)
    x = np.broadcast_to(units.of(continuation.x[shown]), elevation[:, shown].shape)
    levels = MaxNLocator(24).tick_values(times[..., shown].min(), times[..., shown].max())
    for side, name in enumerate((tr("Forward"), tr("Reverse"))):
        colour = LIGHT.colour(5 if side else 1)
        axes.contour(x, units.of(elevation[:, shown]), times[:, side, shown], levels, colors=colour, linewidths=0.6)
        axes.plot([], [], color=colour, linewidth=0.8, label=f"{name}, Δt = {MILLISECONDS * np.diff(levels)[0]:.3g} ms")
    draw_surface(axes, line, units)
    draw_points(axes, result.interpretation.points, units)
    axes.set_xlim(units.of(geophones[0] - line.spacing), units.of(end + line.spacing))
    title_line(axes, line.name, tr("Wavefront depths"))
    legend_beside(axes)
    return figure


def fault_figure(line: Line, result: FaultResult, units: Units) -> Figure:
    """Both curves less their mean slope: a step moves them alike, and a contact or a slow zone moves them apart."""
    figure, (axes,) = new_figure(size=(180, 100))
    curves, faults = result.curves, result.faults
    velocity = float(np.median(curves.v_below))
    for curve, sign, name in zip(curves.levelled(), (1, -1), (tr("Forward"), tr("Reverse"))):
        x, reduced = curves.x[curve.known], (curve.time - sign * curves.run / velocity)[curve.known]
        look = {**DOTS, "linestyle": "-", "linewidth": 0.5, "markersize": 3, "color": LIGHT.colour(1 + (sign > 0))}
        axes.plot(units.of(x), MILLISECONDS * (reduced - reduced.mean()), label=name, **look)
    for kind, place, throw, width in zip(faults.kind, faults.chainage, faults.throw, np.nan_to_num(faults.width)):
        label = kind_names()[kind] + (f", {units.of(abs(throw)):.1f} {units.symbol}" if np.isfinite(throw) else "")
        axes.axvspan(*units.of(place + np.array([-width, width]) / 2), color=LIGHT.alert, alpha=0.12, linewidth=0)
        axes.axvline(units.of(place), color=LIGHT.alert, linewidth=0.8, label=label)
    axes.set(xlabel=units.distance_label, ylabel=f"{time_label()} ∓ x/{units.of(velocity):.0f}")
    title_line(axes, line.name, refractor_label(curves.refractor))
    legend_beside(axes)
    return figure

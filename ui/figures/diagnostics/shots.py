"""The figures of the methods that work shot by shot: intercept times, gradients and reflections."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from ....refraction.classical.gradient import GradientResult, law_names
from ....refraction.classical.intercept_time import InterceptResult
from ....refraction.core.language import tr
from ....refraction.core.line import Line
from ....refraction.core.rows import MILLISECONDS
from ....refraction.reflection.reflectors import LineReflections
from ..base import new_figure, plain
from ..theme import LIGHT, layer_marker
from ..units import Units, time_label
from .common import DOTS, draw_points, draw_surface, few, legend_beside, offset_label, title_line

MOST_SHOTS = 6


def intercept_figure(line: Line, result: InterceptResult, units: Units) -> Figure:
    """Each branch with its straight line, dotted back to its intercept at the shot; and the depths."""
    figure, (curves, section) = new_figure(2, 1, (180, 150), sharex=True, height_ratios=(3, 2))
    shots = few(np.unique([branch.shot for branch in result.branches]), MOST_SHOTS)
    geophones = line.geophones.chainage[line.geophone_of]
    for branch in sorted((one for one in result.branches if one.shot in shots), key=lambda one: one.layer):
        x, colour = np.r_[line.shots.chainage[branch.shot], geophones[branch.rows]], LIGHT.colour(branch.layer)
        look = {**DOTS, "marker": layer_marker(branch.layer), "markersize": 3, "color": colour}
        label = tr("Layer {layer}").format(layer=branch.layer)
        curves.plot(units.of(x[1:]), MILLISECONDS * result.time[branch.rows], label=label, **look)
        fitted = MILLISECONDS * (branch.fit.intercept + branch.fit.slowness * np.r_[0, line.distance[branch.rows]])
        curves.plot(units.of(x[1:]), fitted[1:], color=LIGHT.ink, linewidth=0.5)
        curves.plot(units.of(x[:2]), fitted[:2], ":", color=colour, linewidth=0.8)
    curves.set(ylabel=time_label(), ylim=(0, None))
    title_line(curves, line.name, tr("Intercept-time depths"))
    draw_surface(section, line, units)
    draw_points(section, result.interpretation.points, units)
    legend_beside(curves)
    legend_beside(section)
    return figure


def gradient_figure(line: Line, result: GradientResult, units: Units) -> Figure:
    """Some shots' curves with their fits, and the velocity with depth that each gives."""
    figure, (curves, profiles) = new_figure(1, 2, (180, 100), width_ratios=(3, 2))
    fit = result.fit
    for index, which in enumerate(few(np.arange(len(fit.soundings)), MOST_SHOTS), 1):
        sounding, colour = fit.soundings[which], LIGHT.colour(index)
        curves.plot(units.of(sounding.along), MILLISECONDS * sounding.time, color=colour, **DOTS)
        along = np.linspace(min(sounding.along.min(), 0), max(sounding.along.max(), 0), 400)
        curves.plot(units.of(along), MILLISECONDS * sounding.curve.time(along), color=colour, linewidth=0.6)
        depth, velocity = fit.profile(sounding.curve)
        if np.isfinite(sounding.curve.slowness):
            depth, velocity = np.r_[depth, depth[-1], 1.2 * depth[-1]], np.r_[velocity, fit.refractor, fit.refractor]
        name = plain(line.shots.name[sounding.shot])
        profiles.plot(units.of(velocity), units.of(depth), color=colour, linewidth=1, label=name)
    curves.set(xlabel=offset_label(units), ylabel=time_label(), ylim=(0, None))
    profiles.set(xlabel=units.velocity_label, ylabel=units.depth_label, xlim=(0, None))
    profiles.set_ylim(profiles.get_ylim()[1], 0)
    title_line(curves, line.name, law_names()[fit.soundings[0].kind])
    legend_beside(profiles)
    return figure


def reflection_figure(result: LineReflections, units: Units) -> Figure:
    """Time squared against offset squared, with the fitted model's times; and the reflectors."""
    figure, (squares, section) = new_figure(2, 1, (180, 150), height_ratios=(3, 2))
    for fitted in result.gathers:
        gather = fitted.moveout.gather
        offset = units.of(gather.offset) ** 2
        for number in np.unique(gather.reflector).tolist():
            own, look = gather.reflector == number, {**DOTS, "markersize": 3.5, "color": LIGHT.colour(number + 1)}
            squares.plot(offset[own], (MILLISECONDS * gather.time[own]) ** 2, label=_reflector_label(number), **look)
        model = (MILLISECONDS * fitted.moveout.layers.time) ** 2
        squares.plot(offset, model, "_", color=LIGHT.ink, markersize=4, markeredgewidth=0.5, label=tr("Model"))
    squares.set(xlabel=f"X² ({units.symbol}²)", ylabel="T² (ms²)", xlim=(0, None), ylim=(0, None))
    title_line(squares, result.line.name, "T²–X²")
    draw_surface(section, result.line, units)
    draw_points(section, result.points, units, _reflector_label)
    legend_beside(squares)
    legend_beside(section)
    return figure


def _reflector_label(number: int) -> str:
    return tr("Reflector {number}").format(number=number)

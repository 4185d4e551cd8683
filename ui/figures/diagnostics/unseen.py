"""The range of a refractor's true depth along a line."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure
from scipy.spatial import cKDTree

from ....refraction.classical.unseen_layers import Unseen
from ....refraction.core.language import tr
from ..base import new_figure
from ..theme import LIGHT
from ..units import Units
from .common import legend_beside, refractor_label, title_line


def unseen_figure(line: str, result: Unseen, units: Units) -> Figure:
    figure, (axes,) = new_figure(size=(180, 90))
    own = result.ranges.line == line
    plan = result.ranges.geometry[own, :2]
    stated = result.ranges.chainage[own]
    x = units.of(stated if np.isfinite(stated).all() else np.hypot(*(plan - plan[0]).T))
    order = np.argsort(x)
    ranges = result.ranges.take(own).take(order)
    depth, along = units.of(ranges.depth), x[order]
    axes.fill_between(along, units.of(ranges.least), depth, color=LIGHT.fill(1), label=tr("With a slow layer"))
    axes.fill_between(along, depth, units.of(ranges.most), color=LIGHT.fill(2), label=tr("With a hidden layer"))
    axes.plot(along, depth, ".-", color=LIGHT.ink, linewidth=0.8, markersize=3, label=tr("As interpreted"))
    ties = result.ties.take(result.ties.line == line)
    if len(result.corrected):
        tied = units.of(result.corrected.depth[own][order])
        axes.plot(along, tied, "--", color=LIGHT.alert, linewidth=0.9, label=tr("Tied to boreholes"))
    if len(ties):
        at = x[cKDTree(plan).query(ties.geometry[:, :2])[1]]
        axes.vlines(at, 0, units.of(ties.drilled), color=LIGHT.alert, linewidth=1.5, label=tr("Borehole"))
    axes.set(xlabel=units.distance_label, ylabel=units.depth_label, ylim=(axes.get_ylim()[1], 0))
    title_line(axes, line, refractor_label(ranges.refractor[0]))
    legend_beside(axes)
    return figure

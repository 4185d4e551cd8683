"""The leads of each fan by direction, and the rays over the map of velocity."""

from __future__ import annotations

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

from ....refraction.core.arrays import factorize, groups
from ....refraction.core.language import tr
from ....refraction.core.rows import MILLISECONDS
from ....refraction.fans.fan_shooting import Fans
from ..base import add_legend, add_title, new_figure, plain
from ..theme import LIGHT, SHOT_MARKER, SMALL_SIZE, TEXT_SIZE
from ..units import Units
from .common import few

MOST_FANS = 6


def fan_figure(result: Fans, units: Units) -> Figure:
    figure, (by_azimuth, plan) = new_figure(1, 2, (230, 105))
    fans = groups(factorize(map(tuple, result.leads.geometry[:, 0, :2].tolist()))[0])
    corner = result.leads.geometry[..., :2].min(axis=(0, 1))
    for index, which in enumerate(few(np.arange(len(fans)), MOST_FANS), 1):
        fan, colour = result.leads.take(fans[which]), LIGHT.colour(index)
        # Counted about the fan's own middle, so that one which points north stays whole.
        middle = np.angle(np.exp(1j * fan.azimuth).mean())
        azimuth = np.degrees(middle + np.angle(np.exp(1j * (fan.azimuth - middle))))
        order, look = np.argsort(azimuth), {"color": colour, "linewidth": 0.6, "markersize": 4}
        by_azimuth.plot(azimuth[order], MILLISECONDS * fan.lead[order], ".-", label=plain(fan.shot[0]), **look)
        ends = units.of(fan.geometry[..., :2] - corner)
        plan.add_collection(LineCollection(ends, colors=LIGHT.faint, linewidths=0.25))
        plan.plot(*ends[0, 0], SHOT_MARKER, color=colour, markersize=9)
    by_azimuth.axhline(0, color=LIGHT.ink, linewidth=0.6)
    by_azimuth.set(xlabel=tr("Azimuth (°)"), ylabel=tr("Lead (ms)"))
    add_title(by_azimuth, tr("Fan shooting"))
    add_legend(by_azimuth)
    if result.map is not None:
        x, y = np.moveaxis(units.of(result.map.mesh.centres - corner), -1, 0)
        velocity = units.of(np.where(result.map.covered, result.map.velocity, np.nan))
        normal = units.of(1 / result.normal.slowness)
        reach = max(np.nanmax(np.abs(velocity - normal)), 0.1 * normal)
        scale = Normalize(normal - reach, normal + reach)
        bar = figure.colorbar(plan.pcolormesh(x, y, velocity, cmap="RdBu", norm=scale, shading="nearest"), ax=plan)
        bar.set_label(units.velocity_label, fontsize=TEXT_SIZE)
        bar.ax.tick_params(labelsize=SMALL_SIZE)
        plan.plot(
            *units.of(result.bodies.geometry[:, :2] - corner).T, "P", color=LIGHT.paper, markeredgecolor=LIGHT.ink
        )
    plan.autoscale()
    plan.set(xlabel=f"x ({units.symbol})", ylabel=f"y ({units.symbol})", aspect="equal")
    return figure

"""A line's velocity section, blank where no ray passes."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator
from scipy.interpolate import griddata

from ...refraction.core.arrays import Bools, Floats
from ...refraction.core.language import tr
from ...refraction.core.line import PLACE_DECIMALS
from ...refraction.core.results import Nodes
from .profile import Profile
from .section_frame import draw_ground, draw_ties, frame_section, write_in_middle
from .theme import LIGHT, SMALL_SIZE, TEXT_SIZE, VELOCITY_COLOURS, Theme
from .units import METRES, Units

MOST_COLUMNS, MOST_ROWS = 400, 120
BANDS = 12


def covered(nodes: Nodes) -> Bools:
    """Nodes that state no coverage are taken as they are."""
    return ~(nodes.coverage <= 0)


def velocity_levels(nodes: Nodes, units: Units = METRES) -> Floats:
    """Round limits of the colour bands, in `units`. Those of a whole site let its lines be compared."""
    speeds = units.of(nodes.velocity[covered(nodes)])
    low, high = np.percentile(speeds, [0.5, 99.5]) if speeds.size else (0, 1)
    return np.array(MaxNLocator(BANDS, steps=[1, 2, 2.5, 5, 10]).tick_values(low, max(high, 1.05 * low)))


def draw_tomogram(
    axes: Axes,
    profile: Profile,
    units: Units = METRES,
    theme: Theme = LIGHT,
    levels: Floats | None = None,
    exaggeration: float = 0,
) -> Any:
    """Draw `profile.nodes`, with the refractors over them. Returns the bands for `add_velocity_bar`, or None."""
    grid = velocity_grid(profile)
    if grid is None:
        frame_section(axes, profile, profile.ground(profile.stations).min() - profile.length / 10, units, theme, 0)
        write_in_middle(axes, tr("No tomogram for this line"), theme)
        return None
    x, elevation, velocity = grid
    frame_section(axes, profile, tomogram_floor(profile), units, theme, exaggeration)
    levels = velocity_levels(profile.nodes, units) if levels is None else levels
    shown = np.ma.masked_invalid(np.clip(units.of(velocity), levels[0], levels[-1]))
    bands = axes.contourf(units.of(x), units.of(elevation), shown, levels, cmap=VELOCITY_COLOURS)
    # The lines tell the bands apart in greyscale.
    axes.contour(units.of(x), units.of(elevation), shown, levels, colors=theme.ink, linewidths=0.25)
    for horizon in profile.horizons:
        for colour, width in ((theme.paper, 1.8), (theme.ink, 0.8)):
            axes.plot(units.of(profile.stations), units.of(horizon.elevation), color=colour, linewidth=width)
    draw_ground(axes, profile, units, theme)
    draw_ties(axes, profile, units, theme)
    return bands


def tomogram_floor(profile: Profile) -> float:
    """The lowest elevation to show."""
    nodes = profile.nodes.take(covered(profile.nodes))
    depth = max(nodes.depth.max(initial=0), 0.02 * profile.length)
    lowest = profile.ground(profile.line.trace.locate(nodes.geometry)[0]) - nodes.depth
    return float(lowest.min(initial=profile.ground(profile.stations).min()) - 0.04 * depth)


def add_velocity_bar(bands: Any, units: Units = METRES, theme: Theme = LIGHT, **placing: Any) -> None:
    """`placing` goes to `Figure.colorbar`."""
    bar = bands.axes.figure.colorbar(bands, **placing)
    bar.set_label(units.velocity_label, fontsize=TEXT_SIZE, color=theme.ink)
    bar.ax.tick_params(labelsize=SMALL_SIZE, colors=theme.ink, width=0.6, length=2.5)
    bar.outline.set(linewidth=0.6, edgecolor=theme.ink)


def velocity_grid(profile: Profile) -> tuple[Floats, Floats, Floats] | None:
    """Chainage, elevation and velocity on a grid that follows the ground; None if rays cover no area."""
    nodes = profile.nodes
    chainage = profile.line.trace.locate(nodes.geometry)[0].round(PLACE_DECIMALS)
    depth = nodes.depth.round(PLACE_DECIMALS)
    columns, rows = _thinned(chainage, MOST_COLUMNS), _thinned(depth, MOST_ROWS)
    if min(len(columns), len(rows)) < 2 or np.linalg.matrix_rank(np.cov(chainage, depth)) < 2:
        return None
    x, down = np.meshgrid(columns, rows)
    velocity = griddata((chainage, depth), nodes.velocity, (x, down))
    seen = griddata((chainage, depth), covered(nodes) * 1.0, (x, down), "nearest") > 0.5
    velocity = np.where(seen, velocity, np.nan)
    return (x, profile.ground(x) - down, velocity) if np.isfinite(velocity).any() else None


def _thinned(values: Floats, most: int) -> Floats:
    distinct = np.unique(values)
    return distinct if len(distinct) <= most else np.linspace(distinct[0], distinct[-1], most)

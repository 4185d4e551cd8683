"""A line's depth section."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba

from ...refraction.core.arrays import Floats
from ...refraction.core.language import tr
from ..numbers import velocity_range
from .profile import Horizon, Profile
from .section_frame import draw_ground, draw_ties, frame_section, points_per_unit, write_in_middle
from .theme import LIGHT, SMALL_SIZE, Theme
from .units import METRES, Units

BAND_SDS = 2
# Room below the deepest refractor, as a share of the section's height.
FOOTING = 0.18
# A layer whose velocity varies by more than this share along the line is labelled at several places.
UNIFORM_SPREAD = 0.1
LABEL_PITCH = 90.0  # points


@dataclass(frozen=True, eq=False)
class Stratum:
    """A layer at a profile's stations. The base of the deepest is None."""

    number: int
    top: Floats
    base: Floats | None
    velocity: Floats


def strata(profile: Profile) -> Iterator[Stratum]:
    """A layer's velocity is its mean where the refractor below gives one, and else that at its top."""
    number, top, at_top = 1, profile.ground(profile.stations), np.full(len(profile.stations), np.nan)
    for horizon in profile.horizons:
        yield Stratum(number, top, horizon.elevation, np.where(np.isfinite(horizon.v_above), horizon.v_above, at_top))
        number, top, at_top = horizon.number + 1, horizon.elevation, horizon.v_below
    if profile.horizons:
        yield Stratum(number, top, None, at_top)


def draw_section(
    axes: Axes, profile: Profile, units: Units = METRES, theme: Theme = LIGHT, exaggeration: float = 0
) -> float:
    """Layers, velocities, error bands, crossing lines and boreholes, labelled for a legend.

    Returns the vertical exaggeration: that asked for if it fits the axes, else the largest round one that does.
    """
    drawn = frame_section(axes, profile, section_floor(profile), units, theme, exaggeration)
    x = units.of(profile.stations)
    for stratum in strata(profile):
        base = np.full(len(x), axes.get_ylim()[0]) if stratum.base is None else units.of(stratum.base)
        label = tr("Layer {layer}").format(layer=stratum.number)
        if speeds := velocity_range(stratum.velocity, units):
            label = f"{label}: {speeds} {units.speed}"
        top = units.of(stratum.top)
        axes.fill_between(x, top, base, facecolor=theme.fill(stratum.number), linewidth=0, label=label)
        _label_velocities(axes, profile, (top, base), stratum.velocity, units, theme)
    for horizon in profile.horizons:
        _draw_horizon(axes, profile, horizon, units, theme)
    if not profile.horizons:
        write_in_middle(axes, tr("No depths for this line"), theme)
    draw_ground(axes, profile, units, theme)
    draw_ties(axes, profile, units, theme)
    return drawn


def section_floor(profile: Profile) -> float:
    """The lowest elevation to show. An error band that is wider than the depth runs off the section."""
    ground = profile.ground(profile.stations)
    lows = [ground - 0.02 * profile.length]
    lows += [
        item.elevation - np.minimum(BAND_SDS * np.nan_to_num(item.depth_sd), item.depth / 2)
        for item in profile.horizons
    ]
    lows += [profile.ground(np.array([hole.chainage])) - max(hole.depths) for hole in profile.drillings]
    lows += [
        profile.ground(np.array([other.chainage])) - depth
        for other in profile.crossings
        for depth in other.depths.values()
    ]
    lowest = np.nanmin(np.concatenate(lows))
    return float(lowest - FOOTING * (ground.max() - lowest))


def error_band(profile: Profile, horizon: Horizon) -> tuple[Floats, Floats]:
    """The lower and upper elevations, which never rise above the ground."""
    reach = BAND_SDS * horizon.depth_sd
    return horizon.elevation - reach, np.minimum(horizon.elevation + reach, profile.ground(profile.stations))


def _draw_horizon(axes: Axes, profile: Profile, horizon: Horizon, units: Units, theme: Theme) -> None:
    x, elevation = units.of(profile.stations), units.of(horizon.elevation)
    if np.isfinite(horizon.depth_sd).any():
        band = [units.of(edge) for edge in error_band(profile, horizon)]
        label = tr("± {count} standard errors").format(count=BAND_SDS)
        look = {"facecolor": to_rgba(theme.ink, 0.2), "edgecolor": theme.ink, "linewidth": 0.3, "linestyle": ":"}
        axes.fill_between(x, *band, zorder=1.5, label=label, **look)
    axes.plot(x, elevation, color=theme.ink, linewidth=1.0, label=tr("Refractor"))
    known = np.pad(np.isfinite(elevation), 1)
    alone = known[1:-1] & ~known[:-2] & ~known[2:]
    axes.plot(x[alone], elevation[alone], ".", color=theme.ink, markersize=3)


def _label_velocities(
    axes: Axes, profile: Profile, bounds: tuple[Floats, Floats], velocity: Floats, units: Units, theme: Theme
) -> None:
    """In each stretch of the layer, where it has most room and no tie is in the way. The legend has the rest."""
    if not np.isfinite(velocity).any():
        return
    across, up = points_per_unit(axes)
    x, (top, base) = units.of(profile.stations), bounds
    half = 0.33 * SMALL_SIZE * len(f"{np.nanmax(units.of(velocity)):.0f} {units.speed}") / across
    places = np.linspace(x[0] + half, x[-1] - half, 120)
    under = places[:, None] + np.linspace(-half, half, 7)
    ceiling, floor = np.interp(under, x, top).min(axis=1), np.interp(under, x, base).max(axis=1)
    ties = units.of(np.array([tie.chainage for tie in profile.crossings] + [tie.chainage for tie in profile.drillings]))
    speeds = np.interp(places, x, velocity)
    fits = (np.nan_to_num(ceiling - floor) * up > 1.8 * SMALL_SIZE) & np.isfinite(speeds)
    clear = fits & (np.abs(places[:, None] - ties) > half + 2 / across).all(axis=1)
    varied = np.nanmax(velocity) > (1 + UNIFORM_SPREAD) * np.nanmin(velocity)
    count = int(np.clip((x[-1] - x[0]) * across / LABEL_PITCH, 1, 6)) if varied else 1
    written = -np.inf
    for stretch in np.array_split(np.arange(len(places)), count):
        options = stretch[clear[stretch] & (places[stretch] > written + 2.6 * half)]
        if options.size:
            best = options[np.abs(options - stretch.mean()).argmin()]
            written, text = places[best], f"{velocity_range(speeds[[best]], units)} {units.speed}"
            look = {"fontsize": SMALL_SIZE, "color": theme.ink, "ha": "center", "va": "center", "clip_on": True}
            axes.text(written, (ceiling[best] + floor[best]) / 2, text, **look)

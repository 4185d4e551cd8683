"""A line's picks and modelled curves against distance."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes

from ...refraction.core.arrays import Bools, Floats, Ints
from ...refraction.core.language import tr
from ...refraction.core.line import Line
from ...refraction.core.rows import MILLISECONDS
from .profile import Profile
from .theme import LIGHT, SET_ASIDE_MARKER, SHOT_MARKER, Theme, layer_marker
from .units import METRES, Units, time_label

# More curves than this over any one geophone cannot be told apart.
MOST_SHOTS = 15
# A wild pick that was set aside may stretch the time axis by this factor at most.
SET_ASIDE_STRETCH = 1.25


def draw_time_distance(
    axes: Axes, profile: Profile, units: Units = METRES, theme: Theme = LIGHT, shots: Ints | None = None
) -> None:
    """Corrected picks by layer, those set aside, and the model's curves, for some of `line.shots` or for all.

    Broadside picks are left out. Everything is labelled for a legend, which the caller places.
    """
    line = profile.line
    shown = line.in_line & (True if shots is None else np.isin(line.shot_of, shots))
    x, time = units.of(line.geophones.chainage[line.geophone_of]), line.time * MILLISECONDS
    size = float(np.clip(300 / len(line.geophones), 1.6, 3.6))
    used, aside = shown & line.picks.usable, shown & ~line.picks.enabled & np.isfinite(time)
    for layer in np.unique(profile.pick_layers[used]).tolist():
        rows = used & (profile.pick_layers == layer)
        label = tr("Picks, layer {layer}").format(layer=layer) if layer else tr("Picks")
        look = {"color": theme.colour(layer), "markersize": size * (1 if layer else 1.6), "markeredgecolor": theme.ink}
        # The first layer's colour is too pale to show in greyscale by itself.
        look["markeredgewidth"] = 0.3 if layer == 1 else 0
        axes.plot(x[rows], time[rows], layer_marker(layer), label=label, **look)
    top = _latest(time[used], time[aside])
    if aside.any():
        look = {"color": theme.alert, "markersize": size + 1, "markeredgewidth": 0.8, "clip_on": False}
        axes.plot(x[aside], np.clip(time[aside], 0, top), SET_ASIDE_MARKER, label=tr("Set aside"), **look)
    if np.isfinite(line.picks.model[shown]).any():
        along, model = _curves(line, shown, line.picks.model)
        axes.plot(units.of(along), model * MILLISECONDS, color=theme.ink, linewidth=0.5, zorder=1.5, label=tr("Model"))
    else:
        along, picked = _curves(line, used, line.time)
        axes.plot(units.of(along), picked * MILLISECONDS, color=theme.faint, linewidth=0.4, zorder=1.5)
    _mark_shots(axes, profile, np.unique(line.shot_of[shown]), units, theme)
    axes.set_xlim(*units.of(np.array(profile.span)))
    axes.set_ylim(min(0, time[used].min(initial=0)), top)
    axes.set(xlabel=units.distance_label, ylabel=time_label())


def legible_shots(line: Line) -> tuple[Ints, int]:
    """As many of the in-line shots as can be read, evenly spread, and the number of them all."""
    shots = np.unique(line.shot_of[line.in_line])
    overlap = np.bincount(line.geophone_of[line.in_line]).max(initial=1)
    count = min(len(shots), max(MOST_SHOTS, len(shots) * MOST_SHOTS // overlap))
    return shots[np.linspace(0, len(shots) - 1, count).round().astype(int)], len(shots)


def _latest(used: Floats, aside: Floats) -> float:
    latest, latest_aside = used.max(initial=0), aside.max(initial=0)
    if latest > 0:
        latest_aside = min(latest_aside, SET_ASIDE_STRETCH * latest)
    return 1.05 * float(max(latest, latest_aside)) or 1.0


def _curves(line: Line, shown: Bools, times: Floats) -> tuple[Floats, Floats]:
    """One polyline for all shots, broken by NaN. A curve comes down to its shot only where a geophone is near."""
    pieces = [np.empty((2, 0))]
    for shot in np.unique(line.shot_of[shown]):
        for side in (-1, 1):
            rows = np.flatnonzero(shown & (line.shot_of == shot) & (side * line.along >= 0) & np.isfinite(times))
            rows = rows[np.argsort(side * line.along[rows])]
            at_surface = line.shots.burial[shot] + line.shots.aside[shot] < 0.1 * line.spacing
            if rows.size and at_surface and 0 < abs(line.along[rows[0]]) <= 1.5 * line.spacing:
                pieces.append(np.array([[line.shots.chainage[shot]], [0.0]]))
            pieces += [
                np.array([line.geophones.chainage[line.geophone_of[rows]], times[rows]]),
                np.full((2, 1), np.nan),
            ]
    along, time = np.concatenate(pieces, axis=1)
    return along, time


def _mark_shots(axes: Axes, profile: Profile, shots: Ints, units: Units, theme: Theme) -> None:
    chainage, (start, end) = profile.line.shots.chainage[shots], profile.span
    look = {"color": theme.ink, "markeredgewidth": 0, "clip_on": False, "transform": axes.get_xaxis_transform()}
    inside = chainage[(start <= chainage) & (chainage <= end)]
    if inside.size:
        axes.plot(units.of(inside), 0 * inside, SHOT_MARKER, markersize=7, label=tr("Shot"), **look)
    for edge, marker, beyond in ((start, "<", chainage < start), (end, ">", chainage > end)):
        if beyond.any():
            axes.plot(units.of(edge), 0, marker, markersize=5, label=tr("Shot beyond the edge"), **look)

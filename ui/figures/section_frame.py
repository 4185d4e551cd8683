"""What a depth section and a tomogram share: the scale, the ground, crossing lines and boreholes."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.text import Text

from ...refraction.core.language import tr
from ..numbers import round_down
from ..text import shortened
from .base import MM_PER_INCH, plain, text_width
from .profile import Profile
from .theme import SMALL_SIZE, TEXT_SIZE, Theme
from .units import Units

MOST_EXAGGERATION = 20
LONGEST_NAME = 20
# Names of ties stand in rows above the ground. Sizes are in points.
MOST_ROWS, ROW_HEIGHT, CLEARANCE = 3, 9.0, 6.0


class _Exaggeration(Text):
    """Worked out at each drawing, so that it stays true when a panel is resized or zoomed."""

    def draw(self, renderer: Any) -> None:
        across, up = points_per_unit(self.axes)
        self.set_text(exaggeration_label(up / across))
        super().draw(renderer)


def exaggeration_label(factor: float) -> str:
    return tr("Vertical exaggeration {factor:g}×").format(factor=float(f"{factor:.3g}"))


def points_per_unit(axes: Axes) -> tuple[float, float]:
    """Along x and y."""
    width, height = axes.bbox.size * 72 / axes.figure.dpi
    return width / np.ptp(axes.get_xlim()), height / np.ptp(axes.get_ylim())


def frame_section(axes: Axes, profile: Profile, floor: float, units: Units, theme: Theme, exaggeration: float) -> float:
    """Set limits that hold everything from the ties' names down to `floor`, and return the exaggeration."""
    axes.set_xlim(*units.of(np.array(profile.span)))
    axes.set(xlabel=units.distance_label, ylabel=units.elevation_label)
    width, height = axes.bbox.size * 72 / axes.figure.dpi
    across = width / np.ptp(profile.span)
    rows = 1 + max((row for _, _, row, _ in _tie_names(axes, profile, units)), default=-1)
    headroom = min(CLEARANCE + rows * ROW_HEIGHT, height / 2)
    summit = profile.ground(np.r_[profile.span, profile.stations]).max()
    most = (height - headroom) / (summit - floor) / across
    factor = exaggeration if 0 < exaggeration <= most else round_down(min(most, exaggeration or MOST_EXAGGERATION))
    top = summit + headroom / (factor * across)
    axes.set_ylim(units.of(top - height / (factor * across)), units.of(top))
    note = _Exaggeration(
        1, 1.015, exaggeration_label(factor), fontsize=SMALL_SIZE, color=theme.ink, ha="right", va="bottom"
    )
    note.set(transform=axes.transAxes, clip_on=False)
    axes.add_artist(note)
    return factor


def section_height(profile: Profile, floor: float, width: float, exaggeration: float) -> float:
    """The millimetres that a section of that width needs, with room for the names of its ties."""
    relief = profile.ground(np.r_[profile.span, profile.stations]).max() - floor
    names = CLEARANCE + ROW_HEIGHT * min(len(profile.crossings) + len(profile.drillings), MOST_ROWS)
    return float(exaggeration * relief * width / np.ptp(profile.span) + names * MM_PER_INCH / 72 + 0.1)


def draw_ground(axes: Axes, profile: Profile, units: Units, theme: Theme) -> None:
    line = profile.line
    along = np.unique(np.r_[line.geophones.chainage, line.shots.chainage[line.shot_on_line]])
    along = along[(profile.span[0] <= along) & (along <= profile.span[1])]
    axes.plot(units.of(along), units.of(profile.ground(along)), color=theme.ink, linewidth=0.6)
    look = {"color": theme.ink, "markersize": 2.5, "markeredgewidth": 0.5}
    # Marker 2 is a tick that stands on its point.
    places = units.of(line.geophones.chainage), units.of(line.geophones.xyz[:, 2])
    axes.plot(*places, linestyle="", marker=2, label=tr("Geophone"), **look)


def draw_ties(axes: Axes, profile: Profile, units: Units, theme: Theme) -> None:
    """Crossing lines with their own depths, and boreholes hung from this line's ground."""
    ring = {"marker": "o", "markersize": 4.5, "markerfacecolor": theme.paper, "markeredgewidth": 0.9, "linestyle": ""}
    for other in profile.crossings:
        levels = profile.ground(np.array(other.chainage)) - np.array([0, *other.depths.values()])
        x, levels = np.full(len(levels), units.of(other.chainage)), units.of(levels)
        axes.plot(x, levels, color=theme.ink, linewidth=0.5, linestyle=(0, (4, 3)))
        if other.depths:
            axes.plot(x[1:], levels[1:], color=theme.ink, zorder=3, label=tr("Depth on a crossing line"), **ring)
    for hole in profile.drillings:
        levels = units.of(profile.ground(np.array(hole.chainage)) - np.array([0, *hole.depths]))
        look = {"color": theme.alert, "linewidth": 1.8, "marker": "_", "markersize": 7, "markeredgewidth": 1.4}
        axes.plot(np.full(len(levels), units.of(hole.chainage)), levels, label=tr("Borehole"), **look)
    up, top = points_per_unit(axes)[1], axes.get_ylim()[1]
    for chainage, middle, row, name in _tie_names(axes, profile, units):
        level = top - (row + 1) * ROW_HEIGHT / up
        stem = [units.of(profile.ground(np.array(chainage))), level]
        axes.plot([units.of(chainage)] * 2, stem, color=theme.faint, linewidth=0.4)
        backing = {"facecolor": theme.paper, "linewidth": 0, "pad": 0.3}
        look = {"fontsize": SMALL_SIZE, "color": theme.ink, "ha": "center", "va": "bottom", "clip_on": True}
        axes.text(middle, level, plain(name), bbox=backing, **look)


def write_in_middle(axes: Axes, text: str, theme: Theme) -> None:
    axes.text(0.5, 0.4, text, transform=axes.transAxes, ha="center", fontsize=TEXT_SIZE, color=theme.faint)


def tie_names(profile: Profile, units: Units) -> list[tuple[float, str]]:
    """The chainage and label of each borehole and crossing line."""
    names = []
    for hole in profile.drillings:
        name, aside = shortened(hole.name, LONGEST_NAME) or tr("Borehole"), round(units.of(hole.aside))
        label = tr("{name} ({distance} {unit} off)").format(name=name, distance=aside, unit=units.symbol)
        names.append((hole.chainage, label if aside else name))
    return names + [(other.chainage, shortened(other.line, LONGEST_NAME)) for other in profile.crossings]


def _tie_names(axes: Axes, profile: Profile, units: Units) -> list[tuple[float, float, int, str]]:
    """Chainage, the label's x, its row and its text. A name for which no row has room is left out."""
    (left, right), across = axes.get_xlim(), points_per_unit(axes)[0]
    placed, ends = [], [-np.inf] * MOST_ROWS
    for chainage, name in sorted(tie_names(profile, units)):
        half = (text_width(name, SMALL_SIZE) / 2 + 2) / across
        x = min(max(units.of(chainage), left + half), right - half)
        row = next((row for row, end in enumerate(ends) if end <= x - half), None)
        if row is not None:
            ends[row] = x + half
            placed.append((chainage, x, row, name))
    return placed

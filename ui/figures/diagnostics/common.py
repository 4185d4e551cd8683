"""What the diagnostic figures share."""

from __future__ import annotations

from typing import Callable

import numpy as np
from matplotlib.axes import Axes

from ....refraction.core.arrays import Floats
from ....refraction.core.language import tr
from ....refraction.core.line import Line
from ....refraction.core.results import Refractor
from ..base import add_legend, add_title
from ..theme import LIGHT
from ..units import Units

ERROR_BARS = 2
DOTS = {"linestyle": "none", "marker": "o", "markersize": 2.2, "markeredgewidth": 0}


def title_line(axes: Axes, line: str, subject: str) -> None:
    add_title(axes, f"{tr('Line {line}').format(line=line)} – {subject}")


def legend_beside(axes: Axes) -> None:
    """Outside the axes, where it hides no data. Labels that repeat are shown once."""
    handles, labels = axes.get_legend_handles_labels()
    shown = dict(zip(labels, handles))
    add_legend(axes, handles=list(shown.values()), labels=list(shown), loc="upper left", bbox_to_anchor=(1.01, 1))


def offset_label(units: Units) -> str:
    return tr("Offset ({unit})").format(unit=units.symbol)


def refractor_label(number: int) -> str:
    return tr("Refractor {number}").format(number=number)


def few(items: Floats, most: int) -> Floats:
    """At most so many, evenly spread."""
    return items[np.unique(np.linspace(0, len(items) - 1, min(most, len(items))).round().astype(int))]


def draw_surface(axes: Axes, line: Line, units: Units) -> None:
    x = np.unique(np.r_[line.geophones.chainage, line.shots.chainage[line.shot_on_line]])
    axes.plot(units.of(x), units.of(line.surface(x)), color=LIGHT.ink, linewidth=0.9, label=tr("Ground"))
    axes.set(xlabel=units.distance_label, ylabel=units.elevation_label)


def draw_points(axes: Axes, points: Refractor, units: Units, name: Callable[[int], str] = refractor_label) -> None:
    """Each refractor's elevations, with their error bars."""
    for number in np.unique(points.refractor).tolist():
        own = points.take(points.refractor == number)
        x, elevation, error = (units.of(values) for values in (own.chainage, own.elevation, ERROR_BARS * own.depth_sd))
        look = {**DOTS, "markersize": 3.5, "color": LIGHT.colour(number + 1), "elinewidth": 0.6}
        axes.errorbar(x, elevation, np.nan_to_num(error), label=f"{name(number)} ± {ERROR_BARS}σ", **look)

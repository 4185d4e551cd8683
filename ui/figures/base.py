"""New figures and their dress. Algorithms run in threads, so nothing here uses pyplot or changes rcParams."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from ..text import one_line
from .theme import LIGHT, SMALL_SIZE, TEXT_SIZE, TITLE_SIZE, Theme

MM_PER_INCH = 25.4
DPI = 200


def new_figure(
    rows: int = 1, columns: int = 1, size: tuple[float, float] = (180, 120), theme: Theme = LIGHT, **grid: Any
) -> tuple[Figure, list[Axes]]:
    """A figure of `size` millimetres, and its dressed axes row by row. `grid` goes to `Figure.subplots`."""
    figure = blank_figure(size, theme, constrained=True)
    every = list(figure.subplots(rows, columns, squeeze=False, **grid).ravel())
    for axes in every:
        dress(axes, theme)
    return figure, every


def blank_figure(size: tuple[float, float], theme: Theme = LIGHT, constrained: bool = False) -> Figure:
    inches = (size[0] / MM_PER_INCH, size[1] / MM_PER_INCH)
    figure = Figure(inches, DPI, facecolor=theme.paper, layout="constrained" if constrained else "none")
    FigureCanvasAgg(figure)
    return figure


def dress(axes: Axes, theme: Theme = LIGHT) -> None:
    """Give axes the theme's colours and a light grid. Call it again after `Axes.clear`."""
    axes.set_facecolor(theme.paper)
    axes.set_axisbelow(True)
    axes.grid(True, color=theme.grid, linewidth=0.4)
    axes.tick_params(which="both", colors=theme.ink, labelsize=SMALL_SIZE, width=0.6, length=2.5)
    axes.ticklabel_format(useOffset=False, style="plain")
    for spine in axes.spines.values():
        spine.set(color=theme.ink, linewidth=0.6)
    for label in (axes.xaxis.label, axes.yaxis.label):
        label.set(color=theme.ink, fontsize=TEXT_SIZE)


def add_title(axes: Axes, text: str, theme: Theme = LIGHT) -> None:
    """`text` may hold users' names as they are."""
    axes.set_title(plain(text), loc="left", fontsize=TITLE_SIZE, fontweight="bold", color=theme.ink)


def add_legend(axes: Axes, theme: Theme = LIGHT, **placing: Any) -> None:
    """A legend of whatever has a label, if anything has. `placing` goes to `Axes.legend`."""
    if placing.get("handles") or axes.get_legend_handles_labels()[0]:
        look = {"facecolor": theme.paper, "edgecolor": theme.grid, "labelcolor": theme.ink, "fancybox": False}
        axes.legend(**{"fontsize": SMALL_SIZE, "framealpha": 0.9, **look, **placing})


def plain(text: str) -> str:
    """Users' text for matplotlib, which reads $ as mathematics and hides a label that starts with an underscore."""
    escaped = one_line(text).replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped


def text_width(text: str, size: float) -> float:
    """In points, as is the size."""
    return text_extent(one_line(text), size)[0]


@lru_cache(maxsize=4096)
def text_extent(text: str, size: float, weight: str | int = "normal") -> tuple[float, ...]:
    """Width, height and descent in points. Measuring is most of the work of a figure, and figures repeat their text."""
    return tuple(
        map(float, text_to_path.get_text_width_height_descent(text, FontProperties(size=size, weight=weight), False))
    )

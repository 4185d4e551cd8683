"""A line's figure: its picks over its section and tomogram, on one distance axis."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...refraction.core.arrays import Floats
from ...refraction.core.feedback import Note, Progress, listed, stages, unwatched, warning
from ...refraction.core.language import tr
from ...refraction.core.results import Nodes
from ..text import shortened
from .base import MM_PER_INCH, add_title, blank_figure, dress, plain, text_width
from .profile import Profile
from .section import draw_section, section_floor
from .section_frame import points_per_unit, section_height
from .stretches import stretches
from .theme import LIGHT, SMALL_SIZE, TITLE_SIZE
from .time_distance import draw_time_distance, legible_shots
from .tomogram import add_velocity_bar, draw_tomogram, tomogram_floor, velocity_levels
from .units import METRES, Units

# Millimetres. The places are fixed, not constrained, so that the exaggeration stays round.
LEFT, RIGHT, TITLE_ROOM, TICK_ROOM, LABEL_ROOM, BAR_ROOM, LEGEND_ROW = 17.0, 4.0, 6.0, 4.5, 5.5, 13.0, 4.0
# A line whose geophones would have less room than this is cut into stretches.
GEOPHONE_ROOM = 1.25
MM_PER_POINT = MM_PER_INCH / 72
# The least and the greatest share of the height for the lower of two panels.
LOWER_SHARES, BAR_WIDTH = (0.45, 0.62), 140.0
# Rows of the legend: enough for picks, layers and ties in three columns or more.
LEGEND_EXTRAS, LEGEND_COLUMN = 9, 50.0


@dataclass(frozen=True, eq=False)
class SheetStyle:
    """`size` is in millimetres; `levels` are the tomogram's, and an exaggeration of 0 fills the room."""

    size: tuple[float, float] = (270.0, 180.0)
    units: Units = METRES
    exaggeration: float = 0.0
    levels: Floats | None = None
    with_picks: bool = True


Draw = Callable[[Axes, Profile, SheetStyle], None]


@dataclass(frozen=True, eq=False)
class Sheet:
    """`exaggeration` is that of the lower panel. `stretch` counts the parts of a long line from 1, and is else 0."""

    figure: Figure
    exaggeration: float
    is_tomogram: bool
    stretch: int


def line_sheets(whole: Profile, style: SheetStyle, progress: Progress = unwatched) -> Iterator[Sheet]:
    """The picks over the section. A tomogram goes below the section on a sheet of its own, or takes its place."""
    parts = stretches(whole, int((style.size[0] - LEFT - RIGHT) / GEOPHONE_ROOM))
    name = tr("Line {line}").format(line=shortened(whole.line.name, int(style.size[0] / 5)))
    for number, (profile, _) in enumerate(stages(parts, progress), 1):
        stretch, title = (number, f"{name} ({number}/{len(parts)})") if len(parts) > 1 else (0, name)
        panels: list[tuple[Draw, bool]] = [(_draw_picks, False)] if profile.horizons or not len(profile.nodes) else []
        panels += [(_draw_section if profile.horizons else _draw_picks, True)] if len(profile.nodes) else []
        for above, is_tomogram in panels:
            figure, exaggeration = _sheet(profile, style, above if style.with_picks else None, is_tomogram)
            place = LEFT / style.size[0], 1 - 5 / style.size[1]
            figure.text(*place, plain(title), fontsize=TITLE_SIZE + 2, fontweight="bold")
            yield Sheet(figure, exaggeration, is_tomogram, stretch)


def _sheet(profile: Profile, style: SheetStyle, draw_above: Draw | None, is_tomogram: bool) -> tuple[Figure, float]:
    figure, width = blank_figure(style.size), style.size[0] - LEFT - RIGHT
    entries = LEGEND_EXTRAS + 2 * len(profile.horizons) + 1
    legend_room = 2 + LEGEND_ROW * math.ceil(entries / max(1, width // LEGEND_COLUMN))
    floor = tomogram_floor(profile) if is_tomogram else section_floor(profile)
    needed = section_height(profile, floor, width, style.exaggeration or 1.0)
    panels = _panels(figure, style, needed if draw_above else None, legend_room + BAR_ROOM * is_tomogram)
    if draw_above:
        draw_above(panels[0], profile, style)
        panels[0].set_xlabel("")
    if is_tomogram:
        bands = draw_tomogram(panels[-1], profile, style.units, levels=style.levels, exaggeration=style.exaggeration)
        add_title(panels[-1], tr("Tomogram (blank where no ray passes)"))
        if bands is not None:
            place = _box(style, LEFT, legend_room + BAR_ROOM - 3.5, min(BAR_WIDTH, width), 2.5)
            add_velocity_bar(bands, style.units, cax=figure.add_axes(place), orientation="horizontal")
    else:
        _draw_section(panels[-1], profile, style)
    _add_legend(figure, panels, style, legend_room)
    across, up = points_per_unit(panels[-1])
    return figure, round(up / across, 6)


def _draw_picks(axes: Axes, profile: Profile, style: SheetStyle) -> None:
    shots, total = legible_shots(profile.line)
    draw_time_distance(axes, profile, style.units, shots=shots)
    some = tr("First arrivals ({count} of {total} shots)").format(count=len(shots), total=total)
    add_title(axes, some if len(shots) < total else tr("First arrivals"))


def _draw_section(axes: Axes, profile: Profile, style: SheetStyle) -> None:
    draw_section(axes, profile, style.units, exaggeration=style.exaggeration)
    add_title(axes, tr("Depth section"))


def site_levels(profiles: Sequence[Profile], units: Units) -> Floats:
    """The same bands for every tomogram, so that lines can be compared."""
    return velocity_levels(Nodes.joined([profile.nodes for profile in profiles]), units)


def exaggeration_notes(drawn: list[tuple[str, float]], wanted: float) -> tuple[Note, ...]:
    """`drawn` holds the line and the exaggeration of each sheet."""
    reduced = dict.fromkeys(name for name, factor in drawn if factor < wanted - 1e-5)
    message = tr("These sections are drawn with less exaggeration, to fit the page: {lines}.")
    return (warning(message.format(lines=listed(reduced))),) if reduced else ()


def _box(style: SheetStyle, left: float, bottom: float, width: float, height: float) -> list[float]:
    return list(np.array([left, bottom, width, height]) / np.tile(style.size, 2))


def _panels(figure: Figure, style: SheetStyle, needed: float | None, footer: float) -> list[Axes]:
    """One panel, or two of which the lower would like `needed` millimetres, so as not to be drawn too flat."""
    width, top = style.size[0] - LEFT - RIGHT, style.size[1] - TITLE_ROOM
    room = top - footer - LABEL_ROOM - (1 if needed is None else 2) * (TITLE_ROOM + TICK_ROOM)
    lower = room if needed is None else float(room * np.clip(needed / room, *LOWER_SHARES))
    panels = []
    for height in [room] if needed is None else [room - lower, lower]:
        panels.append(figure.add_axes(_box(style, LEFT, top - TITLE_ROOM - height, width, height)))
        dress(panels[-1])
        top -= TITLE_ROOM + height + TICK_ROOM
    return panels


def _add_legend(figure: Figure, panels: list[Axes], style: SheetStyle, room: float) -> None:
    entries: dict[str, Any] = {}
    for axes in panels:
        handles, labels = axes.get_legend_handles_labels()
        entries.update(zip(labels, handles))
    widest = MM_PER_POINT * (max(text_width(label, SMALL_SIZE) for label in entries) + 4 * SMALL_SIZE)
    columns = max(1, int((style.size[0] - LEFT - RIGHT) // widest))
    figure.legend(
        list(entries.values()),
        list(entries),
        loc="upper left",
        bbox_to_anchor=(LEFT / style.size[0], room / style.size[1]),
        ncol=math.ceil(len(entries) / math.ceil(len(entries) / columns)),
        fontsize=SMALL_SIZE,
        labelcolor=LIGHT.ink,
        frameon=False,
        borderaxespad=0,
        columnspacing=1.2,
    )

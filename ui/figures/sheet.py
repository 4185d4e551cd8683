"""A line's figure: its picks over its section and tomogram, on one distance axis."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...refraction.core.arrays import Floats
from ...refraction.core.feedback import Note, listed, warning
from ...refraction.core.language import tr
from ...refraction.core.results import Nodes
from ..text import shortened
from .base import MM_PER_INCH, add_title, blank_figure, dress, plain, text_width
from .profile import Profile
from .section import draw_section, section_floor
from .section_frame import section_height
from .theme import LIGHT, SMALL_SIZE, TITLE_SIZE
from .time_distance import draw_time_distance, legible_shots
from .tomogram import add_velocity_bar, draw_tomogram, velocity_levels
from .units import METRES, Units

# Millimetres. The places are fixed, not constrained, so that the exaggeration stays round.
LEFT, RIGHT, TITLE_ROOM, TICK_ROOM, LABEL_ROOM, BAR_ROOM, LEGEND_ROW = 17.0, 4.0, 6.0, 4.5, 5.5, 13.0, 4.0
MM_PER_POINT = MM_PER_INCH / 72
# The usual and the least share of the height for the picks, beside 1 for each section.
PICKS_SHARES = (1.25, 0.75)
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


def line_figure(profile: Profile, style: SheetStyle) -> tuple[Figure, float]:
    """The figure, and the vertical exaggeration of its section."""
    figure, units = blank_figure(style.size), style.units
    entries = LEGEND_EXTRAS + 2 * len(profile.horizons) + 1
    legend_room = 2 + LEGEND_ROW * math.ceil(entries / max(1, (style.size[0] - LEFT) // LEGEND_COLUMN))
    bar_room = BAR_ROOM * bool(len(profile.nodes))
    panels = _panels(figure, style, profile, legend_room + bar_room)
    section = panels[style.with_picks]
    if style.with_picks:
        shots, total = legible_shots(profile.line)
        draw_time_distance(panels[0], profile, units, shots=shots)
        some = tr("First arrivals ({count} of {total} shots)").format(count=len(shots), total=total)
        add_title(panels[0], some if len(shots) < total else tr("First arrivals"))
    exaggeration = draw_section(section, profile, units, exaggeration=style.exaggeration)
    add_title(section, tr("Depth section"))
    if len(profile.nodes):
        bands = draw_tomogram(panels[-1], profile, units, levels=style.levels, exaggeration=style.exaggeration)
        add_title(panels[-1], tr("Tomogram (blank where no ray passes)"))
        if bands is not None:
            place = _box(style, LEFT, legend_room + bar_room - 3.5, min(120, style.size[0] - LEFT - RIGHT), 2.5)
            add_velocity_bar(bands, units, cax=figure.add_axes(place), orientation="horizontal")
    for axes in panels[:-1]:
        axes.set_xlabel("")
    name = plain(tr("Line {line}").format(line=shortened(profile.line.name, int(style.size[0] / 4))))
    figure.text(LEFT / style.size[0], 1 - 5 / style.size[1], name, fontsize=TITLE_SIZE + 2, fontweight="bold")
    _add_legend(figure, panels, style, legend_room)
    return figure, exaggeration


def site_levels(profiles: Sequence[Profile], units: Units) -> Floats:
    """The same bands for every tomogram, so that lines can be compared."""
    return velocity_levels(Nodes.joined([profile.nodes for profile in profiles]), units)


def exaggeration_notes(drawn: dict[str, float], wanted: float) -> tuple[Note, ...]:
    """`drawn` holds each line's exaggeration, by its name."""
    reduced = [name for name, factor in drawn.items() if factor < wanted]
    message = tr("These sections are drawn with less exaggeration, to fit the page: {lines}.")
    return (warning(message.format(lines=listed(reduced))),) if reduced else ()


def _box(style: SheetStyle, left: float, bottom: float, width: float, height: float) -> list[float]:
    return list(np.array([left, bottom, width, height]) / np.tile(style.size, 2))


def _panels(figure: Figure, style: SheetStyle, profile: Profile, footer: float) -> list[Axes]:
    width, top = style.size[0] - LEFT - RIGHT, style.size[1] - TITLE_ROOM
    sections = 1 + bool(len(profile.nodes))
    room = top - footer - LABEL_ROOM - (sections + style.with_picks) * (TITLE_ROOM + TICK_ROOM)
    least, most = (room / (sections + share * style.with_picks) for share in PICKS_SHARES)
    # A section takes room from the picks rather than be drawn flatter than it is, or than was asked.
    needed = section_height(profile, section_floor(profile), width, style.exaggeration or 1.0)
    each, panels = min(max(needed, least), most), []
    for height in [room - sections * each] * style.with_picks + [each] * sections:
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

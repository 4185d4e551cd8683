"""Depth sections for CAD, one below another. X is the distance along the line."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...formats.dxf import CENTRE, RIGHT, Drawing
from ...refraction.core.arrays import Floats
from ...refraction.core.feedback import Progress, stages
from ...refraction.core.language import tr
from ...refraction.surfaces.rounding import round_step
from ..figures.profile import Profile
from ..figures.section import error_band, section_floor, strata
from ..figures.section_frame import exaggeration_label, tie_names
from ..figures.units import Units
from ..numbers import round_down, velocity_range
from . import layers

# The height of text as a share of the line's length. Other sizes are in heights of text.
TEXT_SHARE = 0.01
HEADER, FOOTER = 4, 8


@dataclass(frozen=True)
class _Place:
    """Where a section stands: y = exaggeration × elevation + shift. Lengths are in the drawing's unit."""

    units: Units
    exaggeration: float
    shift: float
    text: float
    levels: tuple[float, ...]

    def xy(self, chainage: Any, elevation: Any) -> Floats:
        """From metres."""
        return np.stack(np.broadcast_arrays(self.units.of(chainage), self.y(self.units.of(elevation))), axis=-1)

    def y(self, level: Any) -> Any:
        return self.exaggeration * level + self.shift


def sections_drawing(profiles: Sequence[Profile], units: Units, exaggeration: float, progress: Progress) -> Drawing:
    """The first section stands at its own elevations; each of the others is lowered by a round amount."""
    drawing, ceiling = Drawing(units.metres), math.inf
    for profile, _ in stages(profiles, progress):
        text = round_down(TEXT_SHARE * units.of(profile.length))
        levels = _levels(profile, units, exaggeration, text)
        step = 10.0 ** math.ceil(math.log10(10 * text))
        room = ceiling - exaggeration * levels[-1] - HEADER * text
        place = _Place(units, exaggeration, step * math.floor(room / step) if room < math.inf else 0.0, text, levels)
        _draw_frame(drawing, profile, place)
        _draw_strata(drawing, profile, place)
        _draw_ties(drawing, profile, place)
        ceiling = place.y(levels[0]) - FOOTER * text
    return drawing


def _levels(profile: Profile, units: Units, exaggeration: float, text: float) -> tuple[float, ...]:
    """Round elevations that enclose the section with its error bands."""
    lows = [section_floor(profile), *(low for item in profile.horizons for low in error_band(profile, item)[0])]
    low, high = units.of(np.nanmin(lows)), units.of(profile.ground(np.r_[profile.span, profile.stations]).max())
    high += 4 * text / exaggeration
    step = round_step(max(3 * text / exaggeration, (high - low) / 20))
    return tuple(step * count for count in range(math.floor(low / step), math.ceil(high / step) + 1))


def _draw_frame(drawing: Drawing, profile: Profile, place: _Place) -> None:
    units, text = place.units, place.text
    (left, right), bottom, top = units.of(np.array(profile.span)), place.y(place.levels[0]), place.y(place.levels[-1])
    drawing.polyline(layers.FRAME, [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])
    for level in place.levels:
        drawing.polyline(layers.FRAME, [(left - text / 2, place.y(level)), (left, place.y(level))])
        drawing.text(layers.TEXT, (left - text, place.y(level)), f"{level:.10g}", text, RIGHT)
    step = round_step(8 * text)
    for x in (step * count for count in range(math.ceil(left / step), math.floor(right / step) + 1)):
        drawing.polyline(layers.FRAME, [(x, bottom - text / 2), (x, bottom)])
        drawing.text(layers.TEXT, (x, bottom - 1.5 * text), f"{x:.10g}", text, CENTRE)
    drawing.text(layers.TEXT, ((left + right) / 2, bottom - 3.5 * text), units.distance_label, text, CENTRE)
    drawing.text(layers.TEXT, (left - 7 * text, (bottom + top) / 2), units.elevation_label, text, CENTRE, 90)
    drawing.text(layers.TEXT, (left, top + 2 * text), tr("Line {line}").format(line=profile.line.name), 1.5 * text)
    drawing.text(layers.TEXT, (right, top + 2 * text), exaggeration_label(place.exaggeration), text, RIGHT)


def _draw_strata(drawing: Drawing, profile: Profile, place: _Place) -> None:
    along = profile.stations
    drawing.polyline(layers.GROUND, place.xy(along, profile.ground(along)))
    for horizon in profile.horizons:
        drawing.polyline(layers.refractor_layer(horizon.number), place.xy(along, horizon.elevation))
        for edge in error_band(profile, horizon):
            drawing.polyline(layers.error_layer(horizon.number), place.xy(along, edge))
    for stratum in strata(profile):
        base = place.levels[0] * place.units.metres if stratum.base is None else stratum.base
        middle = (stratum.top + base) / 2
        known = np.flatnonzero(np.isfinite(middle))
        if known.size and (speeds := velocity_range(stratum.velocity, place.units)):
            row = known[len(known) // 3]
            label = f"{speeds} {place.units.speed}"
            drawing.text(layers.VELOCITIES, place.xy(along[row], middle[row]), label, place.text, CENTRE)


def _draw_ties(drawing: Drawing, profile: Profile, place: _Place) -> None:
    ties = [(layers.BOREHOLES, hole.depths) for hole in profile.drillings]
    ties += [(layers.CROSSINGS, tuple(other.depths.values())) for other in profile.crossings]
    for (layer, depths), (chainage, name) in zip(ties, tie_names(profile, place.units)):
        marks = place.xy(chainage, profile.ground(np.array(chainage)) - np.array([0, *depths]))
        # Boreholes are often drilled at crossings, so their names stand higher.
        head = marks[0] + [0, place.text * (2 if layer is layers.BOREHOLES else 0.5)]
        drawing.polyline(layer, [head, *marks])
        drawing.text(layer, head + np.array([0, place.text]), name, place.text, CENTRE)
        for mark in marks[1:]:
            drawing.circle(layer, mark, place.text / 3)

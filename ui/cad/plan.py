"""Contours, lines and boreholes for CAD, at their map coordinates and elevations."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...formats.dxf import CENTRE, LEFT, Drawing
from ...refraction.core.arrays import Floats
from ...refraction.core.feedback import Progress, stages
from ...refraction.core.frame import Frame
from ...refraction.core.results import Boreholes
from ...refraction.surfaces.tables import Contours
from ..figures.profile import Profile
from ..numbers import round_down
from . import layers

# The height of text as a share of the usual length of a line.
TEXT_SHARE = 0.012
# A contour shorter than this many heights of text has no label.
SHORTEST_LABELLED = 10


def plan_drawing(
    profiles: Sequence[Profile], contours: Contours, boreholes: Boreholes, frame: Frame, progress: Progress
) -> Drawing:
    drawing = Drawing(frame.unit)
    text = round_down(TEXT_SHARE * float(np.median([profile.length for profile in profiles])) / frame.scale)
    for row, _ in stages(range(len(contours)), progress):
        path = frame.to_map(np.nan_to_num(contours.geometry[row]))
        drawing.polyline(layers.INDEX_CONTOURS if contours.is_index[row] else layers.CONTOURS, path)
        _label_contour(drawing, path, contours.level[row], text)
    for line in (profile.line for profile in profiles):
        path = frame.to_map(line.geophones.xyz)
        drawing.polyline(layers.LINES, path)
        drawing.text(layers.LINES, path[0] + [0, 1.5 * text, 0], line.name, 1.5 * text, CENTRE)
        for shot in frame.to_map(line.shots.xyz):
            drawing.circle(layers.SHOTS, shot, text / 4)
    for name, collar in zip(boreholes.name, frame.to_map(np.nan_to_num(boreholes.geometry))):
        drawing.circle(layers.BOREHOLES, collar, text / 2)
        drawing.text(layers.BOREHOLES, collar + np.array([text, 0, 0]), name, text, LEFT)
    return drawing


def _label_contour(drawing: Drawing, path: Floats, level: float, text: float) -> None:
    """Half way along, and upright."""
    steps = np.diff(path, axis=0)
    along = np.cumsum(np.hypot(steps[:, 0], steps[:, 1]))
    if len(along) and along[-1] >= SHORTEST_LABELLED * text and np.isfinite(level):
        middle = int(np.searchsorted(along, along[-1] / 2))
        angle = (np.degrees(np.arctan2(steps[middle, 1], steps[middle, 0])) + 90) % 180 - 90
        drawing.text(layers.CONTOUR_LABELS, path[middle] + steps[middle] / 2, f"{level:.10g}", text, CENTRE, angle)

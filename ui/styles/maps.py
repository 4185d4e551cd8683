"""Styles of the maps: shading, contours and boreholes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsLabeling, QgsRasterLayer, QgsVectorLayer

from ...gis.styling import Style
from ...refraction.core.grid import Grid
from ...refraction.core.language import tr
from . import symbols
from .profile import as_surface, at_own_elevation
from .stacking import Rank, set_rank
from .symbols import Label, Placement

CONTOUR_INK = "#3a3a3a"
# Millimetres between the labels of one contour, and the length of the shortest that has any.
LABEL_PITCH, SHORTEST_LABELLED = 90.0, 6.0

# Properties of a raster, which its style file keeps: they tell the report what the raster shows.
QUANTITY, REFRACTOR, CAPTION = "rockhead/quantity", "rockhead/refractor", "rockhead/caption"

_RAMPS: dict[str, Sequence[str]] = {"elevation": symbols.ELEVATION_RAMP, "velocity": symbols.VELOCITY_RAMP}


def quantity_name(quantity: str) -> str:
    """Of a raster output's name in lower case, or of the quantity of a contour."""
    if quantity.endswith("uncertainty"):
        return tr("Standard error")
    names = {"elevation": tr("Elevation"), "velocity": tr("Velocity"), "thickness": tr("Thickness")}
    return names.get(quantity, tr("Depth"))


def colours_of(quantity: str) -> Sequence[str]:
    return symbols.ERROR_RAMP if quantity.endswith("uncertainty") else _RAMPS.get(quantity, symbols.DEPTH_RAMP)


def raster_style(quantity: str, grid: Grid, refractor: int = 0, caption: str = "") -> Style:
    """`quantity` is the name of a raster output in lower case. It is that of a refractor, or of what `caption` says."""
    known = grid.values[np.isfinite(grid.values)]
    extremes = np.array([known.min(), known.max()] if known.size else [])
    caption = caption or tr("Refractor {number}").format(number=refractor)

    def style(layer: QgsRasterLayer) -> None:
        symbols.shade_raster(layer, colours_of(quantity), "m/s" if quantity == "velocity" else "m", extremes, caption)
        for key, value in ((QUANTITY, quantity), (REFRACTOR, refractor), (CAPTION, caption)):
            layer.setCustomProperty(key, value)
        set_rank(layer, Rank.SHADING if quantity == "depth" else Rank.OTHER_SHADING)
        if quantity == "elevation":
            as_surface(layer)

    return style


def style_main_contours(layer: QgsVectorLayer) -> None:
    draw_contours(layer)
    set_rank(layer, Rank.CONTOURS)


def style_other_contours(layer: QgsVectorLayer) -> None:
    draw_contours(layer)
    set_rank(layer, Rank.OTHER_CONTOURS)


def draw_contours(layer: QgsVectorLayer) -> None:
    """Every line is labelled where there is room, the index lines first."""
    # Some formats store a boolean as a number or as text.
    is_index = "lower(to_string(\"is_index\")) IN ('true', 't', '1')"
    symbols.draw_rules(
        layer,
        [
            ("ELSE", tr("Contour"), symbols.line(CONTOUR_INK, 0.15)),
            (is_index, tr("Index contour"), symbols.line(CONTOUR_INK, 0.45)),
        ],
    )
    label = symbols.label('round("level", 6)', 7, CONTOUR_INK, Placement.Line)
    label.dist, label.repeatDistance = 0, LABEL_PITCH
    label.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    label.thinningSettings().setMinimumFeatureSize(SHORTEST_LABELLED)
    label.obstacleSettings().setFactor(0.3)
    symbols.drive_label(label, Label.Property.Priority, f"if({is_index}, 4, 2)")
    symbols.drive_label(label, Label.Property.Bold, is_index)
    symbols.show_labels(layer, label)
    at_own_elevation(layer)


def style_boreholes(layer: QgsVectorLayer, text: str = "concat(\"name\", ': ', round(\"depth_m\", 1), ' m')") -> None:
    """`text` is the label's expression."""
    ring = symbols.marker("circle", symbols.PAPER, 2.8, symbols.ALERT)
    symbols.draw_all(layer, symbols.stacked(ring, symbols.marker("circle", symbols.ALERT, 1.5, "")))
    label = symbols.label(text, 7, symbols.ALERT, bold=True)
    label.dist, label.priority = 1.8, 8
    symbols.show_labels(layer, label)
    set_rank(layer, Rank.MARKS)


def style_outline(layer: QgsVectorLayer) -> None:
    symbols.draw_all(layer, symbols.fill(outline=symbols.ALERT))
    set_rank(layer, Rank.MARKS)


def style_ties(layer: QgsVectorLayer) -> None:
    style_boreholes(layer, "concat(\"name\", ': ', round(\"depth_m\", 1), ' m', ' (Δ ' || round(\"diff_m\", 1) || ')')")
    at_own_elevation(layer)

"""The layers of the drawings. Users' CAD standards refer to these names, so they are never translated."""

from __future__ import annotations

from ...formats.dxf import Layer

_RED, _GREEN, _CYAN, _BLUE, _MAGENTA, _GREY, _ORANGE = 1, 3, 4, 5, 6, 8, 30
_REFRACTOR_COLOURS = (_BLUE, _GREEN, _MAGENTA, _CYAN, _ORANGE)

GROUND, FRAME, TEXT = Layer("GROUND"), Layer("FRAME", _GREY), Layer("TEXT")
VELOCITIES, BOREHOLES, CROSSINGS = Layer("VELOCITIES"), Layer("BOREHOLES", _RED), Layer("CROSSINGS", _GREY)
CONTOURS, CONTOUR_LABELS = Layer("CONTOURS", _ORANGE), Layer("CONTOUR-LABELS", _ORANGE)
INDEX_CONTOURS, LINES, SHOTS = Layer("CONTOURS-INDEX", _RED), Layer("LINES"), Layer("SHOTS")


def refractor_layer(number: int) -> Layer:
    return Layer(f"REFRACTOR-{number}", _REFRACTOR_COLOURS[(number - 1) % len(_REFRACTOR_COLOURS)])


def error_layer(number: int) -> Layer:
    return Layer(f"REFRACTOR-{number}-ERROR", _GREY)

"""Colours and markers. Layers differ in shape and lightness too, for greyscale and for the colour-blind."""

from __future__ import annotations

from dataclasses import dataclass

TITLE_SIZE, TEXT_SIZE, SMALL_SIZE = 9.0, 8.0, 7.0

LAYER_MARKERS = ("o", "s", "^", "D", "v", "P")
UNASSIGNED_MARKER, SET_ASIDE_MARKER, SHOT_MARKER = ".", "x", "*"

# Lightness falls steadily with the value.
VELOCITY_COLOURS = "viridis_r"


@dataclass(frozen=True)
class Theme:
    """`colours` are for marks and curves, `fills` for areas; both run from the top layer down."""

    paper: str
    ink: str
    faint: str
    grid: str
    alert: str
    colours: tuple[str, ...]
    fills: tuple[str, ...]

    def colour(self, layer: int) -> str:
        """Layer 0 stands for none."""
        return self.colours[(layer - 1) % len(self.colours)] if layer > 0 else self.faint

    def fill(self, layer: int) -> str:
        return self.fills[(layer - 1) % len(self.fills)]


LIGHT = Theme(
    paper="#ffffff",
    ink="#1a1a1a",
    faint="#707070",
    grid="#e2e2e2",
    alert="#c1121f",
    colours=("#e69f00", "#0072b2", "#009e73", "#882255", "#56b4e9", "#332288"),
    fills=("#fdf1d3", "#bfd9ec", "#86bfa9", "#bd8aa4", "#6f97b0", "#8078a8"),
)
DARK = Theme(
    paper="#232629",
    ink="#eff0f1",
    faint="#a0a4a8",
    grid="#3c4045",
    alert="#ff6b6b",
    colours=("#ffc247", "#4aa8e8", "#2fd0a2", "#e58fc0", "#b5e2fa", "#a79bf0"),
    fills=("#75622f", "#2c526e", "#1d4a3e", "#4a2439", "#1f323d", "#1d1938"),
)


def layer_marker(layer: int) -> str:
    return LAYER_MARKERS[(layer - 1) % len(LAYER_MARKERS)] if layer > 0 else UNASSIGNED_MARKER

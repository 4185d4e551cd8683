"""The style of a tomogram's nodes."""

from __future__ import annotations

from qgis.core import QgsSymbolLayer, QgsVectorLayer

from . import symbols
from .profile import at_own_elevation
from .stacking import Rank, set_rank


def style_nodes(layer: QgsVectorLayer) -> None:
    """Coloured by velocity, for the elevation profile and the 3-D view. Nodes that no ray samples are not drawn."""
    dot = symbols.driven(
        symbols.marker("square", size=1.6, outline=""),
        QgsSymbolLayer.Property.PropertyLayerEnabled,
        '"coverage" > 0',
    )
    symbols.draw_graduated(layer, "velocity", dot, symbols.VELOCITY_RAMP, "m/s", 10)
    at_own_elevation(layer)
    set_rank(layer, Rank.DETAIL)

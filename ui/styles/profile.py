"""How layers show in the elevation profile tool, which QGIS has from 3.26."""

from __future__ import annotations

from qgis.core import Qgis, QgsRasterLayer, QgsVectorLayer

from ...gis.compat import QGIS_VERSION
from ...gis.georeference import z_unit
from .symbols import line

HAS_PROFILES = QGIS_VERSION >= 32600


def at_own_elevation(layer: QgsVectorLayer) -> None:
    """Features stand at their Z. QGIS would otherwise drape them on the terrain."""
    if HAS_PROFILES:
        properties = layer.elevationProperties()
        properties.setClamping(Qgis.AltitudeClamping.Absolute)
        properties.setBinding(Qgis.AltitudeBinding.Vertex)
        properties.setRespectLayerSymbology(True)


def as_surface(layer: QgsRasterLayer) -> None:
    """A raster of elevations in metres, scaled to the unit of Z."""
    if HAS_PROFILES:
        properties = layer.elevationProperties()
        properties.setEnabled(True)
        properties.setZScale(1 / z_unit(layer.crs()))
        properties.setProfileLineSymbol(line(width=0.6))

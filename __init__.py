"""Rockhead: seismic refraction for QGIS. Licensed under GPL-2.0-or-later.

Nothing is imported until asked for, so that QGIS loads this without pyproj, and notebooks without QGIS.
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin.lifecycle import RockheadPlugin

    return RockheadPlugin(iface)

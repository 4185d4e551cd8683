"""Rockhead: seismic refraction for QGIS. Licensed under GPL-2.0-or-later.

Nothing is imported until asked for, so that QGIS loads this without pyproj, and notebooks without QGIS.
"""

from __future__ import annotations

import importlib
from typing import Any

# The public Python API, and the module that holds each name.
_HOMES = {
    "read_picks": ".api.reading",
    "interpret_site": ".api.site",
    "SiteResult": ".api.site",
    "Raster": ".api.site",
    "RockheadError": ".refraction.core.errors",
}
__all__ = list(_HOMES)


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin.lifecycle import RockheadPlugin

    return RockheadPlugin(iface)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(_HOMES[name], __name__), name)

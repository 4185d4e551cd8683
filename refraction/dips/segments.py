"""Rows of the Dips layer."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.results import Dips
from .planes import Planes

# An apparent velocity beyond this many times the true one is as good as infinite, and is left blank.
MOST_APPARENT = 1000.0


def segment(xy: Floats, ground: Floats, depth: Floats, normal: Floats, **columns: Any) -> Dips:
    """One straight refractor, from values at its two ends."""
    east, north = xy[1] - xy[0]
    return Dips.of(
        np.column_stack([xy, ground - depth])[None],
        azimuth=np.arctan2(east, north) % (2 * np.pi),
        ground1=ground[0],
        ground2=ground[1],
        normal1=normal[0],
        normal2=normal[1],
        **columns,
    )


def apparent_velocities(planes: Planes, refractor: int, ground: Floats) -> list[float]:
    """Forward and reverse, along ground in the direction (x, elevation). Negative where times fall with distance."""
    slowness = [sense * planes.rising_wave(refractor, sense)[0][0] @ ground / np.hypot(*ground) for sense in (1, -1)]
    return [1 / own if MOST_APPARENT * abs(own) > planes.slowness[refractor + 1] else np.nan for own in slowness]

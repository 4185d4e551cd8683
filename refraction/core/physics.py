"""The one relation that every refraction method rests on."""

from __future__ import annotations

from typing import Any

import numpy as np


def vertical_slowness(above: Any, refractor: Any) -> Any:
    """Delay per metre of cover, sqrt(1/above² - 1/refractor²), in s/m, for numbers or arrays.

    Velocities are in m/s. A refractor that is not the faster sends no head wave, and gives NaN.
    """
    squared = 1 / np.square(above, dtype=float) - 1 / np.square(refractor, dtype=float)
    return np.sqrt(np.where(squared > 0, squared, np.nan))

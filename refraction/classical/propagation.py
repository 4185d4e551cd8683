"""Standard errors of a result from those of what it was computed from."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..core.arrays import Floats

# Derivatives are taken over this share of each standard error.
NUDGE = 1e-3


def propagate(function: Callable[[Floats], Floats], values: Floats, errors: Floats) -> tuple[Floats, Floats]:
    """`function(values)` and its standard errors, to first order, for independent errors of the values."""
    result = function(values)
    changes = [function(values + step) - result for step in NUDGE * np.diag(errors)]
    return result, np.sqrt(np.sum(np.square(changes), axis=0)) / NUDGE

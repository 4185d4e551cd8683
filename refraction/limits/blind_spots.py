"""How far other ground could differ from a level model and still give the same first arrivals.

Velocities (m/s) run from the top down and grow with depth, and there is one thickness (m) fewer.
"""

from __future__ import annotations

import numpy as np

from ..classical.level_layers import greatest_hidden_layer, intercept_times, thicknesses_from_intercepts
from ..core.arrays import Floats
from ..core.physics import vertical_slowness

TRIAL_VELOCITIES = 40


def hidden_deepening(velocities: Floats, thicknesses: Floats) -> float:
    """The most by which one hidden layer, of any velocity and on any refractor, lowers the deepest refractor, in m."""
    grounds = np.tile(velocities, (TRIAL_VELOCITIES, 1)), np.tile(thicknesses, (TRIAL_VELOCITIES, 1))
    deepest = thicknesses.sum()
    for refractor in range(1, len(velocities)):
        hidden = np.geomspace(velocities[refractor - 1], velocities[refractor], TRIAL_VELOCITIES + 2)[1:-1]
        deepest = max(deepest, greatest_hidden_layer(*grounds, refractor, hidden).sum(axis=1).max())
    return float(deepest - thicknesses.sum())


def slow_overstatement(velocities: Floats, slow: float) -> float:
    """The metres by which the deepest refractor comes out too deep, per metre of a `slow` layer that lies on it."""
    return float(vertical_slowness(slow, velocities[-1]) / vertical_slowness(*velocities[-2:]) - 1)


def unseen_depth(velocities: Floats, thicknesses: Floats, offset: float, faster: float) -> float:
    """The depth below which a further layer, of velocity `faster`, arrives first at no offset up to `offset`."""
    intercepts = intercept_times(velocities, thicknesses)
    own = (intercepts + offset / velocities).min() - offset / faster
    found = thicknesses_from_intercepts(np.r_[velocities, faster], np.r_[intercepts, own])
    return float(np.maximum(found, 0).sum())

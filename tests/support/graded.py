"""First arrivals over level ground whose velocity never falls with depth, from the intercept-time integral."""

import numpy as np

STEP = 0.02


def over_profile(survey, velocity, bottom=60.0):
    """`velocity(depth)` gives m/s. The first arrival is the least of p x + tau(p) over all ray parameters."""
    slowness = 1 / velocity(np.arange(STEP / 2, bottom, STEP))
    tried = np.unique(slowness)[:: max(len(np.unique(slowness)) // 1000, 1)]
    intercept = 2 * STEP * np.sqrt(np.maximum(slowness**2 - tried[:, None] ** 2, 0)).sum(axis=1)
    return survey.but(time=(survey.offset[:, None] * tried + intercept).min(axis=1))

"""Phantoming: one forward and one reverse curve per refractor, joined from all shots, and their reciprocal time.

The work is done on what the picks differ by from the time-term model. Wherever curves overlap and a shot stands among
the geophones, the model drops out and the result is the classical one. Elsewhere the model bridges the gap.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..core.arrays import Bools, Floats, Ints
from .layering import DelayModel
from .layout import interpolation

# The pull of the model on each shot's shift, as a share of one pick's.
MODEL_PULL = 0.02
# A shot ties the two curves if the opposite curve is known within this many spacings of it.
TIE_SPACINGS = 2.1


@dataclass(frozen=True, eq=False)
class Phantoms:
    """Times per geophone, NaN where no shot recorded the refractor in that direction.

    They are those of shots at the first and the last geophone: `forward + reverse - reciprocal` is twice the delay,
    and `forward - reverse` has the slope 2/v.
    """

    forward: Floats
    reverse: Floats
    forward_sd: Floats
    reverse_sd: Floats
    reciprocal: float
    reciprocal_sd: float
    reciprocal_is_measured: bool

    @property
    def delay(self) -> Floats:
        """Half the plus time."""
        return (self.forward + self.reverse - self.reciprocal) / 2

    @property
    def minus(self) -> Floats:
        return self.forward - self.reverse


@dataclass(frozen=True, eq=False)
class _Curve:
    """One direction's departure from the model per geophone, and the shift of each shot that joins it."""

    departure: Floats
    sd: Floats
    shots: Ints
    shift: Floats
    shift_sd: Floats


def phantom_curves(model: DelayModel, refractor: int) -> Phantoms:
    """The curves of the head wave along the layer below `refractor`, which counts from 1."""
    line, chainage = model.line, model.line.geophones.chainage
    own = model.trusted & (model.layer == refractor + 1)
    forward, reverse = _joined(model, own & (line.along > 0)), _joined(model, own & (line.along < 0))
    place, gap, gap_sd = np.hstack([_ties(model, forward, reverse), _ties(model, reverse, forward)])
    measured = len(place) > 0
    closing, closing_sd = np.zeros(len(chainage)), 2 * float(np.median(model.draws[0][refractor].std(axis=1)))
    if measured:
        # On a roll-along line the joins drift, so each geophone heeds the ties within about a spread's length.
        reach = np.abs(line.along[own]).max()
        weights = 1 / (gap_sd**2 * (1 + ((chainage[:, None] - place) / reach) ** 4))
        closing, closing_sd = weights @ gap / weights.sum(axis=1), float(np.median(weights.sum(axis=1)) ** -0.5)

    delay, slowness = model.delay[refractor], 1 / model.velocity[refractor]
    along = model.layout.run_to(chainage)
    run = np.r_[0, np.cumsum(np.diff(along) * (slowness[1:] + slowness[:-1]) / 2)]
    return Phantoms(
        forward=delay[0] + run + delay + forward.departure - closing / 2,
        reverse=delay[-1] + run[-1] - run + delay + reverse.departure - closing / 2,
        forward_sd=forward.sd,
        reverse_sd=reverse.sd,
        reciprocal=float(delay[0] + run[-1] + delay[-1]),
        reciprocal_sd=closing_sd,
        reciprocal_is_measured=measured,
    )


def _joined(model: DelayModel, chosen: Bools) -> _Curve:
    """Least squares for residual = departure at the geophone + shift of the shot."""
    line, count = model.line, len(model.line.geophones)
    shots, shot = np.unique(line.shot_of[chosen], return_inverse=True)
    if not len(shots):
        return _Curve(np.full(count, np.nan), np.full(count, np.nan), shots, np.empty(0), np.empty(0))
    weight, residual = model.error[chosen] ** -2, (line.time - model.time)[chosen]
    geophone = line.geophone_of[chosen]
    by_geophone, by_shot = np.bincount(geophone, weight, count), np.bincount(shot, weight)
    variance = 1 / np.where(by_geophone > 0, by_geophone, np.nan)
    mean = np.bincount(geophone, weight * residual, count) * variance
    both = sparse.csr_matrix((weight, (shot, geophone)), shape=(len(shots), count))
    normal = sparse.diags(by_shot + MODEL_PULL * np.median(weight)) - both.multiply(np.nan_to_num(variance)) @ both.T
    shift = np.atleast_1d(spsolve(normal.tocsc(), np.bincount(shot, weight * (residual - mean[geophone]))))
    return _Curve(mean - variance * (both.T @ shift), np.sqrt(variance), shots, shift, by_shot**-0.5)


def _ties(model: DelayModel, curve: _Curve, opposite: _Curve) -> Floats:
    """Rows of place, gap and its error: by how much the two curves fail to meet the reciprocal time at each shot."""
    line, known = model.line, np.isfinite(opposite.departure)
    chainage, first = np.unique(line.geophones.chainage[known], return_index=True)
    if len(chainage) < 2 or not len(curve.shots):
        return np.empty((3, 0))
    place = line.shots.chainage[curve.shots]
    between = interpolation(place, chainage)
    near = np.abs(between.rint() @ chainage - place) <= TIE_SPACINGS * line.spacing
    gap = between @ opposite.departure[known][first] - curve.shift
    return np.array([place, gap, np.hypot(between @ opposite.sd[known][first], curve.shift_sd)])[:, near]

"""A fit read off below the geophones, with standard errors that include doubt about the model itself."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from ...core.arrays import Floats
from ..model import LayeredModel, resampled
from .gradients import gradient_hint
from .inversion import Fit
from .selection import Selection, lead, margin

# All of these are shares of a depth or a thickness. The least error stands for ground that changes across the line.
LEAST_DOUBT = 0.01
# Real gradients are not straight: this share of what a gradient adds to the mean velocity is in doubt.
SHAPE_DOUBT = 0.15
# The doubt about an interface across which the velocity does not change at all.
FAINT_DOUBT = 0.25
# Picks that miss alike show ground that layers do not describe. This is the doubt when two count as one.
MISFIT_DOUBT, CHANCE_REDUNDANCY = 0.07, 1.15
MOST_RIVAL_DOUBT = 0.4


@dataclass(frozen=True, eq=False)
class Profile:
    """A row per refractor and a column per place. The errors of depth are in three independent parts."""

    depth: Floats
    local_sd: Floats
    broad_sd: Floats  # alike all along the spread, as when depth trades against velocity
    doubt: Floats  # of the model itself, which another line over the same ground would share
    unseen: Floats  # how much deeper a gradient too slight for the picks could put it
    v_above: Floats
    v_base: Floats  # at the base of the layer above
    v_below: Floats
    v_below_sd: Floats
    gradient_above: Floats
    gradient_below: Floats

    @property
    def depth_sd(self) -> Floats:
        return np.sqrt(self.local_sd**2 + self.broad_sd**2 + self.doubt**2)


def profile_of(selection: Selection, chainage: Floats, v1_error: float) -> Profile:
    """`v1_error` is the relative error of a top velocity that was held at an estimate."""
    fit = selection.fit
    model, ground = fit.model, fit.state.ground
    root = fit.root[: fit.unknowns.triggers.start] * np.sqrt(fit.eagerness * fit.redundancy)
    errors = ground.depth_by[1:] @ root
    overall = errors[:, fit.observed.section.within].mean(axis=1, keepdims=True)
    broad = (errors * overall).sum(axis=2) / np.maximum(np.linalg.norm(overall, axis=2), 1e-12)
    local = np.sqrt(np.maximum((errors**2).sum(axis=2) - broad**2, 0))
    # Where a layer pinches out, the depth no longer follows its unknowns; but the layer may yet be there.
    local = np.maximum(local, (fit.unknowns.deepest(fit.state.vector, root) - model.depth) / 2 - np.abs(broad))
    relative = np.linalg.norm(ground.log_velocity_by[1:] @ root, axis=2)
    gradient = np.broadcast_to(model.gradient[:, None], model.tops.shape)
    hint, gradable = gradient_hint(fit), selection.known.gradable(model.layers)
    doubt = np.hypot(_own_doubt(fit, hint.limit * gradable, v1_error), _rival_doubt(selection))
    unseen = np.cumsum(_thickening(model, hint.unseen * gradable) * model.thickness, axis=0)
    velocity_sd = model.velocity[1:] * np.hypot(relative, LEAST_DOUBT + _misfit_doubt(fit))
    velocity_sd = np.hypot(velocity_sd, gradient[1:] * doubt)
    velocities = model.mean_velocity, model.base_velocity, model.velocity[1:], velocity_sd
    columns = model.depth, local, np.abs(broad), doubt, unseen, *velocities, gradient[:-1], gradient[1:]
    return Profile(*(resampled(rows, model.x, chainage) for rows in columns))


def _own_doubt(fit: Fit, limit: Floats, v1_error: float) -> Floats:
    model, section = fit.model, fit.observed.section
    # The greatest gradient that is at all probable counts as two standard errors.
    share = np.hypot(_thickening(model, limit) / 2, SHAPE_DOUBT * (1 - model.velocity[:-1] / model.mean_velocity))
    share[:1] = np.hypot(share[:1], v1_error)
    faintness = np.minimum(section.typical(model.base_velocity / model.velocity[1:]), 1)[:, None] ** 4
    overall = np.sqrt(LEAST_DOUBT**2 + _misfit_doubt(fit) ** 2 + (FAINT_DOUBT * faintness) ** 2)
    # Where a refractor nears the ground, its depth is no surer for being small.
    size = np.maximum(model.depth, section.typical(model.depth)[:, None] / 2)
    return np.sqrt(np.cumsum((share * model.thickness) ** 2, axis=0) + (overall * size) ** 2)


def _thickening(model: LayeredModel, gradient: Floats) -> Floats:
    """The share by which each uniform layer would be thicker, for the same delay, if it had a gradient."""
    return np.log1p(gradient[:-1, None] * model.thickness / (2 * model.velocity[:-1]))


def _misfit_doubt(fit: Fit) -> float:
    return MISFIT_DOUBT * float(np.sqrt(max(fit.redundancy - CHANCE_REDUNDANCY, 0)))


def _rival_doubt(selection: Selection) -> Floats:
    """How far off each interface the nearest one of another model lies, weighted by that model's probability."""
    fit, depth = selection.fit, selection.fit.model.depth
    typical, doubt = fit.observed.section.typical, np.zeros_like(depth)
    for rival in selection.rivals:
        apart = MOST_RIVAL_DOUBT * depth
        for other in rival.model.depth:
            gap = np.abs(other - depth)
            apart = np.where((typical(gap) < typical(apart))[:, None], np.maximum(gap, typical(gap)[:, None]), apart)
        doubt = np.maximum(doubt, np.sqrt(expit(-2 * lead(fit, rival) / margin(fit, rival))) * apart)
    return doubt

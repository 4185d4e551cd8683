"""T²–X² analysis of one gather: a hyperbola per reflector, Dix's interval velocities, and the layers they lead to."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InsufficientDataError
from ..core.feedback import Progress
from ..core.language import tr
from .planes import ELEVATION, SLOPE, VELOCITY, Gather, Planes, fit_planes

FEWEST_OFFSETS = 5
GREATEST_VELOCITY_ERROR = 0.25
# A depth must exceed its error this many times, or the picks may be a direct wave.
LEAST_DEPTH_ERRORS = 3.0
# Straight branches that fit better by this much chi-squared are refractions.
STRAIGHT_EVIDENCE = 6.0
# At offsets of this many depths a reflection looks like the direct wave, and it is the hyperbola that must fit better.
GRAZING_DEPTHS = 3.0


@dataclass(frozen=True, eq=False)
class Moveout:
    """`hyperbolas` take each reflector alone under one uniform cover; `layers` takes all together, with bent rays."""

    gather: Gather
    hyperbolas: list[Planes]
    layers: Planes


def dix_velocities(zero_offset: Floats, v_rms: Floats) -> Floats:
    """v(n)² = (V(n)² t(n) - V(n-1)² t(n-1)) / (t(n) - t(n-1)) along the first axis; NaN where no layer can give it."""
    gain, interval = np.diff(v_rms**2 * zero_offset, axis=0, prepend=0), np.diff(zero_offset, axis=0, prepend=0)
    return np.sqrt(gain / np.where((gain > 0) & (interval > 0), interval, np.nan))


def normal_distance(layer: Floats, x: Any, elevation: Any) -> Any:
    """From places in the section down to the base of one layer of a model, at right angles to it."""
    return (elevation - layer[ELEVATION] - x * layer[SLOPE]) / np.hypot(1, layer[SLOPE])


def fit_hyperbola(gather: Gather, reflector: int, level: bool) -> Planes:
    """v² t² = x² + 4h² + 4hx sin(dip), in the form that also holds on uneven ground and for buried shots."""
    picks = gather.alone(reflector)
    if len(np.unique(np.abs(picks.offset).round(2))) < FEWEST_OFFSETS:
        message = tr("Reflector {number} needs picks at {count} offsets or more.")
        raise InsufficientDataError(message.format(number=reflector, count=FEWEST_OFFSETS))
    slope, intercept = np.polyfit(picks.offset**2, picks.time**2, 1)
    # Shooting up dip, times may fall with offset; the fit then starts from any likely velocity.
    velocity = 1 / np.sqrt(slope) if slope > 0 else np.abs(picks.offset).max() / picks.time.min()
    depth = velocity * np.sqrt(max(intercept, 0.01 * picks.time.min() ** 2)) / 2
    fit = fit_planes(picks, np.array([[velocity, picks.ends[..., 1].min() - depth, 0.0]]), level)
    normal = normal_distance(fit.model[0], picks.midpoint.mean(), picks.ends[..., 1].mean())
    if _is_straight(picks, fit, normal) or normal < LEAST_DEPTH_ERRORS * fit.elevation(0, picks.midpoint.mean())[1]:
        message = tr(
            "The picks of reflector {number} fix no hyperbola. Check that they are reflections and not first "
            "arrivals, and that the layer field tells the reflectors apart."
        )
        raise InsufficientDataError(message.format(number=reflector))
    if fit.sd[0, VELOCITY] > GREATEST_VELOCITY_ERROR * fit.model[0, VELOCITY]:
        message = tr("Reflector {number} has too little moveout to give a velocity. Add picks at longer offsets.")
        raise InsufficientDataError(message.format(number=reflector))
    return fit


def fit_layers(gather: Gather, hyperbolas: list[Planes], level: bool, progress: Progress) -> Moveout:
    """Start from Dix's layers and trace rays: his formula alone comes out too fast where offsets exceed the depth."""
    ground = gather.ends[..., 1].mean()
    covers = np.vstack([fit.model for fit in hyperbolas])
    zero_offset = np.array([2 * normal_distance(cover, 0, ground) / cover[VELOCITY] for cover in covers])
    velocity = dix_velocities(zero_offset, covers[:, VELOCITY])
    if np.isnan(velocity).any():
        raise _no_layer(int(np.isnan(velocity).argmax()) + 1)
    depth = np.cumsum(velocity * np.diff(zero_offset, prepend=0) / 2) * np.hypot(1, covers[:, SLOPE])
    layers = fit_planes(gather, np.column_stack([velocity, ground - depth, covers[:, SLOPE]]), level, progress)
    span = np.array([gather.midpoint.min(), gather.midpoint.max()])
    crossed = (np.diff([layers.elevation(layer, span)[0] for layer in range(len(covers))], axis=0) >= 0).any(axis=1)
    vague = layers.sd[:, VELOCITY] > 2 * GREATEST_VELOCITY_ERROR * layers.model[:, VELOCITY]
    if (unsound := np.r_[False, crossed] | vague).any():
        raise _no_layer(int(unsound.argmax()) + 1)
    return Moveout(gather, hyperbolas, layers)


def _no_layer(reflector: int) -> InsufficientDataError:
    message = tr(
        "The picks of reflector {number} give no interval velocity. Number the reflectors from the top, and check for "
        "a multiple or a very thin bed."
    )
    return InsufficientDataError(message.format(number=reflector))


def _is_straight(picks: Gather, fit: Planes, normal: float) -> bool:
    """Whether times grow with offset as first arrivals do, at a steady or a falling rate."""
    offset = np.abs(picks.offset)
    straight = np.column_stack([np.ones(len(offset)), offset, picks.midpoint]) * fit.weight[:, None]
    observed = picks.time * fit.weight
    misfit = observed - straight @ np.linalg.lstsq(straight, observed, rcond=None)[0]
    lead = np.sum(((picks.time - fit.time) * fit.weight) ** 2) - misfit @ misfit
    return bool(lead > (-STRAIGHT_EVIDENCE if offset.max() > GRAZING_DEPTHS * normal else STRAIGHT_EVIDENCE))

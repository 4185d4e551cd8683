"""Reflection times through uniform layers between dipping planes, and the planes that fit some picks.

A model has a row per layer: its velocity (m/s), the elevation of its base at x = 0 (m), and the slope of that base.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints, robust_sd
from ..core.feedback import Progress, unwatched

VELOCITY, ELEVATION, SLOPE = range(3)
# What is expected of a dip before the picks speak. Where they cannot, this doubt passes into the errors.
USUAL_SLOPE = float(np.tan(np.radians(10)))
LEAST_ERROR = 1e-5
BLUNDER_ERRORS = 4.0
MOST_STEPS, MOST_HALVINGS = 40, 12
SETTLED_METRES, SETTLED_MISFIT = 1e-4, 1e-3
SHORTEST_LEG = 1e-6


@dataclass(frozen=True, eq=False)
class Gather:
    """Reflection picks in a section. `ends` holds (x, elevation) of source and geophone: shape (picks, 2, 2)."""

    ends: Floats
    time: Floats
    error: Floats  # NaN where unknown
    reflector: Ints  # from 1

    @property
    def offset(self) -> Floats:
        """Positive for forward shooting."""
        return self.ends[:, 1, 0] - self.ends[:, 0, 0]

    @property
    def midpoint(self) -> Floats:
        return self.ends[:, :, 0].mean(axis=1)

    def alone(self, reflector: int) -> Gather:
        """One reflector's picks, as if a single layer lay on it."""
        rows = self.reflector == reflector
        return Gather(self.ends[rows], self.time[rows], self.error[rows], np.ones(rows.sum(), dtype=int))


@dataclass(frozen=True, eq=False)
class Planes:
    """A fitted model, the covariance of its flattened entries, and per pick its time and weight (1/s)."""

    model: Floats
    covariance: Floats
    time: Floats
    weight: Floats

    @property
    def sd(self) -> Floats:
        return np.sqrt(np.abs(np.diag(self.covariance))).reshape(self.model.shape)

    def elevation(self, layer: int, x: Floats) -> tuple[Floats, Floats]:
        """Of the base of a layer, counted from 0, with its standard error."""
        block = self.covariance[3 * layer + 1 : 3 * layer + 3, 3 * layer + 1 : 3 * layer + 3]
        variance = block[0, 0] + 2 * x * block[0, 1] + x**2 * block[1, 1]
        return self.model[layer, ELEVATION] + x * self.model[layer, SLOPE], np.sqrt(np.abs(variance))


def fit_planes(gather: Gather, start: Floats, level: bool, progress: Progress = unwatched) -> Planes:
    """Gauss-Newton least squares in which blunders lose their weight. `level` holds the slopes at their start."""
    is_slope = np.arange(start.size) % 3 == SLOPE
    free, prior = ~(is_slope & level), is_slope / USUAL_SLOPE
    model, (time, derivatives) = start, reflection_times(start, gather)
    for count in range(MOST_STEPS):
        progress(count / MOST_STEPS)
        weight = _weights(gather, gather.time - time, int(free.sum()))
        design = np.vstack([derivatives * weight[:, None], np.diag(prior)])[:, free]
        scale = np.maximum(np.linalg.norm(design, axis=0), 1e-30)
        inverse = np.linalg.pinv(design / scale) / scale[:, None]
        misfit = np.r_[(gather.time - time) * weight, -prior * model.ravel()]
        step = np.zeros(model.size)
        step[free] = inverse @ misfit
        if np.linalg.norm(design @ step[free]) < SETTLED_MISFIT:
            break
        for share in 0.5 ** np.arange(MOST_HALVINGS):
            trial = model + share * step.reshape(model.shape)
            if (trial[:, VELOCITY] > 0).all():
                tried = reflection_times(trial, gather)
                if np.sum(np.r_[(gather.time - tried[0]) * weight, prior * trial.ravel()] ** 2) < misfit @ misfit:
                    model, (time, derivatives) = trial, tried
                    break
        else:
            break
    covariance = np.zeros((model.size, model.size))
    covariance[np.ix_(free, free)] = inverse @ inverse.T
    return Planes(model, covariance, time, weight)


def reflection_times(model: Floats, gather: Gather) -> tuple[Floats, Floats]:
    """Each pick's time, and its derivatives by the model's flattened entries.

    By Fermat's principle the path may be held still while the model moves.
    """
    time, derivatives = np.zeros(len(gather.time)), np.zeros((len(gather.time), *model.shape))
    for reflector in np.unique(gather.reflector):
        rows = np.flatnonzero(gather.reflector == reflector)
        down = np.arange(reflector)
        layers, planes = np.r_[down, down[::-1]], np.r_[down, down[-2::-1]]
        slowness = 1 / model[layers, VELOCITY]
        x = _quickest_crossings(gather.ends[rows], slowness, model[planes])
        legs, lengths = _legs(gather.ends[rows], x, model[planes])
        time[rows] = lengths @ slowness
        by_height = -np.diff(slowness * legs[..., 1] / lengths, axis=1)
        derivatives[rows, :, VELOCITY] = -(lengths * slowness**2) @ np.eye(len(model))[layers]
        derivatives[rows, :, ELEVATION] = by_height @ np.eye(len(model))[planes]
        derivatives[rows, :, SLOPE] = (by_height * x) @ np.eye(len(model))[planes]
    return time, derivatives.reshape(len(time), -1)


def _weights(gather: Gather, residual: Floats, unknowns: int) -> Floats:
    """One over each pick's error, and less for a blunder. Stated errors grow to match a misfit that exceeds them."""
    stated = np.isfinite(gather.error)
    error = np.where(stated, gather.error, np.median(gather.error[stated]) if stated.any() else LEAST_ERROR)
    scaled, freedom = residual / error, len(residual) / max(len(residual) - unknowns, 1)
    ordinary = scaled[np.abs(scaled) <= BLUNDER_ERRORS * max(robust_sd(scaled), 1)]
    error = error * max(float(np.sqrt(freedom * np.mean(ordinary**2))), 1)
    return 1 / (error * np.sqrt(1 + (residual / (BLUNDER_ERRORS * error)) ** 4))


def _legs(ends: Floats, x: Floats, planes: Floats) -> tuple[Floats, Floats]:
    crossings = np.stack([x, planes[:, ELEVATION] + x * planes[:, SLOPE]], axis=-1)
    legs = np.diff(np.concatenate([ends[:, :1], crossings, ends[:, 1:]], axis=1), axis=1)
    return legs, np.maximum(np.linalg.norm(legs, axis=2), SHORTEST_LEG)


def _quickest_crossings(ends: Floats, slowness: Floats, planes: Floats) -> Floats:
    """Where each ray meets the planes in turn. Time is convex in these places, so damped Newton steps find them."""
    count = len(planes)
    x = ends[:, :1, 0] + (ends[:, 1:, 0] - ends[:, :1, 0]) * np.arange(1, count + 1) / (count + 1)
    # How each leg's vector changes with each crossing: shape (legs, crossings, 2).
    moves = (np.eye(count + 1, count) - np.eye(count + 1, count, -1))[..., None] * np.c_[np.ones(count), planes[:, 2]]
    for _ in range(MOST_STEPS):
        legs, lengths = _legs(ends, x, planes)
        direction = legs / lengths[..., None]
        gradient = np.einsum("l,nld,lcd->nc", slowness, direction, moves)
        turn = np.einsum("nld,lcd->nlc", direction[..., ::-1] * [1, -1], moves)
        curvature = np.einsum("nl,nlc,nle->nce", slowness / lengths, turn, turn) + 1e-15 * np.eye(count)
        step = -np.linalg.solve(curvature, gradient[..., None])[..., 0]
        for _ in range(MOST_HALVINGS):
            worse = _legs(ends, x + step, planes)[1] @ slowness > lengths @ slowness + 1e-14
            if not worse.any():
                break
            step[worse] /= 4
        x = x + step
        if np.abs(step).max() < SETTLED_METRES:
            break
    return x

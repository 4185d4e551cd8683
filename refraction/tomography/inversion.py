"""Gauss-Newton steps in the logarithm of slowness, with the smoothing relaxed until the picks fit to their errors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve_banded, cholesky_banded

from ..core.arrays import Floats, robust_sd
from ..core.feedback import Progress, stages
from .forward import Forward, Paths
from .mesh import Mesh

# A fitted model takes up part of the noise, so the true ground's misfit of 1 is met a little below 1.
# A fit that is slow to get there is gaining only by adding detail, and stops at 1.
TARGET, QUICK_STEPS = 0.85, 5
# Below this misfit, a step that fails is not tried again.
NEAR_ENOUGH = 1.15
MOST_STEPS = 20
FIRST_SMOOTHING = 8.0
LEAST_SMOOTHING = 0.7
COOLING = 3.0
# Ground changes faster downwards than sideways.
VERTICAL_WEIGHT = 0.15
SURFACE_STIFFNESS = 0.2
# Residuals lose weight from this many standard deviations, and are blunders from this many.
ROBUST_FROM, BLUNDER_FROM = 4.0, 6.0
# The fit ends at a step that gains less than this share, or at the second such while the misfit is above this.
STALLED, PATIENT_FROM = 0.015, 2.0
LARGEST_CHANGE, SHORT_STEP = 0.8, 0.35
SOLVER_STEPS, SOLVER_TOLERANCE = 30, 0.08
SLOWEST, FASTEST = 50.0, 9000.0
# Each step is smoothed by this many times the weight of the roughness besides, so that the rays do not jump.
DAMPING = 4.0


@dataclass(frozen=True, eq=False)
class Fit:
    slowness: Floats
    paths: Paths
    times: Floats
    residuals: Floats  # in standard errors; 0 for picks that are not used


def invert(forward: Forward, start: Floats, precision: Floats, smoothing: float, progress: Progress) -> Fit:
    """Fit slownesses to the line's times. `precision` is one over each pick's error, or 0 to leave it out.

    The roughness of the departure from `start` is penalised, so where no ray passes the start's shape is kept.
    """
    used, observed = precision > 0, np.nan_to_num(forward.line.time)
    roughness = _roughness(forward.mesh)

    def evaluate(slowness: Floats, watch: Progress) -> Fit:
        paths = forward.paths(slowness, watch)
        times = paths.times(slowness)
        return Fit(slowness, paths, times, (observed - times) * precision)

    def cost(fit: Fit, scale: float, weight: float) -> float:
        departure = np.log(fit.slowness / start)
        return float(_loss(fit.residuals, scale).sum() + weight * departure @ (roughness @ departure))

    fit, damping, weight, stalls = evaluate(start, lambda _: progress(0)), DAMPING, np.inf, 0
    for index, watch in stages(range(MOST_STEPS), progress):
        scale = max(1.0, robust_sd(fit.residuals[used]))
        misfit = misfit_of(fit.residuals[used])
        if misfit <= (TARGET if index < QUICK_STEPS else 1.0):
            break
        least = LEAST_SMOOTHING * smoothing * np.cbrt(max(1.0, misfit))
        cooled = weight / min(COOLING, (misfit / TARGET) ** 3 + 0.3) if index else FIRST_SMOOTHING * smoothing * misfit
        weight = max(cooled, least)
        trust = precision**2 * _trust(fit.residuals, scale)
        pull = weight * (roughness @ np.log(fit.slowness / start))
        change = _step(fit, trust, observed - fit.times, pull, weight * (1 + damping) * roughness, watch)
        change = np.clip(change, -LARGEST_CHANGE, LARGEST_CHANGE)
        before = cost(fit, scale, weight)
        trial = evaluate(np.clip(fit.slowness * np.exp(change), 1 / FASTEST, 1 / SLOWEST), watch)
        gain = 1 - cost(trial, scale, weight) / before
        if gain <= 0 and misfit < NEAR_ENOUGH:
            break
        if gain <= 0:
            damping = 4 * damping + 2
            trial = evaluate(np.clip(fit.slowness * np.exp(SHORT_STEP * change), 1 / FASTEST, 1 / SLOWEST), watch)
            gain = 1 - cost(trial, scale, weight) / before
        if gain > 0:
            fit = trial
        stalls = stalls + 1 if cooled <= least * 1.1 and gain < STALLED else 0
        if stalls > (misfit > PATIENT_FROM):
            break
    return fit


def misfit_of(residuals: Floats) -> float:
    """The mean square of residuals in standard errors, without the blunders."""
    blunders = np.abs(residuals) > BLUNDER_FROM * max(1.0, robust_sd(residuals))
    return float(np.mean(residuals[~blunders] ** 2))


def _loss(residuals: Floats, scale: float) -> Floats:
    """Square up to the robust limit, and logarithmic beyond it."""
    limit = (ROBUST_FROM * scale) ** 2
    return np.minimum(residuals**2, limit) + limit * np.log(np.maximum(residuals**2 / limit, 1))


def _trust(residuals: Floats, scale: float) -> Floats:
    return 1 / np.maximum((residuals / (ROBUST_FROM * scale)) ** 2, 1)


def _roughness(mesh: Mesh) -> sparse.dia_matrix:
    """The matrix of the squared gradient's integral over the section. It weighs more at depth, where rays blur more."""
    stiffness = SURFACE_STIFFNESS + mesh.depth / mesh.cell
    width, height = np.gradient(mesh.chainage), np.gradient(mesh.depth)
    sideways = (height * stiffness / np.diff(mesh.chainage)[:, None]).ravel()
    downwards = np.pad(
        VERTICAL_WEIGHT * width[:, None] * np.sqrt(stiffness[1:]) / np.diff(mesh.depth), ((0, 0), (0, 1))
    ).ravel()[:-1]
    rows = mesh.shape[1]
    centre = np.pad(sideways, (rows, 0)) + np.pad(sideways, (0, rows)) + np.r_[0, downwards] + np.r_[downwards, 0]
    return sparse.diags([centre, -downwards, -downwards, -sideways, -sideways], [0, 1, -1, rows, -rows])


def _step(fit: Fit, trust: Floats, late: Floats, pull: Floats, penalty: sparse.dia_matrix, watch: Progress) -> Floats:
    """Solve the normal equations by conjugate gradients, preconditioned with the banded part of their matrix.

    scipy's own solver names its tolerance differently from one supported version to the next.
    """
    uses, lengths, slowness = fit.paths.uses, fit.paths.lengths, fit.slowness
    uses_back, lengths_back = uses.T, lengths.T

    def spread(per_pick: Floats) -> Floats:
        return slowness * (lengths_back @ (uses_back @ (trust * per_pick)))

    band = np.zeros((penalty.offsets.max() + 1, len(slowness)))
    for offset in penalty.offsets[penalty.offsets >= 0]:
        band[offset, : len(slowness) - offset] = penalty.diagonal(offset)
    band[0] *= 1 + 1e-6
    band[0] += slowness**2 * (lengths.power(2).T @ (uses.power(2).T @ trust))
    factor = cholesky_banded(band, lower=True, check_finite=False), True
    change, direction, left = np.zeros(len(slowness)), np.zeros(len(slowness)), spread(late) - pull
    sizes: list[float] = []
    while len(sizes) < SOLVER_STEPS:
        watch(0)
        guess = cho_solve_banded(factor, left, check_finite=False)
        sizes.append(float(left @ guess))
        if sizes[-1] <= SOLVER_TOLERANCE**2 * sizes[0]:
            break
        direction = guess + direction * sizes[-1] / sizes[-2:][0]
        image = spread(fit.paths.times(slowness * direction)) + penalty @ direction
        length = sizes[-1] / (direction @ image)
        change, left = change + length * direction, left - length * image
    return change

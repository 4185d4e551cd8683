"""How a surface varies with distance, and how its samples err, both learned from the samples.

The variogram is Hardy's hyperbola, γ(h) = sill (√(1 + |A h|²) − 1). It is smooth over short distances and linear over
long ones, so a map neither overshoots beside a line nor sinks back to the mean between two. A holds the scale and the
grain. A sample's error has a part of its own and a part that it shares with its neighbours on the same line; the
second takes up mis-ties, which would otherwise show as stripes.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.spatial import cKDTree

from ..core.arrays import Floats, Ints, groups
from ..core.feedback import Progress, unwatched

NEIGHBOURS = 18
MOST_TARGETS = 300
MOST_STEPS = 25
# In station spacings: the distance over which the errors along a line are alike.
SHARED_ERROR_LENGTH = 20.0

# The unknowns are the logarithms of the slope (sill over scale), of the scale in spacings, and of the factors on the
# two parts of the stated errors, then two components of the grain. Weak priors decide what the samples cannot.
PRIOR_MEAN = np.array([0.0, np.log(6), np.log(0.4), np.log(0.4), 0.0, 0.0])
PRIOR_SD = np.array([6.0, 1.0, 1.0, 0.7, 0.15, 0.15])
BOUNDS = ((-14, 8), (0, np.log(25)), (-3, 4), (-3, 3), (-0.6, 0.6), (-0.6, 0.6))


@dataclass(frozen=True, eq=False)
class Samples:
    """Values at plan positions (n, 2) in metres, with standard errors and the number of each one's line."""

    xy: Floats
    values: Floats
    sd: Floats
    line: Ints
    spacing: float

    def take(self, rows: Ints) -> Samples:
        return Samples(self.xy[rows], self.values[rows], self.sd[rows], self.line[rows], self.spacing)

    def shared_errors(self) -> Floats:
        """The covariance of errors that are wholly shared along each line. Leading axes are batches."""
        x, y = differences(self.xy)
        same = self.line[..., :, None] == self.line[..., None, :]
        likeness = same * np.exp(-np.sqrt(x * x + y * y) / (SHARED_ERROR_LENGTH * self.spacing))
        return likeness * self.sd[..., :, None] * self.sd[..., None, :]


@dataclass(frozen=True, eq=False)
class Variogram:
    """`own` and `shared` multiply the stated errors. Of two fits to like samples, the lower `cost` predicts better."""

    sill: float
    scale: float
    own: float
    shared: float
    grain: Floats
    cost: float = 0.0

    def metric(self) -> Floats:
        """AᵀA. The grain stretches the plan without changing its area."""
        a, b = self.grain
        middle = np.sqrt(1 + a * a + b * b)
        shape = np.array([[middle + a, b], [b, middle - a]])
        return shape @ shape / self.scale**2

    def warped(self, xy: Floats) -> Floats:
        """Positions in the plan where the surface varies alike in all directions, on a scale of 1."""
        return xy @ np.linalg.cholesky(self.metric())


def differences(xy: Floats) -> tuple[Floats, Floats]:
    x, y = xy[..., 0], xy[..., 1]
    return x[..., :, None] - x[..., None, :], y[..., :, None] - y[..., None, :]


def bordered(covariance: Floats) -> Floats:
    """The matrix of ordinary kriging, whose last row makes the weights add up to one."""
    matrix = np.pad(covariance, [(0, 0)] * (covariance.ndim - 2) + [(0, 1), (0, 1)], constant_values=1.0)
    matrix[..., -1, -1] = 0.0
    return matrix


def fit_variogram(samples: Samples, progress: Progress = unwatched) -> Variogram:
    """The most probable variogram, by Vecchia's likelihood on a bounded number of samples."""
    likelihood = _Likelihood(samples)

    def cost(unknowns: Floats) -> tuple[float, Floats]:
        progress(0.0)
        value, gradient = likelihood.at(unknowns)
        surprise = (unknowns - PRIOR_MEAN) / PRIOR_SD
        return value + 0.5 * float(surprise @ surprise), gradient + surprise / PRIOR_SD

    options = {"maxiter": MOST_STEPS, "ftol": 1e-4}
    best = minimize(cost, PRIOR_MEAN, jac=True, method="L-BFGS-B", bounds=BOUNDS, options=options)
    return likelihood.variogram(best.x, float(best.fun))


class _Likelihood:
    """Each target is predicted from its nearest forerunners in a shuffled order, which span all distances."""

    def __init__(self, samples: Samples) -> None:
        self.spacing = samples.spacing
        rows, absent = _neighbourhoods(samples.xy)
        self.sets = samples.take(rows)
        x, y = differences(self.sets.xy)
        self.squares = np.stack([x * x, 2 * x * y, y * y])
        self.shared = self.sets.shared_errors()
        span = max(float(np.ptp(samples.xy, axis=0).max()), self.spacing)
        self.usual_slope = (samples.values.var() + np.median(samples.sd) ** 2) / min(span, 50 * self.spacing)
        # An early target has too few forerunners; a vast error takes the stand-ins out of its prediction.
        self.ignored = absent * 1e9 * self.usual_slope * span

    def variogram(self, unknowns: Floats, cost: float = 0.0) -> Variogram:
        slope, scale, own, shared = np.exp(unknowns[:4]) * [self.usual_slope, self.spacing, 1, 1]
        return Variogram(slope * scale, scale, own, shared, unknowns[4:], cost)

    def at(self, unknowns: Floats) -> tuple[float, Floats]:
        """The negative logarithm of the likelihood, and its gradient."""
        model = self.variogram(unknowns)
        root = np.sqrt(1 + np.tensordot(_entries(model), self.squares, 1))
        signal, own = model.sill * (1 - root), (model.own * self.sets.sd) ** 2
        covariance = signal + model.shared**2 * self.shared
        diagonal = np.arange(covariance.shape[1])
        covariance[:, diagonal, diagonal] += own + self.ignored
        cost, weight = _prediction_cost(covariance, self.sets.values)
        by_metric = self.squares.reshape(3, -1) @ (weight / root).ravel() * (-model.sill / 2)
        by_sill, step = float(np.vdot(weight, signal)), 1e-6
        nudged = [_entries(self.variogram(unknowns + step * np.eye(6)[index])) for index in (1, 4, 5)]
        by_scale, *by_grain = (np.array(nudged) - _entries(model)) @ by_metric / step
        by_own = 2 * np.vdot(weight[:, diagonal, diagonal], own)
        by_shared = 2 * model.shared**2 * np.vdot(weight, self.shared)
        return cost, np.array([by_sill, by_sill + by_scale, by_own, by_shared, *by_grain])


def _entries(model: Variogram) -> Floats:
    return model.metric()[[0, 0, 1], [0, 1, 1]]


def _prediction_cost(covariance: Floats, values: Floats) -> tuple[float, Floats]:
    """The cost of predicting the last of each set from the rest, and its derivative by each covariance."""
    sides = np.zeros((*values.shape, 2))
    sides[:, :-1, 0], sides[:, -1, 0], sides[:, :-1, 1] = covariance[:, :-1, -1], 1.0, values[:, :-1] - values[:, -1:]
    solved = np.linalg.solve(bordered(covariance[:, :-1, :-1]), sides)
    contrast, dual = -solved[..., 0], solved[..., 1]
    contrast[:, -1], dual[:, -1] = 1.0, 0.0
    miss = (contrast * values).sum(axis=1)
    variance = np.maximum(((covariance @ contrast[..., None])[..., 0] * contrast).sum(axis=1), 1e-30)
    left = ((1 - miss**2 / variance) / (2 * variance))[:, None] * contrast - (miss / variance)[:, None] * dual
    return float((np.log(variance) + miss**2 / variance).sum() / 2), left[:, :, None] * contrast[:, None, :]


def _neighbourhoods(xy: Floats) -> tuple[Ints, Floats]:
    """Per target, the rows of its neighbours and then its own; and 1 where a neighbour is only a stand-in."""
    order = np.random.default_rng(0).permutation(len(xy))
    ranks = np.arange(1, len(xy))
    if len(ranks) > MOST_TARGETS:
        # Ranks that thin out keep far and near neighbours both in the count.
        ranks = np.unique(1 + (np.linspace(0, 1, MOST_TARGETS) ** 2 * (len(xy) - 2)).astype(int))
    rows, absent = np.zeros((len(ranks), NEIGHBOURS + 1), dtype=int), np.zeros((len(ranks), NEIGHBOURS + 1))
    shuffled = xy[order]
    # Targets of like rank share one tree of forerunners.
    for batch in groups((np.log(ranks) / np.log(1.25)).astype(int)):
        count = ranks[batch[0]]
        nearest = cKDTree(shuffled[:count]).query(shuffled[ranks[batch]], NEIGHBOURS)[1]
        absent[batch, :-1] = nearest == count
        rows[batch] = order[np.column_stack([nearest % count, ranks[batch]])]
    return rows, absent

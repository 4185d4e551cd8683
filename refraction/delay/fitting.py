"""The robust fit of delays and slownesses to all picks, for a given number of layers.

Each pick belongs to the branch that the model has arriving first, so layers are assigned alike for all shots. Given
that assignment the problem is linear. How smooth each delay and slowness is, and how noisy the picks are, is learnt
from the picks by maximising the evidence (MacKay, 1992).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..core.arrays import Bools, Floats, Ints, robust_sd
from ..core.banded import BandedSystem
from ..core.feedback import Progress
from .layout import Layout

# Residuals follow Student's t with this many degrees of freedom, so that a blunder has almost no pull.
TAILS = 4.0
MOST_STEPS = 12
STEPS_BEFORE_LEARNING = 2
# The fit ends when a step moves the modelled times by less than this share of the noise.
SETTLED = 0.04
# Roughness per node, as a share of the typical value: what is expected, and the bounds of what is learnt.
DELAY_ROUGHNESS = (0.03, 0.002, 0.3)
SLOWNESS_ROUGHNESS = (0.03, 0.008, 0.15)
# The expected roughness counts as this many observations.
EXPECTATION_WEIGHT = 0.5
# Every unknown is held this loosely to its last value, in case no pick depends on it.
LOOSE = 3.0
# How far the mean of a delay or slowness was in doubt before the fit; more makes a further layer cost more.
UNKNOWN_LEVEL = 0.3
LEAST_LOCAL_CONTRAST = 1.05
FASTEST = 9000.0
STRAIGHTNESS = 1e3
TRACE_DRAWS = 12
PINNING = 1e4
PINNING_ROUNDS = 3


@dataclass(frozen=True, eq=False)
class Picks:
    """What is fitted. The noise is learnt as a multiple of `error`, and is at least `least_noise` times it."""

    time: Floats
    error: Floats
    usable: Bools
    user_layer: Ints
    least_noise: float


@dataclass(frozen=True, eq=False)
class Fit:
    """Arrays have a row per layer, from the top. `delay[k]` is that of the wave along layer k, so row 0 is zero."""

    delay: Floats  # on the delay nodes
    slowness: Floats  # on the slowness nodes
    branches: Floats  # for every pick
    layer: Ints  # counted from 1
    noise: float  # as a multiple of the picks' errors
    cost: float  # the negative log of the evidence
    mixing: Floats  # from each layer's own share of delay to the delay of each wave
    system: BandedSystem
    fixed: Bools  # per layer: whether its velocity was given

    @property
    def time(self) -> Floats:
        return self.branches[self.layer - 1, np.arange(len(self.layer))]

    def draws(self, count: int) -> tuple[Floats, Floats]:
        """Delays and slownesses as they might as well be, given the noise; the draw is the last axis."""
        deviations, split = self.system.deviations(count), self.delay[1:].size
        shares = deviations[:split].reshape(*self.delay[1:].shape, count)
        slowness = self.slowness[..., None] + deviations[split:].reshape(*self.slowness.shape, count)
        return self.delay[..., None] + np.tensordot(self.mixing, shares, 1), slowness


def fit_branches(
    layout: Layout, picks: Picks, slowness: Floats, intercept: Floats, fixed: Bools, progress: Progress
) -> Fit:
    """Fit from level layers with these slownesses and intercepts. The slownesses marked `fixed` stay."""
    fitter = _Fitter(layout, picks, slowness, intercept, fixed)
    for step in range(MOST_STEPS):
        progress(step / MOST_STEPS)
        before = fitter.residuals
        fitter.step(learn=step >= STEPS_BEFORE_LEARNING)
        settled = np.abs(fitter.residuals - before).mean() < SETTLED * fitter.noise
        if step > STEPS_BEFORE_LEARNING and (settled or len(np.unique(fitter.layer)) < len(slowness)):
            break
    return fitter.result()


def delay_per_metre(slowness: Floats) -> Floats:
    """[k, j]: the delay of the wave along layer k per metre of layer j; 0 unless j lies above k."""
    squares = slowness[None] ** 2 - slowness[:, None] ** 2
    above = np.tri(len(slowness), k=-1).reshape(squares.shape[:2] + (1,) * (slowness.ndim - 1))
    return above * np.sqrt(np.maximum(squares, (LEAST_LOCAL_CONTRAST**2 - 1) * slowness[:, None] ** 2))


class _Fitter:
    """The unknowns are fields: each layer's share of delay for the wave just below it, then each slowness."""

    def __init__(self, layout: Layout, picks: Picks, slowness: Floats, intercept: Floats, fixed: Bools) -> None:
        self.layout, self.picks, self.fixed, self.layers = layout, picks, fixed, len(slowness)
        self.rows = np.flatnonzero(picks.usable)
        self.ends = (layout.at_shot + layout.at_geophone).tocsr()
        self.used_ends, self.used_path = self.ends[self.rows].tocoo(), layout.path[self.rows].tocoo()
        self.slowness = np.repeat(slowness[:, None], len(layout.slowness_nodes), axis=1)
        shares = np.maximum(np.linalg.solve(self._mixing()[1:], intercept[1:] / 2), 0)
        self.shares = np.repeat(shares[:, None], len(layout.delay_nodes), axis=1)

        kinds = [0] * (self.layers - 1) + [1] * self.layers
        nodes = [(layout.delay_nodes, layout.slowness_nodes)[kind] for kind in kinds]
        self.field = np.repeat(np.arange(len(kinds)), [len(own) for own in nodes])
        self.order = np.argsort(np.concatenate(nodes)[:, 0], kind="stable")
        self.typical = np.r_[np.maximum(shares, 0.05 * np.median(picks.time[self.rows])), slowness]
        roughness = [(layout.delay_roughness, layout.slowness_roughness)[kind] for kind in kinds]
        if not layout.has_inner_shots:
            # Direct waves from the ends alone cannot tell a change along the line from one with depth, so the top
            # layer's slowness is kept straight from end to end.
            steps = layout.slowness_roughness
            roughness[self.layers - 1] = sparse.vstack([steps, STRAIGHTNESS * (steps[1:] - steps[:-1])])
        self.roughness = sparse.block_diag(roughness, format="csr")
        self.rough_field = np.repeat(np.arange(len(kinds)), [own.shape[0] for own in roughness])
        bounds = np.array([(DELAY_ROUGHNESS, SLOWNESS_ROUGHNESS)[kind] for kind in kinds]).T * self.typical
        self.expected, self.smoothest, self.roughest = bounds
        self.variation = self.expected
        self.hold = np.where(np.r_[np.zeros(self.layers - 1, bool), fixed], 1e-6, LOOSE) * self.typical
        self._predict()
        self.noise = max(robust_sd(self.residuals), picks.least_noise)

    def step(self, learn: bool) -> None:
        weights = np.sqrt(self._robust_weights()) / self.noise
        rough = self.roughness.multiply(1 / self.variation[self.rough_field, None]).tocsr()
        design = sparse.vstack([self._jacobian(weights / self.picks.error[self.rows]), rough], format="csr")
        self.normal = design.T @ design + sparse.diags(self.hold[self.field] ** -2)
        self._move(self._change(design.T @ np.r_[weights * self.residuals, -rough @ self._unknowns()]))
        self._predict()
        self._learn(rough, learn)

    def result(self) -> Fit:
        system = BandedSystem(self.normal, self.order)
        misfit = (TAILS + 1) / 2 * np.log1p((self.residuals / self.noise) ** 2 / TAILS).sum()
        rough = self.roughness @ self._unknowns() / self.variation[self.rough_field]
        prior = (rough**2).sum() / 2 + ((np.bincount(self.field) - 1) * np.log(self.variation)).sum()
        prior += (np.maximum(np.log(self.variation / self.expected), 0) ** 2).sum()
        held = np.log(np.minimum(self.hold / np.sqrt(np.bincount(self.field)), UNKNOWN_LEVEL * self.typical))
        cost = len(self.rows) * np.log(self.noise) + misfit + prior + held.sum() + system.log_determinant / 2
        mixing = self._mixing()
        delay = mixing @ self.shares
        return Fit(delay, self.slowness, self.branches, self.layer, self.noise, cost, mixing, system, self.fixed)

    def _unknowns(self) -> Floats:
        return np.r_[self.shares.ravel(), self.slowness.ravel()]

    def _mixing(self) -> Floats:
        per_metre = delay_per_metre(self.slowness.mean(axis=1))[:, :-1]
        return per_metre / np.diag(per_metre, -1)

    def _robust_weights(self) -> Floats:
        return (TAILS + 1) / (TAILS + (self.residuals / self.noise) ** 2)

    def _predict(self) -> None:
        layout, picks = self.layout, self.picks
        slowness = (layout.path @ self.slowness.T).T
        self.branches = slowness * layout.run + (self.ends @ (self._mixing() @ self.shares).T).T - self._lift()
        self.branches[0] = slowness[0] * layout.distance
        own = picks.user_layer
        self.layer = np.where((own > 0) & (own <= self.layers), own, self.branches.argmin(axis=0) + 1)
        modelled = self.branches[self.layer[self.rows] - 1, self.rows]
        self.residuals = (picks.time[self.rows] - modelled) / picks.error[self.rows]

    def _lift(self) -> Floats | float:
        """The delay of the ground above each buried shot, which its waves do not cross."""
        layout = self.layout
        if not layout.burial.any():
            return 0.0
        per_metre = delay_per_metre((layout.at_shot @ (layout.slowness_at_delay_nodes @ self.slowness.T)).T)[:, :-1]
        thickness = (layout.at_shot @ self.shares.T).T / np.diagonal(per_metre, -1).T
        above = np.clip(layout.burial - (thickness.cumsum(axis=0) - thickness), 0, thickness)
        return (per_metre * above).sum(axis=1)

    def _jacobian(self, weights: Floats) -> sparse.csr_matrix:
        ends, path, layer = self.used_ends, self.used_path, self.layer[self.rows] - 1
        by_delay = (self._mixing()[layer] * weights[:, None])[ends.row].T * ends.data
        delay_columns = ends.col + self.shares.shape[1] * np.arange(self.layers - 1)[:, None]
        length = np.where(layer == 0, self.layout.distance[self.rows], self.layout.run[self.rows])
        values = np.r_[by_delay.ravel(), (weights * length)[path.row] * path.data]
        rows = np.r_[np.tile(ends.row, self.layers - 1), path.row]
        columns = np.r_[delay_columns.ravel(), self.shares.size + path.col + self.slowness.shape[1] * layer[path.row]]
        kept = values != 0
        return sparse.csr_matrix((values[kept], (rows[kept], columns[kept])), shape=(len(self.rows), len(self.field)))

    def _change(self, downhill: Floats) -> Floats:
        """The Gauss-Newton step, with layers that would turn out thinner than nothing pinned there."""
        unknowns, is_share = self._unknowns(), self.field < self.layers - 1
        pinned = is_share & (unknowns <= 0) & (downhill <= 0)
        for _ in range(PINNING_ROUNDS):
            pull = PINNING * pinned * self.normal.diagonal()
            self.system = BandedSystem(self.normal + sparse.diags(pull) if pinned.any() else self.normal, self.order)
            change = self.system.solve(downhill - pull * unknowns)
            negative = is_share & ~pinned & (unknowns + change < -0.01 * self.typical[self.field])
            if not negative.any():
                break
            pinned |= negative
        return np.where(pinned, -unknowns, change)

    def _move(self, change: Floats) -> None:
        self.shares = np.maximum(self.shares + change[: self.shares.size].reshape(self.shares.shape), 0)
        slowness = self.slowness + change[self.shares.size :].reshape(self.slowness.shape)
        slowness = np.maximum(np.clip(slowness, self.slowness / 2, self.slowness * 2), 1 / FASTEST)
        known = self.normal.diagonal()[self.shares.size :].reshape(slowness.shape) * slowness**2
        for lower in range(1, self.layers):
            # Where two layers come too close in velocity, the one that is less well known gives way.
            excess = np.maximum(LEAST_LOCAL_CONTRAST * slowness[lower] / slowness[lower - 1], 1)
            upper_share = known[lower] / (known[lower] + known[lower - 1])
            slowness[lower - 1] *= excess**upper_share
            slowness[lower] *= excess ** (upper_share - 1)
        self.slowness = np.where(self.fixed[:, None], self.slowness, slowness)

    def _learn(self, rough: sparse.csr_matrix, smoothness: bool) -> None:
        unresolved = np.bincount(self.rough_field, ((rough @ self.system.deviations(TRACE_DRAWS)) ** 2).mean(axis=1))
        resolved = np.maximum(np.bincount(self.field) - 1 - unresolved, 0)
        freedom = max(len(self.rows) - resolved.sum() - len(resolved), 0.2 * len(self.rows))
        noise = np.sqrt((self._robust_weights() * self.residuals**2).sum() / freedom)
        self.noise = max(float(noise), self.picks.least_noise)
        if smoothness:
            squares = np.bincount(self.rough_field, (self.roughness @ self._unknowns()) ** 2)
            variance = (squares + EXPECTATION_WEIGHT * self.expected**2) / (resolved + EXPECTATION_WEIGHT)
            self.variation = np.clip(np.sqrt(variance), self.smoothest, self.roughest)

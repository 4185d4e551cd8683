"""Robust Gauss-Newton steps, during which the noise and the smoothness are learnt from the picks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import cholesky
from scipy.linalg.lapack import dtrtri

from ...core.arrays import Bools, Floats, robust_sd
from ...core.feedback import Progress, part
from ..model import LayeredModel
from ..tracing import Traced
from .section import Section
from .unknowns import Ground, Unknowns

# Residuals follow Student's t with this many degrees of freedom, so that a blunder has almost no pull.
TAILS = 5.0
# Stated errors count as this many picks in judging the noise, but raise the picks' weight by this factor at most.
STATED_PICKS, MOST_EAGERNESS = 400, 4.0
# Picks may turn out this much better than their estimated errors, but never better than stated ones.
LEAST_NOISE = 0.5
MOST_STEPS, LEARNING_STEPS = 9, 6
# The fit has settled when a step promises less than this, in all and per pick, in the log of the probability.
SETTLED, SETTLED_PER_PICK = 2.0, 0.005
# No step changes a velocity's logarithm by more than this, or a gradient by more than these shares.
LARGEST_VELOCITY_STEP, LARGEST_RISE, LARGEST_FALL = 0.5, 1.5, 0.7
SHORTER_STEPS, LEAST_STRIDE = (1.0, 0.35), 0.05
# Neighbouring picks that miss alike count as one, up to this many in the errors and this many in the fit.
MOST_REDUNDANCY, MOST_TEMPERING = 6.0, 2.0
# A fit is given up when it trails a rival by this many times what its next step promises, and this per pick.
HOPELESS, HOPELESS_PER_PICK = 4.0, 0.1
# A fit is stuck when a step gains no more than that, though it promised up to this many times as much.
STUCK_PROMISE = 4.0
# No fit has settled while a step still cuts its noise to less than this share.
STEADY_NOISE = 0.9


@dataclass(frozen=True, eq=False)
class Observed:
    """The picks of a section. Their noise is learnt as a multiple of `error`."""

    section: Section
    error: Floats
    stated: bool  # whether the errors are the user's
    retimed: Bools  # per pick: whether its shot's trigger may be in error

    @property
    def least_noise(self) -> float:
        return 1.0 if self.stated else LEAST_NOISE

    @property
    def time(self) -> Floats:
        return self.section.line.time[self.section.rows]


@dataclass(frozen=True, eq=False)
class State:
    vector: Floats
    ground: Ground
    traced: Traced
    residuals: Floats  # in errors


class Fit:
    """Layers fitted to picks. `root` times its transpose is the covariance of the unknowns."""

    root: Floats
    design: Floats  # the Jacobian, in errors
    weights: Floats

    def __init__(self, observed: Observed, start: LayeredModel, known: Sequence[float | None]) -> None:
        self.observed, self.graded = observed, start.gradient > 0
        self.unknowns = Unknowns(observed.section, start, known, observed.retimed, float(np.median(observed.error)))
        self.choices = [prior.usual for prior in self.unknowns.priors]
        self.state = self._state(self.unknowns.following(start, self.choices))
        self.noise = max(robust_sd(self.state.residuals), observed.least_noise)
        self.redundancy, self._narrowing, self._freedom = 1.0, 0.0, float(len(observed.error))
        self._steps, self._stride = 0, 1.0  # the share of a step that is tried first
        self.outstanding = np.inf  # about what further steps could gain; 0 once settled
        line, rows = observed.section.line, observed.section.rows
        order = np.lexsort((line.along[rows], line.shot_of[rows]))
        together = np.diff(line.shot_of[rows][order]) == 0
        self._neighbours = order[:-1][together], order[1:][together]

    @property
    def model(self) -> LayeredModel:
        return self.state.ground.model

    @property
    def eagerness(self) -> float:
        """The weight of each pick in the fit.

        Few picks cannot tell noise from detail, so they are followed more closely if stated to be good. Picks that
        miss alike are followed less closely, or the interfaces would turn ragged to mimic what layers cannot describe.
        """
        stated, tempering = STATED_PICKS * self.observed.stated, min(self.redundancy, MOST_TEMPERING)
        independent = self._freedom / tempering
        return min((independent + stated) / (independent + stated / self.noise**2), MOST_EAGERNESS) / tempering

    def restart(self, start: LayeredModel) -> None:
        """Go on from other depths and gradients, keeping what has been learnt."""
        self.graded, self._steps, self._stride, self.outstanding = start.gradient > 0, 0, 1.0, np.inf
        vector, other = self.state.vector.copy(), self.unknowns.following(start, self.choices)
        for group in (*self.unknowns.groups[: start.layers - 1], self.unknowns.gradients):
            vector[group] = other[group]
        self.state = self._state(vector)

    def cost(self, eagerness: float) -> float:
        """The negative log of the evidence. Fits are compared at one eagerness."""
        chosen = sum(prior.costs[choice] for prior, choice in zip(self.unknowns.priors, self.choices))
        misfit = self._misfit(self.state) + len(self.observed.error) * np.log(self.noise)
        return float(misfit * eagerness + self._roughness(self.state) + self._narrowing + chosen)

    def run(self, progress: Progress, rival: Fit | None = None, until: int = MOST_STEPS) -> None:
        """Step until settled, or until there is no hope of beating the rival. A run that is cut short can go on."""
        settled = (SETTLED + SETTLED_PER_PICK * len(self.observed.error)) * self.eagerness
        while self.outstanding and self._steps < until:
            watch, noise = part(progress, self._steps / MOST_STEPS, (self._steps + 1) / MOST_STEPS), self.noise
            change, promise = self._plan(self._steps < LEARNING_STEPS, part(watch, 0, 0.5))
            self._steps += 1
            self.outstanding, steady = 0.0, self.noise > STEADY_NOISE * noise
            behind = self.cost(rival.eagerness) - rival.cost(rival.eagerness) if rival and self._steps > 2 else 0.0
            hopeless = behind > HOPELESS * (promise + settled) + HOPELESS_PER_PICK * len(self.observed.error)
            if hopeless or (promise < settled / 3 and steady):
                return
            watch(0.5)
            gain = self._advance(change)
            stuck = (gain < settled and promise < STUCK_PROMISE * settled) or self._stride < LEAST_STRIDE
            if not (steady and (promise < settled or stuck)):
                self.outstanding = max(promise, settled)

    def _state(self, vector: Floats) -> State:
        ground = self.unknowns.ground(vector, self.graded)
        traced, time = self.observed.section.trace(ground.model)
        residuals = (self.observed.time - time - self.unknowns.lateness(vector)) / self.observed.error
        return State(vector, ground, traced, residuals)

    def _variances(self) -> Floats:
        return np.concatenate([prior.variances[own] for prior, own in zip(self.unknowns.priors, self.choices)])

    def _misfit(self, state: State) -> float:
        return (TAILS + 1) / 2 * float(np.log1p((state.residuals / self.noise) ** 2 / TAILS).sum())

    def _roughness(self, state: State) -> float:
        return float((state.vector**2 / self._variances()).sum()) / 2

    def _objective(self, state: State) -> float:
        return self._misfit(state) * self.eagerness + self._roughness(state)

    def _plan(self, learn: bool, progress: Progress) -> tuple[Floats, float]:
        """The next step and the gain that it promises, learning on the linearised problem."""
        progress(0)
        state = self.state
        self.design = self.unknowns.jacobian(state.vector, state.ground, state.traced)
        self.design /= self.observed.error[:, None]
        progress(0.3)
        data, left = state.residuals + self.design @ state.vector, state.residuals
        vector, left = self._solve(data, left)
        progress(0.6)
        self._learn_noise(left)
        if learn:
            self._learn_smoothness(vector)
        vector, left = self._solve(data, left)
        foreseen = State(vector, state.ground, state.traced, left)
        return vector - state.vector, self._objective(state) - self._objective(foreseen)

    def _solve(self, data: Floats, residuals: Floats) -> tuple[Floats, Floats]:
        """The best vector and its residuals, with the weights that the last residuals earn."""
        self.weights = self._trust(residuals) * self.eagerness / self.noise**2
        scale = np.sqrt(self._variances())
        weighted = self.design * np.sqrt(self.weights)[:, None]
        normal = weighted.T @ weighted * np.outer(scale, scale)
        normal[np.diag_indices_from(normal)] = normal.diagonal() * (1 + 1e-11) + 1
        factor = cholesky(normal, check_finite=False)
        self._narrowing = float(np.log(factor.diagonal()).sum())
        self.root = scale[:, None] * dtrtri(factor)[0]
        vector = self.root @ (self.root.T @ (self.design.T @ (self.weights * data)))
        return vector, data - self.design @ vector

    def _trust(self, residuals: Floats) -> Floats:
        return (TAILS + 1) / (TAILS + (residuals / self.noise) ** 2)

    def _learn_smoothness(self, mean: Floats) -> None:
        """One group at a time, or two that can each explain a feature would both leave it to the other."""
        covariance = self.root @ self.root.T
        for index, (prior, group) in enumerate(zip(self.unknowns.priors, self.unknowns.groups)):
            old = self.choices[index]
            new = prior.likeliest(old, mean[group], covariance[group, group])
            if new != old:
                scale = np.sqrt(prior.variances[old])
                tightening, shared = prior.variances[old] / prior.variances[new] - 1, covariance[group] / scale[:, None]
                matrix = np.eye(len(scale)) + tightening[:, None] * shared[:, group] / scale
                gain = np.linalg.solve(matrix, tightening[:, None] * shared)
                mean, covariance = mean - gain.T @ (mean[group] / scale), covariance - shared.T @ gain
                self.choices = [*self.choices[:index], new, *self.choices[index + 1 :]]

    def _learn_noise(self, left: Floats) -> None:
        resolved = (1 - (self.root**2).sum(axis=1) / self._variances()).sum()
        self._freedom = max(len(left) - resolved, 0.2 * len(left))
        for _ in range(3):
            trust = self._trust(left)
            self.noise = max(float(np.sqrt((trust * left**2).sum() / self._freedom)), self.observed.least_noise)
        first, second = ((left * trust / self.noise)[rows] for rows in self._neighbours)
        # Picks that fit better than their errors are not held against the model for missing alike.
        alike = max(first @ second / max(first @ first, 0.8 * len(first), 1), 0)
        self.redundancy = min((1 + alike) / max(1 - alike, 1e-3), MOST_REDUNDANCY)

    def _advance(self, change: Floats) -> float:
        """Take as much of a step as does good, and return the gain."""
        velocity = np.abs(self.state.ground.log_velocity_by @ change[: self.unknowns.triggers.start]).max()
        gradient = change[self.unknowns.gradients] * self.graded
        excess = velocity / LARGEST_VELOCITY_STEP, gradient.max() / LARGEST_RISE, -gradient.min() / LARGEST_FALL
        change = change / max(1.0, *excess) * self._stride
        before = self._objective(self.state)
        for share in SHORTER_STEPS:
            step = share * change
            # Depth trades against the gradient itself, not against its logarithm.
            step[self.unknowns.gradients] = np.log1p(step[self.unknowns.gradients] * self.graded)
            trial = self._state(self.state.vector + step)
            if self._objective(trial) < before:
                self.state, self._stride = trial, min(3 * share * self._stride, 1.0)
                return before - self._objective(trial)
        self._stride *= SHORTER_STEPS[-1] ** 2
        return 0.0

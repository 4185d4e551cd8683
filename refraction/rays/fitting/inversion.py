"""Robust Gauss-Newton steps, during which the noise and the smoothness are learnt from the picks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import cholesky
from scipy.linalg.lapack import dtrtri

from ...core.arrays import Bools, Floats, robust_sd
from ...core.feedback import Progress
from ..model import LayeredModel
from ..tracing import Traced
from .section import Section
from .unknowns import Ground, Unknowns

# Residuals follow Student's t with this many degrees of freedom, so that a blunder has almost no pull.
TAILS = 5.0
MOST_STEPS = 12
LEARNING_ROUNDS = 2
# The fit has settled when a step promises less than this, in all and per pick, in the log of the probability.
SETTLED, SETTLED_PER_PICK = 1.0, 0.003
# No step changes a velocity's logarithm by more than this, or a gradient by more than these shares.
LARGEST_VELOCITY_STEP, LARGEST_RISE, LARGEST_FALL = 0.5, 1.5, 0.7
SHORTER_STEPS = (1.0, 0.4, 0.12)
# Neighbouring picks that miss alike count as one, up to this many.
MOST_REDUNDANCY = 6.0
# A fit is given up when it trails a rival by this many times what its next step promises.
HOPELESS = 4.0


@dataclass(frozen=True, eq=False)
class Observed:
    """The picks of a section. Their noise is learnt as a multiple of `error`, and is at least `least_noise` times it."""

    section: Section
    error: Floats
    least_noise: float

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
        self.unknowns = Unknowns(observed.section, start, known, float(np.median(observed.error)))
        self.choices = [prior.usual for prior in self.unknowns.priors]
        self.state = self._state(self.unknowns.following(start))
        self.noise = max(robust_sd(self.state.residuals), observed.least_noise)
        self.redundancy, self._narrowing = 1.0, 0.0
        line, rows = observed.section.line, observed.section.rows
        order = np.lexsort((line.along[rows], line.shot_of[rows]))
        together = np.diff(line.shot_of[rows][order]) == 0
        self._neighbours = order[:-1][together], order[1:][together]

    @property
    def model(self) -> LayeredModel:
        return self.state.ground.model

    def regrade(self, graded: Bools, vector: Floats) -> None:
        """Go on from another vector, with gradients in other layers."""
        self.graded = graded
        self.state = self._state(vector)

    def cost(self, redundancy: float) -> float:
        """The negative log of the evidence. Fits are compared at one redundancy."""
        chosen = sum(prior.costs[choice] for prior, choice in zip(self.unknowns.priors, self.choices))
        misfit = self._misfit(self.state) + len(self.observed.error) * np.log(self.noise)
        return float(misfit / redundancy + self._roughness(self.state) + self._narrowing + chosen)

    def run(self, progress: Progress, rival: Fit | None = None) -> None:
        """Step until settled, or until there is no hope of beating the rival."""
        settled = SETTLED + SETTLED_PER_PICK * len(self.observed.error) / self.redundancy
        for index in range(MOST_STEPS):
            progress(index / MOST_STEPS)
            noise = self.noise
            change, promise = self._plan()
            if rival and index > 1:
                behind = self.cost(rival.redundancy) - rival.cost(rival.redundancy)
                if behind > HOPELESS * (promise + settled) * self.redundancy + 0.1 * len(self.observed.error):
                    return
            progress((index + 0.5) / MOST_STEPS)
            gain = self._advance(change)
            if min(promise, 2 * gain) < settled and self.noise > 0.9 * noise:
                return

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
        return self._misfit(state) / self.redundancy + self._roughness(state)

    def _plan(self) -> tuple[Floats, float]:
        """The next step and the gain that it promises, learning on the linearised problem."""
        state = self.state
        self.design = self.unknowns.jacobian(state.ground, state.traced)
        self.design /= self.observed.error[:, None]
        data, left = state.residuals + self.design @ state.vector, state.residuals
        for learning in reversed(range(LEARNING_ROUNDS + 1)):
            trust = (TAILS + 1) / (TAILS + (left / self.noise) ** 2)
            self.weights = trust / (self.noise**2 * self.redundancy)
            vector = self._solve(data)
            left = data - self.design @ vector
            if learning:
                self._learn(vector, left)
        foreseen = State(vector, state.ground, state.traced, left)
        return vector - state.vector, self._objective(state) - self._objective(foreseen)

    def _solve(self, data: Floats) -> Floats:
        scale = np.sqrt(self._variances())
        weighted = self.design * np.sqrt(self.weights)[:, None]
        normal = weighted.T @ weighted * np.outer(scale, scale)
        normal[np.diag_indices_from(normal)] = normal.diagonal() * (1 + 1e-11) + 1
        factor = cholesky(normal, check_finite=False)
        self._narrowing = float(np.log(factor.diagonal()).sum())
        self.root = scale[:, None] * dtrtri(factor)[0]
        return self.root @ (self.root.T @ (self.design.T @ (self.weights * data)))

    def _learn(self, vector: Floats, left: Floats) -> None:
        unknowns, variance = self.unknowns, (self.root**2).sum(axis=1)
        resolved = (1 - variance / self._variances()).sum()
        self.choices = [
            prior.likeliest(choice, vector[group], variance[group])
            for prior, choice, group in zip(unknowns.priors, self.choices, unknowns.groups)
        ]
        for _ in range(3):
            trust = (TAILS + 1) / (TAILS + (left / self.noise) ** 2)
            noise = np.sqrt((trust * left**2).sum() / max(len(left) - resolved, 0.2 * len(left)))
            self.noise = max(float(noise), self.observed.least_noise)
        first, second = ((left * trust / self.noise)[rows] for rows in self._neighbours)
        # Picks that fit better than their errors are not held against the model for missing alike.
        alike = max(first @ second / max(first @ first, 0.8 * len(first), 1), 0)
        self.redundancy = min((1 + alike) / max(1 - alike, 1e-3), MOST_REDUNDANCY)

    def _advance(self, change: Floats) -> float:
        """Take as much of a step as does good, and return the gain."""
        velocity = np.abs(self.state.ground.log_velocity_by @ change[: self.unknowns.triggers.start]).max()
        gradient = change[self.unknowns.gradients] * self.graded
        excess = velocity / LARGEST_VELOCITY_STEP, gradient.max() / LARGEST_RISE, -gradient.min() / LARGEST_FALL
        change = change / max(1.0, *excess)
        before = self._objective(self.state)
        for share in SHORTER_STEPS:
            step = share * change
            # Depth trades against the gradient itself, not against its logarithm.
            step[self.unknowns.gradients] = np.log1p(step[self.unknowns.gradients] * self.graded)
            trial = self._state(self.state.vector + step)
            if self._objective(trial) < before:
                self.state = trial
                break
        return before - self._objective(self.state)

"""The unknowns of a layered section as one vector, and the model that a vector stands for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats
from ..derivatives import derivatives, running_sums
from ..model import LayeredModel
from ..tracing import Traced
from .priors import HELD, Prior
from .section import Section

# The shortest half wavelength of each kind of unknown, in geophone spacings, and the most terms that it may have.
DEPTH_DETAIL, MOST_DEPTH_TERMS = 1.25, 160
VELOCITY_DETAIL, MOST_VELOCITY_TERMS = 3.0, 50
# The cosines run this many spacings beyond the geophones; the ground out to the farthest shot is squeezed into them.
OFF_END = 14.0
# What is usual: relief as a share of the depth, the change of velocity along a layer, and a trigger's error as a
# share of a pick's.
USUAL_RELIEF, USUAL_VARIATION, USUAL_TRIGGER = 0.2, 0.06, 0.4
USUAL_DIP = 0.1
# A gradient is expected to double the velocity in this many depths of the deepest refractor, to within a factor e.
DOUBLING_DEPTHS = 2.0
# Each layer is faster than the base of the one above by at least this, as a logarithm.
LEAST_STEP = 0.04
# The bounds on thickness, in spacings, and on that step are rounded off over these widths.
THICKNESS_ROUNDING, STEP_ROUNDING = 0.05, 0.04
FASTEST = 9000.0
# A start is followed to this share of its depths and velocities.
START_TOLERANCE = 0.05


@dataclass(frozen=True, eq=False)
class Ground:
    """A model, with the derivatives of its depths and its velocities' logarithms: (layers, columns, unknowns)."""

    model: LayeredModel
    depth_by: Floats
    log_velocity_by: Floats


class Unknowns:
    """In order: each interface's depth, each layer's log velocity, the log gradients, and each shot's trigger error.

    Zero is what is expected of each. `known` holds the velocities that are not to change.
    """

    def __init__(self, section: Section, start: LayeredModel, known: Sequence[float | None], error: float) -> None:
        self.section, self.layers, self.known = section, start.layers, known
        self._ground, spacing = section.ground, section.line.spacing
        self._depth = np.maximum(start.depth[:, section.within].mean(axis=1), 0.1 * spacing)
        typical = section.typical(start.velocity)
        self._log_velocity = np.log([own or speed for own, speed in zip(known, typical)])
        deepest = self._depth[-1] if len(self._depth) else np.ptp(section.spread) / 20
        self.usual_gradient = np.exp(self._log_velocity) / (DOUBLING_DEPTHS * max(deepest, spacing))
        self.shots, self._shot_of = np.unique(section.line.shot_of[section.rows], return_inverse=True)

        fields = [self._depth_field(depth) for depth in self._depth] + [self._velocity_field(own) for own in known]
        self._bases = [basis for basis, _ in fields]
        self.priors = [prior for _, prior in fields]
        self.priors += [Prior.fixed(np.ones(self.layers)), Prior.scatter(len(self.shots), USUAL_TRIGGER * error)]
        bounds = np.cumsum([0, *(prior.variances.shape[1] for prior in self.priors)])
        self.groups = [slice(*own) for own in zip(bounds, bounds[1:])]
        self.gradients, self.triggers = self.groups[-2:]
        self.size = int(bounds[-1])

    def following(self, start: LayeredModel) -> Floats:
        """The vector of a smooth model near `start`."""
        vector = np.zeros(self.size)
        wanted = [*(start.depth - self._depth[:, None]), *(np.log(start.velocity) - self._log_velocity[:, None])]
        tolerance = START_TOLERANCE * np.r_[self._depth, np.full(self.layers, 3.0)]
        weight = np.where(self.section.within, 1.0, 0.1)
        for basis, prior, group, values, allowed in zip(self._bases, self.priors, self.groups, wanted, tolerance):
            normal = basis.T * weight @ basis + np.diag(allowed**2 / prior.variances[prior.usual])
            vector[group] = np.linalg.solve(normal, basis.T @ (weight * values))
        vector[self.gradients] = np.log(np.where(start.gradient > 0, start.gradient / self.usual_gradient, 1))
        return vector

    def ground(self, vector: Floats, graded: Bools) -> Ground:
        """Interfaces never cross, and velocity never falls with depth unless the user says so."""
        x, layers = self.section.x, self.layers
        gradient = np.where(graded, self.usual_gradient * np.exp(vector[self.gradients]), 0.0)
        depth, log_velocity = np.zeros((2, layers, len(x)))
        depth_by, log_velocity_by = np.zeros((2, layers, len(x), self.triggers.start))
        rounding = THICKNESS_ROUNDING * self.section.line.spacing
        for layer in range(layers):
            free = self._field(layers - 1 + layer, self._log_velocity[layer], vector)
            log_velocity[layer], log_velocity_by[layer] = free
            if not layer:
                continue
            above = layer - 1
            bound = depth[above], depth_by[above]
            depth[layer], depth_by[layer] = _at_least(self._field(above, self._depth[above], vector), bound, rounding)
            if self.known[layer] is None:
                top, growth = np.exp(log_velocity[above]), gradient[above] * (depth[layer] - depth[above])
                base_by = top[:, None] * log_velocity_by[above] + gradient[above] * (depth_by[layer] - depth_by[above])
                base_by[:, self.gradients.start + above] += growth
                bound = np.log(top + growth) + LEAST_STEP, base_by / (top + growth)[:, None]
                log_velocity[layer], log_velocity_by[layer] = _at_least(free, bound, STEP_ROUNDING)
        velocity = np.exp(np.minimum(log_velocity, np.log(FASTEST)))
        return Ground(LayeredModel(x, self._ground - depth, velocity, gradient), depth_by, log_velocity_by)

    def lateness(self, vector: Floats) -> Floats:
        """Per pick: the error of its shot's trigger."""
        return vector[self.triggers][self._shot_of]

    def jacobian(self, ground: Ground, traced: Traced) -> Floats:
        """The derivative of each pick's time by each unknown."""
        found, model = derivatives(traced), ground.model
        matrix = np.zeros((len(self._shot_of), self.size))
        of_ground = matrix[:, : self.triggers.start]
        of_ground -= found.by_slowness_sums @ running_sums(model.x, ground.log_velocity_by / model.velocity[..., None])
        of_ground -= found.by_top @ ground.depth_by.reshape(model.tops.size, -1)
        if model.gradient[1:].any():
            of_ground -= found.by_top_sums @ running_sums(model.x, ground.depth_by)
        matrix[:, self.gradients] += found.by_gradient * model.gradient
        matrix[np.arange(len(matrix)), self.triggers.start + self._shot_of] = 1
        return matrix

    def _field(self, index: int, expected: float, vector: Floats) -> tuple[Floats, Floats]:
        basis, group = self._bases[index], self.groups[index]
        by = np.zeros((len(basis), self.triggers.start))
        by[:, group] = basis
        return expected + basis @ vector[group], by

    def _depth_field(self, depth: float) -> tuple[Floats, Prior]:
        """Besides its cosines, an interface has a mean, a dip, and may follow the ground's hills and bumps or not."""
        x, spacing = self.section.x, self.section.line.spacing
        weights = np.exp(-0.5 * ((x - x[:, None]) / (2 * spacing)) ** 2) * np.gradient(x)
        along = x - np.mean(self.section.spread)
        level = self._ground - np.polyval(np.polyfit(along, self._ground, 1), along)
        hills = weights @ level / weights.sum(axis=1)
        cosines, wavenumbers = self._cosines(DEPTH_DETAIL, MOST_DEPTH_TERMS)
        basis = np.column_stack([np.ones(len(x)), along, hills, level - hills, cosines])
        size, span = max(depth, 0.5 * spacing), np.ptp(self.section.spread) + spacing
        others = np.array([2 * size, min(USUAL_DIP, 2 * size / span), 0.4, 0.7]) ** 2
        lengths = 2 * spacing, max(1.5 * depth, 4 * spacing), max(span, 4 * spacing)
        return basis, Prior.process(wavenumbers, USUAL_RELIEF * size, lengths, others)

    def _velocity_field(self, known: float | None) -> tuple[Floats, Prior]:
        constant, spacing = np.ones((len(self.section.x), 1)), self.section.line.spacing
        if known is not None:
            return 0 * constant, Prior.fixed(np.array([HELD]))
        cosines, wavenumbers = self._cosines(VELOCITY_DETAIL, MOST_VELOCITY_TERMS)
        lengths = 4 * spacing, 10 * spacing, max(np.ptp(self.section.spread), 12 * spacing)
        return np.hstack([constant, cosines]), Prior.process(wavenumbers, USUAL_VARIATION, lengths, np.array([0.25]))

    def _cosines(self, detail: float, most: int) -> tuple[Floats, Floats]:
        (first, last), spacing = self.section.spread, self.section.line.spacing
        room, inside = OFF_END * spacing, np.clip(self.section.x, first, last)
        place = inside + room * np.tanh((self.section.x - inside) / room) - (first - room)
        length = last - first + 2 * room
        wavenumbers = np.pi / length * np.arange(1, min(int(length / (detail * spacing)), most) + 1)
        return np.cos(np.outer(place, wavenumbers)), wavenumbers


def _at_least(free: tuple[Floats, Floats], bound: tuple[Floats, Floats], rounding: float) -> tuple[Floats, Floats]:
    """The greater of two quantities with its derivatives, rounded off so that the lesser is never quite forgotten."""
    excess = free[0] - bound[0]
    size = np.hypot(excess, rounding)
    share = (1 + excess / size)[:, None] / 2
    return bound[0] + (excess + size) / 2, share * free[1] + (1 - share) * bound[1]

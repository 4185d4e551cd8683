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
DEPTH_DETAIL, TOP_DETAIL, DEEP_DETAIL = (1.25, 160), (1.25, 160), (3.0, 50)
# The least and the usual length over which each is alike, in spacings. The topsoil's velocity changes soonest.
DEPTH_LENGTHS, TOP_LENGTHS, DEEP_LENGTHS = (2.0, 4.0), (1.0, 3.0), (4.0, 10.0)
# An interface is also smooth over these shares of its depth, since the rays to one geophone fan out as widely.
DEPTH_SHARES = (0.8, 1.5)
# The cosines run this many spacings beyond the geophones; the ground out to the farthest shot is squeezed into them.
OFF_END = 14.0
# What is usual: relief as a share of the depth, the change of velocity along a layer, and a trigger's error as a
# share of a pick's.
USUAL_RELIEF, USUAL_VARIATION, USUAL_TRIGGER = 0.2, 0.07, 0.5
USUAL_DIP, USUAL_FOLLOWING = 0.1, 0.4
# Relief of the ground is a bump if it is smoothed away over this many spacings, and otherwise a hill.
BUMP_SPACINGS = 2.0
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

    def __init__(
        self, section: Section, start: LayeredModel, known: Sequence[float | None], retimed: Bools, error: float
    ) -> None:
        self.section, self.layers, self.known = section, start.layers, known
        self._ground, spacing = section.ground, section.line.spacing
        self._depth = np.maximum(start.depth[:, section.within].mean(axis=1), 0.1 * spacing)
        typical = section.typical(start.velocity)
        self._log_velocity = np.log([own or speed for own, speed in zip(known, typical)])
        deepest = self._depth[-1] if len(self._depth) else np.ptp(section.spread) / 20
        self.usual_gradient = np.exp(self._log_velocity) / (DOUBLING_DEPTHS * max(deepest, spacing))
        self._shot_of = np.unique(section.line.shot_of[section.rows], return_inverse=True)[1]
        self._retimed = np.bincount(self._shot_of, retimed) > 0

        self._hills, self._bumps = _relief(section)
        # An interface repeats the bumps of the ground only where it is shallow beside their width.
        self._expected = self._depth[:, None] + np.outer(
            np.minimum(self._depth / (BUMP_SPACINGS * spacing), 1), self._bumps
        )
        fields = [self._depth_field(depth) for depth in self._depth] + [
            self._velocity_field(layer) for layer in range(self.layers)
        ]
        self._bases = [basis for basis, _ in fields]
        self.priors = [prior for _, prior in fields]
        self.priors += [Prior.fixed(np.ones(self.layers)), Prior.scatter(len(self._retimed), USUAL_TRIGGER * error)]
        bounds = np.cumsum([0, *(prior.variances.shape[1] for prior in self.priors)])
        self.groups = [slice(*own) for own in zip(bounds, bounds[1:])]
        self.gradients, self.triggers = self.groups[-2:]
        self.size = int(bounds[-1])

    def following(self, start: LayeredModel, choices: list[int]) -> Floats:
        """The vector of a smooth model near `start`."""
        vector = np.zeros(self.size)
        wanted = [*(start.depth - self._expected), *(np.log(start.velocity) - self._log_velocity[:, None])]
        tolerance = START_TOLERANCE * np.r_[self._depth, np.full(self.layers, 3.0)]
        weight = np.where(self.section.within, 1.0, 0.1)
        variances = [prior.variances[choice] for prior, choice in zip(self.priors, choices)]
        for basis, variance, group, values, allowed in zip(self._bases, variances, self.groups, wanted, tolerance):
            normal = basis.T * weight @ basis + np.diag(allowed**2 / variance)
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
            depth[layer], depth_by[layer] = _at_least(
                self._field(above, self._expected[above], vector), bound, rounding
            )
            if self.known[layer] is None:
                top, growth = np.exp(log_velocity[above]), gradient[above] * (depth[layer] - depth[above])
                base_by = top[:, None] * log_velocity_by[above] + gradient[above] * (depth_by[layer] - depth_by[above])
                base_by[:, self.gradients.start + above] += growth
                bound = np.log(top + growth) + LEAST_STEP, base_by / (top + growth)[:, None]
                log_velocity[layer], log_velocity_by[layer] = _at_least(free, bound, STEP_ROUNDING)
        velocity = np.exp(np.minimum(log_velocity, np.log(FASTEST)))
        return Ground(LayeredModel(x, self._ground - depth, velocity, gradient), depth_by, log_velocity_by)

    def deepest(self, vector: Floats, root: Floats) -> Floats:
        """Each interface's depth plus two standard errors, as if those above it were not in its way."""
        fields = (self._field(index, expected, vector) for index, expected in enumerate(self._expected))
        depths = [depth + 2 * np.linalg.norm(by @ root, axis=1) for depth, by in fields]
        return np.reshape(depths, self._expected.shape)

    def lateness(self, vector: Floats) -> Floats:
        """Per pick: the error of its shot's trigger."""
        return (self._triggering(vector) @ vector[self.triggers])[self._shot_of]

    def jacobian(self, vector: Floats, ground: Ground, traced: Traced) -> Floats:
        """The derivative of each pick's time by each unknown."""
        found, model = derivatives(traced), ground.model
        matrix = np.zeros((len(self._shot_of), self.size))
        of_ground = matrix[:, : self.triggers.start]
        of_ground -= found.by_slowness_sums @ running_sums(model.x, ground.log_velocity_by / model.velocity[..., None])
        of_ground -= found.by_top @ ground.depth_by.reshape(model.tops.size, -1)
        if found.by_top_sums is not None:
            of_ground -= found.by_top_sums @ running_sums(model.x, ground.depth_by)
        matrix[:, self.gradients] += found.by_gradient * model.gradient
        matrix[:, self.triggers] = self._triggering(vector)[self._shot_of]
        return matrix

    def _triggering(self, vector: Floats) -> Floats:
        """From the unknowns to each shot's error. What most shots share would pass for depth, and is taken as none."""
        rank = np.argsort(np.argsort(vector[self.triggers] * self._retimed, kind="stable"))
        middling = (np.abs(rank - rank.mean()) <= max(len(rank) / 4, 0.5)) | (not vector[self.triggers].any())
        return (np.eye(len(rank)) - middling / middling.sum()) * np.outer(self._retimed, self._retimed)

    def _field(self, index: int, expected: Floats, vector: Floats) -> tuple[Floats, Floats]:
        basis, group = self._bases[index], self.groups[index]
        by = np.zeros((len(basis), self.triggers.start))
        by[:, group] = basis
        return expected + basis @ vector[group], by

    def _depth_field(self, depth: float) -> tuple[Floats, Prior]:
        """Besides its cosines, an interface has a mean, a dip, and may follow the ground's hills and bumps or not."""
        x, spacing = self.section.x, self.section.line.spacing
        cosines, wavenumbers = self._cosines(*DEPTH_DETAIL)
        basis = np.column_stack([np.ones(len(x)), x - np.mean(self.section.spread), self._hills, self._bumps, cosines])
        size, span = max(depth, 0.5 * spacing), np.ptp(self.section.spread) + spacing
        others = (
            np.array(
                [2 * size, min(USUAL_DIP, 2 * size / span), USUAL_FOLLOWING, USUAL_FOLLOWING * min(spacing / depth, 1)]
            )
            ** 2
        )
        least, usual = np.maximum(spacing * np.array(DEPTH_LENGTHS), depth * np.array(DEPTH_SHARES))
        return basis, Prior.process(wavenumbers, USUAL_RELIEF * size, (least, usual, max(span, usual)), others)

    def _velocity_field(self, layer: int) -> tuple[Floats, Prior]:
        constant, spacing = np.ones((len(self.section.x), 1)), self.section.line.spacing
        if self.known[layer] is not None:
            return 0 * constant, Prior.fixed(np.array([HELD]))
        cosines, wavenumbers = self._cosines(*(DEEP_DETAIL if layer else TOP_DETAIL))
        least, usual = spacing * np.array(DEEP_LENGTHS if layer else TOP_LENGTHS)
        lengths = least, usual, max(np.ptp(self.section.spread), usual)
        return np.hstack([constant, cosines]), Prior.process(wavenumbers, USUAL_VARIATION, lengths, np.array([0.25]))

    def _cosines(self, detail: float, most: int) -> tuple[Floats, Floats]:
        (first, last), spacing = self.section.spread, self.section.line.spacing
        room, inside = OFF_END * spacing, np.clip(self.section.x, first, last)
        place = inside + room * np.tanh((self.section.x - inside) / room) - (first - room)
        length = last - first + 2 * room
        wavenumbers = np.pi / length * np.arange(1, min(int(length / (detail * spacing)), most) + 1)
        return np.cos(np.outer(place, wavenumbers)), wavenumbers


def _relief(section: Section) -> tuple[Floats, Floats]:
    """The hills and the bumps of the ground, about its mean slope."""
    x, ground = section.x - np.mean(section.spread), section.ground
    level = ground - np.polyval(np.polyfit(x[section.within], ground[section.within], 1), x)
    weights = np.exp(-0.5 * ((x - x[:, None]) / (BUMP_SPACINGS * section.line.spacing)) ** 2) * np.gradient(x)
    hills = weights @ level / weights.sum(axis=1)
    return hills, level - hills


def _at_least(free: tuple[Floats, Floats], bound: tuple[Floats, Floats], rounding: float) -> tuple[Floats, Floats]:
    """The greater of two quantities with its derivatives, rounded off so that the lesser is never quite forgotten."""
    excess = free[0] - bound[0]
    size = np.hypot(excess, rounding)
    share = (1 + excess / size)[:, None] / 2
    return bound[0] + (excess + size) / 2, share * free[1] + (1 - share) * bound[1]

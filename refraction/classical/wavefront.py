"""The wavefront method: both curves continued downward, to where their times add up to the reciprocal time."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..core.arrays import Floats
from ..core.feedback import Progress, part, stages
from ..core.line import Line
from ..core.results import Interpretation, Settings
from ..delay.depths import depth_points, gradient_notes
from ..delay.layering import DelayModel, fit_delays
from .composite import Composite, Curve, composites, depths_of_delays, place_means

NODES_PER_SPACING = 3
# Rays are followed this many depths to either side, which is 68 degrees from the vertical.
SIDEWAYS_DEPTHS = 2.5
MOST_SIDEWAYS_NODES = 60
# The search reaches this many times the time-term depth, and is halved this often.
SEARCH_DEPTHS, HALVINGS = 2.0, 14
# A depth needs picks within this many spacings of where both its rays come up.
EMERGENCE_SPACINGS = 1.6
# Smoothing may move the picks by this share of their errors.
SMOOTHING_SHARE = 0.7
# Rough picks deepen the refractor as steep relief does, so this share of the change from delay times is in doubt.
MIGRATION_DOUBT = 0.5
STIFFNESSES = np.geomspace(0.03, 30, 10)


@dataclass(frozen=True, eq=False)
class Front:
    """A wave on a boundary, node by node: its time, and the chainage at which its ray reaches the ground."""

    elevation: Floats
    time: Floats
    emergence: Floats


@dataclass(frozen=True, eq=False)
class Continuation:
    """The forward and the reverse wave in the layer that lies on a refractor, at evenly spaced nodes `x`."""

    x: Floats
    slowness: Floats
    fronts: tuple[Front, Front]
    sideways: float

    def times(self, elevation: Floats) -> list[Front]:
        """Both waves at an elevation per node. A wave passed there as late as its arrivals above allow."""
        reach = np.ceil(self.sideways / (self.x[1] - self.x[0]))
        steps = np.unique(np.linspace(-reach, reach, 2 * MOST_SIDEWAYS_NODES + 1).round().astype(int))
        nodes = np.arange(len(self.x))
        above = np.clip(nodes[:, None] + steps, 0, len(nodes) - 1)
        height = np.maximum(self.fronts[0].elevation[above] - elevation[:, None], 0)
        way = np.hypot(self.x[above] - self.x[:, None], height) * (self.slowness[above] + self.slowness[:, None]) / 2
        found = []
        for front in self.fronts:
            passing = front.time[above] - way
            best = passing.argmax(axis=1)
            found.append(Front(elevation, passing[nodes, best], front.emergence[above[nodes, best]]))
        return found

    def meeting(self, reciprocal: float, lowest: Floats) -> Floats:
        """The elevation at which the two times add up to the reciprocal time. Their sum falls with depth."""
        high, low = self.fronts[0].elevation, np.minimum(lowest, self.fronts[0].elevation)
        for _ in range(HALVINGS):
            middle = (high + low) / 2
            is_above = sum(front.time for front in self.times(middle)) > reciprocal
            high, low = np.where(is_above, middle, high), np.where(is_above, low, middle)
        return (high + low) / 2


@dataclass(frozen=True, eq=False)
class WavefrontResult:
    """`continuation` is that of the deepest refractor, whose elevation at its nodes is `base`."""

    interpretation: Interpretation
    continuation: Continuation
    base: Floats


def wavefront(line: Line, settings: Settings, progress: Progress) -> WavefrontResult:
    """t(P) = max over the boundary above of t(Q) - |PQ|/v, for both waves; the refractor is where they sum to tAB.

    Unlike delay times, it holds on relief of any slope that the head wave follows.
    """
    model = fit_delays(line, settings, part(progress, 0, 0.5))
    every, notes = composites(model)
    depths = depths_of_delays(
        model, [(curves, (curves.forward.time + curves.reverse.time - curves.reciprocal) / 2) for curves in every]
    )
    chainage, place_of = line.geophones.chainage, every[0].place_of
    x = _nodes(chainage, line.spacing, depths.depth.max())
    ground = line.surface(x)
    boundaries = [ground - np.interp(x, every[0].x, place_means(place_of, depth)) for depth in depths.depth]
    depth, seen = depths.depth.copy(), np.zeros(depths.depth.shape, dtype=bool)
    for curves, _ in stages(every, part(progress, 0.5, 1)):
        row = curves.refractor - 1
        continuation = _continued(model, curves, x, [ground, *boundaries[: row + 1]])
        lowest = ground - SEARCH_DEPTHS * (ground - boundaries[row]) - line.spacing
        base = boundaries[row] = continuation.meeting(curves.reciprocal, lowest)
        depth[row] = np.maximum(line.geophones.surface - np.interp(chainage, x, base), 0)
        forward, reverse = (np.interp(chainage, x, front.emergence) for front in continuation.times(base))
        seen[row] = curves.forward.covers(forward, EMERGENCE_SPACINGS) & curves.reverse.covers(
            reverse, EMERGENCE_SPACINGS
        )
        seen[row] &= np.interp(chainage, x, base - lowest) > 0.01 * line.spacing
    depth_sd = np.hypot(depths.depth_sd, MIGRATION_DOUBT * (depth - depths.depth))
    points = depth_points(model, replace(depths, depth=depth, depth_sd=depth_sd), seen, "wavefront")
    return WavefrontResult(
        Interpretation(model.assigned(), points, (*model.notes, *gradient_notes(model.choice), *notes)),
        continuation,
        base,
    )


def _nodes(chainage: Floats, spacing: float, deepest: float) -> Floats:
    step = spacing / NODES_PER_SPACING
    margin = step * np.ceil(min(deepest, np.ptp(chainage)) / step)
    return np.arange(chainage[0] - margin, chainage[-1] + margin + step / 2, step)


def _continued(model: DelayModel, curves: Composite, x: Floats, boundaries: list[Floats]) -> Continuation:
    """The waves carried from the ground down to the last boundary but one. The last is the refractor, roughly."""
    static = np.interp(x, curves.x, curves.static)
    fronts = [Front(boundaries[0], _smoothed(curve).at(x) + static, x) for curve in curves.levelled()]
    for layer, (top, base) in enumerate(zip(boundaries, boundaries[1:])):
        slowness = np.interp(x, curves.x, place_means(curves.place_of, 1 / model.velocity[layer]))
        sideways = SIDEWAYS_DEPTHS * (top - base).max() + model.line.spacing
        continuation = Continuation(x, slowness, (fronts[0], fronts[1]), sideways)
        fronts = continuation.times(np.minimum(base, top))
    return continuation


def _smoothed(curve: Curve) -> Curve:
    """As smooth as the errors allow. Continuation follows the latest picks, so noise would deepen the refractor."""
    count, sd = len(curve.x), curve.sd_at(curve.x)
    weight, steps = (np.median(sd) / sd) ** 2, np.maximum(np.diff(curve.x) / curve.spacing, 0.1)
    slope = sparse.diags([-1 / steps, 1 / steps], [0, 1], (count - 1, count), format="csr")
    bend = slope[1:] - slope[:-1]
    for stiffness in STIFFNESSES:
        time = spsolve((sparse.diags(weight) + stiffness * bend.T @ bend).tocsc(), weight * curve.time)
        if np.mean(((time - curve.time) / sd)[curve.known] ** 2) > SMOOTHING_SHARE**2:
            break
    return replace(curve, time=time)

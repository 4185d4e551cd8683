"""How far a thin or a slow layer could move a refractor, and what a borehole says about it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Floats, Ints, factorize
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, listed, stages, warning
from ..core.language import tr
from ..core.line import PLACE_DECIMALS, rows_by_line
from ..core.physics import vertical_slowness
from ..core.results import BOREHOLE_TIED, Boreholes, Refractor
from .level_layers import greatest_hidden_layer
from .tables import AGREES, SLOW_LAYER, THIN_LAYER, UNEXPLAINED, DepthRanges, DrilledTies

TRIAL_SHARES = np.linspace(0, 1, 42)[1:-1]
# Unless it is given, a slow layer has this share of the velocity of the layer on the refractor.
SLOW_SHARE = 0.7
AGREEING_ERRORS, FALLBACK_ERROR = 2.0, 0.05
MOST_NEIGHBOURS = 8
# This share of a correction is in doubt at more than this many depths from a borehole.
FAR_DOUBT, FAR_DEPTHS = 0.5, 5.0


@dataclass(frozen=True)
class Assumptions:
    """`refractor` 0 is the deepest. With no `v_hidden`, the velocity that hides the most is taken."""

    refractor: int = 0
    v_hidden: float | None = None
    v_slow: float | None = None
    slow_thickness: float | None = None
    reach: float = 10.0


@dataclass(frozen=True, eq=False)
class Unseen:
    ranges: DepthRanges
    ties: DrilledTies
    corrected: Refractor
    notes: tuple[Note, ...]


@dataclass(frozen=True, eq=False)
class _Stack:
    """Points on the chosen refractor, with the layers above each: (points, layers), and one thickness fewer."""

    points: Refractor
    velocity: Floats
    thickness: Floats

    @property
    def per_metre(self) -> Floats:
        return vertical_slowness(self.velocity[:, -2], self.velocity[:, -1])


def unseen_layers(points: Refractor, boreholes: Boreholes, assumed: Assumptions, progress: Progress) -> Unseen:
    """Depth ranges on one refractor, and with boreholes the depths that honour them."""
    points = points.take(np.isfinite(points.depth) & (points.refractor > 0))
    number = assumed.refractor or int(points.refractor.max(initial=0))
    stacks = [
        stack
        for rows, _ in stages(list(rows_by_line(points.line).values()), progress)
        if (stack := _stack(points.take(rows), number)) is not None
    ]
    if not stacks:
        message = tr("No point on refractor {refractor} has velocities that grow with depth. Choose a depth method's.")
        raise InsufficientDataError(message.format(refractor=number))
    ranges = DepthRanges.joined([_ranges(stack, assumed) for stack in stacks])
    _check(ranges, assumed)
    on_it, cover = Refractor.joined([s.points for s in stacks]), np.concatenate([s.thickness[:, -1] for s in stacks])
    met = (boreholes.refractor == number) | ((boreholes.refractor == 0) & (number == points.refractor.max()))
    holes = boreholes.take(met & (boreholes.depth > 0))
    ties, nearest, far = _ties(on_it, cover, ranges, holes, assumed)
    notes = [_summary(number, ranges), *_tie_notes(ties, far, len(boreholes))]
    if left_out := int((points.refractor == number).sum()) - len(ranges):
        notes.append(
            Note(tr("Points left out, as the layers above them are not known: {count}.").format(count=left_out))
        )
    return Unseen(ranges, ties, _corrected(on_it, cover, ties, nearest), tuple(notes))


def _stack(points: Refractor, number: int) -> _Stack | None:
    """A refractor that is missing at a station is taken from its neighbours along the line."""
    own = points.take(points.refractor == number)
    own = own.take(factorize(map(tuple, own.geometry[:, :2].round(PLACE_DECIMALS).tolist()))[1])
    if not len(own):
        return None
    depth, velocity = [np.zeros(len(own))], []
    for upper in np.unique(points.refractor[points.refractor < number]):
        above = points.take(points.refractor == upper)
        nearest = cKDTree(above.geometry[:, :2]).query(own.geometry[:, :2])[1]
        depth.append(np.minimum(above.depth[nearest], own.depth))
        velocity.append(above.v_above[nearest])
    speeds = np.column_stack([*velocity, own.v_above, own.v_below])
    thickness = np.diff(np.column_stack([*depth, own.depth]), axis=1)
    sound = (speeds[:, 0] > 0) & (np.diff(speeds, axis=1) > 0).all(axis=1) & (thickness >= 0).all(axis=1)
    return _Stack(own.take(sound), speeds[sound], thickness[sound]) if sound.any() else None


def _ranges(stack: _Stack, assumed: Assumptions) -> DepthRanges:
    points, (most, v_hidden, hidden) = stack.points, _deepest(stack, assumed.v_hidden)
    v_slow = assumed.v_slow or SLOW_SHARE * stack.velocity[:, -2]
    v_slow = np.where(v_slow < stack.velocity[:, -2], v_slow, np.nan)
    # A metre of the slow layer passes for this many of the layer that was seen.
    passes_for = vertical_slowness(v_slow, stack.velocity[:, -1]) / stack.per_metre
    slow = stack.thickness[:, -1] / (1 + passes_for)
    if assumed.slow_thickness is not None:
        slow = np.minimum(assumed.slow_thickness, stack.thickness[:, -1] / passes_for)
    return DepthRanges.of(
        points.geometry,
        line=points.line,
        station=points.station,
        chainage=points.chainage,
        refractor=points.refractor,
        depth=points.depth,
        depth_sd=points.depth_sd,
        least=points.depth - slow * (passes_for - 1),
        most=most,
        v_hidden=v_hidden,
        hidden=hidden,
        v_slow=v_slow,
        slow=slow,
    )


def _deepest(stack: _Stack, given: float | None) -> Floats:
    """Rows of depth, velocity and thickness for the hidden layer, on any refractor, that lowers the last the most."""
    best = np.full((3, len(stack.points)), np.nan)
    for boundary in range(1, stack.velocity.shape[1]):
        above, below = stack.velocity[:, boundary - 1], stack.velocity[:, boundary]
        trials = [above * (below / above) ** share for share in TRIAL_SHARES]
        for velocity in trials if given is None else [np.where((above < given) & (given < below), given, np.nan)]:
            layers = greatest_hidden_layer(stack.velocity, stack.thickness, boundary, velocity)
            # Where the layer above is itself too thin to arrive first, nothing more can hide there.
            depth = np.maximum(np.maximum(layers, 0).sum(axis=1), stack.points.depth)
            found = np.array([depth, velocity, np.maximum(layers[:, boundary], 0)])
            best = np.where(np.nan_to_num(depth, nan=-1) > np.nan_to_num(best[0], nan=-1), found, best)
    return best


def _check(ranges: DepthRanges, assumed: Assumptions) -> None:
    if assumed.v_hidden and np.isnan(ranges.most).all():
        raise InputError(
            tr("A hidden layer's velocity must lie between those of two layers that were seen. Correct it.")
        )
    if assumed.v_slow and np.isnan(ranges.least).all():
        raise InputError(tr("A slow layer must be slower than the layer on the refractor. Correct its velocity."))


def _ties(
    points: Refractor, cover: Floats, ranges: DepthRanges, holes: Boreholes, assumed: Assumptions
) -> tuple[DrilledTies, Ints, list[str]]:
    """The ties, the point at each, and the names of the boreholes that are out of reach."""
    distance, nearest = cKDTree(points.geometry[:, :2]).query(holes.geometry[:, :2])
    names = np.array([name or str(index + 1) for index, name in enumerate(holes.name)], dtype=object)
    near = distance <= assumed.reach
    holes, at, bounds, seen = (
        holes.take(near),
        points.take(nearest[near]),
        ranges.take(nearest[near]),
        cover[nearest[near]],
    )
    extra = holes.depth - at.depth
    error = np.hypot(np.where(at.depth_sd > 0, at.depth_sd, FALLBACK_ERROR * at.depth), np.nan_to_num(holes.depth_sd))
    per_metre, leeway = vertical_slowness(at.v_above, at.v_below), AGREEING_ERRORS * error
    passes_for = vertical_slowness(bounds.v_slow, at.v_below) / per_metre
    # A thinner hidden layer lowers the refractor in proportion.
    deepening = np.where(bounds.most > at.depth, bounds.most - at.depth, np.nan)
    thin, slow = bounds.hidden * np.minimum(extra / deepening, 1), -extra / (passes_for - 1)
    tests = [
        np.abs(extra) <= leeway,
        (extra > 0) & (extra <= deepening + leeway),
        (extra < 0) & (slow * passes_for <= seen),
    ]
    true = np.where(seen + extra > 0, seen + extra, np.nan)
    ties = DrilledTies.of(
        np.column_stack([holes.geometry[:, :2], at.geometry[:, 2] - extra]),
        name=names[near],
        line=at.line,
        distance=distance[near],
        drilled=holes.depth,
        seismic=at.depth,
        cause=np.select(tests, [AGREES, THIN_LAYER, SLOW_LAYER], UNEXPLAINED).tolist(),
        v_unseen=np.select(tests, [np.nan, bounds.v_hidden, bounds.v_slow], np.nan),
        unseen=np.select(tests, [np.nan, thin, slow], np.nan),
        v_mean=1 / np.hypot(per_metre * seen / true, 1 / at.v_below),
    )
    return ties, nearest[near], list(names[~near])


def _corrected(points: Refractor, cover: Floats, ties: DrilledTies, nearest: Ints) -> Refractor:
    """The layer on the refractor is stretched as at the boreholes, which are weighted by inverse squared distance."""
    usable = np.isfinite(ties.v_mean) & (cover[nearest] > 0)
    if not usable.any():
        return Refractor.empty()
    ties, nearest = ties.take(usable), nearest[usable]
    stretches = 1 + (ties.drilled - ties.seismic) / cover[nearest]
    neighbours = list(range(1, min(len(ties), MOST_NEIGHBOURS) + 1))
    distance, which = cKDTree(points.geometry[nearest, :2]).query(points.geometry[:, :2], neighbours)
    weight = np.maximum(distance, 1e-3) ** -2.0
    stretch = np.average(stretches[which], axis=1, weights=weight)
    scatter = np.sqrt(np.average((stretches[which] - stretch[:, None]) ** 2, axis=1, weights=weight))
    change = cover * (stretch - 1)
    doubt = FAR_DOUBT * change * -np.expm1(-distance[:, 0] / (FAR_DEPTHS * np.median(ties.drilled)))
    return points.but(
        geometry=points.geometry - change[:, None] * [0, 0, 1],
        depth=points.depth + change,
        depth_sd=np.sqrt((points.depth_sd * stretch) ** 2 + (cover * scatter) ** 2 + doubt**2),
        elevation=points.elevation - change,
        v_above=1 / np.hypot(vertical_slowness(points.v_above, points.v_below) / stretch, 1 / points.v_below),
        gradient_above=np.nan,
        basis=[" ".join(dict.fromkeys([*basis.split(), BOREHOLE_TIED])) for basis in points.basis],
    )


def _summary(number: int, ranges: DepthRanges) -> Note:
    depth, least, most = (_median(values) for values in (ranges.depth, ranges.least, ranges.most))
    message = tr(
        "Refractor {refractor} lies at about {depth:.1f} m. A slow layer could make that {least:.1f} m, and a hidden "
        "layer {most:.1f} m."
    )
    return Note(message.format(refractor=number, depth=depth, least=least, most=most))


def _median(values: Floats) -> float:
    return float(np.median(values[np.isfinite(values)])) if np.isfinite(values).any() else np.nan


def _tie_notes(ties: DrilledTies, far: list[str], given: int) -> Iterator[Note]:
    if far:
        yield warning(tr("These boreholes are too far from the points: {names}.").format(names=listed(far)))
    elif given and not len(ties):
        yield warning(tr("No borehole has a depth to this refractor."))
    if (ties.cause == UNEXPLAINED).any():
        message = tr("The assumed layers do not explain these boreholes: {names}. Check that they met this refractor.")
        yield warning(message.format(names=listed(ties.name[ties.cause == UNEXPLAINED])))

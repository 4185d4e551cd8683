"""Dips from the refractor points of any method: along whole lines, and locally where two lines cross."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ..core.arrays import Floats, Ints
from ..core.feedback import Note, Progress, part, stages, unwatched
from ..core.language import tr
from ..core.line import Line, rows_by_line
from ..core.misfit import rms
from ..core.per_line import interpret_lines
from ..core.results import Dips, Interpretation, Refractor, TrueDips
from ..core.survey import Survey
from ..core.trace import Trace, trace_through
from .planes import Planes
from .segments import apparent_velocities, segment
from .true_dip import Crossing, Sighting, solve_crossings, upward_normal

FEWEST_POINTS = 3
# A local dip is the mean within this many depths of the crossing, and this many spacings at least.
LOCAL_DEPTHS, LOCAL_SPACINGS = 1.5, 6.0
# Lines that stop this many spacings short of each other still meet.
GAP_SPACINGS = 1.5
# This share of the depths' errors is taken to tilt the refractor; the rest moves it as a whole.
TILTING_SHARE = 0.5
# Dip across a line is known only at its crossings, so this share of the correction is in doubt.
CROSS_DIP_DOUBT = 0.5
NOTABLE_CORRECTION = 0.01


@dataclass(frozen=True, eq=False)
class _Horizon:
    """One refractor below one line. `rows` are its rows among all points, in order of chainage."""

    rows: Ints
    points: Refractor

    @cached_property
    def spacing(self) -> float:
        return float(np.median(np.diff(np.unique(self.points.chainage))))

    @cached_property
    def trace(self) -> Trace:
        trace = trace_through(self.points.geometry)
        ends = trace.position(trace.marks[[0, -1]] + GAP_SPACINGS * self.spacing * np.array([-1, 1]))
        return Trace.along(np.r_[ends[:1], trace.vertices[1:-1], ends[1:]])

    def chainage_at(self, place: Floats) -> float:
        along = self.trace.locate(np.r_[place[None], self.points.geometry[[0, -1], :2]])[0]
        return float(np.interp(along[0], *np.array(sorted(zip(along[1:], self.points.chainage[[0, -1]]))).T))

    def sighting(self, place: Floats, is_vertical: bool) -> Sighting | None:
        """None where the line has no depths about the place."""
        points, chainage = self.points, self.chainage_at(place)
        measures = points.depth, points.depth_sd, points.ground, points.tie
        depth, depth_sd, ground, tie = (float(np.interp(chainage, points.chainage, own)) for own in measures)
        reach = max(LOCAL_DEPTHS * depth, LOCAL_SPACINGS * self.spacing)
        near = points.take(np.abs(points.chainage - chainage) <= reach)
        if len(np.unique(near.chainage)) < FEWEST_POINTS:
            return None
        values = np.column_stack([near.geometry[:, :2], near.ground, near.depth])
        *along, deepening = np.polyfit(near.chainage - chainage, values, 1)[0]
        length = float(np.linalg.norm(along))
        squareness = 1.0 if is_vertical else 1 / np.hypot(1, along[2] - deepening)
        growth, growth_sd = squareness * np.array([deepening, _slope_error(near)]) / length
        direction = np.array(along) / length
        return Sighting(
            points.line[0], direction, ground, squareness * depth, depth_sd, growth, growth_sd, is_vertical, tie
        )


def local_true_dips(points: Refractor, progress: Progress = unwatched) -> tuple[TrueDips, tuple[Note, ...]]:
    """True dips about the crossings, from vertical depths."""
    return solve_crossings([crossing for crossing, _, _ in _crossings(_horizons(points), True, progress)])


def vertical_depths(
    survey: Survey, method: Callable[[Line, Progress], Interpretation], progress: Progress
) -> Interpretation:
    """Interpret every line with a two-dimensional method, and allow for dip across them."""
    return allow_for_cross_dip(interpret_lines(survey, method, part(progress, 0, 0.95)), part(progress, 0.95, 1))


def allow_for_cross_dip(result: Interpretation, progress: Progress) -> Interpretation:
    """Turn depths in each line's plane of rays into vertical ones, where a crossing shows the dip across it."""
    points, factor = result.points, np.ones(len(result.points))
    known: dict[_Horizon, list[tuple[float, float]]] = {}
    for crossing, *both in _crossings(_horizons(points), False, progress):
        normal = upward_normal(crossing.first, crossing.second) if crossing.is_oblique_enough else np.zeros(3)
        if not normal[2] > 0.5:
            continue
        for horizon, own, other in zip(both, (crossing.first, crossing.second), (crossing.second, crossing.first)):
            east, north = own.direction[:2] / np.hypot(*own.direction[:2])
            # Noise alone would only ever deepen, so its share is taken off.
            across = max((normal[0] * north - normal[1] * east) ** 2 - np.nan_to_num(other.growth_sd) ** 2, 0)
            known.setdefault(horizon, []).append((horizon.chainage_at(crossing.place), 1 / np.sqrt(1 - across)))
    for horizon, factors in known.items():
        factor[horizon.rows] = np.interp(horizon.points.chainage, *np.array(sorted(factors)).T)
    extra = points.depth * (factor - 1)
    deepened = points.but(
        geometry=points.geometry - np.outer(extra, [0, 0, 1]),
        depth=points.depth + extra,
        elevation=points.elevation - extra,
        depth_sd=np.hypot(points.depth_sd, CROSS_DIP_DOUBT * extra),
    )
    most = factor.max(initial=1) - 1
    note = tr("Dip across the lines, measured where they cross, deepens them by up to {percent:.0f}%.")
    notes = (Note(note.format(percent=100 * most)),) if most > NOTABLE_CORRECTION else ()
    return replace(result, points=deepened, notes=(*result.notes, *notes))


def mean_dips(result: Interpretation, progress: Progress = unwatched) -> Dips:
    """The straight line that lies nearest each refractor's points."""
    picks, found = result.picks, []
    picks_of = rows_by_line(picks.line)
    by_line: dict[str, list[Refractor]] = {}
    for horizon in _horizons(result.points):
        by_line.setdefault(horizon.points.line[0], []).append(horizon.points)
    for (name, stack), _ in stages(list(by_line.items()), progress):
        own = picks.take(picks_of[name])
        slowness = 1 / np.array([np.median(stack[0].v_above), *(np.median(points.v_below) for points in stack)])
        fits = np.array([np.polyfit(points.chainage, points.elevation, 1) for points in stack])
        planes = Planes(slowness, -np.arctan(fits[:, 0]), np.zeros(len(stack)))
        for index, points in enumerate(stack):
            ends = points.take([0, -1])
            depth = ends.ground - np.polyval(fits[index], ends.chainage)
            ground = np.array([np.ptp(ends.chainage), ends.ground[1] - ends.ground[0]])
            forward, reverse = apparent_velocities(planes, index, ground)
            squareness = np.cos(planes.dip[index])
            columns = {
                "line": name,
                "refractor": points.refractor[0],
                "v_above": np.median(points.v_above),
                "v_below": 1 / slowness[index + 1],
                "v_forward": forward,
                "v_reverse": reverse,
                "dip": planes.dip[index],
                "dip_sd": _slope_error(points) * squareness**2,
                "rms": rms((own.corrected_time - own.model)[own.usable & (own.layer == index + 2)]),
                "normal_sd": np.hypot(np.median(points.depth_sd), _relief(points)),
            }
            found.append(segment(ends.geometry[:, :2], ends.ground, depth, depth * squareness, **columns))
    return Dips.joined(found)


def _relief(points: Refractor) -> float:
    x = points.chainage - points.chainage.mean()
    return rms(points.elevation - np.polyval(np.polyfit(x, points.elevation, 1), x))


def _slope_error(points: Refractor) -> float:
    doubt = np.hypot(TILTING_SHARE * np.nan_to_num(np.median(points.depth_sd)), _relief(points))
    return float(2 * doubt / np.ptp(points.chainage))


def _horizons(points: Refractor) -> list[_Horizon]:
    horizons = []
    for rows in rows_by_line(points.line).values():
        for number in np.unique(points.refractor[rows]):
            own = rows[points.refractor[rows] == number]
            own = own[np.argsort(points.chainage[own], kind="stable")]
            if len(np.unique(points.chainage[own].round(2))) >= FEWEST_POINTS:
                horizons.append(_Horizon(own, points.take(own)))
    return horizons


def _crossings(
    horizons: list[_Horizon], is_vertical: bool, progress: Progress
) -> Iterator[tuple[Crossing, _Horizon, _Horizon]]:
    numbers = np.array([horizon.points.refractor[0] for horizon in horizons])
    low, high = (np.array([bound(own.trace.vertices, axis=0) for own in horizons]) for bound in (np.min, np.max))
    for index, first in enumerate(horizons):
        progress(index / len(horizons))
        near = (numbers == numbers[index]) & ((low <= high[index]) & (high >= low[index])).all(axis=1)
        for second in (horizons[other] for other in np.flatnonzero(near) if other > index):
            for place in first.trace.crossings(second.trace):
                one, other = first.sighting(place, is_vertical), second.sighting(place, is_vertical)
                if one and other:
                    yield Crossing(place, int(numbers[index]), one, other), first, second

"""What is known below each line, gathered for drawing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...refraction.core.arrays import Floats, Ints
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note, Progress, listed, unwatched, warning
from ...refraction.core.language import tr
from ...refraction.core.line import PLACE_DECIMALS, Line, rows_by_line
from ...refraction.core.per_line import each_line
from ...refraction.core.results import Boreholes, Nodes, Refractor
from ...refraction.core.survey import Survey

# A refractor is not drawn across a hole in the spread of more than this many geophone spacings.
WIDEST_STEP = 10
# Nor between points that are more than this many times their usual distance apart.
JOINED_STEPS = 2.2
# Shares of the spread's length.
SHOTS_BEYOND, BOREHOLE_REACH, MARGIN, STRAY = 0.12, 0.1, 0.02, 0.25


@dataclass(frozen=True, eq=False)
class Horizon:
    """A refractor at each of its profile's stations, NaN where the picks say nothing."""

    number: int
    elevation: Floats
    depth: Floats
    depth_sd: Floats
    v_above: Floats
    v_below: Floats
    tie: Floats


@dataclass(frozen=True)
class Crossing:
    """Where another line crosses, and its depth there by refractor: as drawn, and before any tie."""

    line: str
    chainage: float
    depths: dict[int, float]
    untied: dict[int, float]


@dataclass(frozen=True)
class Drilling:
    """A borehole, moved square onto the line."""

    name: str
    chainage: float
    aside: float
    depths: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class Profile:
    """A line with its results. `points` and `nodes` are this line's alone."""

    line: Line
    points: Refractor = field(default_factory=Refractor.empty)
    nodes: Nodes = field(default_factory=Nodes.empty)
    crossings: tuple[Crossing, ...] = ()
    drillings: tuple[Drilling, ...] = ()

    @property
    def length(self) -> float:
        return float(np.ptp(self.line.geophones.chainage))

    @cached_property
    def span(self) -> tuple[float, float]:
        """The chainages to show: the spread and the nearer shots."""
        geophones, shots = self.line.geophones.chainage, self.line.shots.chainage[self.line.shot_on_line]
        near = np.abs(shots - (geophones[0] + geophones[-1]) / 2) <= (0.5 + SHOTS_BEYOND) * self.length
        shown = np.r_[geophones, shots[near], self.stations]
        return shown.min() - MARGIN * self.length, shown.max() + MARGIN * self.length

    @cached_property
    def stations(self) -> Floats:
        """The chainages of geophones and points, with one in each wide hole to break the horizons there."""
        places = np.unique(np.r_[self.line.geophones.chainage.round(PLACE_DECIMALS), self._point_chainage])
        holes = np.diff(places) > WIDEST_STEP * self.line.spacing
        return np.sort(np.r_[places, (places[1:] + places[:-1])[holes] / 2])

    @cached_property
    def horizons(self) -> tuple[Horizon, ...]:
        """From the top down."""
        points, found = self.points, []
        elevation = np.where(np.isfinite(points.elevation), points.elevation, points.geometry[:, 2])
        elevation = np.where(np.isfinite(elevation), elevation, self.ground(self._point_chainage) - points.depth)
        columns = (elevation, points.depth, points.depth_sd, points.v_above, points.v_below, points.tie)
        for number in np.unique(points.refractor).tolist():
            own = points.refractor == number
            slots = np.searchsorted(self.stations, self._point_chainage[own])
            found.append(Horizon(number, *(_along(self.stations, slots, values[own]) for values in columns)))
        return tuple(found)

    @cached_property
    def pick_layers(self) -> Ints:
        """Each pick's layer as the site numbers it; a line's own numbers skip none that it does not see."""
        numbers = np.array([0, 1, *(horizon.number + 1 for horizon in self.horizons)])
        layers = np.maximum(self.line.picks.layer, 0)
        return numbers[layers] if layers.max() < len(numbers) else layers

    def ground(self, chainage: Floats) -> Floats:
        """The real ground, also where the times refer to a datum."""
        geophones = self.line.geophones
        if np.array_equal(geophones.surface, geophones.xyz[:, 2]):
            return self.line.surface(chainage)
        return np.interp(chainage, geophones.chainage, geophones.xyz[:, 2])

    def depths_at(self, chainage: float, untied: bool = False) -> dict[int, float]:
        """By refractor, for those that are known there."""
        depths = {
            item.number: float(np.interp(chainage, self.stations, item.depth - untied * item.tie))
            for item in self.horizons
        }
        return {number: depth for number, depth in depths.items() if np.isfinite(depth)}

    @cached_property
    def _point_chainage(self) -> Floats:
        """From positions, as stored chainages start elsewhere once a part of the line is filtered out."""
        found, geophones = self.line.trace.locate(self.points.geometry)[0], self.line.geophones.chainage
        nearest = geophones[np.searchsorted((geophones[1:] + geophones[:-1]) / 2, found)]
        return np.where(np.abs(nearest - found) < 0.05 * self.line.spacing, nearest, found).round(PLACE_DECIMALS)


def profiles_of(
    survey: Survey,
    points: Refractor,
    nodes: Nodes | None = None,
    boreholes: Boreholes | None = None,
    reach: float | None = None,
    progress: Progress = unwatched,
) -> tuple[list[Profile], tuple[Note, ...]]:
    """A profile of every line, with the lines that cross it and the boreholes within `reach` metres."""
    points = points.take(np.isfinite(points.depth) & (points.refractor > 0))
    nodes = nodes.take(np.isfinite(nodes.velocity + nodes.depth)) if nodes else Nodes.empty()
    point_rows, node_rows = rows_by_line(points.line), rows_by_line(nodes.line)
    done, notes = each_line(survey, lambda line, _: None, progress)
    lines, none = [item.line for item in done], slice(0)
    bare = [
        Profile(line, points.take(point_rows.get(line.name, none)), nodes.take(node_rows.get(line.name, none)))
        for line in lines
    ]
    for profile in bare:
        _check_belongs(profile)
    names = {line.name for line in lines}
    if strangers := [name for name in {**point_rows, **node_rows} if name not in names]:
        message = tr("These lines have results but are not in the survey, and are left out: {lines}.")
        notes = (*notes, warning(message.format(lines=listed(strangers))))
    holes = boreholes or Boreholes.empty()
    crossings = _crossings(bare, progress)
    return [
        replace(profile, crossings=tuple(crossed), drillings=_drillings(profile, holes, reach))
        for profile, crossed in zip(bare, crossings)
    ], notes


def _check_belongs(profile: Profile) -> None:
    line, points = profile.line, profile.points
    aside = line.trace.locate(np.concatenate([points.geometry, profile.nodes.geometry]))[1]
    if aside.size and np.median(aside) > line.geophones.aside.max() + STRAY * profile.length:
        message = tr("The results for line {line} do not lie on it. Choose the survey that they were made from.")
        raise InputError(message.format(line=line.name))
    for number in np.unique(points.refractor):
        if len(methods := sorted(set(points.method[points.refractor == number]))) > 1:
            message = tr("Line {line} has depths from several methods ({methods}). Filter the points to one of them.")
            raise InputError(message.format(line=line.name, methods=listed(methods)))


def _along(stations: Floats, slots: Ints, values: Floats) -> Floats:
    """The mean at each station, joined across those between neighbouring points: some methods give one per shot."""
    known = np.isfinite(values)
    filled, place = np.unique(slots[known], return_inverse=True)
    means, result = np.bincount(place, values[known]) / np.bincount(place), np.full(len(stations), np.nan)
    if len(filled) > 1:
        steps = np.diff(stations[filled])
        joined = np.r_[False, steps <= JOINED_STEPS * np.median(steps), False]
        result = np.where(
            joined[np.searchsorted(stations[filled], stations)], np.interp(stations, stations[filled], means), np.nan
        )
    result[filled] = means
    return result


def _crossings(profiles: Sequence[Profile], progress: Progress) -> list[list[Crossing]]:
    found: list[list[Crossing]] = [[] for _ in profiles]
    low = np.array([profile.line.trace.vertices.min(axis=0) for profile in profiles])
    high = np.array([profile.line.trace.vertices.max(axis=0) for profile in profiles])
    for first, one in enumerate(profiles):
        progress(1)
        for second in np.flatnonzero(((low <= high[first]) & (high >= low[first])).all(axis=1)[:first]):
            other = profiles[second]
            places = one.line.trace.crossings(other.line.trace)
            for here, there in zip(one.line.trace.locate(places)[0], other.line.trace.locate(places)[0]):
                found[first].append(
                    Crossing(other.line.name, here, other.depths_at(there), other.depths_at(there, True))
                )
                found[second].append(Crossing(one.line.name, there, one.depths_at(here), one.depths_at(here, True)))
    return found


def _drillings(profile: Profile, boreholes: Boreholes, reach: float | None) -> tuple[Drilling, ...]:
    """Rows at one place are one hole that met several refractors."""
    chainage, aside = profile.line.trace.locate(boreholes.geometry)
    near = aside <= (BOREHOLE_REACH * profile.length if reach is None else reach)
    near &= (profile.span[0] <= chainage) & (chainage <= profile.span[1]) & np.isfinite(boreholes.depth)
    holes: dict[tuple[str, float, float], list[float]] = {}
    for row in np.flatnonzero(near):
        holes.setdefault((boreholes.name[row], chainage[row], aside[row]), []).append(boreholes.depth[row])
    return tuple(Drilling(*hole, tuple(sorted(depths))) for hole, depths in holes.items())

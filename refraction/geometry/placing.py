"""Laying a profile on the map, along surveyed points or a drawn line."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.feedback import Note, warning
from ..core.language import tr
from ..core.trace import Trace
from .places import DECIMALS, Places

# Plan positions in local metres to the elevation of the ground; NaN where it is not known.
Terrain = Callable[[Floats], Floats]

TOLERATED_STRETCH = 0.03
# A single step may be off by this share, or by this many metres.
TOLERATED_STEP, GPS_ERROR = 0.3, 1.0
# Past this, the distances and the positions cannot describe the same line.
LARGEST_STRETCH = 1.5
# Beyond its ends a line keeps the heading of this many metres, or more if its points are sparser.
HEADING_BASE = 20.0
TAPE_ROUNDS = 12


def place_profile(
    distance: Floats, elevation: Floats, course: Places | None, terrain: Terrain | None = None, tape: bool = False
) -> tuple[Floats, tuple[Note, ...]]:
    """The positions (n, 3) of stations at distances along a profile, whose own elevations may be NaN.

    Every point of `course` has a distance. If it has no plan positions, or there is none, the profile lies along x.
    With `tape`, the distances follow the slope.
    """
    course = Places.empty() if course is None else _sorted(course)
    if tape:
        distance, marks = _levelled(distance, elevation, course, terrain, course_is_taped=True)
        course = course.but(distance=marks)
    return _positions(distance, elevation, course, terrain), _stretch_notes(course) if course.on_map else ()


def place_on_trace(
    distance: Floats, elevation: Floats, vertices: Places, terrain: Terrain | None = None, tape: bool = False
) -> Floats:
    """The same along a drawn line, whose first vertex stands at distance 0."""
    steps = np.hypot(*np.diff(vertices.geometry[:, :2], axis=0).T)
    course = _sorted(vertices.but(distance=np.r_[0, np.cumsum(steps)]))
    if tape:
        distance = _levelled(distance, elevation, course, terrain, course_is_taped=False)[0]
    return _positions(distance, elevation, course, terrain)


def _levelled(
    distance: Floats, elevation: Floats, course: Places, terrain: Terrain | None, course_is_taped: bool
) -> tuple[Floats, Floats]:
    """The horizontal distances of the stations and of the course, sqrt(tape² - rise²) step by step.

    The distance nearest 0 stays. Elevations from a DEM depend on the answer, so it is approached in damped rounds.
    """
    knots = np.unique(np.r_[distance, course.distance if course_is_taped else 0].round(DECIMALS))
    steps, anchor = np.diff(knots), np.abs(knots).argmin()
    level = reduced = knots
    for _ in range(TAPE_ROUNDS):
        marks = np.interp(course.distance, knots, level) if course_is_taped else course.distance
        heights = _positions(level, _profile(knots, distance, elevation), course.but(distance=marks), terrain)[:, 2]
        if np.isnan(heights).all():
            raise InputError(tr("Tape distances need elevations. Give stations with elevations, or a DEM."))
        rises = np.abs(np.diff(_profile(knots, knots, heights)))
        run = np.r_[0, np.cumsum(np.sqrt(np.maximum(steps**2 - rises**2, 0)))]
        reduced = run - run[anchor] + knots[anchor]
        level = (level + reduced) / 2
    # Stations a hand apart may differ in elevation by more than that through rounding alone.
    if (rises > steps + 0.5).any():
        message = tr("Near {distance:.1f} m the ground rises by more than the tape runs. Check the elevations.")
        raise InputError(message.format(distance=knots[(rises - steps).argmax()]))
    return np.interp(distance, knots, reduced), np.interp(course.distance, knots, reduced)


def _sorted(course: Places) -> Places:
    _, first, which = np.unique(course.distance.round(DECIMALS), return_index=True, return_inverse=True)
    apart = np.nan_to_num(np.abs(course.geometry - course.geometry[first][which])).max(axis=1, initial=0) > 0.5
    if apart.any():
        message = tr("{file}, row {row}: distance {distance:g} m is duplicated, with another position. Remove one.")
        twin = course.take(apart)
        raise InputError(message.format(file=twin.source[0], row=twin.row[0], distance=twin.distance[0]))
    if course.on_map:
        course = course.take(first[np.isfinite(course.geometry[first, :2]).all(axis=1)])
        if not np.ptp(course.geometry[:, :2], axis=0).any():
            message = tr("{file} has one point for this line, and placing it takes two. Add another.")
            raise InputError(message.format(file=course.source[0]))
        return course
    return course.take(first)


def _positions(distance: Floats, elevation: Floats, course: Places, terrain: Terrain | None) -> Floats:
    plan = _plan(distance, course) if course.on_map else np.column_stack([distance, 0 * distance])
    surveyed = course.take(np.isfinite(course.geometry[:, 2]))
    own = bool(np.nan_to_num(elevation).any())
    if own or terrain is None or not course.on_map:
        relief, at_surveyed = elevation, _profile(surveyed.distance, distance, elevation)
    else:
        relief, at_surveyed = terrain(plan), terrain(surveyed.geometry[:, :2])
    if not len(surveyed):
        return np.column_stack([plan, relief])
    # Surveyed elevations stand; the relief between and beyond them comes from the file or the DEM.
    tied = relief + _profile(distance, surveyed.distance, surveyed.geometry[:, 2] - at_surveyed)
    plain = np.interp(distance, surveyed.distance, surveyed.geometry[:, 2])
    return np.column_stack([plan, np.where(np.isnan(tied), plain, tied)])


def _profile(at: Floats, distance: Floats, elevation: Floats) -> Floats:
    """Elevations interpolated from unsorted, repeated or missing ones; NaN if there are none."""
    known = np.isfinite(elevation)
    if not known.any():
        return np.full(len(at), np.nan)
    marks, which = np.unique(distance[known].round(DECIMALS), return_inverse=True)
    return np.interp(at, marks, np.bincount(which, elevation[known]) / np.bincount(which))


def _plan(distance: Floats, course: Places) -> Floats:
    marks, xy = course.distance, course.geometry[:, :2]
    plan = np.column_stack([np.interp(distance, marks, axis) for axis in xy.T])
    for points, beyond in ((xy, marks[0] - distance), (xy[::-1], distance - marks[-1])):
        trace = Trace.along(points)
        base = max(min(HEADING_BASE, trace.marks[-1] / 4), trace.marks[1])
        outward = points[0] - trace.position(np.array(base))
        plan += np.maximum(beyond, 0)[:, None] * outward / max(np.hypot(*outward), 1e-9)
    return plan


def _stretch_notes(course: Places) -> tuple[Note, ...]:
    """Whether the distances agree with the positions, over the whole line and from point to point."""
    stated, on_ground = np.diff(course.distance), np.hypot(*np.diff(course.geometry[:, :2], axis=0).T)
    stretch = on_ground.sum() / stated.sum()
    excess = np.abs(on_ground - stated) - np.maximum(TOLERATED_STEP * stated, GPS_ERROR)
    if abs(stretch - 1) <= TOLERATED_STRETCH and excess.max() <= 0:
        return ()
    steps = slice(None) if abs(stretch - 1) > TOLERATED_STRETCH else slice(excess.argmax(), excess.argmax() + 1)
    message = tr(
        "{file}: from {start:g} m the distances span {stated:.1f} m, but the positions {measured:.1f} m. Check the "
        "points, the units, the CRS, and whether the distances were taped along the slope."
    ).format(
        file=course.source[0],
        start=round(course.distance[steps][0], 1),
        stated=stated[steps].sum(),
        measured=on_ground[steps].sum(),
    )
    if not 1 / LARGEST_STRETCH < stretch < LARGEST_STRETCH:
        raise InputError(message)
    return (warning(message),)

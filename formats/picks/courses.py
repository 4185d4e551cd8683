"""Matching each profile with the stations or the drawn line that place it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import PurePath

import numpy as np

from ...refraction.core.arrays import Floats, factorize, groups
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note, Progress, listed, stages, warning
from ...refraction.core.language import tr
from ...refraction.core.per_line import about_line
from ...refraction.core.survey import Survey
from ...refraction.geometry.places import Places, distinct_places
from ...refraction.geometry.placing import Terrain, place_on_trace, place_profile
from ..options import Options
from ..tables.numerals import loose_name, number
from ..tables.stations import look_up

# A drawn line may fall short of the geophones by this share of their span.
TOLERATED_OVERHANG = 0.05


def courses_of(places: Places) -> list[Places]:
    """The points of each line of a table."""
    return [places.take(rows) for rows in groups(factorize(places.line)[0])]


def place_lines(
    survey: Survey, courses: Sequence[Places], terrain: Terrain | None, options: Options, progress: Progress
) -> tuple[Survey, list[Note], bool]:
    """Profiles in metres, each on its course, and whether they now lie on the map."""
    if not courses and not options.tape:
        return survey, [], False
    geometry, on_map = survey.geometry.copy(), {}
    notes: list[Note] = []
    line, first = factorize(survey.line)
    for (name, rows), _ in stages(list(zip(survey.line[first], groups(line))), progress):
        picks = survey.take(rows)
        course = _course_for(name, courses, len(first) == 1)
        which, stations = distinct_places(picks.geometry.reshape(-1, 3))
        distance, _, elevation = picks.geometry.reshape(-1, 3)[stations].T
        if course is not None and course.on_map and options.dem_first:
            elevation = elevation * np.nan
        if course is not None and np.isnan(course.distance).all() and not any(course.name):
            start, found = _start(picks.geophone_xyz[:, 0], course, options)
            placed = place_on_trace(distance - start, elevation, course, terrain, options.tape)
        else:
            measured, found = (None, []) if course is None else _with_distances(course, picks, options)
            placed, warnings = place_profile(distance, elevation, measured, terrain, options.tape)
            found += warnings
        geometry[rows], on_map[name] = placed[which].reshape(-1, 2, 3), course is not None and course.on_map
        notes += about_line(name, found)
    if len(set(on_map.values())) > 1:
        raise unplaced_error([name for name, placed in on_map.items() if not placed])
    return survey.but(geometry=geometry), notes, any(on_map.values())


def unplaced_error(lines: Sequence[str]) -> InputError:
    message = tr(
        "Nothing places line {lines} on the map. Give its stations or its trace the line's name, in a line column or "
        "in the file's name, or import it on its own."
    )
    return InputError(message.format(lines=listed(lines)))


def _course_for(line: str, courses: Sequence[Places], alone: bool) -> Places | None:
    """The course of that name; else the one whose file is named after the line; else, for a lone line, the only one."""
    key = loose_name(line)
    named = [course for course in courses if loose_name(course.line[0]) == key]
    nameless = [course for course in courses if not course.line[0]]
    by_file = [course for course in nameless if _starts(loose_name(PurePath(course.source[0]).stem), key)]
    by_part = [course for course in courses if course.line[0] and _starts(key, loose_name(course.line[0]))]
    found = named or by_file or by_part or (list(courses) if alone and len({c.line[0] for c in courses}) == 1 else [])
    if not found and courses:
        raise unplaced_error([line])
    if len(found) > 1 and not any(np.isfinite(course.distance).any() or any(course.name) for course in found):
        raise unplaced_error([line])
    return Places.joined(found) if found else None


def _starts(whole: str, part: str) -> bool:
    """L1 is a part of L1_stations and of stations_L1, but not of L10."""
    return (whole.startswith(part) and not whole[len(part) : len(part) + 1].isdigit()) or (
        whole.endswith(part) and not whole[-len(part) - 1].isalnum()
    )


def _start(geophones: Floats, course: Places, options: Options) -> tuple[float, list[Note]]:
    """The profile's distance at the first vertex of a drawn line: 0, unless only the first geophone's fits."""
    length, span = np.hypot(*np.diff(course.geometry[:, :2], axis=0).T).sum(), np.ptp(geophones)

    def overhang(start: float) -> float:
        return float(max(start - geophones.min(), 0) + max(geophones.max() - start - length, 0))

    start = options.trace_start
    if start is None:
        fits = overhang(0) <= max(TOLERATED_OVERHANG * span, overhang(geophones.min()))
        start = 0.0 if fits else float(geophones.min())
    message = tr("Placed along {file}, which starts at distance {start:g} m.")
    notes = [Note(message.format(file=course.source[0], start=start))]
    if overhang(start) > TOLERATED_OVERHANG * span:
        message = tr("The geophones run {length:.1f} m past the drawn line. Check its length, its start and the units.")
        notes.append(warning(message.format(length=overhang(start))))
    return start, notes


def _with_distances(course: Places, picks: Survey, options: Options) -> tuple[Places, list[Note]]:
    """A course's points by their distance, which is stated, stands in place of a name, or is the named station's."""
    if np.isnan(course.distance).all() and names_are_distances(course, options):
        course = course.but(distance=np.array([number(name) for name in course.name]) * (options.length_unit or 1))
    if np.isfinite(course.distance).any():
        message = tr("Placed by the distances in {file}.")
        return course.take(np.isfinite(course.distance)), [Note(message.format(file=course.source[0]))]
    geophones = np.unique(picks.geophone_xyz[:, 0])
    if _is_count(course) and len(course) == len(geophones):
        # A format that numbers shots and geophones in one list would put every geophone off by the shots before it.
        message = tr("Placed by {file}, whose stations were taken as the geophones in order.")
        order = np.array([int(name) - 1 for name in course.name])
        if set(picks.geophone) != set(course.name):
            return course.but(distance=geophones[order]), [Note(message.format(file=course.source[0]))]
    distance, no_line = np.full(len(course), np.nan), np.full(len(picks), "", dtype=object)
    # Where a shot and a geophone share a name, it is the geophone's.
    for names, positions in ((picks.shot, picks.shot_xyz), (picks.geophone, picks.geophone_xyz)):
        rows = look_up(course, names, no_line)
        distance[rows[rows >= 0]] = positions[rows >= 0, 0]
    if len(np.unique(distance[np.isfinite(distance)])) < 2:
        message = tr("{file} names fewer than two stations of the picks. Correct the names, or add a distance column.")
        raise InputError(message.format(file=course.source[0]))
    message = tr("Placed by the station names in {file}.")
    return course.but(distance=distance).take(np.isfinite(distance)), [Note(message.format(file=course.source[0]))]


def _is_count(course: Places) -> bool:
    return sorted(course.name) == sorted(map(str, range(1, len(course) + 1)))


def names_are_distances(course: Places, options: Options) -> bool:
    """Whether the names are numbers that grow as the distance along the ground does, and no mere count from 1."""
    values = np.array([number(name) for name in course.name]) * (options.length_unit or 1)
    if len(values) < 2 or np.isnan(values).any() or _is_count(course):
        return False
    on_ground = np.hypot(*np.diff(course.geometry[np.argsort(values), :2], axis=0).T).sum()
    return bool(values.min() <= 0 or 0.7 * np.ptp(values) < on_ground < 1.1 * np.ptp(values))

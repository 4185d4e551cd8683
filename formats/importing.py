"""From files of picks and stations to a survey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

import numpy as np

from ..refraction.core.arrays import object_array
from ..refraction.core.errors import InputError
from ..refraction.core.feedback import Note, Progress, listed, part, stages, unwatched, warning
from ..refraction.core.language import tr
from ..refraction.core.survey import MOST_PICKS, Survey
from ..refraction.geometry.elevations import with_elevations
from ..refraction.geometry.lines import find_lines, numbered, with_shot_lines
from ..refraction.geometry.places import Places, distinct, distinct_places
from ..refraction.geometry.placing import Terrain
from .options import Chart, Options
from .picks.companions import Inputs, read_inputs
from .picks.courses import courses_of, place_lines, unplaced_error
from .picks.joining import join_stations
from .picks.pick_file import PickFile
from .picks.plain import read_plain
from .picks.units import in_seconds, picks_in_metres
from .tables import limits
from .tables.table import Table

_DEFAULTS, _LOCAL_GRID = Options(), Chart()


@dataclass(frozen=True, eq=False)
class Imported:
    """A survey in the local metres of its chart. One that is not `on_map` lies along the x axis of a local grid."""

    survey: Survey
    notes: tuple[Note, ...]
    on_map: bool


def import_picks(
    paths: Sequence[Path],
    stations: Sequence[Path] = (),
    options: Options = _DEFAULTS,
    chart: Chart = _LOCAL_GRID,
    traces: Sequence[Places] = (),
    progress: Progress = unwatched,
) -> Imported:
    """Read files of picks in any format. Tables of `stations` and `traces`, which are in local metres, place them."""
    limits.require_at_most(len(paths) + len(stations), limits.MOST_FILES, tr("files"), tr("The input"))
    if not paths:
        raise InputError(tr("No file was given. Choose one or more files of picks."))
    inputs, count = [], 0
    for path, share in stages(list(dict.fromkeys(paths)), part(progress, 0, 0.6)):
        inputs.append(read_inputs(path, stations, options, chart, share))
        count += len(inputs[-1].file.picks)
        limits.require_at_most(count, MOST_PICKS, tr("picks"), tr("The input"))
    name = _stem(inputs[0].file) if len(inputs) == 1 else ""
    return _assemble(inputs, options, chart, traces, name, part(progress, 0.6, 1))


def build_survey(
    shots: Places, geophones: Places, picks: Table, options: Options, chart: Chart, progress: Progress = unwatched
) -> Imported:
    """A survey from stations in local metres and a table of picks that names them."""
    file = read_plain(picks, by_name=True)
    limits.require_at_most(len(file.picks), MOST_PICKS, tr("picks"), file.name)
    inputs = Inputs(file, {"shot": [shots], "geophone": [geophones]})
    return _assemble([inputs], options, chart, (), "", progress)


def _assemble(
    inputs: Sequence[Inputs], options: Options, chart: Chart, traces: Sequence[Places], name: str, progress: Progress
) -> Imported:
    """One survey from picks, each with the stations that go with it."""
    files, courses, notes = [], {}, [note for item in inputs for note in item.notes]
    for item, _ in stages(inputs, part(progress, 0, 0.3)):
        file, unused = _located(item, chart, options, traces)
        files.append(in_seconds(file, options))
        courses.update({(course.source[0], course.line[0]): course for course in unused})
        message = tr("{file}: {count} picks ({form}).")
        notes += [Note(message.format(file=file.name, count=len(file.picks), form=file.form)), *files[-1].notes]
    profiles, terrain = [file for file in files if file.is_profile], chart.terrain if chart.has_terrain else None
    parts, on_map = [_named(file, files, options) for file in files if not file.is_profile], True
    if profiles:
        survey = _kept_apart([_named(file, files, options) for file in profiles], profiles)
        survey, found, on_map = place_lines(survey, [*courses.values(), *traces], terrain, options)
        if parts and not on_map:
            raise unplaced_error(list(dict.fromkeys(survey.line)))
        notes += found if on_map else [*found, *_unplaced_notes(survey, chart)]
    elif courses or traces or options.tape:
        notes.append(warning(tr("The picks already have map positions, so nothing was placed or reduced for slope.")))
    mapped = [file for file in files if not file.is_profile]
    survey = Survey.joined([*([_kept_apart(parts, mapped)] if parts else []), *([survey] if profiles else [])])
    survey, found = finish(survey, terrain if on_map else None, options, name, part(progress, 0.4, 1))
    return Imported(survey, tuple(dict.fromkeys([*notes, *found])), on_map)


def finish(
    survey: Survey, terrain: Terrain | None, options: Options, name: str = "", progress: Progress = unwatched
) -> tuple[Survey, list[Note]]:
    """Give picks in local metres what they lack: elevations, lines and names. A single line found is called `name`."""
    geometry, notes = with_elevations(survey.geometry, terrain, options.dem_first)
    survey = survey.but(geometry=geometry, burial=np.nan_to_num(survey.burial))
    nameless, found = survey.line == "", list(notes)
    progress(0.2)
    if nameless.any():
        number = find_lines(survey.take(nameless), part(progress, 0.2, 0.6))
        taken, count = set(survey.line), int(number.max()) + 1
        free = [label for label in (f"L{index + 1}" for index in range(count + len(taken))) if label not in taken]
        labels = [name] if name and count == 1 and name not in taken else free[:count]
        line = survey.line.copy()
        line[nameless] = object_array(labels)[number]
        # Lines that only the shots name would not match those found.
        survey = survey.but(line=line, shot_line=np.where(nameless, "", survey.shot_line))
        message = tr("Lines found from the positions: {lines}. To group them otherwise, add a line column.")
        found.append(Note(message.format(lines=listed(labels))))
    progress(0.6)
    survey = with_shot_lines(survey)
    progress(0.8)
    survey = numbered(survey)
    progress(0.9)
    return survey, [*found, *_repeats(survey)]


def _located(item: Inputs, chart: Chart, options: Options, traces: Sequence[Places]) -> tuple[PickFile, list[Places]]:
    """The picks with a position for every station, and the courses that remain to place them."""
    file = picks_in_metres(item.file, chart, options)
    named = np.isnan(file.picks.geometry[:, :, 0]).all(axis=0)
    if not named.any():
        return file, [course for places in item.tables for course in courses_of(places)]
    points = [course for course in traces if any(course.name)]
    shots, geophones = (
        item.stations(kind, points) if wanted else None for kind, wanted in zip(("shot", "geophone"), named)
    )
    if not named.all():
        # The other stations stand along a profile, so these must too.
        shots, geophones = (None if each is None else _along_profile(each, file) for each in (shots, geophones))
    return join_stations(file, shots, geophones), []


def _along_profile(places: Places, file: PickFile) -> Places:
    return places.but(geometry=places.geometry * (np.nan, np.nan, 1)) if file.is_profile else places


def _named(file: PickFile, files: Sequence[PickFile], options: Options) -> Survey:
    """A profile that names no line is called after its file; files of one shot each are together one line."""
    picks = file.picks
    if options.line:
        return picks.but(line=options.line, shot_line="")
    if not file.is_profile:
        return picks
    gathers = [other for other in files if other.is_profile and not np.ptp(other.picks.shot_xyz[:, 0])]
    name = _stem(gathers[0] if file in gathers else file)
    if file not in gathers and [_stem(other) for other in files].count(name) > 1:
        name = f"{name}_{files.index(file) + 1}"
    return picks.but(line=np.where(picks.line == "", name, picks.line))


def _kept_apart(parts: Sequence[Survey], files: Sequence[PickFile]) -> Survey:
    """Joined. Where files use one name for different stations of a line, names gain their file's."""
    survey = Survey.joined(parts)
    for end, kind in enumerate(("shot", "geophone") if len(parts) > 1 else ()):
        names = getattr(survey, kind)
        key, first = distinct(survey.line, names)
        place = distinct_places(survey.geometry[:, end, :2], key)[1]
        if ((np.bincount(key[place]) > 1) & (names[first] != "")).any():
            stems = np.repeat(object_array(f"{_stem(file)}:" for file in files), [len(picks) for picks in parts])
            survey = survey.but(**{kind: np.where(names == "", "", stems + names)})
    return survey


def _stem(file: PickFile) -> str:
    return PurePath(file.name).stem


def _unplaced_notes(survey: Survey, chart: Chart) -> list[Note]:
    message = tr("The profile has no map position and lies along the x axis. To place it, give stations or a trace.")
    misleading = chart.unit is not None or chart.has_terrain or len(set(survey.line)) > 1
    return [replace(Note(message), is_warning=misleading)]


def _repeats(survey: Survey) -> list[Note]:
    first = distinct(survey.line, survey.shot_line, survey.shot, survey.geophone)[1]
    message = tr("{count} picks repeat a pair of shot and geophone. All were kept.")
    return [Note(message.format(count=len(survey) - len(first)))] if len(first) < len(survey) else []

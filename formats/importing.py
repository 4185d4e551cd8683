"""From files of picks and stations to a survey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..refraction.core.errors import InputError
from ..refraction.core.feedback import Note, Progress, listed, part, stages, unwatched, warning
from ..refraction.core.language import tr
from ..refraction.core.survey import MOST_PICKS, Survey
from ..refraction.geometry.elevations import with_elevations
from ..refraction.geometry.lines import with_lines
from ..refraction.geometry.places import Places, distinct
from ..refraction.geometry.placing import Terrain
from ..refraction.geometry.stations import numbered, with_shot_lines
from .options import Chart, Options
from .picks.companions import Stations, read_station_files, read_with_stations
from .picks.courses import place_lines, unplaced_error
from .picks.joining import join_stations
from .picks.locating import locate
from .picks.naming import join_files, stems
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
    given, points = read_station_files(stations, options, chart), [each for each in traces if any(each.name)]
    if points and not stations:
        given, traces = Stations({"": points}), [each for each in traces if not any(each.name)]
    files, courses, count = [], {}, 0
    notes: list[Note] = []
    for path, share in stages(list(dict.fromkeys(paths)), part(progress, 0, 0.7)):
        file, own = read_with_stations(path, given, options, chart, part(share, 0, 0.8))
        count += len(file.picks)
        limits.require_at_most(count, MOST_PICKS, tr("picks"), tr("The input"))
        file, unused = locate(file, own, options, chart)
        files.append(file)
        courses.update({(course.source[0], course.line[0]): course for course in unused})
        notes += own.notes
    name = stems(files)[0] if len(files) == 1 else ""
    return _assemble(files, [*courses.values(), *traces], name, notes, options, chart, part(progress, 0.7, 1))


def build_survey(
    shots: Places, geophones: Places, picks: Table, options: Options, chart: Chart, progress: Progress = unwatched
) -> Imported:
    """A survey from stations in local metres and a table of picks that names them."""
    file = read_plain(picks, by_name=True)
    limits.require_at_most(len(file.picks), MOST_PICKS, tr("picks"), file.name)
    progress(0.2)
    file = join_stations(picks_in_metres(file, chart, options), shots, geophones)
    return _assemble([file], [], "", [], options, chart, part(progress, 0.4, 1))


def finish(
    survey: Survey, terrain: Terrain | None, options: Options, name: str = "", progress: Progress = unwatched
) -> tuple[Survey, list[Note]]:
    """Give picks in local metres what they lack: elevations, lines and names. A single line found is called `name`."""
    geometry, elevation_notes = with_elevations(survey.geometry, terrain, options.dem_first)
    survey, notes = survey.but(geometry=geometry, burial=np.nan_to_num(survey.burial)), list(elevation_notes)
    survey, found = with_lines(survey, name, part(progress, 0.2, 0.6))
    if found:
        message = tr("Lines found from the positions: {lines}. To group them otherwise, add a line column.")
        notes.append(Note(message.format(lines=listed(found))))
    progress(0.6)
    survey = with_shot_lines(survey)
    progress(0.8)
    survey = numbered(survey)
    progress(0.9)
    repeats = len(survey) - len(distinct(survey.line, survey.shot_line, survey.shot, survey.geophone)[1])
    if repeats:
        notes.append(Note(tr("{count} picks repeat a pair of shot and geophone. All were kept.").format(count=repeats)))
    return survey, notes


def _assemble(
    files: Sequence[PickFile],
    courses: Sequence[Places],
    name: str,
    notes: list[Note],
    options: Options,
    chart: Chart,
    progress: Progress,
) -> Imported:
    """One survey from picks that have positions in metres."""
    files = [in_seconds(file, options) for file in files]
    for file in files:
        message = tr("{file}: {count} picks ({form}).")
        notes += [Note(message.format(file=file.name, count=len(file.picks), form=file.form)), *file.notes]
    progress(0.1)
    terrain, parts, on_map = chart.terrain if chart.has_terrain else None, [], True
    if mapped := [file for file in files if not file.is_profile]:
        parts.append(join_files(mapped, options.line)[0])
    if profiles := [file for file in files if file.is_profile]:
        survey, joining_notes = join_files(profiles, options.line)
        survey, placing_notes, on_map = place_lines(
            numbered(survey), courses, terrain, options, part(progress, 0.2, 0.4)
        )
        if mapped and not on_map:
            raise unplaced_error(list(dict.fromkeys(survey.line)))
        parts.append(survey)
        notes += [*joining_notes, *placing_notes, *([] if on_map else [_unplaced_note(survey, chart)])]
    elif courses or options.tape:
        notes.append(warning(tr("The picks already have map positions, so nothing was placed or reduced for slope.")))
    survey, found = finish(Survey.joined(parts), terrain if on_map else None, options, name, part(progress, 0.4, 1))
    return Imported(survey, tuple(dict.fromkeys([*notes, *found])), on_map)


def _unplaced_note(survey: Survey, chart: Chart) -> Note:
    """A warning where the user has reason to expect a map."""
    message = tr("The profile has no map position and lies along the x axis. To place it, give stations or a trace.")
    return Note(message, is_warning=chart.unit is not None or chart.has_terrain or len(set(survey.line)) > 1)

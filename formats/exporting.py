"""From a survey to files of picks, saying what a format cannot hold."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..refraction.core.errors import InputError
from ..refraction.core.feedback import Note, Progress, listed, stages, unwatched, warning
from ..refraction.core.frame import Frame
from ..refraction.core.language import tr
from ..refraction.core.line import Line, rows_by_line
from ..refraction.core.survey import Survey
from .picks.pick_file import on_profile
from .picks.writing import write_seisimager, write_table, write_unified

PYGIMLI, SEISIMAGER, TABLE = ".sgt", ".vs", ".csv"
_WRITERS = {PYGIMLI: write_unified, SEISIMAGER: write_seisimager, TABLE: write_table}
TOLERATED_SCALE = 0.01


@dataclass(frozen=True)
class Exported:
    files: tuple[Path, ...]
    notes: tuple[Note, ...]


def export_picks(
    survey: Survey,
    frame: Frame,
    path: Path,
    form: str = "",
    as_profiles: bool = False,
    corrected: bool = True,
    keep_off: bool = False,
    progress: Progress = unwatched,
) -> Exported:
    """Write a survey in the format of `form`, or else of the file's ending.

    A table keeps every field. The other formats take one time per pick, `corrected` or as picked. A file holds one
    profile, so several get their line's name added to that of the file.
    """
    form = form or path.suffix.lower()
    if form not in _WRITERS:
        raise InputError(tr("End the file's name with .sgt, .vs or .csv, or choose the format."))
    total = len(survey)
    notes: list[Note] = []
    if form != TABLE:
        # pyGIMLi loads a pick that is marked invalid as if it were valid.
        kept = np.isfinite(survey.time) if keep_off and form == PYGIMLI else survey.usable
        survey, notes = _with_one_time(survey.take(kept), form, corrected)
    unplaced = not survey.geometry[..., 1].any()
    if form == SEISIMAGER or as_profiles or (form == PYGIMLI and unplaced):
        parts = dict(_profiles(survey))
    else:
        # In a table the depth is burial_m; elsewhere it shares the unit of the elevations.
        burial = survey.burial if form == TABLE else survey.burial / frame.unit
        parts = {"": survey.but(geometry=frame.to_map(survey.geometry), burial=burial)}
        if form == PYGIMLI and max(abs(frame.scale - 1), abs(frame.unit - 1)) > TOLERATED_SCALE:
            message = tr("The coordinates of this CRS are not true metres. For another program, export profiles.")
            notes.append(warning(message))
    parts = {name: picks for name, picks in parts.items() if len(picks)}
    if not parts:
        raise InputError(tr("The survey has no picks. Check the layer's filter and selection."))
    files = _file_names(path, list(parts))
    for (file, picks), share in stages(list(zip(files, parts.values())), progress):
        _WRITERS[form](file, picks, share)
    written = sum(map(len, parts.values()))
    notes.append(
        Note(tr("{count} picks were written to {files}.").format(count=written, files=listed(f.name for f in files)))
    )
    if written < total:
        message = tr("{count} picks were left out: they have no time, are turned off, or lie broadside to their line.")
        notes.append(warning(message.format(count=total - written)))
    return Exported(tuple(files), tuple(notes))


def _with_one_time(survey: Survey, form: str, corrected: bool) -> tuple[Survey, list[Note]]:
    notes = []
    if corrected and (survey.corrected_time != survey.time).any():
        notes.append(Note(tr("The times include their trigger and static corrections.")))
        geometry, on_datum = survey.geometry.copy(), np.isfinite(survey.datum)
        geometry[on_datum, :, 2] = survey.datum[on_datum, None]
        burial = np.where(on_datum | (survey.static_for != ""), 0, survey.burial)
        survey = survey.but(time=survey.corrected_time, geometry=geometry, burial=burial)
    if form == SEISIMAGER and len(survey) and (np.ptp(survey.geometry[..., 2]) > 0 or survey.burial.any()):
        notes.append(warning(tr("A .vs file holds no elevations or shot depths. Enter them in SeisImager.")))
    return survey, notes


def _profiles(survey: Survey) -> Iterator[tuple[str, Survey]]:
    for name, rows in rows_by_line(survey.line).items():
        picks = survey.take(rows)
        if picks.geometry[..., 1].any():
            line = Line.of(picks)
            shots = on_profile(line.shots.chainage[line.shot_of], picks.shot_xyz[:, 2])
            geophones = on_profile(line.geophones.chainage[line.geophone_of], picks.geophone_xyz[:, 2])
            picks = picks.but(geometry=np.stack([shots, geophones], axis=1)).take(line.in_line)
        yield name, picks


def _file_names(path: Path, lines: list[str]) -> list[Path]:
    if len(lines) == 1:
        return [path]
    labels = [re.sub(r"[^\w-]+", "_", line)[:40] for line in lines]
    # Windows does not tell A from a.
    if len({label.casefold() for label in labels}) < len(labels):
        labels = [f"{index + 1}_{label}" for index, label in enumerate(labels)]
    return [path.with_name(f"{path.stem}_{label}{path.suffix}") for label in labels]

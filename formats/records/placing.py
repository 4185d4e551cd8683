"""From record files to a survey without times: a row per trace, placed by the headers or by tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...refraction.core.arrays import Floats, object_array
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import MOST_LISTED, Note, Progress, listed, stages, warning
from ...refraction.core.language import tr
from ...refraction.core.survey import Survey
from ...refraction.geometry.places import Places
from ...refraction.picking.record import Record, RecordedSurvey
from ..options import Chart
from ..tables.stations import look_up
from .limits import MOST_RUN_SAMPLES
from .reading import read_records

# Recording that begins later than this after the shot would miss the near arrivals, so the header is suspect.
LATE_START = 0.01


@dataclass(frozen=True, eq=False)
class Layout:
    """Tables in local metres that overrule the headers. `shots` are named by record and `geophones` by channel."""

    chart: Chart
    shots: Places | None = None
    geophones: Places | None = None
    start: float | None = None


@dataclass(frozen=True, eq=False)
class Laid:
    """`survey` has a row for each trace of `records`, in their order."""

    records: list[Record]
    survey: RecordedSurvey
    on_map: bool
    notes: tuple[Note, ...]


def lay_out(paths: Sequence[Path], layout: Layout, progress: Progress) -> Laid:
    """A file or record that cannot be used is named, and the others go on."""
    found: list[Laid] = []
    failures = []
    for path, _ in stages(list(dict.fromkeys(paths)), progress):
        try:
            found += [_laid(record, path, layout) for record in read_records(path)]
        except InputError as error:
            failures.append(str(error))
        if sum(item.records[0].samples.size for item in found) > MOST_RUN_SAMPLES:
            message = tr("The records hold more than {samples:,} samples. Pick a few lines at a time.")
            raise InputError(message.format(samples=MOST_RUN_SAMPLES))
    if not found:
        raise InputError("\n".join(failures[:MOST_LISTED]) or tr("No file was given. Choose one or more records."))
    if len({item.on_map for item in found}) > 1:
        raise _mixed_error(next(item for item in found if not item.on_map).records[0].name)
    survey = RecordedSurvey.joined([item.survey for item in found])
    notes = [*map(warning, failures), *(note for item in found for note in item.notes), *_guesses(survey, layout)]
    return Laid([item.records[0] for item in found], survey, found[0].on_map, tuple(dict.fromkeys(notes)))


def at_survey_positions(records: Sequence[Record], survey: Survey) -> list[Record]:
    """The records, with the positions that their rows of the survey have come to."""
    rows = np.split(np.arange(len(survey)), np.cumsum([len(record) for record in records])[:-1])
    return [
        replace(
            record, source=survey.shot_xyz[own[0]], receivers=survey.geophone_xyz[own], burial=survey.burial[own[0]]
        )
        for record, own in zip(records, rows)
    ]


def _laid(record: Record, path: Path, layout: Layout) -> Laid:
    source, burial, line, shot_on_map = _source(record, layout)
    receivers, lines, on_map = _receivers(record, layout, line)
    placed = np.isfinite(receivers[:, :2]).all(axis=1)
    if not np.isfinite(source[:2]).all() or len(np.unique(receivers[placed, :2], axis=0)) < 2:
        message = tr("Record {record} has no positions. Give tables of shots (by record) and geophones (by channel).")
        raise InputError(message.format(record=record.name))
    if shot_on_map != on_map:
        raise _mixed_error(record.name)
    message = tr("These channels have no position, and are left out: {channels}.")
    notes = () if placed.all() else (warning(message.format(channels=listed(record.channel[~placed]))),)
    start = record.start if layout.start is None else layout.start
    record = replace(record, samples=record.samples[placed], channel=record.channel[placed], start=start)
    survey = RecordedSurvey.of(
        np.stack(np.broadcast_arrays(source, receivers[placed]), axis=1),
        line=lines[placed],
        shot=record.name,
        burial=burial,
        record=record.name,
        channel=record.channel,
        file=str(path.absolute()),
        start=start,
    )
    return Laid([record], survey, on_map, notes)


def _source(record: Record, layout: Layout) -> tuple[Floats, float, str, bool]:
    """Position, burial, line, and whether it lies on the map."""
    if layout.shots is None:
        positions, on_map = _from_headers(record, layout.chart)
        return positions[0], record.burial, "", on_map
    row = look_up(layout.shots, object_array([record.name]), object_array([""]))[0]
    if row < 0:
        message = tr("{file} does not list the record {record} exactly once. Its field record takes the file's stem.")
        raise InputError(message.format(file=listed(dict.fromkeys(layout.shots.source)), record=record.name))
    shot = layout.shots.take([row])
    return _positions(shot)[0], float(np.nan_to_num(shot.burial[0], nan=record.burial)), shot.line[0], shot.on_map


def _receivers(record: Record, layout: Layout, line: str) -> tuple[Floats, Floats, bool]:
    """Positions, lines, and whether they lie on the map. A channel is sought on the shot's line first."""
    lines = np.full(len(record), line, dtype=object)
    if layout.geophones is None:
        positions, on_map = _from_headers(record, layout.chart)
        return positions[1:], lines, on_map
    rows = look_up(layout.geophones, object_array(map(str, record.channel)), lines, other_lines=True)
    if (rows < 0).all():
        return np.full((len(record), 3), np.nan), lines, False
    geophones = layout.geophones.take(np.maximum(rows, 0))
    positions = np.where(rows[:, None] < 0, np.nan, _positions(geophones))
    return positions, np.where(geophones.line == "", lines, geophones.line), geophones.on_map


def _positions(places: Places) -> Floats:
    if places.on_map:
        return places.geometry
    return np.column_stack([places.distance, np.zeros(len(places)), places.geometry[:, 2]])


def _from_headers(record: Record, chart: Chart) -> tuple[Floats, bool]:
    """The source and then the receivers. Headers with no second coordinate describe a profile."""
    positions = np.vstack([record.source, record.receivers])
    known = np.isfinite(positions[:, :2]).all(axis=1)
    on_map = bool(positions[known, 1].any())
    if on_map:
        # Lengths that a header called feet are now metres, and must be in the CRS's unit again.
        unit = chart.unit if chart.unit and record.unit != 1 and not record.in_degrees else 1.0
        positions[known, :2] = chart.to_local(positions[known, :2] / unit, record.in_degrees)
    return positions, on_map


def _mixed_error(record: str) -> InputError:
    message = tr("Record {record} mixes distances along a line with map coordinates. Give both shots and geophones.")
    return InputError(message.format(record=record))


def _guesses(survey: RecordedSurvey, layout: Layout) -> list[Note]:
    notes = []
    if layout.shots is None or layout.geophones is None:
        message = tr("Positions come from the headers, and give offsets of up to {offset:.1f} m. Tables overrule them.")
        notes.append(Note(message.format(offset=survey.offset.max())))
    if layout.start is None:
        starts = listed(f"{1000 * start:g}" for start in np.unique(survey.start))
        message = tr("The headers put the first sample at {times} ms after the shot. If that is wrong, give its time.")
        notes.append(Note(message.format(times=starts), is_warning=bool(survey.start.max() > LATE_START)))
    return notes

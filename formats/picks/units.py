"""From the units of a file to metres and seconds, saying each guess."""

from __future__ import annotations

import numpy as np

from ...refraction.core.arrays import Floats
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note, warning
from ...refraction.core.language import tr
from ...refraction.geometry.places import Places, distinct
from ...refraction.geometry.time_units import UNIT_NAMES, fitting_unit, typical_velocity
from ..options import Chart, Options, needs_crs
from ..tables.stations import Lengths, StationTable
from .pick_file import RELATIVE, PickFile

# No line is shorter than this many metres, and no site is wider than this many degrees.
SMALLEST_SITE = 0.2


def stations_in_metres(table: StationTable, chart: Chart, options: Options) -> Places:
    places, lengths = table.places, table.lengths
    along = options.length_unit or lengths.distance or 1.0
    geometry, vertical = _in_metres(places.geometry, lengths, chart if places.on_map else None, options, along)
    return places.but(
        geometry=geometry, distance=places.distance * along, burial=places.burial * (lengths.burial or vertical)
    )


def picks_in_metres(file: PickFile, chart: Chart, options: Options) -> PickFile:
    along, positions = options.length_unit or file.lengths.plan or 1.0, file.picks.geometry.reshape(-1, 3)
    geometry, vertical = _in_metres(positions, file.lengths, None if file.is_profile else chart, options, along)
    message = tr("{file}: lengths are in units of {unit:g} m.")
    notes = [Note(message.format(file=file.name, unit=along))] if along != 1 and file.is_profile else []
    burial = file.picks.burial * (file.lengths.burial or vertical)
    return file.but(*notes, geometry=geometry.reshape(-1, 2, 3), burial=burial)


def in_seconds(file: PickFile, options: Options) -> PickFile:
    """The times of picks whose positions are in metres."""
    velocity = typical_velocity(file.picks.offset, file.picks.time)
    fitting = fitting_unit(velocity)
    unit = options.time_unit or fitting or file.time_unit
    if unit is None:
        raise InputError(tr("{file}: the unit of time is unclear. Choose it under Advanced.").format(file=file.name))
    facts = {"file": file.name, "unit": UNIT_NAMES.get(unit, unit), "velocity": velocity / unit}
    if unit != fitting and np.isfinite(velocity):
        message = tr("{file}: times in {unit} give an impossible {velocity:.3g} m/s. Check the units and the CRS.")
        notes = [warning(message.format(**facts))]
    elif file.time_unit not in (None, unit) and not options.time_unit:
        message = tr(
            "{file}: the times should be in {stated}, but only {unit} gives a possible velocity ({velocity:.0f} m/s), "
            "so they were read as {unit}. If that is wrong, choose seconds or milliseconds under Advanced."
        )
        notes = [warning(message.format(stated=UNIT_NAMES.get(file.time_unit or 1.0), **facts))]
    else:
        notes = [Note(tr("{file}: times are in {unit}.").format(**facts))]
    time = file.picks.time * unit
    error, error_notes = _errors(file, time, unit, options)
    return file.but(*notes, *error_notes, time=time, error=error)


def _errors(file: PickFile, time: Floats, time_unit: float, options: Options) -> tuple[Floats, list[Note]]:
    given = np.where(file.picks.error > 0, file.picks.error, np.nan)
    both = np.isfinite(given) & (time > 0)
    if options.error_unit == 0 or not both.any():
        return np.full(len(time), np.nan), []
    # A heading that misstates the unit of the times does so for their errors too.
    stated = time_unit if file.error_unit == file.time_unit and file.error_unit else file.error_unit
    unit = options.error_unit or stated or _guessed_error_unit(given[both], time[both], time_unit, file.time_unit)
    error = given * np.abs(time) if unit == RELATIVE else given * unit
    message = tr("{file}: errors were read as {unit}; the median is {error:.2g} ms.")
    name = tr("fractions of the time") if unit == RELATIVE else UNIT_NAMES.get(unit, str(unit))
    return error, [Note(message.format(file=file.name, unit=name, error=1e3 * np.median(error[both])))]


def _guessed_error_unit(error: Floats, time: Floats, time_unit: float, due: float | None) -> float:
    """Errors are in the unit of the times, unless that makes them absurd."""
    typical, usual_time = np.median(error), np.median(time)
    if time_unit == 1:
        if typical >= 0.01 and typical > 0.1 * usual_time:
            return RELATIVE if typical < 0.2 else 1e-3
        return 1.0
    if due == 1 and typical < 0.1:
        return RELATIVE if typical >= 0.01 else 1.0
    return time_unit


def _in_metres(
    xyz: Floats, lengths: Lengths, chart: Chart | None, options: Options, along: float
) -> tuple[Floats, float]:
    """Positions on a chart, or with none along a profile; and the unit that their elevations had."""
    plan, located = xyz[:, :2], np.isfinite(xyz[:, :2]).all(axis=1)
    if chart is None:
        plan, unit = plan * along, along
    else:
        grid = (options.length_unit or lengths.plan or 1.0) if chart.unit is None and not lengths.degrees else 1.0
        which, first = distinct(*plan[located].T)
        places = plan[located][first]
        if chart.unit is None and not lengths.degrees and _look_like_degrees(places):
            raise needs_crs()
        plan, unit = plan.copy(), 1.0 if lengths.degrees else chart.unit or grid
        plan[located] = chart.to_local(places * grid, lengths.degrees)[which]
    vertical = options.elevation_unit or lengths.elevation or unit
    return np.column_stack([plan, xyz[:, 2] * vertical]), vertical


def _look_like_degrees(xy: Floats) -> bool:
    return len(xy) > 1 and bool(np.ptp(xy, axis=0).max() < SMALLEST_SITE and 1 < np.abs(xy).max() <= 360)

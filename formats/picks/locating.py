"""Deciding whether the numbers of a file are stations' names or their distances, and looking the names up."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...refraction.core.arrays import Floats, Names, factorize, object_array
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import warning
from ...refraction.core.language import tr
from ...refraction.geometry.places import Places
from ..options import Chart, Options
from ..tables.numerals import bare_name, number
from .companions import Stations
from .courses import courses_of, names_are_distances
from .joining import join_stations
from .pick_file import PickFile, on_profile
from .units import picks_in_metres


def locate(file: PickFile, stations: Stations, options: Options, chart: Chart) -> tuple[PickFile, list[Places]]:
    """The picks in metres with a position for every station, and the courses that remain to place a profile."""
    by_name = bool(stations.by_kind) and not any(
        np.isfinite(places.distance).any() or names_are_distances(places, options) for places in stations.tables
    )
    if file.may_be_names:
        file = _as_names(file) if by_name and _are_counts(file.picks.geometry[..., 0]) else _doubted(file)
    if not stations.by_kind and np.isnan(file.picks.geometry[..., 0]).any():
        file = _as_distances(file)
    file = picks_in_metres(file, chart, options)
    named = np.isnan(file.picks.geometry[..., 0]).all(axis=0)
    if by_name and {"shot", "geophone"} <= set(stations.by_kind) and file.picks.shot[0] and file.picks.geophone[0]:
        named[:] = True
    if not named.any():
        return file, [course for places in stations.tables for course in courses_of(places)]
    shots, geophones = (stations.of(kind) if wanted else None for kind, wanted in zip(("shot", "geophone"), named))
    if not named.all() and file.is_profile:
        # The other stations stand along a profile, so these must too.
        shots, geophones = (
            None if places is None else places.but(geometry=places.geometry * (np.nan, np.nan, 1))
            for places in (shots, geophones)
        )
    return join_stations(file, shots, geophones), []


def _are_counts(values: Floats) -> bool:
    return bool(((values >= 1) & (values % 1 == 0)).all())


def _look_numbered(values: Floats) -> bool:
    """Whole numbers from 1 up, with the geophones' mostly one apart."""
    steps = np.diff(np.unique(values[:, 1]))
    return _are_counts(values) and (not len(steps) or np.median(steps) == 1)


def _as_names(file: PickFile) -> PickFile:
    values, which = np.unique(file.picks.geometry[..., 0].ravel(), return_inverse=True)
    shot, geophone = object_array(str(int(value)) for value in values)[which].reshape(-1, 2).T
    return file.but(geometry=file.picks.geometry * np.nan, shot=shot, geophone=geophone)


def _doubted(file: PickFile) -> PickFile:
    return _warned(file) if _look_numbered(file.picks.geometry[..., 0]) else file


def _as_distances(file: PickFile) -> PickFile:
    """Columns headed shot and geophone may hold distances, if nothing else gives any and they are no mere counts."""
    given = file.picks.geometry[..., 0]
    values = np.where(np.isnan(given), np.column_stack([_values(file.picks.shot), _values(file.picks.geophone)]), given)
    counted = _are_counts(values[np.isnan(given)]) if np.isfinite(given).any() else _look_numbered(values)
    if np.isnan(values).any() or counted or not file.is_profile:
        message = tr("{file} names its stations but gives no positions. Give their tables as Stations.")
        raise InputError(message.format(file=file.name))
    geometry = on_profile(values.ravel(), file.picks.geometry[..., 2].ravel()).reshape(-1, 2, 3)
    return _warned(replace(file, picks=file.picks.but(geometry=geometry, shot="", geophone="")))


def _warned(file: PickFile) -> PickFile:
    message = tr(
        "{file}: shots and geophones were read as distances along the line. If they are station numbers, give their "
        "tables as Stations."
    )
    return file.but(warning(message.format(file=file.name)))


def _values(names: Names) -> Floats:
    which, first = factorize(names)
    return np.array([number(bare_name(name)) for name in names[first]])[which]

"""Files of picks as a GeoDataFrame."""

from __future__ import annotations

import logging
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Union

from geopandas import GeoDataFrame

from ..formats.importing import import_picks
from ..formats.options import Options
from ..refraction.core.errors import InputError
from ..refraction.core.feedback import Note
from ..refraction.core.language import tr
from .charts import Place, ProjChart, known_crs
from .frames import to_frame

Paths = Union[str, os.PathLike, Iterable[Union[str, os.PathLike]]]

TIME_UNITS = {None: None, "s": 1.0, "ms": 1e-3, "us": 1e-6}


def read_picks(
    path: Paths,
    crs: Any = None,
    *,
    stations: Paths = (),
    time_unit: str | None = None,
    length_unit: float | None = None,
    columns: str = "",
    tape: bool = False,
) -> GeoDataFrame:
    """The survey in one or more files of picks: a row per pick, with the fields of the plugin's survey layer.

    `crs` is that of the coordinates, in any form that pyproj takes; without one the survey is a local grid.
    `stations` are tables of shots and geophones, by name or by distance. What was guessed goes to the logger
    "rockhead", and these overrule it: `time_unit` ("s", "ms" or "us"), `length_unit` (metres per unit), `columns` (the
    headings of a plain table, in order) and `tape` (distances follow the slope). Raises RockheadError on bad input.
    """
    options = Options(time_unit=chosen(TIME_UNITS, time_unit), length_unit=length_unit, columns=columns, tape=tape)
    chart = ProjChart(known_crs(crs))
    imported = import_picks(_paths(path), _paths(stations), options, chart)
    place: Place = chart.place if imported.on_map else ProjChart(None).place
    log([*imported.notes, *place.notes])
    return to_frame(imported.survey, place)


def chosen(options: dict[Any, Any], key: Any) -> Any:
    if key not in options:
        message = tr("{value} is not one of: {options}.")
        raise InputError(message.format(value=repr(key), options=", ".join(map(repr, options))))
    return options[key]


def log(notes: Iterable[Note]) -> None:
    for note in notes:
        logging.getLogger("rockhead").log(logging.WARNING if note.is_warning else logging.INFO, note.text)


def _paths(given: Paths) -> list[Path]:
    return [Path(given)] if isinstance(given, (str, os.PathLike)) else [Path(own) for own in given]

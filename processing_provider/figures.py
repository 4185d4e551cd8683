"""Declaring and writing an algorithm's figure."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFileDestination

from ..refraction.core.errors import OutputError
from ..refraction.core.language import tr
from ..ui.figures.units import FEET, METRES, Units
from .parameters import choice, file_output
from .run import Run

FORMATS = ("png", "svg", "pdf")


def figure_output(
    description: str = "", name: str = "FIGURE", by_default: bool = False
) -> QgsProcessingParameterFileDestination:
    file_filter = ";;".join(f"{ending.upper()} (*.{ending})" for ending in FORMATS)
    return file_output(name, description or tr("Figure"), file_filter, by_default)


def units_parameter() -> QgsProcessingParameterEnum:
    return choice("UNITS", tr("Draw in"), [tr("Metres"), tr("Feet")])


def read_units(run: Run) -> Units:
    return (METRES, FEET)[run.choice("UNITS")]


def write_figure(run: Run, draw: Callable[[], Any], name: str = "FIGURE") -> None:
    """Save the Figure that `draw` returns. If the output is skipped, nothing is drawn."""
    from ..ui.figures.saving import save_figure

    if run.wants(name):
        path = file_with_ending(run, name, FORMATS)
        save_figure(draw(), path)


def file_with_ending(run: Run, name: str, endings: tuple[str, ...]) -> Path:
    """Where to write a file output, which must be in one of some formats."""
    path = run.outputs.file(name)
    if path.suffix[1:].lower() not in endings:
        message = tr("{file} cannot be written in that format. End its name with {endings}.")
        raise OutputError(message.format(file=path.name, endings=" / ".join(f".{ending}" for ending in endings)))
    return path

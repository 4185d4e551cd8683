"""The diagnostic figure of a method that works line by line. It shows one line."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note, listed
from ...refraction.core.language import tr
from ...ui.figures.units import Units
from .. import parameters
from ..algorithm import Declaration
from ..figures import figure_output, read_units, units_parameter, write_figure
from ..run import Run


def figure_parameters(by_default: bool = False) -> list[Declaration]:
    line = parameters.text("LINE", tr("Line to draw (the first if empty)"))
    return [parameters.advanced(line), parameters.advanced(units_parameter()), figure_output(by_default=by_default)]


def write_line_figure(run: Run, names: Sequence[str], draw: Callable[[int, Units], Any]) -> None:
    """`draw` gets the place of the chosen line among `names`."""
    if not run.wants("FIGURE"):
        return
    name = run.text("LINE") or names[0]
    if name not in names:
        message = tr("There is no result for line {line} to draw. Choose one of {lines}.")
        raise InputError(message.format(line=name, lines=listed(names)))
    if len(names) > 1:
        run.report([Note(tr("The figure shows line {line}.").format(line=name))])
    write_figure(run, lambda: draw(list(names).index(name), read_units(run)))


def write_result_figure(run: Run, done: Sequence[Any], draw: Callable[[Any, Any, Units], Any]) -> None:
    """For the results of `each_line`: `draw` gets the line, its result and the units."""
    names = [item.line.name for item in done]
    write_line_figure(run, names, lambda index, units: draw(done[index].line, done[index].value, units))

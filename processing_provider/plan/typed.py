"""Parameters that hold a number per layer."""

from __future__ import annotations

from ...formats.typed_lists import read_list
from ...refraction.core.arrays import Floats
from ...refraction.core.errors import InputError
from ...refraction.core.language import tr
from ...refraction.core.results import MOST_LAYERS
from .. import parameters
from ..algorithm import Declaration
from ..run import Run

THINNEST, THICKEST = 0.01, 100_000.0


def layer_parameters() -> list[Declaration]:
    return [
        parameters.text("VELOCITIES", tr("Velocities from the top, m/s"), "500; 2500"),
        parameters.text("THICKNESSES", tr("Thicknesses of all but the last layer, m"), "5"),
    ]


def read_numbers(run: Run, name: str, low: float, high: float, count: int | None = None) -> Floats:
    label = run.algorithm.parameterDefinition(name).description()
    numbers = read_list(run.text(name), label, low, high, count)
    if not len(numbers):
        raise InputError(
            tr('"{label}" must be numbers with semicolons between them, such as 4; 12.5.').format(label=label)
        )
    return numbers


def read_layers(run: Run) -> tuple[Floats, Floats]:
    """Velocities and thicknesses."""
    velocities = read_numbers(run, "VELOCITIES", parameters.SLOWEST, parameters.FASTEST)
    if not 2 <= len(velocities) <= MOST_LAYERS:
        raise InputError(tr("Give the velocities of 2 to {count} layers.").format(count=MOST_LAYERS))
    return velocities, read_numbers(run, "THICKNESSES", THINNEST, THICKEST, len(velocities) - 1)

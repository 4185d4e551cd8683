"""Lists of numbers that a user types into one box."""

from __future__ import annotations

import re

import numpy as np

from ..refraction.core.arrays import Floats
from ..refraction.core.errors import InputError
from ..refraction.core.language import tr

LONGEST_TEXT = 1000
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")


def read_list(text: str, label: str, low: float, high: float, count: int | None = None) -> Floats:
    """Numbers between semicolons, spaces or commas. `label` names the parameter in errors.

    A comma may also be a decimal mark. Both readings are tried, and the limits and the count decide between them.
    """
    readings = _readings(text.strip()) if len(text) <= LONGEST_TEXT else []
    if not readings:
        message = tr('"{label}" must be numbers with semicolons between them, such as 4; 12.5.')
        raise InputError(message.format(label=label))
    within = [values for values in readings if all(low <= value <= high for value in values)]
    if not within:
        message = tr('"{label}" must hold numbers from {low:g} to {high:g}, without thousands separators.')
        raise InputError(message.format(label=label, low=low, high=high))
    fitting = [values for values in within if count in (None, len(values))]
    if not fitting:
        message = tr('"{label}" has {found} numbers and needs {count}.')
        raise InputError(message.format(label=label, found=len(within[0]), count=count))
    if len(fitting) > 1:
        message = tr('A comma in "{label}" may be a decimal mark or a separator. Write 2.5, or 2; 5.')
        raise InputError(message.format(label=label))
    return np.array(fitting[0], dtype=float)


def _readings(text: str) -> list[tuple[float, ...]]:
    """With decimal commas, then with commas as separators, unless something else already separates."""
    items = [item for item in re.split(r",?[;\s]+|,$", text) if item]
    splits = [[item.replace(",", ".") for item in items]]
    if len(items) == 1 and "," in items[0]:
        splits.append(items[0].split(","))
    return [tuple(map(float, split)) for split in splits if all(_NUMBER.fullmatch(item) for item in split)]

"""Array aliases and the few array operations that every subject needs."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

# The aliases tell the reader what an array holds. numpy's own dtype hints differ too much from 1.24 to 2.x to check.
Floats = NDArray[Any]
Ints = NDArray[Any]
Bools = NDArray[Any]
Names = NDArray[Any]
Objects = NDArray[Any]

MAD_TO_SD = 1.4826


def factorize(keys: Iterable[Hashable]) -> tuple[Ints, Ints]:
    """Number equal keys alike, in order of appearance. Returns each key's number and each number's first row."""
    numbers: dict[Hashable, int] = {}
    codes = np.fromiter((numbers.setdefault(key, len(numbers)) for key in keys), dtype=np.int64)
    return codes, np.unique(codes, return_index=True)[1]


def groups(codes: Ints) -> list[Ints]:
    """The rows of each distinct code, in ascending order of code."""
    order = np.argsort(codes, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(codes[order])) + 1) if len(codes) else []


def natural_key(name: str) -> list[tuple[int, str]]:
    """A sort key that puts G2 before G10."""
    parts = re.split(r"([0-9]{1,18})", name)
    return [(int(part), "") if index % 2 else (-1, part.casefold()) for index, part in enumerate(parts)]


def object_array(items: Iterable[Any]) -> Objects:
    """A one-dimensional array of any items; numpy would stack those of equal length."""
    listed = list(items)
    array = np.empty(len(listed), dtype=object)
    for index, item in enumerate(listed):
        array[index] = item
    return array


def robust_sd(residuals: Floats) -> float:
    """The standard deviation of residuals about zero, unmoved by blunders."""
    return MAD_TO_SD * float(np.median(np.abs(residuals))) if len(residuals) else float("nan")

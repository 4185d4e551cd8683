"""The time-distance curves of a line, and the tolerances that all checks share."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Bools, Floats, Ints, groups
from ..core.line import Line

# Times that should agree may differ by the larger of these before anyone is warned.
TOLERATED_TIME, TOLERATED_SHARE = 0.002, 0.05


def tolerance(time: Floats) -> Floats:
    return np.maximum(TOLERATED_TIME, TOLERATED_SHARE * time)


def branch_of(line: Line) -> Ints:
    """Per pick: a number for its shot and side. Picks that are broadside to the line form one more branch."""
    return 3 * line.shot_of + np.where(line.in_line, line.along > 0, 2)


def branches(line: Line, used: Bools) -> list[Ints]:
    """The used picks that are in line, a shot and a side at a time, each running away from its shot."""
    rows = np.flatnonzero(used & line.in_line & (np.abs(line.along) > 0.01 * line.spacing))
    rows = rows[np.argsort(np.abs(line.along[rows]), kind="stable")]
    return [rows[members] for members in groups(branch_of(line)[rows])]


def medians(values: Floats, group: Ints, count: int) -> Floats:
    """The median of each of `count` groups, leaving out NaN; NaN for an empty group."""
    known = np.isfinite(values)
    values, group = values[known], group[known]
    ordered, sizes = np.r_[values[np.lexsort((values, group))], np.nan], np.bincount(group, minlength=count)
    starts = np.cumsum(sizes) - sizes
    return np.where(sizes > 0, (ordered[starts + (sizes - 1) // 2] + ordered[starts + sizes // 2]) / 2, np.nan)


def median(values: Floats) -> float:
    """NaN, and no warning, if no value is known."""
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else float("nan")

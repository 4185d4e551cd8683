"""Cutting a long line into overlapping stretches, so that the work grows only as its length."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints
from ..core.line import Line

# A stretch answers for this many times the longest offset, and for this many geophone spacings at least.
CORE_OFFSETS, CORE_SPACINGS = 2.0, 100
# No more picks are fitted in one stretch: beyond this, further ones add time and little accuracy.
MOST_FITTED = 8000
GOLDEN_RATIO = (1 + 5**0.5) / 2


@dataclass(frozen=True, eq=False)
class Window:
    fitted: Ints  # rows of the line's picks
    owned: Ints  # the rows that take their modelled times from this stretch
    geophones: Ints
    weight: Floats  # of this stretch at each of its geophones


def windows_of(line: Line) -> list[Window]:
    """Each stretch is fitted to the picks that lie within one offset of its core."""
    chainage, usable = line.geophones.chainage, np.flatnonzero(line.usable)
    at_geophone = chainage[line.geophone_of]
    middle = np.clip(at_geophone - np.where(line.in_line, line.along / 2, 0), chainage[0], chainage[-1])
    reach = float(np.abs(line.along[usable]).max())
    count = max(int((np.ptp(chainage) - reach) / max(CORE_OFFSETS * reach, CORE_SPACINGS * line.spacing)), 1)
    # Equal numbers of picks, so that a gap in the line leaves no core empty.
    cuts = np.r_[-np.inf, np.unique(np.quantile(middle[usable], np.arange(1, count) / count)), np.inf]
    windows = []
    for start, end in zip(cuts, cuts[1:]):
        inside = np.minimum(middle - start, end - middle)
        fitted = usable[(inside - np.abs(line.along) / 2)[usable] >= -reach]
        weight = np.minimum(0.5 + np.minimum(chainage - start, end - chainage) / (reach + line.spacing), 1)
        owned = np.flatnonzero((middle >= start) & (middle < end))
        windows.append(Window(_thinned(line, fitted), owned, np.flatnonzero(weight > 0), weight[weight > 0]))
    return windows


def _thinned(line: Line, rows: Ints) -> Ints:
    """All the near picks, and an even scatter of the far ones, which say much the same as their neighbours."""
    if len(rows) <= MOST_FITTED:
        return rows
    rows = rows[np.lexsort((line.along[rows], line.shot_of[rows]))]
    # Multiples of the golden ratio fall into step with no layout.
    lot = np.arange(len(rows)) * GOLDEN_RATIO % 1
    return np.sort(rows[np.argsort(lot * line.distance[rows], kind="stable")[:MOST_FITTED]])

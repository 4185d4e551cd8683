"""Shots whose times say that they were fired somewhere else."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Bools, Floats, Ints, groups
from ..core.line import Line
from .curves import TOLERATED_TIME, branches, median

FEWEST_PICKS = 6
# A geophone by the shot may lie on slower ground than a far one, but the wave had to leave the shot through it too.
LATEST_NEAR = 2.0
NEAREST_ELSEWHERE = 2.0
GOOD_ORDER = 0.8


def is_mirrored(line: Line, used: Bools) -> bool:
    """Whether times grow with distance only once the shots are mirrored in the middle of their spreads."""
    rows = np.flatnonzero(used & line.in_line)
    if (
        len(rows) < FEWEST_PICKS
        or not (line.shots.chainage[line.shot_of[rows]] != line.shots.chainage[line.shot_of[rows[0]]]).any()
    ):
        return False
    as_given = _order(np.abs(line.along[rows]), line.time[rows])
    if as_given > GOOD_ORDER / 2:
        return False
    geophone, shot = line.geophones.chainage[line.geophone_of[rows]], line.shots.chainage[line.shot_of[rows]]
    middle = np.empty(len(rows))
    for own in groups(line.shot_of[rows]):
        middle[own] = (geophone[own].min() + geophone[own].max()) / 2
    mirrors = (middle, (geophone.min() + geophone.max()) / 2)
    return max(_order(np.abs(2 * centre - shot - geophone), line.time[rows]) for centre in mirrors) > GOOD_ORDER


def misplaced_shots(line: Line, used: Bools) -> Ints:
    """Per shot: the geophone that its times point to, if it cannot stand where it is said to; else -1."""
    found = np.full(len(line.shots), -1)
    rows = np.flatnonzero(used & line.in_line)
    for members in groups(line.shot_of[rows]):
        own = rows[members]
        if len(own) >= FEWEST_PICKS and (_starts_elsewhere(line, own) or _runs_backwards(line, own, used)):
            found[line.shot_of[own[0]]] = line.geophone_of[own[line.time[own].argmin()]]
    return found


def _starts_elsewhere(line: Line, rows: Ints) -> bool:
    """Whether the two earliest picks lie together, away from the shot, and come long before the two nearest."""
    nearest, earliest = (rows[np.argsort(key[rows])[:2]] for key in (line.distance, line.time))
    together = np.ptp(line.along[earliest]) <= 2.5 * line.spacing
    away = line.offset[earliest].mean() - line.offset[nearest].mean() >= NEAREST_ELSEWHERE * line.spacing - 1e-6
    late = line.time[nearest].mean() > LATEST_NEAR * max(line.time[earliest].mean(), 0) + TOLERATED_TIME
    return bool(together and away and late and line.time[nearest].min() > line.time[earliest].max())


def _runs_backwards(line: Line, rows: Ints, used: Bools) -> bool:
    """Whether an off-end shot's times fall with distance, where those of the others from its side rise.

    Up a steep dip all of them fall.
    """
    side = np.sign(line.along[rows])
    if np.ptp(side) or np.cov(line.offset[rows], line.time[rows])[0, 1] >= 0:
        return False
    if _order(line.offset[rows], line.time[rows]) > -GOOD_ORDER:
        return False
    shared = used & np.isin(line.geophone_of, line.geophone_of[rows]) & (line.shot_of != line.shot_of[rows[0]])
    others = [own[len(own) // 2 :] for own in branches(line, shared & (line.along * side[0] > 0))]
    orders = [_order(line.offset[own], line.time[own]) for own in others if len(own) >= FEWEST_PICKS]
    return median(np.array(orders)) > GOOD_ORDER


def _order(first: Floats, second: Floats) -> float:
    """Rank correlation."""
    ranks = [np.unique(values.round(9), return_inverse=True)[1].astype(float) for values in (first, second)]
    one, other = (rank - rank.mean() for rank in ranks)
    return float(one @ other / max(np.sqrt((one @ one) * (other @ other)), 1e-30))

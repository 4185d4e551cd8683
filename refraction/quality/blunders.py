"""Picks that stand out of their curve, in a way that neither a bend in it nor the ground at the geophone explains.

No model of the ground is used. A pick is predicted by straight lines through its neighbours: across it, from the left
and from the right. At a crossover or a fault one of them is right, so only a pick that all of them miss, on the same
side, is suspect.
"""

from __future__ import annotations

import numpy as np

from ..core.arrays import MAD_TO_SD, Bools, Floats, Ints
from ..core.line import Line
from .curves import branch_of, medians

BLUNDER_ERRORS = 4.5
# However smooth the curves, less than this share of a typical time is no blunder.
LEAST_SHARE = 0.03
# A line is carried at most this many times the distance between its two picks.
MOST_LEVERAGE = 3.0
FEWEST_FOR_SCATTER = 12
# Two wrong picks in a row must stand out this much more.
PAIR_FACTOR = 1.3
# Picks are more often late than early, so a good one between two late ones is not the first to go.
EARLY_WEIGHT = 0.5
ROUNDS = 5
REACH = 3


def find_blunders(line: Line, used: Bools, least_error: float = 0.0) -> Bools:
    """Per pick. A second look, without the first blunders, finds those that they hid."""
    found = np.zeros(len(used), dtype=bool)
    for _ in range(ROUNDS):
        rows = np.flatnonzero(used & ~found)
        new = rows[_stand_out(line, rows, least_error)] if len(rows) > 2 * REACH else rows[:0]
        if not len(new):
            break
        found[new] = True
    return found


class _Curves:
    """Picks in order along their branches. A branch in line starts at its shot, where distance and time are 0."""

    def __init__(self, line: Line, rows: Ints) -> None:
        branch = branch_of(line)[rows]
        starts = np.unique(branch[line.in_line[rows]])
        x = np.r_[np.where(line.in_line, line.distance, line.along)[rows], np.zeros(len(starts))]
        branch = np.r_[branch, starts]
        self._order = np.lexsort((x, branch))
        self._place = np.argsort(self._order)[: len(rows)]
        padded = np.r_[np.full(REACH, -1), branch[self._order], np.full(REACH, -1)]
        # Per step along the curve: where that neighbour is, or -1, which leads to NaN.
        self._near = {
            step: np.where(padded[self._place + REACH + step] == branch[: len(rows)], self._place + step, -1)
            for step in range(-REACH, REACH + 1)
        }
        self._x = np.r_[x[self._order], np.nan]

    @property
    def gap(self) -> Floats:
        """The distance to the nearer neighbour."""
        return np.fmin(*(np.abs(self._x[self._near[step]] - self._x[self._place]) for step in (-1, 1)))

    def misses(self, time: Floats) -> Floats:
        """By how much each prediction falls short of the pick: shape (predictions, picks), the chord first."""
        times = self._times(time)
        found = [self._through(times, *steps) for steps in ((-1, 1), (-1, -2), (1, 2))]
        for side in (-1, 1):
            # At an end, the neighbour itself may be the blunder, or a faster layer may just begin.
            at_end = self._near[-side] < 0
            spare = [
                self._through(times, 2 * side, 3 * side),
                self._through(times, side, 3 * side),
                times[self._near[side]],
            ]
            found += [np.where(at_end, each, np.nan) for each in spare]
        return time - np.array(found)

    def pair_misses(self, time: Floats, side: int) -> Floats:
        """The same without the neighbour on one side. Where that is an end, there is no verdict."""
        times = self._times(time)
        lines = ((-side, 2 * side), (-side, -2 * side), (2 * side, 3 * side))
        found = np.array([self._through(times, *steps) for steps in lines])
        return np.where(np.isfinite(found[0]), time - found, np.nan)

    def beside(self, values: Floats, step: int) -> Floats:
        """Per pick: the value of a neighbour along the curve; NaN if there is none."""
        return self._times(values)[self._near[step]]

    def _times(self, time: Floats) -> Floats:
        return np.r_[np.r_[time, np.zeros(len(self._order) - len(time))][self._order], np.nan]

    def _through(self, times: Floats, near_step: int, far_step: int) -> Floats:
        near, far = self._near[near_step], self._near[far_step]
        run, span = self._x[self._place] - self._x[near], self._x[far] - self._x[near]
        share = run / np.where(MOST_LEVERAGE * np.abs(span) > np.abs(run), span, np.nan)
        return times[near] + share * (times[far] - times[near])


def _stand_out(line: Line, rows: Ints, least_error: float) -> Bools:
    curves, time = _Curves(line, rows), line.time[rows]
    misses = curves.misses(time)
    ground = _shared(line.geophone_of[rows], np.where(np.isnan(misses[0]), misses[1], misses[0] * 2 / 3))
    levelled = curves.misses(time - ground)
    scatter = np.fmax(_scatter(line, rows, np.abs(misses[0]), np.abs(levelled[0])), least_error)
    limit = np.fmax(BLUNDER_ERRORS * scatter, LEAST_SHARE * np.median(np.abs(time)))
    limit *= np.sqrt(np.fmax(curves.gap / line.spacing, 1))
    limit[np.isnan(scatter)] = np.inf
    score = _least(misses, levelled) / limit
    score = np.where(np.abs(score) > 1, np.maximum(score, -EARLY_WEIGHT * score), 0)
    # A blunder makes its neighbours look wrong too, so only the worst in a stretch goes at once.
    worst = score >= np.fmax.reduce([score, *(curves.beside(score, step) for step in (-2, -1, 1, 2))])
    single = (score > 0) & worst
    onward, back = (
        _least(curves.pair_misses(time, side), curves.pair_misses(time - ground, side)) / limit / PAIR_FACTOR
        for side in (1, -1)
    )
    first = (onward > 1) & (curves.beside(back, 1) > 1)
    return single | first | (curves.beside(first, -1) > 0)


def _least(misses: Floats, levelled: Floats) -> Floats:
    """The smallest miss with its sign; 0 if the signs differ, or if only one prediction could be made."""
    both = np.r_[misses, levelled]
    least = np.fmax(np.fmin.reduce(both), 0) + np.fmin(np.fmax.reduce(both), 0)
    return np.where(np.isfinite(misses).sum(axis=0) >= 2, least, 0)


def _shared(geophone: Ints, bends: Floats) -> Floats:
    """Per pick: the bend that most shots show at its geophone. A pick alone, or against one other, shares nothing."""
    count = geophone.max() + 1
    # One more witness for no bend makes a median of two picks the lesser of them.
    shared = medians(np.r_[bends, np.zeros(count)], np.r_[geophone, np.arange(count)], count)
    return np.where(np.bincount(geophone, np.isfinite(bends)) > 1, shared, 0)[geophone]


def _scatter(line: Line, rows: Ints, bends: Floats, levelled: Floats) -> Floats:
    """Per pick: the error of picks like it, since weak shots and far geophones are the noisier."""
    if np.isfinite(bends).sum() < FEWEST_FOR_SCATTER:
        return np.full(len(rows), np.nan)
    quarter = np.argsort(np.argsort(line.distance[rows], kind="stable")) * 4 // len(rows)
    found = []
    for group in (0 * quarter, quarter, line.shot_of[rows]):
        enough = np.bincount(group, np.isfinite(bends)) >= FEWEST_FOR_SCATTER
        typical = (medians(bends, group, len(enough)) + medians(levelled, group, len(enough))) / 2
        found.append(np.where(enough, typical, np.nan)[group])
    # A chord's miss has 1.5 times the variance of a pick.
    return MAD_TO_SD * np.fmax(found[0], (found[0] + np.fmax(found[1], found[2])) / 2) / np.sqrt(1.5)

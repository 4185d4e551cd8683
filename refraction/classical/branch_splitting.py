"""The layer of each pick, from the bends of each shot's own curve. It needs no reverse shot."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints
from ..core.feedback import Progress, stages
from ..core.line import Line
from ..core.results import MOST_LAYERS, Settings
from .gathers import gathers, sound_picks
from .straight_runs import best_divisions, fit_straight, fit_through_origin, run_costs, tempered

FEWEST_PICKS = 3
# Each branch is at least this many times as fast as the one before.
LEAST_CONTRAST = 1.15
# The chi-square that one more branch must gain; a direct wave, which has no intercept, needs half.
BRANCH_PRICE = 18.0
# Only curves this long, as a share of the longest, vote on the number of layers.
VOTING_REACH = 2 / 3


@dataclass(frozen=True, eq=False)
class _Division:
    """A curve in branches. The first is the direct wave, which may have no picks and then has no slowness."""

    runs: list[Ints]
    slowness: Floats
    score: float


def split_branches(line: Line, error: Floats, settings: Settings, timed: bool, progress: Progress) -> Ints:
    """Each pick's layer; 0 for blunders. Unless the shots are `timed`, the direct wave need not start at zero."""
    curves = []
    for rows, _ in stages(gathers(line, by_side=True), progress):
        sound = rows[sound_picks(line.distance[rows], line.time[rows], error[rows])]
        if divisions := _divisions(line, sound, error, settings, timed):
            curves.append(divisions)
    layers = np.zeros(len(line.picks), dtype=int)
    if not curves:
        return layers
    count = settings.layers or _usual_count(line, [_best(divisions, MOST_LAYERS) for divisions in curves])
    chosen = [_best(divisions, count, insist=bool(settings.layers)) for divisions in curves]
    most = max(len(division.runs) for division in chosen)
    typical = np.median([division.slowness[1:] for division in chosen if len(division.runs) == most], axis=0)
    for division in chosen:
        layers[division.runs[0]] = 1
        for rows, slowness in zip(division.runs[1:], division.slowness[1:]):
            layers[rows] = 2 + np.abs(np.log(slowness / typical)).argmin()
    return np.where(layers <= count, layers, 0)


def _divisions(line: Line, rows: Ints, error: Floats, settings: Settings, timed: bool) -> list[_Division]:
    """The best division into each number of branches, where those grow faster in turn."""
    if len(rows) < 2:
        return []
    x, time, own = line.distance[rows], line.time[rows], error[rows]
    costs = run_costs(x, time, own, FEWEST_PICKS)
    direct = _direct_costs(x, time, own, settings.velocity(1)) if timed else costs[0]
    first = np.r_[0, direct[1:] + BRANCH_PRICE / 2]
    found = []
    for cost, ends in best_divisions(first, costs, MOST_LAYERS):
        if not np.isfinite(cost):
            continue
        runs = np.split(np.arange(len(rows)), ends[:-1])
        picks = [(x[run], time[run], own[run]) for run in runs]
        top = (fit_through_origin(*picks[0]) if timed else fit_straight(*picks[0])).slowness if len(runs[0]) else np.nan
        slowness = np.array([top, *(fit_straight(*run).slowness for run in picks[1:])])
        if slowness[-1] > 0 and not (LEAST_CONTRAST * slowness[1:] > slowness[:-1]).any():
            score = tempered(cost, len(rows)) + BRANCH_PRICE * len(runs)
            found.append(_Division([rows[run] for run in runs], slowness, score))
    return found


def _direct_costs(x: Floats, time: Floats, error: Floats, known: float | None) -> Floats:
    """Chi-square of a line from the origin through the first 0, 1, 2... picks."""
    xx, xt, tt = np.cumsum(np.array([x * x, x * time, time**2]) / error**2, axis=1)
    too_fast = xx / xt > LEAST_CONTRAST * (known or np.inf)
    return np.r_[0, np.where(too_fast, np.inf, tt - xt**2 / xx)]


def _best(divisions: list[_Division], most: int, insist: bool = False) -> _Division:
    allowed = [division for division in divisions if len(division.runs) <= most] or divisions[:1]
    return allowed[-1] if insist else min(allowed, key=lambda division: division.score)


def _usual_count(line: Line, curves: list[_Division]) -> int:
    """What most of the long curves show, of those that start at the direct wave if any does."""
    whole = [curve for curve in curves if len(curve.runs[0]) and len(curve.runs) > 1] or curves
    reach = np.array([line.distance[curve.runs[-1][-1]] for curve in whole])
    counts = np.sort(np.array([len(curve.runs) for curve in whole])[reach >= VOTING_REACH * reach.max()])
    return int(counts[(len(counts) - 1) // 2])

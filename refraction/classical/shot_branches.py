"""A straight line through each layer's picks, on each side of each shot."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Floats, Ints, robust_sd
from ..core.line import Line
from .branch_splitting import FEWEST_PICKS
from .gathers import BLUNDER_SDS, gathers
from .straight_runs import Straight, fit_straight, fit_through_origin


@dataclass(frozen=True, eq=False)
class Branch:
    shot: int
    forward: bool
    layer: int
    rows: Ints
    fit: Straight
    middle: float  # chainage


def fit_branches(line: Line, x: Floats, time: Floats, error: Floats, layers: Ints, timed: bool) -> list[Branch]:
    """Head waves are fitted to `time` against `x`; the direct wave to the picks as they are, against distance."""
    found = []
    for gather in gathers(line, by_side=True):
        for layer in np.unique(layers[gather][layers[gather] > 0]).tolist():
            rows = gather[layers[gather] == layer]
            curve = (line.distance, line.time) if layer == 1 else (x, time)
            from_origin = timed and layer == 1
            if from_origin or len(np.unique(curve[0][rows].round(2))) >= FEWEST_PICKS:
                rows, fit = _without_blunders(*curve, error, rows, from_origin)
                middle = float(line.geophones.chainage[line.geophone_of[rows]].mean())
                found.append(Branch(line.shot_of[rows[0]], bool(line.along[rows[0]] > 0), layer, rows, fit, middle))
    return found


def made_parallel(line: Line, branches: list[Branch], x: Floats, time: Floats, error: Floats) -> list[Branch]:
    """Each head wave refitted with the slope of all that follow its refractor the same way below its shot's geophones.

    Over a plane that changes nothing. Over relief it keeps the chance slope of a short branch out of its intercept.
    """
    found = []
    for branch in branches:
        fit = branch.fit
        if branch.layer > 1:
            fellows = [other for other in around(line, branch.shot, branches) if other.layer == branch.layer]
            slowness, slowness_sd = mean_slowness([other for other in fellows if other.forward == branch.forward])
            fit = fit_straight(x[branch.rows], time[branch.rows], error[branch.rows], slowness)
            fit = replace(
                fit,
                slowness_sd=slowness_sd,
                intercept_sd=float(np.hypot(fit.intercept_sd, slowness_sd * x[branch.rows].mean())),
                relief=max(other.fit.relief for other in fellows),
            )
        found.append(replace(branch, fit=fit))
    return found


def around(line: Line, shot: int, branches: list[Branch]) -> list[Branch]:
    """The shot's own branches, and those of others that lie below its geophones."""
    reached = line.geophones.chainage[line.geophone_of[line.usable & (line.shot_of == shot)]]
    start, end = reached.min(), reached.max()
    return [branch for branch in branches if branch.shot == shot or start <= branch.middle <= end]


def mean_slowness(branches: list[Branch]) -> tuple[float, float]:
    """The weighted mean, and an error that covers the branches' disagreement; they share the ground's relief."""
    slowness = np.array([branch.fit.slowness for branch in branches])
    # Weights by length alone, as a short branch that happens to be straight is no better for it.
    weight = np.array([len(branch.rows) for branch in branches]) ** 3.0
    mean = float(np.average(slowness, weights=weight))
    own = np.array([branch.fit.slowness_sd for branch in branches]) * weight / weight.sum()
    return mean, float(np.sqrt(own @ own + np.average((slowness - mean) ** 2, weights=weight) / 2))


def _without_blunders(x: Floats, time: Floats, error: Floats, rows: Ints, from_origin: bool) -> tuple[Ints, Straight]:
    """Drops the worst pick for as long as it stands out."""
    while True:
        fit = (fit_through_origin if from_origin else fit_straight)(x[rows], time[rows], error[rows])
        misfit = np.abs(time[rows] - fit.intercept - fit.slowness * x[rows]) / error[rows]
        if len(np.unique(x[rows])) <= FEWEST_PICKS or misfit.max() <= BLUNDER_SDS * max(robust_sd(misfit), 1):
            return rows, fit
        rows = np.delete(rows, misfit.argmax())

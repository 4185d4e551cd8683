"""Fitting dipping plane layers to all the picks of a line."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from scipy.optimize import OptimizeResult, least_squares

from ..core.arrays import Floats, Ints, robust_sd
from ..core.line import Line
from ..delay.depths import thicknesses
from ..delay.fitting import LEAST_LOCAL_CONTRAST
from ..delay.layering import DelayModel
from ..delay.start import MeanCurve
from .planes import Planes

STEEPEST = np.radians(60)
# The Cauchy loss at this many standard deviations keeps 95% of the precision of least squares.
CAUCHY_SCALE = 2.385
SCALE_PERCENTILES = (95, 90, 68, 68)
LEAST_RELATIVE_NOISE = 1e-4
# Residuals of neighbours are never taken to be more alike than this.
MOST_CORRELATION = 0.95
DRAWS = 64


@dataclass(frozen=True, eq=False)
class Section:
    """A line's stations as (x, elevation) about its middle, with each source at its true distance from the geophone."""

    line: Line

    @cached_property
    def origin(self) -> Floats:
        return np.array([self.line.geophones.chainage.mean(), self.line.geophones.surface.mean()])

    @cached_property
    def stations(self) -> Floats:
        return np.column_stack([self.line.geophones.chainage, self.line.geophones.surface]) - self.origin

    @cached_property
    def ends(self) -> tuple[Floats, Floats]:
        line, geophone = self.line, self.stations[self.line.geophone_of]
        elevation = (line.shots.surface - line.shots.burial)[line.shot_of] - self.origin[1]
        return np.column_stack([geophone[:, 0] - np.copysign(line.offset, line.along), elevation]), geophone


@dataclass(frozen=True, eq=False)
class PlaneFit:
    """`draws` are planes that would fit about as well. `misfit` is what 9 picks in 10 stay within, in their errors."""

    planes: Planes
    draws: list[Planes]
    layer: Ints
    time: Floats
    misfit: float


def fit_planes(section: Section, model: DelayModel) -> PlaneFit:
    """The better of two robust fits: from the time-term model, and from level layers. Known velocities stay."""
    line, rows = section.line, np.flatnonzero(section.line.usable)
    start = _packed(_start(section, model))
    free = ~np.r_[model.fit.fixed, np.zeros(2 * (model.layers - 1), dtype=bool)]
    source, geophone = section.ends

    def unpacked(unknowns: Floats) -> Planes:
        every = start.copy()
        every[free] = unknowns
        return _unpacked(every, model.layers)

    def residuals(unknowns: Floats) -> Floats:
        branches = unpacked(unknowns).branches(source[rows], geophone[rows])
        return (_first(branches, model.picks.user_layer[rows])[1] - line.time[rows]) / model.picks.error[rows]

    least = LEAST_RELATIVE_NOISE * float(np.median(line.time[rows] / model.picks.error[rows]))
    tries = [_solved(residuals, own[free], least) for own in (start, _packed(_level_start(section, model)))]
    scale = CAUCHY_SCALE * max(min(robust_sd(own.fun) for own in tries), least)
    solved = min(tries, key=lambda own: np.log1p((own.fun / scale) ** 2).sum())
    unknowns, noise = solved.x, max(robust_sd(solved.fun), least)
    # Relief that no plane follows leaves runs of like residuals, which are worth fewer independent picks.
    order = np.lexsort((line.along[rows], line.shot_of[rows]))
    spread = max(noise, model.picks.least_noise) * _inflation(np.clip(solved.fun[order], -3 * noise, 3 * noise))
    draws = [unpacked(unknowns + spread * change) for change in _deviations(solved.jac)]
    planes, misfit = unpacked(unknowns), float(np.percentile(np.abs(solved.fun), 90))
    return PlaneFit(planes, draws, *_first(planes.branches(source, geophone), model.picks.user_layer), misfit)


def _solved(residuals: Callable[[Floats], Floats], unknowns: Floats, least: float) -> OptimizeResult:
    """The loss is wide at first, or a short branch that starts out wrong would be taken for blunders."""
    for share in SCALE_PERCENTILES:
        scale = CAUCHY_SCALE * max(float(np.percentile(np.abs(residuals(unknowns)), share)), least)
        solved = least_squares(residuals, unknowns, loss="cauchy", f_scale=scale, x_scale="jac", max_nfev=30, ftol=1e-4)
        unknowns = solved.x
    return solved


def _level_start(section: Section, model: DelayModel) -> Planes:
    line = section.line
    known = [1 / own[0] if is_fixed else None for own, is_fixed in zip(model.fit.slowness, model.fit.fixed)]
    slowness, intercept = MeanCurve(line.distance[line.usable], line.time[line.usable]).level_model(model.layers, known)
    slope = np.polyfit(section.stations[:, 0], section.stations[:, 1], 1)[0]
    return Planes(slowness, np.full(model.layers - 1, -np.arctan(slope)), thicknesses(intercept / 2, slowness).cumsum())


def _start(section: Section, model: DelayModel) -> Planes:
    x, elevation = section.stations.T
    dips, distances = [], []
    for normal in thicknesses(model.delay, 1 / model.velocity).cumsum(axis=0):
        dip = 0.0
        for _ in range(8):
            slope, level = np.polyfit(x, elevation - normal / np.cos(dip), 1)
            dip = float(np.clip(-np.arctan(slope), -STEEPEST, STEEPEST))
        dips.append(dip)
        distances.append(-level * np.cos(dip))
    return Planes(np.median(1 / model.velocity, axis=1), np.array(dips), np.array(distances))


def _packed(planes: Planes) -> Floats:
    return np.r_[np.log(planes.slowness), planes.dip, planes.distance]


def _unpacked(values: Floats, layers: int) -> Planes:
    slowness = np.exp(np.clip(values[:layers], -np.log(2e4), -np.log(10)))
    for lower in range(1, layers):
        slowness[lower] = min(slowness[lower], slowness[lower - 1] / LEAST_LOCAL_CONTRAST)
    return Planes(slowness, np.clip(values[layers : 2 * layers - 1], -STEEPEST, STEEPEST), values[2 * layers - 1 :])


def _first(branches: Floats, own: Ints) -> tuple[Ints, Floats]:
    """Each pick's layer, the user's if given, and its time."""
    layer = np.where((own > 0) & (own <= len(branches)), own, branches.argmin(axis=0) + 1)
    return layer, branches[layer - 1, np.arange(len(layer))]


def _inflation(residuals: Floats) -> float:
    alike = np.clip(residuals[1:] @ residuals[:-1] / max(residuals @ residuals, 1e-30), 0, MOST_CORRELATION)
    return float(np.sqrt((1 + alike) / (1 - alike)))


def _deviations(jacobian: Floats) -> Floats:
    """Seeded draws of the unknowns' error at unit noise, whose sample covariance is exactly the fit's."""
    scale = np.maximum(np.linalg.norm(jacobian, axis=0), 1e-3)
    _, values, directions = np.linalg.svd(jacobian / scale, full_matrices=False)
    unit = np.linalg.qr(np.random.default_rng(0).standard_normal((DRAWS, len(values))))[0] * np.sqrt(DRAWS)
    return unit / np.maximum(values, 1e-4) @ directions / scale

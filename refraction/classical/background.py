"""Smooth ground as a Gaussian process, against which a signature must prove itself.

Relief delays both curves alike, a change of velocity delays one and advances the other, and soil delays both at one
geophone. How much there is of each is not known, so every likelihood is the best over a table of such grounds.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.linalg import cholesky, solve_triangular

from ..core.arrays import Bools, Floats
from .signatures import Setting

# Relief: its size as shares of the depth, and its lengths in spacings (or thirds of the depth, if those are longer).
RELIEF_SIZES, RELIEF_LENGTHS = (0.01, 0.04, 0.15, 0.5), (2.0, 4.5, 10.0)
# The refractor's slowness: its relative changes, and their length in the same unit.
SLOWNESS_CHANGES, SLOWNESS_LENGTH = (0.02, 0.1), 8.0
# Delays of single geophones, in errors of a curve.
SOIL_DELAYS = (0.0, 1.5)
# The doubt in how far aside a ray comes up, as a share.
OFFSET_DOUBT = 0.25


@dataclass(frozen=True, eq=False)
class Readings:
    """The known times of both curves along a stretch of line."""

    x: Floats
    is_forward: Bools
    run: Floats
    offset: Floats
    time: Floats
    sd: Floats


@dataclass(frozen=True, eq=False)
class Match:
    """Per candidate: its log-likelihood, and the factor on it that fits best, with a standard error."""

    likelihood: Floats
    size: Floats
    size_sd: Floats


class Background:
    def __init__(self, readings: Readings, setting: Setting, spacing: float) -> None:
        sign = np.where(readings.is_forward, 1.0, -1.0)
        factors = [cholesky(own, lower=True) for own in _covariances(readings, sign, setting, spacing)]
        self._whiten = np.array([solve_triangular(own, np.eye(len(sign)), lower=True) for own in factors])
        self._log_root = np.array([np.log(np.diag(own)).sum() for own in factors])
        run = readings.run - readings.run.mean()
        self._trends = np.column_stack([sign**0, sign, sign * run, run])
        self._time = readings.time

    def given(self, features: list[Floats]) -> Judge:
        """The judge of further candidates, once straight trends and these features are fitted."""
        basis = np.linalg.qr(self._whiten @ np.column_stack([self._trends, *features]))[0]
        whiten = self._whiten - basis @ (basis.transpose(0, 2, 1) @ self._whiten)
        return Judge(whiten, whiten @ self._time, self._log_root)

    def slowness(self, features: list[Floats]) -> tuple[float, Floats]:
        """The refractor's slowness apart from the features, and the factor on each of them."""
        whiten = self._whiten[self.given(features).plain.argmax()]
        fitted = np.linalg.lstsq(whiten @ np.column_stack([self._trends, *features]), whiten @ self._time, rcond=None)[
            0
        ]
        return float(fitted[2]), fitted[self._trends.shape[1] :]


@dataclass(frozen=True, eq=False)
class Judge:
    """Arrays have a row per smooth ground."""

    whiten: Floats
    residual: Floats
    log_root: Floats

    @property
    def plain(self) -> Floats:
        """The log-likelihood with no candidate."""
        return self._likelihood((self.residual**2).sum(axis=1, keepdims=True))[0][:, 0]

    def match(self, candidates: Floats, least: Floats | float = -np.inf, most: Floats | float = np.inf) -> Match:
        """Each column of delays, scaled by a factor between `least` and `most`."""
        white = self.whiten @ candidates
        power = np.maximum(np.einsum("grc,grc->gc", white, white), 1e-12)
        shared = (self.residual[:, None] @ white)[:, 0]
        size = np.clip(shared / power, least, most)
        squares = (self.residual**2).sum(axis=1, keepdims=True) - 2 * size * shared + size**2 * power
        likelihood, widening = self._likelihood(squares)
        best = likelihood.argmax(axis=0), np.arange(candidates.shape[1])
        return Match(likelihood[best], size[best], np.sqrt(widening / power)[best])

    def _likelihood(self, squares: Floats) -> tuple[Floats, Floats]:
        """Errors widen to match a misfit that exceeds them."""
        count = self.residual.shape[1]
        widening = np.maximum(squares / count, 1)
        return -(squares / widening + count * np.log(widening)) / 2 - self.log_root[:, None], widening


def _covariances(readings: Readings, sign: Floats, setting: Setting, spacing: float) -> list[Floats]:
    unit = max(spacing, setting.depth / 3)
    source: Floats = readings.x - sign * readings.offset
    apart, opposed = (source[:, None] - source) / unit, np.outer(sign, sign)
    velocity = opposed * np.exp(-((apart / SLOWNESS_LENGTH) ** 2) / 2) * (SLOWNESS_LENGTH * unit / setting.v_below) ** 2
    soil = (readings.x[:, None] == readings.x) * np.median(readings.sd) ** 2
    reliefs = []
    for length in RELIEF_LENGTHS:
        squared = (apart / length) ** 2
        misplaced = opposed * (1 - squared) * (OFFSET_DOUBT * setting.offset / (length * unit)) ** 2
        reliefs.append((1 + misplaced) * np.exp(-squared / 2) * (setting.depth * setting.per_metre) ** 2)
    noise = np.diag(readings.sd**2)
    return [
        noise + size**2 * relief + change**2 * velocity + delay**2 * soil
        for relief, size, change, delay in product(reliefs, RELIEF_SIZES, SLOWNESS_CHANGES, SOIL_DELAYS)
    ]

"""What is expected of each group of unknowns before the picks are seen, and how the picks choose among expectations.

A depth or a velocity along the line is a Gaussian process, written as a sum of cosines whose sizes follow a Matérn
spectrum. Its amplitude, length and order are those with the greatest evidence (MacKay, 1992).
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from ...core.arrays import Floats, Ints

ORDERS = (1.5, 4.0)
AMPLITUDES = np.geomspace(0.03, 3, 13)  # times the usual one
SCATTERS = np.geomspace(0.1, 20, 12)
LENGTHS = 9
# How far, in natural logarithms, an amplitude may be above and below the usual one at the cost of one standard error.
ABOVE_USUAL, BELOW_USUAL = 0.6, 2.0
# A candidate must beat the current one by this, in the log of the evidence, or the choice would never settle.
INERTIA = 0.5
# Candidates are sought with these penalties on their distance from the current one.
CAUTIONS = (0.0, 0.3, 1.0, 3.0)
# No cosine has less than this share of the variance, which would make the steps stiff.
LEAST_SHARE = 1e-7
# The variance of an unknown that is held fixed.
HELD = 1e-12


@dataclass(frozen=True, eq=False)
class Prior:
    """Candidates for the variances of some independent unknowns, and the negative log of each one's probability."""

    variances: Floats  # (candidates, unknowns)
    costs: Floats

    @classmethod
    def fixed(cls, variances: Floats) -> Prior:
        return cls(variances[None], np.zeros(1))

    @classmethod
    def scatter(cls, count: int, usual: float) -> Prior:
        """Unrelated values of one unknown size."""
        return cls(np.outer((usual * SCATTERS) ** 2, np.ones(count)), _amplitude_cost(SCATTERS) / 4)

    @classmethod
    def process(cls, wavenumbers: Floats, usual: float, lengths: tuple[float, float, float], others: Floats) -> Prior:
        """Unknowns with the variances `others`, then cosines. `lengths` are the least, the usual and the greatest."""
        least, usual_length, most = lengths
        order, length, amplitude = np.array(list(product(ORDERS, np.geomspace(least, most, LENGTHS), AMPLITUDES))).T
        spectrum = (1 + np.outer(length**2 / (2 * order), wavenumbers**2)) ** -(order[:, None] + 0.5)
        spectrum = 2 * (usual * amplitude[:, None]) ** 2 * (spectrum / spectrum.sum(axis=1)[:, None] + LEAST_SHARE)
        costs = _amplitude_cost(amplitude) + np.minimum(np.log(length / usual_length), 0) ** 2 / (2 * ABOVE_USUAL**2)
        costs += 0.05 * np.log(length / usual_length) ** 2
        return cls(np.hstack([np.tile(others, (len(costs), 1)), spectrum]), costs - costs.min())

    @property
    def usual(self) -> int:
        return int(self.costs.argmin())

    def likeliest(self, current: int, mean: Floats, covariance: Floats) -> int:
        """The candidate with the greatest evidence, given the unknowns' posterior under the current one."""
        if len(self.costs) == 1:
            return current
        scale = np.sqrt(self.variances[current])
        mean, covariance = mean / scale, covariance / np.outer(scale, scale)
        ratios = self.variances / self.variances[current]
        tried = self._promising(current, ratios, mean, covariance.diagonal())
        if not len(tried):
            return current
        tightening = 1 / ratios[tried] - 1
        matrices = np.eye(len(mean)) + tightening[..., None] * covariance
        pulled = np.linalg.solve(matrices, (tightening * mean)[..., None])[..., 0] @ mean
        costs = (np.linalg.slogdet(matrices)[1] + np.log(ratios[tried]).sum(axis=1) + pulled) / 2 + self.costs[tried]
        return int(tried[costs.argmin()]) if costs.min() < self.costs[current] - INERTIA else current

    def _promising(self, current: int, ratios: Floats, mean: Floats, variance: Floats) -> Ints:
        """A few candidates, near and far, that would be better if the unknowns were independent."""
        spread = 1 + ratios * np.maximum(1 / variance - 1, 0)
        terms = (np.log(spread) - (mean / variance) ** 2 * ratios / spread) / 2
        costs, distance = terms.sum(axis=1) + self.costs, np.abs(terms - terms[current]).sum(axis=1)
        costs[current] -= INERTIA
        boldness = distance**2 / max(distance[costs.argmin()], 1)
        return np.setdiff1d((costs + np.outer(CAUTIONS, boldness)).argmin(axis=1), current)


def _amplitude_cost(amplitude: Floats) -> Floats:
    return (np.log(amplitude) / np.where(amplitude > 1, ABOVE_USUAL, BELOW_USUAL)) ** 2 / 2

"""What is expected of each group of unknowns before the picks are seen, and how the picks choose among expectations.

A depth or a velocity along the line is a Gaussian process, written as a sum of cosines whose sizes follow a Matérn
spectrum. Its amplitude, length and order are those with the greatest evidence (MacKay, 1992).
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from ...core.arrays import Floats

ORDERS = (1.5, 4.0)
AMPLITUDES = np.geomspace(0.03, 5, 14)  # times the usual one
LENGTHS = 9
# How far, in natural logarithms, an amplitude may be above and below the usual one at the cost of one standard error.
ABOVE_USUAL, BELOW_USUAL = 0.6, 2.0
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
        return cls(np.outer((usual * AMPLITUDES) ** 2, np.ones(count)), _amplitude_cost(AMPLITUDES))

    @classmethod
    def process(cls, wavenumbers: Floats, usual: float, lengths: tuple[float, float, float], others: Floats) -> Prior:
        """Unknowns with the variances `others`, then cosines. `lengths` are the least, the usual and the greatest."""
        least, usual_length, most = lengths
        order, length, amplitude = np.array(list(product(ORDERS, np.geomspace(least, most, LENGTHS), AMPLITUDES))).T
        spectrum = (1 + np.outer(length**2 / (2 * order), wavenumbers**2)) ** -(order[:, None] + 0.5)
        spectrum *= 2 * (usual * amplitude[:, None]) ** 2 / spectrum.sum(axis=1, keepdims=True)
        costs = _amplitude_cost(amplitude) + np.minimum(np.log(length / usual_length), 0) ** 2 / (2 * ABOVE_USUAL**2)
        costs += 0.05 * np.log(length / usual_length) ** 2
        return cls(np.hstack([np.tile(others, (len(costs), 1)), np.maximum(spectrum, HELD)]), costs - costs.min())

    @property
    def usual(self) -> int:
        return int(self.costs.argmin())

    def likeliest(self, current: int, value: Floats, left: Floats) -> int:
        """The candidate with the greatest evidence, given the unknowns' values and the variance that is left in them.

        Each unknown is judged on what the picks alone say of it, with the others' priors as they are.
        """
        precision = np.maximum(1 / left - 1 / self.variances[current], 0)
        spread = 1 + self.variances * precision
        evidence = (np.log(spread) - (value / left) ** 2 * self.variances / spread).sum(axis=1) / 2
        return int((evidence + self.costs).argmin())


def _amplitude_cost(amplitude: Floats) -> Floats:
    return (np.log(amplitude) / np.where(amplitude > 1, ABOVE_USUAL, BELOW_USUAL)) ** 2 / 2

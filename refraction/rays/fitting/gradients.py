"""Whether the picks ask for a gradient in a layer that has none, judged without tracing a ray.

A gradient g brings forward a wave that runs a distance L in the layer by t (g L / v)² / 24. The depths take up its
other effects, so the picks measure g² by the part of that pattern which no other unknown can mimic.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats
from .inversion import Fit

# The gradients that are tried, in standard deviations from the usual one's logarithm.
TRIED = np.linspace(-3, 2.5, 45)
# The odds on a gradient before the picks are seen: where uniform layers explain all else, and where they do not.
PLAIN_ODDS, OTHER_ODDS = 0.15, 1.0
PLAIN_REDUNDANCY = 1.3
LIMIT_PROBABILITY = 0.95
FEWEST_OVERLAPS = 4


@dataclass(frozen=True, eq=False)
class Hint:
    """Per layer; all is zero for a layer that has a gradient already."""

    probability: Floats
    gradient: Floats  # the root of its expected square, if there is one
    limit: Floats  # the gradient is very probably no greater
    unseen: Floats  # the same, if there is one
    gain: Floats  # in the log of the evidence, at best


def gradient_hint(fit: Fit) -> Hint:
    traced, model = fit.state.traced, fit.model
    legs, time = traced.legs, np.bincount(traced.panels.leg, traced.panels.time, len(traced.legs.layer))
    probability, gradient, limit, unseen, gain = np.zeros((5, model.layers))
    prior_odds = OTHER_ODDS if fit.graded.any() or fit.redundancy > PLAIN_REDUNDANCY else PLAIN_ODDS
    for layer in np.flatnonzero(~fit.graded):
        inside = traced.route @ (time * (legs.layer == layer))
        pattern = -(inside**3) / 24 * (traced.layer == layer + 1) / fit.observed.error
        mimicked = fit.root.T @ (fit.design.T @ (fit.weights * pattern))
        precision = max(pattern @ (fit.weights * pattern) - mimicked @ mimicked, 0.0)
        pull = pattern @ (fit.weights * fit.state.residuals)
        squares = (fit.unknowns.usual_gradient[layer] * np.exp(TRIED)) ** 2
        log_odds = pull * squares - precision * squares**2 / 2 - TRIED**2 / 2
        odds = np.exp(log_odds - log_odds.max())
        total = prior_odds * odds.sum() / np.exp(-(TRIED**2) / 2).sum()
        probability[layer] = total / (total + np.exp(min(-log_odds.max(), 50)))
        gradient[layer] = np.sqrt(odds @ squares / odds.sum())
        above = 1 - np.cumsum(odds) / odds.sum()
        limit[layer] = np.sqrt(np.interp(LIMIT_PROBABILITY, 1 - probability[layer] * above, squares, left=0))
        unseen[layer] = np.sqrt(np.interp(LIMIT_PROBABILITY, 1 - above, squares))
        gain[layer] = max(log_odds.max() + np.log(total / prior_odds), 0)
    return Hint(probability, gradient, limit, unseen, gain)


def measurable(fit: Fit) -> Bools:
    """Per layer. Below the top one, a gradient looks just like a hollow unless shots on one side share geophones."""
    line, rows = fit.observed.section.line, fit.observed.section.rows
    layer, places = fit.state.traced.layer - 1, 2 * len(line.geophones)
    shots = np.bincount(
        layer * places + 2 * line.geophone_of[rows] + (line.along[rows] > 0), minlength=len(fit.graded) * places
    )
    return np.r_[True, (shots.reshape(-1, places)[1:] > 1).sum(axis=1) >= FEWEST_OVERLAPS]

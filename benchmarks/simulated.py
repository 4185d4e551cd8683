"""Simulated lines over known ground, for the benchmarks of the depth methods."""

from __future__ import annotations

import measure  # noqa: F401 (makes rockhead and support importable)
import numpy as np

from rockhead.refraction.core.arrays import Floats
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.rays.arrivals import first_arrivals
from rockhead.refraction.rays.model import LayeredModel
from support.ground import spread, with_noise

NOISE, BLUNDERS = 4e-4, 0.01
SPACING = 2.0
GEOPHONES = SPACING * np.arange(48)
SHOTS = np.r_[-25.0, np.linspace(-1, 95, 9), 119.0]
KINDS = ("two layers", "three layers", "weathered", "slight gradient", "steep relief")


def ground(kind: str, seed: int, length: float = 94.0) -> LayeredModel:
    """Hills over uneven layers whose velocities change along the line."""
    random, x = np.random.default_rng(seed), np.arange(-60.0, length + 60.0, 0.5)

    def waves(size: float, shortest: float) -> Floats:
        lengths, phases = shortest * random.uniform(1, 4, (4, 1)), random.uniform(0, 2 * np.pi, (4, 1))
        return size * np.sin(2 * np.pi * x / lengths + phases).sum(axis=0) / np.sqrt(2)

    def speed(low: float, high: float) -> Floats:
        return random.uniform(low, high) * np.exp(waves(0.04, 50))

    surface = waves(1.5, 50) + random.uniform(-0.1, 0.1) * x
    rock = surface - random.uniform(6, 10) * np.exp(waves(0.28, 18) if kind == "steep relief" else waves(0.15, 25))
    if kind == "three layers":
        soil = surface - random.uniform(2, 3.5) * np.exp(waves(0.12, 25))
        return LayeredModel.of(x, surface, [soil, rock - 5], [speed(380, 500), speed(1400, 1700), speed(3500, 4500)])
    if kind == "weathered":
        return LayeredModel.of(
            x, surface, [rock], [speed(330, 480), speed(2600, 3200)], random.uniform([40, 15], [80, 40])
        )
    gradient = random.uniform(5, 25) * (kind == "slight gradient")
    return LayeredModel.of(x, surface, [rock], [speed(500, 850), speed(2300, 4000)], [gradient, 0])


def shoot(
    model: LayeredModel,
    seed: int,
    shots: Floats = SHOTS,
    geophones: Floats = GEOPHONES,
    reach: float = np.inf,
    blunders: float = BLUNDERS,
) -> Survey:
    """Noisy picks along the x axis, up to an offset of `reach`. The rays are traced on nodes 0.5 m apart."""
    survey = spread(shots, geophones, ground=lambda x: np.interp(x, model.x, model.tops[0]))
    survey = survey.take(survey.offset <= reach)
    exact = first_arrivals(model, *survey.geometry[:, :, 0].T, spacing=0.5).time
    return with_noise(survey.but(time=exact), NOISE, seed, blunders)

"""How strong each wave is over level layers, in acoustic ray theory, for a source of strength 1 at 1 m.

Velocities and thicknesses have a row per layer and a column per ray.
"""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats

HALVINGS = 30
SHORTEST = 0.25


def density(velocity: Floats) -> Floats:
    """Gardner's rule, in kg/m³. Only its ratios matter here."""
    return 310 * velocity**0.25


def critical_distance(velocity: Floats, thickness: Floats) -> Floats:
    """For the wave along the last layer; NaN if that is not the fastest."""
    sine = velocity[:-1] / velocity[-1]
    return 2 * (thickness * sine / np.sqrt(1 - np.where(sine < 1, sine, np.nan) ** 2)).sum(axis=0)


def reflected(velocity: Floats, thickness: Floats, offset: Floats) -> Floats:
    """From the top of the last layer: its reflection coefficient, less transmission losses, over the ray's length."""
    low, high = np.zeros(len(offset)), 1 / velocity[:-1].max(axis=0)
    for _ in range(HALVINGS):
        slowness = (low + high) / 2
        sine = slowness * velocity[:-1]
        short = 2 * (thickness * sine / np.sqrt(1 - sine**2)).sum(axis=0) < offset
        low, high = np.where(short, slowness, low), np.where(short, high, slowness)
    coefficients = _coefficients(velocity, low)
    length = np.maximum(2 * (thickness / np.sqrt(1 - (low * velocity[:-1]) ** 2)).sum(axis=0), offset)
    return coefficients[-1] * (1 - coefficients[:-1] ** 2).prod(axis=0) / np.maximum(length, SHORTEST)


def head_wave(velocity: Floats, thickness: Floats, offset: Floats, frequency: float) -> Floats:
    """2n / (k m (1 - n²) sqrt(x) L^1.5), with n and m the ratios of velocity and density and L the run along the layer.

    Near the critical distance that is endless, so it is held to the strength of a total reflection. NaN where the
    wave does not exist.
    """
    run = offset - critical_distance(velocity, thickness)
    run = np.where(run >= 0, np.maximum(run, 1e-6), np.nan)
    ratio, wavenumber = np.minimum(velocity[-2] / velocity[-1], 0.999), 2 * np.pi * frequency / velocity[-2]
    denser = density(velocity[-1]) / density(velocity[-2])
    strength = 2 * ratio / (wavenumber * denser * (1 - ratio**2) * np.sqrt(np.maximum(offset, SHORTEST)) * run**1.5)
    total = 1 / np.maximum(np.hypot(offset, 2 * thickness.sum(axis=0)), SHORTEST)
    return np.minimum(strength, total) * (1 - _coefficients(velocity, 1 / velocity[-1])[:-1] ** 2).prod(axis=0)


def _coefficients(velocity: Floats, slowness: Floats) -> Floats:
    """Of reflection at each boundary. Beyond the critical angle it is 1; the change of phase is left out."""
    admittance = np.sqrt(np.maximum(velocity**-2.0 - slowness**2, 0)) / density(velocity)
    return (admittance[:-1] - admittance[1:]) / np.maximum(admittance[:-1] + admittance[1:], 1e-30)

"""Simulated shot records whose first arrivals are known exactly."""

import numpy as np

from rockhead.refraction.picking.record import Record
from support.ground import level_branches

GROUND = ([300, 1900], [4])
GEOPHONES = np.arange(0, 48, 2.0)
AIR = 340.0


def wavelet(lag, frequency):
    """It starts at lag 0, and its first swing is positive and weaker than its second."""
    phase = 2 * np.pi * frequency * np.maximum(lag, 0)
    return np.sin(phase) * (phase / 4) ** 0.7 * np.exp(-phase / 5)


def arrivals(shot, geophones=GEOPHONES):
    return level_branches(np.abs(geophones - shot), *GROUND).min(axis=0)


def shot_record(shot, noise=0.01, air=0.0, start=-0.02, seed=0, geophones=GEOPHONES, head_wave=0.5):
    """The direct wave, the head wave, ground roll and, at some strength, the air wave."""
    times, offset = start + 0.00025 * np.arange(1200), np.abs(geophones - shot)[:, None]
    direct, head = level_branches(offset, *GROUND)
    samples = wavelet(times - direct, 55) + head_wave * (offset > 3) * wavelet(times - head, 55)
    samples += 3 * wavelet(times - offset / 130 - 0.01, 22) + air * wavelet(times - offset / AIR, 450)
    samples += np.random.default_rng(seed).normal(0, noise, samples.shape)
    return Record(
        name=f"shot{shot + 100:g}",
        samples=(samples / (1 + offset)).astype(np.float32),
        interval=0.00025,
        start=start,
        channel=np.arange(1, len(geophones) + 1),
        source=np.array([shot, 0, 0.0]),
        receivers=np.column_stack([geophones, 0 * geophones, 0 * geophones]),
    )

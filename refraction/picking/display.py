"""Traces made fit to look at: filtered, gained and clipped."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.fft import next_fast_len

from ..core.arrays import Floats
from .record import Record

MOST_POINTS = 1200
CLIP = 0.9  # of the distance between traces


@dataclass(frozen=True)
class Look:
    """Corner frequencies are in Hz, and 0 turns one off."""

    gain: float = 4.0
    low_cut: float = 0.0
    high_cut: float = 0.0


def wiggles(record: Record, window: tuple[float, float], look: Look) -> tuple[Floats, Floats]:
    """The times within a window, and each trace's swing there as a share of the distance between traces."""
    first = min(int(np.searchsorted(record.times, window[0])), len(record.times) - 2)
    last = max(int(np.searchsorted(record.times, window[1])), first + 2)
    shown = slice(first, last, max((last - first) // MOST_POINTS, 1))
    swings = filtered(record, look)[:, shown]
    swings = swings - np.median(swings[:, : max(swings.shape[1] // 8, 1)], axis=1, keepdims=True)
    peaks = np.abs(swings).max(axis=1, keepdims=True)
    return record.times[shown], np.clip(look.gain * swings / np.where(peaks > 0, peaks, 1), -CLIP, CLIP)


def filtered(record: Record, look: Look) -> Floats:
    """The low cut is causal and the high cut a Gaussian, since sharper filters ring ahead of a first arrival."""
    samples = record.samples.astype(float)
    if not look.low_cut and not look.high_cut:
        return samples
    length = next_fast_len(2 * samples.shape[1], real=True)
    frequency = np.fft.rfftfreq(length, record.interval)
    response = np.ones(len(frequency), dtype=complex)
    if look.low_cut:
        ratio = 1j * frequency / look.low_cut
        response *= ratio**2 / (ratio**2 + np.sqrt(2) * ratio + 1)
    if look.high_cut:
        response *= np.sqrt(0.5) ** ((frequency / look.high_cut) ** 2)
    spectra = np.fft.rfft(samples - samples[:, :1], length, axis=1)
    return np.fft.irfft(spectra * response, length, axis=1)[:, : samples.shape[1]]

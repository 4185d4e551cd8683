"""Every arrival of a simulated line, first or not, and the shot records that they make."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints, groups
from ..core.feedback import Progress, part, stages
from ..core.survey import Survey
from ..picking.record import Record
from ..rays.model import LayeredModel
from . import amplitudes
from .simulation import SimulatedLine, picks_of

DIRECT, HEAD, REFLECTED = "direct", "head", "reflected"
MIRROR_NODES = 240
SAMPLES_PER_PERIOD, PERIODS_AFTER, MOST_SAMPLES = 32, 4, 16384
INTERVALS = np.outer([1, 10, 100], [0.01e-3, 0.02e-3, 0.05e-3]).ravel()
# The wavelet dies away at this rate per period.
DAMPING = 3.0


@dataclass(frozen=True)
class Source:
    """`quality` is the ground's Q. `noise` is a share of the weakest first arrival in each record."""

    frequency: float = 80.0
    quality: float = 20.0
    noise: float = 0.05


@dataclass(frozen=True, eq=False)
class Wave:
    """A time and a strength per ray, NaN where it does not arrive. A reflection's `layer` is the one above the bed."""

    kind: str
    layer: int
    time: Floats
    strength: Floats


def reflection_picks(own: SimulatedLine, waves: list[Wave]) -> Survey:
    """Their `layer` numbers the reflector from the top."""
    picks = Survey.joined([picks_of(own, wave.time).but(layer=wave.layer) for wave in waves if wave.kind == REFLECTED])
    return picks.take(picks.usable)


def reflection_times(own: SimulatedLine, progress: Progress) -> Floats:
    """Per boundary and ray: the least time by way of that boundary, crossing each layer above it straight."""
    times = np.full((own.model.layers - 1, len(own.rows)), np.nan)
    margin = own.model.depth.max(initial=0) / 2 + 0.1
    # The source stands at its true offset, which on a crooked line is less than that along it.
    source_x = own.receiver_x - np.copysign(own.line.offset, own.line.along)[own.rows]
    for rays, _ in stages(groups(own.line.shot_of[own.rows]), progress):
        x, burial = np.r_[source_x[rays].round(3), own.receiver_x[rays]], np.r_[own.burial[rays], np.zeros(len(rays))]
        stations, station_of = np.unique(x + 1j * burial, return_inverse=True)
        nodes = own.model.at(np.linspace(x.min() - margin, x.max() + margin, MIRROR_NODES))
        for boundary, down in enumerate(_down_times(own.model, nodes, stations.real, stations.imag)):
            least = (down[station_of[: len(rays)]] + down[station_of[len(rays) :]]).min(axis=1)
            times[boundary, rays] = np.where(np.isfinite(least), least, np.nan)
    return times


def _down_times(model: LayeredModel, nodes: LayeredModel, x: Floats, burial: Floats) -> Iterator[Floats]:
    """From each station (row) to each node of each boundary in turn; infinite from a source below that boundary."""
    here = model.at(x)
    z, down = here.tops[0] - burial, np.full((len(x), len(nodes.x)), np.inf)
    starts_in = model.layer_at(x, z)
    for layer, slowness in enumerate(1 / nodes.mean_velocity):
        top, base = nodes.tops[layer], nodes.tops[layer + 1]
        if layer:
            hop = np.hypot(nodes.x[:, None] - nodes.x, top[:, None] - base) * (slowness[:, None] + slowness) / 2
            down = np.array([(row[:, None] + hop).min(axis=0) for row in down])
        straight = (
            np.hypot(x[:, None] - nodes.x, z[:, None] - base) * (1 / here.mean_velocity[layer, :, None] + slowness) / 2
        )
        down = np.where((starts_in == layer)[:, None], straight, down)
        yield down


def waves_of(own: SimulatedLine, source: Source, progress: Progress) -> list[Wave]:
    """Times are traced. Strengths are those of level layers like the ones below each ray's middle."""
    middle = own.middle
    velocity, thickness = np.vstack([middle.mean_velocity, middle.velocity[-1]]), middle.thickness
    offset, waves = own.line.offset[own.rows], []
    spreading = 1 / np.maximum(own.line.distance[own.rows], amplitudes.SHORTEST)
    for layer, step in stages(range(1, own.model.layers + 1), part(progress, 0, 0.7)):
        found = own.arrivals(step, through=layer)
        strength = spreading
        if layer > 1:
            strength = amplitudes.head_wave(velocity[:layer], thickness[: layer - 1], offset, source.frequency)
        waves.append(
            Wave(HEAD if layer > 1 else DIRECT, layer, np.where(found.layer == layer, found.time, np.nan), strength)
        )
    first = np.nan_to_num([wave.time for wave in waves], nan=np.inf).argmin(axis=0)
    # Over relief, or from a deep shot, a wave may come first where level layers would give none.
    waves = [
        _existing(wave, np.where(np.isnan(wave.strength) & (first == index), spreading, wave.strength))
        for index, wave in enumerate(waves)
    ]
    for layer, time in enumerate(reflection_times(own, part(progress, 0.7, 1)), 1):
        waves.append(
            Wave(REFLECTED, layer, time, amplitudes.reflected(velocity[: layer + 1], thickness[:layer], offset))
        )
    return waves


def _existing(wave: Wave, strength: Floats) -> Wave:
    return Wave(wave.kind, wave.layer, np.where(np.isnan(strength), np.nan, wave.time), strength)


def shot_rays(own: SimulatedLine) -> list[Ints]:
    """The rays of each shot, in the order of their geophones along the line."""
    order = np.argsort(own.receiver_x, kind="stable")
    return [order[members] for members in groups(own.line.shot_of[own.rows][order])]


def record_of(
    own: SimulatedLine, waves: list[Wave], rays: Ints, source: Source, generator: np.random.Generator
) -> Record:
    """Each arrival is a damped sine that starts at its time, weakened by exp(-π f t / Q)."""
    times = np.array([wave.time[rays] for wave in waves])
    strength = np.array([wave.strength[rays] for wave in waves]) * np.exp(
        -np.pi * source.frequency * times / source.quality
    )
    length = np.nanmax(times) + PERIODS_AFTER / source.frequency
    fine = INTERVALS[INTERVALS * source.frequency * SAMPLES_PER_PERIOD <= 1].max(initial=INTERVALS[0])
    interval = float(max(fine, length / MOST_SAMPLES))
    axis = interval * np.arange(int(length / interval))
    samples = np.zeros((len(rays), len(axis)))
    for time, scale in zip(np.nan_to_num(times, nan=length), np.nan_to_num(strength)):
        samples += scale[:, None] * wavelet(np.maximum(axis - time[:, None], 0) * source.frequency)
    weakest = np.abs(strength[np.nanargmin(times, axis=0), np.arange(len(rays))]).min()
    picks = own.line.picks.take(own.rows[rays])
    return Record(
        name=picks.shot[0],
        samples=samples + source.noise * weakest * generator.standard_normal(samples.shape),
        interval=interval,
        start=0.0,
        channel=np.arange(1, len(rays) + 1),
        source=picks.shot_xyz[0],
        receivers=picks.geophone_xyz,
        burial=float(picks.burial[0]),
        instrument="Rockhead simulation",
    )


def wavelet(periods: Floats) -> Floats:
    """Zero at its start, and 1 at its first peak."""
    peak = np.arctan(2 * np.pi / DAMPING)
    return np.sin(2 * np.pi * periods) * np.exp(-DAMPING * (periods - peak / (2 * np.pi))) / np.sin(peak)

"""A layout of shots and geophones for the ground that is expected."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..classical.level_layers import critical_distances, first_arrival_ranges, intercept_times
from ..core.arrays import Floats, Ints, groups
from ..core.errors import InputError
from ..core.feedback import Note, Progress, stages, warning
from ..core.language import tr
from ..core.per_line import about_line
from ..core.survey import Survey
from ..core.trace import Trace
from .tables import DrawnLines, PlannedGeophones, PlannedLayers, PlannedShots

# The elevation at plan positions.
Terrain = Callable[[Floats], Floats]

# A spread is this many crossover distances long, and this many depths.
SPREAD_CROSSOVERS, SPREAD_DEPTHS = 2.0, 5.0
FEWEST_PER_BRANCH, FEWEST_GEOPHONES = 3, 6
OVERLAP_SHARE = 0.25
ROUND_SPACINGS = np.r_[0.1, 0.2, 0.25, 0.5, np.outer([1, 10, 100], [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8]).ravel()]
AIR_WAVE, LEAST_CONTRAST = 345.0, 1.2
MOST_PICKS = 500_000


@dataclass(frozen=True, eq=False)
class Expected:
    """Level layers. Velocities run from the top down, and there is one thickness fewer."""

    velocities: Floats
    thicknesses: Floats

    @cached_property
    def ranges(self) -> Floats:
        return first_arrival_ranges(self.velocities, self.thicknesses)

    @cached_property
    def deepest(self) -> int:
        """The last layer that arrives first anywhere, counted from 0."""
        return int(np.flatnonzero(np.isfinite(self.ranges[:, 0]))[-1])

    @property
    def crossover(self) -> float:
        return float(self.ranges[self.deepest, 0])

    @property
    def least_spread(self) -> float:
        return max(SPREAD_CROSSOVERS * self.crossover, SPREAD_DEPTHS * float(self.thicknesses[: self.deepest].sum()))

    @property
    def greatest_spacing(self) -> float:
        return float(np.nanmin(np.diff(self.ranges))) / FEWEST_PER_BRANCH

    def branches(self, offset: Floats) -> Floats:
        """The time of each layer's wave (row); infinite for a layer that sends none."""
        times = intercept_times(self.velocities, self.thicknesses)[:, None] + offset / self.velocities[:, None]
        return np.where(np.isnan(times), np.inf, times)


@dataclass(frozen=True)
class Equipment:
    """`shot_every` counts geophone spacings. With no `spacing`, one is chosen."""

    channels: int = 24
    spacing: float | None = None
    shot_every: int = 6


@dataclass(frozen=True, eq=False)
class Design:
    shots: PlannedShots
    geophones: PlannedGeophones
    picks: Survey
    layers: PlannedLayers
    notes: tuple[Note, ...]


def design_survey(
    lines: DrawnLines, ground: Expected, equipment: Equipment, terrain: Terrain, progress: Progress
) -> Design:
    """Overlapping spreads along each line, with shots within them, at their ends, and a crossover distance beyond."""
    if not ground.deepest:
        raise InputError(
            tr("No layer is faster than the top one, so refraction would show nothing. Check the velocities.")
        )
    parts: list[Design] = []
    for (name, path), _ in stages(list(zip(_names(lines), lines.geometry)), progress):
        room = MOST_PICKS - sum(len(part.picks) for part in parts)
        parts.append(_design_line(name, path, ground, equipment, terrain, room))
    return Design(
        PlannedShots.joined([part.shots for part in parts]),
        PlannedGeophones.joined([part.geophones for part in parts]),
        Survey.joined([part.picks for part in parts]),
        PlannedLayers.joined([part.layers for part in parts]),
        (*_ground_notes(ground), *(note for part in parts for note in part.notes)),
    )


def _names(lines: DrawnLines) -> list[str]:
    """Their own, unless some are missing or alike."""
    own = [line or name for line, name in zip(lines.line, lines.name)]
    return own if all(own) and len(set(own)) == len(own) else [f"L{index + 1}" for index in range(len(own))]


def _spacing(length: float, ground: Expected, equipment: Equipment) -> float:
    """Wide enough to reach the refractor; then as wide as covers the line, while each branch keeps its geophones."""
    if equipment.spacing:
        return equipment.spacing
    least, whole = ground.least_spread / (equipment.channels - 1), length / (equipment.channels - 1)
    reaching = ROUND_SPACINGS[least <= ROUND_SPACINGS].min(initial=ROUND_SPACINGS[-1])
    resolving = ROUND_SPACINGS[ground.greatest_spacing >= ROUND_SPACINGS].max(initial=0)
    fitting = ROUND_SPACINGS[1.001 * whole >= ROUND_SPACINGS].max(initial=ROUND_SPACINGS[0])
    return float(min(max(reaching, resolving), fitting))


def _spreads(count: int, channels: int, shot_every: int, beyond: int) -> list[tuple[Ints, Ints]]:
    """The geophones of each spread, and its shots. Shot n stands half a spacing before geophone n."""
    overlap = int(OVERLAP_SHARE * channels)
    starts = (
        np.linspace(0, count - channels, int(np.ceil((count - overlap) / (channels - overlap)))).round().astype(int)
    )
    found = []
    for start in starts.tolist():
        end, clear = start + channels, (shot_every + 1) // 2
        # Spreads share the shot points of one regular row; only the ends of the line have their own.
        row = shot_every * np.arange((start - beyond) // shot_every, -((end + beyond) // -shot_every) + 1)
        first, last = row[row <= start][-1], count if end + clear > count else row[row >= end][0]
        within = row[(row > first) & (row <= last - clear)]
        found.append((np.arange(start, end), np.unique(np.r_[row[0], first, within, last, row[-1]])))
    return found


def _design_line(
    name: str, path: Floats, ground: Expected, equipment: Equipment, terrain: Terrain, room: int
) -> Design:
    length = float(np.hypot(*np.diff(path[:, :2], axis=0).T).sum())
    spacing = _spacing(length, ground, equipment)
    count = int(1.001 * length / spacing) + 1
    if count < FEWEST_GEOPHONES:
        message = tr("Line {line} has room for fewer than {count} geophones. Draw it longer, or reduce the spacing.")
        raise InputError(message.format(line=name, count=FEWEST_GEOPHONES))
    channels = min(equipment.channels, count)
    if count * (channels / equipment.shot_every + 4) > room:
        message = tr(
            "The design would have more than {limit:,} picks. Widen the spacing, or plan fewer lines at a time."
        )
        raise InputError(message.format(limit=MOST_PICKS))
    spreads = _spreads(count, channels, equipment.shot_every, int(np.ceil(ground.crossover / spacing)))
    triples = np.vstack(
        [
            np.column_stack(
                [np.repeat(shots, channels), np.tile(own, len(shots)), np.full(len(shots) * channels, number)]
            )
            for number, (own, shots) in enumerate(spreads, 1)
        ]
    )
    places, shot_of = np.unique(triples[:, 0], return_inverse=True)
    trace, chainages = Trace.along(path), (spacing * (places - 0.5), spacing * np.arange(count))
    shot_xyz, geophone_xyz = (np.c_[trace.position(own), terrain(trace.position(own))] for own in chainages)
    shots = PlannedShots.of(
        shot_xyz,
        line=name,
        shot=_numbered(name, "S", len(places)),
        chainage=chainages[0],
        spreads=_listed(shot_of, triples),
    )
    geophone_names = _numbered(name, "G", count)
    shot, geophone = np.divmod(np.unique(shot_of * count + triples[:, 1]), count)
    ends = np.stack([shot_xyz[shot], geophone_xyz[geophone]], axis=1)
    branches = ground.branches(np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1))
    picks = Survey.of(
        ends, line=name, shot=shots.shot[shot], geophone=geophone_names[geophone], time=branches.min(axis=0)
    )
    geophones = PlannedGeophones.of(
        geophone_xyz,
        line=name,
        geophone=geophone_names,
        chainage=chainages[1],
        spreads=_listed(triples[:, 1], triples),
        fold=np.bincount(geophone[branches.argmin(axis=0) == ground.deepest], minlength=count),
    )
    layers = _layer_rows(name, ground, spacing, channels, equipment.shot_every)
    notes = about_line(name, _line_notes(ground, layers, len(spreads), len(shots), count))
    return Design(shots, geophones, picks.with_layers(branches.argmin(axis=0) + 1), layers, notes)


def _numbered(line: str, letter: str, count: int) -> Floats:
    return np.array([f"{line}-{letter}{index + 1}" for index in range(count)], dtype=object)


def _listed(station: Ints, triples: Ints) -> list[str]:
    return [" ".join(map(str, np.unique(triples[rows, 2]))) for rows in groups(station)]


def _layer_rows(name: str, ground: Expected, spacing: float, channels: int, shot_every: int) -> PlannedLayers:
    first = ground.branches(spacing * (np.arange(channels) + 0.5)).argmin(axis=0)
    return PlannedLayers.of(
        velocity=ground.velocities,
        line=name,
        layer=np.arange(1, len(ground.velocities) + 1),
        depth=np.r_[0, np.cumsum(ground.thicknesses)],
        intercept=intercept_times(ground.velocities, ground.thicknesses),
        critical=critical_distances(ground.velocities, ground.thicknesses),
        start=ground.ranges[:, 0],
        end=ground.ranges[:, 1],
        geophones=np.bincount(first, minlength=len(ground.velocities)),
        spacing=spacing,
        length=spacing * (channels - 1),
        fold=channels / (2 * shot_every),
    )


def _ground_notes(ground: Expected) -> Iterator[Note]:
    fastest_above = np.maximum.accumulate(ground.velocities)[:-1]
    for layer, (velocity, above, start) in enumerate(
        zip(ground.velocities[1:], fastest_above, ground.ranges[1:, 0]), 2
    ):
        if velocity <= above:
            message = tr(
                "Layer {layer} will be hidden: it is no faster than one above. Deeper layers will seem too deep."
            )
        elif np.isnan(start):
            message = tr(
                "Layer {layer} will be hidden: it is too thin to arrive first. Deeper layers will seem too shallow."
            )
        elif velocity < LEAST_CONTRAST * above:
            message = tr("Layer {layer} is hardly faster than one above, and will be hard to tell from it.")
        else:
            continue
        yield warning(message.format(layer=layer))
    if ground.velocities[0] < AIR_WAVE:
        yield warning(tr("The air wave will outrun the direct wave. Do not pick it."))


def _line_notes(ground: Expected, layers: PlannedLayers, spreads: int, shots: int, geophones: int) -> Iterator[Note]:
    message = tr(
        "Geophones: {geophones}, every {spacing:g} m. Spreads: {spreads}, of {length:g} m. Shots: {shots}. "
        "Common-midpoint fold: {fold:.3g}."
    )
    figures = {"spacing": layers.spacing[0], "length": layers.length[0], "fold": layers.fold[0]}
    yield Note(message.format(geophones=geophones, spreads=spreads, shots=shots, **figures))
    if layers.length[0] < 0.95 * ground.least_spread:
        message = tr("The spread should be {length:.0f} m long for this depth. Lengthen the line or the spacing.")
        yield warning(message.format(length=ground.least_spread))
    for index in np.flatnonzero(np.isfinite(layers.end) & (layers.geophones < FEWEST_PER_BRANCH)):
        message = tr(
            "Layer {layer} arrives first at fewer than three geophones. Add a short spread at {spacing:.2g} m."
        )
        yield warning(message.format(layer=index + 1, spacing=(layers.end - layers.start)[index] / FEWEST_PER_BRANCH))

"""Laying a P and an S interpretation over each other. The water table, for one, is a boundary to P waves alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Floats, Ints, factorize
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, listed, stages, warning
from ..core.language import tr
from ..core.line import PLACE_DECIMALS, rows_by_line
from ..core.per_line import about_line
from ..core.results import Refractor
from .moduli import LOW_RATIO, ONE_SIDED, Moduli, with_moduli

# Boundaries whose depths differ by less than this share of the greater, or by less than twice their error, are one.
SAME_DEPTH = 0.3
LONE_STATION_REACH = 5.0


@dataclass(frozen=True)
class ModuliSettings:
    """`densities` run from the top, and the last goes on downward. Errors are relative."""

    densities: tuple[float, ...]
    density_error: float = 0.1
    velocity_error: float = 0.05
    reach: float | None = None


@dataclass(frozen=True, eq=False)
class Columns:
    """Refractor points as a table of stations by boundaries, or by layers. Boundary 0 is the ground."""

    stations: Refractor
    depth: Floats
    depth_sd: Floats
    velocity: Floats
    velocity_sd: Floats

    @classmethod
    def of(cls, points: Refractor) -> Columns:
        station, first = factorize(zip(points.line, *points.geometry[:, :2].round(PLACE_DECIMALS).T.tolist()))
        boundary = np.unique(points.refractor, return_inverse=True)[1] + 1
        depth, depth_sd, above, below, below_sd = np.full((5, len(first), boundary.max() + 1), np.nan)
        depth[:, 0] = 0
        depth[station, boundary], depth_sd[station, boundary] = points.depth, points.depth_sd
        below[station, boundary], below_sd[station, boundary] = points.v_below, points.v_below_sd
        above[station, boundary - 1] = points.v_above
        velocity = np.where(np.isnan(above), below, above)
        return cls(points.take(first), depth, depth_sd, np.where(velocity > 0, velocity, np.nan), below_sd)

    def take(self, rows: Ints) -> Columns:
        return Columns(
            self.stations.take(rows), self.depth[rows], self.depth_sd[rows], self.velocity[rows], self.velocity_sd[rows]
        )


def elastic_moduli(
    p_points: Refractor, s_points: Refractor, settings: ModuliSettings, progress: Progress
) -> tuple[Moduli, tuple[Note, ...]]:
    """Moduli at each P station that has an S station within reach, by default the S stations' own spacing."""
    tables: list[Moduli] = []
    notes: list[Note] = []
    none = np.empty(0, dtype=int)
    s_lines = [Columns.of(s_points.take(rows)) for rows in rows_by_line(s_points.line).values()]
    for (name, rows), _ in stages(list(rows_by_line(p_points.line).items()), progress):
        p_columns = Columns.of(p_points.take(rows))
        pairs = [(s_columns, *_neighbours(p_columns, s_columns, settings.reach)) for s_columns in s_lines]
        s_columns, p_rows, s_rows = max(pairs, key=lambda pair: len(pair[1]), default=(p_columns, none, none))
        # A line that only crosses this one is not its S interpretation.
        if len(p_rows) <= min(len(p_columns.stations), len(s_columns.stations)) / 4:
            notes += about_line(name, [warning(tr("No S interpretation runs along it."))])
            continue
        tables.append(_layers(p_columns.take(p_rows), s_columns.take(s_rows), settings))
        notes += about_line(name, _remarks(tables[-1], len(p_columns.stations) - len(p_rows)))
    moduli = Moduli.joined(tables)
    _check(moduli)
    return moduli, tuple(notes)


def _neighbours(p: Columns, s: Columns, reach: float | None) -> tuple[Ints, Ints]:
    tree = cKDTree(s.stations.geometry[:, :2])
    if reach is None:
        reach = float(np.median(tree.query(tree.data, 2)[0][:, 1])) if tree.n > 1 else LONE_STATION_REACH
    distance, nearest = tree.query(p.stations.geometry[:, :2])
    return np.flatnonzero(distance <= reach), nearest[distance <= reach]


def _boundaries(p: Columns, s: Columns) -> list[tuple[int, int, Floats, bool]]:
    """From the ground down: the P layer and S layer below each boundary, its depths, and whether both show it."""
    found, i, j = [(0, 0, p.depth[:, 0], True)], 1, 1
    while i < p.depth.shape[1] or j < s.depth.shape[1]:
        gap = _gap(p, i, s, j)
        rival = min(abs(_gap(p, i + 1, s, j)), abs(_gap(p, i, s, j + 1)))
        if abs(gap) <= min(1, rival):
            depth = np.where(np.isnan(p.depth[:, i]), s.depth[:, j], p.depth[:, i])
            found.append((i, j, depth, True))
            i, j = i + 1, j + 1
        elif gap < 0:
            found.append((i, j - 1, p.depth[:, i], False))
            i += 1
        else:
            found.append((i - 1, j, s.depth[:, j], False))
            j += 1
    return found


def _gap(p: Columns, i: int, s: Columns, j: int) -> float:
    """How much deeper a P boundary lies than an S boundary, in units of what may still be one boundary."""
    if i >= p.depth.shape[1] or j >= s.depth.shape[1]:
        return np.inf if i >= p.depth.shape[1] else -np.inf
    error = np.hypot(np.nan_to_num(p.depth_sd[:, i]), np.nan_to_num(s.depth_sd[:, j]))
    allowed = np.maximum(SAME_DEPTH * np.maximum(p.depth[:, i], s.depth[:, j]), np.maximum(2 * error, 0.01))
    gaps = (p.depth[:, i] - s.depth[:, j]) / allowed
    return float(np.median(gaps[np.isfinite(gaps)])) if np.isfinite(gaps).any() else -np.inf


def _layers(p: Columns, s: Columns, settings: ModuliSettings) -> Moduli:
    boundaries, stations, tables = _boundaries(p, s), p.stations, []
    floors = [*((depth, shared) for _, _, depth, shared in boundaries[1:]), (np.full(len(stations), np.nan), True)]
    ground = np.nan_to_num(
        np.where(np.isnan(stations.ground), stations.geometry[:, 2] + stations.depth, stations.ground)
    )
    for index, ((i, j, top, shared_top), (base, shared_base)) in enumerate(zip(boundaries, floors)):
        middle = np.where(np.isnan(base), top, np.where(np.isnan(top), base, (top + base) / 2))
        layer = Moduli.of(
            np.column_stack([stations.geometry[:, :2], ground - middle]),
            line=stations.line,
            station=stations.station,
            chainage=stations.chainage,
            layer=index + 1,
            top=top,
            base=base,
            vp=p.velocity[:, i],
            vs=s.velocity[:, j],
            density=settings.densities[min(index, len(settings.densities) - 1)],
            flag="" if shared_top and shared_base else ONE_SIDED,
        )
        vp_error = np.fmax(p.velocity_sd[:, i] / layer.vp, settings.velocity_error)
        vs_error = np.fmax(s.velocity_sd[:, j] / layer.vs, settings.velocity_error)
        known = np.isfinite(layer.vp + layer.vs + middle) & ~(base <= top)
        tables.append(with_moduli(layer, vp_error, vs_error, settings.density_error).take(known))
    return Moduli.joined(tables)


def _remarks(moduli: Moduli, unpaired: int) -> list[Note]:
    summary = tr("Layer {layer}: Poisson's ratio {poisson:.2f}, shear modulus {shear:.0f} MPa, at {density:.0f} kg/m³.")
    notes, sound = [], moduli.take(moduli.flag != LOW_RATIO)
    for layer in np.unique(sound.layer):
        own = sound.take(sound.layer == layer)
        poisson, shear = np.median(own.poisson), np.median(own.shear) / 1e6
        notes.append(Note(summary.format(layer=layer, poisson=poisson, shear=shear, density=own.density[0])))
    doubts = {
        LOW_RATIO: tr("In layer {layers}, Vp/Vs falls below 1.41, so no moduli are given. Check the S picks."),
        ONE_SIDED: tr(
            "Layer {layers} has a boundary that only one wave shows. A water table does that; so does a wrong depth or "
            "too short a spread, and then the moduli are wrong."
        ),
    }
    for flag, message in doubts.items():
        if (moduli.flag == flag).any():
            notes.append(warning(message.format(layers=listed(np.unique(moduli.layer[moduli.flag == flag])))))
    if unpaired:
        notes.append(Note(tr("Stations with no S point within reach: {count}.").format(count=unpaired)))
    return notes


def _check(moduli: Moduli) -> None:
    if not len(moduli):
        raise InsufficientDataError(
            tr("The P and S points share no stations with velocities. Choose those of one line.")
        )
    if np.mean(moduli.flag == LOW_RATIO) > 0.75:
        raise InputError(
            tr(
                "The S velocities are too close to the P velocities, or above them. Check that the layers are not "
                "swapped, and that the second comes from shear-wave picks."
            )
        )

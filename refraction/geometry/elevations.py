"""Giving every station an elevation, and saying where it came from."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.feedback import Note, warning
from ..core.language import tr
from .places import distinct_places
from .placing import Terrain

# An elevation of exactly 0 is a missing one where all the others lie further than this from 0.
FAR_FROM_ZERO = 30.0
TOLERATED_DEM_DIFFERENCE = 2.0


def with_elevations(
    positions: Floats, terrain: Terrain | None = None, terrain_first: bool = False
) -> tuple[Floats, tuple[Note, ...]]:
    """Positions (..., 3) in metres, with NaN elevations filled in: from the terrain, else from their neighbours."""
    flat = positions.reshape(-1, 3)
    which, first = distinct_places(flat)
    xy, z = flat[first, :2], flat[first, 2]
    notes: list[Note] = []
    others = np.abs(z[np.nan_to_num(z) != 0])
    if not len(others) or others.min() > max(FAR_FROM_ZERO, np.ptp(others)):
        z = np.where(z == 0, np.nan, z)
    if terrain is not None:
        z, notes = _from_terrain(z, terrain(xy), terrain_first)
    missing = np.isnan(z)
    if missing.all():
        z = np.zeros(len(z))
        notes.append(Note(tr("No elevations were given, so the ground is level at 0.")))
    elif missing.any():
        z[missing] = _from_neighbours(xy[missing], xy[~missing], z[~missing])
        message = tr(
            "{count} stations have no elevation, and took that of their neighbours. Add it if the ground is uneven."
        )
        notes.append(warning(message.format(count=missing.sum())))
    return np.column_stack([flat[:, :2], z[which]]).reshape(positions.shape), tuple(notes)


def _from_terrain(own: Floats, sampled: Floats, terrain_first: bool) -> tuple[Floats, list[Note]]:
    # Placing a profile may have taken its elevations from the DEM already.
    wanted = np.isnan(own) | terrain_first | (np.abs(own - sampled) < 1e-6)
    if wanted.all() and np.isnan(sampled).all():
        raise InputError(tr("The DEM does not cover the stations. Check the CRS of both."))
    differences = (own - sampled)[np.isfinite(own - sampled) & ~wanted]
    # A DEM on another datum would put a cliff between its stations and the surveyed ones.
    offset = float(np.median(differences)) if len(differences) else 0.0
    count = (wanted & np.isfinite(sampled)).sum()
    notes = [Note(tr("{count} stations took their elevation from the DEM.").format(count=count))] if count else []
    if abs(offset) > TOLERATED_DEM_DIFFERENCE:
        message = tr(
            "The stations' own elevations were kept, though they differ from the DEM by {difference:+.1f} m. To use "
            "the DEM alone, choose that under Advanced."
        )
        notes.append(warning(message.format(difference=offset)))
    return np.where(wanted, sampled + offset, own), notes


def _from_neighbours(wanted: Floats, xy: Floats, z: Floats) -> Floats:
    """Linear between the nearest station and the nearest on the other side; level beyond the last."""
    distances, near = (found.reshape(len(wanted), -1) for found in cKDTree(xy).query(wanted, min(12, len(xy))))
    towards = xy[near] - wanted[:, None]
    opposite = (towards * towards[:, :1]).sum(axis=2) < -0.5 * distances * distances[:, :1]
    rows, other = np.arange(len(wanted)), opposite.argmax(axis=1)
    share = distances[:, 0] / np.maximum(distances[:, 0] + distances[rows, other], 1e-9)
    return (1 - share) * z[near[:, 0]] + share * z[near[rows, other]]

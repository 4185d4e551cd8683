"""True metres about a site, whatever the units and the distortion of its map."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from .arrays import Floats
from .errors import InputError
from .feedback import Note, warning
from .language import tr

# Map positions (n, 2) to longitude and latitude in degrees.
ToDegrees = Callable[[Floats], Floats]

FOOT = 0.3048
EQUATORIAL_RADIUS = 6378137.0
ECCENTRICITY_SQUARED = 0.00669437999014
PROBE_LENGTH = 50.0
TOLERATED_SCALE_DRIFT = 0.002


@dataclass(frozen=True, eq=False)
class Frame:
    """A linear map from map coordinates to ground metres. It does not rotate, so its north stays grid north."""

    origin: Floats = field(default_factory=lambda: np.zeros(2))
    stretch: Floats = field(default_factory=lambda: np.eye(2))
    unit: float = 1.0  # metres per map unit, which is also the unit of Z

    @property
    def scale(self) -> float:
        """Ground metres per map unit, as a mean over directions."""
        return float(np.sqrt(np.linalg.det(self.stretch)))

    def to_local(self, positions: Floats) -> Floats:
        """Map positions, of shape (..., 2) or (..., 3), in local metres."""
        plan = (positions[..., :2] - self.origin) @ self.stretch
        return np.concatenate([plan, positions[..., 2:] * self.unit], axis=-1)

    def to_map(self, positions: Floats) -> Floats:
        plan = positions[..., :2] @ np.linalg.inv(self.stretch) + self.origin
        return np.concatenate([plan, positions[..., 2:] / self.unit], axis=-1)


def local_grid(unit: float = 1.0) -> Frame:
    return Frame(stretch=unit * np.eye(2), unit=unit)


def frame_around(xy: Floats, to_degrees: ToDegrees, unit: float) -> tuple[Frame, tuple[Note, ...]]:
    """The frame at the middle of some map positions, with a warning if the map's scale changes across them."""
    corners = np.array([xy.min(axis=0), xy.max(axis=0)])
    # The origin lies off the data, so that only an unplaced profile ever runs along the local x axis.
    frame = Frame(corners[0] - 1, _stretch_at(corners.mean(axis=0), to_degrees, unit), unit)
    drift = max(np.abs(_stretch_at(corner, to_degrees, unit) - frame.stretch).max() for corner in corners) / frame.scale
    if drift <= TOLERATED_SCALE_DRIFT:
        return frame, ()
    message = tr(
        "The scale of this CRS changes by {percent:.1f}% across the data, and velocities and depths may be off by as "
        "much. Reproject to a local CRS such as UTM, or work on one site at a time."
    )
    return frame, (warning(message.format(percent=100 * drift)),)


def utm_code(longitude_latitude: Floats) -> int:
    """The EPSG code of the WGS 84 UTM zone in the middle of some positions."""
    longitude, latitude = longitude_latitude.T
    if np.abs(latitude).max() > 90 or np.abs(longitude).max() > 360:
        raise misplaced_error()
    # A circular mean, for sites on the date line.
    middle = np.degrees(np.angle(np.exp(1j * np.radians(longitude)).mean()))
    return (32600 if latitude.mean() >= 0 else 32700) + int((middle + 180) // 6) % 60 + 1


def misplaced_error() -> InputError:
    return InputError(
        tr(
            "The coordinates lie outside the area of their CRS. Choose the CRS that they were surveyed in, or none for "
            "a local grid, and check that x and y are not swapped."
        )
    )


def _stretch_at(position: Floats, to_degrees: ToDegrees, unit: float) -> Floats:
    """The symmetric root of the map's metric, measured on the WGS 84 ellipsoid."""
    step = PROBE_LENGTH / unit
    probes = np.radians(to_degrees(position + step * np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])))
    if not np.isfinite(probes).all():
        raise misplaced_error()
    longitude, latitude = probes.T
    radius = EQUATORIAL_RADIUS / np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
    ring, height = radius * np.cos(latitude), radius * (1 - ECCENTRICITY_SQUARED) * np.sin(latitude)
    geocentric = np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), height])
    axes = (geocentric[:2] - geocentric[2:]) / (2 * step)
    squares, directions = np.linalg.eigh(axes @ axes.T)
    if not 0.05 < np.sqrt(max(squares.min(), 0)) / unit < 20:
        raise misplaced_error()
    return directions @ np.diag(np.sqrt(squares)) @ directions.T

"""Contours of a grid at round levels."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from contourpy import contour_generator
from scipy import ndimage
from shapely.geometry import LineString

from ..core.arrays import Floats, object_array
from ..core.errors import InputError
from ..core.feedback import Progress
from ..core.frame import FOOT, Frame
from ..core.grid import Grid
from ..core.language import tr
from .rounding import round_step
from .tables import Contours

USUAL_MOST_LEVELS, FEWEST_LEVELS, MOST_LEVELS = 16, 4, 1000
FINEST_LENGTH, FINEST_VELOCITY = 0.01, 5.0
# In cells: shorter lines are specks, and vertices nearer than this to a straight run add nothing.
SHORTEST, TOLERANCE, LONGEST_RUN = 6.0, 0.02, 10.0


@dataclass(frozen=True, eq=False)
class Contouring:
    """What the contours of one map share. They are draped on `elevation`."""

    frame: Frame
    elevation: Grid
    refractor: int = 0
    in_feet: bool = False

    def of(self, grid: Grid, quantity: str, interval: float | None, error: float, progress: Progress) -> Contours:
        """`interval` is in the contours' unit. Without one, it is not made much finer than the metric `error`."""
        factor, is_speed = 1 / FOOT if self.in_feet else 1.0, quantity == "velocity"
        known = grid.values[np.isfinite(grid.values)]
        if not known.size or min(grid.values.shape) < 2:
            return Contours.empty()
        low, high = factor * float(known.min()), factor * float(known.max())
        finest = factor * (FINEST_VELOCITY if is_speed else FINEST_LENGTH)
        interval = interval or usual_interval(high - low, factor * error, finest)
        generator = contour_generator(z=np.ma.masked_invalid(grid.values), line_type="Separate")
        paths, steps = [], []
        for step in _steps(low, high, interval):
            progress((step * interval - low) / (high - low))
            found = [LineString(path) for path in generator.lines(step * interval / factor) if len(path) > 1]
            kept = [line.simplify(TOLERANCE, preserve_topology=False) for line in found if line.length >= SHORTEST]
            paths += [_divided(np.array(line.coords)) for line in kept]
            steps += [step] * len(kept)
        levels = np.round(np.array(steps) * interval, 9)
        heights = levels / factor if quantity == "elevation" else [None] * len(paths)
        return Contours.of(
            object_array(self._placed(path, height) for path, height in zip(paths, heights)),
            level=levels,
            unit=("ft" if self.in_feet else "m") + ("/s" if is_speed else ""),
            is_index=np.array(steps) % _index_every(interval) == 0,
            quantity=quantity,
            refractor=self.refractor,
        )

    def _placed(self, path: Floats, height: float | None) -> Floats:
        grid = self.elevation
        x, y = grid.left + grid.cell * (path[:, 0] + 0.5), grid.top - grid.cell * (path[:, 1] + 0.5)
        z = np.full(len(path), height) if height is not None else self._draped(path)
        return np.column_stack([self.frame.to_local(np.column_stack([x, y])), z])

    def _draped(self, path: Floats) -> Floats:
        """Bilinear, among the cells that are not blank."""
        total, weight = (ndimage.map_coordinates(own, path.T[::-1], order=1, mode="nearest") for own in self._known)
        return total / np.maximum(weight, 1e-9)

    @cached_property
    def _known(self) -> tuple[Floats, Floats]:
        return np.nan_to_num(self.elevation.values), np.isfinite(self.elevation.values).astype(np.float32)


def usual_interval(span: float, error: float, finest: float) -> float:
    return round_step(max(span / USUAL_MOST_LEVELS, min(error / 2, span / (2.5 * FEWEST_LEVELS)), finest))


def _steps(low: float, high: float, interval: float) -> range:
    """The multiples of the interval strictly within a range."""
    if (high - low) / interval > MOST_LEVELS:
        message = tr("An interval of {interval:g} gives more than {limit} contour levels. Use {least:g} or more.")
        least = round_step((high - low) / MOST_LEVELS)
        raise InputError(message.format(interval=interval, limit=MOST_LEVELS, least=least))
    return range(math.floor(low / interval) + 1, math.ceil(high / interval))


def _index_every(interval: float) -> int:
    """Index lines fall on round levels: every fifth, but every fourth at intervals such as 0.5 and 25."""
    return 4 if f"{interval:e}".startswith(("5.0", "2.5")) else 5


def _divided(path: Floats) -> Floats:
    """With vertices along its straight runs too, so that it can follow the refractor up and down."""
    along = np.r_[0, np.cumsum(np.hypot(*np.diff(path, axis=0).T))]
    runs = np.flatnonzero(np.diff(along) > LONGEST_RUN)
    more = [np.linspace(along[run], along[run + 1], 2 + int(np.diff(along)[run] / LONGEST_RUN))[1:-1] for run in runs]
    marks = np.sort(np.concatenate([along, *more]))
    return np.column_stack([np.interp(marks, along, axis) for axis in path.T])

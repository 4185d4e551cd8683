"""Layered ground in the vertical plane of a line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class LayeredModel:
    """Layers sampled at columns. Elevation and slowness are linear between columns, and constant beyond them.

    Inside a layer, velocity is that at its top plus its gradient times the vertical depth below its top.
    """

    x: Floats  # (columns,) ascending
    tops: Floats  # (layers, columns) elevations: the ground first, and none above the one before
    velocity: Floats  # (layers, columns) at the top of each layer
    gradient: Floats  # (layers,) m/s per m, not negative

    @classmethod
    def of(
        cls, x: Any, ground: Any, interfaces: Sequence[Any], velocities: Sequence[Any], gradients: Any = 0.0
    ) -> LayeredModel:
        """A model from elevations and velocities that are numbers or have a value per x.

        An interface that rises above the one before is cut off there, and its layer pinches out.
        """
        x = np.asarray(x, dtype=float)
        tops = np.array([np.broadcast_to(top, x.shape) for top in (ground, *interfaces)], dtype=float)
        velocity = np.array([np.broadcast_to(speed, x.shape) for speed in velocities], dtype=float)
        uncut = cls(x, tops, velocity, np.zeros(len(velocity)) + gradients).at(np.union1d(x, _meetings(x, tops)))
        return replace(uncut, tops=np.minimum.accumulate(uncut.tops))

    @property
    def layers(self) -> int:
        return len(self.tops)

    @property
    def depth(self) -> Floats:
        """Of each interface below the ground: (layers - 1, columns)."""
        return self.tops[0] - self.tops[1:]

    @property
    def thickness(self) -> Floats:
        """Of each layer but the last."""
        return -np.diff(self.tops, axis=0)

    @property
    def base_velocity(self) -> Floats:
        """At the base of each layer but the last."""
        return self.velocity[:-1] + self.gradient[:-1, None] * self.thickness

    @property
    def mean_velocity(self) -> Floats:
        """Thickness over vertical travel time, of each layer but the last."""
        growth = np.maximum(self.base_velocity / self.velocity[:-1] - 1, 1e-12)
        return self.velocity[:-1] * growth / np.log1p(growth)

    def at(self, x: Floats) -> LayeredModel:
        """The same ground sampled at other columns."""
        tops, slowness = (
            np.array([np.interp(x, self.x, row) for row in rows]) for rows in (self.tops, 1 / self.velocity)
        )
        return LayeredModel(x, tops, 1 / slowness, self.gradient)

    def below(self, ground: Floats) -> LayeredModel:
        """The same depths and velocities below another ground surface."""
        return replace(self, tops=self.tops + (ground - self.tops[0]))

    def layer_at(self, x: Floats, elevation: Floats) -> Ints:
        """The layer at each place, counted from 0. Arrays are one-dimensional."""
        return (self.at(x).tops[1:] > elevation).sum(axis=0)

    def velocity_at(self, x: Floats, elevation: Floats) -> Floats:
        """The velocity at each place; above the ground, that at the ground. Arrays broadcast."""
        x, elevation = np.broadcast_arrays(x, elevation)
        here, layer = self.at(x.ravel()), self.layer_at(x.ravel(), elevation.ravel())
        place = (layer, np.arange(x.size))
        below_top = np.maximum(here.tops[place] - elevation.ravel(), 0)
        return (here.velocity[place] + self.gradient[layer] * below_top).reshape(x.shape)


def resampled(rows: Floats, x: Floats, places: Floats) -> Floats:
    """Each row of values at `x`, interpolated at other places."""
    return np.array([np.interp(places, x, row) for row in rows]).reshape(len(rows), len(places))


def _meetings(x: Floats, tops: Floats) -> Floats:
    """Where any two boundaries cross between columns."""
    upper, lower = np.triu_indices(len(tops), 1)
    gap = tops[upper] - tops[lower]
    pair, cell = np.nonzero(gap[:, :-1] * gap[:, 1:] < 0)
    return x[cell] + np.diff(x)[cell] * gap[pair, cell] / (gap[pair, cell] - gap[pair, cell + 1])

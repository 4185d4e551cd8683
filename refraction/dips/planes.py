"""Exact first arrivals over dipping plane layers, for stations anywhere above them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats


@dataclass(frozen=True, eq=False)
class Planes:
    """Uniform layers in a section of (x, elevation). Interface k is the plane `normal(k) · P = -distance[k]`."""

    slowness: Floats  # per layer, from the top
    dip: Floats  # per interface; positive where it descends towards greater x
    distance: Floats  # per interface: how far below the origin it passes, measured square to it

    def normal(self, interface: int) -> Floats:
        return np.array([np.sin(self.dip[interface]), np.cos(self.dip[interface])])

    def tangent(self, interface: int) -> Floats:
        return np.array([np.cos(self.dip[interface]), -np.sin(self.dip[interface])])

    def height(self, interface: int, places: Floats) -> Floats:
        """The perpendicular distance of places above an interface."""
        return places @ self.normal(interface) + self.distance[interface]

    def rising_wave(self, refractor: int, sense: int) -> tuple[Floats, Floats]:
        """The plane head wave that runs along a refractor towards greater x (`sense` 1) or lesser (-1).

        In layer j its time is `vectors[j] · P + constants[j]`. Snell's law keeps the slowness along each interface, and
        the time is continuous across it (Adachi, 1954).
        """
        vectors, constants = np.zeros((refractor + 2, 2)), np.zeros(refractor + 2)
        vectors[-1] = sense * self.slowness[refractor + 1] * self.tangent(refractor)
        for upper in range(refractor, -1, -1):
            below, normal = vectors[upper + 1], self.normal(upper)
            along = below @ self.tangent(upper)
            jump = np.sqrt(max(self.slowness[upper] ** 2 - along**2, 0)) - below @ normal
            vectors[upper] = below + jump * normal
            constants[upper] = constants[upper + 1] + jump * self.distance[upper]
        return vectors, constants

    def branches(self, source: Floats, geophone: Floats) -> Floats:
        """The direct wave and each head wave between places of shape (picks, 2): shape (layers, picks)."""
        times = [self.slowness[0] * np.hypot(*(geophone - source).T)]
        for refractor in range(len(self.dip)):
            # By reciprocity, the way down from the source is the way up of the opposite wave.
            forward, reverse = (self._times(refractor, sense, np.array([source, geophone])) for sense in (1, -1))
            times.append(np.maximum(reverse[0] + forward[1], forward[0] + reverse[1]))
        return np.array(times)

    def _times(self, refractor: int, sense: int, places: Floats) -> Floats:
        vectors, constants = self.rising_wave(refractor, sense)
        layer = sum((self.height(upper, places) < 0).astype(int) for upper in range(refractor + 1))
        return (vectors[layer] * places).sum(axis=-1) + constants[layer]

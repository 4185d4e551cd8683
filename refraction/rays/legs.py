"""The time along a leg: the part of a ray between two places in one layer.

Where velocity is linear in position a ray is a circular arc, and t = (2/G) asinh(G r / (2 sqrt(va vb))), with G the
size of the gradient, r the chord, and va and vb the velocities at its ends. A leg follows that arc. Bends of the
layer's top and changes along the line enter as their means over each panel of the leg. By Fermat's principle the
error of the path then costs time only to second order.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats, Ints
from .model import LayeredModel

# A leg that turns through more than about this angle, in radians, is cut into panels.
CURVED = 0.5
PANELS = 4
# Few enough for their arrays to stay in the processor's cache.
LEGS_AT_ONCE = 4000
# Means are taken over at least this width, in metres, so that a vertical leg needs no special case.
NARROWEST = 1e-4


class Legs(NamedTuple):
    """Each leg's layer, counted from 0, and its two ends."""

    layer: Ints
    xa: Floats
    za: Floats
    xb: Floats
    zb: Floats

    def take(self, rows: Any) -> Legs:
        return Legs(*(values[rows] for values in self))


@dataclass(frozen=True, eq=False)
class Panels:
    """Pieces of legs, with what their times and the derivatives of those are made of."""

    leg: Ints
    ends: Legs
    top_velocity: Floats  # the harmonic mean across the panel
    va: Floats
    vb: Floats
    chord: Floats
    time: Floats
    stretch: Floats  # chord times the derivative of time by chord


class Medium:
    """A model laid out for many look-ups: its layers end to end along one axis, with running integrals."""

    def __init__(self, model: LayeredModel) -> None:
        self.model = model
        self._period = np.ptp(model.x) + 1.0
        self._axis = (model.x + self._period * np.arange(model.layers)[:, None]).ravel()
        self._top, self._slowness = model.tops.ravel(), 1 / model.velocity.ravel()
        self._top_integral, self._slowness_integral = self._integral(model.tops), self._integral(1 / model.velocity)

    def top(self, layer: Ints | int, x: Floats) -> Floats:
        return np.interp(x + self._period * layer, self._axis, self._top)

    def slowness(self, layer: Ints, x: Floats) -> Floats:
        """At the top of the layer."""
        return np.interp(x + self._period * layer, self._axis, self._slowness)

    def times(self, legs: Legs) -> Floats:
        time = np.zeros(len(legs.layer))
        for first in range(0, len(time), LEGS_AT_ONCE):
            panels = self.panels(legs.take(slice(first, first + LEGS_AT_ONCE)))
            time[first : first + LEGS_AT_ONCE] = np.bincount(panels.leg, panels.time)
        return time

    def panels(self, legs: Legs) -> Panels:
        return self.whole(*self.divided(legs, PANELS, CURVED))

    def whole(self, leg: Ints, ends: Legs) -> Panels:
        """Each of some pieces as a single panel."""
        layer, xa, za, xb, zb = ends
        left, right = np.minimum(xa, xb) - NARROWEST, np.maximum(xa, xb) + NARROWEST
        width, shift = right - left, self._period * layer
        cell_left, cell_right = self._cell(left + shift), self._cell(right + shift)
        slowness = _value(self._slowness_integral, *cell_right) - _value(self._slowness_integral, *cell_left)
        speed, chord = width / slowness, np.sqrt((xb - xa) ** 2 + (zb - za) ** 2)
        if not self.model.gradient.any():
            return Panels(leg, ends, speed, speed, speed, chord, chord / speed, chord / speed)
        gradient = self.model.gradient[layer]
        mean_top = (_value(self._top_integral, *cell_right) - _value(self._top_integral, *cell_left)) / width
        rise = _slope(self._top_integral, *cell_right) - _slope(self._top_integral, *cell_left)
        half_rise = np.sign(xb - xa) * rise / 2
        # An arc below a hollow of the top may be slower than the top itself on this reckoning, but never by much.
        va = np.maximum(speed + gradient * (mean_top - half_rise - za), speed / 2)
        vb = np.maximum(speed + gradient * (mean_top + half_rise - zb), speed / 2)
        straight = chord / np.sqrt(va * vb)
        bend = np.maximum(gradient * np.sqrt(1 + (rise / width) ** 2) * straight / 2, 1e-9)
        time = straight * np.arcsinh(bend) / bend
        return Panels(leg, ends, speed, va, vb, chord, time, straight / np.sqrt(1 + bend**2))

    def divided(self, legs: Legs, pieces: int, least_turn: float) -> tuple[Ints, Legs]:
        """The legs with each curved one cut into pieces along its arc, in order, and the leg of each piece."""
        gradient = self.model.gradient
        turn = (gradient / self.model.velocity.mean(axis=1))[legs.layer] * np.abs(legs.xb - legs.xa)
        curved = turn > least_turn
        if not curved.any():
            return np.arange(len(curved)), legs
        leg = np.repeat(np.arange(len(curved)), np.where(curved, pieces, 1))
        x, z = self._arcs(legs.take(curved), np.linspace(0, 1, pieces + 1))
        cut, rows = legs.take(leg), np.flatnonzero(curved[leg])
        for column, values in zip(cut[1:], (x[:, :-1], z[:, :-1], x[:, 1:], z[:, 1:])):
            column[rows] = values.ravel()
        return leg, cut

    def _arcs(self, legs: Legs, fraction: Floats) -> tuple[Floats, Floats]:
        """Places along each arc, as a rational Bézier curve."""
        layer, xa, za, xb, zb = legs
        gradient, top_a, top_b = self.model.gradient[layer], self.top(layer, xa), self.top(layer, xb)
        speeds = 1 / self.slowness(layer, xa) + 1 / self.slowness(layer, xb) + gradient * (top_a - za + top_b - zb)
        dx, dz = xb - xa, zb - za
        tangent = np.sign(dx) * half_turn(gradient, np.abs(dx), dz, top_b - top_a, speeds)
        pull = 2 * fraction * (1 - fraction) / np.sqrt(1 + tangent**2)[:, None]
        total = (1 - fraction) ** 2 + fraction**2 + pull
        along, across = (fraction**2 + pull / 2) / total, pull * tangent[:, None] / (2 * total)
        dx, dz = dx[:, None], dz[:, None]
        x = np.clip(xa[:, None] + along * dx + across * dz, *self.model.x[[0, -1]])
        return x, za[:, None] + along * dz - across * dx

    def _integral(self, values: Floats) -> Floats:
        """The coefficients of the running integral, a parabola in each cell."""
        steps = np.diff(self.model.x)
        table = np.zeros((3, *values.shape))
        table[0, :, 1:] = np.cumsum(steps * (values[:, 1:] + values[:, :-1]) / 2, axis=1)
        table[1], table[2, :, :-1] = values, np.diff(values, axis=1) / (2 * steps)
        return table.reshape(3, -1)

    def _cell(self, place: Floats) -> tuple[Ints, Floats]:
        """The cell of each place, and the distance into it. A nudge keeps the first place in its own layer."""
        cell = np.searchsorted(self._axis, place + 2 * NARROWEST, side="right") - 1
        return cell, place - self._axis[cell]


def half_turn(gradient: Any, run: Floats, rise: Floats, rise_of_top: Floats, speeds: Floats) -> Floats:
    """The tangent of the angle by which an arc leaves below its chord. `speeds` is the sum of those at its ends."""
    return gradient * (run + rise * rise_of_top / np.maximum(run, NARROWEST)) / speeds


def _value(table: Floats, cell: Ints, into: Floats) -> Floats:
    return table[0][cell] + into * (table[1][cell] + into * table[2][cell])


def _slope(table: Floats, cell: Ints, into: Floats) -> Floats:
    return table[1][cell] + 2 * into * table[2][cell]

"""The ground below a line, to simulate a survey over: typed in, or taken from an interpretation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, listed, warning
from ..core.language import tr
from ..core.line import PLACE_DECIMALS, Line, rows_by_line
from ..core.results import Refractor
from ..rays.model import LayeredModel


@dataclass(frozen=True, eq=False)
class TypedLayers:
    """Layers that follow the ground. Thicknesses change evenly from the first geophone to the last, and on beyond."""

    velocities: Floats
    first_thicknesses: Floats
    last_thicknesses: Floats
    gradients: Floats

    def below(self, line: Line) -> LayeredModel:
        x, geophones = _columns(line), line.geophones.chainage
        share = (x - geophones[0]) / np.ptp(geophones)
        thickness = np.outer(self.first_thicknesses, 1 - share) + np.outer(self.last_thicknesses, share)
        ground = line.surface(x)
        interfaces = list(ground - np.maximum(thickness, 0).cumsum(axis=0))
        return LayeredModel.of(x, ground, interfaces, list(self.velocities), self.gradients)


@dataclass(frozen=True, eq=False)
class InterpretedLayers:
    """Depths and velocities run straight between the points, and are held beyond them."""

    points: Refractor

    def notes(self) -> tuple[Note, ...]:
        """A method may leave out a refractor that it cannot place, and the layer above it goes with it."""
        numbers = {name: self.points.refractor[rows] for name, rows in rows_by_line(self.points.line).items()}
        gaps = [name for name, own in numbers.items() if len(np.unique(own)) < own.max()]
        message = tr("These lines lack an upper refractor, so the layer above it is not simulated: {lines}.")
        return (warning(message.format(lines=listed(gaps))),) if gaps else ()

    def below(self, line: Line) -> LayeredModel:
        points = self.points
        sound = (points.line == line.name) & np.isfinite(points.depth) & (points.v_above > 0) & (points.v_below > 0)
        if not sound.any():
            raise InsufficientDataError(tr("No refractor points with velocities carry its name."))
        points = points.take(sound)
        chainage = line.trace.locate(points.geometry)[0]
        x, velocities, gradients = _columns(line), [], []
        depths: list[Floats] = []
        for number in np.unique(points.refractor):
            rows = np.flatnonzero(points.refractor == number)
            rows = rows[np.argsort(chainage[rows])]
            own = points.take(rows)
            depth, mean, below = (
                np.interp(x, chainage[rows], values) for values in (own.depth, own.v_above, own.v_below)
            )
            gradients.append(_gradient(own.gradient_above))
            # The points hold a layer's mean vertical velocity, and the model its velocity at the top.
            growth = np.maximum(gradients[-1] * (depth - (depths[-1] if depths else 0)) / mean, 1e-9)
            velocities.append(mean * growth / np.expm1(growth))
            depths.append(depth)
        ground = line.surface(x)
        interfaces = [ground - depth for depth in depths]
        return LayeredModel.of(x, ground, interfaces, [*velocities, below], [*gradients, _gradient(own.gradient_below)])


def _columns(line: Line) -> Floats:
    """At the stations, and a little beyond, where rays that start backwards meet the refractor."""
    x = np.unique(np.r_[line.geophones.chainage, line.shots.chainage].round(PLACE_DECIMALS))
    return np.r_[x[0] - 0.1 * np.ptp(x), x, x[-1] + 0.1 * np.ptp(x)]


def _gradient(values: Floats) -> float:
    return max(float(np.median(np.nan_to_num(values))), 0.0)

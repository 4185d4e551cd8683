"""The depth at which the ground below each station first reaches a velocity, from layers or from a tomogram."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Ints, factorize, groups
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, warning
from ..core.language import tr
from ..core.results import Nodes, Refractor
from .tables import ClassDepths

# The standard error of a velocity, and that of a depth in a tomogram or of one that states none, as shares.
VELOCITY_ERROR, USUAL_DEPTH_ERROR = 0.05, 0.1
# A warning names the share of stations whose class is a close call, from this share up.
NOTABLE_SHARE = 0.1


@dataclass(frozen=True)
class Limits:
    """The velocities, in m/s, from which ground is marginal and unrippable."""

    marginal: float
    unrippable: float

    def __post_init__(self) -> None:
        if self.marginal > self.unrippable:
            raise InputError(tr("The marginal velocity must not exceed the unrippable one. Correct the limits."))


@dataclass(frozen=True, eq=False)
class Sounding:
    """Velocity below one station, straight between depths that never decrease. A refractor is two at one depth."""

    line: str
    chainage: float
    xyz: Floats  # on the ground
    depth: Floats
    depth_sd: Floats
    velocity: Floats

    def reaching(self, velocity: float) -> float:
        """NaN if the ground that was seen is all slower."""
        faster = np.flatnonzero(self.velocity >= velocity)
        if not faster.size:
            return np.nan
        step = slice(max(faster[0] - 1, 0), faster[0] + 1)
        return float(np.interp(velocity, self.velocity[step], self.depth[step]))

    def error(self, velocity: float) -> float:
        """Of `reaching`, or of the depth seen: from the depths' own errors, and from those of the velocities."""
        low, middle, high = (
            np.fmin(self.reaching(velocity * (1 + k * VELOCITY_ERROR)), self.depth[-1]) for k in (-1, 0, 1)
        )
        return float(np.hypot(np.interp(middle, self.depth, self.depth_sd), (high - low) / 2))

    def is_close_call(self, velocity: float) -> bool:
        """Whether a whole layer lies within two standard errors of a limit."""
        near = np.abs(self.velocity / velocity - 1) < 2 * VELOCITY_ERROR
        return bool(near[-1] or (near[:-1] & near[1:] & (np.diff(self.depth) > self.depth[-1] / 4)).any())


def soundings_of_points(points: Refractor, progress: Progress) -> list[Sounding]:
    points = points.take((points.depth >= 0) & (points.v_above > 0) & (points.v_below > 0))
    ground = np.where(np.isfinite(points.ground), points.ground, points.geometry[:, 2] + points.depth)
    sd = np.where(points.depth_sd >= 0, points.depth_sd, USUAL_DEPTH_ERROR * points.depth)
    found = []
    for rows in _stations(points, progress):
        if len(set(points.method[rows])) > 1:
            message = tr("Line {line} has depths from several methods ({methods}). Filter the points to one of them.")
            raise InputError(
                message.format(line=points.line[rows[0]], methods=", ".join(sorted(set(points.method[rows]))))
            )
        # Where spreads overlap, two geophones at one place each have a point on the refractor.
        rows = rows[np.unique(points.refractor[rows], return_index=True)[1]]
        bases = np.maximum.accumulate(points.depth[rows])
        speeds = _layer_ends(points.v_above[rows], points.gradient_above[rows], np.diff(bases, prepend=0))
        # A layer that has pinched out has no velocity to meet.
        present = np.r_[np.repeat(np.diff(bases, prepend=0) > 0, 2), True]
        columns = (np.r_[0, bases.repeat(2)], np.r_[0, sd[rows].repeat(2)], np.r_[speeds, points.v_below[rows[-1]]])
        place = np.r_[points.geometry[rows[0], :2], ground[rows[0]]]
        found.append(Sounding(points.line[rows[0]], points.chainage[rows[0]], place, *(c[present] for c in columns)))
    return found


def _layer_ends(mean: Floats, gradient: Floats, thickness: Floats) -> Floats:
    """The velocity at the top and the base of each layer. Its vertical time, h / mean, is ln(base / top) / gradient."""
    growth = np.clip(np.nan_to_num(gradient) * thickness / mean, -20, 20)
    top = mean * np.divide(growth, np.expm1(growth), out=np.ones(len(mean)), where=growth != 0)
    return np.column_stack([top, top * np.exp(growth)]).ravel()


def soundings_of_nodes(nodes: Nodes, progress: Progress) -> list[Sounding]:
    """Each column of a tomogram, down to its deepest node that a ray samples."""
    nodes = nodes.take((nodes.depth >= 0) & (nodes.velocity > 0))
    found = []
    for rows in _stations(nodes, progress):
        rows = rows[np.argsort(nodes.depth[rows])]
        sampled = np.flatnonzero(~(nodes.coverage[rows] <= 0))
        if len(sampled) > 1:
            rows, first = rows[: sampled[-1] + 1], rows[0]
            place, depth = nodes.geometry[first] + [0, 0, nodes.depth[first]], nodes.depth[rows]
            columns = (depth, USUAL_DEPTH_ERROR * depth, nodes.velocity[rows])
            found.append(Sounding(nodes.line[first], nodes.chainage[first], place, *columns))
    return found


def _stations(rows: Refractor | Nodes, progress: Progress) -> Iterator[Ints]:
    """The rows at each place of each line."""
    stations = groups(factorize(zip(rows.line, *rows.geometry[:, :2].round(2).T.tolist()))[0])
    for index, station in enumerate(stations):
        progress(index / len(stations))
        yield station


def class_depths(soundings: list[Sounding], limits: Limits, progress: Progress) -> tuple[ClassDepths, tuple[Note, ...]]:
    if not soundings:
        raise InsufficientDataError(tr("No point has both a depth and velocities. Run a depth method first."))
    both, found = (limits.marginal, limits.unrippable), np.empty((len(soundings), 5))
    for index, sounding in enumerate(soundings):
        progress(index / len(soundings))
        found[index] = [
            *map(sounding.reaching, both),
            *map(sounding.error, both),
            any(map(sounding.is_close_call, both)),
        ]
    rows = ClassDepths.of(
        [sounding.xyz for sounding in soundings],
        line=[sounding.line for sounding in soundings],
        chainage=[sounding.chainage for sounding in soundings],
        **dict(zip(("marginal", "unrippable", "marginal_sd", "unrippable_sd"), found.T)),
        seen=[sounding.depth[-1] for sounding in soundings],
        v_marginal=limits.marginal,
        v_unrippable=limits.unrippable,
    )
    return rows, _notes(rows, limits, float(found[:, 4].mean()))


def _notes(rows: ClassDepths, limits: Limits, close: float) -> tuple[Note, ...]:
    stated = tr("Ground is marginal from {marginal:g} m/s and unrippable from {unrippable:g} m/s.")
    notes = [Note(stated.format(marginal=limits.marginal, unrippable=limits.unrippable))]
    if (missing := np.isnan(rows.unrippable).mean()) > 0:
        message = tr("At {percent:.0f}% of the stations no unrippable ground was seen. The map is blank there.")
        notes.append(warning(message.format(percent=np.ceil(100 * missing))))
    if close >= NOTABLE_SHARE:
        message = tr("At {percent:.0f}% of the stations a layer is within 10% of a limit, and its class is uncertain.")
        notes.append(warning(message.format(percent=100 * close)))
    return tuple(notes)

"""The column of level layers below one shot, from the branches around it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.line import Line
from ..core.physics import vertical_slowness
from ..core.results import V1_ESTIMATED, V1_GIVEN, Refractor, Settings
from .level_layers import critical_distances, crossover_distances, thicknesses_from_intercepts
from .materials import likely_materials
from .propagation import propagate
from .shot_branches import Branch, around, mean_slowness
from .tables import ShotLayers

# The standard error of a dip that no reverse shot has measured.
UNSEEN_DIP = np.radians(2.0)
# With no direct wave, the first pick only bounds the top layer's velocity from above.
TOP_SHARE_OF_BOUND, TOP_DOUBT = 0.75, 0.3
# No layer is uniform: the direct wave samples only the top of its own.
LAYER_DOUBT = 0.02
# A gradient passes for a pile of layers of low contrast, and leaves this share of the depths below it in doubt.
GRADED_CONTRAST, GRADED_DOUBT = 1.6, 0.2


@dataclass(frozen=True, eq=False)
class Column:
    """A value per layer, from the top. `own` holds the shot's branches in each."""

    shot: int
    own: list[list[Branch]]
    velocity: Floats
    velocity_sd: Floats
    intercept: Floats
    depth: Floats  # of the layer's top
    depth_sd: Floats
    basis: str
    unreversed: bool
    graded: bool

    @property
    def top_estimated(self) -> bool:
        return self.basis == V1_ESTIMATED


def top_slowness(line: Line, branches: list[Branch], settings: Settings, shot: int = -1) -> tuple[float, float, str]:
    """Layer 1's slowness, its error and its basis: from the shot's own direct wave if it can, else from the line's."""
    if known := settings.velocity(1):
        return 1 / known, 0.0, V1_GIVEN
    direct = [branch for branch in branches if branch.layer == 1 and branch.fit.slowness > 0]
    for chosen in ([branch for branch in direct if branch.shot == shot], direct):
        if any(len(branch.rows) > 1 for branch in chosen):
            return (*mean_slowness(chosen), "")
    if direct:
        slowness = mean_slowness(direct)[0]
    else:
        nearest = np.flatnonzero(line.usable)[line.distance[line.usable].argmin()]
        slowness = line.time[nearest] / line.distance[nearest] / TOP_SHARE_OF_BOUND
    return slowness, TOP_DOUBT * slowness, V1_ESTIMATED


def column_below(
    line: Line, shot: int, branches: list[Branch], settings: Settings, by_crossover: bool, tilt: float
) -> Column | None:
    """The layers down to the first that the shot does not show or that cannot be; None if that leaves no refractor."""
    own = _unbroken([branch for branch in branches if branch.shot == shot])
    if len(own) < 2 or (by_crossover and not own[0]):
        return None
    near = around(line, shot, branches)
    top, top_sd, basis = top_slowness(line, branches, settings, shot)
    slowness, slowness_sd, unreversed = [top], [np.hypot(top_sd, LAYER_DOUBT * top)], False
    for layer in range(2, len(own) + 1):
        value, error, one_way = _true_slowness([branch for branch in near if branch.layer == layer], slowness[-1])
        if known := settings.velocity(layer):
            value, error, one_way = 1 / known, 0.0, False
        if not 0 < value < slowness[-1]:
            break
        slowness, slowness_sd, unreversed = [*slowness, value], [*slowness_sd, error], unreversed or one_way
    count = len(slowness)
    intercept, intercept_sd = np.array([(0.0, 0.0), *map(_intercept, own[1:count])]).T
    if by_crossover:
        # Crossovers do not move with the trigger, which shows as an intercept of the direct wave.
        late, late_sd = _intercept(own[0])
        intercept[1:], intercept_sd[1:] = intercept[1:] - late, np.hypot(intercept_sd[1:], late_sd)

    def depths(values: Floats) -> Floats:
        return tilt * np.r_[0, np.cumsum(thicknesses_from_intercepts(1 / values[:count], values[count:]))]

    depth, depth_sd = propagate(depths, np.r_[slowness, intercept], np.r_[slowness_sd, intercept_sd])
    kept = 1 + int(np.cumprod(np.diff(depth) > 0).sum())
    if kept < 2 or depth[1] < line.shots.burial[shot]:
        return None
    velocity = 1 / np.array(slowness)
    graded = count > 2 and bool(velocity[1] < GRADED_CONTRAST * velocity[0])
    depth_sd = np.hypot(depth_sd, graded * GRADED_DOUBT * depth)
    velocity, velocity_sd = velocity[:kept], (np.array(slowness_sd) * velocity**2)[:kept]
    layers = own[:kept], velocity, velocity_sd, intercept[:kept], depth[:kept], depth_sd[:kept]
    return Column(shot, *layers, basis, unreversed, graded)


def column_points(line: Line, column: Column, top: float) -> Refractor:
    """`top` is the elevation of the top of layer 1."""
    return points_below_shot(
        line,
        column.shot,
        top,
        column.depth[1:],
        depth_sd=column.depth_sd[1:],
        v_above=column.velocity[:-1],
        v_below=column.velocity[1:],
        v_below_sd=column.velocity_sd[1:],
        method="intercepttime",
        basis=column.basis,
    )


def points_below_shot(line: Line, shot: int, top: float, depth: Floats, **columns: Any) -> Refractor:
    """Refractors 1, 2... at depths below the elevation `top`: the ground, a datum, or the surface of the sea."""
    shots = line.shots
    ground = shots.xyz[shot, 2] if top == shots.surface[shot] else top
    elevation = np.minimum(top - depth, ground)
    return Refractor.of(
        below_shot(line, shot, elevation),
        line=line.name,
        station=shots.name[shot],
        chainage=shots.chainage[shot],
        refractor=np.arange(1, len(depth) + 1),
        ground=ground,
        depth=ground - elevation,
        elevation=elevation,
        **columns,
    )


def below_shot(line: Line, shot: int, elevation: Floats) -> Floats:
    return np.column_stack([np.tile(line.shots.xyz[shot, :2], (len(elevation), 1)), elevation])


def column_rows(line: Line, column: Column, top: float) -> ShotLayers:
    thickness = np.diff(column.depth)
    return ShotLayers.of(
        below_shot(line, column.shot, top - column.depth),
        line=line.name,
        shot=line.shots.name[column.shot],
        chainage=line.shots.chainage[column.shot],
        layer=np.arange(1, len(column.own) + 1),
        velocity=column.velocity,
        velocity_sd=column.velocity_sd,
        v_forward=[_apparent(branches, True) for branches in column.own],
        v_reverse=[_apparent(branches, False) for branches in column.own],
        intercept=column.intercept,
        depth=column.depth,
        thickness=np.r_[thickness, np.nan],
        critical=np.r_[np.nan, critical_distances(column.velocity, thickness)[1:]],
        crossover=np.r_[np.nan, crossover_distances(column.velocity, column.intercept)[1:]],
        picks=[sum(len(branch.rows) for branch in branches) for branches in column.own],
        rms=[max((branch.fit.rms for branch in branches), default=np.nan) for branches in column.own],
        materials=[likely_materials(velocity) for velocity in column.velocity],
    )


def _unbroken(branches: list[Branch]) -> list[list[Branch]]:
    """The branches of each layer down to the first refractor without any; layer 1 may have none."""
    by_layer = [[branch for branch in branches if branch.layer == 1]]
    while deeper := [branch for branch in branches if branch.layer == len(by_layer) + 1]:
        by_layer.append(deeper)
    return by_layer


def _true_slowness(branches: list[Branch], above: float) -> tuple[float, float, bool]:
    """A refractor's slowness and error, and whether it is seen from one side only. Both sides cancel its dip."""
    sides = [[branch for branch in branches if branch.forward == forward] for forward in (False, True)]
    slowness, error = np.array([mean_slowness(side) for side in sides if side]).T
    if len(slowness) == 1:
        per_dip = np.nan_to_num(vertical_slowness(1 / above, 1 / max(slowness[0], 1e-9)))
        return slowness[0], float(np.hypot(error[0], UNSEEN_DIP * per_dip)), True
    critical = np.arcsin(np.clip(slowness / above, -1, 1)).mean()
    return float(above * np.sin(critical)), float(np.hypot(*error) / 2), False


def _intercept(branches: list[Branch]) -> tuple[float, float]:
    """The mean of both sides. The shot stands on relief like that along the branch, which the line does not follow."""
    values = np.array([branch.fit.intercept for branch in branches])
    weight = np.array([branch.fit.intercept_sd for branch in branches]) ** -2
    relief = max(branch.fit.relief for branch in branches)
    mean = float(np.average(values, weights=weight))
    return mean, float(np.sqrt(1 / weight.sum() + 2 * relief**2 + np.average((values - mean) ** 2, weights=weight)))


def _apparent(branches: list[Branch], forward: bool) -> float:
    return next((1 / one.fit.slowness for one in branches if one.forward == forward and one.fit.slowness), np.nan)

"""How the time of each ray changes with the model. By Fermat's principle the rays may be held where they are."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..core.arrays import Floats, Ints
from .legs import NARROWEST
from .tracing import Traced


@dataclass(frozen=True, eq=False)
class Derivatives:
    """A row per ray. Sparse columns are numbered `layer * columns + column`.

    A ray depends on the mean of a quantity over each leg. To keep the matrices sparse, that dependence is stated on
    the quantity's `running_sums`.
    """

    by_top: sparse.csr_matrix  # the elevation of the layers' tops, where legs end on them
    by_top_sums: sparse.csr_matrix | None  # the same, from which a gradient is measured along the leg
    by_slowness_sums: sparse.csr_matrix
    by_gradient: Floats  # (rays, layers)


def running_sums(x: Floats, values: Floats) -> Floats:
    """The integral along the line of (layers, columns, any) values, by whole columns; (layers * columns, any)."""
    return np.cumsum(_widths(x)[:, None] * values, axis=1).reshape(-1, values.shape[-1])


def derivatives(traced: Traced) -> Derivatives:
    panels, model = traced.panels, traced.medium.model
    layer, xa, za, xb, zb = panels.ends
    gradient, speed = model.gradient[layer], panels.top_velocity
    by_va, by_vb = -panels.stretch / (2 * panels.va), -panels.stretch / (2 * panels.vb)
    climb = panels.stretch * (zb - za) / np.maximum(panels.chord, 1e-12) ** 2
    legs = len(traced.legs.layer)

    def per_ray(leg: Ints, column: Ints, values: Floats) -> sparse.csr_matrix:
        starts = np.searchsorted(leg, np.arange(legs + 1)) * values.shape[1]
        return traced.route @ sparse.csr_matrix((values.ravel(), column.ravel(), starts), (legs, model.tops.size))

    # Only a leg's own two ends move with the boundaries; the places between its panels are free.
    first = np.searchsorted(panels.leg, np.arange(legs))
    last = np.r_[first[1:], len(panels.leg)][:legs] - 1
    by_height = np.column_stack([(-climb - gradient * by_va)[first], (climb - gradient * by_vb)[last]])
    boundary = np.column_stack(traced.boundaries)
    cell, share = _locate(model.x, np.column_stack([traced.legs.xa, traced.legs.xb]))
    node, by_height = np.maximum(boundary, 0) * len(model.x) + cell, by_height * (boundary > 0)
    by_top = per_ray(np.arange(legs), np.c_[node, node + 1], np.c_[by_height * (1 - share), by_height * share])

    column, weights = _mean_between(model.x, xa, xb)
    column += layer[:, None] * len(model.x)
    by_speed, graded = by_va + by_vb, gradient > 0
    growth = by_va * (panels.va - speed) + by_vb * (panels.vb - speed) + panels.stretch - panels.time
    by_gradient = np.zeros((legs, model.layers))
    np.add.at(by_gradient, (panels.leg[graded], layer[graded]), growth[graded] / gradient[graded])
    # The ground does not move, so the top layer's gradient has no part in this.
    deep = graded & (layer > 0)
    by_mean_top = weights[deep] * (gradient * by_speed)[deep, None]
    return Derivatives(
        by_top,
        per_ray(panels.leg[deep], column[deep], by_mean_top) if deep.any() else None,
        per_ray(panels.leg, column, weights * (-by_speed * speed**2)[:, None]),
        traced.route @ by_gradient,
    )


def _widths(x: Floats) -> Floats:
    return (np.r_[x[1:], x[-1]] - np.r_[x[0], x[:-1]]) / 2


def _locate(columns: Floats, x: Floats) -> tuple[Ints, Floats]:
    cell = np.clip(np.searchsorted(columns, x) - 1, 0, len(columns) - 2)
    return cell, (x - columns[cell]) / np.diff(columns)[cell]


def _mean_between(columns: Floats, xa: Floats, xb: Floats) -> tuple[Ints, Floats]:
    """The mean of a quantity that is linear between columns, as weights on six of its running sums."""
    ends = np.column_stack([np.minimum(xa, xb) - NARROWEST, np.maximum(xa, xb) + NARROWEST])
    cell, share = _locate(columns, ends)
    step, widths = np.diff(columns)[cell], _widths(columns)
    # The part of each of the cell's two columns that lies to the left of the end.
    own, following = 1 - step * (1 - share) ** 2 / (2 * widths[cell]), step * share**2 / (2 * widths[cell + 1])
    sign = np.array([-1.0, 1.0]) / np.diff(ends)
    weights = np.hstack([sign * (1 - own) * (cell > 0), sign * (own - following), sign * following])
    return np.hstack([np.maximum(cell - 1, 0), cell, cell + 1]), weights

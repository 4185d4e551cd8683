"""Reciprocal times, and the trigger errors that they reveal.

A wave takes as long from A to B as from B to A. If the clock of shot A is off by eA and that of B by eB, the two times
differ by eA - eB, whatever the ground. Most shots are taken to be right.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats, Ints, robust_sd
from ..core.line import Line
from .curves import branches, median, medians

# In geophone spacings: nearer shots stand on the bend of each other's curve; a curve is carried this far past its
# last pick; and it is not drawn across a wider gap.
NEAREST_PARTNER, FARTHEST_EXTRAPOLATION, WIDEST_GAP = 2.5, 1.1, 3.1
LEAST_SHIFT = 0.001
SIGNIFICANCE = 4.0
FEWEST_PARTNERS = 2
# The delay that burial saves is known to about this share.
BURIAL_DOUBT = 0.5
NEAR_PICKS = 3


@dataclass(frozen=True, eq=False)
class Reciprocals:
    """Each pair of shots twice, once from either side. `mismatch` is the time from `shot` less that from `partner`."""

    shot: Ints
    partner: Ints
    time: Floats
    mismatch: Floats
    lift: Floats  # per shot of the line: the delay that its burial saves, which was added to its times


def reciprocals(line: Line, used: Bools) -> Reciprocals:
    at, count = line.shots.chainage, len(line.shots)
    curves = [rows for rows in branches(line, used) if line.shot_on_line[line.shot_of[rows[0]]] and len(rows) > 1]
    slowness = _top_slowness(line, curves)
    lift, ground = line.shots.burial * slowness, line.geophones.surface[line.geophone_of]
    keys, times = [np.zeros(0, dtype=np.int64)], [np.zeros(0)]
    for rows in curves:
        shot, x = line.shot_of[rows[0]], np.abs(line.along[rows])
        away = (at - at[shot]) * np.sign(line.along[rows[0]])
        aside = line.shots.aside + line.shots.aside[shot]
        partners = np.flatnonzero(line.shot_on_line & (away >= np.maximum(NEAREST_PARTNER * line.spacing, 5 * aside)))
        time = _value_at(away[partners], x, line.time[rows], line.spacing)
        # The partner may stand on a hummock or in a hollow between the geophones.
        time += slowness * (line.shots.surface[partners] - _value_at(away[partners], x, ground[rows], line.spacing))
        keys.append((shot * count + partners)[np.isfinite(time)])
        times.append(time[np.isfinite(time)] + lift[shot])
    key, time = np.concatenate(keys), np.concatenate(times)
    _, own, other = np.intersect1d(key, key % count * count + key // count, return_indices=True)
    return Reciprocals(
        key[own] // count, key[own] % count, (time[own] + time[other]) / 2, time[own] - time[other], lift
    )


def zero_times(line: Line, used: Bools) -> Floats:
    """Per shot: the time at which its nearest picks, carried back along a straight line, leave the source."""
    shots, found = [], []
    for rows in branches(line, used):
        x, time = line.distance[rows[:NEAR_PICKS]], line.time[rows[:NEAR_PICKS]]
        if len(x) == NEAR_PICKS and line.offset[rows[0]] <= 1.5 * line.spacing and np.ptp(x) > 0.5 * x[0]:
            slope = (x - x.mean()) @ time / ((x - x.mean()) @ x)
            shots.append(line.shot_of[rows[0]])
            found.append(time.mean() - slope * x.mean())
    return medians(np.array(found), np.array(shots, dtype=int), len(line.shots))


def trigger_errors(line: Line, used: Bools, pairs: Reciprocals, error: float) -> Floats:
    """Per shot: how late its times are; 0 unless the data leave no doubt. `error` is that of a pick."""
    count = len(line.shots)
    partners = np.bincount(pairs.shot, minlength=count)
    if not len(pairs.shot):
        return np.zeros(count)
    first = np.nan_to_num(medians(pairs.mismatch, pairs.shot, count))
    worst = np.abs(first)
    # Of two shots that disagree, the one that disagrees more with all the others answers for it.
    blamed = np.where(worst[pairs.partner] > worst[pairs.shot], first[pairs.partner], 0)
    late = np.nan_to_num(medians(pairs.mismatch + blamed, pairs.shot, count))
    left = pairs.mismatch + blamed - late[pairs.shot]
    noise = max(robust_sd(left), np.sqrt(2) * error)
    usual = robust_sd(late[partners > 0]) if (partners > 0).sum() >= 5 else 0.0
    burial = np.nan_to_num(medians(np.abs(pairs.lift[pairs.shot] - pairs.lift[pairs.partner]), pairs.shot, count))
    least = np.maximum(SIGNIFICANCE * noise / np.sqrt(np.maximum(partners, 1)), max(LEAST_SHIFT + error, 3 * usual))
    agreeing = np.bincount(pairs.shot, np.abs(left) < 0.5 * np.abs(late[pairs.shot]), count)
    clear = (np.abs(late) > least + BURIAL_DOUBT * burial) & (agreeing >= 0.75 * partners)
    if not clear.any():
        return 0 * late
    sound = np.bincount(pairs.shot, ~clear[pairs.partner], count)
    # Where partners are too few to outvote it, the direct wave must tell which shot is wrong.
    zero = zero_times(line, used)
    own_says, others_say = np.abs(zero - late), np.abs(medians(zero[pairs.partner], pairs.shot, count))
    direct = np.maximum(own_says, others_say) < 0.3 * np.abs(late)
    # A bias in picking that grows with distance mimics a trigger, but leaves scatter and spares the nearest picks.
    tight = (medians(np.abs(left), pairs.shot, count) < 0.2 * np.abs(late)) & (
        (partners > FEWEST_PARTNERS) | np.isnan(zero)
    )
    clear &= tight | ((zero - median(zero)) * late > 0.3 * late**2)
    earliest = np.full(count, np.inf)
    np.minimum.at(earliest, line.shot_of[used], line.time[used])
    possible = earliest - late > -2 * error
    return np.where(clear & possible & ((sound >= FEWEST_PARTNERS) | direct), late, 0)


def _top_slowness(line: Line, curves: list[Ints]) -> float:
    nearest = np.array([rows[0] for rows in curves if line.offset[rows[0]] <= 2 * line.spacing], dtype=int)
    return max(float(np.nan_to_num(median(line.time[nearest] / line.distance[nearest]))), 0.0)


def _value_at(wanted: Floats, x: Floats, values: Floats, spacing: float) -> Floats:
    """A curve's value at some distances; NaN where it has no picks near them."""
    after = np.clip(np.searchsorted(x, wanted), 1, len(x) - 1)
    nearest = np.minimum(np.abs(x[after] - wanted), np.abs(x[after - 1] - wanted))
    inside = (x[0] <= wanted) & (wanted <= x[-1]) & (x[after] - x[after - 1] <= WIDEST_GAP * spacing)
    back = max(len(x) - 4, 0)
    slope = (values[-1] - values[back]) / max(x[-1] - x[back], spacing)
    found = np.interp(wanted, x, values) + slope * np.maximum(wanted - x[-1], 0)
    beyond = (wanted > x[-1]) & (nearest <= FARTHEST_EXTRAPOLATION * spacing)
    return np.where(inside | beyond | (nearest <= 0.1 * spacing), found, np.nan)

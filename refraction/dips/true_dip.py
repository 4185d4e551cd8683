"""True dip from the apparent dips of two crossing lines.

Rays run in the plane through a line and the refractor's normal n, not in the vertical plane. So a line with the unit
direction u measures n·u, the growth of perpendicular distance along it. Two lines and |n| = 1 give n.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..core.arrays import Floats, Ints
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, listed, unwatched
from ..core.language import tr
from ..core.results import Dips, TrueDips

LEAST_ANGLE = np.radians(10)
# Lines that stop short of each other by this share of their lengths still count as meeting, as at a T or an L.
OVERSHOOT = 0.1
# A direction is given only to a dip of more than this many standard errors.
CLEAR_DIP = 2.0
# A mis-tie is reported beyond this many standard errors and this share of the depth.
MISTIE_ERRORS, MISTIE_SHARE = 3.0, 0.1


@dataclass(frozen=True, eq=False)
class Sighting:
    """What one line says of a refractor where another crosses it."""

    line: str
    direction: Floats  # the unit vector along the ground, in three dimensions
    ground: float
    distance: float  # to the refractor: perpendicular, or vertical if `is_vertical`
    distance_sd: float
    growth: float  # of that distance, per metre along the ground
    growth_sd: float
    is_vertical: bool = False
    tie: float = 0.0  # the part of a vertical distance that came of tying the line to others


@dataclass(frozen=True, eq=False)
class Crossing:
    place: Floats
    refractor: int
    first: Sighting
    second: Sighting

    @property
    def label(self) -> str:
        return f"{self.first.line} × {self.second.line}"

    @property
    def is_oblique_enough(self) -> bool:
        plan = np.array([self.first.direction[:2], self.second.direction[:2]])
        return bool(abs(np.linalg.det(plan)) >= np.sin(LEAST_ANGLE) * np.prod(np.linalg.norm(plan, axis=1)))


def true_dips(dips: Dips, progress: Progress = unwatched) -> tuple[TrueDips, tuple[Note, ...]]:
    """The true dip of each refractor at every crossing of its straight segments."""
    if not len(dips):
        raise InputError(tr("The layer of dips is empty. Check its filter and selection."))
    found, notes = true_dips_if_any(dips, progress)
    if not len(found):
        message = tr(
            "No two lines cross over one refractor at {angle:.0f} degrees or more, and parallel lines cannot fix a "
            "true dip. Shoot a line across them."
        )
        reasons = [note.text for note in notes] or [message.format(angle=np.degrees(LEAST_ANGLE))]
        raise InsufficientDataError(" ".join(reasons))
    return found, notes


def true_dips_if_any(dips: Dips, progress: Progress) -> tuple[TrueDips, tuple[Note, ...]]:
    return solve_crossings(
        [
            Crossing(place, int(dips.refractor[a]), _sighting(dips, a, share_a), _sighting(dips, b, share_b))
            for a, b, place, share_a, share_b in _meetings(dips, progress)
        ]
    )


def solve_crossings(crossings: list[Crossing]) -> tuple[TrueDips, tuple[Note, ...]]:
    solved = [(crossing, _solved(crossing)) for crossing in crossings if crossing.is_oblique_enough]
    fitting = [(crossing, row) for crossing, row in solved if row is not None]
    doubts = {
        tr("These lines are nearly parallel, so they fix no true dip: {lines}. Shoot a line across them."): [
            crossing for crossing in crossings if not crossing.is_oblique_enough
        ],
        tr("No plane has the dips of both these lines: {lines}. Check that they see the same refractor."): [
            crossing for crossing, row in solved if row is None
        ],
        tr("These lines disagree on the depth where they cross: {lines}. Check their layers and velocities."): [
            crossing for crossing, row in fitting if _is_mistied(crossing, row)
        ],
        tr("The dip is within its error, and so has no direction, at: {lines}."): [
            crossing for crossing, row in fitting if np.isnan(row.direction[0])
        ],
    }
    notes = [
        Note(text.format(lines=listed(dict.fromkeys(crossing.label for crossing in own))), is_warning)
        for is_warning, (text, own) in zip((True, True, True, False), doubts.items())
        if own
    ]
    return TrueDips.joined([row for _, row in fitting]), tuple(notes)


def upward_normal(first: Sighting, second: Sighting) -> Floats:
    """The refractor's unit normal; NaN if no plane agrees with both."""
    directions, growth = np.array([first.direction, second.direction]), np.array([first.growth, second.growth])
    if first.is_vertical:
        normal = np.r_[np.linalg.solve(directions[:, :2], growth - directions[:, 2]), 1]
        return normal / np.linalg.norm(normal)
    within = directions.T @ np.linalg.solve(directions @ directions.T, growth)
    across = np.cross(*directions)
    rest = 1 - within @ within
    return within + np.sqrt(rest if rest > 0 else np.nan) * np.sign(across[2]) * across / np.linalg.norm(across)


def _solved(crossing: Crossing) -> TrueDips | None:
    first, second = crossing.first, crossing.second
    normal = upward_normal(first, second)
    if not normal[2] > 0:
        return None
    changes = np.array(
        [_change(first, lambda own: upward_normal(own, second)), _change(second, lambda own: upward_normal(first, own))]
    )
    lean, direction = float(np.hypot(*normal[:2])), float(np.arctan2(normal[0], normal[1]))
    down, aside = (np.sin(direction), np.cos(direction)), (np.cos(direction), -np.sin(direction))
    dip, dip_sd = np.arcsin(min(lean, 1)), np.linalg.norm(changes[:, :2] @ down) / normal[2]
    has_direction = lean > 1e-9 and not dip <= CLEAR_DIP * dip_sd
    depths = np.array([first.distance, second.distance]) / (1 if first.is_vertical else normal[2])
    grounds = np.array([first.ground, second.ground])
    return TrueDips.of(
        [[*crossing.place, (grounds - depths).mean()]],
        line_a=first.line,
        line_b=second.line,
        refractor=crossing.refractor,
        dip=dip,
        dip_sd=dip_sd,
        direction=direction % (2 * np.pi) if has_direction else np.nan,
        strike=(direction - np.pi / 2) % (2 * np.pi) if has_direction else np.nan,
        direction_sd=np.linalg.norm(changes[:, :2] @ aside) / lean if has_direction else np.nan,
        depth=depths.mean(),
        mistie=(depths[0] - first.tie) - (depths[1] - second.tie),
    )


def _change(sighting: Sighting, normal_of: Callable[[Sighting], Floats]) -> Floats:
    """How far one standard error of a line's growth moves the normal."""
    step = 1e-7
    moved = normal_of(replace(sighting, growth=sighting.growth + step))
    return (moved - normal_of(sighting)) / step * sighting.growth_sd


def _is_mistied(crossing: Crossing, row: TrueDips) -> bool:
    error = np.nan_to_num(np.hypot(crossing.first.distance_sd, crossing.second.distance_sd))
    return bool(abs(row.mistie[0]) > max(MISTIE_ERRORS * error, MISTIE_SHARE * row.depth[0]))


def _meetings(dips: Dips, progress: Progress) -> Iterator[tuple[int, int, Floats, float, float]]:
    """Pairs of rows that meet, the place, and the share of each one's length at which they do."""
    start, run = dips.geometry[:, 0, :2], np.diff(dips.geometry[:, :, :2], axis=1)[:, 0]
    for a in range(len(dips)):
        progress(a / len(dips))
        others: Ints = a + np.flatnonzero((dips.refractor[a:] == dips.refractor[a]) & (dips.line[a:] != dips.line[a]))
        gap, turn = start[others] - start[a], _cross(run[a], run[others])
        turn = np.where(np.abs(turn) > 1e-9, turn, np.nan)
        shares = np.array([_cross(gap, run[others]), _cross(gap, run[a])]) / turn
        meet = (np.abs(shares - 0.5) <= 0.5 + OVERSHOOT).all(axis=0)
        for b, (share_a, share_b) in zip(others[meet], shares.T[meet]):
            yield a, b, start[a] + share_a * run[a], share_a, share_b


def _cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _sighting(dips: Dips, row: int, share: float) -> Sighting:
    rise, growth = dips.ground2[row] - dips.ground1[row], dips.normal2[row] - dips.normal1[row]
    along = np.r_[dips.geometry[row, 1, :2] - dips.geometry[row, 0, :2], rise]
    length = float(np.linalg.norm(along))
    return Sighting(
        line=dips.line[row],
        direction=along / length,
        ground=dips.ground1[row] + share * rise,
        distance=dips.normal1[row] + share * growth,
        distance_sd=dips.normal_sd[row],
        growth=growth / length,
        growth_sd=dips.dip_sd[row] * np.sqrt(max(1 - (growth / length) ** 2, 0)),
    )

"""Numbering refractors alike on lines that see different numbers of layers."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

import numpy as np

from .arrays import Floats, Ints, Names
from .feedback import Note, listed
from .language import tr
from .line import rows_by_line
from .results import Interpretation, Refractor


def match_refractors(result: Interpretation) -> Interpretation:
    """Renumber each line's refractors after those of the nearest velocity on the lines that see the most."""
    velocities = _velocities(result.points)
    most = max((len(own) for own in velocities.values()), default=0)
    complete = [list(own.values()) for own in velocities.values() if len(own) == most]
    if len(complete) == len(velocities):
        return result
    typical = np.median(complete, axis=0)
    numbers = {name: dict(zip(own, _best_slots(list(own.values()), typical))) for name, own in velocities.items()}
    moved = [name for name, own in numbers.items() if any(old != new for old, new in own.items())]
    if not moved:
        return result
    note = tr("These lines see fewer layers than others, so their refractors are numbered by velocity: {lines}.")
    return replace(
        result,
        points=result.points.but(refractor=_renumbered(result.points.line, result.points.refractor, numbers)),
        dips=result.dips.but(refractor=_renumbered(result.dips.line, result.dips.refractor, numbers)),
        notes=(*result.notes, Note(note.format(lines=listed(moved)))),
    )


def _velocities(points: Refractor) -> dict[str, dict[int, float]]:
    """The median velocity below each refractor of each line, from the top down."""
    known = points.take(np.isfinite(points.v_below))
    return {
        name: {
            int(number): float(np.median(known.v_below[rows][known.refractor[rows] == number]))
            for number in np.unique(known.refractor[rows])
        }
        for name, rows in rows_by_line(known.line).items()
    }


def _best_slots(own: list[float], typical: Floats) -> list[int]:
    choices = [list(choice) for choice in combinations(range(len(typical)), len(own))]
    best = min(choices, key=lambda slots: np.abs(np.log(own / typical[slots])).sum())
    return [slot + 1 for slot in best]


def _renumbered(lines: Names, refractors: Ints, numbers: dict[str, dict[int, int]]) -> list[int]:
    return [numbers.get(name, {}).get(old, old) for name, old in zip(lines, refractors.tolist())]

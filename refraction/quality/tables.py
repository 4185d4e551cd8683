"""What a check of a survey gives."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.arrays import Floats, Ints, Names
from ..core.feedback import Note
from ..core.rows import Rows, Shape, count, real, text
from ..core.survey import Survey


@dataclass(frozen=True, eq=False)
class CheckedShots(Rows):
    """A point per shot and line that recorded it."""

    SHAPE = Shape.POINT

    line: Names = text("line", "The line that recorded the shot", required=True)
    shot: Names = text("shot", "The shot's name", required=True)
    picks: Ints = count("picks", "Its picks on that line")
    set_aside: Ints = count("set_aside", "How many of them are turned off")
    shift: Floats = real("shift_ms", "Its trigger correction")
    partners: Ints = count("partners", "Shots with which it has a reciprocal time")
    mismatch: Floats = real("recip_ms", "The median difference from those times, after correction")
    divergence: Floats = real("diverge_ms", "How far its curve parts from those of two neighbours")
    zero_time: Floats = real("zero_ms", "The time at the source, from its three nearest picks")
    finding: Names = text("finding", "What is wrong with it: position, units, trigger, reciprocal, parallel")


@dataclass(frozen=True, eq=False)
class CheckedLines(Rows):
    """A row per line."""

    line: Names = text("line", "The line's name", required=True)
    shots: Ints = count("shots", "Shots recorded")
    picks: Ints = count("picks", "Picks")
    set_aside: Ints = count("set_aside", "How many of them are turned off")
    error: Floats = real("error_ms", "The estimated standard error of a pick")
    pairs: Ints = count("pairs", "Pairs of reciprocal times")
    mismatch: Floats = real("recip_ms", "The median difference within them, after correction")


@dataclass(frozen=True, eq=False)
class Checked:
    """`error` has the estimated standard error of each pick; `picks` keeps the errors that it came with."""

    picks: Survey
    error: Floats
    shots: CheckedShots
    lines: CheckedLines
    notes: tuple[Note, ...]

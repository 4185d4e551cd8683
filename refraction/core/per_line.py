"""Running a method line by line, so that one bad line does not stop the others."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Callable, Generic, TypeVar

import numpy as np

from .arrays import Ints
from .errors import InputError, InsufficientDataError, RockheadError
from .feedback import MOST_LISTED, Note, Progress, stages, warning
from .language import tr
from .line import Line, rows_by_line
from .matching import match_refractors
from .results import Dips, Interpretation, Nodes, Rays, Refractor
from .survey import Survey

Value = TypeVar("Value")


@dataclass(frozen=True, eq=False)
class Done(Generic[Value]):
    """What some work gave for a line, and the rows of the survey that the line holds."""

    line: Line
    rows: Ints
    value: Value


def each_line(
    survey: Survey, work: Callable[[Line, Progress], Value], progress: Progress
) -> tuple[list[Done[Value]], tuple[Note, ...]]:
    """Do `work` on every line. A line that fails is named in a warning; if all fail, so does the run."""
    if not len(survey):
        raise InputError(tr("The survey has no picks. Check the layer's filter and selection."))
    done, failures = [], []
    for (name, rows), line_progress in stages(list(rows_by_line(survey.line).items()), progress):
        try:
            line = Line.of(survey.take(rows))
            done.append(Done(line, rows, work(line, line_progress)))
        except RockheadError as error:
            failures.append(tr("Line {line} was left out. {reason}").format(line=name, reason=error))
    if not done:
        raise InsufficientDataError("\n".join(failures[:MOST_LISTED]))
    return done, tuple(warning(failure) for failure in failures)


def interpret_lines(
    survey: Survey, method: Callable[[Line, Progress], Interpretation], progress: Progress
) -> Interpretation:
    """Interpret every line, and join the results with their refractors matched."""
    return combine(survey, *each_line(survey, method, progress))


def combine(survey: Survey, done: Sequence[Done[Interpretation]], notes: tuple[Note, ...] = ()) -> Interpretation:
    """One interpretation from those of single lines. Their notes gain the line's name."""
    results = [item.value for item in done]
    joined = Interpretation(
        picks=put_back(survey.but(model=np.nan), [(item.rows, item.value.picks) for item in done]),
        points=Refractor.joined([result.points for result in results]),
        notes=(*notes, *(note for item in done for note in about_line(item.line.name, item.value.notes))),
        dips=Dips.joined([result.dips for result in results]),
        rays=Rays.joined([result.rays for result in results]),
        nodes=Nodes.joined([result.nodes for result in results]),
    )
    return match_refractors(joined)


def put_back(survey: Survey, parts: Sequence[tuple[Ints, Survey]]) -> Survey:
    """The survey with some of its rows replaced."""
    source, start = np.arange(len(survey)), len(survey)
    for rows, _ in parts:
        source[rows] = start + np.arange(len(rows))
        start += len(rows)
    return Survey.joined([survey, *(picks for _, picks in parts)]).take(source)


def about_line(name: str, notes: Iterable[Note]) -> tuple[Note, ...]:
    return tuple(replace(note, text=tr("Line {line}: {note}").format(line=name, note=note.text)) for note in notes)

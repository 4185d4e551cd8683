"""Running a classical depth method on every line, and keeping each line's working for its figure."""

from __future__ import annotations

from typing import Callable, Protocol, TypeVar

from ..core.feedback import Progress, part
from ..core.line import Line
from ..core.per_line import Done, combine, each_line
from ..core.results import Interpretation
from ..core.survey import Survey
from ..dips.from_points import allow_for_cross_dip


class Worked(Protocol):
    @property
    def interpretation(self) -> Interpretation: ...


Result = TypeVar("Result", bound=Worked)


def work_lines(
    survey: Survey, method: Callable[[Line, Progress], Result], progress: Progress
) -> tuple[Interpretation, list[Done[Result]]]:
    done, notes = each_line(survey, method, progress)
    joined = combine(survey, [Done(item.line, item.rows, item.value.interpretation) for item in done], notes)
    return allow_for_cross_dip(joined, part(progress, 1, 1)), done

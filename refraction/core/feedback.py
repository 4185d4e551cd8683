"""What a method tells its caller: progress on the way, and notes with the result."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Callable, TypeVar

from .language import tr

Item = TypeVar("Item")

# Called with the fraction done, at least once a second. It raises Cancelled to stop the work.
Progress = Callable[[float], None]

MOST_LISTED = 5


def unwatched(fraction: float) -> None:
    """The progress callback of work that nobody watches."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """The callback for a stage that spans `start` to `end` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)


def stages(items: Sequence[Item], progress: Progress) -> Iterator[tuple[Item, Progress]]:
    """Each item with the callback for its share of the work."""
    for index, item in enumerate(items):
        progress(index / len(items))
        yield item, part(progress, index / len(items), (index + 1) / len(items))


@dataclass(frozen=True)
class Note:
    """A sentence for the log: a guess that was made, a figure, or a warning."""

    text: str
    is_warning: bool = False


def warning(text: str) -> Note:
    return Note(text, is_warning=True)


def listed(names: Iterable[object]) -> str:
    """The first few names, for a message."""
    every = [str(name) for name in names]
    shown = ", ".join(every[:MOST_LISTED])
    if len(every) <= MOST_LISTED:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(every) - MOST_LISTED)

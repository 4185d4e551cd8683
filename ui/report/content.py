"""What the summary is made of, apart from how it is set on pages."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Union


@dataclass(frozen=True)
class Table:
    """The first `names` columns hold words and are set flush left; the others hold numbers."""

    header: list[str]
    rows: list[list[str]]
    names: int = 1

    def without_empty_columns(self) -> Table:
        kept = [index for index in range(len(self.header)) if any(row[index] for row in self.rows)]
        rows = [[row[index] or "–" for index in kept] for row in self.rows]
        return Table([self.header[index] for index in kept], rows, sum(index < self.names for index in kept))


Block = Union[str, Table]


@dataclass(frozen=True)
class Chapter:
    """A heading over paragraphs and tables. One without any is left out."""

    heading: str
    blocks: Sequence[Block]

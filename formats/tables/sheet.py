"""A grid of cells. Each distinct word is stored and parsed once, so that a million rows cost little."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain, count, islice
from typing import Any

import numpy as np

from ...refraction.core.arrays import Bools, Floats, Ints, Names, object_array
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Progress, unwatched
from ...refraction.core.language import tr
from . import limits
from .numerals import decimal_mark, doubtful_mark, is_blank, number, station_name

# Rows that are freed this soon never reach the garbage collector, which would walk the whole file each time.
ROWS_AT_ONCE = 150
WORDS_AT_ONCE = 100_000
# This many distinct numbers show which decimal mark a column or a file uses.
WITNESSES = 2000


@dataclass(frozen=True, eq=False)
class Sheet:
    """`codes` index `words` and `values`; code 0 is the empty cell. `rows` are the file's row numbers."""

    name: str
    codes: Ints
    rows: Ints
    words: Names
    values: Floats

    @classmethod
    def of(
        cls, name: str, rows: Iterable[tuple[int, Sequence[str]]], total: int = 1, progress: Progress = unwatched
    ) -> Sheet:
        """The sheet of numbered rows, less the empty ones."""
        index: dict[str, int] = defaultdict(count().__next__)
        flat, lengths, numbers = [np.full(0, index[""], np.int32)], [np.zeros(0, int)], [np.zeros(0, int)]
        remaining, done, width = iter(rows), 0, 1
        while chunk := list(islice(remaining, ROWS_AT_ONCE)):
            progress(0.7 * min(done / max(total, 1), 1))
            row_numbers, cells = zip(*chunk)
            lengths.append(np.fromiter(map(len, cells), int))
            done, width = done + len(chunk), max(width, lengths[-1].max())
            limits.require_at_most(done * width, limits.MOST_CELLS, tr("cells"), name)
            flat.append(np.fromiter(map(index.__getitem__, map(str.strip, chain.from_iterable(cells))), np.int32))
            numbers.append(np.array(row_numbers))
        codes = np.zeros((done, width), np.int32)
        codes[np.arange(width) < np.concatenate(lengths)[:, None]] = np.concatenate(flat)
        words, values = object_array(index), np.empty(len(index))
        for start in range(0, len(words), WORDS_AT_ONCE):
            progress(0.7 + 0.3 * start / len(words))
            values[start : start + WORDS_AT_ONCE] = list(map(number, words[start : start + WORDS_AT_ONCE]))
        return cls(name, codes, np.concatenate(numbers), words, values).take(codes.any(axis=1))

    def __len__(self) -> int:
        return len(self.codes)

    @property
    def width(self) -> int:
        return int(self.codes.shape[1])

    @property
    def filled(self) -> Ints:
        """Per row: how many cells are not empty."""
        return np.count_nonzero(self.codes, axis=1)

    @property
    def numeric(self) -> Bools:
        """Per cell: whether it is a number."""
        return np.isfinite(self.values)[self.codes]

    def take(self, rows: Any) -> Sheet:
        return replace(self, codes=self.codes[rows], rows=self.rows[rows])

    def cells(self, row: int) -> list[str]:
        return list(self.words[self.codes[row]])

    def texts(self, column: int) -> Names:
        return self.words[self._column(column)]

    def mapped(self, column: int, change: Any) -> Names:
        """A function of each cell of a column, called once for each distinct word."""
        distinct, which = np.unique(self._column(column), return_inverse=True)
        return object_array(map(change, self.words[distinct]))[which]

    def names(self, column: int) -> Names:
        return self.mapped(column, station_name)

    def numbers(self, column: int) -> Floats:
        """A column's values; NaN where a cell is no number."""
        codes = self._column(column)
        values, distinct = self.values[codes], np.unique(codes)
        distinct = distinct[np.isfinite(self.values[distinct])]
        used = self._decimal_marks(distinct) or self._decimal_marks(np.flatnonzero(np.isfinite(self.values)))
        if len(used) != 1:
            return values
        other = "," if "." in used else "."
        grouped = np.isin(codes, [code for code in distinct if _has_doubtful(self.words[code], other)])
        if grouped.any() and not self._decimal_marks(distinct):
            message = tr('"{value}" may have decimals or thousands. Use one decimal mark in the whole file.')
            raise self.error(grouped.argmax(), message.format(value=self.words[codes[grouped.argmax()]]))
        return np.where(grouped, np.round(values * 1000), values)

    def unreadable(self, column: int) -> Bools:
        """Per row: whether the cell holds something that is neither a number nor a blank."""
        codes = self._column(column)
        odd = np.unique(codes[np.isnan(self.values[codes])])
        return np.isin(codes, [code for code in odd if not is_blank(self.words[code])])

    def optional(self, column: int) -> Floats:
        """A column of numbers that may have gaps."""
        return self._checked(column, self.unreadable(column))

    def required(self, column: int) -> Floats:
        """A column with a number in every row."""
        return self._checked(column, np.isnan(self.values[self._column(column)]))

    def error(self, index: Any, problem: str) -> InputError:
        return InputError(self.about(index, problem))

    def about(self, index: Any, problem: str) -> str:
        return tr("{file}, row {row}: {problem}").format(file=self.name, row=self.rows[index], problem=problem)

    def _column(self, column: int) -> Ints:
        return self.codes[:, column] if column < self.width else np.zeros(len(self), np.int32)

    def _checked(self, column: int, wrong: Bools) -> Floats:
        if wrong.any():
            message = tr('column {column} holds "{value}" where a number is due. Correct it.')
            value = self.texts(column)[wrong.argmax()][:40]
            raise self.error(wrong.argmax(), message.format(column=column + 1, value=value))
        return self.numbers(column)

    def _decimal_marks(self, codes: Ints) -> set[str]:
        return set(map(decimal_mark, self.words[codes[:: len(codes) // WITNESSES + 1]])) - {""}


def _has_doubtful(word: str, mark: str) -> bool:
    return mark in word and doubtful_mark(word) == mark

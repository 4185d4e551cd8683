"""Lines of text to rows of cells."""

from __future__ import annotations

import csv
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator

from ...refraction.core.errors import InputError
from ...refraction.core.language import tr
from .decoding import Text
from .numerals import number

SPACES, WIDE_SPACES = " ", "  "
# In order of preference, where two split a file equally well.
DELIMITERS = ("\t", ";", "|", ",", SPACES, WIDE_SPACES)
SAMPLED_LINES = 60

# A unit in brackets stays with its heading, and a quoted name stays whole.
_WORD = re.compile(r'"([^"]*)"|(\S+(?:\s[(\[][^\s()\[\]]{1,12}[)\]])?)')
_WIDE_GAP = re.compile(r"\s{2,}|\t")


def find_delimiter(text: Text) -> str:
    """The delimiter that yields the most numbers, then the most even rows."""
    if text.delimiter:
        return text.delimiter
    spread = text.lines[SAMPLED_LINES :: len(text.lines) // SAMPLED_LINES + 1]
    sample = [line[:2000] for line in text.lines[:SAMPLED_LINES] + spread if line.strip()]
    present = [mark for mark in DELIMITERS if mark == SPACES or any(mark in line for line in sample)]
    return max(present, key=lambda mark: _merit([next(_split([line], mark), []) for line in sample]))


def table_rows(text: Text, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """The number and the cells of each row. Empty cells keep their place."""
    if delimiter in (SPACES, WIDE_SPACES):
        yield from enumerate(_split(text.lines, delimiter), 1)
        return
    reader = csv.reader(text.lines, delimiter=delimiter, skipinitialspace=True)
    row = 0
    try:
        for cells in reader:
            # A cell may hold a line break, but one that swallows whole rows lacks its closing quote.
            if reader.line_num > row + 1 and max(cell.count(delimiter) for cell in cells) >= max(len(cells) - 1, 2):
                raise csv.Error
            yield row + 1, cells
            row = reader.line_num
    except csv.Error as error:
        message = tr("{file}, row {row}: a quotation mark is not closed. Close it or remove it.")
        raise InputError(message.format(file=text.name, row=row + 1)) from error


def word_rows(lines: Iterable[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """The same for formats in which any run of spaces separates, and # starts a comment."""
    for row, line in enumerate(lines, 1):
        yield row, line.partition("#")[0].replace(delimiter, " ").replace('"', " ").split()


def _split(lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    if delimiter == WIDE_SPACES:
        return (_WIDE_GAP.split(line.strip()) for line in lines)
    if delimiter == SPACES:
        return map(_words, lines)
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _words(line: str) -> list[str]:
    if '"' in line or "(" in line or "[" in line:
        return [quoted or bare for quoted, bare in _WORD.findall(line)]
    return line.split()


def _merit(rows: list[list[str]]) -> tuple[int, int]:
    numbers = sum(not math.isnan(number(cell.strip())) for cells in rows if len(cells) > 1 for cell in cells)
    return numbers, max(Counter(len(cells) for cells in rows if len(cells) > 1).values(), default=0)

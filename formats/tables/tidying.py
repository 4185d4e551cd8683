"""Undoing what people do to a table to make it pleasant to read."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...refraction.core.arrays import Bools
from .headings import Heading, unit_word
from .numerals import number
from .sheet import Sheet

_TOTALS = re.compile(r"(grand |sub)?(totals?|sum|summe|gesamt|somme|suma|mean|average|mittel|min|max):?", re.I)
_CELL_ERRORS = re.compile(r"#\w.*[!?]|#N/?[AV]|#\d+")
_WITH_UNIT = re.compile(r"(.*[\d.,])\s*([^\W\d]+|%)")
# What stays the same down a block of rows, and so is often written once, or in a merged cell.
_WRITTEN_ONCE = re.compile(r"line|shot(_[xyz]|_distance|_burial)?")


def remarks(body: Sheet) -> Bools:
    """Per row: whether it is a comment or a total. #7 is a station's name, and #REF! a value that was lost."""

    def is_remark(word: str) -> bool:
        return bool(_TOTALS.fullmatch(word)) or (word.startswith(("#", "//", "%")) and not _CELL_ERRORS.fullmatch(word))

    return body.mapped(0, is_remark).astype(bool)


def without_units(body: Sheet, headings: list[Heading]) -> tuple[Sheet, list[Heading]]:
    """Cells such as 12.5 ms become numbers, and give the heading their unit, where a column has but one."""
    values, headings = body.values.copy(), list(headings)
    for column, item in enumerate(headings):
        if item.role in ("", "name", "line", "station") or np.isfinite(values[body.codes[:, column]]).mean() > 0.5:
            continue
        matches = {code: _WITH_UNIT.fullmatch(body.words[code][:50]) for code in np.unique(body.codes[:, column])}
        found = {code: match for code, match in matches.items() if match and unit_word(match[2])}
        units = {unit_word(match[2]) for match in found.values()}
        if len(units) == 1:
            values[list(found)] = [number(match[1]) for match in found.values()]
            headings[column] = replace(item, unit=units.pop())
    return replace(body, values=values), headings


def filled_down(body: Sheet, headings: list[Heading]) -> tuple[Sheet, list[str]]:
    """A line or a shot that heads its block is carried down it. Returns the headings of the columns so treated."""
    codes = body.codes
    treated: list[str] = []
    for column, item in enumerate(headings):
        given = codes[:, column] > 0
        if _WRITTEN_ONCE.fullmatch(item.role) and given[0] and given.mean() <= 0.5:
            codes = codes if treated else codes.copy()
            codes[:, column] = codes[given, column][np.cumsum(given) - 1]
            treated.append(item.text)
    return replace(body, codes=codes), treated

"""A sheet with its headings found, and its columns known by what they hold."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...refraction.core.arrays import Bools, Ints
from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note, Progress, listed, unwatched, warning
from ...refraction.core.language import tr
from .decoding import Text
from .headings import LENGTH_UNITS, Heading, heading, unit_word
from .sheet import Sheet
from .splitting import SPACES, WIDE_SPACES, find_delimiter, table_rows
from .tidying import filled_down, remarks, without_units

MOST_TITLE_ROWS = 100


@dataclass(frozen=True, eq=False)
class Table:
    """`body` holds the rows below the headings. `notes` grows as columns are chosen."""

    body: Sheet
    headings: tuple[Heading, ...]
    notes: list[Note] = field(default_factory=list)
    used: dict[int, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.body.name

    @property
    def has_roles(self) -> bool:
        return any(item.role for item in self.headings)

    def has(self, *roles: str) -> bool:
        return any(item.role in roles for item in self.headings)

    def find(self, *roles: str) -> int | None:
        """The column of the first of these roles that the table has. One that the user chose comes before all."""
        found = [index for index, item in enumerate(self.headings) if item.role in roles]
        found.sort(
            key=lambda i: (self.headings[i].rank >= 0, roles.index(self.headings[i].role), self.headings[i].rank)
        )
        found = [index for index in found if self.body.codes[:, index].any()] or found
        if not found:
            return None
        if found[0] not in self.used:
            self.used[found[0]] = roles[0]
            self._weigh_rivals(found[0], found[1:])
        return found[0]

    def need(self, what: str, *roles: str) -> int:
        column = self.find(*roles)
        if column is None:
            raise self.lacks(what)
        return column

    def lacks(self, what: str) -> InputError:
        message = tr(
            "{file} has no column for {what}. Its headings are: {headings}. Rename the column, or choose it under "
            "Advanced."
        )
        headings = ", ".join(item.text[:30] for item in self.headings[:15] if item.text) or "–"
        return InputError(message.format(file=self.name, what=what, headings=headings))

    def length_unit(self, column: int | None) -> float | None:
        """Metres per unit, if the heading says."""
        return None if column is None else LENGTH_UNITS.get(self.headings[column].unit)

    def with_roles(self, roles: Mapping[int, str]) -> Table:
        """With columns, by position, that the user chose or that the layout of a file implies."""
        headings = [
            replace(item, role=roles[index], rank=-1) if index in roles else item
            for index, item in enumerate(self.headings)
        ]
        return replace(self, headings=tuple(headings))

    def report(self) -> tuple[Note, ...]:
        """The notes so far, and which column was taken for what."""
        columns = ", ".join(f"{role} = {self._label(index)}" for index, role in sorted(self.used.items()))
        return Note(tr("{file}: columns {columns}.").format(file=self.name, columns=columns)), *self.notes

    def _label(self, column: int) -> str:
        return f'"{self.headings[column].text}"' if self.headings[column].text else str(column + 1)

    def _weigh_rivals(self, chosen: int, others: Sequence[int]) -> None:
        own, codes = self.headings[chosen], self.body.codes
        rivals = [i for i in others if self.headings[i].role == own.role and (codes[:, i] != codes[:, chosen]).any()]
        if not rivals or own.rank < 0 or own.role == "name":
            return
        message = tr("{file}: {chosen} was used, not {others}. If that is wrong, choose the column under Advanced.")
        others_text = listed(map(self._label, rivals))
        self.notes.append(warning(message.format(file=self.name, chosen=self._label(chosen), others=others_text)))


def table_of(text: Text, progress: Progress = unwatched) -> Table:
    delimiter = find_delimiter(text)
    spaced = delimiter in (SPACES, WIDE_SPACES)
    rows = table_rows(text, delimiter)
    if spaced:
        # A lone # before the headings would shift them by one.
        rows = ((row, ["# " + cells[1], *cells[2:]] if cells[1:] and cells[0] == "#" else cells) for row, cells in rows)
    table = _headed(Sheet.of(text.name, rows, len(text.lines), progress))
    _check_widths(table, spaced)
    table.notes.extend(text.notes)
    return table


def _headed(sheet: Sheet) -> Table:
    """Find the headings among title rows, and drop what is not data from the rows below."""
    if not len(sheet):
        raise empty_error(sheet.name)
    top = _heading_row(sheet)
    headings = _headings(sheet, top) if top >= 0 else [Heading("")] * sheet.width
    body = sheet.take(slice(top + 1, None))
    if len(body) and top >= 0 and not body.take([0]).numeric.any() and any(map(unit_word, body.cells(0))):
        headings = [replace(item, unit=unit_word(cell) or item.unit) for item, cell in zip(headings, body.cells(0))]
        body = body.take(slice(1, None))
    skipped, notes = remarks(body), []
    data = ~skipped & _is_data(body, sheet.codes[top] if top >= 0 else None)
    if not data.any():
        raise empty_error(sheet.name)
    if (skipped := skipped & (body.numeric.sum(axis=1) > 1)).any():
        message = tr("{file}: comments or totals were skipped in rows {rows}.")
        notes.append(Note(message.format(file=sheet.name, rows=listed(body.rows[skipped]))))
    body, headings = without_units(body.take(data), headings)
    body, carried = filled_down(body, headings)
    if carried:
        message = tr("{file}: empty cells of {columns} took the value above them.")
        notes.append(Note(message.format(file=sheet.name, columns=listed(carried))))
    return Table(body, tuple(headings), notes)


def _headings(sheet: Sheet, top: int) -> list[Heading]:
    """A heading may take two rows, as where Shot stands in a merged cell above x and z."""
    headings, upper = [heading(cell) for cell in sheet.cells(top)], ""
    if top and sheet.rows[top - 1] == sheet.rows[top] - 1 and sheet.take([top - 1]).filled[0] > 1:
        for column, cell in enumerate(sheet.cells(top - 1)):
            upper = cell or upper
            both = heading(f"{upper} {headings[column].text}".strip())
            # A title such as "Line, 7" is no part of the heading below it.
            complete = headings[column].role in ("shot", "geophone", "time") or both.role.endswith("line")
            if both.role and not complete and (cell or headings[column].text):
                headings[column] = both
    return headings


def _is_data(body: Sheet, heading_codes: Ints | None) -> Bools:
    """Per row. Headings may recur; a remark stands alone in its row; a title has fewer numbers than the data."""
    numbers = body.numeric.sum(axis=1)
    if heading_codes is not None:
        return (body.codes != heading_codes).any(axis=1) & ((numbers > 0) | (body.filled > 1))
    return (numbers > 0) & (np.cumsum(numbers >= np.median(numbers) - 1) > 0)


def empty_error(name: str) -> InputError:
    return InputError(tr("{file} has no rows of data. Check the file, its filter and its selection.").format(file=name))


def _heading_row(sheet: Sheet) -> int:
    """The row above the data with the most headings that we know; -1 if the table has none."""
    head = sheet.take(slice(MOST_TITLE_ROWS))
    usual_width = np.median(sheet.filled[numeric] if (numeric := sheet.numeric.any(axis=1)).any() else sheet.filled)
    known = {code: bool(heading(head.words[code]).role) for code in np.unique(head.codes[:, :60])}
    scores = np.vectorize(known.get)(head.codes[:, :60]).sum(axis=1) * (head.filled >= max(2, 0.6 * usual_width))
    numbers = head.numeric.sum(axis=1)
    # A row with numbers among its headings, as above a column per shot, must be unlike the next.
    following = np.r_[scores[1:], 0]
    scores = np.where((numbers > 0) & (following >= scores), 0, scores)
    full = np.flatnonzero((numbers > 0) & (scores == 0) & (head.filled >= usual_width) & (2 * numbers >= head.filled))
    scores = scores[: full[1] if len(full) > 1 else None]
    if scores.any():
        return int(len(scores) - 1 - scores[::-1].argmax())
    # An empty corner, with shots to its right and geophones, each once, below it.
    corner = int((head.filled >= max(usual_width - 1, 2)).argmax())
    below = sheet.codes[corner + 1 :, 0]
    if not head.codes[corner, 0] and below.all() and len(np.unique(below)) == len(below) > 1:
        return corner
    above = np.flatnonzero((numbers == 0) & (head.filled >= usual_width) & (np.cumsum(numbers > 1) == 0))
    return int(above[-1]) if len(above) and usual_width > 1 else -1


def _check_widths(table: Table, spaced: bool) -> None:
    """Cells that have slipped into another column would be read as something else."""
    body, named = table.body, [index for index, item in enumerate(table.headings) if item.text]
    if not named:
        return
    wrong = body.numeric[:, named[-1] + 1 :].any(axis=1)
    if spaced:
        # Only a last column that is optional, or holds remarks, may be left out.
        optional = table.headings[named[-1]].role or not body.numeric[:, named[-1]].any()
        wrong |= body.filled < len(named) - bool(optional)
    if wrong.any():
        message = tr("its cells do not match the {count} headings. Check for a missing cell or a stray separator.")
        raise body.error(wrong.argmax(), message.format(count=len(named)))

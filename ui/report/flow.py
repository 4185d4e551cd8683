"""Sets chapters in columns, over as many pages as they need."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.PyQt.QtGui import QColor

from .content import Block, Chapter, Table
from .page import BODY, HEADING, SMALL, SMALL_BOLD, TITLE, Box, Page, Type
from .tables import CELL_MARGIN, GRID_WIDTH, ROW_EXTRA, Cell, place_table

COLUMN_WIDTH, GUTTER = 135.0, 8.0
BEFORE_HEADING, AFTER_BLOCK = 2.5, 1.8
HEADER_SHADE, GRID_COLOUR = "#ececec", "#b0b0b0"
# A table that must be split leaves at least this many rows in a column.
FEWEST_ROWS = 3
# A chapter up to this height, counting only the start of a long table, begins where it all fits.
SHORT_CHAPTER = 45.0


class Flow:
    """`new_page` is called whenever the columns are full."""

    def __init__(self, new_page: Callable[[], Page], body: Box, title: str) -> None:
        self._new_page, self._body, self._page = new_page, body, new_page()
        self._columns = max(1, round(body.width / COLUMN_WIDTH))
        self._width = (body.width + GUTTER) / self._columns - GUTTER
        height = TITLE.height(title, body.width)
        self._page.label(title, Box(body.left, body.top, body.width, height + 1), TITLE)
        self._column, self._top = 0, body.top + height + 2 * AFTER_BLOCK
        self._y = self._top

    def add(self, chapter: Chapter) -> None:
        blocks = [block for block in chapter.blocks if (block.rows if isinstance(block, Table) else block)]
        if not blocks:
            return
        self._y += BEFORE_HEADING * (self._y > self._top)
        least = [self._least_height(block) + 1.5 * AFTER_BLOCK for block in blocks]
        together = sum(least) if sum(least) <= SHORT_CHAPTER else least[0]
        self._make_room(HEADING.height(chapter.heading, self._width) + AFTER_BLOCK + together)
        self._add_text(chapter.heading, HEADING)
        for block in blocks:
            self._make_room(self._least_height(block))
            if isinstance(block, Table):
                self._add_table(block.without_empty_columns())
            else:
                self._add_text(block, BODY)

    def _least_height(self, block: Block) -> float:
        """What must stay together: a paragraph, a short table, or the start of a long one."""
        if not isinstance(block, Table):
            return BODY.height(block, self._width)
        heights = self._set(block.without_empty_columns())[2]
        return sum(heights if len(heights) <= 3 * FEWEST_ROWS else heights[: 1 + FEWEST_ROWS]) + 2 * GRID_WIDTH

    def _make_room(self, height: float) -> None:
        if self._y + height <= self._body.bottom or self._y == self._body.top:
            return
        self._column += 1
        if self._column == self._columns:
            self._page, self._column, self._top = self._new_page(), 0, self._body.top
        self._y = self._top

    def _take(self, height: float) -> Box:
        box = Box(self._body.left + self._column * (self._width + GUTTER), self._y, self._width, height)
        self._y += height + AFTER_BLOCK
        return box

    def _add_text(self, text: str, style: Type) -> None:
        """Only a paragraph that is longer than a column is split."""
        lines, fit = style.lines(text, self._width), max(1, int((self._body.bottom - self._y) / style.line_height))
        if len(lines) <= fit:
            self._page.label(text, self._take(len(lines) * style.line_height + 0.3), style)
            return
        self._add_text(" ".join(lines[:fit]) if fit == 1 else "\n".join(lines[:fit]), style)
        self._make_room(self._body.height)
        self._add_text("\n".join(lines[fit:]), style)

    def _add_table(self, table: Table) -> None:
        (header, *rows), widths, (header_height, *heights) = self._set(table)
        while rows:
            room = self._body.bottom - self._y - header_height - 2 * GRID_WIDTH
            count = max(1, int(np.searchsorted(np.cumsum(heights), room, side="right")))
            box = self._take(header_height + sum(heights[:count]) + 2 * GRID_WIDTH)
            _place_table(self._page, Table(header, rows[:count], table.names), widths, box)
            rows, heights = rows[count:], heights[count:]
            if rows:
                self._make_room(self._body.height)
        self._y += AFTER_BLOCK / 2

    def _set(self, table: Table) -> tuple[list[list[str]], list[float], list[float]]:
        """The header and rows with their lines broken, the width of each column's text, and each row's height."""
        widths = _column_widths(table, self._width - len(table.header) * 2 * CELL_MARGIN)
        styles = [SMALL_BOLD] + [SMALL] * len(table.rows)
        broken = [
            [style.lines(text, width) for text, width in zip(row, widths)]
            for row, style in zip([table.header, *table.rows], styles)
        ]
        heights = [max(map(len, row)) * SMALL.line_height + ROW_EXTRA for row in broken]
        return [["\n".join(lines) for lines in row] for row in broken], widths, heights


def _column_widths(table: Table, room: float) -> list[float]:
    """Whole words come first, then whole cells, then whole headers; what is left over is shared."""
    cells = [[row[index] for row in table.rows] for index in range(len(table.header))]
    words = [
        max(_widest(SMALL_BOLD, head.split(" ")), _widest(SMALL, " ".join(column).split(" ")))
        for head, column in zip(table.header, cells)
    ]
    widths = np.minimum(words, room / 3)
    widths *= min(1, room / widths.sum())
    whole_cells = np.array([_widest(SMALL, column) for column in cells])
    whole_headers = np.array([SMALL_BOLD.width(head) for head in table.header])
    for wanted in (whole_cells, whole_headers, widths + room):
        lacking = np.maximum(wanted + 0.01 - widths, 0)
        widths += lacking * min(1, (room - widths.sum()) / max(lacking.sum(), 1e-9))
    return list(widths.tolist())


def _widest(style: Type, texts: list[str]) -> float:
    return max(style.width(text) for text in set(texts)) + 0.01


def _place_table(page: Page, table: Table, widths: list[float], box: Box) -> None:
    rows = [
        [Cell(text, style, is_number=index >= table.names) for index, text in enumerate(row)]
        for row, style in zip([table.header, *table.rows], [SMALL_BOLD] + [SMALL] * len(table.rows))
    ]
    item = place_table(page, [[replace(cell, shade=HEADER_SHADE) for cell in rows[0]], *rows[1:]], widths, box)
    item.setVerticalGrid(False)
    item.setGridColor(QColor(GRID_COLOUR))

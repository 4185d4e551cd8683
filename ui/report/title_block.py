"""The strip at the foot of every page."""

from __future__ import annotations

from dataclasses import dataclass

from ...refraction.core.language import tr
from ..figures.paper import MARGIN
from ..text import shortened
from .page import CAPTION, GAP, SMALL, SMALL_BOLD, Box, Page, Type, outline
from .tables import GRID_WIDTH, ROW_EXTRA, Cell, place_table

LONGEST_SUBJECT = 40


@dataclass(frozen=True)
class Credits:
    """What the title block says of the whole report. An empty client or author is left out."""

    title: str
    client: str
    author: str
    date: str
    version: str


@dataclass(frozen=True)
class _Cell:
    caption: str
    text: str
    share: float
    style: Type = SMALL


def body_of(size: tuple[float, float], credits: Credits) -> Box:
    """The room above the title block, whatever the page's subject."""
    height = _line_count(credits, size[0]) * SMALL.line_height + CAPTION.line_height + 2 * ROW_EXTRA + 2 * GRID_WIDTH
    return Box(MARGIN, MARGIN, size[0] - 2 * MARGIN, size[1] - 2 * MARGIN - height - GAP)


def add_title_block(page: Page, credits: Credits) -> None:
    """It is one table, because every item of a layout slows the adding of all the others."""
    number = tr("{page} of {pages}").format(page=page.index + 1, pages=page.layout.pageCollection().pageCount())
    cells, body = _cells(credits, page.subject, number), body_of(page.size, credits)
    widths, count = _widths(cells, page.size[0]), _line_count(credits, page.size[0])
    captions = [Cell(_fitted(cell.caption, CAPTION, width, 1), CAPTION) for cell, width in zip(cells, widths)]
    texts = [Cell(_fitted(cell.text, cell.style, width, count), cell.style) for cell, width in zip(cells, widths)]
    box = Box(MARGIN, body.bottom + GAP, body.width, page.size[1] - MARGIN - body.bottom - GAP)
    table = place_table(page, [captions, texts], widths, box)
    table.setHorizontalGrid(False)
    outline(table.frame(0))


def _line_count(credits: Credits, paper_width: float) -> int:
    cells = _cells(credits, "", "")
    return max(len(cell.style.lines(cell.text, width)) for cell, width in zip(cells, _widths(cells, paper_width)))


def _cells(credits: Credits, subject: str, number: str) -> list[_Cell]:
    cells = [
        _Cell(tr("Project"), credits.title, 3, SMALL_BOLD),
        _Cell(tr("Sheet"), subject or " ", 1.7, SMALL_BOLD),
        _Cell(tr("Client"), credits.client, 1.7),
        _Cell(tr("Prepared by"), credits.author, 1.7),
        _Cell(tr("Date"), f"{credits.date}\nRockhead {credits.version}", 1.6),
        _Cell(tr("Page"), number or " ", 1),
    ]
    return [cell for cell in cells if cell.text]


def _widths(cells: list[_Cell], paper_width: float) -> list[float]:
    """Of the text."""
    room = paper_width - 2 * MARGIN - len(cells) * ROW_EXTRA - GRID_WIDTH
    return [room * cell.share / sum(other.share for other in cells) for cell in cells]


def _fitted(text: str, style: Type, width: float, count: int) -> str:
    """In exactly `count` lines. Only a line's name is ever cut, since the block is as tall as the rest needs."""
    cuts = (style.lines(shortened(text, most), width) for most in (len(text), *range(LONGEST_SUBJECT, 0, -1)))
    lines = next(lines for lines in cuts if len(lines) <= count)
    return "\n".join(lines + [" "] * (count - len(lines)))

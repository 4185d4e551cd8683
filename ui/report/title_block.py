"""The strip at the foot of every page."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsLayoutItemShape

from ...refraction.core.language import tr
from ..figures.paper import MARGIN
from ..styles.symbols import fill
from ..text import shortened
from .page import CAPTION, GAP, RULE, SMALL, SMALL_BOLD, Box, Page, Type

PADDING = 1.3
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
    cells = _cells(credits, "", "")
    widths = _widths(cells, size[0])
    text = max(cell.style.height(cell.text, width - 2 * PADDING) for cell, width in zip(cells, widths))
    height = max(text, 2 * SMALL.line_height) + CAPTION.line_height + 2 * PADDING
    return Box(MARGIN, MARGIN, size[0] - 2 * MARGIN, size[1] - 2 * MARGIN - height - GAP)


def add_title_block(page: Page, credits: Credits) -> None:
    number = tr("{page} of {pages}").format(page=page.index + 1, pages=page.layout.pageCollection().pageCount())
    cells = _cells(credits, page.subject, number)
    left, top = MARGIN, body_of(page.size, credits).bottom + GAP
    bottom, below_caption = page.size[1] - MARGIN, top + PADDING + CAPTION.line_height
    for cell, width in zip(cells, _widths(cells, page.size[0])):
        frame = QgsLayoutItemShape(page.layout)
        frame.setSymbol(fill(width=RULE))
        page.place(frame, Box(left, top, width, bottom - top)).setLocked(True)
        room = Box(left + PADDING, below_caption, width - 2 * PADDING, bottom - below_caption)
        page.label(cell.caption, Box(room.left, top + PADDING / 2, room.width, CAPTION.line_height + 0.5), CAPTION)
        page.label(_fitted(cell, room), room, cell.style)
        left += width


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
    return [(paper_width - 2 * MARGIN) * cell.share / sum(other.share for other in cells) for cell in cells]


def _fitted(cell: _Cell, room: Box) -> str:
    """Only a line's name can be too long, since the block is as tall as the rest needs."""
    cuts = (shortened(cell.text, most) for most in (len(cell.text), *range(LONGEST_SUBJECT, 2, -1)))
    return next(text for text in cuts if cell.style.height(text, room.width) <= room.height)

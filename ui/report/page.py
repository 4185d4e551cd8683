"""The sheets of a report, and the layout items that go on them. Lengths are millimetres, and font sizes points."""

from __future__ import annotations

import base64
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont

from ...gis.compat import QGIS_VERSION
from ..figures.lettering import PIXEL_SIZE, metrics, plain_font
from ..figures.paper import PAPERS
from ..figures.theme import LIGHT

GAP, RULE = 4.0, 0.2
MM_PER_POINT = 25.4 / 72

# QGIS breaks a label's lines itself, so they are counted for a slightly narrower box.
_WRAP_SAFETY = 0.97


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height


@dataclass(frozen=True)
class Type:
    """A style of text."""

    size: float
    bold: bool = False
    colour: str = LIGHT.ink

    def font(self) -> QFont:
        font = plain_font(self.bold)
        font.setPointSizeF(self.size)
        return font

    def format(self) -> QgsTextFormat:
        text = QgsTextFormat()
        text.setFont(self.font())
        text.setSize(self.size)
        text.setColor(QColor(self.colour))
        return text

    @property
    def line_height(self) -> float:
        return self._millimetres(max(metrics(self.bold).lineSpacing(), metrics(self.bold).height()))

    def width(self, text: str) -> float:
        return self._millimetres(metrics(self.bold).horizontalAdvance(text)) / _WRAP_SAFETY

    def height(self, text: str, width: float) -> float:
        return len(self.lines(text, width)) * self.line_height

    def lines(self, text: str, width: float) -> list[str]:
        """The text broken at spaces, and inside any word that is wider than a line."""
        lines: list[str] = []
        for paragraph in text.split("\n"):
            for place, word in enumerate(self.breakable(paragraph, width).split(" ")):
                if place and self.width(f"{lines[-1]} {word}") <= width:
                    lines[-1] += f" {word}"
                else:
                    lines.append(word)
        return lines

    def breakable(self, text: str, width: float) -> str:
        """The text with spaces in the words that are wider than a line."""
        return "\n".join(
            " ".join(piece for word in paragraph.split(" ") for piece in self._pieces(word, width))
            for paragraph in text.split("\n")
        )

    def _pieces(self, word: str, width: float) -> list[str]:
        if self.width(word) <= width:
            return [word]
        pieces = [""]
        for letter in word:
            if pieces[-1] and self.width(pieces[-1] + letter) > width:
                pieces.append("")
            pieces[-1] += letter
        return pieces

    def _millimetres(self, measured: float) -> float:
        return float(measured) / PIXEL_SIZE * self.size * MM_PER_POINT


TITLE, HEADING, BODY = Type(14, True), Type(10, True), Type(8)
SMALL, SMALL_BOLD, CAPTION = Type(7), Type(7, True), Type(6, colour=LIGHT.faint)


class Page:
    """A new last page of a layout. `subject` is what its title block calls it."""

    def __init__(self, layout: QgsPrintLayout, paper: str, subject: str) -> None:
        self.layout, self.paper, self.size, self.subject = layout, paper, PAPERS[paper], subject
        self.index = layout.pageCollection().pageCount()
        sheet = QgsLayoutItemPage(layout)
        sheet.setPageSize(QgsLayoutSize(*self.size))
        layout.pageCollection().addPage(sheet)

    def place(self, item: QgsLayoutItem, box: Box) -> Any:
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(box.width, box.height))
        item.attemptMove(QgsLayoutPoint(box.left, box.top), page=self.index)
        return item

    def label(self, text: str, box: Box, style: Type = BODY, centred: bool = False) -> QgsLayoutItemLabel:
        """Any text, shown as it stands."""
        label = QgsLayoutItemLabel(self.layout)
        label.setText(literal(style.breakable(text, box.width)))
        label.setMargin(0)
        if QGIS_VERSION >= 32400:
            label.setTextFormat(style.format())
        else:
            label.setFont(style.font())
            label.setFontColor(QColor(style.colour))
        label.setHAlign(Qt.AlignmentFlag.AlignHCenter if centred else Qt.AlignmentFlag.AlignLeft)
        label.setVAlign(Qt.AlignmentFlag.AlignTop)
        return self.place(label, box)

    def picture(self, svg: bytes, box: Box, name: str) -> QgsLayoutItemPicture:
        """The drawing is stored in the layout, so a saved project needs no other file."""
        picture = QgsLayoutItemPicture(self.layout)
        picture.setId(name)
        self.place(picture, box)
        show_svg(picture, svg)
        return picture


def show_svg(picture: QgsLayoutItemPicture, svg: bytes) -> None:
    picture.setPicturePath(f"base64:{base64.b64encode(svg).decode()}", QgsLayoutItemPicture.Format.FormatSVG)


def outline(item: QgsLayoutItem) -> None:
    item.setFrameEnabled(True)
    item.setFrameStrokeWidth(QgsLayoutMeasurement(RULE))
    item.setFrameStrokeColor(QColor(LIGHT.ink))


def literal(text: str) -> str:
    """A label evaluates [% %] and replaces $CURRENT_DATE, once. Here each is the result of an expression."""
    return text.replace("[%", "[% '[' %]%").replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE")

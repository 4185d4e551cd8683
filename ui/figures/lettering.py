"""A figure's text, painted by Qt. Its own SVG reader would turn text into outlines, which cannot be searched."""

from __future__ import annotations

from functools import cache

from qgis.core import QgsFontUtils
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter

from .svg import FAMILIES, Vectors

# Text is measured and painted at this size in pixels, where hinting no longer changes its width.
PIXEL_SIZE = 400


@cache
def family() -> str:
    return next((name for name in FAMILIES if QgsFontUtils.fontFamilyOnSystem(name)), QFont().family())


def plain_font(bold: bool) -> QFont:
    """Without ligatures, which would hide "fi" and "ff" from a search."""
    font = QFont(family())
    font.setBold(bold)
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
    return font


def large_font(bold: bool) -> QFont:
    font = plain_font(bold)
    font.setPixelSize(PIXEL_SIZE)
    return font


@cache
def metrics(bold: bool) -> QFontMetricsF:
    return QFontMetricsF(large_font(bold))


def paint_text(painter: QPainter, vectors: Vectors, box: QRectF) -> None:
    """Over the figure's shapes, which fill `box`."""
    scale = box.width() / vectors.pixels[0]
    for text in vectors.texts:
        painter.save()
        painter.translate(box.left() + scale * text.x, box.top() + scale * text.y)
        painter.rotate(-text.angle)
        painter.translate(scale * text.shift, 0)
        painter.scale(scale * text.size / PIXEL_SIZE, scale * text.size / PIXEL_SIZE)
        painter.setFont(large_font(text.bold))
        painter.setPen(QColor(text.colour))
        painter.drawText(QPointF(-text.share * metrics(text.bold).horizontalAdvance(text.words), 0), text.words)
        painter.restore()

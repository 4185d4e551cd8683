"""Figures as PNG, SVG and PDF files. Text stays text in the last two."""

from __future__ import annotations

from pathlib import Path

from matplotlib.figure import Figure
from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, QMarginsF, QSizeF
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter
from qgis.PyQt.QtSvg import QSvgRenderer

from .base import DPI, MM_PER_INCH
from .svg import to_svg


def save_figure(figure: Figure, path: Path) -> None:
    """Write the format that the extension names."""
    ending = path.suffix.lower()
    if ending == ".png":
        figure.savefig(path, dpi=DPI, facecolor=figure.get_facecolor())
    else:
        path.write_bytes(_to_pdf(figure) if ending == ".pdf" else to_svg(figure))


def _to_pdf(figure: Figure) -> bytes:
    """Through Qt, since matplotlib's own PDF draws letters beyond Latin-1 as shapes unless a global is changed."""
    drawing, buffer = QSvgRenderer(QByteArray(to_svg(figure))), QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer, size = QPdfWriter(buffer), QSizeF(*(figure.get_size_inches() * MM_PER_INCH).tolist())
    writer.setCreator("Rockhead")
    writer.setPageSize(QPageSize(size, QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch))
    writer.setPageMargins(QMarginsF())
    painter = QPainter(writer)
    drawing.render(painter)
    painter.end()
    return bytes(buffer.data())

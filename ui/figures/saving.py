"""Figures as PNG, SVG and PDF files. Text stays text in the last two."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from matplotlib.figure import Figure
from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, QMarginsF, QRectF, QSizeF
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter
from qgis.PyQt.QtSvg import QSvgRenderer

from .base import DPI
from .lettering import paint_text
from .svg import Vectors


def save_figure(figure: Figure, path: Path) -> None:
    """Write the format that the extension names."""
    ending = path.suffix.lower()
    if ending == ".png":
        figure.savefig(path, dpi=DPI, facecolor=figure.get_facecolor())
    elif ending == ".pdf":
        # Through Qt, since matplotlib's own PDF draws letters beyond Latin-1 as shapes unless a global is changed.
        vectors = Vectors.of(figure)
        with pdf_painter(path, vectors.size) as (painter, _):
            page = QRectF(painter.viewport())
            QSvgRenderer(QByteArray(vectors.svg(with_text=False))).render(painter, page)
            paint_text(painter, vectors, page)
    else:
        path.write_bytes(Vectors.of(figure).svg())


@contextmanager
def pdf_painter(
    path: Path, size: Sequence[float], dpi: int = 1200, title: str = ""
) -> Iterator[tuple[QPainter, QPdfWriter]]:
    """For pages of `size` millimetres. Python writes the file, since Qt would say nothing of a full disk."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setCreator("Rockhead")
    writer.setTitle(title)
    writer.setResolution(dpi)
    writer.setPageSize(QPageSize(QSizeF(*size), QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch))
    writer.setPageMargins(QMarginsF())
    painter = QPainter(writer)
    try:
        yield painter, writer
    finally:
        painter.end()
    path.write_bytes(bytes(buffer.data()))

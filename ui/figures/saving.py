"""Figures as PNG, SVG and PDF files. Text stays text in the last two."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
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
    elif ending == ".pdf":
        # Through Qt, since matplotlib's own PDF draws letters beyond Latin-1 as shapes unless a global is changed.
        drawing = QSvgRenderer(QByteArray(to_svg(figure)))
        with pdf_painter(path, (figure.get_size_inches() * MM_PER_INCH).tolist()) as (painter, _):
            drawing.render(painter)
    else:
        path.write_bytes(to_svg(figure))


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

"""Figures as PNG, SVG and PDF files."""

from __future__ import annotations

from pathlib import Path

from matplotlib.figure import Figure

PNG_DPI = 200


def save_figure(figure: Figure, path: Path) -> None:
    """Write the format that the extension names."""
    figure.savefig(path, dpi=PNG_DPI, facecolor=figure.get_facecolor())

"""What the panel says: its welcome, and its status."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QPlainTextEdit

from ...refraction.core.feedback import Note, warning
from ...refraction.core.language import tr

EXAMPLE = "example"


def welcome(open_algorithm: Callable[[str], None], load_example: Callable[[], None]) -> QLabel:
    """The ways to a first survey, as links."""
    ways = {
        "buildsurvey": tr("from tables of shots, geophones and picks"),
        "importpicks": tr("from another program's file"),
        "pickfirstbreaks": tr("from the seismograph's records"),
    }
    registry = QgsApplication.processingRegistry()
    links = [
        f'<a href="{name}">{escape(registry.algorithmById(f"rockhead:{name}").displayName())}</a> {escape(source)}'
        for name, source in ways.items()
    ]
    opening = escape(tr("This project has no survey layer yet. Make one first:"))
    closing = f'<a href="{EXAMPLE}">{escape(tr("Load the example site"))}</a>'
    label = QLabel(f"<p><b>{opening}</b></p><p>{'<br>'.join(links)}</p><p>{closing}</p>")
    label.setAlignment(Qt.AlignmentFlag.AlignCenter)
    label.setWordWrap(True)
    label.linkActivated.connect(lambda link: load_example() if link == EXAMPLE else open_algorithm(link))
    return label


class Status(QPlainTextEdit):
    """The last run's log, warnings first. Its height is fixed, so that the plots do not jump."""

    def __init__(self) -> None:
        super().__init__()
        self.setReadOnly(True)
        self.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 12)

    def show_busy(self) -> None:
        self.setPlainText(tr("Interpreting… Drag over picks to select them, then press 1, 2, 3 or X."))

    def show_problem(self, text: str) -> None:
        self.show_notes([warning(text)])

    def show_notes(self, notes: Sequence[Note]) -> None:
        warnings = [f"⚠ {note.text}" for note in notes if note.is_warning]
        self.setPlainText("\n".join([*warnings, " ".join(note.text for note in notes if not note.is_warning)]).strip())

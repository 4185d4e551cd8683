"""Speaking the language that QGIS is set to."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..refraction.core.language import use_translator

CATALOGUES = Path(__file__).parent.parent / "i18n"
CONTEXT = "Rockhead"


class Translation:
    """In force from its creation until `remove`. A language without a catalogue gets English."""

    def __init__(self) -> None:
        self._translator = QTranslator()
        # Qt drops the country from a name such as rockhead_es_MX until a file matches.
        if self._translator.load(f"rockhead_{QgsApplication.locale()}", str(CATALOGUES)):
            QCoreApplication.installTranslator(self._translator)
            use_translator(lambda text: QCoreApplication.translate(CONTEXT, text))

    def remove(self) -> None:
        use_translator(None)
        QCoreApplication.removeTranslator(self._translator)

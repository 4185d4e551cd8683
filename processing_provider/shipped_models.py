"""The graphical models that come with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ..refraction.core import language
from ..refraction.core.language import tr
from . import libraries
from .manual import help_url

FOLDER = Path(__file__).parent / "models"


class ShippedModel(QgsProcessingModelAlgorithm):
    """A file in models/. Its stem is the id, which stays the same in every language."""

    def __init__(self, stem: str) -> None:
        super().__init__()
        self._stem = stem
        self.fromFile(str(FOLDER / f"{stem}.model3"))
        # scripts/translations.py takes these strings from the file.
        self.setName(language.tr(super().name()))
        self.setHelpContent({key: language.tr(text) for key, text in self.helpContent().items()})
        for parameter in self.parameterDefinitions():
            parameter.setDescription(language.tr(parameter.description()))

    def name(self) -> str:
        return self._stem

    def group(self) -> str:
        return tr("Models")

    def groupId(self) -> str:
        return "models"

    def helpUrl(self) -> str:
        return help_url(self)

    def canExecute(self) -> tuple[bool, str]:
        advice = libraries.advice()
        return not advice, advice

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._stem)

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        """It has no file, so that saving it asks for one and leaves the plugin's own as it is."""
        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.toVariant())
        return copy


def shipped_models() -> list[ShippedModel]:
    return [ShippedModel(path.stem) for path in sorted(FOLDER.glob("*.model3"))]

"""The Rockhead branch of the Processing toolbox."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..refraction.core.language import tr
from .algorithm import ICON, Algorithm, group_names
from .shipped_models import shipped_models


def algorithm_classes() -> list[type[Algorithm]]:
    """Every algorithm with an ID in the groups' folders, so that a new one needs only its file."""
    found = []
    for group in group_names():
        package = importlib.import_module(f".{group}", __package__)
        for entry in pkgutil.iter_modules(package.__path__):
            module = importlib.import_module(f".{entry.name}", package.__name__)
            found += [
                item
                for item in vars(module).values()
                if isinstance(item, type) and issubclass(item, Algorithm) and item.__module__ == module.__name__
            ]
    return [item for item in found if item.ID]


class RockheadProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "rockhead"

    def name(self) -> str:
        return "Rockhead"

    def longName(self) -> str:
        return tr("Rockhead: seismic refraction")

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        for model in shipped_models():
            self.addAlgorithm(model)

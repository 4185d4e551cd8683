"""The Rockhead menu."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..processing_provider.algorithm import ICON
from ..processing_provider.provider import RockheadProvider
from ..processing_provider.shipped_models import ShippedModel
from ..refraction.core.language import tr
from . import commands

# The algorithms of the usual job, in its order. The toolbox has all the others.
MAIN_STEPS = ("buildsurvey", "importpicks", "pickfirstbreaks", "interpretsite", "sitereport")


class Menu:
    """Stands under Plugins from its creation until `remove`."""

    def __init__(self, iface: Any, provider: RockheadProvider, panel: QAction) -> None:
        self._parent = iface.pluginMenu()
        self.menu = QMenu("Rockhead", self._parent)
        self.menu.setObjectName("RockheadMenu")
        self.menu.setIcon(QIcon(ICON))
        for algorithm in filter(None, map(provider.algorithm, MAIN_STEPS)):
            _add(self.menu, f"{algorithm.displayName()}…", partial(commands.open_algorithm, algorithm.name()))
        self.menu.addSeparator()
        self.menu.addAction(panel)
        _add(self.menu, tr("Load the example site"), partial(commands.show_example, iface))
        models = self.menu.addMenu(tr("Open a model in the modeller"))
        for model in provider.algorithms():
            if isinstance(model, ShippedModel):
                _add(models, model.displayName(), partial(commands.open_model, model.name()))
        _add(self.menu, tr("Manual"), commands.open_manual)
        self._parent.addMenu(self.menu)

    def remove(self) -> None:
        self._parent.removeAction(self.menu.menuAction())
        self.menu.deleteLater()


def _add(menu: QMenu, text: str, act: Callable[[], object]) -> None:
    menu.addAction(text).triggered.connect(lambda: act())

"""The Rockhead menu and toolbar."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..processing_provider.algorithm import ICON
from ..processing_provider.manual import manual_page
from ..processing_provider.provider import RockheadProvider
from ..processing_provider.shipped_models import ShippedModel
from ..refraction.core.language import tr
from .example import load_example

# The algorithms of the usual job, in its order. The toolbox has all the others.
MAIN_STEPS = ("buildsurvey", "importpicks", "pickfirstbreaks", "interpretsite", "sitereport")


class Menu:
    """Stands under Plugins from its creation until `remove`."""

    def __init__(self, iface: Any, provider: RockheadProvider) -> None:
        self._iface = iface
        self.menu = QMenu("Rockhead", iface.pluginMenu())
        self.menu.setObjectName("RockheadMenu")
        self.menu.setIcon(QIcon(ICON))
        for algorithm in filter(None, map(provider.algorithm, MAIN_STEPS)):
            _add(self.menu, f"{algorithm.displayName()}…", partial(_open_dialog, algorithm.id()))
        self.menu.addSeparator()
        _add(self.menu, tr("Load the example site"), self._load_example)
        models = self.menu.addMenu(tr("Open a model in the modeller"))
        for model in provider.algorithms():
            if isinstance(model, ShippedModel):
                _add(models, model.displayName(), partial(self._open_modeller, model.name()))
        _add(self.menu, tr("Manual"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(manual_page("README")))))
        iface.pluginMenu().addMenu(self.menu)

    def remove(self) -> None:
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def _load_example(self) -> None:
        load_example(QgsProject.instance())
        self._iface.mapCanvas().zoomToFullExtent()

    def _open_modeller(self, name: str) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog

        ModelerDialog.create(ShippedModel(name).editable_copy()).show()


def _add(menu: QMenu, text: str, act: Callable[[], object]) -> None:
    menu.addAction(text).triggered.connect(lambda: act())


def _open_dialog(algorithm_id: str) -> None:
    import processing

    processing.execAlgorithmDialog(algorithm_id)

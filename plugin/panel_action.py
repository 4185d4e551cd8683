"""The toolbar button, and the dock that it opens."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..processing_provider import libraries
from ..processing_provider.algorithm import ICON
from ..refraction.core.language import tr
from .commands import open_algorithm, show_example

if TYPE_CHECKING:
    from ..ui.panel.panel import Panel

HEIGHT_SHARE = 0.55


class PanelAction:
    """The panel is made on first use, since it needs matplotlib."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.dock: QgsDockWidget | None = None
        self.panel: Panel | None = None
        self.action = QAction(QIcon(ICON), tr("Rockhead panel"), iface.mainWindow())
        self.action.setObjectName("RockheadPanelAction")
        self.action.setCheckable(True)
        self.action.triggered.connect(self._toggle)
        iface.addToolBarIcon(self.action)

    def remove(self) -> None:
        self._iface.removeToolBarIcon(self.action)
        self.action.deleteLater()
        if self.dock is not None and self.panel is not None:
            self.panel.shut_down()
            self._iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
        self.dock = self.panel = None

    def _toggle(self, wanted: bool) -> None:
        if self.dock is not None:
            self.dock.setUserVisible(wanted)
        elif advice := libraries.advice():
            self.action.setChecked(False)
            self._iface.messageBar().pushWarning("Rockhead", advice)
        else:
            self._open()

    def _open(self) -> None:
        from ..ui.panel.panel import Panel

        window = self._iface.mainWindow()
        self.panel = Panel(self._iface.mapCanvas(), open_algorithm, partial(show_example, self._iface))
        self.dock = QgsDockWidget("Rockhead", window)
        self.dock.setObjectName("RockheadPanel")
        self.dock.setWidget(self.panel)
        self.dock.openedStateChanged.connect(self.action.setChecked)
        self._iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.dock)
        window.resizeDocks([self.dock], [int(HEIGHT_SHARE * window.height())], Qt.Orientation.Vertical)

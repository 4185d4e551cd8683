"""What QGIS calls to start and stop the plugin."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..processing_provider.provider import RockheadProvider
from .translation import Translation

if TYPE_CHECKING:
    from .menu import Menu
    from .panel_action import PanelAction


class RockheadPlugin:
    """qgis_process gives no `iface`, and calls only initProcessing."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.translation = Translation()
        self.provider = RockheadProvider()
        self.panel_action: PanelAction | None = None
        self.menu: Menu | None = None
        self._is_registered = False

    def initProcessing(self) -> None:
        if not self._is_registered:
            self._is_registered = QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .menu import Menu
        from .panel_action import PanelAction

        self.initProcessing()
        self.panel_action = PanelAction(self.iface)
        self.menu = Menu(self.iface, self.provider, self.panel_action.action)

    def unload(self) -> None:
        if self.menu and self.panel_action:
            self.menu.remove()
            self.panel_action.remove()
        self.menu = self.panel_action = None
        if self._is_registered:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self._is_registered = False
        self.translation.remove()

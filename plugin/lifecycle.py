"""What QGIS calls to start and stop the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..processing_provider.provider import RockheadProvider


class RockheadPlugin:
    """qgis_process gives no `iface`, and calls only initProcessing."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: RockheadProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = RockheadProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None

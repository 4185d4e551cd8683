"""Following the project's survey layers, and the edits and selection of the chosen one."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...refraction.core.survey import Survey

# Edits that come within this many milliseconds count as one.
SETTLING = 30


def survey_layers() -> list[QgsVectorLayer]:
    needed = [column.name for column in Survey.columns().values() if column.required]
    layers = [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsVectorLayer)]
    found = [own for own in layers if own.isSpatial() and all(own.fields().lookupField(name) >= 0 for name in needed)]
    return sorted(found, key=lambda layer: layer.name())


class SurveyWatch(QObject):
    """`lost` comes while the layer still exists, so that nothing keeps hold of it."""

    listed = pyqtSignal()
    edited = pyqtSignal()
    selected = pyqtSignal()
    lost = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.layer: QgsVectorLayer | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(SETTLING)
        self._timer.timeout.connect(self.edited)
        self._links: list[tuple[Any, Any]] = []
        project = QgsProject.instance()
        self._project_links = [
            (project.layersAdded, self._relist),
            (project.layersRemoved, self._relist),
            (project.layersWillBeRemoved, self._removing),
        ]
        for signal, slot in self._project_links:
            signal.connect(slot)

    @property
    def is_settling(self) -> bool:
        return bool(self._timer.isActive())

    def follow(self, layer: QgsVectorLayer | None) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._timer.stop()
        self.layer, self._links = layer, []
        if layer is not None:
            changes = (layer.layerModified, layer.editingStopped, layer.subsetStringChanged, layer.dataChanged)
            self._links = [(layer.selectionChanged, self._reselect), (layer.nameChanged, self._relist)]
            self._links += [
                (signal, self.read_soon) for signal in (*changes, layer.crsChanged, layer.afterCommitChanges)
            ]
        for signal, slot in self._links:
            signal.connect(slot)

    def stop(self) -> None:
        self.follow(None)
        for signal, slot in self._project_links:
            signal.disconnect(slot)

    def read_soon(self) -> None:
        self._timer.start()

    def _relist(self, *_: Any) -> None:
        self.listed.emit()

    def _reselect(self, *_: Any) -> None:
        self.selected.emit()

    def _removing(self, ids: list[str]) -> None:
        if self.layer is not None and self.layer.id() in ids:
            self.follow(None)
            self.lost.emit()

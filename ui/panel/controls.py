"""The panel's choices and buttons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSignalBlocker, QSize, Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLabel, QSpinBox, QToolBar

from ...refraction.core.language import tr
from ...refraction.core.results import MOST_LAYERS

METHODS = ("fitlayers", "timeterm", "plusminus", "reverseddip")


@dataclass(frozen=True)
class Command:
    """Its keys work while a plot has the focus. One without a label has no button."""

    label: str
    tip: str
    keys: tuple[str, ...]
    act: Callable[[], None]
    icon: str = ""


class Choices(QToolBar):
    """What is shown, and how it is interpreted."""

    def __init__(self) -> None:
        super().__init__()
        self.survey, self.line, self.shot, self.method = (_combo() for _ in range(4))
        self.alone, self.layers = QCheckBox(tr("Alone")), QSpinBox()
        self.alone.setToolTip(tr("Show only this shot's curve"))
        # The lowest value stands for automatic, since one layer has no refractor.
        self.layers.setRange(1, MOST_LAYERS)
        self.layers.setSpecialValueText(tr("Automatic"))
        for name in METHODS:
            algorithm = QgsApplication.processingRegistry().algorithmById(f"rockhead:{name}")
            self.method.addItem(algorithm.displayName(), algorithm.id())
        rows = (
            (tr("Survey"), self.survey),
            (tr("Line"), self.line),
            (tr("Shot"), self.shot),
            ("", self.alone),
            (tr("Method"), self.method),
            (tr("Layers"), self.layers),
        )
        for label, widget in rows:
            self.addWidget(QLabel(f"  {label} "))
            self.addWidget(widget)

    def parameters(self) -> dict[str, Any]:
        return {"LAYERS": self.layers.value() if self.layers.value() > 1 else 0}


class Buttons(QToolBar):
    def __init__(self, commands: Sequence[Command]) -> None:
        super().__init__()
        self.setIconSize(QSize(16, 16))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.addWidget(QLabel(f"  {tr('Selected picks')} "))
        for command in (own for own in commands if own.label):
            action = self.addAction(
                QgsApplication.getThemeIcon(command.icon) if command.icon else QIcon(), command.label
            )
            action.setToolTip(f"{command.tip} ({command.keys[0]})")
            action.triggered.connect(lambda _, act=command.act: act())


def refill(box: QComboBox, items: Sequence[tuple[str, Any]]) -> None:
    """Offer these texts and values, silently, and keep the choice if it is still among them."""
    if items == [(box.itemText(index), box.itemData(index)) for index in range(box.count())]:
        return
    with QSignalBlocker(box):
        chosen = box.currentData()
        box.clear()
        for text, value in items:
            box.addItem(text, value)
        box.setCurrentIndex(max(box.findData(chosen), 0))


def _combo() -> QComboBox:
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    box.setMaximumWidth(190)
    return box

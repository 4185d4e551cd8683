"""The record's plot with its gain and filter, and finding the record's file."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Callable

import numpy as np
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QLabel, QPushButton, QSpinBox, QVBoxLayout, QWidget

from ...formats.records.reading import read_records, record_files
from ...formats.records.segy import SHOT_SEPARATOR
from ...refraction.core.arrays import Ints
from ...refraction.core.errors import InputError, RockheadError
from ...refraction.core.language import tr
from ...refraction.picking.display import Look
from ...refraction.picking.record import Record, RecordedSurvey
from .record_plot import PickedRecord, RecordPlot


class RecordPane(QWidget):
    def __init__(self, keys: dict[str, Callable[[], None]]) -> None:
        super().__init__()
        self.plot = RecordPlot(keys)
        self.gain, self.low_cut, self.high_cut = (
            self._number(*own) for own in ((1, 500, " ×"), (0, 5000, " Hz"), (0, 20000, " Hz"))
        )
        self.gain.setValue(int(Look().gain))
        self.hint, self.search = QLabel(), QPushButton(tr("Find the records…"))
        self.hint.setTextFormat(Qt.TextFormat.PlainText)
        self.hint.setWordWrap(True)
        self.search.clicked.connect(self._ask_for_folder)
        self._folder: Path | None = None
        self._record: tuple[tuple[str, str], Record] | None = None
        self._wanted: tuple[RecordedSurvey, Ints] | None = None
        controls = QHBoxLayout()
        for label, box in ((tr("Gain"), self.gain), (tr("Low cut"), self.low_cut), (tr("High cut"), self.high_cut)):
            controls.addWidget(QLabel(label))
            controls.addWidget(box)
            box.valueChanged.connect(self._refresh)
        controls.addWidget(self.search)
        controls.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(controls)
        layout.addWidget(self.plot, 1)
        layout.addWidget(self.hint)

    def show_shot(self, picks: RecordedSurvey, rows: Ints) -> None:
        """`picks` are one shot's, and `rows` theirs in the line."""
        own = picks.record == picks.record[0]
        self._wanted = picks.take(own), rows[own]
        self._refresh()

    def look_in(self, folder: Path) -> None:
        self._folder = folder
        self._refresh()

    def _refresh(self) -> None:
        if self._wanted is None:
            return
        shown, hint = None, tr("Click a trace to move its pick; right-click to restore it.")
        try:
            shown = PickedRecord(self._read(self._wanted[0]), *self._wanted)
        except RockheadError as error:
            hint = str(error)
        self.hint.setText(hint)
        self.search.setVisible(shown is None)
        self.plot.show_record(shown, Look(self.gain.value(), self.low_cut.value(), self.high_cut.value()))

    def _read(self, picks: RecordedSurvey) -> Record:
        key = name, file = picks.record[0], picks.file[0]
        if self._record is None or self._record[0] != key:
            found = [record for path in self._candidates(name, file)[:1] for record in read_records(path)]
            record = next((own for own in found if own.name == name), None)
            if record is None:
                raise InputError(tr("The record {record} was not found. Choose its folder.").format(record=name))
            self._record = key, record
        return replace(self._record[1], start=float(np.nan_to_num(picks.start[0], nan=self._record[1].start)))

    def _candidates(self, name: str, file: str) -> list[Path]:
        """Where it was picked; else, as after a move to another computer, in the chosen folder or the project's."""
        home = QgsProject.instance().homePath()
        folders = [folder for folder in (self._folder, Path(home) if home else None) if folder and folder.is_dir()]
        stems = (name, name.rpartition(SHOT_SEPARATOR)[0])
        named = [Path(file), *(folder / PureWindowsPath(file).name for folder in folders)]
        alike = [path for folder in folders for path in record_files(folder) if path.stem in stems]
        return [path for path in named if path.is_file()] + alike

    def _ask_for_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("Records")):
            self.look_in(Path(folder))

    @staticmethod
    def _number(low: int, high: int, unit: str) -> QSpinBox:
        box = QSpinBox()
        box.setRange(low, high)
        box.setSuffix(unit)
        box.setKeyboardTracking(False)
        if not low:
            box.setSingleStep(10)
            box.setSpecialValueText(tr("Off"))
        return box

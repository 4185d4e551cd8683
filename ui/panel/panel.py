"""The panel's parts, and how a change in one reaches the others."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtWidgets import QLabel, QSplitter, QStackedWidget, QVBoxLayout, QWidget

from ...refraction.core.arrays import Ints
from ...refraction.core.errors import RockheadError
from ...refraction.core.language import tr
from ...refraction.picking.record import RecordedSurvey
from ..figures.profile import Profile
from .controls import Buttons, Choices, Command, refill
from .interpreter import Interpreter, Outcome
from .line_picks import LinePicks, line_names
from .line_plot import LinePlot
from .map_link import MapLink
from .record_pane import RecordPane
from .survey_watch import SurveyWatch, survey_layers
from .texts import Status, welcome

LAYER_KEYS = (1, 2, 3, 4, 5, 6)
LAYER_BUTTONS = 4
# Drawing would slow the interpretation, so an edit is drawn by itself only if that takes longer than this.
PATIENCE_MS = 1500


class Panel(QStackedWidget):
    """It works only while it is visible. Call `shut_down` before deleting it."""

    def __init__(
        self, canvas: QgsMapCanvas, open_algorithm: Callable[[str], None], load_example: Callable[[], None]
    ) -> None:
        super().__init__()
        self.source: LinePicks | None = None
        self.outcome = Outcome()
        commands = self._commands()
        keys = {key: command.act for command in commands for key in command.keys}
        self.choices, self.status = Choices(), Status()
        self.plot, self.record = LinePlot(keys), RecordPane(keys)
        self.watch, self.interpreter, self.map = SurveyWatch(self), Interpreter(self), MapLink(canvas, self)
        self.welcome: QLabel = welcome(open_algorithm, load_example)
        self.addWidget(self.welcome)
        self.addWidget(self._workspace(commands))
        self._patience = QTimer(self)
        self._patience.setSingleShot(True)
        self._patience.setInterval(PATIENCE_MS)
        self._connect()

    @property
    def is_busy(self) -> bool:
        return self.watch.is_settling or self.interpreter.is_busy

    def shut_down(self) -> None:
        self._drop_line()
        self.watch.stop()
        self.map.remove()

    def showEvent(self, event: Any) -> None:
        self._list_layers()

    def hideEvent(self, event: Any) -> None:
        self.watch.follow(None)
        self._drop_line()

    def changeEvent(self, event: Any) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange) and self.isVisible():
            # The parts of the panel take the new colours only after this event.
            self.watch.read_soon()
        super().changeEvent(event)

    def _workspace(self, commands: list[Command]) -> QWidget:
        plots, workspace = QSplitter(Qt.Orientation.Horizontal), QWidget()
        plots.addWidget(self.plot)
        plots.addWidget(self.record)
        plots.setSizes([600, 400])
        layout = QVBoxLayout(workspace)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        for widget in (self.choices, Buttons(commands), plots, self.status):
            layout.addWidget(widget, int(widget is plots))
        return workspace

    def _connect(self) -> None:
        choices = self.choices
        self.watch.listed.connect(self._list_layers)
        self.watch.lost.connect(self._drop_line)
        self.watch.edited.connect(self._read_line)
        self.watch.selected.connect(self._follow_selection)
        self.interpreter.finished.connect(self._interpreted)
        for signal in (choices.survey.currentIndexChanged, choices.line.currentIndexChanged):
            signal.connect(self._change_line)
        for signal in (choices.method.currentIndexChanged, choices.layers.valueChanged):
            signal.connect(self._read_line)
        for signal in (choices.shot.currentIndexChanged, choices.alone.toggled):
            signal.connect(self._draw)
        self._patience.timeout.connect(self._draw)
        self.plot.chosen.connect(self._select)
        self.plot.pointed.connect(self.map.point_at)
        self.map.pointed.connect(self.plot.show_cursor)
        self.record.plot.moved.connect(lambda row, time: self._edit(lambda source, _: source.move(row, time)))
        self.record.plot.restored.connect(lambda row: self._edit(lambda source, _: source.restore(np.array([row]))))

    def _commands(self) -> list[Command]:
        def edit(change: Callable[..., None], **more: Any) -> Callable[[], None]:
            return partial(self._edit, partial(change, **more))

        commands = [
            Command(
                tr("Layer {layer}").format(layer=layer) if layer <= LAYER_BUTTONS else "",
                tr("Assign layers"),
                (str(layer),),
                edit(LinePicks.assign, number=layer),
            )
            for layer in LAYER_KEYS
        ]
        return [
            *commands,
            Command(tr("Automatic"), tr("Let the method choose the layer"), ("0",), edit(LinePicks.assign, number=0)),
            Command(tr("Set them aside"), tr("Leave out of every method"), ("X", "Del"), edit(LinePicks.set_aside)),
            Command(tr("Use"), tr("Use again, whatever a check found"), ("U",), edit(LinePicks.use)),
            Command(tr("Restore the time"), tr("Return to the original pick"), ("R",), edit(LinePicks.restore)),
            Command(tr("Undo"), tr("Undo"), ("Ctrl+Z",), partial(self._step_history, -1), "/mActionUndo.svg"),
            Command(
                tr("Redo"), tr("Redo"), ("Ctrl+Y", "Ctrl+Shift+Z"), partial(self._step_history, 1), "/mActionRedo.svg"
            ),
            Command("", "", ("PgUp", "Left"), partial(self._step_shot, -1)),
            Command("", "", ("PgDown", "Right"), partial(self._step_shot, 1)),
            Command("", "", ("Esc",), lambda: self._select(np.arange(0), False)),
        ]

    def _list_layers(self) -> None:
        if not self.isVisible():
            return
        refill(self.choices.survey, [(layer.name(), layer.id()) for layer in survey_layers()])
        self.setCurrentIndex(int(self.choices.survey.count() > 0))
        if self.watch.layer is None:
            self._change_line()

    def _change_line(self) -> None:
        self._drop_line()
        self.watch.follow(QgsProject.instance().mapLayer(self.choices.survey.currentData() or ""))
        self._read_line()

    def _drop_line(self) -> None:
        self.interpreter.cancel()
        self.source, self.outcome = None, Outcome()
        self.map.show_line(None)
        self.plot.show_selection(np.arange(0))
        self.plot.show_profile(None, 0, False)
        self.plot.reset_view()
        self.record.hide()

    def _read_line(self) -> None:
        layer, earlier = self.watch.layer, self.source
        if layer is None:
            return
        refill(self.choices.line, [(name, name) for name in line_names(layer)])
        try:
            source = LinePicks.read(layer, self.choices.line.currentData() or "")
        except RockheadError as error:
            self._drop_line()
            self.status.show_problem(str(error))
            return
        if earlier is None or not np.array_equal(earlier.ids, source.ids):
            self.outcome = Outcome()
        self.source = source
        refill(self.choices.shot, [(name, index) for index, name in enumerate(source.line.shots.name)])
        self.map.show_line(source)
        self.plot.show_selection(self._selected())
        if self.outcome.picks is None:
            self._draw()
        else:
            self._show_record(source)
            self._patience.start()
        self.status.show_busy()
        self.interpreter.start(source, self.choices.method.currentData(), self.choices.parameters())

    def _interpreted(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self.status.show_notes(outcome.notes)
        self._draw()
        if self.watch.layer is not None and self.watch.layer.isEditable():
            self.watch.layer.triggerRepaint()

    def _draw(self) -> None:
        self._patience.stop()
        if self.source is not None:
            picks = self._current_picks(self.source)
            profile = Profile(replace(self.source.line, picks=picks), self.outcome.points)
            self.plot.show_profile(profile, self.choices.shot.currentIndex(), self.choices.alone.isChecked())
            self._show_record(self.source)

    def _current_picks(self, source: LinePicks) -> RecordedSurvey:
        """The picks as they are now, with the layers and times of the last interpretation."""
        picks, modelled = source.picks, self.outcome.picks
        if modelled is None:
            return picks.but(model=np.nan)
        layer = np.where(picks.user_layer > 0, picks.user_layer, modelled.layer)
        return picks.but(layer=layer, model=modelled.model, shift=modelled.shift)

    def _show_record(self, source: LinePicks) -> None:
        rows = np.flatnonzero((source.line.shot_of == self.choices.shot.currentIndex()) & (source.picks.record != ""))
        self.record.setVisible(bool(len(rows)))
        if len(rows):
            self.record.show_shot(self._current_picks(source).take(rows), rows)

    def _selected(self) -> Ints:
        source = self.source
        return np.flatnonzero(np.isin(source.ids, source.layer.selectedFeatureIds())) if source else np.arange(0)

    def _select(self, rows: Ints, adding: bool) -> None:
        if self.source is not None:
            rows = np.union1d(rows, self._selected()) if adding else rows
            self.source.layer.selectByIds(self.source.ids[rows].tolist())

    def _follow_selection(self) -> None:
        """A selection on another line, or of one shot, brings that into view."""
        layer, choices = self.watch.layer, self.choices
        if layer is not None and layer.selectedFeatureCount() and not len(self._selected()):
            name = str(layer.getFeature(layer.selectedFeatureIds()[0])["line"])
            choices.line.setCurrentIndex(max(choices.line.findData(name), 0))
        rows = self._selected()
        self.plot.show_selection(rows)
        if self.source is not None and len(shots := np.unique(self.source.line.shot_of[rows])) == 1:
            choices.shot.setCurrentIndex(int(shots[0]))

    def _edit(self, change: Callable[[LinePicks, Ints], None]) -> None:
        if self.watch.is_settling:
            self._read_line()
        try:
            if self.source is not None:
                change(self.source, self._selected())
        except RockheadError as error:
            self.status.show_problem(str(error))

    def _step_history(self, step: int) -> None:
        if (layer := self.watch.layer) is not None:
            layer.undoStack().setIndex(layer.undoStack().index() + step)

    def _step_shot(self, step: int) -> None:
        box = self.choices.shot
        box.setCurrentIndex((box.currentIndex() + step) % max(box.count(), 1))

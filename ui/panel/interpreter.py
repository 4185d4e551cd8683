"""Interpreting a line in the background, with an algorithm of the toolbox."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...gis.reading import read_rows
from ...refraction.core.feedback import Note, warning
from ...refraction.core.results import Refractor
from ...refraction.core.survey import Survey
from .line_picks import LinePicks


@dataclass(frozen=True, eq=False)
class Outcome:
    """`picks` has the line's rows, with layers and modelled times; None if the run failed, as the notes say."""

    picks: Survey | None = None
    points: Refractor = field(default_factory=Refractor.empty)
    notes: tuple[Note, ...] = ()


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.notes: list[Note] = []

    def pushInfo(self, text: str) -> None:
        self.notes.append(Note(text))

    def pushWarning(self, text: str) -> None:
        self.notes.append(warning(text))

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.notes.append(warning(text))


class _Job:
    """A task, and everything that must outlive it."""

    def __init__(self, source: LinePicks, algorithm_id: str, parameters: dict[str, Any]) -> None:
        self.source, self.log, self.context = source, _Log(), QgsProcessingContext()
        self.context.setTransformContext(QgsProject.instance().transformContext())
        self.algorithm = QgsApplication.processingRegistry().createAlgorithmById(algorithm_id)
        values = {
            **parameters,
            "SURVEY": source.copy,
            **dict.fromkeys(("PICKS", "POINTS"), QgsProcessing.TEMPORARY_OUTPUT),
        }
        self.task = QgsProcessingAlgRunnerTask(self.algorithm, values, self.context, self.log)

    def outcome(self, succeeded: bool, results: dict[str, Any]) -> Outcome:
        if not succeeded:
            return Outcome(notes=tuple(self.log.notes))
        picks, points = (
            read_rows(self.context.getMapLayer(results[name]), table, self.source.place.transforms, self.source.place)
            for name, table in (("PICKS", Survey), ("POINTS", Refractor))
        )
        return Outcome(picks.rows, points.rows, tuple(self.log.notes))  # type: ignore[arg-type]


# QGIS would crash if a running task's context went with the panel that started it.
_running: set[_Job] = set()


class Interpreter(QObject):
    """Only the latest request is answered."""

    finished = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._job: _Job | None = None

    @property
    def is_busy(self) -> bool:
        return self._job is not None

    def start(self, source: LinePicks, algorithm_id: str, parameters: dict[str, Any]) -> None:
        self.cancel()
        job = self._job = _Job(source, algorithm_id, parameters)
        _running.add(job)
        job.task.executed.connect(lambda succeeded, results: self._ended(job, succeeded, results))
        QgsApplication.taskManager().addTask(job.task)

    def cancel(self) -> None:
        job, self._job = self._job, None
        if job is not None:
            job.task.cancel()

    def _ended(self, job: _Job, succeeded: bool, results: dict[str, Any]) -> None:
        _running.discard(job)
        if job is self._job:
            self._job = None
            self.finished.emit(job.outcome(succeeded, results))

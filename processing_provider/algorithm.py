"""The base of every algorithm."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any, ClassVar, Union

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..formats.staging import Staging
from ..refraction.core.errors import Cancelled, RockheadError
from ..refraction.core.language import tr
from . import libraries
from .manual import help_url
from .outputs import LayerOutput, Outputs
from .run import Run

ROOT = Path(__file__).parent.parent
ICON = str(ROOT / "icon.svg")

Declaration = Union[QgsProcessingParameterDefinition, LayerOutput]


def group_names() -> dict[str, str]:
    """By the folder that holds the group's algorithms."""
    return {"survey": tr("Survey"), "interpret": tr("Interpret"), "mapping": tr("Map and report"), "plan": tr("Plan")}


def help_text(does: str, needs: str, distrust: str) -> str:
    """The three parts of every help, from plain text."""
    parts = (("", does), (tr("What it needs"), needs), (tr("When not to trust it"), distrust))
    return "".join(
        (f"<h3>{escape(title, False)}</h3>" if title else "") + f"<p>{escape(body, False)}</p>" for title, body in parts
    )


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets ID, and gives displayName, shortHelpString, declare and execute.

    Its file imports whatever needs scipy, shapely or matplotlib inside `execute`, so that the toolbox loads and can
    say what is missing.
    """

    ID: ClassVar[str] = ""

    def declare(self) -> list[Declaration]:
        """The parameters and outputs, in the order of the dialog."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Read the inputs, call the method, write the result."""
        raise NotImplementedError

    def layer_outputs(self) -> dict[str, LayerOutput]:
        return {item.name: item for item in self.declare() if isinstance(item, LayerOutput)}

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return group_names()[self.groupId()]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def helpUrl(self) -> str:
        return help_url(self)

    def tags(self) -> list[str]:
        return tr("seismic,refraction,geophysics,bedrock").split(",")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for item in self.declare():
            self.addParameter(item.parameter() if isinstance(item, LayerOutput) else item)

    def canExecute(self) -> tuple[bool, str]:
        advice = libraries.advice()
        return not advice, advice

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        if advice := libraries.advice():
            raise QgsProcessingException(advice)
        libraries.load()
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        try:
            with Staging() as staging:
                outputs = Outputs(self, parameters, context, staging)
                self.execute(Run(self, parameters, context, feedback or QgsProcessingFeedback(), outputs))
                staging.commit()
                return outputs.results
        except Cancelled:
            failure = tr("Cancelled. Nothing was written.")
        except RockheadError as error:
            failure = str(error)
        except OSError as error:
            message = tr("{file} could not be read or written ({reason}). Check the name and that the disk has room.")
            failure = message.format(file=Path(error.filename or "").name or tr("A file"), reason=error.strerror)
        except MemoryError:
            failure = tr("There is not enough memory. Work on a part of the site at a time.")
        context.setLayersToLoadOnCompletion({})
        # Raised outside the handlers, or QGIS would print the first error's traceback with it.
        raise QgsProcessingException(failure)

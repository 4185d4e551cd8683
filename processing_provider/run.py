"""One run of an algorithm: its inputs as our types, its log, and its outputs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
)

from ..gis.compat import is_null
from ..gis.georeference import Georeference
from ..gis.reading import Loaded, read_rows
from ..gis.styling import Style
from ..gis.writing import NO_EXTRAS, Extras
from ..refraction.core.errors import Cancelled, InputError
from ..refraction.core.feedback import Note, Progress, part
from ..refraction.core.grid import Grid
from ..refraction.core.language import tr
from ..refraction.core.results import Interpretation, Refractor
from ..refraction.core.rows import Rows, Table
from ..refraction.core.survey import Survey
from .outputs import LayerOutput, Outputs

# The shares of the progress bar at which reading and computing end.
READ_END, COMPUTE_END = 0.1, 0.85


class Run:
    """The first layer that is read fixes the georeference; later inputs and all outputs share it."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outputs: Outputs,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        self.outputs = outputs
        self.progress: Progress = part(self._advance, READ_END, COMPUTE_END)
        self._georeference: Georeference | None = None
        self._loaded: dict[str, Loaded[Any]] = {}
        self._reached = 0.0
        outputs.input_files.update(self._input_files())

    @property
    def georeference(self) -> Georeference:
        if self._georeference is None:
            raise RuntimeError("Read a layer or call locate() first.")
        return self._georeference

    def locate(self, georeference: Georeference) -> None:
        """Fix the georeference of an algorithm that does not start with `rows`."""
        self._georeference = georeference
        self.report(georeference.notes)

    def given(self, name: str) -> bool:
        value = self.parameters.get(name, self.algorithm.parameterDefinition(name).defaultValue())
        return not is_null(value) and not (isinstance(value, (str, list)) and not value)

    def number(self, name: str) -> float:
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str, scale: float = 1.0) -> float | None:
        """The number times `scale`, or None if it was left empty."""
        return self.number(name) * scale if self.given(name) else None

    def integer(self, name: str) -> int:
        return int(self.algorithm.parameterAsInt(self.parameters, name, self.context))

    def choice(self, name: str) -> int:
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def switch(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context))

    def source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise self._unreadable(name)
        return source

    def raster(self, name: str) -> QgsRasterLayer:
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        if layer is None or not layer.isValid():
            raise self._unreadable(name)
        return layer

    def rows(self, name: str, table: type[Table]) -> Table:
        """A layer input in local metres. An optional one that was left out has no rows."""
        definition = self.algorithm.parameterDefinition(name)
        if not self.given(name) and definition.flags() & type(definition).Flag.FlagOptional:
            return table.empty()
        reading = part(self._advance, 0, READ_END)
        loaded = read_rows(self.source(name), table, self.context.transformContext(), self._georeference, reading)
        if self._georeference is None:
            self.locate(loaded.georeference)
        self._loaded[name] = loaded
        return loaded.rows

    def survey(self) -> Survey:
        return self.rows("SURVEY", Survey)

    def report(self, notes: Iterable[Note]) -> None:
        for note in notes:
            (self.feedback.pushWarning if note.is_warning else self.feedback.pushInfo)(note.text)

    def wants(self, name: str) -> bool:
        """Whether the algorithm has this output and the user did not skip it."""
        return self.algorithm.parameterDefinition(name) is not None and bool(self.outputs.destination(name))

    def write(self, name: str, rows: Rows, same_rows_as: str = "", style: Style | None = None) -> None:
        """Write a layer, unless skipped. It keeps the user's own fields of the input `same_rows_as`."""
        if not self.wants(name):
            return
        output: LayerOutput = self.algorithm.layer_outputs()[name]
        if isinstance(rows, Refractor):
            rows = rows.but(settings=self._changed_settings())
        extras = NO_EXTRAS
        if same_rows_as:
            extras = Extras.of(self.source(same_rows_as), type(rows), self._loaded[same_rows_as].feature_ids)
        # The number of outputs still to come is unknown, so each takes half of what is left of the bar.
        start = max(self._reached, COMPUTE_END)
        writing = part(self._advance, start, (1 + start) / 2)
        self.outputs.layer(replace(output, style=style or output.style), rows, self.georeference, extras, writing)
        writing(1)

    def write_interpretation(self, result: Interpretation) -> None:
        """Log a depth method's notes, and write whichever of its usual outputs the algorithm has."""
        self.report(result.notes)
        self.write("PICKS", result.picks, same_rows_as="SURVEY")
        tables = {"POINTS": result.points, "DIPS": result.dips, "RAYS": result.rays, "NODES": result.nodes}
        for name, rows in tables.items():
            self.write(name, rows)

    def write_raster(self, name: str, grid: Grid, style: Style | None = None) -> None:
        if self.wants(name):
            self._advance(COMPUTE_END)
            self.outputs.raster(name, grid, self.georeference, style)

    def _advance(self, fraction: float) -> None:
        if fraction > self._reached + 0.002:
            self._reached = fraction
            self.feedback.setProgress(100 * fraction)
        if self.feedback.isCanceled():
            raise Cancelled

    def _unreadable(self, name: str) -> InputError:
        message = tr('The layer for "{parameter}" could not be opened. Check that it exists and is of the right kind.')
        return InputError(message.format(parameter=self.algorithm.parameterDefinition(name).description()))

    def _changed_settings(self) -> str:
        """Such as "LAYERS=3; V1=400", which lets the report state how a layer was made."""
        changed = []
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            read = {"number": self.number, "enum": self.choice, "boolean": self.switch}.get(kind)
            if read and self.given(name) and read(name) != definition.defaultValue():
                value = read(name)
                changed.append(f"{name}={definition.options()[value] if kind == 'enum' else format(value, 'g')}")
        return "; ".join(changed)

    def _input_files(self) -> Iterable[Path]:
        for definition in self.algorithm.parameterDefinitions():
            given = None if definition.isDestination() else self.parameters.get(definition.name())
            for value in given if isinstance(given, list) else [given]:
                path = self._file_of(value)
                if path:
                    yield Path(path).resolve()

    def _file_of(self, value: Any) -> str:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        if isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, self.context, False) or value
        if isinstance(value, QgsMapLayer):
            return str(QgsProviderRegistry.instance().decodeUri(value.providerType(), value.source()).get("path", ""))
        return value.split("|")[0] if isinstance(value, str) and "\0" not in value else ""

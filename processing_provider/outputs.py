"""Writing a run's outputs: all of them or none, each with its style."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..formats.staging import Staging
from ..gis.geometry import WKB_TYPES
from ..gis.georeference import Georeference
from ..gis.rasters import write_grid
from ..gis.styling import Style, save_style, style_on_load
from ..gis.writing import Extras, fields_of, write_rows
from ..refraction.core.errors import OutputError
from ..refraction.core.feedback import Progress, unwatched
from ..refraction.core.grid import Grid
from ..refraction.core.language import tr
from ..refraction.core.rows import Rows, Shape

SOURCE_TYPES = {
    Shape.NONE: QgsProcessing.SourceType.TypeVector,
    Shape.POINT: QgsProcessing.SourceType.TypeVectorPoint,
    Shape.SEGMENT: QgsProcessing.SourceType.TypeVectorLine,
    Shape.PATH: QgsProcessing.SourceType.TypeVectorLine,
    Shape.AREA: QgsProcessing.SourceType.TypeVectorPolygon,
}

# "memory:", "ogr:dbname=..." and the like. One letter before the colon is a Windows drive.
_NOT_A_FILE = re.compile(r"\w{2,}:")


@dataclass(frozen=True)
class LayerOutput:
    """A vector output: its parameter, the rows it holds and its style."""

    name: str
    description: str
    table: type[Rows]
    style: Style | None = None
    by_default: bool = True

    def parameter(self) -> QgsProcessingParameterFeatureSink:
        kind = SOURCE_TYPES[self.table.SHAPE]
        return QgsProcessingParameterFeatureSink(self.name, self.description, kind, None, True, self.by_default)


class Outputs:
    """The destinations of one run."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        staging: Staging,
    ) -> None:
        self._algorithm, self._parameters, self._context, self._staging = algorithm, parameters, context, staging
        self.results: dict[str, Any] = {}
        self.input_files: set[Path] = set()

    def destination(self, name: str) -> str:
        """What the user typed for an output; empty if it is skipped."""
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return str(value or "")

    def file(self, name: str) -> Path:
        return self._stage(name, self._algorithm.parameterAsFileOutput(self._parameters, name, self._context))

    def folder(self, name: str) -> Path:
        self.results[name] = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
        return self._staging.folder_for(Path(self.results[name]))

    def raster(self, name: str, grid: Grid, georeference: Georeference, style: Style | None) -> None:
        path = self._stage(name, self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context))
        write_grid(path, grid, georeference.crs)
        if style:
            save_style(QgsRasterLayer(str(path), path.stem, "gdal"), style)
            style_on_load(self.results[name], style, self._context)

    def layer(
        self, output: LayerOutput, rows: Rows, georeference: Georeference, extras: Extras, progress: Progress
    ) -> None:
        name, destination = output.name, self.destination(output.name)
        layout = (fields_of(output.table, extras), WKB_TYPES[rows.SHAPE], georeference.crs)
        try:
            if destination == QgsProcessing.TEMPORARY_OUTPUT or _NOT_A_FILE.match(destination):
                sink, written = self._algorithm.parameterAsSink(self._parameters, name, self._context, *layout)
                # A database table cannot be taken back, so it is not left half written by a cancel.
                self.results[name], progress = written, unwatched
            else:
                path = self._stage(name, self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context))
                options = {"fileEncoding": "UTF-8"}
                sink, written = QgsProcessingUtils.createFeatureSink(str(path), self._context, *layout, options)
                # QGIS adds an extension to a name that has none.
                self.results[name] += written[len(str(path)) :]
        except QgsProcessingException as error:
            message = tr("{file} could not be created. Check the name and that the disk has room. {detail}")
            raise OutputError(message.format(file=destination, detail=error)) from error
        try:
            write_rows(sink, rows, georeference.frame, progress, extras)
        finally:
            # Only this closes the file, which Windows can neither move nor remove while it is open.
            del sink
        if Path(written.split("|")[0]).is_file():
            progress(1)
            self._finish_file(written, len(rows), output.style)
        if output.style:
            style_on_load(self.results[name], output.style, self._context)

    def _finish_file(self, uri: str, expected: int, style: Style | None) -> None:
        """QGIS says nothing when the last of a file fails to reach a full disk, so count what arrived."""
        options = QgsVectorLayer.LayerOptions(self._context.transformContext(), False)
        layer = QgsVectorLayer(uri, "", "ogr", options)
        if expected and (not layer.isValid() or 0 <= layer.featureCount() < expected):
            message = tr("{file} was not written whole. Check that the disk has room, or save it as a GeoPackage.")
            raise OutputError(message.format(file=Path(uri).name))
        if style:
            save_style(layer, style)

    def _stage(self, name: str, destination: str) -> Path:
        if Path(destination).resolve() in self.input_files:
            message = tr("{file} is an input of this run, and inputs are never changed. Give the output another name.")
            raise OutputError(message.format(file=destination))
        self.results[name] = destination
        return self._staging.path_for(Path(destination))

"""Layers that are made in memory, and later kept in a file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsMemoryProviderUtils, QgsVectorFileWriter, QgsVectorLayer

from ..refraction.core.errors import OutputError
from ..refraction.core.language import tr
from ..refraction.core.rows import Rows
from .geometry import WKB_TYPES
from .georeference import Georeference
from .writing import fields_of, write_rows


def scratch_layer(rows: Rows, place: Georeference, name: str) -> QgsVectorLayer:
    layer = QgsMemoryProviderUtils.createMemoryLayer(name, fields_of(type(rows)), WKB_TYPES[rows.SHAPE], place.crs)
    write_rows(layer.dataProvider(), rows, place.frame)
    layer.updateExtents()
    return layer


def add_to_geopackage(layer: QgsVectorLayer, path: Path, table: str) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", table
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    failure, detail, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsCoordinateTransformContext(), options
    )
    if failure != QgsVectorFileWriter.WriterError.NoError:
        message = tr("{file} could not be created. Check the name and that the disk has room. {detail}")
        raise OutputError(message.format(file=path.name, detail=detail))

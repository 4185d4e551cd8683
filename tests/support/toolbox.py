"""Running algorithms as Processing does, and reading their files with GDAL alone. Needs the `qgis_app` fixture."""

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
)

from rockhead.gis.geometry import WKB_TYPES
from rockhead.gis.georeference import Georeference
from rockhead.gis.writing import fields_of, write_rows

# On its central meridian, UTM zone 33 is within 0.04% of true to scale.
SITE_CRS, SITE_ORIGIN = "EPSG:32633", (500000.0, 5540000.0)


class Result(dict):
    """An algorithm's outputs, with the `warnings` and `info` of its log."""


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.info = [], []

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushInfo(self, text):
        self.info.append(text)


def run_algorithm(name, folder, feedback=None, **parameters):
    """Run rockhead:`name`. Every output goes to a file under `folder` unless given; None skips it."""
    import processing

    algorithm = QgsApplication.processingRegistry().algorithmById(f"rockhead:{name}")
    own = Path(tempfile.mkdtemp(dir=folder))
    outputs = {
        output.name(): own / f"{output.name()}.{output.defaultFileExtension()}".rstrip(".")
        for output in algorithm.destinationParameterDefinitions()
    }
    values = {key: str(value) if isinstance(value, Path) else value for key, value in {**outputs, **parameters}.items()}
    log = feedback or Log()
    result = Result(processing.run(algorithm.id(), values, feedback=log))
    result.warnings, result.info = log.warnings, log.info
    return result


def save_rows(rows, path, crs=SITE_CRS, origin=SITE_ORIGIN):
    """Store rows in local metres as a GeoPackage, with their (0, 0) at `origin`. An empty `crs` is a local grid."""
    transforms = QgsCoordinateTransformContext()
    place = Georeference.around(np.array([origin]), QgsCoordinateReferenceSystem(crs), transforms)
    options = QgsVectorFileWriter.SaveVectorOptions()
    writer = QgsVectorFileWriter.create(
        str(path), fields_of(type(rows)), WKB_TYPES[rows.SHAPE], place.crs, transforms, options
    )
    write_rows(writer, rows, replace(place.frame, origin=np.array(origin)))
    del writer
    return str(path)


def features(path):
    """A layer's rows as dictionaries; `xyz` holds the vertices of each one's first part."""
    source, rows = ogr.Open(str(path).split("|")[0]), []
    for feature in source.GetLayer(0):
        geometry = feature.GetGeometryRef()
        while geometry is not None and geometry.GetGeometryCount():
            geometry = geometry.GetGeometryRef(0)
        rows.append({**feature.items(), "xyz": None if geometry is None else np.array(geometry.GetPoints())})
    return rows


def column(rows, name):
    return np.array([np.nan if row[name] is None else row[name] for row in rows])


def save_tables(survey, folder):
    """The survey as a crew hands it in, about the site's origin: the parameters of buildsurvey."""
    shift = np.array([*SITE_ORIGIN, 0])
    tables = {
        "SHOTS": ("line,shot,x,y,z", zip(survey.line, survey.shot, *(survey.shot_xyz + shift).T)),
        "GEOPHONES": ("line,geophone,x,y,z", zip(survey.line, survey.geophone, *(survey.geophone_xyz + shift).T)),
        "PICKS": ("line,shot,geophone,time_ms", zip(survey.line, survey.shot, survey.geophone, 1000 * survey.time)),
    }
    for name, (header, rows) in tables.items():
        lines = [header, *(",".join(map(str, row)) for row in dict.fromkeys(rows))]
        (folder / f"{name.lower()}.csv").write_text("\n".join(lines), encoding="utf-8")
    return {**{name: folder / f"{name.lower()}.csv" for name in tables}, "CRS": SITE_CRS}

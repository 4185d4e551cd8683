"""What the algorithms that make a survey share: their tables, their map and their units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProviderRegistry,
)

from ...formats.options import Options
from ...formats.picks.pick_file import RELATIVE
from ...formats.picks.units import stations_in_metres
from ...formats.tables.decoding import read_texts
from ...formats.tables.stations import read_stations
from ...formats.tables.table import Table, table_of
from ...gis.chart import MapChart
from ...gis.georeference import is_defined
from ...gis.tables import drawn_lines, has_points, layer_table
from ...refraction.core.feedback import Progress, unwatched
from ...refraction.core.frame import FOOT
from ...refraction.core.language import tr
from ...refraction.geometry.places import Places
from .. import parameters
from ..algorithm import Declaration
from ..run import Run

if TYPE_CHECKING:
    from ...formats.importing import Imported

TABLE_ENDINGS = {".csv", ".tsv", ".psv", ".txt", ".dat", ".xyz", ".geo", ".xlsx", ".xlsm", ".xls", ".ods"}
TIME_UNITS = (None, 1e-3, 1.0, 1e-6)
ERROR_UNITS = (None, 1e-3, 1.0, RELATIVE, 0.0)
LENGTH_UNITS = (None, 1.0, FOOT, 1200 / 3937)


class TableSource(QgsProcessingParameterFeatureSource):
    """A feature source that also accepts a table that QGIS cannot open, since our own reader may."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _table_file(value) is not None or bool(super().checkValueIsAcceptable(value, context))


def table_input(name: str, description: str, optional: bool = False) -> QgsProcessingParameterFeatureSource:
    return TableSource(name, description, [QgsProcessing.SourceType.TypeVector], None, optional)


def trace_input() -> QgsProcessingParameterFeatureSource:
    shapes = [QgsProcessing.SourceType.TypeVectorLine, QgsProcessing.SourceType.TypeVectorPoint]
    return QgsProcessingParameterFeatureSource("TRACE", tr("Trace: a drawn line, or points"), shapes, None, True)


def column_input(name: str, description: str, table: str) -> QgsProcessingParameterField:
    any_type = QgsProcessingParameterField.DataType.Any
    return parameters.advanced(QgsProcessingParameterField(name, description, None, table, any_type, False, True))


def map_parameters() -> list[Declaration]:
    return [
        QgsProcessingParameterCrs("CRS", tr("CRS of coordinates in tables (a local grid if empty)"), None, True),
        parameters.raster_input("DEM", tr("DEM, for stations without an elevation"), optional=True),
    ]


def unit_parameters() -> list[Declaration]:
    automatic, times = tr("Automatic"), [tr("Milliseconds"), tr("Seconds")]
    lengths = [automatic, tr("Metres"), tr("Feet"), tr("US survey feet")]
    declared = [
        parameters.choice("TIME_UNIT", tr("Unit of times"), [automatic, *times, tr("Microseconds")]),
        parameters.choice(
            "ERROR_UNIT", tr("Unit of errors"), [automatic, *times, tr("Fractions of the time"), tr("Ignore")]
        ),
        parameters.choice("LENGTH_UNIT", tr("Unit of distances and local coordinates"), lengths),
        parameters.choice("ELEVATION_UNIT", tr("Unit of elevations and shot depths"), lengths),
        parameters.choice("DEM_UNIT", tr("Unit of the DEM's elevations"), lengths),
        parameters.switch("DEM_FIRST", tr("Take all elevations from the DEM")),
        parameters.switch("TAPE", tr("Distances were taped along the slope")),
        parameters.text("ENCODING", tr("Code page of files that are not Unicode, such as cp1250")),
    ]
    return [parameters.advanced(parameter) for parameter in declared]


def read_options(run: Run) -> Options:
    return Options(
        time_unit=TIME_UNITS[_choice(run, "TIME_UNIT", TIME_UNITS)],
        error_unit=ERROR_UNITS[_choice(run, "ERROR_UNIT", ERROR_UNITS)],
        length_unit=LENGTH_UNITS[_choice(run, "LENGTH_UNIT", LENGTH_UNITS)],
        elevation_unit=LENGTH_UNITS[_choice(run, "ELEVATION_UNIT", LENGTH_UNITS)],
        dem_first=_has(run, "DEM_FIRST") and run.switch("DEM_FIRST"),
        tape=_has(run, "TAPE") and run.switch("TAPE"),
        encoding=run.text("ENCODING").strip() if _has(run, "ENCODING") else "",
    )


def read_chart(run: Run, layers: Sequence[str] = ()) -> MapChart:
    """The chart of the CRS parameter; if that is empty, of the first of these layers that has a CRS."""
    crs = QgsCoordinateReferenceSystem()
    if _has(run, "CRS"):
        crs = run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context)
    for name in layers:
        if not is_defined(crs) and run.given(name):
            crs = own_crs(run, name)
    dem = run.raster("DEM") if _has(run, "DEM") else None
    return MapChart(crs, run.context.transformContext(), dem, LENGTH_UNITS[_choice(run, "DEM_UNIT", LENGTH_UNITS)])


def own_crs(run: Run, name: str) -> QgsCoordinateReferenceSystem:
    source = run.algorithm.parameterAsSource(run.parameters, name, run.context)
    return QgsCoordinateReferenceSystem() if source is None else source.sourceCrs()


def read_table(
    run: Run, name: str, columns: Mapping[str, str] | None = None, points: bool = True, progress: Progress = unwatched
) -> Table:
    """A source as a table. `columns` leads from the parameters that choose a column to its role.

    QGIS misreads title rows, decimal commas and code pages, so a whole text file or sheet is read again by us.
    """
    source = run.algorithm.parameterAsSource(run.parameters, name, run.context)
    file = _table_file(run.parameters.get(name)) if source is None else _whole_file(run, name)
    if file is None or (source is not None and points and has_points(source)):
        table = layer_table(run.source(name), points, progress)
    else:
        sheets = read_texts(file[0], read_options(run).encoding)
        table = table_of(sheets.get(file[1]) or _sheet_for(name, sheets), progress)
    fields = [] if source is None else source.fields().names()
    chosen = {run.text(key): role for key, role in (columns or {}).items() if run.given(key)}
    return table.with_roles({_column(table, field, fields): role for field, role in chosen.items()})


def read_places(
    run: Run, name: str, kind: str, chart: MapChart, columns: Mapping[str, str] | None = None, names: Sequence[str] = ()
) -> Places:
    """The shots or geophones (`kind`) of a source, in local metres. `names` are the roles that may name them."""
    stations = read_stations(read_table(run, name, columns), kind, names)
    run.report(stations.notes)
    return stations_in_metres(stations, chart.reading(own_crs(run, name)), read_options(run))


def read_files(run: Run, name: str) -> list[Path]:
    listed = run.algorithm.parameterAsFileList(run.parameters, name, run.context) if run.given(name) else []
    return [Path(file) for file in listed if file]


def read_traces(run: Run, chart: MapChart, options: Options) -> list[Places]:
    from ...formats.picks.courses import courses_of

    if not run.given("TRACE"):
        return []
    source = run.source("TRACE")
    chart = chart.reading(source.sourceCrs())
    if not has_points(source):
        return [stations_in_metres(line, chart, options) for line in drawn_lines(source)]
    points = read_stations(layer_table(source))
    run.report(points.notes)
    return courses_of(stations_in_metres(points, chart, options))


def write_survey(run: Run, imported: Imported, chart: MapChart) -> None:
    run.report(imported.notes)
    run.locate(chart.georeference(imported.on_map))
    run.write("OUTPUT", imported.survey)


def _has(run: Run, name: str) -> bool:
    return run.algorithm.parameterDefinition(name) is not None and run.given(name)


def _choice(run: Run, name: str, options: Sequence[Any]) -> int:
    return min(run.choice(name), len(options) - 1) if _has(run, name) else 0


def _table_file(value: Any) -> tuple[Path, str] | None:
    """The file and the sheet that a value names, if it is a table."""
    if not isinstance(value, str) or "\0" in value:
        return None
    path, _, sheet = value.partition("|layername=")
    return (Path(path), sheet) if Path(path).suffix.lower() in TABLE_ENDINGS and Path(path).is_file() else None


def _whole_file(run: Run, name: str) -> tuple[Path, str] | None:
    """The table behind a layer, unless the user has selected, filtered, edited or extended it."""
    value = run.parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        if value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", ""):
            return None
        value = value.source.staticValue()
    layer = run.algorithm.parameterAsVectorLayer({name: value}, name, run.context)
    if layer is None or layer.subsetString() or layer.isModified() or layer.fields() != layer.dataProvider().fields():
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return _table_file(f"{parts.get('path') or ''}|layername={parts.get('layerName') or ''}")


def _sheet_for(parameter: str, sheets: Mapping[str, Any]) -> Any:
    """The sheet that is named like the input, else the first."""
    return next((sheets[name] for name in sheets if parameter[:4].lower() in name.lower()), next(iter(sheets.values())))


def _column(table: Table, field: str, fields: Sequence[str]) -> int:
    """QGIS may call a column field_3 where we found its heading."""
    for names in ([item.text for item in table.headings], fields[: len(table.headings)]):
        folded = [name.strip().casefold() for name in names]
        if field.strip().casefold() in folded:
            return folded.index(field.strip().casefold())
    raise table.lacks(f'"{field}"')

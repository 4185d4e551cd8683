"""A survey from files of picks."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource, QgsProcessingParameterMultipleLayers

from ...formats.options import Options
from ...formats.picks.units import stations_in_metres
from ...formats.tables.stations import read_stations
from ...gis.chart import MapChart
from ...gis.tables import drawn_lines, has_points, layer_table
from ...refraction.core.language import tr
from ...refraction.geometry.places import Places
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run
from . import sources


class ImportPicks(Algorithm):
    ID = "importpicks"

    def displayName(self) -> str:
        return tr("Import picks")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Reads picks from pyGIMLi, SeisImager, ReflexW, Gremix, PyRefra and rayinvr files, SHOT/TRACE lists, "
                "text tables and spreadsheets, and makes the survey layer that every method takes."
            ),
            needs=tr(
                "One or more files. To put a profile on the map, add tables of its stations (distance or name, x, y, "
                "elevation), a line drawn in the direction of growing distance, or a few points with their distances."
            ),
            distrust=tr("The log lists every guess about columns, units and lines. Read it, and look at the map."),
        )

    def declare(self) -> list[Declaration]:
        kinds = QgsProcessing.SourceType
        shapes = [kinds.TypeVectorLine, kinds.TypeVectorPoint]
        return [
            QgsProcessingParameterMultipleLayers("INPUT", tr("Files of picks"), kinds.TypeFile),
            QgsProcessingParameterMultipleLayers("STATIONS", tr("Stations"), kinds.TypeFile, None, True),
            QgsProcessingParameterFeatureSource("TRACE", tr("Trace: a drawn line, or points"), shapes, None, True),
            *sources.map_parameters(),
            parameters.advanced(parameters.number("TRACE_START", tr("Distance at the start of the drawn line, m"))),
            parameters.advanced(parameters.text("LINE", tr("Line name, which joins all files into one line"))),
            parameters.advanced(
                parameters.text("COLUMNS", tr("Columns in order, such as: shot_x, geophone_x, time_ms"))
            ),
            *sources.unit_parameters(),
            parameters.survey_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...formats.importing import import_picks

        options = replace(
            sources.read_options(run),
            trace_start=run.optional_number("TRACE_START"),
            line=run.text("LINE").strip(),
            columns=run.text("COLUMNS"),
        )
        chart = sources.read_chart(run, ["TRACE"])
        traces = _traces(run, chart, options) if run.given("TRACE") else []
        imported = import_picks(_files(run, "INPUT"), _files(run, "STATIONS"), options, chart, traces, run.progress)
        sources.write_survey(run, imported, chart)


def _files(run: Run, name: str) -> list[Path]:
    listed = run.algorithm.parameterAsFileList(run.parameters, name, run.context) if run.given(name) else []
    return [Path(file) for file in listed if file]


def _traces(run: Run, chart: MapChart, options: Options) -> list[Places]:
    from ...formats.picks.courses import courses_of

    source = run.source("TRACE")
    chart = chart.reading(source.sourceCrs())
    if not has_points(source):
        return [stations_in_metres(line, chart, options) for line in drawn_lines(source)]
    points = read_stations(layer_table(source))
    run.report(points.notes)
    return courses_of(stations_in_metres(points, chart, options))

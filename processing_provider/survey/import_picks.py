"""A survey from files of picks."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ...refraction.core.language import tr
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
        files = QgsProcessing.SourceType.TypeFile
        return [
            QgsProcessingParameterMultipleLayers("INPUT", tr("Files of picks"), files),
            QgsProcessingParameterMultipleLayers("STATIONS", tr("Stations"), files, None, True),
            sources.trace_input(),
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
        traces = sources.read_traces(run, chart, options)
        files, stations = (sources.read_files(run, name) for name in ("INPUT", "STATIONS"))
        imported = import_picks(files, stations, options, chart, traces, run.progress)
        sources.write_survey(run, imported, chart)

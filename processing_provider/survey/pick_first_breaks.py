"""A survey from shot records."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ...refraction.core.feedback import part
from ...refraction.core.language import tr
from ...refraction.core.survey import Survey
from ...refraction.picking.record import RecordedSurvey
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run
from . import sources

POLARITIES = (0, 1, -1)


class PickFirstBreaks(Algorithm):
    ID = "pickfirstbreaks"

    def displayName(self) -> str:
        return tr("Pick first breaks")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Picks the first arrival on every trace of SEG-2, SEG-Y or SU records, with an error each, using "
                "neighbouring traces, neighbouring shots and reciprocity. A trace that cannot be picked is set aside."
            ),
            needs=tr(
                "All the records of a line together. Headers are often wrong: tables of shots (with the field record, "
                "the file's stem) and of geophones (with the field channel) overrule their positions."
            ),
            distrust=tr(
                "A faint first swing can be missed for a stronger one behind it. Look at the picks in the Rockhead "
                "panel; if all sit on the wrong swing, set the first motion."
            ),
        )

    def declare(self) -> list[Declaration]:
        motions = [tr("Automatic"), tr("Positive"), tr("Negative")]
        return [
            QgsProcessingParameterMultipleLayers("INPUT", tr("Records"), QgsProcessing.SourceType.TypeFile),
            sources.table_input("SHOTS", tr("Shots"), optional=True),
            sources.table_input("GEOPHONES", tr("Geophones"), optional=True),
            sources.trace_input(),
            *sources.map_parameters(),
            parameters.number("FIRST_SAMPLE_MS", tr("Time of the first sample after the shot, ms"), None, -1e6, 1e6),
            parameters.advanced(parameters.choice("POLARITY", tr("First motion"), motions)),
            replace(parameters.survey_output(), table=RecordedSurvey),
        ]

    def execute(self, run: Run) -> None:
        from ...formats.importing import Imported, finish
        from ...formats.picks.courses import place_lines
        from ...formats.records.placing import Layout, at_survey_positions, lay_out
        from ...refraction.picking.picker import pick_records

        chart, options = sources.read_chart(run, ["GEOPHONES", "SHOTS", "TRACE"]), sources.read_options(run)
        shots, geophones = (
            sources.read_places(run, name, kind, chart, names=[key]) if run.given(name) else None
            for name, kind, key in (("SHOTS", "shot", "record"), ("GEOPHONES", "geophone", "channel"))
        )
        layout = Layout(chart, shots, geophones, run.optional_number("FIRST_SAMPLE_MS", 1e-3))
        laid = lay_out(sources.read_files(run, "INPUT"), layout, part(run.progress, 0, 0.15))
        run.report(laid.notes)
        survey: Survey = laid.survey
        on_map, terrain = laid.on_map, chart.terrain if chart.has_terrain else None
        if run.given("TRACE") and not on_map:
            traces = sources.read_traces(run, chart, options)
            survey, notes, on_map = place_lines(survey, traces, terrain, options, part(run.progress, 0.15, 0.15))
            run.report(notes)
        survey, notes = finish(survey, terrain if on_map else None, options)
        run.report(notes)
        records, polarity = at_survey_positions(laid.records, survey), POLARITIES[run.choice("POLARITY")]
        picked = pick_records(records, survey, part(run.progress, 0.15, 1), polarity)
        sources.write_survey(run, Imported(*picked, on_map), chart)

"""A survey from tables of shots, geophones and picks."""

from __future__ import annotations

from ...refraction.core.feedback import part
from ...refraction.core.language import tr
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run
from . import sources

# By table: the parameters that choose a column, with the role of that column.
COLUMNS = {
    "SHOTS": {
        "SHOT_NAME": "shot",
        "SHOT_LINE": "line",
        "SHOT_X": "x",
        "SHOT_Y": "y",
        "SHOT_Z": "z",
        "SHOT_BURIAL": "burial",
    },
    "GEOPHONES": {
        "GEOPHONE_NAME": "geophone",
        "GEOPHONE_LINE": "line",
        "GEOPHONE_X": "x",
        "GEOPHONE_Y": "y",
        "GEOPHONE_Z": "z",
    },
    "PICKS": {
        "PICK_SHOT": "shot",
        "PICK_GEOPHONE": "geophone",
        "PICK_LINE": "line",
        "PICK_TIME": "time",
        "PICK_ERROR": "error",
        "PICK_LAYER": "layer",
    },
}


class BuildSurvey(Algorithm):
    ID = "buildsurvey"

    def displayName(self) -> str:
        return tr("Build survey")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Joins a table of picks with the positions of its shots and geophones into the survey layer that every "
                "method takes. Columns are recognised by their headings, and lines are found from the positions if no "
                "column names them."
            ),
            needs=tr(
                "Shots and geophones as point layers, or as tables with a name, x, y and elevation; shots may have a "
                "burial depth. Picks with a shot, a geophone and a time, or with a column per shot."
            ),
            distrust=tr("The log lists every guess about columns, units and lines. Read it, and look at the map."),
        )

    def declare(self) -> list[Declaration]:
        tables = {"SHOTS": tr("Shots"), "GEOPHONES": tr("Geophones"), "PICKS": tr("Picks")}
        roles = {
            "shot": tr("the shot"),
            "geophone": tr("the geophone"),
            "line": tr("the line"),
            "z": tr("the elevation"),
            "burial": tr("the shot's depth"),
            "time": tr("the time"),
            "error": tr("the error"),
            "layer": tr("the layer"),
        }
        label = tr("{table}: column for {what}")
        return [
            *(sources.table_input(name, description) for name, description in tables.items()),
            *sources.map_parameters(),
            *(
                sources.column_input(name, label.format(table=tables[table], what=roles.get(role, role)), table)
                for table, columns in COLUMNS.items()
                for name, role in columns.items()
            ),
            *sources.unit_parameters(),
            parameters.survey_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...formats.importing import build_survey

        chart = sources.read_chart(run, ["GEOPHONES", "SHOTS"])
        geophones = sources.read_places(run, "GEOPHONES", "geophone", chart, COLUMNS["GEOPHONES"])
        shots = sources.read_places(run, "SHOTS", "shot", chart, COLUMNS["SHOTS"])
        picks = sources.read_table(run, "PICKS", COLUMNS["PICKS"], points=False, progress=part(run.progress, 0, 0.5))
        imported = build_survey(shots, geophones, picks, sources.read_options(run), chart, part(run.progress, 0.5, 1))
        sources.write_survey(run, imported, chart)

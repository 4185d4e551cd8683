"""Picks for other programs."""

from __future__ import annotations

from pathlib import Path

from ...refraction.core.language import tr
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run

FORMS = ("", ".sgt", ".vs", ".csv")


class ExportPicks(Algorithm):
    ID = "exportpicks"

    def displayName(self) -> str:
        return tr("Export picks")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Writes a survey for pyGIMLi (.sgt), for SeisImager (.vs), or as a table (.csv). Profiles go into a "
                "file per line, named after it."
            ),
            needs=tr("A survey. For a two-dimensional inversion in pyGIMLi, choose distances along the line."),
            distrust=tr("Only the table keeps every field and every pick. A .vs file has no elevations or errors."),
        )

    def declare(self) -> list[Declaration]:
        forms = [tr("By the file's ending"), "pyGIMLi", "SeisImager", "CSV"]
        return [
            parameters.survey_input(),
            parameters.switch("PROFILES", tr("Write distances along the line, not map coordinates")),
            parameters.advanced(parameters.choice("FORMAT", tr("Format"), forms)),
            parameters.advanced(parameters.switch("CORRECTED", tr("Add trigger and static corrections"), True)),
            parameters.advanced(parameters.switch("KEEP_OFF", tr("Keep picks that are off in .sgt, marked invalid"))),
            parameters.file_output("OUTPUT", tr("Picks"), "pyGIMLi (*.sgt);;SeisImager (*.vs);;CSV (*.csv)"),
        ]

    def execute(self, run: Run) -> None:
        from ...formats.exporting import export_picks

        survey = run.survey()
        if not run.wants("OUTPUT"):
            return
        form, path = FORMS[run.choice("FORMAT")], run.outputs.file("OUTPUT")
        profiles, corrected, keep_off = map(run.switch, ("PROFILES", "CORRECTED", "KEEP_OFF"))
        done = export_picks(survey, run.georeference.frame, path, form, profiles, corrected, keep_off, run.progress)
        run.report(done.notes)
        run.outputs.results["OUTPUT"] = str(Path(run.outputs.results["OUTPUT"]).with_name(done.files[0].name))

"""Finding what is wrong with a survey."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...refraction.core.language import tr
from ...refraction.core.results import Settings
from ...refraction.quality.tables import CheckedShots
from ...ui.check_report import check_report
from ...ui.styles.checked_shots import style_checked_shots
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..run import Run


class CheckSurvey(Algorithm):
    ID = "checksurvey"

    def displayName(self) -> str:
        return tr("Check survey")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Tests reciprocal times and parallelism, and finds blunders, air-wave picks, impossible velocities, "
                "misplaced shots and wrong units. It corrects late and early triggers and estimates pick errors. "
                "Doubtful picks are turned off with a reason, never deleted; turn one on again and it stays on."
            ),
            needs=tr("A survey. A trigger is corrected only where other shots give reciprocal times."),
            distrust=tr(
                "It cannot see a delay that all shots share, the trigger of a shot far off the end, or a long run of "
                "picks on the wrong phase. Look at the curves too."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            parameters.error_parameter(),
            parameters.advanced(parameters.switch("CORRECT_TRIGGERS", tr("Correct triggers"), True)),
            parameters.advanced(
                parameters.switch("FILL_ERRORS", tr("Fill in the errors of picks that have none"), True)
            ),
            replace(parameters.survey_output(), description=tr("Checked survey")),
            LayerOutput("SHOTS", tr("Checked shots"), CheckedShots, style_checked_shots),
            parameters.file_output("REPORT", tr("Report"), "HTML (*.html)"),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.quality.check import check_survey

        settings = Settings(error=run.optional_number("ERROR_MS", 1e-3))
        checked = check_survey(run.survey(), settings, run.progress, run.switch("CORRECT_TRIGGERS"))
        run.report(checked.notes)
        picks = checked.picks
        if run.switch("FILL_ERRORS"):
            picks = picks.but(error=np.where(picks.error > 0, picks.error, settings.error or checked.error))
        run.write("OUTPUT", picks, same_rows_as="SURVEY")
        run.write("SHOTS", checked.shots)
        if run.wants("REPORT"):
            page = check_report(checked, run.source("SURVEY").sourceName())
            run.outputs.file("REPORT").write_text(page, encoding="utf-8", errors="replace")

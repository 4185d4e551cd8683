"""The site report."""

from __future__ import annotations

from configparser import ConfigParser
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
    QgsProcessingUtils,
    QgsProject,
)

from ...gis.georeference import is_local
from ...refraction.core.feedback import Progress, part, warning
from ...refraction.core.language import tr
from ...refraction.core.results import Boreholes, TrueDips
from ...ui.text import one_line, shortened
from ..algorithm import ROOT, Algorithm, Declaration, help_text
from ..figures import file_with_ending, read_units
from ..parameters import advanced, file_output, layer_input, number, raster_input, switch, text
from ..run import Run
from .drawings import drawing_parameters, line_inputs, read_paper, read_profiles
from .report_map import depths_on_map, read_map

if TYPE_CHECKING:
    from ...ui.report.findings import Findings
    from ...ui.report.keeping import KeptReport
    from ...ui.report.report import Setup

# Characters of the title and of each other entry of the title block, which would otherwise fill the page.
LONGEST_TITLE, LONGEST_CREDIT = 250, 120


class SiteReport(Algorithm):
    ID = "sitereport"
    _kept: KeptReport | None = None

    def displayName(self) -> str:
        return tr("Site report")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Writes a PDF with a site map, a summary of the results and their limits, and a sheet for each line "
                "with its picks over its depth section. The print layout can be added to the project for editing."
            ),
            needs=tr(
                "The interpreted picks and the refractor points of one run of a depth method. Without a raster and "
                "contours, it maps the deepest refractor itself."
            ),
            distrust=tr(
                "It shows what it is given: a raster or contours from an earlier run will not match the sections. "
                "Look at each line's fit before you hand it on."
            ),
        )

    def flags(self) -> Any:
        """Layouts can only be made on the main thread."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> list[Declaration]:
        any_layer = QgsProcessing.SourceType.TypeMapLayer
        return [
            *line_inputs(),
            text("TITLE", tr("Title")),
            text("CLIENT", tr("Client")),
            text("AUTHOR", tr("Prepared by")),
            raster_input("DEPTH", tr("Depth"), optional=True),
            layer_input("TRUE_DIPS", tr("True dips"), TrueDips, optional=True),
            *drawing_parameters(),
            QgsProcessingParameterMultipleLayers("BASE_LAYERS", tr("Base layers"), any_layer, None, True),
            switch("ADD_LAYOUT", tr("Add the layout to the project")),
            advanced(number("SCALE", tr("Scale of the map, 1: (chosen if empty)"), low=1, high=1e7)),
            advanced(text("DATE", tr("Date (today if empty)"))),
            advanced(QgsProcessingParameterString("REMARKS", tr("Remarks"), None, True, True)),
            file_output("OUTPUT", tr("Site report"), "PDF (*.pdf)"),
        ]

    def execute(self, run: Run) -> None:
        from ...ui.report.keeping import keep_report
        from ...ui.report.report import build_report, write_pdf

        staged = file_with_ending(run, "OUTPUT", ("pdf",)) if run.wants("OUTPUT") else None
        found, setup = self._findings(run, part(run.progress, 0, 0.05)), _setup(run)
        content, own_raster = read_map(run, found, part(run.progress, 0.05, 0.15))
        found = replace(found, mapped=depths_on_map(content, found))
        project = run.context.project() or QgsProject.instance()
        report = build_report(project, found, content, setup, part(run.progress, 0.15, 0.7))
        run.report(report.notes)
        if staged:
            write_pdf(report, setup, staged, part(run.progress, 0.7, 1))
        if run.switch("ADD_LAYOUT") and run.context.project() is None:
            run.report([warning(tr("No project is open, so the layout was not added."))])
        elif run.switch("ADD_LAYOUT"):
            pdf = Path(
                run.outputs.results.get("OUTPUT") or QgsProcessingUtils.generateTempFilename("report.pdf")
            ).absolute()
            self._kept = keep_report(report, setup.credits.title, pdf, (staged or pdf).parent, own_raster)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """Only now are the map's files in place."""
        if self._kept is not None:
            self._kept.add_to(context.project())
            self._kept = None
        return {}

    def _findings(self, run: Run, progress: Progress) -> Findings:
        from ...ui.report.findings import Findings

        survey, boreholes, provider = run.survey(), run.rows("BOREHOLES", Boreholes), self.provider()
        return Findings(
            survey,
            read_profiles(run, survey, boreholes, progress),
            _crs_name(run),
            read_units(run),
            run.rows("TRUE_DIPS", TrueDips),
            boreholes,
            method_names={other.name(): other.displayName() for other in provider.algorithms()} if provider else {},
            remarks=run.text("REMARKS"),
        )


def _crs_name(run: Run) -> str:
    crs = run.georeference.crs
    if is_local(crs):
        return tr("local grid, not placed on the Earth")
    return shortened(
        one_line(f"{crs.description() or crs.toProj()} ({crs.authid()})".removesuffix(" ()")), LONGEST_TITLE
    )


def _setup(run: Run) -> Setup:
    from ...ui.report.report import Setup
    from ...ui.report.title_block import Credits

    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    client, author, day = (
        shortened(one_line(run.text(name)).strip(), LONGEST_CREDIT) for name in ("CLIENT", "AUTHOR", "DATE")
    )
    title = shortened(one_line(run.text("TITLE")).strip(), LONGEST_TITLE) or tr("Seismic refraction survey")
    credits = Credits(title, client, author, day or date.today().isoformat(), metadata["general"]["version"])
    return Setup(credits, read_paper(run), run.optional_number("SCALE"), run.optional_number("EXAGGERATION") or 0.0)

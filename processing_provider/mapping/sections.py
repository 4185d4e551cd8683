"""Each line's figure as a file, and sections and the plan for CAD."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFolderDestination

from ...refraction.core.feedback import Progress, part, stages
from ...refraction.core.language import tr
from ...refraction.core.results import Boreholes
from ...refraction.surfaces.tables import Contours
from ...ui.figures.paper import MARGIN, PAPERS
from ...ui.text import file_names
from ..algorithm import Algorithm, Declaration, help_text
from ..figures import FORMATS, file_with_ending, read_units
from ..parameters import choice, file_output, switch
from ..run import Run
from .drawings import drawing_parameters, line_inputs, read_paper, read_profiles

if TYPE_CHECKING:
    from ...ui.figures.profile import Profile

# The share of the page's height for a figure that is one section alone.
LOW_FIGURE = 0.55


class Sections(Algorithm):
    ID = "sections"

    def displayName(self) -> str:
        return tr("Sections")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Draws each line's picks over its depth section, as a PNG, SVG or PDF file. For CAD it writes the "
                "sections, and a plan of the contours, lines and boreholes, as DXF."
            ),
            needs=tr("The interpreted picks and the refractor points of one run of a depth method."),
            distrust=tr(
                "Dips look steeper than they are by the vertical exaggeration. Boreholes beside a line are moved onto "
                "it, and may have met other ground."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            *line_inputs(),
            *drawing_parameters(),
            choice("FORMAT", tr("Format of the figures"), [ending.upper() for ending in FORMATS]),
            switch("WITH_PICKS", tr("Draw the picks too"), True),
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder of figures"), None, True, True),
            file_output("SECTIONS_DXF", tr("Sections for CAD"), "DXF (*.dxf)", by_default=False),
            file_output("PLAN_DXF", tr("Plan for CAD"), "DXF (*.dxf)", by_default=False),
        ]

    def execute(self, run: Run) -> None:
        from ...ui.cad.plan import plan_drawing
        from ...ui.cad.sections import sections_drawing

        survey, boreholes = run.survey(), run.rows("BOREHOLES", Boreholes)
        profiles, units = read_profiles(run, survey, boreholes, part(run.progress, 0, 0.05)), read_units(run)
        if run.wants("SECTIONS_DXF"):
            exaggeration = run.optional_number("EXAGGERATION") or 1.0
            drawing = sections_drawing(profiles, units, exaggeration, part(run.progress, 0.05, 0.1))
            drawing.write(file_with_ending(run, "SECTIONS_DXF", ("dxf",)))
        if run.wants("PLAN_DXF"):
            contours, frame = run.rows("CONTOURS", Contours), run.georeference.frame
            drawing = plan_drawing(profiles, contours, boreholes, frame, part(run.progress, 0.1, 0.15))
            drawing.write(file_with_ending(run, "PLAN_DXF", ("dxf",)))
        if run.wants("OUTPUT"):
            _write_figures(run, profiles, part(run.progress, 0.15, 1))


def _write_figures(run: Run, profiles: list[Profile], progress: Progress) -> None:
    from ...ui.figures.saving import save_figure
    from ...ui.figures.sheet import SheetStyle, exaggeration_notes, line_sheets, site_levels

    units, with_picks, wanted = read_units(run), run.switch("WITH_PICKS"), run.optional_number("EXAGGERATION") or 0.0
    width, height = (side - 2 * MARGIN for side in PAPERS[read_paper(run)])
    height *= 1 if with_picks else LOW_FIGURE
    style = SheetStyle((width, height), units, wanted, site_levels(profiles, units), with_picks)
    folder, ending, drawn = run.outputs.folder("OUTPUT"), FORMATS[run.choice("FORMAT")], []
    names = file_names([profile.line.name for profile in profiles])
    for name, (profile, stage) in zip(names, stages(profiles, progress)):
        for sheet in line_sheets(profile, style, stage):
            parts = [name, f"{sheet.stretch or ''}", "tomogram" * sheet.is_tomogram, ending]
            save_figure(sheet.figure, folder / ".".join(filter(None, parts)))
            drawn.append((profile.line.name, sheet.exaggeration))
    run.report(exaggeration_notes(drawn, wanted))

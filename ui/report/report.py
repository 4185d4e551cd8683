"""The whole report: the map, the summary, and a sheet per line."""

from __future__ import annotations

from dataclasses import astuple, dataclass
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsLayoutExporter,
    QgsLayoutItemPicture,
    QgsLayoutRenderContext,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import QRectF

from ...refraction.core.feedback import Note, Progress, part, stages
from ...refraction.core.language import tr
from ..figures.lettering import paint_text
from ..figures.paper import PAPERS
from ..figures.saving import pdf_painter
from ..figures.sheet import SheetStyle, exaggeration_notes, line_sheets, site_levels
from ..figures.svg import Vectors
from . import results, treatment
from .content import Chapter
from .findings import Findings, shown
from .flow import Flow
from .limits import limits_chapter
from .map_layers import MapContent
from .map_page import add_map
from .page import Page, show_svg
from .title_block import Credits, add_title_block, body_of

DPI = 300


@dataclass(frozen=True)
class Setup:
    """`paper` is a key of PAPERS. None chooses the map's scale, and 0 the sections' exaggeration."""

    credits: Credits
    paper: str = "A4"
    scale: float | None = None
    exaggeration: float = 0.0


@dataclass(frozen=True, eq=False)
class Report:
    """`layers` were made for the map, and live only as long as someone holds them.

    `sheets` holds each line's picture and its figure, by page. The pictures lack their text until `embed_text`.
    """

    layout: QgsPrintLayout
    layers: list[QgsMapLayer]
    sheets: dict[int, tuple[QgsLayoutItemPicture, Vectors]]
    notes: tuple[Note, ...]

    def embed_text(self) -> None:
        """Make the layout whole by itself. QGIS draws a picture's text as outlines."""
        for picture, vectors in self.sheets.values():
            show_svg(picture, vectors.svg())


def build_report(project: QgsProject, found: Findings, content: MapContent, setup: Setup, progress: Progress) -> Report:
    layout, credits = QgsPrintLayout(project), setup.credits
    layout.undoStack().blockCommands(True)
    layout.renderContext().setDpi(DPI)
    layout.renderContext().setFlag(QgsLayoutRenderContext.Flag.FlagLosslessImageRendering, True)
    # Text would otherwise be drawn as outlines, which cannot be searched.
    layout.renderContext().setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    body, pages = body_of(PAPERS[setup.paper], credits), []

    def new_page(subject: str) -> Page:
        pages.append(Page(layout, setup.paper, subject))
        return pages[-1]

    layers, notes = add_map(new_page(tr("Site map")), body, found, content, credits.title, setup.scale)
    progress(0.0)
    flow = Flow(lambda: new_page(tr("Summary")), body, tr("Summary"))
    for chapter, _ in stages(chapters(found, credits.version), part(progress, 0, 0.1)):
        flow.add(chapter)
    style = SheetStyle(
        (body.width, body.height), found.units, setup.exaggeration, site_levels(found.profiles, found.units)
    )
    drawn, sheets = [], {}
    for profile, stage in stages(found.profiles, part(progress, 0.1, 0.95)):
        subject = tr("Line {line}").format(line=shown(profile.line.name))
        for sheet in line_sheets(profile, style, stage):
            page, vectors = new_page(subject), Vectors.of(sheet.figure)
            sheets[page.index] = page.picture(vectors.svg(with_text=False), body, subject), vectors
            drawn.append((profile.line.name, sheet.exaggeration))
    for page, _ in stages(pages, part(progress, 0.95, 1)):
        add_title_block(page, credits)
    layout.undoStack().blockCommands(False)
    return Report(layout, layers, sheets, (*notes, *exaggeration_notes(drawn, setup.exaggeration)))


def chapters(found: Findings, version: str) -> list[Chapter]:
    return [
        results.survey_chapter(found),
        Chapter(tr("Remarks"), found.remarks.splitlines()),
        results.refractors_chapter(found),
        limits_chapter(found),
        results.lines_chapter(found),
        results.boreholes_chapter(found),
        results.crossings_chapter(found),
        treatment.picks_chapter(found),
        treatment.method_chapter(found, version),
    ]


def write_pdf(report: Report, setup: Setup, path: Path, progress: Progress) -> None:
    """Page by page, since QGIS's own export can be neither watched nor cancelled."""
    layout, size = report.layout, PAPERS[setup.paper]
    context, exporter, body = layout.renderContext(), QgsLayoutExporter(layout), body_of(size, setup.credits)
    flags = context.flags()
    context.setFlag(QgsLayoutRenderContext.Flag.FlagForceVectorOutput, True)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagUseAdvancedEffects, False)
    with pdf_painter(path, size, DPI, setup.credits.title) as (painter, writer):
        dots = writer.width() / size[0]
        for page, _ in stages(range(layout.pageCollection().pageCount()), progress):
            if page:
                writer.newPage()
            exporter.renderPage(painter, page)
            if page in report.sheets:
                paint_text(painter, report.sheets[page][1], QRectF(*(dots * side for side in astuple(body))))
    context.setFlags(flags)

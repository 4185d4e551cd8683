import re
import subprocess
from itertools import combinations

import numpy as np
import pytest
from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemPage,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)

from rockhead.refraction.core import language
from rockhead.refraction.core.results import V1_ESTIMATED, Nodes, Refractor
from rockhead.refraction.core.survey import Survey
from support.sites import interpreted_cross, save_features
from support.toolbox import SITE_ORIGIN, Log, save_rows

TITLE = "Gravel & <Clay> [% 1+1 %] $CURRENT_DATE Kőbánya office"


def pages(pdf):
    text = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, encoding="utf-8", check=True).stdout
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def saved(folder, picks, points, **place):
    return {
        "SURVEY": save_rows(picks, folder / "k.gpkg", **place),
        "POINTS": save_rows(points, folder / "p.gpkg", **place),
    }


def test_the_report_states_what_was_found_and_done(run, tmp_path):
    picks, points = interpreted_cross(("A$1$", "B"))
    picks = picks.but(shift=np.where(picks.shot == "B-S2", 0.002, 0), time=picks.time - 0.002 * (picks.shot == "B-S2"))
    picks = picks.set_aside(np.arange(len(picks)) < 3, "air_wave")
    points = points.but(basis=np.where(points.line == "B", V1_ESTIMATED, ""), settings="LAYERS=2")
    holes = save_features(
        tmp_path / "h.geojson", "Point", [(np.add(SITE_ORIGIN, (9, 2)), {"name": "BH7", "depth_m": 6.6})]
    )
    result = run("sitereport", **saved(tmp_path, picks, points), BOREHOLES=holes, TITLE=TITLE, CLIENT="Quarry Ltd")
    site_map, *summary, first, second = pages(result["OUTPUT"])
    summary = " ".join(summary)
    assert all("Quarry Ltd" in page for page in (site_map, first, second))
    assert TITLE in first
    for words in ("EPSG:32633", "BH7: 6.6", "A$1$", "1:750 (A4)", "Depth (m)"):
        assert words in site_map
    for words in (
        "A$1$ × B 1 6.0 6.4 −0.40",
        "A$1$ 69/72 0.50 1 6.0 3000",
        "BH7 A$1$ 1 2.0 6.6 6.0 6.6",
        "air wave 3",
        "B-S2 24 2.0 ms",
        "Time-term depths LAYERS=2",
        "Too few direct arrivals",
        "Hidden layer",
        "Slow layer",
        "Depth reached",
    ):
        assert words in summary
    for words in (
        "Line A$1$",
        "Time (ms)",
        "Elevation (m)",
        "along the line (m)",
        "3000 m/s",
        "BH7 (2 m off)",
        "exaggeration",
    ):
        assert words in first


def test_feet_on_letter_paper_in_a_local_grid_with_a_tomogram(run, tmp_path):
    picks, points = interpreted_cross()
    x, depth = (axis.ravel() for axis in np.meshgrid(np.arange(0.0, 70, 3), np.arange(12.0)))
    nodes = Nodes.of(np.c_[x, 0 * x, 100 - depth], line="A", depth=depth, velocity=500 + 200 * depth, coverage=1.0)
    layers = {**saved(tmp_path, picks, points, crs=""), "NODES": save_rows(nodes, tmp_path / "n.gpkg", crs="")}
    pdf = run("sitereport", **layers, UNITS=1, PAPER=2)["OUTPUT"]
    site_map, *_, section, tomogram, _ = pages(pdf)
    assert "792 x 612" in subprocess.run(["pdfinfo", pdf], capture_output=True, text=True, check=True).stdout
    assert "local grid" in site_map and "Depth (ft)" in site_map
    assert "9840 ft/s" in section and "Velocity (ft/s)" in tomogram
    assert not re.search(r"\(m\)|m/s", " ".join(pages(pdf)))


def test_misties_are_those_before_the_lines_were_tied(run, tmp_path):
    picks, points = interpreted_cross(depths=(6.2, 6.2))
    layers = saved(tmp_path, picks, points.but(tie=np.where(points.line == "A", 0.2, -0.1)))
    summary = " ".join(pages(run("sitereport", **layers)["OUTPUT"]))
    assert "B 1 6.0 6.3 −0.30" in summary and "before the lines were tied" in summary


def test_lines_without_depths_are_named(run, tmp_path):
    picks, points = interpreted_cross()
    layers = saved(tmp_path, picks.but(model=np.nan), points.take(points.line == "A"))
    assert "No depths were found on these lines: B." in " ".join(pages(run("sitereport", **layers)["OUTPUT"]))
    assert "No depths for this line" in pages(run("sitereport", SURVEY=layers["SURVEY"])["OUTPUT"])[-1]


def test_points_of_another_survey_and_a_wrong_ending_are_refused(run, tmp_path):
    picks, points = interpreted_cross()
    layers = saved(tmp_path, picks, points.but(geometry=points.geometry + 500))
    with pytest.raises(QgsProcessingException, match="do not lie on it"):
        run("sitereport", **layers)
    with pytest.raises(QgsProcessingException, match=r"End its name with \.pdf"):
        run("sitereport", **layers, OUTPUT=tmp_path / "report.docx")


def test_a_cancel_while_printing_leaves_no_file(run, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 70 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("sitereport", **saved(tmp_path, *interpreted_cross()), feedback=log)
    assert not list(tmp_path.glob("*/*"))


def with_layout(project, **parameters):
    import processing

    context = QgsProcessingContext()
    context.setProject(project)
    return processing.run("rockhead:sitereport", {**parameters, "ADD_LAYOUT": True}, context=context)


def test_the_layout_outlives_saving_the_project(qgis_app, tmp_path):
    project, layers = QgsProject(), saved(tmp_path, *interpreted_cross())
    for _ in range(2):
        assert with_layout(project, **layers, TITLE="Site", OUTPUT=str(tmp_path / "report.pdf"))["OUTPUT"]
    assert project.write(str(tmp_path / "site.qgz"))
    reopened = QgsProject()
    assert reopened.read(str(tmp_path / "site.qgz"))
    assert [layout.name() for layout in reopened.layoutManager().layouts()] == ["Site", "Site 2"]
    layout = reopened.layoutManager().layoutByName("Site")
    drawn = layout.itemById("Site map").layers()
    assert len(drawn) == 4
    assert all(layer.isValid() and (isinstance(layer, QgsRasterLayer) or layer.featureCount()) for layer in drawn)
    sheet = QgsLayoutExporter(layout).renderPageToImage(layout.pageCollection().pageCount() - 1, dpi=30)
    assert sheet.pixelColor(sheet.width() // 4, int(0.65 * sheet.height())).name() != "#ffffff"


def test_long_words_and_many_lines_neither_overlap_nor_leave_the_page(qgis_app, tmp_path):
    crosses = [interpreted_cross((f"{'Long name ' * 8}{n}", f"B{n}")) for n in range(3)]
    picks = Survey.joined(
        [own.but(geometry=own.geometry + np.array([7, 9, 0]) * n) for n, (own, _) in enumerate(crosses)]
    )
    points = Refractor.joined(
        [own.but(geometry=own.geometry + np.array([7, 9, 0]) * n) for n, (_, own) in enumerate(crosses)]
    )
    project, texts = QgsProject(), dict.fromkeys(("TITLE", "CLIENT", "AUTHOR", "REMARKS"), "Wordy " * 900)
    language.use_translator(lambda text: re.sub(r"(?<![{\w])([A-Za-z]{4,})(?![\w}:])", r"\1ább", text))
    try:
        pdf = with_layout(project, **saved(tmp_path, picks, points), **texts, OUTPUT=str(tmp_path / "r.pdf"))["OUTPUT"]
    finally:
        language.use_translator(None)
    layout = project.layoutManager().layouts()[0]
    for index, page in enumerate(layout.pageCollection().pages()):
        items = [item for item in layout.pageCollection().itemsOnPage(index) if isinstance(item, QgsLayoutItem)]
        drawn = [item for item in items if not isinstance(item, QgsLayoutItemPage)]
        boxes = [item.mapRectToScene(item.rect()).adjusted(0.1, 0.1, -0.1, -0.1) for item in drawn]
        assert all(page.mapRectToScene(page.rect()).adjusted(10, 10, -10, -10).contains(box) for box in boxes)
        assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
    assert all(f"B{n} 72/72" in " ".join(pages(pdf)) for n in range(3))

"""Runs the example through qgis_process, and leaves its layers, a project, a picture and the report in build/demo.

With --docs it also renews the README's pictures.
"""

from __future__ import annotations

import argparse
import importlib
import shutil
import subprocess
from pathlib import Path
from typing import Any

from qgis_process import ROOT, QgisProcess, scratch_profile

from headless import start_qgis

EXAMPLES = ROOT / "examples"
CRS, TITLE = "EPSG:25832", "Example site (simulated)"
PICTURE_SIZE, PICTURE_DPI = (1100, 900), 130

# The outputs of interpretsite that are kept, with their files.
FILES = {
    "TRUE_DIPS": "true_dips.gpkg",
    "PICKS": "picks.gpkg",
    "POINTS": "refractor_points.gpkg",
    "DIPS": "dips.gpkg",
    "DEPTH_CONTOURS": "depth_contours.gpkg",
    "ELEVATION_CONTOURS": "elevation_contours.gpkg",
    "VELOCITY_CONTOURS": "velocity_contours.gpkg",
    "DEPTH": "depth.tif",
    "ELEVATION": "elevation.tif",
    "VELOCITY": "velocity.tif",
    "UNCERTAINTY": "uncertainty.tif",
}


def run_example(qgis: QgisProcess, folder: Path) -> None:
    tables = {name.upper(): EXAMPLES / f"{name}.csv" for name in ("shots", "geophones", "picks")}
    files, boreholes = {name: folder / file for name, file in FILES.items()}, EXAMPLES / "boreholes.geojson"
    results = {name: files[name] for name in ("POINTS", "DEPTH", "TRUE_DIPS")}
    results.update(SURVEY=files["PICKS"], CONTOURS=files["DEPTH_CONTOURS"], BOREHOLES=boreholes)
    steps: dict[str, dict[str, Any]] = {
        "buildsurvey": {**tables, "CRS": CRS, "OUTPUT": folder / "survey.gpkg"},
        "interpretsite": {"SURVEY": folder / "survey.gpkg", "BOREHOLES": boreholes, **files},
        "sitereport": {**results, "TITLE": TITLE, "OUTPUT": folder / "report.pdf"},
    }
    for algorithm, parameters in steps.items():
        print(f"qgis_process run rockhead:{algorithm}", flush=True)
        qgis.run(f"rockhead:{algorithm}", **parameters)


def make_project(folder: Path) -> None:
    """Every result comes with the style that its file holds."""
    start_qgis()
    from qgis.core import QgsProject, QgsRasterLayer, QgsReferencedRectangle, QgsVectorLayer

    project = QgsProject.instance()
    for path in (folder / file for file in FILES.values()):
        kind = QgsRasterLayer if path.suffix == ".tif" else QgsVectorLayer
        project.addMapLayer(kind(str(path), path.stem.replace("_", " ").capitalize()))
    holes = QgsVectorLayer(str(shutil.copy(EXAMPLES / "boreholes.geojson", folder)), "Boreholes")
    importlib.import_module("rockhead.ui.styles.maps").style_boreholes(holes)
    project.addMapLayer(holes)
    root = project.layerTreeRoot()
    importlib.import_module("rockhead.ui.styles.stacking").stack(root.findLayers())
    depth = project.mapLayersByName("Depth")[0]
    extent = depth.extent().scaled(1.06)
    project.setTitle(TITLE)
    project.setCrs(depth.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, depth.crs()))
    if not project.write(str(folder / "example.qgz")):
        raise OSError(project.error())
    draw_map(root.checkedLayers(), extent, folder / "map.png")
    project.clear()


def draw_map(layers: list[Any], extent: Any, path: Path) -> None:
    from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings
    from qgis.PyQt.QtCore import QSize

    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(*PICTURE_SIZE))
    settings.setOutputDpi(PICTURE_DPI)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    if not job.renderedImage().save(str(path)):
        raise OSError(f"{path} could not be written")


def renew_pictures(folder: Path) -> None:
    """The report's map, and its last sheet. A palette keeps them small."""
    from PIL import Image

    subprocess.run(["pdftoppm", "-png", "-r", "100", folder / "report.pdf", folder / "page"], check=True)
    pages = sorted(folder.glob("page-*.png"))
    for name, page in (("map", pages[0]), ("report", pages[-1])):
        picture = Image.open(page).convert("RGB").quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=3)
        picture.save(ROOT / "docs" / "images" / f"{name}.png", optimize=True)
    for page in pages:
        page.unlink()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--docs", action="store_true", help="renew docs/images; needs pdftoppm")
    parser.add_argument("--folder", type=Path, default=ROOT / "build" / "demo", help="where to leave the results")
    options = parser.parse_args()
    folder = options.folder.resolve()
    folder.mkdir(parents=True, exist_ok=True)
    with scratch_profile() as qgis:
        run_example(qgis, folder)
    make_project(folder)
    if options.docs:
        renew_pictures(folder)
    for what, file in (("Project", "example.qgz"), ("Map", "map.png"), ("Report", "report.pdf")):
        print(f"{what}: {folder / file}")


if __name__ == "__main__":
    main()

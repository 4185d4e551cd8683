"""Renews the manual's pictures of the QGIS window, by following the tutorial in it."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from window import Window, in_window

from headless import ROOT

IMAGES = ROOT / "docs" / "images"


def take_pictures(window: Window, folder: str) -> None:
    import processing
    from qgis.core import QgsProject
    from qgis.PyQt.QtWidgets import QDockWidget

    def save(name: str, widget: Any) -> None:
        window.iface.messageBar().clearWidgets()
        window.wait()
        widget.grab().save(str(Path(folder) / f"{name}.png"))

    main, project = window.iface.mainWindow(), QgsProject.instance()
    main.findChild(QDockWidget, "Browser").hide()
    window.choose("Load the example site")
    dialog = window.dialog("buildsurvey")
    dialog.resize(820, 600)
    save("build", dialog)
    window.run(dialog)
    window.run(window.dialog("interpretsite"))
    window.iface.setActiveLayer(project.mapLayersByName("Depth")[0])
    window.iface.zoomToActiveLayer()
    save("site", main)

    picks, points = (project.mapLayersByName(name)[0] for name in ("Interpreted picks", "Refractor points"))
    picks.setSubsetString("line = 'L2'")
    records = Path(folder) / "records"
    processing.run("rockhead:simulatesurvey", {"SURVEY": picks, "POINTS": points, "RECORDS": str(records)})
    picks.setSubsetString("")
    inputs = {"INPUT": sorted(map(str, records.iterdir())), "CRS": picks.crs(), "OUTPUT": "TEMPORARY_OUTPUT"}
    picked = project.addMapLayer(processing.run("rockhead:pickfirstbreaks", inputs)["OUTPUT"], False)
    picked.setName("First breaks")
    window.choose("Rockhead panel")
    panel = window.plugin.panel_action.panel
    panel.choices.survey.setCurrentIndex(panel.choices.survey.findData(picked.id()))
    panel.choices.shot.setCurrentIndex(3)
    window.iface.zoomToActiveLayer()
    window.wait()
    panel.plot.show_cursor(70.0)
    panel.map.point_at(70.0)
    save("panel", main)


def main() -> None:
    from PIL import Image

    with tempfile.TemporaryDirectory() as folder:
        in_window(take_pictures, folder)
        for path in Path(folder).glob("*.png"):
            # A palette keeps them small.
            picture = Image.open(path).convert("RGB").quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=3)
            picture.save(IMAGES / path.name, optimize=True)


if __name__ == "__main__":
    main()

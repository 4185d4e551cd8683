"""Adding a report to the project for editing, with its map's layers in files that outlive the run."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from qgis.core import QgsDataProvider, QgsProject, QgsVectorLayer

from ...gis.scratch import add_to_geopackage
from .report import Report


@dataclass(frozen=True, eq=False)
class KeptReport:
    """`sources` holds the file that each layer is to read, by the layer's id."""

    report: Report
    name: str
    sources: dict[str, str]

    def add_to(self, project: QgsProject) -> None:
        """The layers go in a group that is turned off: the layout draws them all the same."""
        taken = {layout.name() for layout in project.layoutManager().layouts()}
        name = next(name for name in _numbered(self.name, " ") if name not in taken)
        group = project.layerTreeRoot().addGroup(name)
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
        for layer in self.report.layers:
            if source := self.sources.get(layer.id()):
                provider = "ogr" if isinstance(layer, QgsVectorLayer) else "gdal"
                layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
            project.addMapLayer(layer, False)
            group.addLayer(layer)
        self.report.embed_text()
        self.report.layout.setName(name)
        project.layoutManager().addLayout(self.report.layout)


def keep_report(report: Report, name: str, pdf: Path, staged: Path, own_raster: Path | None) -> KeptReport:
    """Write the layers into `staged`, from where they are to move beside the `pdf`. Earlier reports keep theirs."""
    stem = next(
        stem
        for stem in _numbered(f"{pdf.stem}_map", "_")
        if not any(pdf.with_name(stem + ending).exists() for ending in (".gpkg", ".tif"))
    )
    sources = {}
    for index, layer in enumerate(report.layers):
        if isinstance(layer, QgsVectorLayer):
            add_to_geopackage(layer, staged / f"{stem}.gpkg", f"layer_{index + 1}")
            sources[layer.id()] = f"{pdf.parent / stem}.gpkg|layername=layer_{index + 1}"
        elif own_raster is not None:
            shutil.copyfile(own_raster, staged / f"{stem}.tif")
            sources[layer.id()] = f"{pdf.parent / stem}.tif"
    return KeptReport(report, name, sources)


def _numbered(name: str, joint: str) -> Iterator[str]:
    return (f"{name}{joint}{number}" if number > 1 else name for number in count(1))

"""The shipped models, through the real qgis_process."""

import subprocess

import numpy as np
import pytest
from qgis_process import scratch_profile

from headless import ROOT
from rockhead.processing_provider.shipped_models import shipped_models
from support.ground import crossing_lines, over_plane
from support.toolbox import column, features, save_tables

GROUND = over_plane(crossing_lines(), [600, 2600], 9, 6, 140)


@pytest.fixture(scope="module")
def qgis():
    with scratch_profile() as process:
        yield process


def test_positions_and_picks_to_contours(qgis, tmp_path):
    output = {"site:DEPTH_CONTOURS": tmp_path / "contours.gpkg"}
    qgis.run("rockhead:pickstocontours", **save_tables(GROUND, tmp_path), **output)
    rows = features(tmp_path / "contours.gpkg")
    middles = np.array([row["xyz"][len(row["xyz"]) // 2, :2] for row in rows]) - [500000, 5540000]
    depths = 9 + np.tan(np.radians(6)) * middles @ [np.sin(np.radians(140)), np.cos(np.radians(140))]
    assert len(rows) > 4
    assert np.median(np.abs(column(rows, "level") - depths)) < 0.3


def test_reversed_lines_to_true_dip(qgis, tmp_path):
    qgis.run(
        "rockhead:linestotruedip", **save_tables(GROUND, tmp_path), **{"crossings:TRUE_DIPS": tmp_path / "dips.gpkg"}
    )
    (row,) = features(tmp_path / "dips.gpkg")
    assert (row["dip_deg"], row["dip_dir"]) == pytest.approx((6, 140), abs=0.05)


def test_field_file_to_report(qgis, tmp_path):
    output = {"report:REPORT": tmp_path / "report.pdf"}
    qgis.run("rockhead:filetoreport", INPUT=ROOT / "examples" / "L2.sgt", TITLE="Quarry road", **output)
    text = subprocess.run(
        ["pdftotext", tmp_path / "report.pdf", "-"], capture_output=True, text=True, check=True
    ).stdout
    assert "Quarry road" in text
    assert "Line L2" in text
    assert "No depths" not in text


def test_the_copy_for_the_modeller_is_valid_and_has_no_file(qgis_app):
    copies = [model.editable_copy() for model in shipped_models()]
    assert [(copy.validate(), copy.sourceFilePath()) for copy in copies] == [((True, []), "")] * 3

"""Scripts, models and layers from a release keep working. The files in format1/ are never made again."""

import shutil
from pathlib import Path

import pytest
from interface import STORED, promises
from qgis.core import QgsProcessingModelAlgorithm, QgsVectorLayer

from support.toolbox import column, features

FORMAT_1 = Path(__file__).parent / "format1"


@pytest.fixture
def stored(qgis_app, tmp_path):
    """A copy, since merely opening a GeoPackage can change it. The survey is simulated: 9 m of 600 on 2600 m/s."""
    return shutil.copytree(FORMAT_1, tmp_path / "stored")


def test_nothing_that_was_promised_has_changed(qgis_app):
    assert sorted(set(STORED.read_text(encoding="utf-8").splitlines()) - set(promises())) == []


def test_whatever_is_new_has_been_added_to_the_list(qgis_app):
    """Run scripts/interface.py."""
    assert sorted(set(promises()) - set(STORED.read_text(encoding="utf-8").splitlines())) == []


def test_a_stored_survey_opens_whole(run, stored):
    """It holds a moved pick, a trigger correction, the user's own layer and choices, and a field of the user's."""
    before, result = features(stored / "survey.gpkg"), run("interpretsite", SURVEY=stored / "survey.gpkg")
    after = features(result["PICKS"])
    for name in ("line", "shot", "geophone", "time_ms", "first_ms", "enabled", "flag", "burial_m", "remark"):
        assert [row[name] for row in after] == [row[name] for row in before], name
    assert [row["layer"] for row in after if row["remark"] == "own layer"] == [1]
    assert column(after, "shift_ms") == pytest.approx(column(before, "shift_ms"), abs=0.2, nan_ok=True)
    assert features(result["TRUE_DIPS"])[0]["depth_m"] == pytest.approx(9, rel=0.02)
    assert QgsVectorLayer(str(stored / "survey.gpkg")).renderer().type() != "singleSymbol"


def test_stored_results_still_feed_the_next_step(run, stored):
    (dip,) = features(run("truedip", DIPS=stored / "dips.gpkg")["OUTPUT"])
    assert (dip["dip_deg"], dip["dip_dir"]) == pytest.approx((6, 140), abs=0.2)
    contours = features(run("refractorsurface", POINTS=stored / "points.gpkg", INTERVAL=1)["DEPTH_CONTOURS"])
    assert {7, 9, 11} <= set(column(contours, "level"))


def test_a_saved_model_runs(stored, tmp_path):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "depths.model3"))
    processing.run(model, {"SURVEY": str(stored / "survey.gpkg"), "map:CONTOURS": str(tmp_path / "contours.gpkg")})
    rows = features(tmp_path / "contours.gpkg")
    assert {row["unit"] for row in rows} == {"ft"}
    assert {25, 30, 35} <= set(column(rows, "level"))

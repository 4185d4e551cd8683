import subprocess
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from PIL import Image

from rockhead.refraction.core.arrays import object_array
from rockhead.refraction.core.frame import FOOT
from rockhead.refraction.surfaces.tables import Contours
from support.ground import over_level_layers, spread
from support.sites import interpreted_cross, points_along
from support.toolbox import SITE_ORIGIN, features, save_rows


@pytest.fixture
def layers(qgis_app, tmp_path):
    picks, points = interpreted_cross(("../Kő <1>", "con"))
    return {"SURVEY": save_rows(picks, tmp_path / "k.gpkg"), "POINTS": save_rows(points, tmp_path / "p.gpkg")}


def test_each_line_gets_a_figure_with_a_safe_name_and_real_text(run, layers, tmp_path):
    folder = tmp_path / "figures"
    for choice in range(3):
        run("sections", **layers, FORMAT=choice, OUTPUT=folder, SECTIONS_DXF=None, PLAN_DXF=None)
    assert {file.name for file in folder.iterdir()} == {
        f"{n}.{e}" for n in ("Kő_1", "line_con") for e in ("png", "svg", "pdf")
    }
    with Image.open(folder / "Kő_1.png") as picture:
        assert picture.width == pytest.approx(273 / 25.4 * 200, abs=1)
    assert ">Line ../Kő &lt;1&gt;</text>" in (folder / "Kő_1.svg").read_text(encoding="utf-8")
    assert "Line ../Kő <1>" in subprocess.check_output(["pdftotext", folder / "Kő_1.pdf", "-"], encoding="utf-8")


def test_an_exaggeration_that_does_not_fit_is_reduced_and_said_so(run, layers):
    result = run("sections", **layers, FORMAT=1, EXAGGERATION=50)
    assert "less exaggeration" in result.warnings[0]
    assert "exaggeration 50" not in (Path(result["OUTPUT"]) / "line_con.svg").read_text(encoding="utf-8")


def test_cad_sections_are_to_scale_in_feet(run, layers):
    rows = features(run("sections", **layers, UNITS=1, EXAGGERATION=2, OUTPUT=None)["SECTIONS_DXF"])
    ground, rock = ([row["xyz"] for row in rows if row["Layer"] == name] for name in ("GROUND", "REFRACTOR-1"))
    assert [np.mean(top[:, 1] - base[:, 1]) for top, base in zip(ground, rock)] == pytest.approx(
        [12 / FOOT, 12.8 / FOOT], abs=1e-3
    )
    assert np.ptp(ground[0][:, 0]) == pytest.approx(69 / FOOT, abs=0.05)
    assert "Line ../Kő <1>" in [row["Text"] for row in rows]


def test_the_cad_plan_has_contours_at_their_map_position_and_elevation(run, layers, tmp_path):
    path = np.array([(0, 5, 94.0), (30, 8, 94.0), (60, 5, 94.0)])
    contours = save_rows(Contours.of(object_array([path]), level=94.0, is_index=True), tmp_path / "c.gpkg")
    dxf = run("sections", **layers, CONTOURS=contours, OUTPUT=None)["PLAN_DXF"]
    (row,) = [row for row in features(dxf) if row["Layer"] == "CONTOURS-INDEX"]
    assert row["xyz"] == pytest.approx(path * [0.9996, 0.9996, 1] + [*SITE_ORIGIN, 0], abs=1e-3)
    source = ogr.Open(dxf)
    assert {row["Layer"] for row in source.GetLayer(0)} == {"CONTOURS-INDEX", "CONTOUR-LABELS", "LINES", "SHOTS"}


def test_a_long_line_is_drawn_in_stretches_that_keep_its_distances(run, tmp_path):
    line = spread(np.arange(-1, 600, 50), 2.0 * np.arange(300), ground=lambda x: 100 + 0 * x)
    picks = save_rows(over_level_layers(line.take(line.offset < 80), [600, 3000], [6]), tmp_path / "k.gpkg")
    points = save_rows(points_along("A", (0, 0), 90, count=300, spacing=2), tmp_path / "p.gpkg")
    folder = Path(run("sections", SURVEY=picks, POINTS=points, FORMAT=1)["OUTPUT"])
    assert sorted(file.name for file in folder.iterdir()) == ["A.1.svg", "A.2.svg"]
    second = (folder / "A.2.svg").read_text(encoding="utf-8")
    assert all(f">{words}<" in second for words in ("Line A (2/2)", "550", "3000 m/s")) and ">250<" not in second

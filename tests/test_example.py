import csv
import importlib
import subprocess
import sys

import numpy as np
import pytest
from qgis.core import QgsProject

from headless import ROOT
from rockhead.plugin.example import load_example
from support.ground import level_branches
from support.sites import raster_at

site = importlib.import_module("rockhead.examples.make_site")


def test_the_simulator_agrees_with_level_layers():
    ground = site.Ground(*(lambda x, y, value=value: value + 0 * x for value in (0.0, 3.0, 10.0, 3500.0)))
    shots, geophones = (np.c_[x, 0 * x, 0 * x] for x in (np.array([0.0, 61.0]), np.arange(1.0, 60, 3)))
    expected = level_branches(np.abs(shots[:, :1] - geophones[:, 0]), [site.SAND, site.TILL, 3500], [3, 7]).min(axis=0)
    assert site.first_arrivals(ground, shots, geophones) == pytest.approx(1000 * expected, abs=0.06)


def test_the_picks_are_those_that_the_script_makes():
    rows = csv.DictReader((ROOT / "examples" / "picks.csv").read_text().splitlines())
    stored = [float(row["time_ms"]) for row in rows if row["line"] == "L5"]
    assert stored == pytest.approx(site.simulate("L5")[2].ravel(), abs=0.0051)


def test_the_loaded_layers_make_a_survey(run):
    project = QgsProject()
    _, shots, geophones, _, picks = loaded = load_example(project)
    assert [layer.featureCount() for layer in loaded] == [4, 66, 288, 1, 3168]
    assert project.crs().authid() == "EPSG:25832"
    assert not run("buildsurvey", SHOTS=shots, GEOPHONES=geophones, PICKS=picks).warnings


def test_the_demo_finds_the_rock_and_leaves_a_styled_project(qgis_app, tmp_path):
    subprocess.run([sys.executable, ROOT / "scripts" / "demo.py", "--folder", tmp_path], check=True)
    x, y = np.random.default_rng(0).uniform(20, 95, (2, 40))
    found = np.array([raster_at(tmp_path / "depth.tif", *np.add(xy, site.ORIGIN[:2])) for xy in zip(x, y)])
    assert np.median(np.abs(found / site.SITE.rock(x, y) - 1)) < 0.03
    project = QgsProject()
    assert project.read(str(tmp_path / "example.qgz"))
    shown = project.layerTreeRoot().checkedLayers()
    assert [layer.name() for layer in shown[-3:]] == ["Picks", "Depth contours", "Depth"]
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert shown[-1].renderer().type() == "singlebandpseudocolor" and shown[-2].labelsEnabled()
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF") and (tmp_path / "map.png").stat().st_size > 50_000

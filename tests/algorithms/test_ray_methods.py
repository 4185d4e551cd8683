"""Fit layers and Tomography in the toolbox."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from rockhead.refraction.core.results import Boreholes
from support.ground import over_level_layers, spread, with_noise
from support.toolbox import SITE_ORIGIN, column, features, save_rows

SURVEY = with_noise(
    over_level_layers(spread([-11, -1, 23, 47, 71, 95, 105], np.arange(0, 96, 2), azimuth=0), [600, 2800], [7]), 2e-4
)


@pytest.fixture
def survey(qgis_app, tmp_path):
    return save_rows(SURVEY, tmp_path / "survey.gpkg")


def test_fit_layers_writes_points_picks_and_rays(run, survey):
    result = run("fitlayers", SURVEY=survey)
    points, picks, rays = (features(result[name]) for name in ("POINTS", "PICKS", "RAYS"))
    assert column(points, "depth_m") == pytest.approx(np.full(48, 7), rel=0.02)
    assert column(picks, "model_ms") == pytest.approx(1000 * SURVEY.time, abs=1)
    assert len(rays) == len(SURVEY)
    assert np.concatenate([row["xyz"][:, 0] for row in rays]) == pytest.approx(SITE_ORIGIN[0], abs=0.01)
    assert not result.warnings


def test_fit_layers_takes_boreholes_and_settings(run, survey, tmp_path):
    holes = save_rows(Boreholes.of([[0, 40, 0]], depth=7.3, name="BH1"), tmp_path / "holes.gpkg")
    result = run("fitlayers", SURVEY=survey, BOREHOLES=holes, GRADIENTS=1, TRIGGERS=False, RAYS=None)
    (tied,) = (row for row in features(result["POINTS"]) if row["station"] == "A-G21")
    assert (tied["depth_m"], tied["basis"]) == (pytest.approx(7.3, abs=0.02), "borehole")
    assert tied["grad_above"] > 0


def test_tomography_writes_styled_nodes_and_points(run, survey):
    result = run("tomography", SURVEY=survey, START=1, VELOCITY=1300, MAX_DEPTH=20, CELL_WIDTH=2)
    nodes = features(result["NODES"])
    depth, velocity = column(nodes, "depth_m"), column(nodes, "velocity")
    assert np.median(velocity[depth < 4]) == pytest.approx(600, rel=0.1)
    assert np.median(velocity[depth > 9]) == pytest.approx(2800, rel=0.1)
    assert [row["xyz"][0, 2] for row in nodes] == pytest.approx(-depth)
    assert np.median(column(features(result["POINTS"]), "depth_m")) == pytest.approx(7, rel=0.15)
    layer = QgsVectorLayer(result["NODES"])
    assert layer.renderer().classAttribute() == "velocity"

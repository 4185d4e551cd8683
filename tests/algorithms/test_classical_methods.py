"""The classical toolbox through Processing: parameters reach the science, and results land on the map."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from rockhead.formats.records.reading import read_records
from rockhead.gis.rasters import write_grid
from rockhead.refraction.core.arrays import object_array
from rockhead.refraction.core.grid import Grid
from rockhead.refraction.core.results import Boreholes
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.planning.tables import DrawnLines
from support.cells import over_section
from support.fans import over_round_body, two_fans
from support.ground import over_level_layers, spread, with_noise
from support.lines import GEOPHONES, usual_line
from support.toolbox import SITE_CRS, SITE_ORIGIN, column, features, save_rows

EAST, NORTH = SITE_ORIGIN
AWKWARD = "$a_{1}$ [% 1 %]/.."


@pytest.fixture
def saved(qgis_app, tmp_path):
    return lambda rows: save_rows(rows, tmp_path / f"input{len(list(tmp_path.iterdir()))}.gpkg")


@pytest.fixture
def level(saved):
    return saved(over_level_layers(usual_line(name=AWKWARD), [700, 3000], [6]))


def has_figure(result):
    return Path(result["FIGURE"]).read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("name", ["intercepttime", "grm", "wavefront", "gradient"])
def test_depth_methods_place_the_refractor_and_draw(run, level, name):
    result = run(name, SURVEY=level, UNITS=1)
    points = features(result["POINTS"])
    assert column(points, "depth_m") == pytest.approx(6, rel=0.02)
    assert {row["method"] for row in points} == {name}
    assert np.array([row["xyz"][0, 1:] for row in points]) == pytest.approx(
        np.tile([NORTH, -6], (len(points), 1)), abs=0.15
    )
    assert has_figure(result)


def test_a_bad_line_is_named_and_cannot_be_drawn(run, saved):
    good, bad = usual_line(), spread([-1], GEOPHONES, name="B", origin=(0, 50))
    survey = saved(over_level_layers(Survey.joined([good, bad]), [700, 3000], [6]))
    result = run("grm", SURVEY=survey, XY=4, FIGURE=None)
    assert "Line B was left out" in result.warnings[0]
    assert np.median(column(features(result["ANALYSIS"]), "xy_m")) == 4
    with pytest.raises(QgsProcessingException, match="no result for line B"):
        run("grm", SURVEY=survey, LINE="B")


def test_faults(run, saved, level):
    survey = with_noise(over_section(usual_line(), lambda x, z: np.where(z < 5 + 3 * (x > 40), 700, 3200), 10), 3e-4)
    result = run("faults", SURVEY=saved(survey))
    (step,) = features(result["OUTPUT"])
    assert (step["xyz"][0, 0] - EAST, step["throw_m"], step["azimuth"]) == pytest.approx((40, 3, 90), abs=1)
    assert has_figure(result)
    assert features(run("faults", SURVEY=level, FIGURE=None)["OUTPUT"]) == []


def test_hidden_layers_with_and_without_a_borehole(run, saved, level):
    points = run("timeterm", SURVEY=level)["POINTS"]
    ranges = features(run("hiddenlayer", POINTS=points, FIGURE=None)["OUTPUT"])
    assert (column(ranges, "least_m") < 5.5).all()
    assert (column(ranges, "most_m") > 7).all()
    result = run("hiddenlayer", POINTS=points, BOREHOLES=saved(Boreholes.of([[40, 2, 0]], name="B1", depth=7)))
    assert features(result["TIES"])[0]["cause"] == "thin_layer"
    assert column(features(result["CORRECTED"]), "depth_m") == pytest.approx(7, rel=0.01)
    assert has_figure(result)


def test_fan_shooting(run, saved):
    result = run("fanshooting", SURVEY=saved(with_noise(over_round_body(two_fans(), (230, 170), 40, 4500), 5e-4)))
    (body,) = features(result["BODIES"])
    assert body["xyz"][0, :2] == pytest.approx([EAST + 230, NORTH + 170], abs=13)
    raster = gdal.Open(result["VELOCITY"])
    left, cell, _, top, _, _ = raster.GetGeoTransform()
    assert raster.ReadAsArray()[int((top - NORTH - 170) / cell), int((EAST + 230 - left) / cell)] > 3000
    assert len(features(result["LEADS"])) == 48
    assert has_figure(result)


def test_statics_twice_and_removed(run, level):
    once = run("statics", SURVEY=level, DATUM=-1)["OUTPUT"]
    twice = run("statics", SURVEY=once, DATUM=-1)["OUTPUT"]
    assert column(features(twice), "static_ms").min() == pytest.approx(-2000 * np.sqrt(700**-2 - 3000**-2), rel=0.01)
    assert column(features(twice), "static_ms") == pytest.approx(column(features(once), "static_ms"))
    removed = features(run("statics", SURVEY=twice, REMOVE=True)["OUTPUT"])
    assert {(row["static_ms"], row["datum_m"], bool(row["enabled"])) for row in removed} == {(0, None, True)}


def test_moduli_from_a_p_and_an_s_survey(run, saved, level):
    shear = saved(over_level_layers(usual_line(name="S"), [350, 1500], [6]))
    p_points, s_points = (run("timeterm", SURVEY=survey)["POINTS"] for survey in (level, shear))
    rows = features(run("moduli", P_POINTS=p_points, S_POINTS=s_points, DENSITIES="1800; 2400")["OUTPUT"])
    assert column(rows, "poisson") == pytest.approx(1 / 3, abs=0.01)
    assert column(rows, "shear_mpa") == pytest.approx(np.where(column(rows, "layer") == 1, 220.5, 5400), rel=0.02)
    with pytest.raises(QgsProcessingException, match="from 300 to 6000"):
        run("moduli", P_POINTS=p_points, S_POINTS=s_points, DENSITIES="1.8; 2.4")


def test_from_a_drawn_line_to_records_and_back(run, saved, tmp_path):
    dem, crs = tmp_path / "dem.tif", QgsCoordinateReferenceSystem(SITE_CRS)
    write_grid(dem, Grid(np.full((40, 40), 250.0), EAST - 200, NORTH + 200, 10.0), crs)
    lines = saved(DrawnLines.of(object_array([np.array([[0, 0, 0], [0, 92.0, 0]])]), line=AWKWARD))
    ground = {"VELOCITIES": "800; 2500", "THICKNESSES": "12"}
    design = run("designsurvey", LINES=lines, DEM=dem, **ground)
    assert features(design["GEOPHONES"])[-1]["xyz"][0] == pytest.approx([EAST, NORTH + 92, 250], abs=0.1)
    result = run("simulatesurvey", SURVEY=design["OUTPUT"], NOISE_MS=0.1, **ground)
    assert has_figure(design)
    assert has_figure(result)
    expected = column(features(design["OUTPUT"]), "time_ms")
    assert column(features(result["OUTPUT"]), "model_ms") == pytest.approx(expected, abs=0.05)
    records = sorted(Path(result["RECORDS"]).iterdir())
    assert len(records) == len(features(design["SHOTS"]))
    assert read_records(records[0])[0].receivers[0] == pytest.approx([EAST, NORTH, 250], abs=0.01)
    reflected = run("reflection", SURVEY=result["REFLECTIONS"])
    assert column(features(reflected["POINTS"]), "depth_m") == pytest.approx(12, rel=0.01)
    assert has_figure(reflected)
    with pytest.raises(QgsProcessingException, match="DEM does not cover"):
        run("designsurvey", LINES=lines, DEM=dem, VELOCITIES="800; 2500", THICKNESSES="90")


@pytest.mark.parametrize(
    ("typed", "words"),
    [({"VELOCITIES": "500"}, "2 to 6 layers"), ({"THICKNESSES": "3; 4"}, "needs 1"), ({"GRADIENTS": "x"}, "numbers")],
)
def test_typed_layers_that_make_no_ground_are_refused(run, level, typed, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("simulatesurvey", SURVEY=level, **typed)

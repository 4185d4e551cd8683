"""The Python API, beside the plugin on the simulated example."""

import subprocess
import sys

import geopandas
import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer

import rockhead
from headless import ROOT
from support.toolbox import column, features

EXAMPLES = ROOT / "examples"
CRS = "EPSG:25832"
STATIONS = [EXAMPLES / "shots.csv", EXAMPLES / "geophones.csv"]


@pytest.fixture(scope="module")
def survey():
    picks = rockhead.read_picks(EXAMPLES / "picks.csv", CRS, stations=STATIONS)
    return picks[picks["line"].isin(["L2", "L5"])]


@pytest.fixture(scope="module")
def result(survey):
    return rockhead.interpret_site(survey)


def test_the_numbers_are_the_plugins(run, survey, result, tmp_path):
    survey.to_file(tmp_path / "survey.gpkg", driver="GPKG", index=False)
    outputs = run("interpretsite", SURVEY=tmp_path / "survey.gpkg")
    for name, field in (("points", "depth_m"), ("picks", "model_ms"), ("true_dips", "dip_deg"), ("dips", "dip_deg")):
        rows, frame = features(outputs[name.upper()]), getattr(result, name)
        assert len(rows) > 0
        assert list(frame.columns[:-1]) == list(rows[0])[:-1]
        assert frame[field].to_numpy() == pytest.approx(column(rows, field), rel=1e-4)
    raster = gdal.Open(outputs["DEPTH"])
    depth = result.rasters["depth"]
    assert depth.extent[::3] == pytest.approx(raster.GetGeoTransform()[::3])
    assert raster.ReadAsArray()[np.isfinite(depth.values)] == pytest.approx(
        depth.values[np.isfinite(depth.values)], rel=1e-3
    )


def test_the_survey_is_the_plugins(run, survey):
    tables = {name.upper(): EXAMPLES / f"{name}.csv" for name in ("shots", "geophones", "picks")}
    rows = [row for row in features(run("buildsurvey", CRS=CRS, **tables)["OUTPUT"]) if row["line"] in ("L2", "L5")]
    assert survey["time_ms"].tolist() == [row["time_ms"] for row in rows]
    assert np.array([own.coords for own in survey.geometry]) == pytest.approx(
        np.array([row["xyz"] for row in rows]), abs=1e-6
    )


def test_the_geopackage_holds_every_layer(result, tmp_path):
    result.to_file(tmp_path / "site.gpkg")
    for name in ("picks", "points", "dips", "true_dips", "depth_contours", "elevation_contours", "velocity_contours"):
        stored = geopandas.read_file(tmp_path / "site.gpkg", layer=name)
        assert (len(stored), stored.crs) == (len(getattr(result, name)), CRS)
    assert [path.name for path in tmp_path.iterdir()] == ["site.gpkg"]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_any_crs_gives_the_same_ground(survey, crs):
    line = survey[survey["line"] == "L2"]
    home, moved = (rockhead.interpret_site(own, method="timeterm").points for own in (line, line.to_crs(crs)))
    assert moved["v_below"].to_numpy() == pytest.approx(home["v_below"].to_numpy(), rel=2e-3)
    back = Transformer.from_crs(moved.crs, CRS, always_xy=True).transform(moved.geometry.x[0], moved.geometry.y[0])
    assert back == pytest.approx((home.geometry.x[0], home.geometry.y[0]), abs=0.01)


def test_a_profile_without_a_crs_is_a_local_grid(tmp_path):
    result = rockhead.interpret_site(rockhead.read_picks(str(EXAMPLES / "L2.sgt")), method="timeterm")
    result.to_file(tmp_path / "profile.gpkg")
    assert geopandas.read_file(tmp_path / "profile.gpkg", layer="points").crs.is_engineering


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda survey: rockhead.read_picks("absent.sgt"), "absent.sgt"),
        (lambda survey: rockhead.read_picks(EXAMPLES / "L2.sgt", "EPSG:0"), "not a known CRS"),
        (lambda survey: rockhead.interpret_site("picks.sgt"), "read_picks"),
        (lambda survey: rockhead.interpret_site(survey, method="guess"), "'fitlayers', 'timeterm'"),
        (lambda survey: rockhead.interpret_site(survey, layers=1), "2 to 6 layers"),
        (lambda survey: rockhead.interpret_site(survey.assign(time_ms="soon")), '"soon" in time_ms'),
        (lambda survey: rockhead.interpret_site(survey.set_geometry(survey.centroid)), "needs LineStringZ"),
    ],
)
def test_bad_input_raises_our_error(survey, call, words):
    with pytest.raises(rockhead.RockheadError, match=words):
        call(survey)


def test_the_wheel_runs_the_main_job_without_qgis(tmp_path):
    """The wheel is built with the tools at hand, so that the test needs no network."""
    install = ["install", "--quiet", "--no-deps", "--no-build-isolation", "--no-index", "--target", tmp_path, ROOT]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)
    script = f"""
import sys
sys.modules.update(dict.fromkeys(["qgis", "PyQt5", "processing"]))
import rockhead
assert rockhead.__file__.startswith({str(tmp_path)!r})
print(len(rockhead.interpret_site(rockhead.read_picks({str(EXAMPLES / "L2.sgt")!r})).points))
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.stdout.split() == ["96"], done.stderr
    assert {path.name for path in (tmp_path / "rockhead").iterdir()} - {"__pycache__"} == {
        "__init__.py",
        "api",
        "formats",
        "refraction",
    }

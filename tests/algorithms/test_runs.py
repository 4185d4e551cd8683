"""What every run promises, tried on the depth methods."""

import resource
import signal
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from rockhead.gis.compat import new_field
from rockhead.refraction.core.rows import Kind
from support.ground import crossing_lines, over_plane
from support.toolbox import Log, column, features, save_rows

GROUND = over_plane(crossing_lines(slope=(0.02, -0.01)), [600, 2600], 9, 6, 140)


@pytest.fixture
def survey(qgis_app, tmp_path):
    return save_rows(GROUND, tmp_path / "survey.gpkg")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "results").mkdir()
    return tmp_path / "results"


@pytest.fixture
def layer(survey):
    yield QgsProject.instance().addMapLayer(QgsVectorLayer(survey, "survey", "ogr"))
    QgsProject.instance().clear()


def test_two_reversed_lines_give_the_true_dip(run, survey):
    (row,) = features(run("truedip", DIPS=run("reverseddip", SURVEY=survey)["DIPS"])["OUTPUT"])
    assert (row["dip_deg"], row["dip_dir"], row["depth_m"]) == pytest.approx((6, 140, 9), abs=0.02)
    assert row["xyz"][0] == pytest.approx([500000, 5540000, -9], abs=0.02)


@pytest.mark.parametrize("name", ["timeterm", "plusminus", "reverseddip"])
def test_depth_methods_write_points_on_the_refractor(run, survey, name):
    rows = features(run(name, SURVEY=survey, LAYERS=2)["POINTS"])
    xyz = np.array([row["xyz"][0] for row in rows]) - [500000, 5540000, 0]
    down_dip = xyz[:, :2] @ [np.sin(np.radians(140)), np.cos(np.radians(140))]
    assert xyz[:, 2] == pytest.approx(-9 - np.tan(np.radians(6)) * down_dip, abs=0.1)
    assert column(rows, "elev_m") == pytest.approx(xyz[:, 2])
    assert {(row["method"], row["settings"]) for row in rows} == {(name, "LAYERS=2")}


@pytest.mark.parametrize(
    ("crs", "origin", "unit", "stretch"),
    [("EPSG:3857", (0, 8399738), 1, 2), ("EPSG:2232", (3.0e6, 1.7e6), 1200 / 3937, 1), ("", (0, 0), 1, 1)],
)
def test_any_crs_gives_true_metres(run, tmp_path, crs, origin, unit, stretch):
    """Web Mercator doubles distances at 60 degrees north."""
    rows = features(run("reverseddip", SURVEY=save_rows(GROUND, tmp_path / "a.gpkg", crs, origin))["DIPS"])
    assert column(rows, "v_below") == pytest.approx(2600, rel=0.001)
    assert np.hypot(*np.diff(rows[0]["xyz"][:, :2], axis=0)[0]) == pytest.approx(94 * stretch / unit, rel=0.004)


def test_only_selected_picks_are_used(run, layer):
    layer.selectByExpression("line = 'B'")
    points = run("timeterm", SURVEY=QgsProcessingFeatureSourceDefinition(layer.id(), True))["POINTS"]
    assert {row["line"] for row in features(points)} == {"B"}


def test_the_users_own_fields_are_kept(run, layer):
    layer.addExpressionField("geophone || '!'", new_field("remark", Kind.TEXT))
    rows = features(run("assignlayers", SURVEY=layer)["OUTPUT"])
    assert [row["remark"] for row in rows] == [f"{name}!" for name in GROUND.geophone]


def test_a_shapefile_serves_as_a_survey(run, survey, folder):
    shapefile = run("assignlayers", SURVEY=survey, OUTPUT=folder / "survey.shp")["OUTPUT"]
    assert column(features(run("reverseddip", SURVEY=shapefile)["DIPS"]), "v_below") == pytest.approx(2600, rel=0.001)


def test_an_input_is_never_overwritten(run, survey):
    before = Path(survey).read_bytes()
    with pytest.raises(QgsProcessingException, match="inputs are never changed"):
        run("assignlayers", SURVEY=survey, OUTPUT=survey)
    assert Path(survey).read_bytes() == before


def test_the_wrong_layer_is_refused_by_its_missing_fields(run, survey):
    with pytest.raises(QgsProcessingException, match="lacks the fields refractor, azimuth"):
        run("truedip", DIPS=survey)


def test_velocities_that_fall_with_depth_are_refused(run, survey):
    with pytest.raises(QgsProcessingException, match="must grow with depth"):
        run("timeterm", SURVEY=survey, V1=900, V2=600)


@pytest.mark.parametrize("percent", [30, 88])
def test_a_cancelled_run_leaves_no_file(run, survey, folder, percent):
    log = Log()
    log.progressChanged.connect(lambda reached: reached >= percent and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "reverseddip",
            feedback=log,
            SURVEY=survey,
            **{name: folder / f"{name}.gpkg" for name in ("PICKS", "POINTS", "DIPS")},
        )
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize(
    ("ending", "room"), [("gpkg", 1000), ("gpkg", 120_000), ("shp", 20_000), ("geojson", 20_000), ("csv", 5000)]
)
def test_a_full_disk_gives_a_clear_error_and_keeps_the_earlier_file(run, survey, folder, ending, room):
    """A limit on the size of files fails a write as a full disk does."""
    target = folder / f"out.{ending}"
    target.write_text("earlier")
    handler, limits = signal.signal(signal.SIGXFSZ, signal.SIG_IGN), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match="disk has room") as failure:
            run("assignlayers", SURVEY=survey, OUTPUT=target)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert "Traceback" not in str(failure.value)
    assert {path.name: path.read_text() for path in folder.iterdir()} == {target.name: "earlier"}

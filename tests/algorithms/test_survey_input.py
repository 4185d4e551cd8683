"""Build survey, Import picks, Check survey and Export picks, in QGIS."""

import json
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from support.ground import over_level_layers, spread, with_noise
from support.pick_files import FILES, GEOPHONES, NAMED, PICKS, SHOTS, ground, saved, workbook
from support.toolbox import SITE_CRS, column, features, save_rows

DISTANCES = np.array(PICKS)[:, :2]
ALONG_X = np.dstack([500000 + DISTANCES, 5540000 + 0 * DISTANCES, ground(DISTANCES)])


@pytest.fixture
def tables(tmp_path):
    return {**{name[:-4].upper(): saved(tmp_path, name, text) for name, text in NAMED.items()}, "CRS": SITE_CRS}


def reference(code):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(code)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def degrees(x):
    return osr.CoordinateTransformation(reference(32633), reference(4326)).TransformPoint(500000 + x, 5540000)[:2]


def geojson(path, kind, items):
    listed = [{"type": "Feature", "properties": p, "geometry": {"type": kind, "coordinates": c}} for p, c in items]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": listed}))
    return path


def dem(path):
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 40, 20, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((499990, 1, 0, 5540010, 0, -1))
    raster.SetProjection(reference(32633).ExportToWkt())
    raster.WriteRaster(0, 0, 40, 20, np.tile(ground(np.arange(40) - 9.5), 20).astype("f4").tobytes())
    return path


def assert_in_place(result, crs=SITE_CRS, expected=ALONG_X):
    rows = features(result["OUTPUT"])
    assert np.array([row["xyz"] for row in rows]) == pytest.approx(expected, abs=0.01)
    assert column(rows, "time_ms") == pytest.approx(np.array(PICKS)[:, 2])
    assert QgsVectorLayer(result["OUTPUT"]).crs().authid() == crs
    assert not result.warnings


def test_tables_that_qgis_would_misread(run, tables, tmp_path):
    messy = ("Site 4\n\n" + NAMED["geophones.csv"].replace(",", ";").replace(".", ",")).encode("utf-16")
    changed = {"GEOPHONES": saved(tmp_path, "g.csv", messy), "SHOTS": saved(tmp_path, "s.dat", NAMED["shots.csv"])}
    assert_in_place(run("buildsurvey", **{**tables, **changed}))


def test_sheets_of_one_workbook(run, tmp_path):
    book = workbook(tmp_path / "site.xlsx", {name[:-4]: text for name, text in NAMED.items()})
    assert_in_place(run("buildsurvey", SHOTS=f"{book}|layername=shots", GEOPHONES=book, PICKS=book, CRS=SITE_CRS))


def test_points_in_degrees_with_z_beside_a_table_in_metres(run, tables, tmp_path):
    points = [({"id": i, "x": 1, "y": 2}, [*degrees(x), ground(x)]) for i, x in enumerate(GEOPHONES, 1)]
    assert_in_place(run("buildsurvey", **{**tables, "GEOPHONES": geojson(tmp_path / "g.geojson", "Point", points)}))


def test_longitudes_and_latitudes_with_a_dem(run, tables, tmp_path):
    def table(kind, prefix, places):
        rows = "".join("{}{},{},{}\n".format(prefix, i, *degrees(x)) for i, x in enumerate(places, 1))
        return saved(tmp_path, f"{kind}.csv", f"{kind},Lon,Lat\n{rows}")

    stations = {"SHOTS": table("shot", "S", SHOTS), "GEOPHONES": table("geophone", "", GEOPHONES)}
    assert_in_place(run("buildsurvey", **stations, PICKS=tables["PICKS"], DEM=dem(tmp_path / "dem.tif")))


def test_columns_can_be_chosen(run, tables, tmp_path):
    picks = saved(tmp_path, "p.csv", NAMED["picks.csv"].replace("shot,geophone,time_ms", "a,b,c"))
    geophones = saved(tmp_path, "g.csv", NAMED["geophones.csv"].replace("x,y", "y,x"))
    inputs = {**tables, "PICKS": picks, "GEOPHONES": geophones}
    with pytest.raises(QgsProcessingException, match="no column"):
        run("buildsurvey", **inputs)
    chosen = {"PICK_SHOT": "a", "PICK_GEOPHONE": "b", "PICK_TIME": "c", "GEOPHONE_X": "y", "GEOPHONE_Y": "x"}
    assert_in_place(run("buildsurvey", **inputs, **chosen))


def test_a_selection_or_a_filter_is_respected(run, tables):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(tables["PICKS"]), "picks"))
    layer.selectByIds([1, 2, 3])
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert len(features(run("buildsurvey", **{**tables, "PICKS": selected})["OUTPUT"])) == 3
    layer.setSubsetString("shot = 'S2'")
    assert len(features(run("buildsurvey", **{**tables, "PICKS": layer})["OUTPUT"])) == 8
    QgsProject.instance().removeMapLayer(layer)


def test_an_unplaced_profile_is_a_local_grid_even_with_a_crs(run, tmp_path):
    result = run("importpicks", INPUT=saved(tmp_path, "a.sgt", FILES["pygimli"]), CRS="EPSG:4326")
    assert features(result["OUTPUT"])[0]["xyz"].tolist() == [[-2, 0, ground(-2)], [0.5, 0, ground(0.5)]]
    assert "Local grid" in QgsVectorLayer(result["OUTPUT"]).crs().toWkt()
    assert "no map position" in result.warnings[0]


@pytest.mark.parametrize(
    ("kind", "items"),
    [
        ("LineString", [({}, [degrees(0), degrees(15)])]),
        ("Point", [({"id": 1, "distance": 12}, degrees(12)), ({"id": 2, "distance": 3}, degrees(3))]),
        ("Point", [({"station": "1"}, degrees(0.5)), ({"station": "8"}, degrees(14.5))]),
    ],
)
def test_placing_by_a_trace_and_a_dem(run, tmp_path, kind, items):
    trace, picks = geojson(tmp_path / "t.geojson", kind, items), saved(tmp_path, "a.vs", FILES["seisimager"])
    assert_in_place(run("importpicks", INPUT=picks, TRACE=trace, DEM=dem(tmp_path / "dem.tif")))


def test_a_dem_elsewhere_is_refused(run, tables, tmp_path):
    with pytest.raises(QgsProcessingException, match="does not cover"):
        run("buildsurvey", **{**tables, "CRS": "EPSG:32632"}, DEM=dem(tmp_path / "dem.tif"), DEM_FIRST=True)


@pytest.mark.parametrize("ending", ["sgt", "csv"])
def test_an_export_in_feet_reads_back_in_place(run, tables, tmp_path, ending):
    feet = {
        name: saved(tmp_path, name, NAMED[f"{name.lower()}.csv"].replace("5540000", "1700000"))
        for name in ("SHOTS", "GEOPHONES")
    }
    feet = {name: path.rename(path.with_suffix(".csv")) for name, path in feet.items()}
    survey = run("buildsurvey", **{**tables, **feet, "CRS": "EPSG:2232"})["OUTPUT"]
    back = run(
        "importpicks",
        INPUT=run("exportpicks", SURVEY=survey, OUTPUT=tmp_path / f"a.{ending}")["OUTPUT"],
        CRS="EPSG:2232",
    )
    assert_in_place(back, "EPSG:2232", ALONG_X - (0, 3840000, 0))
    assert column(features(back["OUTPUT"]), "burial_m") == pytest.approx(0.5 * 1200 / 3937)


def test_check_survey_writes_picks_shots_and_a_report(run, tmp_path):
    survey = with_noise(over_level_layers(spread([-1, 15, 31, 47], range(0, 48, 2), "<b>"), [600, 2500], [5]), 0.0002)
    survey = survey.but(time=survey.time + 0.004 * (survey.shot == "<b>-S2") + 0.009 * (np.arange(96) == 15))
    result = run("checksurvey", SURVEY=save_rows(survey, tmp_path / "s.gpkg"))
    picks, shots = features(result["OUTPUT"]), features(result["SHOTS"])
    assert [(index, row["flag"]) for index, row in enumerate(picks) if not row["enabled"]] == [(15, "blunder")]
    assert column(picks, "error_ms") == pytest.approx(0.2, rel=0.4)
    assert column(shots, "shift_ms") == pytest.approx([0, -4, 0, 0], abs=0.4)
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert "&lt;b&gt;-G16" in page
    assert "<b>" not in page


@pytest.mark.parametrize("selected", [False, True])
def test_a_lone_value_in_an_empty_field_is_read_saved_or_not(run, tmp_path, selected):
    survey = over_level_layers(spread([-1, 47], range(0, 48, 2)), [600, 2500], [5])
    layer = QgsVectorLayer(save_rows(survey.but(record=[""] * 46 + ["r", ""]), tmp_path / "s.gpkg"))
    QgsProject.instance().addMapLayer(layer).selectByIds(list(range(30, 49)))
    layer.startEditing()
    layer.changeAttributeValue(48, layer.fields().lookupField("channel"), 7)
    source = QgsProcessingFeatureSourceDefinition(layer.id(), selected)
    rows = features(run("checksurvey", SURVEY=source)["OUTPUT"])
    layer.rollBack()
    QgsProject.instance().removeMapLayer(layer)
    assert len(rows) == (19 if selected else 48)
    assert [(row["record"], row["channel"]) for row in rows if row["record"] or row["channel"]] == [
        ("r", None),
        (None, 7),
    ]

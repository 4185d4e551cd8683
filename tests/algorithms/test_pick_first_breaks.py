from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from rockhead.formats.records.seg2 import write_seg2
from support.toolbox import column, features
from support.traces import GEOPHONES, GROUND, arrivals, shot_record

SHOTS = (-3, 11, 23, 35, 49)


def saved(folder, records):
    for record in records:
        write_seg2(folder / f"{record.name}.dat", record)
    return [str(folder / f"{record.name}.dat") for record in records]


def table(path, header, rows):
    path.write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]))
    return path


def test_records_go_to_depths_with_no_pick_made_by_hand(run, tmp_path):
    survey = run("pickfirstbreaks", INPUT=saved(tmp_path, [shot_record(shot, seed=shot + 3) for shot in SHOTS]))[
        "OUTPUT"
    ]
    points = features(run("interpretsite", SURVEY=survey)["POINTS"])
    assert len(points) == 24
    assert np.median(column(points, "depth_m")) == pytest.approx(GROUND[1][0], rel=0.04)
    assert np.median(column(points, "v_below")) == pytest.approx(GROUND[0][1], rel=0.04)


def test_tables_and_a_time_overrule_wrong_headers(run, tmp_path):
    record = shot_record(-3)
    files = saved(tmp_path, [replace(record, start=0.02, source=np.zeros(3), receivers=0 * record.receivers)])
    result = run(
        "pickfirstbreaks",
        INPUT=files,
        SHOTS=table(tmp_path / "shots.csv", "record,x,y,z", [(record.name, 500000, 5539997, 80)]),
        GEOPHONES=table(
            tmp_path / "g.csv",
            "channel,x,y,z",
            [(n + 1, 500000, 5540000 + y, 80) for n, y in enumerate(GEOPHONES[:-1])],
        ),
        CRS="EPSG:32633",
        FIRST_SAMPLE_MS=-20,
    )
    rows = features(result["OUTPUT"])
    assert column(rows, "time_ms") == pytest.approx(1000 * arrivals(-3)[:-1], abs=1.5)
    assert rows[1]["xyz"] == pytest.approx(np.array([[500000, 5539997, 80], [500000, 5540002, 80]]))
    assert (rows[1]["record"], rows[1]["channel"], rows[1]["file"], rows[1]["start_ms"]) == (
        record.name,
        2,
        files[0],
        -20,
    )
    assert result.warnings == ["These channels have no position, and are left out: 24."]


def test_a_drawn_line_places_the_headers_profile(run, tmp_path):
    trace = tmp_path / "trace.geojson"
    crs = '"crs": {"type": "name", "properties": {"name": "EPSG:32633"}}'
    trace.write_text(f'{{"type": "LineString", {crs}, "coordinates": [[500000, 5540000], [500000, 5540046]]}}')
    rows = features(run("pickfirstbreaks", INPUT=saved(tmp_path, [shot_record(-3)]), TRACE=trace)["OUTPUT"])
    assert rows[5]["xyz"][:, :2] == pytest.approx(np.array([[500000, 5539997], [500000, 5540010]]), abs=0.01)


def test_bad_files_are_named_and_the_others_go_on(run, tmp_path):
    unplaced = replace(shot_record(23), receivers=np.zeros((24, 3)))
    files = saved(tmp_path, [shot_record(-3), shot_record(11), unplaced])
    (tmp_path / "shot111.dat").write_bytes((tmp_path / "shot111.dat").read_bytes()[:9000])
    result = run("pickfirstbreaks", INPUT=[*files, str(table(tmp_path / "notes.dat", "Rain all day", []))])
    assert {row["record"] for row in features(result["OUTPUT"])} == {"shot97"}
    for warning, words in zip(
        result.warnings, ("shot111.dat is cut off", "shot123 has no positions", "notes.dat is not")
    ):
        assert words in warning
    assert len(result.warnings) == 3


def test_a_late_start_in_the_headers_draws_a_warning(run, tmp_path):
    result = run("pickfirstbreaks", INPUT=saved(tmp_path, [replace(shot_record(-3), start=0.02)]))
    assert "first sample at 20 ms" in result.warnings[0]


def test_without_a_usable_record_the_run_fails(run, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"absent\.sg2 does not exist"):
        run("pickfirstbreaks", INPUT=[str(tmp_path / "absent.sg2")])

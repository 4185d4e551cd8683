import numpy as np
import pytest

from rockhead.formats.importing import import_picks
from rockhead.formats.options import Options
from rockhead.formats.picks.pick_file import RELATIVE
from rockhead.formats.tables import limits
from rockhead.refraction.core.errors import InputError
from support.pick_files import FILES, GEOPHONES, PICKS, SHOTS, WITH_ELEVATIONS, ground, picks_of, said, saved


@pytest.fixture
def read(tmp_path):
    return lambda content, **options: import_picks([saved(tmp_path, "line.dat", content)], options=Options(**options))


def unified(positions, columns, rows):
    count, names = len(positions.splitlines()) - 1, f"# {columns}\n"
    return f"{count}\n{positions}\n{len(rows)}\n{names}" + "".join(f"{row}\n" for row in rows)


FLAT = "# x z\n0 5\n10 5\n20 5"


@pytest.mark.parametrize("form", FILES)
def test_every_format_is_known_by_its_content(read, form):
    found = read(FILES[form])
    assert picks_of(found.survey) == pytest.approx(np.array(PICKS))
    z = ground(found.survey.geometry[..., 0]) * (form in WITH_ELEVATIONS)
    assert found.survey.geometry[..., 2] == pytest.approx(z)
    assert set(found.survey.burial) == {0.25 if form in ("gremix", "shot_trace") else 0}
    assert (set(found.survey.line), len(set(found.survey.shot)), len(set(found.survey.geophone))) == ({"line"}, 2, 8)
    assert not found.survey.layer.any()
    assert not said(found, warning=True)


@pytest.mark.parametrize("form", sorted(set(FILES) - {"table", "wide"}))
def test_formats_survive_a_spreadsheet_with_decimal_commas(read, form):
    lines = (";".join(line.split()).replace(".", ",") for line in FILES[form].splitlines())
    assert picks_of(read("\r\n".join(lines).encode("utf-16")).survey) == pytest.approx(np.array(PICKS))


def test_unified_columns_come_in_any_order_and_case(read):
    survey = read(unified(FLAT, "M valid T a", ["2 1 0.01 1", "3 0 0.02 1"])).survey
    assert picks_of(survey).tolist() == [[0, 10, 10], [0, 20, 20]]
    assert survey.enabled.tolist() == [True, False]


@pytest.mark.parametrize(
    ("positions", "last"),
    [
        ("# x y z\n0 5 0\n10 6 0\n20 7 0", (20, 0, 7)),
        ("# x y z\n0 0 5\n10 0 6\n20 0 7", (20, 0, 7)),
        ("# z x\n5 0\n6 10\n7 20", (20, 0, 7)),
        ("# x y z\n0 5 1\n10 6 1\n20 7 1", (20, 7, 1)),
        ("# x y z\n40000 290000 0\n40010 290001 0\n40020 290002 0", (40020, 290002, 0)),
        ("# x y z\n0 0 0\n10 0 0\n0 20 0", (0, 20, 0)),
    ],
)
def test_unified_positions_are_a_profile_or_a_map(read, positions, last):
    assert tuple(read(unified(positions, "s g t", ["1 2 0.01", "1 3 0.02"])).survey.geophone_xyz[1]) == last


def test_milliseconds_where_seconds_are_due_are_noticed_and_can_be_overruled(read):
    content = unified(FLAT, "s g t", ["1 2 10", "1 3 20"])
    assert read(content).survey.time.tolist() == [0.01, 0.02]
    assert "read as ms" in said(read(content), warning=True)
    forced = read(content, time_unit=1.0)
    assert forced.survey.time.tolist() == [10, 20]
    assert "impossible" in said(forced, warning=True)


@pytest.mark.parametrize(
    ("error", "unit", "expected"),
    [
        (0.005, None, [0.005, 0.005]),
        (0.05, None, [0.0005, 0.001]),
        (0.005, RELATIVE, [5e-5, 1e-4]),
        (0.5, None, [5e-4] * 2),
    ],
)
def test_errors_are_seconds_unless_that_is_absurd(read, error, unit, expected):
    content = unified(FLAT, "s g t err", [f"1 2 0.01 {error}", f"1 3 0.02 {error}"])
    assert read(content, error_unit=unit).survey.error == pytest.approx(expected)
    assert np.isnan(read(content, error_unit=0).survey.error).all()


def test_a_pick_at_a_missing_station_is_named_and_the_rest_are_read(read):
    found = read(unified(FLAT, "s g t", ["1 2 0.01", "1 9 0.02"]))
    assert len(found.survey) == 1
    assert "row 9" in said(found, warning=True)


def test_layers_are_the_users_unless_all_are_one(read):
    survey = read(FILES["seisimager"].replace("14.5 17.5 1", "14.5 17.5 2")).survey
    assert survey.user_layer.tolist() == [1] * 7 + [2] + [1] * 8


def test_gremix_in_feet(read):
    survey = read(FILES["gremix"].replace(" m ", " ft ")).survey
    assert survey.geometry[0] == pytest.approx(0.3048 * np.array([[-2, 0, ground(-2)], [0.5, 0, ground(0.5)]]))
    assert survey.burial[0] == pytest.approx(0.25 * 0.3048)


def test_rayinvr_keeps_the_earliest_phase_and_reads_fields_that_touch(read):
    rows = [(0, 1, 0, 0), (5, 1.1, 0.05, 2), (5, 0.9, 0.05, 1), (10, 1.8, 0.05, 1), (0, 0, 0, -1), (20, 3, 0.05, 1)]
    text = "".join("{:10.3f}{:10.3f}{:10.3f}{:10d}\n".format(*row) for row in rows).replace("     1.800", "1.80000000")
    survey = read(text).survey
    assert picks_of(survey).tolist() == [[0, 5000, 900], [0, 10000, 1800]]
    assert survey.error.tolist() == [0.05, 0.05]


def test_pyrefra_finds_its_stations_beside_it(read, tmp_path):
    rows = (
        f"{SHOTS.index(s) + 1} {GEOPHONES.index(g) + 1} {t / 1e3} {t / 1e3 - 0.001} {t / 1e3 + 0.002}\n"
        for s, g, t in PICKS
    )
    content = "".join(rows)
    with pytest.raises(InputError, match="Stations"):
        read(content)
    for name, places in (("shots.geo", SHOTS), ("receivers.geo", GEOPHONES)):
        saved(tmp_path, name, "".join(f"{number}\t{x}\t0\t0.\n" for number, x in enumerate(places, 1)))
    survey = read(content).survey
    assert picks_of(survey) == pytest.approx(np.array(PICKS))
    assert survey.error == pytest.approx(0.0015)


def test_seven_columns_of_another_layout_do_not_pass_for_reflexw(read):
    content = "".join(f"{s} 3 100 {g} 3 101 {t}\n" for s, g, t in PICKS)
    with pytest.raises(InputError, match="no column for the time"):
        read(content)
    survey = read(content, columns="shot_x shot_y shot_z geophone_x geophone_y geophone_z time").survey
    assert picks_of(survey) == pytest.approx(np.array(PICKS))


def test_files_are_lines_but_single_shots_are_one_line(tmp_path):
    two = import_picks([saved(tmp_path, f"{name}.txt", FILES[name]) for name in ("pygimli", "tom")])
    assert list(dict.fromkeys(two.survey.line)) == ["pygimli", "tom"]
    assert "no map position" in said(two, warning=True)
    rows = FILES["pck"].split("\n")
    one = import_picks([saved(tmp_path, f"{n}.pck", "\n".join(rows[n : n + 8])) for n in (0, 8)]).survey
    assert (set(one.line), list(one.shot)) == ({"0"}, ["1"] * 8 + ["2"] * 8)


def test_files_joined_into_one_line_keep_their_stations_apart(tmp_path):
    files = [
        saved(tmp_path, f"{x}.sgt", unified(f"# x z\n{x} 0\n{x + 9} 0", "s g t", ["1 2 0.01", "2 1 0.01"]))
        for x in (0, 30)
    ]
    survey = import_picks(files, options=Options(line="A")).survey
    assert (set(survey.line), list(survey.shot)) == ({"A"}, ["0:1", "0:2", "30:1", "30:2"])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (FILES["pygimli"].replace("16#", "17#"), "17 rows are declared, but 16"),
        (FILES["pygimli"].replace("16#", "15#"), "row 30: more rows follow"),
        (FILES["pygimli"].replace("10 #", "9 #"), "count of picks is due"),
        (FILES["pygimli"].replace("10 #", "999999999999 #"), "limit is 5,000,000"),
        (FILES["pygimli"].replace("0.00625", "0.00.625"), 'row 15: column 3 holds "0.00.625"'),
        (FILES["seisimager"].replace("0 2 2.0", "0 3 2.0"), "counts of shots"),
        (FILES["seisimager"].replace("0 2 2.0", "0 1 2.0"), "counts of shots"),
        (FILES["seisimager"].replace("0 2 2.0", "0 1e12 2.0"), "limit"),
        (FILES["gremix"].replace("6.25", "6..25"), '"6..25"'),
        (FILES["shot_trace"].replace("SHOT\t2", "SHOOT\t2"), "row 10: it starts with neither"),
        (b"\x55\x3a\x01\x00\x80\x10\x18\x00\x01\x02", "Pick first breaks"),
        (b"PK\x03\x04 torn", "spreadsheet"),
        ("", "no rows"),
    ],
)
def test_a_damaged_file_is_refused_with_the_place_and_the_cause(read, content, words):
    with pytest.raises(InputError, match=r"line\.dat") as refusal:
        read(content)
    assert words in str(refusal.value)


def test_input_past_a_limit_is_refused_unread(read, tmp_path):
    with (tmp_path / "vast.csv").open("wb") as file:
        file.truncate(limits.MOST_BYTES + 1)
    with pytest.raises(InputError, match="bytes, and the limit"):
        import_picks([tmp_path / "vast.csv"])
    with pytest.raises(InputError, match="rows, and the limit"):
        read(b"1\n" * (limits.MOST_ROWS + 1))
    with pytest.raises(InputError, match="cells, and the limit"):
        read("shot,geophone,time" + "," * 90_000 + "\n1,2,3" * 2000)


def test_a_missing_file_or_a_folder_is_named(tmp_path):
    for path in (tmp_path / "absent.sgt", tmp_path):
        with pytest.raises(InputError, match=path.name):
            import_picks([path])

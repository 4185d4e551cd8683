"""Tables as people and spreadsheets save them must give the survey that the clean ones give."""

import re

import numpy as np
import pytest

from rockhead.formats.importing import import_picks
from rockhead.formats.options import Options
from rockhead.formats.tables.headings import heading
from rockhead.formats.tables.numerals import number
from rockhead.refraction.core.errors import InputError
from support.pick_files import FILES, GEOPHONES, NAMED, PICKS, ground, picks_of, said, saved, time_ms, workbook


def cells(change):
    return lambda text: "\n".join(",".join(map(change, line.split(","))) for line in text.splitlines())


def below_headings(change):
    return lambda text: text.split("\n", 1)[0] + "\n" + change(text.split("\n", 1)[1])


SAVED_AS = {
    "as it is": lambda text: text,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "code page and title": lambda text: f"Straße Süd; 3 März 2024\n\n{text}".encode("cp1252"),
    "title like a heading": lambda text: f"Line,North\n{text}",
    "old Mac": lambda text: text.replace("\n", "\r"),
    "semicolons and commas": lambda text: "sep=;\n" + text.replace(",", ";").replace(".", ","),
    "spaces and commas": lambda text: "# " + text.replace(",", "   ").replace(".", ","),
    "quoted commas": cells(lambda cell: '"' + cell.replace(".", ",") + '"'),
    "padded": cells(lambda cell: f"  {cell} "),
    "thousands": lambda text: re.sub(r"\b(\d)?(\d{3})(\d{3})\b", lambda m: " ".join(filter(None, m.groups())), text),
    "empty rows and columns": lambda text: "".join(f",{line},,\n,,,\n" for line in text.splitlines()),
    "upper case": str.upper,
    "units in brackets": lambda text: text.replace("x,y,z", "Easting (m),Northing [m],Elev. (m)").replace(
        "time_ms", "T (ms)"
    ),
    "row of units": lambda text: text.replace("time_ms\n", "time\n,,ms\n"),
    "units in cells": lambda text: re.sub(r"(\d)\n", r"\1 ms\n", text).replace("_ms", "") if "time" in text else text,
    "recurring headings": lambda text: text + text.split("\n")[0] + "\n",
    "total and remark": lambda text: text + "Total,12,345\nChecked on Monday\n",
    "padded names": below_headings(lambda text: re.sub(r"(?m)^(\d),", r"0\1,", text)),
    "names as decimals": below_headings(lambda text: re.sub(r"(?m)^(S\d),(\d),", r"\1,\2.0,", text)),
    "no headings": lambda text: text.split("\n", 1)[1],
}


def built(folder, **changed):
    paths = {name: saved(folder, name, changed.get(name[:-4], text)) for name, text in NAMED.items()}
    return import_picks([paths.pop("picks.csv")], list(paths.values()))


def assert_as_clean(survey):
    assert picks_of(survey, 500000) == pytest.approx(np.array(PICKS))
    assert survey.geometry[..., 1] == pytest.approx(5540000)
    assert survey.geometry[..., 2] == pytest.approx(ground(survey.geometry[..., 0] - 500000))
    assert (list(survey.geophone), set(survey.burial)) == (list("12345678") * 2, {0.5})


@pytest.mark.parametrize("table", ["shots", "geophones", "picks"])
@pytest.mark.parametrize("way", SAVED_AS)
def test_however_it_is_saved(tmp_path, table, way):
    found = built(tmp_path, **{table: SAVED_AS[way](NAMED[f"{table}.csv"])})
    assert_as_clean(found.survey)
    assert not said(found, warning=True)


@pytest.mark.parametrize("ending", [".xlsx", ".ods"])
def test_a_workbook_brings_its_own_stations(tmp_path, ending):
    book = workbook(tmp_path / f"site{ending}", {name[:-4].title(): text for name, text in NAMED.items()})
    assert_as_clean(import_picks([book.rename(tmp_path / "site.dat")]).survey)


@pytest.mark.parametrize("headings", ["Geophone,s1 (ms),S2 (ms)", ",S1,S2", "receiver,Shot S1,time_S2_ms"])
def test_a_column_per_shot_with_gaps(tmp_path, headings):
    rows = [f"{i},{time_ms(-2, x)},{time_ms(16, x) if i > 1 else ''}" for i, x in enumerate(GEOPHONES, 1)]
    survey = built(tmp_path, picks="\n".join([headings, *rows])).survey
    assert picks_of(survey, 500000) == pytest.approx(np.delete(PICKS, 8, axis=0))


def test_a_shot_that_is_written_once_heads_its_block(tmp_path):
    assert_as_clean(built(tmp_path, picks=re.sub(r"(?m)^S\d,(?!1,)", ",", NAMED["picks.csv"])).survey)


def test_bare_numbers_are_names_if_the_stations_are_listed_by_name(tmp_path):
    shots, picks = (NAMED[name].replace("S", "") for name in ("shots.csv", "picks.csv"))
    bare = picks.split("\n", 1)[1]
    assert_as_clean(built(tmp_path, shots=shots, picks=bare).survey)
    assert "station numbers" in said(import_picks([saved(tmp_path, "bare.csv", bare)]), warning=True)


def test_names_count_within_their_line(tmp_path):
    def twice(text, moved):
        head, *rows = text.splitlines()
        return "\n".join(
            [f"line,{head}", *(f"A,{row}" for row in rows), *(f"B,{row}".replace("5540000", moved) for row in rows)]
        )

    tables = {name[:-4]: twice(text, "5540050") for name, text in NAMED.items()}
    survey = built(tmp_path, **tables).survey
    assert set(zip(survey.line, *survey.geometry[..., 1].T)) == {("A", 5540000, 5540000), ("B", 5540050, 5540050)}
    with pytest.raises(InputError, match="several lines"):
        built(tmp_path, **{**tables, "picks": NAMED["picks.csv"]})


def test_bad_rows_are_named_and_the_rest_are_read(tmp_path):
    found = built(tmp_path, picks=NAMED["picks.csv"] + "S1,99,20\nS2,3,12..5\nS2,4,\n")
    assert re.search(r'row 19: the time "12\.\.5".*row 18.*"99"', said(found, warning=True))
    assert (len(found.survey), found.survey.enabled[-1], found.survey.flag[-1]) == (17, False, "no_time")


def test_a_station_may_recur_only_at_the_same_place(tmp_path):
    geophones = NAMED["geophones.csv"]
    assert_as_clean(built(tmp_path, geophones=geophones + geophones.splitlines()[3]).survey)
    with pytest.raises(InputError, match=r"station 3 is duplicated.*rows 4, 10"):
        built(tmp_path, geophones=geophones + "03,500100,5540000,100")


def test_seconds_under_a_heading_of_milliseconds(tmp_path):
    found = built(tmp_path, picks=re.sub(r"(?m),([\d.]+)$", lambda m: f",{float(m[1]) / 1000}", NAMED["picks.csv"]))
    assert_as_clean(found.survey)
    assert "read as s" in said(found, warning=True)


def test_of_two_elevation_columns_the_choice_is_told(tmp_path):
    found = built(
        tmp_path, geophones=re.sub(r"(?m)(\d)$", r"\1,1.8", NAMED["geophones.csv"]).replace(",z", ",elevation,height")
    )
    assert_as_clean(found.survey)
    assert '"elevation" was used, not "height"' in said(found, warning=True)


@pytest.mark.parametrize(
    ("table", "text", "words"),
    [
        ("picks", NAMED["picks.csv"].replace("6.25", "6,25"), "row 2: its cells do not match"),
        ("picks", NAMED["picks.csv"].replace("S1,2", '"S1,2'), "quotation mark"),
        ("picks", NAMED["picks.csv"].replace("time_ms", "foo"), "no column for the time"),
        ("shots", NAMED["shots.csv"].replace("5540000", "north"), 'row 2: column 3 holds "north"'),
        ("shots", 'shot,x,y,z\nS1,499998.5,5540000,"1,234"\nS2,500016.5,5540000,"1,235"', "decimals or thousands"),
        ("shots", "shot,lon,lat\nS1,15.0001,50.1\nS2,15.0002,50.1", "degrees"),
        ("shots", "shot,x,y\nS1,15.0001,50.1\nS2,15.0002,50.1", "degrees"),
    ],
)
def test_what_could_be_misread_is_refused(tmp_path, table, text, words):
    with pytest.raises(InputError, match=words):
        built(tmp_path, **{table: text})


def test_a_code_page_can_be_named(tmp_path):
    text = "line," + FILES["table"].replace("\n", "\nСевер,").removesuffix("Север,")
    path = saved(tmp_path, "a.csv", text.encode("cp1251"))
    assert "code page" in said(import_picks([path]))
    assert set(import_picks([path], options=Options(encoding="cp1251")).survey.line) == {"Север"}


@pytest.mark.parametrize("headings", ["Source (m);Receiver (m);TT", "source;receiver;t/ms", "xs;xr;Laufzeit [ms]"])
def test_positions_under_many_headings(tmp_path, headings):
    path = saved(tmp_path, "a.csv", headings + "\n" + FILES["bare"].replace(" ", ";"))
    assert picks_of(import_picks([path]).survey) == pytest.approx(np.array(PICKS))


def test_signed_offsets_give_the_geophones(tmp_path):
    path = saved(tmp_path, "a.csv", "shot_x,offset,time\n" + "".join(f"{s},{g - s},{t}\n" for s, g, t in PICKS))
    assert picks_of(import_picks([path]).survey) == pytest.approx(np.array(PICKS))


@pytest.mark.parametrize(
    ("text", "role", "unit"),
    [
        ("x_s", "shot_x", ""),
        ("t_s", "time", "s"),
        ("Shot No.", "shot", ""),
        ("Höhe [m]", "z", "m"),
        ("First break in µs", "time", "μs"),
        ("ReceiverElevation_ft", "geophone_z", "ft"),
        ("remarks", "", ""),
    ],
)
def test_headings(text, role, unit):
    assert (heading(text).role, heading(text).unit) == (role, unit)


@pytest.mark.parametrize(
    ("word", "value"),
    [("−1,5", -1.5), ("1.234,5", 1234.5), ("1,234.5", 1234.5), ("5'540'000", 5540000), ("1.5D+02", 150), ("１２", 12)],
)
def test_numbers(word, value):
    assert number(word) == value


@pytest.mark.parametrize("word", ["12..5", "1_000", "inf", "1e99", "1,2,3", "12.03.2024", "1 2"])
def test_what_is_no_number(word):
    assert np.isnan(number(word))


@pytest.mark.parametrize("headings", [",-2,16", "x,shot_-2,shot_16", "Distance (m),Shot at -2 m,Shot at 16 m"])
def test_a_column_per_shot_headed_by_its_position(tmp_path, headings):
    path = saved(tmp_path, "a.csv", FILES["wide"].replace("x,-2,16", headings))
    assert picks_of(import_picks([path]).survey) == pytest.approx(np.array(PICKS))


def test_headings_in_two_rows(tmp_path):
    text = "Shot,,Geophone,,\nx,z,x,z,Observed time (ms)\n" + FILES["table"].split("\n", 1)[1]
    survey = import_picks([saved(tmp_path, "a.csv", text)]).survey
    assert picks_of(survey) == pytest.approx(np.array(PICKS))
    assert survey.geometry[..., 2] == pytest.approx(ground(survey.geometry[..., 0]))


def test_an_elevation_under_an_unknown_heading_is_not_dropped_in_silence(tmp_path):
    assert '"NAVD88"' in said(built(tmp_path, geophones=NAMED["geophones.csv"].replace(",z", ",NAVD88")), warning=True)

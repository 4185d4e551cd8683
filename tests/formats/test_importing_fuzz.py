"""Any bytes give a survey or our own error. Set ROCKHEAD_FUZZ to the number of rounds for a longer run."""

import os
import random
import re

import numpy as np
import pytest

from rockhead.formats.importing import import_picks
from rockhead.formats.options import Options
from rockhead.refraction.core.errors import RockheadError
from rockhead.refraction.core.results import Settings
from rockhead.refraction.quality.check import check_survey
from support.pick_files import FILES, GEOPHONES, NAMED, PICKS, saved, workbook

ROUNDS = int(os.environ.get("ROCKHEAD_FUZZ", "25"))
WORDS = [
    *("", "0", "-1", "1", "2.5", "1e14", "-1e14", "1e-300", "nan", "inf", "999999999", "1,234", "²", "５"),
    *('"', "#", ",", ";", "\t", "\n", "\r", " ", "\0", "(", "é"),
    *("x", "y", "z", "line", "time", "offset", "layer", "lon", "lat", "flag", "channel", "SHOT", "SHOT:", "TRACE"),
]
SEEDS = {
    **FILES,
    "rayinvr": "0.0 1.0 0.0 0\n" + "".join(f"{g} {t / 10} 0.05 1\n" for _, g, t in PICKS) + "0 0 0 -1\n",
    "pyrefra": "".join(f"{1 + i // 8} {1 + i % 8} {t / 1e3} 0 1\n" for i, (_, _, t) in enumerate(PICKS)),
    "map": "sx,sy,gx,gy,t,err,layer\n" + "".join(f"{s},{s + 1},{g},{g + 1},{t},1,2\n" for s, g, t in PICKS),
}
STATIONS = "".join(f"{x} {500000 + x} 5540000 {100 + x / 8}\n" for x in GEOPHONES)


def damaged(text, chance):
    for _ in range(chance.choice([1, 1, 2, 5])):
        parts = re.split(chance.choice([r"(\n)", r"([\s,])", r"([\s,])"]), text)
        at, other = chance.randrange(len(parts)), chance.randrange(len(parts))
        action = chance.randrange(6)
        if action == 0:
            parts = parts[:at] if chance.random() < 0.5 else parts[at:]
        elif action == 1:
            parts[at] = parts[other]
        elif action == 2:
            word = chance.choice(WORDS)
            parts = [word if part == parts[at] else part for part in parts]
        else:
            parts[at] = chance.choice(WORDS)
        text = "".join(parts)
    return text.encode()


def survives(paths, stations=(), **options):
    try:
        survey = import_picks(paths, stations, Options(**options)).survey
        assert len(survey)
        assert np.isfinite(survey.geometry).all()
        assert np.isfinite(survey.time[survey.enabled]).all()
        assert all(survey.line) and all(survey.shot) and all(survey.geophone)
        assert len(check_survey(survey, Settings()).picks) == len(survey)
    except RockheadError as error:
        assert "{" not in str(error)


@pytest.mark.parametrize("form", SEEDS)
def test_damaged_picks(tmp_path, form):
    chance = random.Random(form)
    for name in ("shots.geo", "receivers.geo"):
        saved(tmp_path, name, "".join(f"{i} {2 * i} 0 0\n" for i in range(1, 9)))
    for _ in range(ROUNDS):
        survives([saved(tmp_path, "a", damaged(SEEDS[form], chance))])


@pytest.mark.parametrize("table", NAMED)
def test_damaged_tables(tmp_path, table):
    chance, paths = random.Random(table), [saved(tmp_path, name, text) for name, text in NAMED.items()]
    for _ in range(ROUNDS):
        saved(tmp_path, table, damaged(NAMED[table], chance))
        survives(paths[2:], paths[:2])


@pytest.mark.parametrize("headings", ["", "name x y z\n", "- x y z\n", "distance - - z\n"])
def test_damaged_stations_of_a_profile(tmp_path, headings):
    chance, picks = random.Random(headings), saved(tmp_path, "a", FILES["pygimli"])
    for _ in range(ROUNDS):
        survives([picks], [saved(tmp_path, "b", damaged(headings + STATIONS, chance))], tape=chance.random() < 0.5)


@pytest.mark.parametrize("ending", [".xlsx", ".ods"])
def test_damaged_workbooks(tmp_path, ending):
    chance, whole = random.Random(ending), workbook(tmp_path / f"a{ending}", {"a": FILES["table"]}).read_bytes()
    for _ in range(ROUNDS):
        content = bytearray(whole)
        content[chance.randrange(len(content))] = chance.randrange(256)
        survives([saved(tmp_path, f"b{ending}", bytes(content))])


def test_random_bytes(tmp_path):
    chance = random.Random(1)
    for _ in range(5 * ROUNDS):
        alphabet = chance.choice([range(256), b"0123456789 \n", b'01.,;- \t\n#"xt'])
        start = chance.choice([b"", b"", b"\xff\xfe", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"])
        survives([saved(tmp_path, "a", start + bytes(chance.choices(alphabet, k=chance.randrange(200))))])

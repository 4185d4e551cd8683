import csv

import numpy as np
import pytest

from rockhead.formats.exporting import export_picks
from rockhead.formats.importing import import_picks
from rockhead.refraction.core.errors import InputError
from rockhead.refraction.core.frame import local_grid
from rockhead.refraction.core.survey import Survey
from support.ground import over_level_layers, spread
from support.pick_files import said


def line(name="A", **layout):
    survey = over_level_layers(spread([-4, 11, 26], range(0, 24, 2), name, **layout), [500, 2000], [3])
    return survey.but(time=survey.time.round(6))


def there_and_back(survey, path, **options):
    done = export_picks(survey, local_grid(), path, **options)
    return import_picks(done.files).survey, done


@pytest.mark.parametrize(
    "layout", [{}, {"azimuth": 80.0, "origin": (5, 9)}, {"ground": lambda x: 50 + x / 9, "burial": 0.8}]
)
def test_pygimli_reads_back_the_same(tmp_path, layout):
    odd = np.arange(36) % 2
    survey = line(**layout).but(error=0.02 * odd / np.where(odd, 1, np.nan), enabled=np.arange(36) != 5, layer=2 * odd)
    assert len(there_and_back(survey, tmp_path / "a.sgt")[0]) == 35
    back, _ = there_and_back(survey, tmp_path / "a.sgt", keep_off=True)
    assert back.geometry == pytest.approx(survey.geometry, abs=1e-6)
    for name in ("time", "error", "burial", "enabled", "layer"):
        assert getattr(back, name) == pytest.approx(getattr(survey, name), nan_ok=True)


def test_a_table_keeps_every_field_and_no_formula(tmp_path):
    names = np.array(["=1+1", "#A", "-5", 'a,"b"', "Süd", "@x"] * 6, dtype=object)
    survey = line("#1 north", azimuth=30.0, burial=0.5).but(
        shot=names, geophone=names, shot_line="B", shift=-0.002, static=0.001, static_for="datum", datum=3, error=5e-4,
        layer=1, auto_layer=np.arange(36) % 2, flag="blunder", enabled=np.arange(36) > 3, record="r7", channel=4,
    )  # fmt: skip
    survey = survey.but(time=np.where(np.arange(36) == 0, np.nan, survey.time))
    back, done = there_and_back(survey, tmp_path / "a.csv")
    assert back.geometry == pytest.approx(survey.geometry, abs=1e-6)
    for name in Survey.columns():
        assert getattr(back, name).tolist() == pytest.approx(getattr(survey, name).tolist(), nan_ok=True), name
    with done.files[0].open(encoding="utf-8-sig") as file:
        assert not any(cell.startswith(("=", "@")) for row in csv.reader(file) for cell in row)


def test_seisimager_gets_a_profile_per_line_and_a_warning_of_what_is_lost(tmp_path):
    lines = [line("A/1", azimuth=30.0, origin=(9, 9), ground=lambda x: x / 9), line("B", azimuth=120.0, origin=(0, 50))]
    survey = Survey.joined(lines).but(enabled=np.arange(72) > 0, layer=np.arange(72) % 3)
    back, done = there_and_back(survey, tmp_path / "site.vs")
    assert [file.name for file in done.files] == ["site_A_1.vs", "site_B.vs"]
    for name in ("time", "offset", "layer"):
        assert getattr(back, name) == pytest.approx(getattr(survey, name)[1:], abs=1e-5)
    assert "no elevations" in said(done, warning=True)
    assert "1 picks were left out" in said(done, warning=True)


def test_corrections_are_added_unless_declined(tmp_path):
    survey = line(burial=1.0).but(shift=-0.001, static=0.003, datum=-2.0)
    back, _ = there_and_back(survey, tmp_path / "a.sgt")
    assert back.time == pytest.approx(survey.time + 0.002)
    assert (set(back.geometry[..., 2].ravel()), set(back.burial)) == ({-2}, {0})
    assert there_and_back(survey, tmp_path / "a.sgt", corrected=False)[0].time == pytest.approx(survey.time)


def test_an_unknown_ending_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.sgt, \.vs or \.csv"):
        export_picks(line(), local_grid(), tmp_path / "a.doc")

import numpy as np
import pytest

from rockhead.formats.importing import import_picks
from rockhead.formats.options import Chart, Options
from rockhead.refraction.core.errors import InputError
from rockhead.refraction.geometry.places import Places
from support.pick_files import FILES, GEOPHONES, PICKS, ground, said, saved

DISTANCES = np.array(PICKS)[:, :2]


def on_map(distance):
    """The true course: straight, 3 east for every 4 north."""
    return np.stack([1000 + 0.6 * distance, 2000 + 0.8 * distance], axis=-1)


def stations(labels, distances, lift=0.0, headings=""):
    rows = (f"{label} {x} {y} {ground(d) + lift}\n" for label, d in zip(labels, distances) for x, y in [on_map(d)])
    return headings + "".join(rows)


def drawn(*vertices, line=""):
    return Places.of(np.column_stack([vertices, np.full(len(vertices), np.nan)]), line=line, source="trace")


class Hillside(Chart):
    """Ground that rises 3 in 4 along the true course."""

    has_terrain = True

    def terrain(self, local_xy):
        return 50 + 0.75 * (local_xy - on_map(0.0)) @ (0.6, 0.8)


@pytest.fixture
def placed(tmp_path):
    def place(form, table=None, traces=(), chart=None, **options):
        tables = [saved(tmp_path, "stations.txt", table)] if table else []
        return import_picks(
            [saved(tmp_path, "L1.dat", FILES[form])], tables, Options(**options), chart or Chart(), traces
        )

    return place


@pytest.mark.parametrize(
    ("form", "table"),
    [
        ("pygimli", stations(GEOPHONES, GEOPHONES, 7)),
        ("pygimli", stations(GEOPHONES[::-3], GEOPHONES[::-3], 7, "Chainage East North RL\n")),
        ("pygimli", stations(range(2, 10), GEOPHONES, 7, "station x y z\n")),
        ("pygimli", stations(range(1, 9), GEOPHONES, 7)),
        ("tom", stations((1, 4, 8), (0.5, 6.5, 14.5), 7, "geophone x y z\n")),
    ],
)
def test_by_stations_with_shots_beyond_the_ends(placed, form, table):
    found = placed(form, table)
    assert found.on_map
    assert found.survey.geometry[..., :2] == pytest.approx(on_map(DISTANCES))
    assert found.survey.geometry[..., 2] == pytest.approx(ground(DISTANCES) + 7)
    assert not said(found, warning=True)


def test_a_table_of_topography_gives_only_elevations(placed):
    found = placed("seisimager", "-2 10\n16 19\n")
    assert not found.on_map
    assert found.survey.geometry == pytest.approx(np.dstack([DISTANCES, 0 * DISTANCES, 11 + DISTANCES / 2]))


def test_round_the_bend_of_a_drawn_line(placed):
    survey = placed("bare", traces=[drawn((0, 5), (8.5, 5), (8.5, 11))]).survey
    expected = np.dstack([np.minimum(DISTANCES, 8.5), 5 + np.maximum(DISTANCES - 8.5, 0)])
    assert survey.geometry[..., :2] == pytest.approx(expected)


def test_a_drawn_line_may_start_at_another_distance_and_is_doubted_if_short(placed):
    trace = [drawn(on_map(4.0), on_map(10.0))]
    found = placed("bare", traces=trace, trace_start=4.0)
    assert found.survey.geometry[..., :2] == pytest.approx(on_map(DISTANCES))
    assert "8.0 m past the drawn line" in said(found, warning=True)


def test_each_line_takes_the_trace_of_its_name(placed):
    traces = [drawn((0, 0), (0, 20), line="L10"), drawn(on_map(0.0), on_map(20.0), line="l1")]
    assert placed("bare", traces=traces).survey.geometry[..., :2] == pytest.approx(on_map(DISTANCES))
    with pytest.raises(InputError, match="Nothing places line L1"):
        placed("bare", traces=[traces[0], traces[0].but(line="L2")])


def test_tape_distances_on_a_slope_from_the_dem(placed):
    survey = placed("bare", traces=[drawn(on_map(0.0), on_map(30.0))], chart=Hillside(), tape=True).survey
    assert survey.geometry[..., :2] == pytest.approx(on_map(0.8 * DISTANCES), abs=0.01)
    assert survey.geometry[..., 2] == pytest.approx(50 + 0.6 * DISTANCES, abs=0.01)


def test_tape_distances_with_the_files_own_elevations(placed):
    assert placed("tom", tape=True).survey.offset == pytest.approx(np.ptp(DISTANCES, axis=1) * np.sqrt(1 - 1 / 64))
    with pytest.raises(InputError, match="need elevations"):
        placed("bare", tape=True)


def test_feet(placed):
    feet = placed("tom", length_unit=0.3048).survey
    assert feet.geometry == pytest.approx(0.3048 * placed("tom").survey.geometry)


def test_own_elevations_stand_against_the_dem_unless_told(placed):
    trace = [drawn(on_map(0.0), on_map(30.0))]
    own = placed("tom", traces=trace, chart=Hillside())
    assert own.survey.geometry[..., 2] == pytest.approx(ground(DISTANCES))
    assert "differ from the DEM" in said(own, warning=True)
    forced = placed("tom", traces=trace, chart=Hillside(), dem_first=True)
    assert forced.survey.geometry[..., 2] == pytest.approx(50 + 0.75 * DISTANCES)


@pytest.mark.parametrize("missing", ["", "0"])
def test_a_missing_elevation_comes_from_the_neighbours(tmp_path, missing):
    found = import_picks([saved(tmp_path, "a.csv", FILES["table"].replace(str(ground(4.5)), missing))])
    assert found.survey.geometry[..., 2] == pytest.approx(ground(DISTANCES))
    assert "1 stations have no elevation" in said(found, warning=True)


def test_distances_that_contradict_the_positions(placed):
    headings = "distance x y z\n"
    assert "span 14.0 m, but the positions 15.4" in said(placed("tom", stations((0, 14), (0, 15.4), 0, headings)), True)
    with pytest.raises(InputError, match="units"):
        placed("tom", stations((0, 46), (0, 14), 0, headings))
    with pytest.raises(InputError, match="row 4: distance 5 m is duplicated"):
        placed("tom", stations((0, 5, 5), (0, 5, 9), 0, headings))
    with pytest.raises(InputError, match="one point"):
        placed("tom", stations((0,), (0,), 0, headings))

from functools import cache

import numpy as np
import pytest

from rockhead.refraction.core.errors import InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.results import Settings
from rockhead.refraction.corrections.statics import Wanted, correct, without_statics
from rockhead.refraction.delay.time_term import time_term
from support.ground import level_branches, over_uneven_layers, spread
from support.lines import GEOPHONES, usual_line, warnings_in


def hills(x):
    return 100 + 0.8 * np.sin(x / 13)


@cache
def weathered():
    interfaces = [lambda x: 97.5 + 0.3 * np.sin(x / 17), lambda x: 88.0]
    survey = over_uneven_layers(usual_line(ground=hills, burial=0.5), [400, 1500, 4000], interfaces, 0.25)
    return survey.but(layer=np.where(survey.offset > 80, 3, 0))


def corrected(survey, **wanted):
    return correct(survey, Settings(), Wanted(**wanted), unwatched)


def miss(picks, velocities, thicknesses):
    expected = level_branches(picks.offset, velocities, thicknesses).min(axis=0)
    return np.abs(picks.corrected_time - expected)[picks.enabled]


def test_a_datum_gives_the_times_of_level_ground():
    survey = over_uneven_layers(usual_line(ground=hills, burial=1.0), [700, 3000], [lambda x: 92.0])
    picks = corrected(survey, datum=99.0).picks
    assert np.percentile(miss(picks, [700, 3000], [7]), 95) < 1.5e-4
    assert picks.enabled.mean() > 0.9
    assert np.array_equal(picks.time, survey.time)
    assert time_term(picks, Settings(), unwatched).points.elevation == pytest.approx(92, abs=0.15)


def test_without_the_weathering_the_ground_has_two_layers():
    result = corrected(weathered(), datum=100.0, weathering=True)
    # No direct wave measures the weathering below the shots beyond the ends.
    near = result.picks.take(np.abs(result.picks.shot_xyz[:, 0] - 47) < 50)
    assert np.percentile(miss(near, [1500, 4000], [12]), 90) < 3e-4
    assert set(result.picks.layer[result.picks.offset > 80]) == {2}
    at = result.stations.take(result.stations.kind == "geophone")
    assert at.weathered == pytest.approx(hills(at.chainage) - 97.5 - 0.3 * np.sin(at.chainage / 17), abs=0.2)


def test_corrections_are_never_applied_twice_and_can_be_removed():
    once = corrected(weathered(), datum=100.0, weathering=True).picks
    twice, removed = corrected(once, datum=100.0, weathering=True).picks, without_statics(once)
    assert twice.static == pytest.approx(once.static)
    assert np.array_equal(twice.layer, once.layer)
    for name in ("static", "layer", "enabled", "flag", "static_for"):
        assert np.array_equal(getattr(removed, name), getattr(weathered(), name))


def test_an_uphole_time_measures_the_ground_above_its_shot():
    survey = over_uneven_layers(spread([0, 24, 48, 72, 94], GEOPHONES, burial=3.0), [700, 3000], [lambda x: -9.0])
    at_hole = survey.offset == 0
    time = np.where(
        at_hole & (survey.shot == "A-S3"), 3 / 500, np.where(at_hole & (survey.shot == "A-S4"), 0.05, survey.time)
    )
    result = corrected(survey.but(time=time))
    shots = result.stations.take(result.stations.kind == "shot")
    assert shots.v_uphole == pytest.approx([700, 700, 500, np.nan, 700], nan_ok=True)
    assert shots.static == pytest.approx(3 * np.sqrt(np.array([700, 700, 500, 700, 700.0]) ** -2 - 3000**-2), rel=0.01)
    assert "A-S4" in warnings_in(result.notes)


def test_a_datum_below_the_refractor_is_refused():
    with pytest.raises(InsufficientDataError, match="datum cuts a refractor"):
        corrected(weathered(), datum=95.0)

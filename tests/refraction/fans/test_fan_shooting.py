import numpy as np
import pytest

from rockhead.refraction.core.errors import InputError, InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.frame import local_grid
from rockhead.refraction.fans.fan_shooting import FanSettings, fan_shooting
from support.fans import INTERCEPT, V_COVER, V_NORMAL, over_round_body, two_fans
from support.ground import over_level_layers, with_noise
from support.lines import usual_line, warnings_in

DOME = ((230, 170), 40, 4500)


def shot(survey, **settings):
    return fan_shooting(with_noise(survey, 5e-4), FanSettings(**settings), unwatched)


@pytest.mark.parametrize(("body", "kind"), [(DOME, "fast"), (((170, 240), 30, 1700), "slow")])
def test_two_fans_locate_a_body(body, kind):
    survey = over_round_body(two_fans(), *body)
    result = shot(survey)
    assert list(result.bodies.kind) == [kind]
    assert np.hypot(*(result.bodies.geometry[0, :2] - body[0])) < body[1] / 3
    assert result.leads.lead == pytest.approx((INTERCEPT + 400 / V_NORMAL - survey.time)[:48], abs=0.002)
    grid = result.map.grid(local_grid(0.3048))
    row, column = np.unravel_index(np.nanargmax(np.abs(grid.values - V_NORMAL)), grid.values.shape)
    assert np.hypot(*(0.3048 * np.array([grid.x[column], grid.y[row]]) - body[0])) < body[1]
    assert np.isnan(grid.values[0, 0])


def test_fans_alone_need_the_velocity():
    survey = over_round_body(two_fans(profile=False), *DOME)
    assert shot(survey, v_normal=V_NORMAL).bodies.geometry[:, :2] == pytest.approx(np.array([DOME[0]]), abs=15)
    with pytest.raises(InsufficientDataError, match="too alike"):
        shot(survey)


def test_uniform_ground_with_blunders_has_no_body():
    assert not len(shot(with_noise(over_round_body(two_fans(), (0, 0), 1, V_NORMAL), 0, 5, blunders=0.03)).bodies)


def test_a_hill_below_the_geophones_is_corrected_for():
    survey = over_round_body(two_fans(), (0, 0), 1, V_NORMAL)
    geometry = survey.geometry.copy()
    geometry[:48, 1, 2] = 8 * np.sin(np.arange(48) * np.pi / 24) ** 2
    hilly = survey.but(geometry=geometry, time=survey.time + geometry[:, 1, 2] * np.sqrt(V_COVER**-2 - V_NORMAL**-2))
    assert "differ in elevation" in warnings_in(shot(hilly).notes)
    assert np.abs(shot(hilly, v_cover=V_COVER).leads.lead).max() < 0.002
    with pytest.raises(InputError, match="below the refractor"):
        shot(hilly, v_cover=3000)


def test_one_fan_gives_leads_and_no_map():
    survey = over_round_body(two_fans(), *DOME)
    result = shot(survey.take(survey.line != "B"))
    assert result.map is None
    assert np.degrees(result.leads.azimuth[result.leads.lead.argmax()]) == pytest.approx(97.4, abs=5)


def test_an_in_line_survey_is_refused():
    with pytest.raises(InsufficientDataError, match="no fan"):
        shot(over_level_layers(usual_line(), [700, 3000], [5]))

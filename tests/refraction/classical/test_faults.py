import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rockhead.refraction.classical.faults import find_faults
from rockhead.refraction.core.errors import InsufficientDataError
from support.cells import over_section
from support.ground import over_level_layers, over_uneven_layers, spread, with_noise
from support.lines import on_line, usual_line


def found_in(velocity, layout=None, cell=0.5):
    survey = over_section(usual_line() if layout is None else layout, velocity, 14, cell)
    return on_line(find_faults, with_noise(survey, 3e-4, blunders=0.01), 0).faults


@pytest.mark.parametrize(
    ("depth", "throw", "place", "above", "below"),
    [(5, 2, 40, 700, 3200), (10, -3, 60, 1400, 2600), (4, 8, 50, 800, 3000)],
)
def test_a_step_with_its_throw(depth, throw, place, above, below):
    faults = found_in(lambda x, z: np.where(z < depth + throw * (x > place), above, below))
    assert list(faults.kind) == ["step"]
    assert faults.chainage[0] == pytest.approx(place, abs=2)
    assert faults.throw[0] == pytest.approx(throw, rel=0.1)
    assert faults.depth[0] == pytest.approx(min(depth, depth + throw), rel=0.15)


def test_both_sides_of_a_graben():
    faults = found_in(lambda x, z: np.where(z < 5 + 3 * (np.abs(x - 46) < 16), 700, 3200))
    assert faults.chainage == pytest.approx([30, 62], abs=2)
    assert faults.throw == pytest.approx([3, -3], rel=0.12)


def test_a_step_in_rolling_rock_below_two_layers():
    faults = found_in(lambda x, z: np.where(z < 2, 400, np.where(z < 8 + 4 * (x > 44) + np.sin(x / 12), 1300, 4000)))
    assert (list(faults.kind), list(faults.refractor)) == (["step"], [2])
    assert faults.throw[0] == pytest.approx(4, rel=0.15)


def test_a_vertical_contact():
    faults = found_in(lambda x, z: np.where(z < 5, 700, np.where(x < 44, 3500, 2200)))
    assert list(faults.kind) == ["contact"]
    assert faults.chainage[0] == pytest.approx(44, abs=2)
    assert (faults.v_before[0], faults.v_after[0]) == pytest.approx((3500, 2200), rel=0.04)


def test_a_step_between_two_rocks():
    faults = found_in(lambda x, z: np.where(z < 5 + 3 * (x > 44), 700, np.where(x < 44, 3500, 2400)))
    assert faults.throw == pytest.approx([3], rel=0.1)
    assert (faults.v_before[0], faults.v_after[0]) == pytest.approx((3500, 2400), rel=0.05)


def test_a_slow_zone():
    faults = found_in(lambda x, z: np.where(z < 5, 700, np.where(np.abs(x - 50) < 4, 1600, 3500)))
    assert list(faults.kind) == ["slow_zone"]
    assert (faults.chainage[0], faults.width[0]) == pytest.approx((50, 8), abs=1.5)
    assert faults.v_zone[0] == pytest.approx(1600, rel=0.12)


def test_a_step_on_a_long_line_is_reported_once():
    layout = spread(np.arange(-25, 265, 12), 2.0 * np.arange(120))
    faults = found_in(lambda x, z: np.where(z < 5 + 3 * (x > 80), 700, 3200), layout.take(layout.offset < 70), 1.0)
    assert faults.chainage == pytest.approx([80], abs=2)


SMOOTH = (np.tanh, np.sin, lambda u: np.exp(-(u**2)))


@settings(max_examples=10)
@given(st.sampled_from(SMOOTH), st.floats(6, 20), st.floats(-0.45, 0.45), st.floats(2, 6), st.sampled_from([0, 3e-4]))
def test_smooth_relief_raises_no_alarm(shape, width, slope, contrast, noise):
    height = np.clip(slope * width, -4, 4)
    interface = [lambda x: -8 - height * shape((x - 45) / width)]
    survey = with_noise(over_uneven_layers(usual_line(), [700, 700 * contrast], interface, 0.25), noise, blunders=0.01)
    assert not len(on_line(find_faults, survey, 0).faults)


def test_a_gradual_change_of_velocity_and_a_bank_in_the_ground_raise_no_alarm():
    assert not len(found_in(lambda x, z: np.where(z < 5, 700, 2800 + 500 * np.tanh((x - 47) / 25))))
    banked = over_uneven_layers(usual_line(ground=lambda x: 1.5 * (x > 42.5)), [700, 3200], [lambda x: -6.0])
    assert not len(on_line(find_faults, with_noise(banked, 3e-4), 0).faults)


def test_too_short_a_line_is_refused():
    with pytest.raises(InsufficientDataError, match="both sides at 12"):
        on_line(find_faults, over_level_layers(spread([-20, -1, 19, 40], 2.0 * np.arange(10)), [700, 3000], [3]), 0)

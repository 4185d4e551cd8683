"""The layered solver against closed forms and brute force."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rockhead.refraction.core.errors import Cancelled
from rockhead.refraction.rays.arrivals import first_arrivals
from rockhead.refraction.rays.model import LayeredModel
from support.ground import level_branches, spread, uneven_branches

WIDE = np.array([-200.0, 300.0])
SOURCE, RECEIVER = (grid.ravel() for grid in np.meshgrid([-10.0, 0.0, 33.0, 100.0], np.arange(0.0, 101.0, 2.0)))
OFFSET = np.abs(RECEIVER - SOURCE)
CLOSE = 3e-5


def level(velocities, thicknesses, gradients=0.0):
    return LayeredModel.of(WIDE, 0.0, -np.cumsum(thicknesses), velocities, gradients)


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.floats(250, 900), st.lists(st.tuples(st.floats(1.15, 3), st.floats(0.3, 12)), min_size=1, max_size=3))
def test_level_layers(top, steps):
    ratios, thicknesses = zip(*steps)
    velocities = top * np.cumprod([1, *ratios])
    branches = level_branches(OFFSET, velocities, thicknesses)
    found = first_arrivals(level(velocities, thicknesses), SOURCE, RECEIVER)
    assert found.time == pytest.approx(branches.min(axis=0), abs=CLOSE)
    assert branches[found.layer - 1, np.arange(len(OFFSET))] == pytest.approx(found.time, abs=CLOSE)


@pytest.mark.parametrize(("slope", "dip"), [(0.6, 0.6), (0.6, 0.5), (-0.6, -0.7), (0.0, -0.3)])
@pytest.mark.parametrize("burial", [0.0, 1.5])
def test_a_dipping_plane_below_sloping_ground(slope, dip, burial):
    model = LayeredModel.of(WIDE, slope * WIDE, [dip * WIDE - 8], [600, 2500])
    source, receiver = np.c_[SOURCE, slope * SOURCE - burial + 8], np.c_[RECEIVER, slope * RECEIVER + 8]
    along, normal = np.array([[1, dip], [-dip, 1]]) / np.hypot(1, dip)
    head = np.abs((receiver - source) @ along) / 2500 + (source + receiver) @ normal * np.sqrt(600.0**-2 - 2500.0**-2)
    expected = np.minimum(head, np.linalg.norm(receiver - source, axis=1) / 600)
    assert first_arrivals(model, SOURCE, RECEIVER, burial).time == pytest.approx(expected, abs=CLOSE)


@pytest.mark.parametrize("slope", [0.0, 0.6])
def test_a_gradient_gives_circular_rays(slope):
    found = first_arrivals(LayeredModel.of(WIDE, slope * WIDE, [], [400], 50), SOURCE, RECEIVER, paths=True)
    growth, length = 50 * np.hypot(1, slope), OFFSET * np.hypot(1, slope)
    assert found.time == pytest.approx(2 / growth * np.arcsinh(growth * length / 800), abs=1e-6)
    deepest = [(slope * path[:, 0] - path[:, 1]).max() for path in found.paths]
    assert deepest == pytest.approx(400 / 50 * (np.hypot(1, growth * length / 800) - 1), abs=0.2)


def test_gradients_above_and_below_an_interface():
    depth = np.arange(0.01, 60, 0.02)
    velocity = np.where(depth < 8, 350 + 70 * depth, 2000 + 30 * (depth - 8))
    fine = np.triu(np.sqrt(np.abs(velocity[:, None] ** -2.0 - velocity**-2.0))).sum(axis=0) * 0.04
    exact = (OFFSET[:, None] / velocity + fine).min(axis=1)
    assert first_arrivals(level([350, 2000], [8], [70, 30]), SOURCE, RECEIVER).time == pytest.approx(exact, abs=CLOSE)


def test_uneven_layers_match_brute_force():
    x = np.arange(-40.0, 141.0, 0.5)
    interfaces = [lambda x: -3 + 0.4 * np.sin(x / 9), lambda x: -12 + 0.6 * np.cos(x / 14)]
    survey = spread([0, 41, 100], np.arange(0, 101, 4))
    model = LayeredModel.of(x, 0.0, [interface(x) for interface in interfaces], [450, 1500, 4000])
    found = first_arrivals(model, *survey.geometry[:, :, 0].T)
    assert found.time == pytest.approx(uneven_branches(survey, [450, 1500, 4000], interfaces).min(axis=0), abs=CLOSE)


def test_the_direct_wave_goes_round_a_valley_and_through_a_hill():
    valley, hill = (LayeredModel.of([0, 50, 100], [0, top, 0], [], [1000]) for top in (-30, 30))
    assert first_arrivals(valley, 0, 100).time == pytest.approx(2 * np.hypot(50, 30) / 1000)
    assert first_arrivals(hill, 0, 100).time == pytest.approx(0.1)


def test_velocity_that_changes_along_the_line():
    model = LayeredModel.of([0, 40, 40.01, 100], 0.0, [-5.0], [500, [2000, 2000, 4000, 4000]])
    delays = 5 * (np.sqrt(500.0**-2 - 2000.0**-2) + np.sqrt(500.0**-2 - 4000.0**-2))
    assert first_arrivals(model, 0, 100).time == pytest.approx(40 / 2000 + 60 / 4000 + delays, abs=CLOSE)


def test_a_slow_layer_delays_the_refractor_and_sends_no_wave():
    found = first_arrivals(level([1000, 500, 3000], [3, 4]), SOURCE, RECEIVER)
    head = OFFSET / 3000 + 6 * np.sqrt(1000.0**-2 - 3000.0**-2) + 8 * np.sqrt(500.0**-2 - 3000.0**-2)
    assert found.time == pytest.approx(np.minimum(OFFSET / 1000, head), abs=CLOSE)
    assert set(found.layer) == {1, 3}


def test_a_layer_that_is_absent_carries_nothing():
    found = first_arrivals(level([500, 5000, 2000], [4, 0]), SOURCE, RECEIVER)
    assert found.time == pytest.approx(level_branches(OFFSET, [500, 2000], [4]).min(axis=0), abs=CLOSE)


def test_rock_that_crops_out():
    wedge = LayeredModel.of([0, 50, 100], 0.0, [[10, 0, -10]], [500, 2500])
    x = np.linspace(50, 100, 5001)
    soil = (np.hypot(x - 10, (x - 50) / 5) / 2500 + np.hypot(80 - x, (x - 50) / 5) / 500).min()
    assert first_arrivals(wedge, 10, [40, 80]).time == pytest.approx([30 / 2500, soil], abs=CLOSE)


def test_a_shot_in_the_rock():
    found = first_arrivals(level([500, 2500], [4]), 0.0, [0.0, 60.0], 7.0)
    crossing = np.linspace(0, 60, 60001)
    oblique = (np.hypot(crossing, 3) / 2500 + np.hypot(60 - crossing, 4) / 500).min()
    assert found.time == pytest.approx([3 / 2500 + 4 / 500, oblique], abs=CLOSE)


def test_later_arrivals_by_layer():
    velocities, thicknesses = [500, 1500, 4000], [3, 9]
    found = first_arrivals(level(velocities, thicknesses), 0.0, 50.0, through=[1, 2, 3])
    assert found.time == pytest.approx(level_branches(50.0, velocities, thicknesses), abs=CLOSE)
    assert list(found.layer) == [1, 2, 3]


def test_paths_run_from_source_to_receiver_at_the_critical_angle():
    still, path = first_arrivals(level([1000, 2000], [6]), 0.0, [0.0, 80.0], [0.0, 1.0], paths=True).paths
    assert still == pytest.approx(np.zeros((2, 2)))
    slant = np.tan(np.radians(30))
    assert path[[0, 1, -2, -1]] == pytest.approx(
        np.array([[0, -1], [5 * slant, -6], [80 - 6 * slant, -6], [80, 0]]), abs=0.1
    )


def test_a_long_line_is_traced_in_batches_and_can_be_cancelled():
    source = np.repeat(np.arange(0.0, 2000.0, 100.0), 2)
    found = first_arrivals(level([500, 2000], [5]), source, source + np.tile([-60, 60], 20), spacing=2.0)
    assert found.time == pytest.approx(level_branches(60.0, [500, 2000], [5]).min(), abs=CLOSE)

    def cancel(fraction):
        if fraction > 0.1:
            raise Cancelled

    with pytest.raises(Cancelled):
        first_arrivals(level([500, 2000], [5]), source, source + 60, progress=cancel)

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rockhead.refraction.classical import level_layers
from rockhead.refraction.classical.materials import likely_materials
from support.ground import level_branches

grounds = st.lists(st.tuples(st.floats(1.1, 3), st.floats(0.5, 20)), min_size=1, max_size=4).map(
    lambda layers: (300 * np.cumprod([1, *(contrast for contrast, _ in layers)]), np.array([h for _, h in layers]))
)


@given(grounds)
def test_thicknesses_come_back_from_independent_intercepts(ground):
    velocities, thicknesses = ground
    intercepts = level_branches(np.zeros(1), velocities, thicknesses)[:, 0]
    assert level_layers.thicknesses_from_intercepts(velocities, intercepts) == pytest.approx(thicknesses)


@given(grounds)
def test_each_layer_arrives_first_over_its_range_and_nowhere_else(ground):
    ranges, offset = level_layers.first_arrival_ranges(*ground), np.geomspace(0.0123, 5000, 400)
    own = ranges[level_branches(offset, *ground).argmin(axis=0)]
    assert ((own[:, 0] <= offset) & (offset <= own[:, 1])).all()


@given(grounds)
def test_the_thickest_hidden_layer_leaves_the_first_arrivals_as_they_were(ground):
    velocities, thicknesses = ground[0][:2], ground[1][:1]
    hidden, offset = np.sqrt(velocities.prod()), np.linspace(0, 600, 601)
    thicker = level_layers.greatest_hidden_layer(velocities, thicknesses, 1, hidden)
    found = level_branches(offset, np.insert(velocities, 1, hidden), thicker).min(axis=0)
    assert found == pytest.approx(level_branches(offset, velocities, thicknesses).min(axis=0))
    assert thicker.sum() > thicknesses.sum()


def test_a_velocity_suggests_several_materials():
    assert {"water", "clay"} <= set(likely_materials(1480).split(", "))
    assert "granite" in likely_materials(5600)
    assert likely_materials(9000) == ""

import numpy as np
import pytest
from scipy.optimize import brentq

from rockhead.refraction.limits.blind_spots import hidden_deepening, slow_overstatement, unseen_depth
from support.ground import level_branches

VELOCITIES, THICKNESSES = np.array([600.0, 3000.0]), np.array([8.0])


def intercept(velocities, thicknesses):
    return level_branches(0.0, velocities, thicknesses)[-1]


def test_the_hidden_bound_is_that_of_a_search_through_grounds_with_the_same_arrivals():
    offsets, deepest = np.linspace(15, 25, 501), 0.0
    seen = level_branches(offsets, VELOCITIES, THICKNESSES).min(axis=0)
    for hidden in np.linspace(700, 2900, 23):
        layers = [600, hidden, 3000]
        for thickness in np.linspace(0, 12, 121):
            top = (intercept(VELOCITIES, THICKNESSES) - intercept(layers, [0, thickness])) / intercept(layers, [1, 0])
            if top > 0 and (level_branches(offsets, layers, [top, thickness]).min(axis=0) >= seen - 1e-9).all():
                deepest = max(deepest, top + thickness - 8)
    assert hidden_deepening(VELOCITIES, THICKNESSES) == pytest.approx(deepest, abs=0.1)


def test_a_slow_layer_reads_as_more_than_its_thickness():
    delay = intercept([600, 3000], [5]) + intercept([400, 3000], [2])
    read = brentq(lambda depth: intercept(VELOCITIES, [depth]) - delay, 1, 30)
    assert 2 * slow_overstatement(VELOCITIES, 400) == pytest.approx(read - 7)


def test_a_layer_at_the_unseen_depth_just_arrives_at_the_last_geophone():
    depth = unseen_depth(VELOCITIES, THICKNESSES, 100, 4500)
    _, second, third = level_branches(100.0, [600, 3000, 4500], [8, depth - 8])
    assert third == pytest.approx(second)

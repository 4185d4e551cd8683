import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rockhead.refraction.core.arrays import object_array
from rockhead.refraction.core.errors import InputError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.results import Settings
from rockhead.refraction.delay.time_term import time_term
from rockhead.refraction.planning.design import Equipment, Expected, design_survey
from rockhead.refraction.planning.tables import DrawnLines
from support.ground import level_branches, with_noise
from support.lines import warnings_in


def designed(velocities, thicknesses, length=115.0, **equipment):
    lines = DrawnLines.of(object_array([np.array([[0, 0, 0], [0.6 * length, 0.8 * length, 0]])]), name="North")
    ground = Expected(np.array(velocities, dtype=float), np.array(thicknesses, dtype=float))
    return design_survey(lines, ground, Equipment(**equipment), lambda xy: np.zeros(len(xy)), unwatched)


def test_4_m_of_1400_on_2400_takes_over_at_15_6_m():
    design = designed([1400, 2400], [4])
    assert design.layers.start[1] == pytest.approx(15.6, abs=0.05)
    assert (design.layers.spacing[0], design.layers.fold[0], len(design.geophones)) == (5, 2, 24)
    assert design.geophones.geometry[-1] == pytest.approx([69, 92, 0])
    assert design.picks.time == pytest.approx(level_branches(design.picks.offset, [1400, 2400], [4]).min(axis=0))
    assert not warnings_in(design.notes)


def test_the_designed_survey_recovers_the_ground():
    points = time_term(
        with_noise(designed([500, 1500, 4000], [4, 10], 300, channels=48).picks, 3e-4), Settings(), unwatched
    ).points
    assert np.median(np.abs(points.depth / np.where(points.refractor == 1, 4, 14) - 1)) < 0.03


@given(st.floats(60, 900), st.sampled_from([12, 24, 48]), st.integers(1, 30), st.floats(2, 12))
def test_every_geophone_sees_the_refractor_from_both_sides(length, channels, shot_every, depth):
    design = designed([600, 2500], [depth], length, channels=channels, shot_every=shot_every)
    picks = design.picks
    forward = picks.geophone_xyz[:, 0] > picks.shot_xyz[:, 0]
    for side in (forward, ~forward):
        assert set(picks.geophone[side & (picks.layer == 2)]) == set(design.geophones.geophone)
    assert length - design.layers.spacing[0] <= design.geophones.chainage[-1] <= 1.001 * length
    assert len(set(zip(picks.shot, picks.geophone))) == len(picks)


@pytest.mark.parametrize(
    ("velocities", "thicknesses", "words"),
    [
        ([500, 1600, 4000], [8, 1], "Layer 2 will be hidden: it is too thin"),
        ([900, 500, 4000], [3, 3], "Layer 2 will be hidden: it is no faster"),
        ([250, 1600], [5], "air wave"),
        ([500, 2500], [60], "should be 300 m long"),
        ([400, 1500, 4000], [0.5, 20], "Layer 1 arrives first at fewer than three"),
    ],
)
def test_warnings(velocities, thicknesses, words):
    assert words in warnings_in(designed(velocities, thicknesses).notes)


def test_what_cannot_be_designed_is_refused():
    with pytest.raises(InputError, match="No layer is faster"):
        designed([900, 500], [3])
    with pytest.raises(InputError, match="fewer than 6"):
        designed([500, 2500], [5], length=0.0)
    with pytest.raises(InputError, match="more than 500,000"):
        designed([500, 2500], [5], length=1e6, spacing=0.1)

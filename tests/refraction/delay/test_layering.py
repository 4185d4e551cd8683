import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rockhead.refraction.core.errors import InputError, InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.results import Settings
from rockhead.refraction.delay.layering import assign_layers
from support.ground import level_branches, over_level_layers, spread, with_noise

LINE = spread(np.linspace(-9, 103, 8), np.arange(0, 96, 2))
THREE = ([450, 1400, 3800], [2.5, 9])


def assigned(survey, **settings):
    return assign_layers(survey, Settings(**settings), unwatched)


@pytest.mark.parametrize("ground", [([500, 2500], [6]), THREE])
def test_layers_are_found_despite_noise_and_blunders(ground):
    truth = level_branches(LINE.offset, *ground).argmin(axis=0) + 1
    found = assigned(with_noise(over_level_layers(LINE, *ground), 0.0003, blunders=0.03)).picks.layer
    assert found.max() == len(ground[0])
    assert np.mean(found == truth) > 0.95


@given(top=st.floats(300, 900), contrast=st.floats(2, 6), depth=st.floats(3, 9), seed=st.integers(0, 99))
def test_noise_adds_no_layer(top, contrast, depth, seed):
    survey = with_noise(over_level_layers(LINE, [top, top * contrast], [depth]), 0.0004, seed, blunders=0.01)
    assert assigned(survey).picks.layer.max() == 2


def test_the_users_layer_stands_through_two_runs():
    survey = over_level_layers(LINE, *THREE)
    own = np.where(np.arange(len(survey)) == 47, 2, 0)
    picks = assigned(assigned(survey.but(layer=own)).picks).picks
    assert picks.layer[46:48].tolist() == [3, 2]
    assert np.array_equal(picks.time, survey.time)


def test_an_earlier_automatic_choice_does_not_bind():
    survey = over_level_layers(LINE, *THREE)
    assert assigned(assigned(survey, layers=2).picks).picks.layer.max() == 3


def test_a_slower_layer_below_is_refused_with_the_reason():
    slowing = LINE.but(time=np.maximum(LINE.offset / 1500, LINE.offset / 700 - 0.02))
    with pytest.raises(InsufficientDataError, match="slower"):
        assigned(slowing)


def test_uniform_ground_has_no_refractor():
    with pytest.raises(InsufficientDataError, match=r"one velocity only, about (79|80)\d m/s"):
        assigned(with_noise(LINE.but(time=LINE.offset / 800), 0.0003))


def test_a_layer_beyond_the_number_asked_for_is_refused():
    survey = over_level_layers(LINE, *THREE).but(layer=np.where(LINE.offset > 80, 3, 0))
    with pytest.raises(InsufficientDataError, match="Layer 3 is named"):
        assigned(survey, layers=2)


def test_an_empty_survey_is_refused():
    with pytest.raises(InputError, match="no picks"):
        assigned(LINE.take(slice(0)))

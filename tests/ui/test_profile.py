import numpy as np
import pytest

from rockhead.ui.figures.profile import profiles_of
from support.sites import interpreted_cross


def depths_drawn(kept):
    picks, points = interpreted_cross()
    return profiles_of(picks, points.take(kept))[0][0].horizons[0].depth


def test_a_few_evenly_spread_points_are_joined():
    depths = depths_drawn([2, 11, 20])
    assert depths[2:21] == pytest.approx(6)
    assert np.isnan(depths[[1, 21]]).all()


def test_a_stretch_without_points_stays_blank():
    assert list(np.flatnonzero(np.isnan(depths_drawn(np.r_[0:8, 12:24])))) == [8, 9, 10, 11]

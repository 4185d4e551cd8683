import numpy as np
import pytest

from rockhead.refraction.classical.unseen_layers import Assumptions, unseen_layers
from rockhead.refraction.core.errors import InputError, InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.results import Boreholes, Refractor
from support.ground import level_branches
from support.lines import warnings_in

OFFSETS = np.linspace(0, 200, 2001)


def as_seen(velocities, thicknesses):
    """The two layers that the first and the last branch of some ground pass for, at five stations."""
    top, rock = velocities[0], velocities[-1]
    tau = 2 * sum(h * np.sqrt(v**-2 - rock**-2) for v, h in zip(velocities, thicknesses))
    depth = tau / 2 / np.sqrt(top**-2 - rock**-2)
    places = [[x, 0, -depth] for x in range(0, 100, 20)]
    return Refractor.of(
        places, line="A", refractor=1, depth=depth, depth_sd=0.05, elevation=-depth, v_above=top, v_below=rock
    )


def bounded(points, drilled=None, at=(20, 1), **assumed):
    holes = Boreholes.empty() if drilled is None else Boreholes.of([[*at, 0]], name="B1", depth=drilled)
    return unseen_layers(points, holes, Assumptions(**assumed), unwatched)


def test_the_bound_is_the_ground_in_which_the_layer_just_fails_to_arrive_first():
    ranges = bounded(as_seen([500, 4000], [8]), v_hidden=1600).ranges
    hidden, cover = ranges.hidden[0], ranges.most[0] - ranges.hidden[0]
    first = level_branches(OFFSETS, [500, 1600, 4000], [cover, hidden]).min(axis=0)
    assert first == pytest.approx(level_branches(OFFSETS, [500, 4000], [8]).min(axis=0))
    assert 1 in level_branches(OFFSETS, [500, 1600, 4000], [cover, 1.05 * hidden]).argmin(axis=0)


def test_with_no_velocity_the_bound_covers_every_one():
    points = as_seen([500, 4000], [8])
    given = [bounded(points, v_hidden=velocity).ranges.most[0] for velocity in range(600, 4000, 200)]
    assert bounded(points).ranges.most[0] == pytest.approx(max(given), rel=0.002)


def test_a_known_slow_layer_gives_the_true_depth():
    ranges = bounded(as_seen([1200, 600, 3500], [4, 3]), v_slow=600, slow_thickness=3).ranges
    assert ranges.depth[0] > 10
    assert ranges.least == pytest.approx(7)


@pytest.mark.parametrize(
    ("velocities", "assumed", "cause"),
    [([500, 1600, 4000], {"v_hidden": 1600}, "thin_layer"), ([1200, 600, 3500], {"v_slow": 600}, "slow_layer")],
)
def test_a_borehole_gives_the_thickness_of_the_unseen_layer(velocities, assumed, cause):
    result = bounded(as_seen(velocities, [7, 2]), drilled=9, **assumed)
    assert (result.ties.cause[0], result.ties.unseen[0]) == (cause, pytest.approx(2))
    assert result.corrected.depth == pytest.approx(9)
    assert result.corrected.geometry[:, 2] == pytest.approx(-9)
    assert result.corrected.depth_sd[-1] > 3 * result.corrected.depth_sd[1]
    assert set(result.corrected.basis) == {"borehole"}


def test_boreholes_that_agree_that_cannot_be_explained_and_that_are_too_far():
    points = as_seen([500, 4000], [8])
    assert bounded(points, drilled=8.05).ties.cause[0] == "agrees"
    assert "do not explain" in warnings_in(bounded(points, drilled=30).notes)
    far = bounded(points, drilled=9, at=(20, 50))
    assert "too far" in warnings_in(far.notes)
    assert not len(far.corrected)


@pytest.mark.parametrize("assumed", [{"v_hidden": 5000}, {"v_slow": 900}])
def test_impossible_velocities_are_refused(assumed):
    with pytest.raises(InputError, match="Correct"):
        bounded(as_seen([500, 4000], [8]), **assumed)


def test_points_without_velocities_are_refused():
    with pytest.raises(InsufficientDataError, match="velocities"):
        bounded(as_seen([500, 4000], [8]).but(v_above=np.nan))

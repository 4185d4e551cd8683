import numpy as np
import pytest
from scipy.integrate import quad

from rockhead.refraction.classical.gradient import GradientOptions, gradient
from rockhead.refraction.core.errors import InsufficientDataError
from support.cells import over_section
from support.ground import spread, with_noise
from support.lines import on_line, usual_line, warnings_in

ONE_SHOT = spread([0], 2.0 * np.arange(1, 49))


def dived(velocity, deepest):
    """The picks of rays that turn at each depth, by integrating Snell's law."""

    def ray(turning):
        def integral(weight):
            def along(root):
                speed = velocity(turning - root**2)
                return 2 * root * weight(speed) / np.sqrt(1 - (speed / velocity(turning)) ** 2)

            return 2 * quad(along, 1e-5, np.sqrt(turning) * (1 - 1e-9))[0]

        return integral(lambda speed: speed / velocity(turning)), integral(lambda speed: 1 / speed)

    offset, time = np.array([ray(turning) for turning in np.geomspace(0.01, deepest, 150)]).T
    return ONE_SHOT.but(time=np.interp(ONE_SHOT.offset, offset, time))


def test_a_linear_law():
    result = on_line(gradient, dived(lambda z: 400 + 40 * z, 45), GradientOptions(velocity=1000))
    assert result.soundings.law[0] == "linear"
    assert (result.soundings.v0[0], result.soundings.k[0]) == pytest.approx((400, 40), rel=0.005)
    assert result.interpretation.points.depth == pytest.approx([15], rel=0.01)


def test_a_power_law():
    result = on_line(gradient, dived(lambda z: 300 * z**0.25, 30), GradientOptions(velocity=600))
    assert result.soundings.law[0] == "power"
    assert (result.soundings.c[0], result.soundings.n[0]) == pytest.approx((300, 4), rel=0.01)
    assert result.interpretation.points.depth == pytest.approx([16], rel=0.03)


def test_herglotz_wiechert_follows_a_curve_that_is_neither():
    def velocity(z):
        return 1500 - 1100 * np.exp(-z / 12)

    nodes = on_line(gradient, dived(velocity, 40), GradientOptions("wiechert"), layers=1).interpretation.nodes
    assert nodes.depth.max() > 15
    assert nodes.velocity == pytest.approx(velocity(nodes.depth), rel=0.05)


def test_rock_below_soil_that_grows_faster():
    survey = over_section(usual_line(), lambda x, z: np.where(z < 8, 400 + 60 * z, 3000), 10)
    points = on_line(gradient, with_noise(survey, 2e-4), GradientOptions("linear")).interpretation.points
    assert len(points) >= 7
    assert np.median(points.depth) == pytest.approx(8, rel=0.05)
    assert np.median(points.v_below) == pytest.approx(3000, rel=0.03)


def test_a_velocity_that_no_ray_reaches_gets_no_depth():
    result = on_line(gradient, dived(lambda z: 400 + 40 * z, 45), GradientOptions(velocity=4000)).interpretation
    assert not len(result.points)
    assert "No depth" in warnings_in(result.notes)


@pytest.mark.parametrize(("picks", "words"), [(48, "do not bend"), (4, "No shot has 6 picks")])
def test_uniform_ground_and_short_curves_are_refused(picks, words):
    with pytest.raises(InsufficientDataError, match=words):
        on_line(gradient, ONE_SHOT.but(time=ONE_SHOT.offset / 800).take(slice(picks)), GradientOptions())

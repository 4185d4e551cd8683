import numpy as np
import pytest

from rockhead.refraction.core.errors import InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.reflection.moveout import dix_velocities
from rockhead.refraction.reflection.reflectors import ReflectionSettings, interpret_reflections
from support.ground import over_level_layers, spread, with_noise
from support.lines import warnings_in

SPLIT = spread([0], 2.0 * np.arange(-24, 25))


def interpreted(survey, **settings):
    return interpret_reflections(survey, ReflectionSettings(**settings), unwatched)


def off_level_beds(survey, velocities, thicknesses):
    """Rays are shot at many angles, and their times read off at the offsets."""
    parts = []
    for count in range(1, len(velocities) + 1):
        speed, thickness = np.array([velocities[:count], thicknesses[:count]])[..., None]
        angle = np.arcsin(np.linspace(0, 0.999, 20000) * speed / speed.max())
        offset, time = 2 * (thickness * np.tan(angle)).sum(axis=0), 2 * (thickness / speed / np.cos(angle)).sum(axis=0)
        parts.append(survey.but(time=np.interp(survey.offset, offset, time), layer=count))
    return Survey.joined(parts)


def test_three_level_beds():
    points = interpreted(off_level_beds(SPLIT, [900, 1600, 2400], [20, 30, 40])).points
    assert points.depth == pytest.approx([20, 50, 90], rel=0.001)
    assert points.v_above == pytest.approx([900, 1600, 2400], rel=0.001)
    assert points.v_dix == pytest.approx([900, 1600, 2400], rel=0.03)
    assert points.zero_offset == pytest.approx(np.cumsum([40 / 900, 60 / 1600, 80 / 2400]), rel=0.002)


def test_a_dipping_bed_from_noisy_picks_with_blunders():
    x, dip = SPLIT.geophone_xyz[:, 0], np.radians(12)
    survey = SPLIT.but(time=np.sqrt(x**2 + 4 * 30**2 + 4 * 30 * x * np.sin(dip)) / 1500)
    points = interpreted(with_noise(survey, 2e-4, blunders=0.04)).points
    assert np.degrees(points.dip) == pytest.approx([12], abs=0.3)
    assert points.normal == pytest.approx([30], rel=0.01)
    assert abs(points.depth[0] - 30 / np.cos(dip)) < 3 * points.depth_sd[0] < 1
    assert points.v_above == pytest.approx([1500], rel=0.01)


def test_one_side_alone_warns_unless_the_beds_are_declared_level():
    survey = with_noise(off_level_beds(spread([0], 2.0 * np.arange(1, 49)), [1500], [40]), 2e-4)
    assert "one side" in warnings_in(interpreted(survey).notes)
    level = interpreted(survey, level=True)
    assert not warnings_in(level.notes)
    assert level.points.depth == pytest.approx([40], rel=0.01)


def test_dix_gives_nothing_where_no_layer_could():
    found = dix_velocities(np.array([0.1, 0.2, 0.21]), np.array([1000, np.sqrt(2.5e6), 1000]))
    assert found == pytest.approx([1000, 2000, np.nan], nan_ok=True)


def test_first_arrivals_are_refused():
    with pytest.raises(InsufficientDataError, match="fix no hyperbola"):
        interpreted(with_noise(over_level_layers(SPLIT, [700, 3000], [5]), 2e-4))


def test_a_direct_wave_from_a_late_trigger_is_refused():
    near = spread([0, 40], 2.0 * np.arange(1, 20))
    near = near.take(near.offset < 15)
    with pytest.raises(InsufficientDataError, match="fix no hyperbola"):
        interpreted(with_noise(near.but(time=0.003 + near.offset / 400), 1e-3))

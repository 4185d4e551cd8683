import numpy as np
import pytest

from rockhead.refraction.core.errors import InsufficientDataError
from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.results import Refractor
from rockhead.refraction.planning import amplitudes
from rockhead.refraction.planning.grounds import InterpretedLayers, TypedLayers
from rockhead.refraction.planning.simulation import simulate
from rockhead.refraction.planning.waves import Source, record_of, reflection_times, shot_rays, waves_of
from support.ground import level_branches, over_uneven_layers, spread
from support.lines import GEOPHONES, usual_line

END_SHOT = spread([-1], GEOPHONES)


def typed(velocities, first, last=None, gradients=0.0):
    return TypedLayers(*(np.array(values, dtype=float) for values in (velocities, first, last or first, gradients)))


def simulated(survey, ground, noise=0.0, seed=1):
    return simulate(survey, ground, noise, seed, True, unwatched)


def test_level_layers_and_their_rays():
    result = simulated(usual_line(azimuth=30), typed([500, 1500, 4000], [3, 9]))
    branches = level_branches(result.picks.offset, [500, 1500, 4000], [3, 9])
    assert result.picks.time == pytest.approx(branches.min(axis=0), abs=5e-5)
    longest = result.rays.geometry[result.picks.offset.argmax()]
    assert longest[[0, -1]] == pytest.approx(result.picks.geometry[result.picks.offset.argmax()], abs=0.01)
    assert longest[:, 2].min() == pytest.approx(-12, abs=0.01)


def test_on_a_bent_line_times_follow_the_true_offsets():
    geometry = usual_line().geometry.copy()
    geometry[..., 1] = 0.4 * np.abs(geometry[..., 0] - 47)
    picks = simulated(usual_line().but(geometry=geometry), typed([700, 3000], [5])).picks
    assert picks.time == pytest.approx(level_branches(picks.offset, [700, 3000], [5]).min(axis=0), abs=1e-4)


def test_an_interpretation_gives_the_times_of_its_ground():
    def depth(x):
        return 7 + np.sin(np.clip(x, 0, 94) / 10)

    places = np.column_stack([GEOPHONES, 0 * GEOPHONES, -depth(GEOPHONES)])
    points = Refractor.of(places, line="A", refractor=1, depth=depth(GEOPHONES), v_above=700, v_below=3000)
    expected = over_uneven_layers(usual_line(), [700, 3000], [lambda x: -depth(x)]).time
    assert simulated(usual_line(), InterpretedLayers(points)).picks.time == pytest.approx(expected, abs=1.5e-4)
    with pytest.raises(InsufficientDataError, match="No refractor points"):
        simulated(usual_line(name="B"), InterpretedLayers(points))


def test_noise_is_seeded_and_nothing_of_the_old_picks_remains():
    old = usual_line().but(time=1.0, shift=0.01, static=0.02, static_for="datum", datum=5.0, enabled=False, flag="x")
    one, same, other = (simulated(old, typed([700, 3000], [5]), 5e-4, seed).picks for seed in (1, 1, 2))
    assert np.array_equal(one.time, same.time)
    assert not np.array_equal(one.time, other.time)
    assert np.std(one.corrected_time - one.model) == pytest.approx(5e-4, rel=0.1)
    assert one.enabled.all()


def test_reflections_from_a_dipping_bed():
    own = simulated(END_SHOT, typed([1500, 3000], [20], [29.4])).lines[0]
    dip, x = np.arctan(0.1), GEOPHONES + 1
    normal = 19.9 * np.cos(dip)
    expected = np.sqrt(x**2 + 4 * normal**2 + 4 * normal * x * np.sin(dip)) / 1500
    assert reflection_times(own, unwatched)[0] == pytest.approx(expected, abs=2e-5)


def test_a_record_starts_at_the_first_arrival_and_holds_the_later_ones():
    own, source = simulated(END_SHOT, typed([700, 3000], [8])).lines[0], Source(noise=0, quality=50)
    record = record_of(own, waves_of(own, source, unwatched), shot_rays(own)[0], source, np.random.default_rng(0))
    direct, head = level_branches(GEOPHONES + 1, [700, 3000], [8])
    assert record.times[(record.samples != 0).argmax(axis=1)] == pytest.approx(np.minimum(direct, head), abs=3e-4)
    assert record.times[np.abs(record.samples[-1]).argmax()] == pytest.approx(direct[-1], abs=0.006)


def test_amplitudes():
    velocity, thickness = np.array([[1000.0] * 2, [2000.0] * 2]), np.full((1, 2), 10.0)
    impedance = np.array([1000, 2000]) ** 1.25
    straight_down, beyond_critical = amplitudes.reflected(velocity, thickness, np.array([0.0, 100.0]))
    assert straight_down == pytest.approx(np.diff(impedance)[0] / impedance.sum() / 20)
    assert beyond_critical == pytest.approx(1 / np.hypot(100, 20), rel=1e-3)
    near, far = amplitudes.head_wave(velocity, thickness, np.array([2000.0, 4000.0]), 80)
    assert near / far == pytest.approx(4, rel=0.01)
    assert np.isnan(amplitudes.head_wave(velocity, thickness, np.array([5.0, 11.0]), 80)).all()


def test_an_interpretation_that_lacks_its_top_refractor_is_named():
    points = Refractor.of([[40, 0, -9]], line="A", refractor=2, depth=9, v_above=1500, v_below=4000)
    assert "lack an upper refractor" in simulated(END_SHOT, InterpretedLayers(points)).notes[0].text

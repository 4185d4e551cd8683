"""Faults are planted in simulated lines whose times come from an independent forward model."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rockhead.refraction.core.results import Settings
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.quality.check import check_survey
from support.ground import over_level_layers, over_uneven_layers, spread, with_noise
from support.pick_files import said

SHOTS, GEOPHONES = [-30, -1, 15, 31, 47, 63, 79, 95, 124], range(0, 96, 2)


def hills(x):
    return 1.5 * np.sin(x / 14) + 0.25 * np.sin(x * 2.3)


EXACT = over_uneven_layers(
    spread(SHOTS, GEOPHONES, ground=hills), [600, 2500], [lambda x: -7 + 2 * np.sin(x / 20)], 0.25
)
LINE = with_noise(EXACT, 0.0003)


def check(survey, **options):
    return check_survey(survey, Settings(), **options)


def of_shot(number):
    return LINE.shot == f"A-S{number}"


def shifts(checked):
    return {shot: 1e3 * shift for shot, shift in zip(checked.shots.shot, checked.shots.shift) if shift}


@given(st.integers(0, 9999), st.sampled_from([0, 0.0002, 0.001]))
def test_a_clean_line_over_rough_ground_raises_no_alarm(seed, noise):
    checked = check(with_noise(EXACT, noise, seed))
    assert (~checked.picks.enabled).mean() <= 0.005
    assert not checked.picks.shift.any()
    assert not said(checked, warning=True)


def test_a_fault_and_a_steep_dip_are_no_errors():
    step = over_uneven_layers(spread(SHOTS, GEOPHONES), [600, 2500], [lambda x: -5 - 3 * (x > 40)], 0.25)
    steep = over_uneven_layers(
        spread([-10, -1, 47, 56], range(0, 48, 2)), [600, 2500], [lambda x: -1 - 0.4 * np.maximum(x + 12, 0)], 0.25
    )
    for survey in (step, steep):
        assert check(with_noise(survey, 0.0002)).picks.enabled.all()


def test_blunders_are_set_aside_and_the_error_is_estimated():
    wrong = np.isin(np.arange(len(LINE)), [0, 20, 21, 70, 72, 143, 200, 300, 431])
    late = np.where(np.arange(len(LINE)) == 300, -0.005, 0.006)
    checked = check(LINE.but(time=LINE.time + wrong * late))
    assert checked.picks.flag.tolist() == np.where(wrong, "blunder", "").tolist()
    assert checked.picks.enabled.tolist() == (~wrong).tolist()
    assert checked.error == pytest.approx(0.0003, rel=0.5)
    assert checked.shots.set_aside.sum() == 9


def test_late_and_early_triggers_are_corrected_without_touching_the_times():
    survey = LINE.but(time=LINE.time + 0.003 * of_shot(4) - 0.004 * of_shot(8))
    checked = check(survey)
    assert shifts(checked) == pytest.approx({"A-S4": -3, "A-S8": 4}, abs=0.5)
    assert (checked.picks.time == survey.time).all()
    assert checked.picks.enabled.all()
    declined = check(survey, correct_triggers=False)
    assert not shifts(declined)
    assert "need this added" in said(declined, warning=True)


def test_a_trigger_that_the_data_do_not_determine_is_left():
    assert not shifts(check(LINE.but(time=LINE.time + 0.004 * of_shot(1))))


def test_of_two_shots_the_direct_wave_tells_which_is_late():
    pair = with_noise(over_level_layers(spread([-1, 95], GEOPHONES), [600, 2500], [7]), 0.0002)
    assert shifts(check(pair.but(time=pair.time + 0.004 * (pair.shot == "A-S2")))) == pytest.approx(
        {"A-S2": -4}, abs=0.6
    )
    drifting = check(pair.but(time=pair.time + 0.006 * (pair.shot == "A-S2") * pair.offset / 96))
    assert not shifts(drifting)
    assert "Reciprocal times disagree" in said(drifting, warning=True)


def test_a_deep_shot_is_not_an_early_trigger():
    survey = spread(SHOTS, GEOPHONES).but(burial=3.0 * of_shot(5))
    checked = check(with_noise(over_uneven_layers(survey, [500, 2500], [lambda x: -7], 0.25), 0.0002))
    assert not said(checked, warning=True)


def test_a_run_of_air_wave_picks():
    air = of_shot(2) & (LINE.offset > 70)
    checked = check(LINE.but(time=np.where(air, LINE.offset / 340, LINE.time)))
    assert checked.picks.flag.tolist() == np.where(air, "air_wave", "").tolist()


def test_soil_as_fast_as_sound_is_doubted_but_kept():
    checked = check(over_level_layers(spread(SHOTS, GEOPHONES), [340, 2000], [5]))
    assert checked.picks.enabled.all()
    assert "speed of sound" in said(checked, warning=True)


def test_impossible_times():
    time = LINE.time.copy()
    time[[10, 100, 250]] = 0, -0.001, 9.999
    assert np.flatnonzero(check(LINE.but(time=time)).picks.flag == "velocity").tolist() == [10, 100, 250]


def test_a_run_on_a_later_phase_breaks_parallelism():
    checked = check(LINE.but(time=LINE.time + 0.008 * (of_shot(3) & (LINE.geophone_xyz[:, 0] > 80))))
    assert dict(zip(checked.shots.shot, checked.shots.finding))["A-S3"] == "parallel"
    assert (checked.shots.finding != "").sum() == 1


@pytest.mark.parametrize(("number", "x"), [(4, 43), (3, 79), (1, 124), (5, -30)])
def test_a_misplaced_shot(number, x):
    geometry = LINE.geometry.copy()
    geometry[of_shot(number), 0, 0] = x
    checked = check(LINE.but(geometry=geometry))
    assert (checked.picks.flag == "position").tolist() == of_shot(number).tolist()
    assert f"A-S{number}" in said(checked, warning=True)


def test_a_mirrored_line():
    checked = check(LINE.but(time=LINE.time.reshape(9, 48)[::-1].ravel()))
    assert "mirrored" in said(checked, warning=True)
    assert not checked.picks.enabled.any()


@pytest.mark.parametrize(
    ("survey", "words"),
    [
        (LINE.but(time=LINE.time / 1000), "seconds taken for milliseconds"),
        (LINE.but(geometry=LINE.geometry / 0.3048), "feet"),
        (LINE.but(time=LINE.time + 0.05), "recording delay"),
    ],
)
def test_faults_of_a_whole_line(survey, words):
    assert words in said(check(survey), warning=True)


@given(st.integers(0, 9999))
def test_a_second_run_changes_nothing(seed):
    survey = with_noise(EXACT, 0.0004, seed, blunders=0.03)
    once = check(survey.but(time=survey.time + 0.0025 * of_shot(2 + seed % 7))).picks
    twice = check(once).picks
    for name in ("enabled", "flag", "shift"):
        assert getattr(once, name).tolist() == getattr(twice, name).tolist()


def test_the_users_choices_stand_and_a_repicked_blunder_comes_back():
    row = np.arange(len(LINE))
    survey = LINE.but(
        time=LINE.time + 0.008 * (row == 20),
        enabled=~np.isin(row, [30, 40, 50]),
        flag=np.select([row == 20, row == 40, row == 50], ["blunder", "blunder", "dead_trace"], ""),
    )
    picks = check(survey).picks.take([20, 30, 40, 50])
    assert list(zip(picks.enabled, picks.flag)) == [(True, "blunder"), (False, ""), (True, ""), (False, "dead_trace")]


def test_a_line_that_cannot_be_checked_is_named_and_kept():
    checked = check(Survey.joined([spread([0], [5], "B").but(time=0.01), LINE]))
    assert "Line B" in said(checked, warning=True)
    assert (len(checked.picks), checked.lines.line.tolist()) == (1 + len(LINE), ["A"])


def test_a_correction_reaches_the_other_line_that_recorded_the_shot():
    survey = LINE.but(time=LINE.time + 0.004 * of_shot(4))
    fan = survey.take(of_shot(4))
    fan = fan.but(geometry=fan.geometry + np.array([[0, 0, 0], [0, 40, 0]]), line="B", shot_line="A")
    picks = check(Survey.joined([survey, fan.but(time=0.024 + fan.offset / 2500)])).picks
    assert picks.shift[picks.line == "B"] == pytest.approx(-0.004, abs=0.0005)


def test_two_partners_do_not_overrule_the_direct_wave():
    three = with_noise(over_level_layers(spread([-1, 47, 95], GEOPHONES), [600, 2500], [7]), 0.0002)
    checked = check(three.but(time=three.time + 0.004 * ((three.shot == "A-S2") & (three.offset > 20))))
    assert not shifts(checked)
    assert "A-S2" in said(checked, warning=True)

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rockhead.refraction.core.feedback import unwatched
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.picking.display import Look, filtered
from rockhead.refraction.picking.picker import pick_records
from support.traces import arrivals, shot_record

SHOTS = (-3, 11, 23, 35, 49)
TRUTH = np.concatenate([arrivals(shot) for shot in SHOTS])


def picked(records, polarity=0):
    rows = [
        Survey.of(
            np.stack(np.broadcast_arrays(record.source, record.receivers), axis=1),
            line="A",
            shot=record.name,
            geophone=record.channel.astype(str),
            channel=record.channel,
        )
        for record in records
    ]
    return pick_records(records, Survey.joined(rows), unwatched, polarity)


def line(change=lambda samples: samples, **options):
    records = [shot_record(shot, seed=index, **options) for index, shot in enumerate(SHOTS)]
    return [replace(record, samples=change(record.samples.copy())) for record in records]


def share_right(picks, tolerance=0.002):
    """The tolerance is a ninth of the wavelet's period."""
    return np.mean(picks.enabled & (np.abs(picks.time - TRUTH) < tolerance))


@pytest.mark.parametrize("options", [{}, {"start": 0.0}, {"noise": 0.05}, {"air": 0.4}])
@pytest.mark.parametrize("sign", [1, -1])
def test_onsets_are_found(options, sign):
    """In this ground the air wave outruns the direct wave. At each crossover two waves merge, and a pick is late."""
    picks, notes = picked(line(lambda samples: sign * samples, **options))
    assert share_right(picks) > 0.92
    assert ("positive" if sign > 0 else "negative") in notes[0].text


def test_a_faint_head_wave_is_not_passed_over_for_the_direct_wave():
    picks, _ = picked(line(noise=0.0003, head_wave=0.015))
    assert share_right(picks) > 0.8


def test_errors_grow_with_the_noise_and_cover_the_scatter():
    quiet, loud = (picked(line(noise=noise))[0] for noise in (0.005, 0.08))
    assert np.median(loud.error) > 1.2 * np.median(quiet.error)
    scatter = loud.time - TRUTH - np.median(loud.time - TRUTH)
    assert np.mean(np.abs(scatter) < 2 * loud.error) > 0.9


def test_a_reversed_channel_is_picked_and_named():
    picks, notes = picked(line(lambda samples: samples * np.where(np.arange(24) == 8, -1, 1)[:, None]))
    assert (picks.time - TRUTH)[picks.channel == 9] == pytest.approx(0, abs=0.0013)
    assert notes[1].text.endswith("picked so: 9.")


def test_dead_and_noisy_channels_are_set_aside():
    def spoil(samples):
        samples[4], samples[15] = 0.25, np.random.default_rng(5).normal(size=samples.shape[1])
        return samples

    picks, _ = picked(line(spoil))
    assert set(picks.flag[picks.channel == 5]) == {"dead_trace"}
    assert np.isnan(picks.time[picks.channel == 5]).all()
    assert not picks.enabled[picks.channel == 16].any()
    assert share_right(picks) > 0.88


def test_a_burst_before_the_shot_is_not_picked():
    def knock(samples):
        samples[10:14, 20:60] += np.abs(samples[10:14]).max() * np.hanning(40)
        return samples

    picks, _ = picked(line(knock))
    assert share_right(picks) == picks.enabled.mean() > 0.9


@settings(max_examples=5)
@given(scale=st.floats(0.05, 30), gain=st.floats(1e-9, 1e9))
def test_picks_scale_with_the_survey(scale, gain):
    record = shot_record(-3)
    stretched = replace(
        record,
        samples=record.samples * gain,
        interval=record.interval * scale,
        start=record.start * scale,
        source=record.source * scale,
        receivers=record.receivers * scale,
    )
    assert picked([stretched])[0].time / scale == pytest.approx(arrivals(-3), abs=0.0013)


@given(traces=st.integers(2, 6), length=st.integers(2, 60), start=st.floats(-1, 1), level=st.sampled_from([0, 1, 1e30]))
def test_any_samples_give_a_row_per_trace(traces, length, start, level):
    record = shot_record(-3, geophones=np.arange(traces, dtype=float))
    samples = (level * np.random.default_rng(length).normal(size=(traces, length))).astype(np.float32)
    picks, _ = picked([replace(record, samples=samples, start=start)])
    assert len(picks) == traces
    assert (picks.time[picks.enabled] > 0).all()


@pytest.mark.parametrize("look", [Look(low_cut=100), Look(high_cut=100)])
def test_display_filters_halve_the_power_at_their_corner(look):
    record = shot_record(-3)
    tone = replace(record, samples=np.sin(2 * np.pi * 100 * record.times)[None])
    assert np.ptp(filtered(tone, look)[0, 400:800]) / 2 == pytest.approx(np.sqrt(0.5), rel=0.01)

"""First breaks for the records of a survey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats, factorize
from ..core.feedback import Note, Progress, listed, part, stages, warning
from ..core.language import tr
from ..core.survey import Survey
from .across_shots import expected_times, witnessed_times
from .gather import Gather, arrival_period, prepare, record_period
from .onsets import Onsets, measure_onsets, neighbour_likeness
from .record import Record
from .tracking import onset_evidence, track

DEAD, UNCLEAR, AT_SHOT, SKIPPED = "dead_trace", "no_clear_arrival", "at_shot", "skipped_cycle"
# The earlier of the two swings is the first motion, unless its evidence is below this share of the later one's.
FAINT_SWING = 0.8
# A pulse counts as an arrival if it stands this far above the noise, or less far but is like its neighbours.
CLEAR, FAINT, LIKE = 4.0, 1.0, 0.7
REVERSED = -0.5
AT_SHOT_METRES = 0.1
# In periods: how exactly other shots foretell a pick, and how far from their model it is on another swing.
WITNESS_ERROR, SKIP = 0.025, 0.5


@dataclass(frozen=True, eq=False)
class _Shot:
    gather: Gather
    polarity: Floats  # per trace: the sign of its first motion
    onsets: Onsets


def pick_records(
    records: Sequence[Record], survey: Survey, progress: Progress, polarity: int = 0
) -> tuple[Survey, tuple[Note, ...]]:
    """Fill in the times of a survey that has a row per trace, in the records' order. A `polarity` of 0 is found."""
    gathers = [_gather(record) for record, _ in stages(records, part(progress, 0, 0.25))]
    votes = [_polarity_vote(gather) for gather, _ in stages(gathers, part(progress, 0.25, 0.45))]
    polarity = polarity or (1 if sum(votes) >= 0 else -1)
    ends = np.cumsum([len(record) for record in records])[:-1]
    flipped = _reversed(gathers, survey, polarity, part(progress, 0.45, 0.55))
    signs = np.split(np.where(flipped, -polarity, polarity), ends)
    shots = [_picked(*own) for own, _ in stages(list(zip(gathers, signs)), part(progress, 0.55, 0.65))]
    expected = np.split(expected_times(_filled(survey, shots), part(progress, 0.65, 0.75)), ends)
    guided = stages(list(zip(shots, expected)), part(progress, 0.75, 0.95))
    shots = [_picked(shot.gather, shot.polarity, times) for (shot, times), _ in guided]
    survey = _filled(survey, shots)
    periods = np.concatenate([np.full(len(shot.polarity), shot.gather.period) for shot in shots])
    survey = _reconciled(survey, witnessed_times(survey, part(progress, 0.95, 1)), WITNESS_ERROR * periods)
    astray = np.abs(survey.time - np.concatenate(expected)) > SKIP * periods
    survey = survey.set_aside(astray, SKIPPED)
    return survey, _notes(survey, polarity, survey.channel[flipped])


def _gather(record: Record) -> Gather:
    rough = prepare(record, record_period(record))
    return prepare(record, arrival_period(record, track(rough, onset_evidence(rough)), rough.period))


def _polarity_vote(gather: Gather) -> int:
    if not gather.live.any():
        return 0
    live, times, strengths = np.flatnonzero(gather.live), [], []
    for sign in (1, -1):
        evidence = onset_evidence(gather, np.full(len(gather.live), sign))
        times.append(track(gather, evidence)[live])
        strengths.append(evidence[live, np.searchsorted(gather.times, times[-1])].mean())
    earlier = int(np.median(times[1] - times[0]) < 0)
    chosen = earlier if strengths[earlier] >= FAINT_SWING * strengths[1 - earlier] else 1 - earlier
    return (1, -1)[chosen]


def _reversed(gathers: Sequence[Gather], survey: Survey, polarity: int, progress: Progress) -> Bools:
    """Per trace. A geophone is wired wrongly for all its records, so they decide together."""
    likeness = np.concatenate(
        [
            neighbour_likeness(gather, track(gather, onset_evidence(gather, np.full(len(gather.live), polarity))))
            for gather, _ in stages(gathers, progress)
        ]
    )
    geophone = factorize(zip(survey.channel, *survey.geophone_xyz[:, :2].round(2).T))[0]
    judged = np.bincount(geophone, np.isfinite(likeness))
    return (np.bincount(geophone, np.nan_to_num(likeness)) < REVERSED * judged)[geophone]


def _picked(gather: Gather, polarity: Floats, expected: Floats | None = None) -> _Shot:
    if not gather.live.any():
        return _Shot(gather, polarity, Onsets(*np.full((4, len(polarity)), np.nan)))
    tracked = track(gather, onset_evidence(gather, polarity), expected)
    return _Shot(gather, polarity, measure_onsets(gather, tracked, polarity))


def _filled(survey: Survey, shots: Sequence[_Shot]) -> Survey:
    time, error, clarity, likeness = np.hstack([list(vars(shot.onsets).values()) for shot in shots])
    live = np.concatenate([shot.gather.live for shot in shots])
    at_shot = np.concatenate([shot.gather.distance for shot in shots]) < AT_SHOT_METRES
    clear = ((clarity >= CLEAR) | ((clarity >= FAINT) & (likeness >= LIKE))) & (time > 0)
    flag = np.select([~live, at_shot, ~clear], [DEAD, AT_SHOT, UNCLEAR], "").astype(object)
    return survey.but(
        time=np.where(live, time, np.nan), error=np.where(live, error, np.nan), enabled=flag == "", flag=flag
    )


def _reconciled(survey: Survey, witnessed: Floats, witness_error: Floats) -> Survey:
    """Move each pick towards what other shots say, as far as its own error allows. Disagreement adds to the error."""
    gap = np.nan_to_num(witnessed - survey.time)
    move = gap * survey.error**2 / (survey.error**2 + witness_error**2)
    return survey.but(time=survey.time + move, error=np.hypot(survey.error, gap / 2))


def _notes(survey: Survey, polarity: int, flipped: Floats) -> tuple[Note, ...]:
    counted = tr("{picked} of {count} traces were picked, on a first motion that is {sign}.")
    sign = tr("positive") if polarity > 0 else tr("negative")
    notes = [Note(counted.format(picked=survey.enabled.sum(), count=len(survey), sign=sign))]
    for message, channels in (
        (tr("These channels are reversed, and were picked so: {channels}."), flipped),
        (tr("These channels are dead on some records: {channels}."), survey.channel[survey.flag == DEAD]),
    ):
        notes += [warning(message.format(channels=listed(np.unique(channels))))] if len(channels) else []
    return tuple(notes)

"""Finding what is wrong with a survey. Doubtful picks are set aside with a reason, and triggers corrected."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ..core.arrays import Bools, Floats, Names, object_array
from ..core.feedback import Note, Progress, listed, part, unwatched, warning
from ..core.language import tr
from ..core.line import Line
from ..core.per_line import about_line, each_line, put_back
from ..core.pick_errors import estimated_error
from ..core.results import Settings
from ..core.survey import Survey
from ..geometry.places import distinct_places
from ..geometry.time_units import FASTEST_TYPICAL, SLOWEST_TYPICAL, typical_velocity
from . import flags, velocities
from .blunders import find_blunders
from .curves import median, medians, tolerance
from .parallelism import divergence
from .positions import is_mirrored, misplaced_shots
from .tables import Checked, CheckedLines, CheckedShots
from .triggers import Reciprocals, reciprocals, trigger_errors, zero_times

# More blunders than this share are no longer slips of the hand.
MANY_BLUNDERS = 0.1
# Trigger corrections are rounded to this many decimals of a second.
SHIFT_DECIMALS = 5


def check_survey(
    survey: Survey, settings: Settings, progress: Progress = unwatched, correct_triggers: bool = True
) -> Checked:
    """Check every line. Earlier findings are made anew, so a second run changes nothing; the user's choices stand."""
    ours = ~survey.enabled & np.isin(survey.flag, flags.OF_CHECKS)
    survey = survey.but(enabled=survey.enabled | ours, flag=np.where(ours, "", survey.flag))
    done, failures = each_line(survey, lambda line, own: _check_line(line, settings, correct_triggers, own), progress)
    picks, error = put_back(survey, [(item.rows, item.value.picks) for item in done]), np.full(len(survey), np.nan)
    shift = _shared_shifts(picks) if correct_triggers else picks.shift
    if (shift != picks.shift).any():
        return check_survey(picks.but(shift=shift), settings, part(progress, 0.9, 1))
    for item in done:
        error[item.rows] = item.value.error
    reasons = Counter(picks.flag[survey.enabled & ~picks.enabled].tolist())
    summary = tr("{count} of {total} picks were set aside ({reasons}).") if reasons else tr("No pick was set aside.")
    counts = ", ".join(f"{flags.describe(flag)}: {count}" for flag, count in reasons.most_common())
    summary = summary.format(count=sum(reasons.values()), total=len(picks), reasons=counts)
    return Checked(
        picks,
        error,
        CheckedShots.joined([item.value.shots for item in done]),
        CheckedLines.joined([item.value.lines for item in done]),
        (*failures, *(note for item in done for note in about_line(item.line.name, item.value.notes)), Note(summary)),
    )


def _shared_shifts(picks: Survey) -> Floats:
    """A shot has one trigger, so its correction on its own line holds on the others that recorded it."""
    own, guest = (picks.shot_line == "") & (picks.shift != 0), (picks.shot_line != "") & (picks.shift == 0)
    if not own.any() or not guest.any():
        return picks.shift
    shot = distinct_places(picks.shot_xyz, picks.shot, np.where(picks.shot_line == "", picks.line, picks.shot_line))[0]
    return np.where(guest, np.nan_to_num(medians(picks.shift[own], shot[own], shot.max() + 1))[shot], picks.shift)


def _check_line(line: Line, settings: Settings, correct_triggers: bool, progress: Progress) -> Checked:
    """Triggers are corrected until none is left, so that the last pass is the one a second run would make."""
    while True:
        progress(0.1)
        checked, notes = _with_positions_checked(line)
        error = settings.error or float(np.nan_to_num(estimated_error(checked)))
        progress(0.3)
        checked = _with_picks_checked(checked, error, settings)
        progress(0.6)
        used = checked.picks.usable
        pairs = reciprocals(checked, used)
        late = trigger_errors(checked, used, pairs, error).round(SHIFT_DECIMALS)
        late[line.shot_of[line.picks.shift != 0]] = 0
        if not correct_triggers or not late.any():
            return _summary(checked, pairs, late, notes)
        line = replace(line, picks=line.picks.but(shift=line.picks.shift - late[line.shot_of]))


def _aside(line: Line, doubtful: Bools, flag: str) -> Line:
    return replace(line, picks=line.picks.set_aside(doubtful, flag)) if doubtful.any() else line


def _with_positions_checked(line: Line) -> tuple[Line, list[Note]]:
    used = line.picks.usable
    velocity = typical_velocity(line.distance[used], line.time[used])
    if velocity < SLOWEST_TYPICAL or velocity > FASTEST_TYPICAL:
        message = tr(
            "Its times give an impossible {velocity:.3g} m/s, so its picks were set aside. Check for seconds taken for "
            "milliseconds, the unit of length and the CRS."
        )
        return _aside(line, used, flags.UNITS), [warning(message.format(velocity=velocity))]
    if is_mirrored(line, used):
        message = tr(
            "Its times fit only if the shot positions are mirrored, so its picks were set aside. Reverse the order of "
            "the shots or of the geophones."
        )
        return _aside(line, used, flags.POSITION), [warning(message)]
    elsewhere = misplaced_shots(line, used)
    if (elsewhere < 0).all():
        return line, []
    message = tr(
        "These shots were set aside, since their earliest time is at a geophone far from their position: {shots}. "
        "Correct the position, or the order of the channels."
    )
    shots = listed(
        f"{line.shots.name[i]} ({line.geophones.name[elsewhere[i]]})" for i in np.flatnonzero(elsewhere >= 0)
    )
    return _aside(line, elsewhere[line.shot_of] >= 0, flags.POSITION), [warning(message.format(shots=shots))]


def _with_picks_checked(line: Line, error: float, settings: Settings) -> Line:
    line = _aside(line, velocities.impossible(line, error), flags.VELOCITY)
    line = _aside(line, velocities.air_waves(line, line.picks.usable, error), flags.AIR_WAVE)
    apart = line.offset > 0.01 * line.spacing
    return _aside(line, find_blunders(line, line.picks.usable & apart, settings.error or 0.0), flags.BLUNDER)


def _summary(line: Line, pairs: Reciprocals, late: Floats, notes: list[Note]) -> Checked:
    picks, count, used = line.picks, len(line.shots), line.picks.usable
    partners = np.bincount(pairs.shot, minlength=count)
    shift, zero = medians(picks.shift, line.shot_of, count), zero_times(line, used)
    error = estimated_error(line)
    growth, diverging = divergence(line, used, error)
    beyond = np.abs(pairs.mismatch) > tolerance(pairs.time) + 0.5 * np.abs(
        pairs.lift[pairs.shot] - pairs.lift[pairs.partner]
    )
    findings = {
        **{
            flag: np.isin(np.arange(count), line.shot_of[~picks.enabled & (picks.flag == flag)])
            for flag in (flags.UNITS, flags.POSITION)
        },
        flags.TRIGGER: (shift != 0) | (late != 0),
        flags.RECIPROCAL: 2 * np.bincount(pairs.shot, beyond, count) > partners,
        flags.PARALLEL: diverging,
    }
    shots = CheckedShots.of(
        line.shots.xyz,
        line=line.name,
        shot=line.shots.name,
        picks=np.bincount(line.shot_of, minlength=count),
        set_aside=np.bincount(line.shot_of, ~picks.enabled, count),
        shift=shift,
        partners=partners,
        mismatch=medians(np.abs(pairs.mismatch), pairs.shot, count).round(SHIFT_DECIMALS),
        divergence=growth.round(SHIFT_DECIMALS),
        zero_time=zero.round(SHIFT_DECIMALS),
        finding=_words(findings),
    )
    lines = CheckedLines.of(
        line=[line.name],
        shots=count,
        picks=len(picks),
        set_aside=(~picks.enabled).sum(),
        error=error,
        pairs=len(pairs.shot) // 2,
        mismatch=median(np.abs(pairs.mismatch)),
    )
    notes = [*notes, *_shot_notes(shots, late, findings), *_line_notes(line, zero)]
    return Checked(picks, np.full(len(picks), round(error, 6)), shots, lines, tuple(notes))


def _words(findings: dict[str, Bools]) -> Names:
    return object_array(", ".join(word for word, has in zip(findings, row) if has) for row in zip(*findings.values()))


def _shot_notes(shots: CheckedShots, late: Floats, findings: dict[str, Bools]) -> list[Note]:
    triggered = tr("Trigger corrections in shift_ms: {shots}.")
    uncorrected = tr("These shots triggered late or early, and need this added to their shift_ms: {shots}.")
    unequal = tr("Reciprocal times disagree for these shots: {shots}. Check their picks, triggers and positions.")
    parting = tr("The curves of these shots part from their neighbours': {shots}. Check for picks on a later phase.")
    found = (
        (triggered, shots.shift != 0, shots.shift),
        (uncorrected, late != 0, -late),
        (unequal, findings[flags.RECIPROCAL] & (late == 0), shots.mismatch),
        (parting, findings[flags.PARALLEL], shots.divergence),
    )
    return [
        warning(
            text.format(shots=listed(f"{name} ({1e3 * ms:+.1f} ms)" for name, ms in zip(shots.shot[has], time[has])))
        )
        for text, has, time in found
        if has.any()
    ]


def _line_notes(line: Line, zero: Floats) -> list[Note]:
    picks, notes, used = line.picks, [], line.picks.usable
    doubtful = ~picks.enabled & np.isin(picks.flag, (flags.BLUNDER, flags.AIR_WAVE, flags.VELOCITY))
    if doubtful.mean() > MANY_BLUNDERS:
        message = tr("{percent:.0f}% of its picks were set aside. Look at the records again.")
        notes.append(warning(message.format(percent=100 * doubtful.mean())))
    typical = median(line.time[used])
    # Slow topsoil also starts a curve late, so only a gross delay is named.
    if median(zero) < -tolerance(np.array(2 * typical)) or median(zero) > typical / 2:
        message = tr("Its shots start at {time:.1f} ms, not at 0. Check the recording delay and the positions.")
        notes.append(warning(message.format(time=1e3 * median(zero))))
    if velocities.starts_in_air(line, used):
        message = tr("The nearest picks travel at the speed of sound. If they are the air wave, turn them off.")
        notes.append(warning(message))
    fastest = velocities.far_velocity(line, used)
    if fastest > velocities.FASTEST_SHALLOW and line.offset.max() < velocities.SHORT_SPREAD:
        message = tr("Its far picks travel at {velocity:.0f} m/s, faster than rock. Check for feet taken for metres.")
        notes.append(warning(message.format(velocity=fastest)))
    return notes

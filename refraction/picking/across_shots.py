"""What the other shots of a line say about each pick."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..core.arrays import Floats, groups
from ..core.errors import RockheadError
from ..core.feedback import Progress
from ..core.line import Line
from ..core.per_line import each_line
from ..core.results import Settings
from ..core.survey import Survey
from ..delay.layering import fit_delays

FEWEST_SHOTS = 3
# A pick is compared with this many shots on its side, over this many geophones to either side.
NEAREST_SHOTS, WINDOW = 4, 6
# Curves are parallel only once both follow the refractor: beyond this many spacings from their shots.
PARALLEL_SPACINGS = 5.0
SAME_PLACE_SPACINGS = 0.26
FEWEST_VOTES = 2


def expected_times(survey: Survey, progress: Progress) -> Floats:
    """The times of a robust layered model of each line, which a skipped cycle does not move; NaN without one."""
    return _per_line(survey, _modelled, progress)


def witnessed_times(survey: Survey, progress: Progress) -> Floats:
    """Each pick as parallel curves and its reciprocal would have it, with no model of the ground. NaN if too few do."""
    return _per_line(survey, _witnessed, progress)


def _per_line(survey: Survey, work: Callable[[Line, Progress], Floats], progress: Progress) -> Floats:
    times = np.full(len(survey), np.nan)
    try:
        done, _ = each_line(survey, work, progress)
    except RockheadError:
        return times
    for item in done:
        times[item.rows] = item.value
    return times


def _modelled(line: Line, progress: Progress) -> Floats:
    if len(line.shots) < FEWEST_SHOTS:
        return np.full(len(line.time), np.nan)
    time = fit_delays(line, Settings(), progress).time
    for rows in groups(line.shot_of):
        # A late trigger moves a whole shot. So does a skipped cycle on most of it, hence the earlier picks decide.
        lead = (line.time - time)[rows][line.usable[rows]]
        time[rows] += np.percentile(lead, 30) if len(lead) else 0
    return time


def _witnessed(line: Line, progress: Progress) -> Floats:
    shots, places = line.shots.chainage, line.geophones.chainage
    table = np.full((len(shots), len(places)), np.nan)
    table[line.shot_of[line.usable], line.geophone_of[line.usable]] = line.time[line.usable]
    along = places - shots[:, None]
    side = np.sign(along) * (np.abs(along) > PARALLEL_SPACINGS * line.spacing)
    witnessed = np.full_like(table, np.nan)
    for shot in range(len(shots)):
        progress(shot / len(shots))
        others = [own for own in np.argsort(np.abs(shots - shots[shot]))[: NEAREST_SHOTS + 1] if own != shot]
        alike = (side[others] == side[shot]) & (side[shot] != 0)
        gaps = np.where(alike, table[shot] - table[others], np.nan)
        votes = np.where(alike, table[others], np.nan) + _running_median(gaps)
        witnessed[shot] = _median(np.vstack([votes, _reciprocals(line, table, shot)]).T, FEWEST_VOTES)
    return witnessed[line.shot_of, line.geophone_of]


def _reciprocals(line: Line, table: Floats, shot: int) -> Floats:
    """Per geophone: the time from a shot that stands there to a geophone at this shot, less the triggers' error."""
    apart = np.abs(line.geophones.chainage - line.shots.chainage[:, None])
    together = (apart.min(axis=1) <= SAME_PLACE_SPACINGS * line.spacing) & line.shot_on_line
    times = np.full(table.shape[1], np.nan)
    if together[shot]:
        times[apart.argmin(axis=1)[together]] = table[together, apart[shot].argmin()]
    return times + _median(table[shot] - times, FEWEST_SHOTS)


def _running_median(rows: Floats) -> Floats:
    padded = np.pad(rows, ((0, 0), (WINDOW, WINDOW)), constant_values=np.nan)
    return _median(np.lib.stride_tricks.sliding_window_view(padded, 2 * WINDOW + 1, axis=1), WINDOW // 2)


def _median(values: Floats, fewest: int) -> Floats:
    """Over the last axis, leaving out NaN; NaN where too few values remain."""
    ordered, count = np.sort(values, axis=-1), np.isfinite(values).sum(axis=-1, keepdims=True)
    middle = np.take_along_axis(ordered, np.concatenate([(count - 1) // 2, count // 2], axis=-1), axis=-1)
    return np.where(count[..., 0] >= fewest, middle.mean(axis=-1), np.nan)

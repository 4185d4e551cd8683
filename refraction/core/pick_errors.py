"""How far each pick can be trusted."""

from __future__ import annotations

import numpy as np

from .arrays import Bools, Floats, robust_sd
from .line import Line
from .results import Settings

# No pick is better than this share of a typical time, however smooth the curves are drawn.
LEAST_RELATIVE_ERROR = 0.003
FALLBACK_RELATIVE_ERROR = 0.02
FEWEST_DIFFERENCES = 8
# Nearer shots than this many spacings stand on the bend of the curve, which cannot be interpolated.
RECIPROCAL_SPACINGS = 4.0
# Reciprocal differences hold trigger errors too, so they may raise the estimate by this factor at most.
MOST_RECIPROCAL_GAIN = 2.0


def pick_errors(line: Line, settings: Settings) -> Floats:
    """Each pick's standard error: its own, else the one in the settings, else an estimate."""
    own = _has_own(line)
    if own.all():
        return line.picks.error
    return np.where(own, line.picks.error, settings.error or estimated_error(line))


def errors_are_stated(line: Line, settings: Settings) -> bool:
    return settings.error is not None or bool(_has_own(line)[line.usable].all())


def estimated_error(line: Line) -> float:
    """The scatter of picks about their own curves or between reciprocal picks, which needs no model of the ground."""
    rows = np.flatnonzero(line.usable)
    if not len(rows):
        return float("nan")
    typical = float(np.median(line.time[rows]))
    rows = rows[np.lexsort((line.along[rows], line.shot_of[rows]))]
    bends, middle = _bends(line, rows)
    if len(bends) < FEWEST_DIFFERENCES:
        return FALLBACK_RELATIVE_ERROR * typical
    # A bend that the neighbouring shot shows as well belongs to the ground, not to the picking.
    order = np.lexsort((line.shot_of[middle], line.along[middle] > 0, line.geophone_of[middle]))
    alike = (np.diff(line.geophone_of[middle][order]) == 0) & (np.diff(np.sign(line.along[middle][order])) == 0)
    unshared = np.diff(bends[order])[alike] / np.sqrt(2)
    scatter = min(robust_sd(bends), robust_sd(unshared) if len(unshared) >= FEWEST_DIFFERENCES else np.inf)
    scatter = max(scatter, LEAST_RELATIVE_ERROR * typical)
    return float(np.clip(_reciprocal_scatter(line), scatter, MOST_RECIPROCAL_GAIN * scatter))


def _reciprocal_scatter(line: Line) -> float:
    """People draw smooth curves through doubtful onsets; only the reverse shot shows how far off they are."""
    places, first = np.unique(line.geophones.chainage, return_index=True)
    shots = np.flatnonzero(line.shot_on_line & (line.shots.burial < line.spacing / 2))
    times = np.full((len(line.shots), len(line.geophones)), np.nan)
    times[line.shot_of[line.usable], line.geophone_of[line.usable]] = line.time[line.usable]
    at = line.shots.chainage[shots]
    between = np.array([np.interp(at, places, row[first], np.nan, np.nan) for row in times[shots]])
    apart = at - at[:, None] > RECIPROCAL_SPACINGS * line.spacing
    differences = (between - between.T)[apart] if len(shots) else np.empty(0)
    differences = differences[np.isfinite(differences)]
    return robust_sd(differences) / np.sqrt(2) if len(differences) >= FEWEST_DIFFERENCES else 0.0


def _has_own(line: Line) -> Bools:
    return np.nan_to_num(line.picks.error) > 0


def _bends(line: Line, rows: Floats) -> tuple[Floats, Floats]:
    """How far picks lie off the chord of their two neighbours, scaled to one pick's error; and their rows."""
    before, middle, after = rows[:-2], rows[1:-1], rows[2:]
    span = line.along[after] - line.along[before]
    together = (line.shot_of[before] == line.shot_of[after]) & (line.along[before] * line.along[after] > 0) & (span > 0)
    before, middle, after, span = before[together], middle[together], after[together], span[together]
    share = (line.along[middle] - line.along[before]) / span
    chord = (1 - share) * line.time[before] + share * line.time[after]
    return (line.time[middle] - chord) / np.sqrt(1 + share**2 + (1 - share) ** 2), middle

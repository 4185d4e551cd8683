"""Hagedoorn's plus-minus method on phantomed curves."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, Progress, warning
from ..core.language import tr
from ..core.line import Line
from ..core.misfit import misfit_notes
from ..core.results import Interpretation, Refractor, Settings
from ..core.survey import Survey
from ..dips.from_points import vertical_depths
from .depths import Depths, depth_points, depths_from, gradient_notes
from .fitting import LEAST_LOCAL_CONTRAST
from .layer_count import DRAWS
from .layering import DelayModel, fit_delays
from .phantoms import Phantoms, phantom_curves
from .slopes import local_slope

# The slope of the minus curve is taken over this many spacings to either side.
MINUS_SPACINGS = 6.0
FEWEST_GEOPHONES = 3
# A slope that departs from the model's by more than this factor is noise on too short a stretch.
MOST_DEPARTURE = 1.5


def plus_minus(survey: Survey, settings: Settings, progress: Progress) -> Interpretation:
    return vertical_depths(survey, lambda line, own: line_plus_minus(line, settings, own), progress)


def line_plus_minus(line: Line, settings: Settings, progress: Progress) -> Interpretation:
    """Depths where a refractor was recorded from both sides."""
    model = fit_delays(line, settings, progress)
    found, notes = [], [*model.notes, *model.reversal_notes(), *gradient_notes(model.choice)]
    for refractor in range(1, model.layers):
        curves = phantom_curves(model, refractor)
        seen = np.zeros_like(model.seen[1:])
        seen[refractor - 1] = np.isfinite(curves.delay)
        if seen.sum() >= FEWEST_GEOPHONES:
            found.append(depth_points(model, _depths(model, refractor, curves), seen, "plusminus"))
            notes.append(_reciprocal_note(refractor, curves))
        else:
            message = tr("Refractor {refractor} has no depths: too few geophones recorded it from both sides.")
            notes.append(warning(message.format(refractor=refractor)))
    if not found:
        raise InsufficientDataError(
            tr(
                "No refractor was recorded from both sides at three geophones. Add a reverse shot or shots beyond the "
                "ends, or use Time-term depths."
            )
        )
    misfit = misfit_notes(line, model.time, model.picks.error)
    return Interpretation(model.assigned(), Refractor.joined(found), (*notes, *misfit))


def _depths(model: DelayModel, refractor: int, curves: Phantoms) -> Depths:
    """The layers above are stripped as the smooth model has them: their own plus times rest on too few picks."""
    delay, slowness = model.delay.copy(), 1 / model.velocity
    delays, slownesses = model.draws[0].copy(), model.draws[1].copy()
    both = np.isfinite(curves.delay)
    delay_sd = np.sqrt(curves.forward_sd**2 + curves.reverse_sd**2 + curves.reciprocal_sd**2)[both, None] / 2
    delay[refractor, both] = curves.delay[both]
    delays[refractor, both] = delay[refractor, both, None] + delay_sd * np.random.default_rng(0).standard_normal(DRAWS)
    if not model.fit.fixed[refractor]:
        measured = _minus_slowness(model, curves, slowness[refractor])
        measured = np.minimum(measured, slowness[refractor - 1] / LEAST_LOCAL_CONTRAST)
        slownesses[refractor] += (measured - slowness[refractor])[:, None]
        slowness[refractor] = measured
    return depths_from(model, delay, slowness, delays, slownesses)


def _minus_slowness(model: DelayModel, curves: Phantoms, modelled: Floats) -> Floats:
    along = model.layout.run_to(model.line.geophones.chainage)
    measured = local_slope(along, curves.minus, MINUS_SPACINGS * model.line.spacing) / 2
    believable = (measured > modelled / MOST_DEPARTURE) & (measured < modelled * MOST_DEPARTURE)
    return np.where(believable & np.isfinite(curves.minus), measured, modelled)


def _reciprocal_note(refractor: int, curves: Phantoms) -> Note:
    figures = {"refractor": refractor, "time": 1000 * curves.reciprocal, "error": 1000 * curves.reciprocal_sd}
    if curves.reciprocal_is_measured:
        return Note(tr("Refractor {refractor}: reciprocal time {time:.1f} ± {error:.1f} ms.").format(**figures))
    message = tr(
        "Refractor {refractor}: no shot stands where the opposite curve is known, so the reciprocal time is estimated "
        "at {time:.1f} ± {error:.1f} ms. Its error moves all depths alike."
    )
    return warning(message.format(**figures))

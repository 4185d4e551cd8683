"""How many layers, and which of them grow faster with depth: the simplest ground that the picks allow."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools
from ...core.feedback import Progress, part
from ..model import LayeredModel
from .gradients import gradient_hint
from .inversion import Fit, Observed

# A gradient is tried when it is this probable.
WORTH_TRYING = 0.7
# Two layers whose velocities differ by more than this factor are not tried as one.
MOST_MERGED_CONTRAST = 3.0
# A layer must raise the log of the evidence by this much in all, and per independent pick.
LEAST_GAIN, LEAST_GAIN_PER_PICK = 3.0, 0.03


@dataclass(frozen=True, eq=False)
class Selection:
    """The chosen fit, and the others that were tried."""

    fit: Fit
    rivals: list[Fit]

    def lead_over(self, rival: Fit) -> float:
        return _lead(self.fit, rival)


def select(
    observed: Observed, start: LayeredModel, known: Sequence[float | None], counts: range, progress: Progress
) -> Selection:
    """Fit `start`, then merge layers into gradients while that is no worse. The number of layers stays in `counts`."""
    while start.layers > counts[-1]:
        start = _merged(start, observed, known)[0]
    fit = Fit(observed, start, known[: start.layers])
    fit.run(part(progress, 0, 0.3))
    fit, rivals = _with_gradients(fit, part(progress, 0.3, 0.6)), []
    while fit.model.layers > counts[0]:
        start, contrast = _merged(fit.model, observed, known)
        if contrast > MOST_MERGED_CONTRAST:
            break
        simpler = Fit(observed, start, known[: start.layers])
        simpler.run(part(progress, 0.6, 0.8), rival=fit)
        # The last refractor is kept for any gain at all; the user is warned if it is faint.
        if _lead(fit, simpler) > (0 if start.layers > 1 else -margin(fit)):
            rivals.append(simpler)
            break
        rivals.append(fit)
        fit = _with_gradients(simpler, part(progress, 0.8, 1))
    return Selection(fit, rivals)


def margin(fit: Fit) -> float:
    return LEAST_GAIN + LEAST_GAIN_PER_PICK * len(fit.observed.error) / fit.redundancy


def may_grade(known: Sequence[float | None]) -> Bools:
    """A known velocity holds for the whole layer, but only for the top of the last one."""
    return np.array([own is None for own in known[:-1]] + [True])


def _lead(fit: Fit, rival: Fit) -> float:
    """By how much the evidence favours a fit, once each layer has paid its way."""
    redundancy = min(fit.redundancy, rival.redundancy)
    return rival.cost(redundancy) - fit.cost(redundancy) - margin(fit) * (fit.model.layers - rival.model.layers)


def _with_gradients(fit: Fit, progress: Progress) -> Fit:
    for _ in range(fit.model.layers):
        hint = gradient_hint(fit)
        added = (hint.probability > WORTH_TRYING) & may_grade(fit.unknowns.known)
        if not added.any():
            break
        richer, vector, unknowns = copy(fit), fit.state.vector.copy(), fit.unknowns
        vector[unknowns.gradients][added] = np.log(hint.gradient / unknowns.usual_gradient, where=added)[added]
        richer.regrade(fit.graded | added, vector)
        richer.run(progress)
        if _lead(richer, fit) < 0:
            break
        fit = richer
    return fit


def _merged(model: LayeredModel, observed: Observed, known: Sequence[float | None]) -> tuple[LayeredModel, float]:
    """The model with a gradient in place of its faintest interface, and the contrast across that interface."""
    section, typical = observed.section, observed.section.typical
    top, mean, thickness = typical(model.velocity), typical(model.mean_velocity), typical(model.thickness)
    contrast = top[1:] / typical(model.base_velocity)
    allowed = may_grade(known[: model.layers - 1])
    upper = int(np.where(allowed, contrast, contrast + 1e3).argmin())
    thickness = np.maximum(thickness, 0.1 * section.line.spacing)
    velocity, gradient = np.delete(model.velocity, upper + 1, axis=0), np.delete(model.gradient, upper + 1)
    if upper == model.layers - 2:
        gradient[upper] = (top[-1] - mean[upper]) / (1.2 * thickness[upper])
    else:
        gradient[upper] = (mean[upper + 1] - mean[upper]) / thickness[upper : upper + 2].mean()
    gradient[upper] = max(gradient[upper], 0.01 * top[upper] / thickness[upper]) * allowed[upper]
    at_top = max(mean[upper] - 0.3 * gradient[upper] * thickness[upper], 0.7 * top[upper])
    velocity[upper] = at_top * np.sqrt(velocity[upper] / top[upper])
    merged = LayeredModel(model.x, np.delete(model.tops, upper + 1, axis=0), velocity, gradient)
    return merged, float(contrast[upper]) if allowed[upper] else np.inf

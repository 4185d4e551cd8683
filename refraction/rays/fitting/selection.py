"""How many layers, and which of them grow faster with depth: the simplest ground that the picks allow."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.feedback import Progress, part
from ..model import LayeredModel
from .gradients import PLAIN_REDUNDANCY, gradient_hint, measurable
from .inversion import Fit, Observed
from .section import Section

# A gradient is tried when it is this probable, and with it any other that is this probable.
WORTH_TRYING, WORTH_INCLUDING = 0.7, 0.35
# The first fit takes this many steps before a simpler one is tried.
FIRST_STEPS = 3
# A new gradient starts out raising the logarithm of a layer's velocity by no more than this.
MOST_GROWTH = 1.0
# Two layers whose velocities differ by more than this factor are not tried as one.
MOST_MERGED_CONTRAST = 3.0
# A layer must raise the log of the evidence by this much in all and per pick. Picks that miss alike overstate the
# evidence, and add up to the second figure per pick.
LEAST_GAIN, GAIN_PER_PICK, GAIN_PER_REDUNDANT_PICK = 3.0, 0.02, 0.06
# An interface of little contrast is more likely a bend in a gradient, and a top layer that no pick measures is more
# likely a delay of the picks. They need up to this much more per pick.
FAINT_RANGE, GAIN_PER_PICK_IF_FAINT, GAIN_PER_PICK_IF_UNMEASURED = (1.1, 1.3), 0.3, 0.2


class Gradients(IntEnum):
    """Which layers may grow faster with depth."""

    WHERE_SHOWN = 0
    ALWAYS = 1
    NEVER = 2


@dataclass(frozen=True, eq=False)
class Known:
    """The velocities that are held, from the top. An estimated one goes if its layer is merged with the next."""

    velocities: Sequence[float | None]
    gradients: Gradients
    top_is_estimated: bool = False
    graded: tuple[int, ...] = ()  # layers, counted from 0, that must have a gradient

    def gradable(self, layers: int) -> Bools:
        """A known velocity holds for the whole layer, but only for the top of the last one."""
        free = np.array([own is None for own in self.velocities[: layers - 1]] + [True])
        return free & (self.gradients is not Gradients.NEVER)


@dataclass(frozen=True, eq=False)
class Selection:
    """The chosen fit, and the others that were tried."""

    fit: Fit
    rivals: list[Fit]
    known: Known


def lead(fit: Fit, rival: Fit) -> float:
    """By how much the evidence favours the fit, once the further layer has paid its way."""
    more = np.sign(fit.model.layers - rival.model.layers)
    return float(_gain(fit, rival) - more * margin(fit, rival))


def margin(fit: Fit, rival: Fit) -> float:
    poorer, richer = sorted((fit, rival), key=lambda own: own.model.layers)
    # The last refractor is kept if it does any good at all; the user is warned if it is faint.
    if poorer.model.layers == 1:
        return LEAST_GAIN
    contrast = richer.observed.section.typical(richer.model.velocity[1:] / richer.model.base_velocity).min()
    per_pick = GAIN_PER_PICK + GAIN_PER_REDUNDANT_PICK * (1 - 1 / richer.redundancy)
    unmeasured = richer.unknowns.known[0] != poorer.unknowns.known[0]
    per_pick += GAIN_PER_PICK_IF_UNMEASURED * unmeasured
    per_pick += float(np.interp(contrast, FAINT_RANGE, [GAIN_PER_PICK_IF_FAINT, 0]))
    return float(LEAST_GAIN + per_pick * len(richer.observed.error) * richer.eagerness)


def select(observed: Observed, start: LayeredModel, known: Known, counts: range, progress: Progress) -> Selection:
    """Fit `start`, then merge layers into gradients while that is no worse. The number of layers stays in `counts`."""
    while start.layers > counts[-1]:
        start, known, _ = _merged(start, observed.section, known)
    fit = Fit(observed, start, known.velocities[: start.layers])
    rivals: list[Fit] = []
    fit.run(part(progress, 0, 0.3), until=FIRST_STEPS)
    progress = part(progress, 0.3, 1)
    while fit.model.layers > counts[0]:
        start, fewer, contrast = _merged(fit.model, observed.section, known)
        if contrast > MOST_MERGED_CONTRAST:
            break
        simpler = Fit(observed, start, fewer.velocities[: start.layers])
        simpler.run(part(progress, 0, 0.4), rival=fit)
        # No more work is spent on layers that would lose even with gradients and further steps.
        if lead(fit, simpler) < _promised(simpler, fewer):
            simpler = _with_gradients(simpler, fewer, rivals, part(progress, 0.4, 0.55))
        if lead(fit, simpler) + _promised(fit, known) + fit.outstanding > 0:
            fit = _with_gradients(fit, known, rivals, part(progress, 0.55, 0.7))
            if lead(fit, simpler) > 0:
                return Selection(fit, [*rivals, simpler], known)
        fit, known, rivals, progress = simpler, fewer, [*rivals, fit], part(progress, 0.7, 1)
    if not rivals:
        fit = _with_gradients(fit, known, rivals, progress)
    return Selection(fit, rivals, known)


def _gain(fit: Fit, rival: Fit) -> float:
    eagerness = max(fit.eagerness, rival.eagerness)
    return rival.cost(eagerness) - fit.cost(eagerness)


def _promised(fit: Fit, known: Known) -> float:
    """The most that gradients could add to the evidence."""
    return float(gradient_hint(fit).gain @ (known.gradable(fit.model.layers) & measurable(fit)))


def _with_gradients(fit: Fit, known: Known, rivals: list[Fit], progress: Progress) -> Fit:
    """The fits that lose are added to `rivals`."""
    always = known.gradients is Gradients.ALWAYS
    required = always | np.isin(np.arange(fit.model.layers), known.graded)
    fit.run(part(progress, 0, 0.2))
    for _ in range(fit.model.layers):
        hint = gradient_hint(fit)
        probability = np.where(required, ~fit.graded, hint.probability * measurable(fit))
        probability *= known.gradable(fit.model.layers)
        if probability.max() < WORTH_TRYING:
            break
        added = probability > WORTH_INCLUDING
        # Relief of the refractor can mask its gradient from the hint, and real rock seldom lacks one.
        added[-1] |= probability[-1] > 0 and fit.redundancy > PLAIN_REDUNDANCY
        # The hint holds for small gradients only, and a fit that starts from one can miss a large one in the cover.
        least = fit.unknowns.usual_gradient * (np.arange(len(added)) < len(added) - 1) * (not always)
        richer = copy(fit)
        richer.restart(_graded(fit.model, added * np.maximum(hint.gradient, least)))
        richer.run(part(progress, 0.2, 1))
        if _gain(richer, fit) < 0 and not (added & required).any():
            rivals.append(richer)
            break
        rivals += [] if always else [fit]
        fit = richer
    return fit


def _graded(model: LayeredModel, added: Floats) -> LayeredModel:
    """The model with further gradients, each layer thickened so that it takes as long to cross."""
    growth = np.clip(added[:-1, None] * model.thickness / model.velocity[:-1], 1e-9, MOST_GROWTH)
    depth = np.cumsum(model.thickness * np.expm1(growth) / growth, axis=0)
    tops = model.tops[0] - np.vstack([0 * model.x, depth])
    return LayeredModel(model.x, tops, model.velocity, model.gradient + added)


def _merged(model: LayeredModel, section: Section, known: Known) -> tuple[LayeredModel, Known, float]:
    """The model with a gradient in place of its faintest interface, and the contrast across that interface."""
    top, mean, thickness = map(section.typical, (model.velocity, model.mean_velocity, model.thickness))
    contrast, allowed = top[1:] / section.typical(model.base_velocity), known.gradable(model.layers - 1)
    allowed[0] |= known.top_is_estimated
    upper = int(np.where(allowed, contrast, contrast + 1e3).argmin())
    thickness = np.maximum(thickness, 0.1 * section.line.spacing)
    tops, velocity, gradient = (
        np.delete(own, upper + 1, axis=0) for own in (model.tops, model.velocity, model.gradient)
    )
    if upper == 0 and known.top_is_estimated:
        # No pick measured that layer, so the next one is tried right up to the ground.
        lifted = LayeredModel(model.x, tops, model.velocity[1:], model.gradient[1:])
        return (
            lifted,
            replace(known, velocities=[None, *known.velocities[1:]], top_is_estimated=False),
            float(contrast[0]),
        )
    if upper == model.layers - 2:
        gradient[upper] = (top[-1] - mean[upper]) / (1.2 * thickness[upper])
    else:
        gradient[upper] = (mean[upper + 1] - mean[upper]) / thickness[upper : upper + 2].mean()
    gradient[upper] = max(gradient[upper], 0.01 * top[upper] / thickness[upper]) * allowed[upper]
    at_top = max(mean[upper] - 0.3 * gradient[upper] * thickness[upper], 0.7 * top[upper])
    velocity[upper] = at_top * np.sqrt(velocity[upper] / top[upper])
    return LayeredModel(model.x, tops, velocity, gradient), known, float(contrast[upper]) if allowed[upper] else np.inf

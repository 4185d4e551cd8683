"""Fitting each stretch of a line from its time-term model, with the same layers for all."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, Progress, part, stages, warning
from ..core.language import tr
from ..core.line import Line
from ..core.pick_errors import errors_are_stated
from ..core.results import V1_ESTIMATED, Settings
from ..delay.depths import model_depths
from ..delay.layer_count import ESTIMATED_V1_ERROR, Choice
from ..delay.layering import fit_delays
from ..delay.time_term import require_reversal
from .fitting.inversion import Fit, Observed
from .fitting.profile import Profile, profile_of
from .fitting.section import Section
from .fitting.selection import Gradients, Known, select
from .model import LayeredModel, resampled
from .windows import Window, windows_of

# The number of layers on a long line is the median of that on this many stretches.
SAMPLED_WINDOWS = 3
# The top layer is measured by this many direct arrivals, whose distances differ by this factor.
FEWEST_DIRECT, LEAST_DIRECT_RANGE = 3, 1.3
# Trigger errors are corrected where their scatter is more than this share of the picks' noise, and this many seconds.
NOTABLE_SHARE, NOTABLE_LATENESS = 0.5, 1e-4


@dataclass(frozen=True)
class Freedom:
    """What is fitted besides depths and velocities. `triggers` concerns shots that have no correction yet."""

    gradients: Gradients = Gradients.WHERE_SHOWN
    triggers: bool = True


@dataclass(frozen=True, eq=False)
class Stretch:
    window: Window
    model: LayeredModel
    profile: Profile
    lateness: Floats  # per fitted pick: the error of its shot's trigger
    top_is_estimated: bool


@dataclass(frozen=True, eq=False)
class Stretches:
    stretches: list[Stretch]
    errors: Floats  # per pick of the line
    basis: str
    notes: tuple[Note, ...]


def fit_stretches(line: Line, settings: Settings, freedom: Freedom, progress: Progress) -> Stretches:
    fitter, windows = _Fitter(line, settings, freedom, part(progress, 0, 0.15)), windows_of(line)
    sampled = np.unique((np.arange(SAMPLED_WINDOWS) + 0.5) * len(windows) // SAMPLED_WINDOWS).astype(int).tolist()
    halfway = 0.15 + 0.85 * len(sampled) / len(windows)
    found = {
        index: fitter.stretch(windows[index], fitter.counts, (), watch)
        for index, watch in stages(sampled, part(progress, 0.15, halfway))
    }
    count = sorted(stretch.model.layers for stretch in found.values())[len(found) // 2]
    if count == 1:
        raise InsufficientDataError(
            tr(
                "Velocity that grows smoothly with depth explains the picks as well as any refractor does. Use "
                "Tomography, or give the number of layers."
            )
        )
    found = {index: stretch for index, stretch in found.items() if stretch.model.layers == count}
    # A gradient in the cover of one stretch and not of the next would put a false step between them.
    graded = tuple(np.flatnonzero(sum(stretch.model.gradient[:-1] for stretch in found.values())).tolist())
    alike = [index for index, stretch in found.items() if all(stretch.model.gradient[layer] for layer in graded)]
    others = [index for index in range(len(windows)) if index not in alike]
    for index, watch in stages(others, part(progress, halfway, 1)):
        found[index] = fitter.stretch(windows[index], range(count, count + 1), graded, watch)
    stretches, delays = [found[index] for index in range(len(windows))], fitter.delays
    return Stretches(stretches, delays.picks.error, *_basis(stretches, delays.choice))


def _basis(stretches: list[Stretch], choice: Choice) -> tuple[str, tuple[Note, ...]]:
    """The time-term model's word on the top layer stands, unless the fit has found otherwise."""
    estimated = any(stretch.top_is_estimated for stretch in stretches)
    if estimated == (choice.basis == V1_ESTIMATED):
        return choice.basis, choice.notes
    if not estimated:
        return "", ()
    message = tr(
        "Too few direct arrivals measure the top layer. Its velocity is estimated at {velocity:.0f} m/s, and the "
        "errors are widened. Give the velocity of layer 1, or record closer to the shots."
    )
    velocity = np.median(np.concatenate([stretch.profile.v_above[0] for stretch in stretches]))
    return V1_ESTIMATED, (*choice.notes, warning(message.format(velocity=velocity)))


def _is_barely_sampled(fit: Fit) -> bool:
    """Direct arrivals at one distance cannot tell the top layer's velocity from a delay of the picks."""
    section = fit.observed.section
    distance = section.line.distance[section.rows][fit.state.traced.layer == 1]
    return len(distance) < FEWEST_DIRECT or np.divide(*np.percentile(distance, [85, 15])) < LEAST_DIRECT_RANGE


class _Fitter:
    def __init__(self, line: Line, settings: Settings, freedom: Freedom, progress: Progress) -> None:
        self.line, self.delays = line, fit_delays(line, settings, progress)
        require_reversal(self.delays, settings)
        self.start, most = model_depths(self.delays), self.delays.layers
        self.stated, self.retimed = errors_are_stated(line, settings), freedom.triggers & (line.picks.shift == 0)
        velocities = [settings.velocity(layer + 1) for layer in range(most)]
        given = [layer + 1 for layer, velocity in enumerate(velocities) if velocity is not None]
        fewest = max(1, settings.layers, int(line.picks.user_layer[line.usable].max()), *given)
        estimated = self.delays.choice.basis == V1_ESTIMATED
        if estimated:
            velocities[0], fewest = float(np.median(self.start.velocity[0])), max(fewest, 2)
        self.known, self.counts = Known(velocities, freedom.gradients, estimated), range(min(fewest, most), most + 1)

    def stretch(self, window: Window, counts: range, graded: tuple[int, ...], progress: Progress) -> Stretch:
        chainage, rows = self.line.geophones.chainage, window.fitted
        section = Section.of(self.line, rows, float(np.median(self.start.depth[-1, window.geophones])))
        depth, velocity = (resampled(own, chainage, section.x) for own in (self.start.depth, self.start.velocity))
        tops = section.ground - np.vstack([0 * section.x, depth])
        start = LayeredModel(section.x, tops, velocity, np.zeros(len(velocity)))
        observed = Observed(section, self.delays.picks.error[rows], self.stated, self.retimed[rows])
        selection = select(observed, start, replace(self.known, graded=graded), counts, progress)
        fit = selection.fit
        estimated = selection.known.top_is_estimated or (fit.unknowns.known[0] is None and _is_barely_sampled(fit))
        lateness = fit.unknowns.lateness(fit.state.vector)
        notable = lateness.std() > max(NOTABLE_SHARE * fit.noise * np.median(observed.error), NOTABLE_LATENESS)
        profile = profile_of(selection, chainage[window.geophones], ESTIMATED_V1_ERROR * estimated)
        return Stretch(window, fit.model, profile, lateness * notable, estimated)

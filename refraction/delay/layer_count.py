"""How many layers the picks show, and whether they measure the top one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats
from ..core.errors import InputError, InsufficientDataError
from ..core.feedback import Note, Progress, part, warning
from ..core.language import tr
from ..core.results import MOST_LAYERS, V1_ESTIMATED, V1_GIVEN, Settings
from .fitting import Fit, Picks, fit_branches
from .layout import Layout
from .start import MeanCurve

FEWEST_PICKS = 5
MOST_FOUND_LAYERS = 4
# A further layer must be this much faster than the one above,
LEAST_CONTRAST = 1.2
# arrive first at this many picks,
FEWEST_PER_BRANCH = 3
# and raise the log of the evidence by this much in all, and per pick beyond two a geophone, since the misfits of many
# real shots are not independent.
LEAST_GAIN, LEAST_GAIN_PER_PICK = 4.0, 0.06
# A pick is surely the direct wave if the model has every head wave this many standard errors later.
CLEAR_LEAD = 2.0
# Picks that may be head waves only bound the top layer's velocity from above; the estimate is this share of it.
SHARE_OF_BOUND = 0.8
ESTIMATED_V1_ERROR = 0.25
# Measured only at the ends of a line, it may well differ by this much between them.
END_V1_ERROR = 0.08
DRAWS = 200


@dataclass(frozen=True, eq=False)
class Choice:
    """The fit that was chosen. `rival` has one more layer, and explains the picks a little better."""

    fit: Fit
    rival: Fit | None
    basis: str
    notes: tuple[Note, ...]
    v1_error: float = 0.0  # the relative error of the top layer's velocity, beyond what the fit knows

    def draws(self) -> tuple[Floats, Floats]:
        """The fit's draws, with that doubt added."""
        delay, slowness = self.fit.draws(DRAWS)
        slowness[0] *= np.exp(self.v1_error * np.random.default_rng(1).standard_normal(DRAWS))
        return delay, slowness


def choose_layers(layout: Layout, picks: Picks, settings: Settings, progress: Progress) -> Choice:
    """Fit ever more layers while each earns its place, unless the user has said how many."""
    search = _Search(layout, picks, settings)
    counts = _counts(picks, settings, search.curve)
    repeats = picks.usable.sum() - 2 * len(np.unique(layout.at_geophone[picks.usable].rint().nonzero()[1]))
    fit, rival = search.fit(counts[0], part(progress, 0, 0.3)), None
    for index, count in enumerate(counts[1:], 1):
        richer = search.fit(count, part(progress, 0.3 * index, min(0.3 * (index + 1), 1)))
        gain = fit.cost - richer.cost if _is_sound(richer, picks) else 0.0
        if gain < max(LEAST_GAIN, LEAST_GAIN_PER_PICK * repeats):
            rival = richer if gain > LEAST_GAIN else None
            break
        fit = richer
    notes = _soundness_notes(fit, picks, search.curve)
    if settings.velocity(1) is not None:
        return Choice(fit, rival, V1_GIVEN, notes)
    direct = _surely_direct(fit, picks)
    distances = layout.distance[direct]
    if len(distances) >= FEWEST_PER_BRANCH and distances.max() > 1.3 * distances.min():
        return Choice(fit, rival, "", notes, 0.0 if layout.has_inner_shots else END_V1_ERROR)
    estimate = float(np.median(distances / picks.time[direct])) if direct.any() else search.guess_top(fit)
    message = tr(
        "Too few direct arrivals measure the top layer. Its velocity is estimated at {velocity:.0f} m/s, and the "
        "errors are widened. Give the velocity of layer 1, or record closer to the shots."
    )
    fit = search.fit(len(fit.slowness), part(progress, 0.9, 1), estimate)
    return Choice(fit, rival, V1_ESTIMATED, (*notes, warning(message.format(velocity=estimate))), ESTIMATED_V1_ERROR)


def require_picks(usable: Bools) -> None:
    if usable.sum() < FEWEST_PICKS:
        raise _too_few()


class _Search:
    def __init__(self, layout: Layout, picks: Picks, settings: Settings) -> None:
        self.layout, self.picks, self.settings = layout, picks, settings
        self.curve = MeanCurve(layout.distance[picks.usable], picks.time[picks.usable])

    def fit(self, count: int, progress: Progress, top: float | None = None) -> Fit:
        known = [top or self.settings.velocity(1), *(self.settings.velocity(layer) for layer in range(2, count + 1))]
        fixed = np.array([velocity is not None for velocity in known])
        return fit_branches(self.layout, self.picks, *self.curve.level_model(count, known), fixed, progress)

    def guess_top(self, fit: Fit) -> float:
        bound = min(self.curve.distance[0] / self.curve.time[0], 1 / np.median(fit.slowness[1]))
        return SHARE_OF_BOUND * float(bound)


def _counts(picks: Picks, settings: Settings, curve: MeanCurve) -> list[int]:
    """The numbers of layers to try."""
    own = picks.user_layer[picks.usable]
    given = [layer for layer in range(1, len(settings.velocities) + 1) if settings.velocity(layer) is not None]
    fewest = max(2, int(own.max()), *given)
    if fewest > (settings.layers or MOST_LAYERS):
        message = tr(
            "Layer {layer} is named in the picks or the velocities, but there can be only {count} layers. Change the "
            "one or the other."
        )
        raise InputError(message.format(layer=fewest, count=settings.layers or MOST_LAYERS))
    if max(fewest, settings.layers) > curve.most_layers:
        raise _too_few()
    # One who has assigned most picks has also said how many layers there are.
    if settings.layers or np.mean(own > 0) > 0.5:
        return [settings.layers or fewest]
    return list(range(fewest, max(fewest, min(MOST_FOUND_LAYERS, curve.most_layers)) + 1))


def _contrasts(fit: Fit) -> Floats:
    typical = np.median(fit.slowness, axis=1)
    return typical[:-1] / typical[1:]


def _weak_layers(fit: Fit, picks: Picks) -> Bools:
    """Per layer below the top: whether it lacks a branch of its own."""
    counts = np.bincount(fit.layer[picks.usable], minlength=len(fit.slowness) + 1)[2:]
    return (_contrasts(fit) < LEAST_CONTRAST) | (counts < FEWEST_PER_BRANCH)


def _is_sound(fit: Fit, picks: Picks) -> bool:
    return not _weak_layers(fit, picks).any()


def _soundness_notes(fit: Fit, picks: Picks, curve: MeanCurve) -> tuple[Note, ...]:
    """Refuse ground with no refractor at all, and warn of a layer that is there only because it was asked for."""
    weak = _weak_layers(fit, picks)
    if weak.all() and curve.slows_with_distance:
        raise InsufficientDataError(
            tr(
                "The arrivals grow slower with distance, as over a slower layer below, which sends no head wave. Its "
                "depth needs a borehole or another method."
            )
        )
    if weak.all():
        raise InsufficientDataError(
            tr(
                "The picks show one velocity only, about {velocity:.0f} m/s, and so no refractor. It lies deeper than "
                "the spread reaches, or the layer below is slower. Record longer offsets."
            ).format(velocity=curve.distance[-1] / curve.time[-1])
        )
    message = tr("The picks hardly show layer {layer}, so the depths from it down are doubtful. Try fewer layers.")
    return tuple(warning(message.format(layer=layer + 2)) for layer in np.flatnonzero(weak))


def _surely_direct(fit: Fit, picks: Picks) -> Bools:
    lead = fit.branches[1:].min(axis=0) - np.maximum(fit.branches[0], picks.time)
    return picks.usable & (fit.layer == 1) & ((lead > CLEAR_LEAD * fit.noise * picks.error) | (picks.user_layer == 1))


def _too_few() -> InsufficientDataError:
    return InsufficientDataError(
        tr("There are too few usable picks: each layer needs three at different distances. Add picks or ask for less.")
    )

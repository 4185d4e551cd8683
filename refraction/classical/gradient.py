"""Velocity that grows with depth, below each shot, and the depth of a refractor or of a chosen velocity."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, Progress, listed, part, stages, warning
from ..core.language import tr
from ..core.line import Line
from ..core.pick_errors import pick_errors
from ..core.results import V1_GIVEN, Interpretation, Nodes, Refractor, Settings
from .shot_columns import below_shot, points_below_shot
from .soundings import FEWEST_PICKS, SharedRefractor, Sounding, fit_soundings, shared_refractor, sound_curves
from .tables import LINEAR, POWER, WIECHERT, Soundings
from .velocity_laws import Curve, Linear, Power

# Less growth than this along a curve is uniform ground.
LEAST_GROWTH = 1.1
# A law that leaves this many times the misfit of no law at all does not describe the ground.
POOR_FIT = 1.5
# What a law misses at a refractor even where relief is allowed for, as a share of the depth.
LAW_DOUBT = 0.03
NODES_PER_SHOT = 21


@dataclass(frozen=True)
class GradientOptions:
    """An empty `law` takes the better of linear and power. Without a `velocity`, points go on the refractor if any."""

    law: str = ""
    velocity: float | None = None


@dataclass(frozen=True, eq=False)
class GradientFit:
    """A line's soundings. `refractor` is the velocity below them, NaN if there is none; `rivals` follow other laws."""

    soundings: list[Sounding]
    rivals: list[list[Sounding]]
    refractor: float
    refractor_sd: float
    notes: tuple[Note, ...]

    def profile(self, curve: Curve) -> tuple[Floats, Floats]:
        return curve.profile(self.refractor)


@dataclass(frozen=True, eq=False)
class GradientResult:
    interpretation: Interpretation
    soundings: Soundings
    fit: GradientFit


def gradient(line: Line, settings: Settings, options: GradientOptions, progress: Progress) -> GradientResult:
    fit = fit_gradient(line, settings, options, part(progress, 0, 0.5))
    depths = gradient_depths(line, fit, options.velocity, part(progress, 0.5, 1))
    return GradientResult(depths, sounding_rows(line, fit), fit)


def fit_gradient(line: Line, settings: Settings, options: GradientOptions, progress: Progress) -> GradientFit:
    """Fit the law to each shot, both sides together so that a dip cancels. `settings.layers` 2 adds a refractor."""
    error = pick_errors(line, settings)
    curves = list(sound_curves(line, error, part(progress, 0, 0.3)))
    if not curves:
        message = tr("No shot has {count} picks that start near it. Add shots within the spread.")
        raise InsufficientDataError(message.format(count=FEWEST_PICKS))
    shared = shared_refractor(line, settings, part(progress, 0.3, 0.6))
    fits = {
        kind: fit_soundings(line, curves, error, kind, settings, shared)
        for kind, _ in stages((LINEAR, POWER, WIECHERT), part(progress, 0.6, 1))
    }
    scores = {law: sum(sounding.score for sounding in fits[law]) for law in (LINEAR, POWER)}
    kind = options.law or (LINEAR if settings.velocity(1) or scores[LINEAR] <= scores[POWER] else POWER)
    soundings = fits[kind]
    growth = np.median([one.last_velocity * one.curve.time(one.along[0]) / abs(one.along[0]) for one in soundings])
    if all(one.cover.all() for one in soundings) and growth < LEAST_GROWTH:
        raise InsufficientDataError(
            tr("The curves do not bend towards higher velocity, so they give no depth. Lengthen the spread.")
        )
    refractor, refractor_sd = _refractor(soundings, settings, shared)
    rivals = [fit for other, fit in fits.items() if other != kind and _rms(fit) < POOR_FIT * _rms(soundings)]
    return GradientFit(soundings, rivals, refractor, refractor_sd, tuple(_notes(line, kind, fits)))


def gradient_depths(line: Line, fit: GradientFit, velocity: float | None, progress: Progress) -> Interpretation:
    """Points where the ground first reaches `velocity`; on the refractor if that is None."""
    points, nodes, missed = [], [], []
    model = np.full(len(line.picks), np.nan)
    for index, (sounding, _) in enumerate(stages(fit.soundings, progress)):
        rows = line.in_line & (line.shot_of == sounding.shot)
        model[rows] = sounding.curve.time(np.copysign(line.distance, line.along)[rows])
        nodes.append(_nodes(line, fit, sounding))
        if np.isfinite(_depth_of(fit, sounding.curve, velocity)):
            points.append(_point(line, fit, index, velocity))
        else:
            missed.append(line.shots.name[sounding.shot])
    notes = fit.notes
    if velocity is None and np.isnan(fit.refractor):
        notes = (*notes, Note(tr("The curves end in no refractor. For depths, give the velocity to find.")))
    elif missed:
        message = tr("No depth below these shots, whose rays do not pass through that velocity: {shots}.")
        notes = (*notes, warning(message.format(shots=listed(missed))))
    return Interpretation(line.picks.but(model=model), Refractor.joined(points), notes, nodes=Nodes.joined(nodes))


def sounding_rows(line: Line, fit: GradientFit) -> Soundings:
    parts = []
    for sounding in fit.soundings:
        law, shot, constants = sounding.curve.law, sounding.shot, {}
        for name in vars(law) if isinstance(law, (Linear, Power)) else ():
            constants[name] = getattr(law, name)
            constants[f"{name}_sd"] = np.std([getattr(trial.law, name) for trial in sounding.trials])
        if isinstance(law, Linear):
            constants["v0"] = law.v0 - law.k * _sunk(line, shot)
        parts.append(
            Soundings.of(
                line.shots.xyz[[shot]],
                line=line.name,
                shot=line.shots.name[shot],
                chainage=line.shots.chainage[shot],
                law=sounding.kind,
                reach=law.turning_depth(sounding.curve.reach) + _sunk(line, shot),
                v_reach=sounding.last_velocity,
                rms=_rms([sounding]),
                **constants,
            )
        )
    return Soundings.joined(parts)


def _refractor(soundings: list[Sounding], settings: Settings, shared: SharedRefractor | None) -> tuple[float, float]:
    """The velocity below the cover and its error; NaN if no curve ends in a head wave."""
    over = [one for one in soundings if not one.cover.all()]
    if not over:
        return np.nan, np.nan
    if known := settings.velocity(2):
        return known, 0.0
    if shared and any(one.own_intercept for one in over):
        return shared.velocity, shared.velocity_sd
    slowness, weight = np.array([(one.curve.slowness, (~one.cover).sum() ** 2) for one in over]).T
    mean = float(np.average(slowness, weights=weight))
    return 1 / mean, float(np.sqrt(np.average((slowness - mean) ** 2, weights=weight))) / mean**2 or np.nan


def _rms(soundings: list[Sounding]) -> float:
    residual = np.concatenate([sounding.residual for sounding in soundings])
    return float(np.sqrt(np.mean(residual**2)))


def _sunk(line: Line, shot: int) -> float:
    """A curve from a buried shot is that of a shot and geophones all at half its depth, to first order."""
    return float(line.shots.burial[shot] / 2)


def _depth_of(fit: GradientFit, curve: Curve, velocity: float | None) -> float:
    depth, speed = fit.profile(curve)
    on_refractor = np.isfinite(curve.slowness) and (velocity is None or velocity <= fit.refractor)
    below = depth[-1] if on_refractor else np.nan
    if velocity is None or np.isnan(depth[-1]):
        return float(below)
    return float(np.interp(velocity, speed, depth, left=np.nan, right=below))


def _point(line: Line, fit: GradientFit, index: int, velocity: float | None) -> Refractor:
    sounding = fit.soundings[index]
    curve, shot = sounding.curve, sounding.shot
    depth = _depth_of(fit, curve, velocity)
    levels = np.linspace(0, depth, 201)
    speed = curve.law.velocity((levels[1:] + levels[:-1]) / 2)
    on_refractor = np.isfinite(curve.slowness) and depth == _depth_of(fit, curve, None)
    # Relief that shifts the whole curve leaves no residual, and is taken to be as large as that which does.
    relief = np.sqrt(max(float(np.mean(sounding.residual**2 - sounding.error**2)), 0)) * speed[-1]
    if on_refractor and sounding.own_intercept:
        relief = LAW_DOUBT * depth
    trials = np.array([_depth_of(fit, trial, velocity) for trial in sounding.trials]) - depth
    rivals = np.array([_depth_of(fit, rival[index].curve, velocity) for rival in fit.rivals]) - depth
    spread = [np.mean(change[np.isfinite(change)] ** 2) for change in (trials, rivals) if np.isfinite(change).any()]
    return points_below_shot(
        line,
        shot,
        line.shots.surface[shot],
        np.array([depth + _sunk(line, shot)]),
        depth_sd=np.sqrt(sum(spread) + relief**2),
        v_above=1 / np.mean(1 / speed),
        v_below=fit.refractor if on_refractor else velocity,
        v_below_sd=fit.refractor_sd if on_refractor else np.nan,
        gradient_above=curve.law.k if isinstance(curve.law, Linear) else np.polyfit(levels[1:], speed, 1)[0],
        method="gradient",
        basis=V1_GIVEN if sounding.v0 else "",
    )


def _nodes(line: Line, fit: GradientFit, sounding: Sounding) -> Nodes:
    base = fit.profile(sounding.curve)[0][-1]
    if not base > 0:
        return Nodes.empty()
    shot, below = sounding.shot, np.linspace(0, base, NODES_PER_SHOT)[1:]
    elevation = line.shots.surface[shot] - below - _sunk(line, shot)
    return Nodes.of(
        below_shot(line, shot, elevation),
        line=line.name,
        chainage=line.shots.chainage[shot],
        depth=line.shots.xyz[shot, 2] - elevation,
        elevation=elevation,
        velocity=sounding.curve.law.velocity(below),
    )


def _notes(line: Line, kind: str, fits: dict[str, list[Sounding]]) -> Iterator[Note]:
    misfit = {law: 1000 * _rms(fit) for law, fit in fits.items()}
    message = tr("Misfit: linear law {linear:.2f} ms, power law {power:.2f} ms, Herglotz–Wiechert {wiechert:.2f} ms.")
    yield Note(f"{message.format(**misfit)} {tr('Used: {law}.').format(law=law_names()[kind])}")
    noise = 1000 * np.median(np.concatenate([sounding.error for sounding in fits[kind]]))
    if misfit[kind] > POOR_FIT * max(misfit[WIECHERT], noise):
        yield warning(tr("This law does not fit the curves. Use Herglotz–Wiechert, or a layered method."))
    along = line.along[np.concatenate([sounding.rows for sounding in fits[kind]])]
    if (along > 0).all() or (along < 0).all():
        yield warning(
            tr("Some layers are seen from one side only, so a dip would falsify their velocities. Add a reverse shot.")
        )


def law_names() -> dict[str, str]:
    return {LINEAR: tr("Linear law"), POWER: tr("Power law"), WIECHERT: tr("Herglotz–Wiechert")}

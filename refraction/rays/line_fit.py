"""The layers below one line: from its time-term model to refractor points, modelled times and rays."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Bools, Floats, Ints, object_array
from ..core.feedback import Note, Progress, part, stages, warning
from ..core.language import tr
from ..core.line import Line
from ..core.misfit import misfit_notes
from ..core.results import V1_ESTIMATED, Interpretation, Rays, Refractor, Settings
from ..delay.layering import end_shot_notes, heard_at, layers_note, one_way_notes
from .fitting.profile import Profile
from .fitting.section import Section
from .stretches import Freedom, Stretch, fit_stretches

RAYS_AT_ONCE = 10_000
SHIFT_DECIMALS = 5
FAINT_CONTRAST = 1.3
NOTABLE_UNSEEN = 0.02


@dataclass(frozen=True, eq=False)
class LineFit:
    """`local_sd` and `broad_sd` are the parts of each point's error that a crossing line does not share."""

    result: Interpretation
    local_sd: Floats
    broad_sd: Floats


def fit_line(line: Line, settings: Settings, freedom: Freedom, rays: bool, progress: Progress) -> LineFit:
    fitted = fit_stretches(line, settings, freedom, part(progress, 0, 0.95))
    time, layer, paths = _modelled(line, fitted.stretches, rays, part(progress, 0.95, 1))
    profile, shift = _blended(line, fitted.stretches), _trigger_shifts(line, fitted.stretches)
    picks = line.picks.with_layers(layer * line.in_line).but(model=time, shift=line.picks.shift + shift)
    reached = np.array([heard_at(line, line.usable & (layer > row + 1)) for row in range(len(profile.depth))])
    seen = reached & (profile.v_below > profile.v_above)
    points = Refractor.joined([_points(line, profile, row, seen[row]) for row in range(len(seen))])
    notes = [*_layer_notes(profile), *fitted.notes, *_reversal_notes(line, layer, settings)]
    if shift.any():
        message = tr("The shots seem mistimed by up to {shift:.1f} ms. The corrections are in shift_ms.")
        notes.append(Note(message.format(shift=1000 * np.abs(shift).max())))
    result = Interpretation(
        picks,
        points.but(basis=fitted.basis),
        (*notes, *misfit_notes(line, time - shift, fitted.errors)),
        rays=section_rays(line, np.array(list(paths), dtype=int), list(paths.values()), time, layer),
    )
    # Each line estimates its own top velocity, so that error is the whole line's, and no crossing line shares it.
    broad_sd = np.hypot(profile.broad_sd, profile.doubt * (fitted.basis == V1_ESTIMATED))
    return LineFit(result, profile.local_sd[seen], broad_sd[seen])


def section_rays(line: Line, rows: Ints, paths: list[Floats], time: Floats, layer: Ints) -> Rays:
    """The rays of some picks, from their paths as chainage and elevation."""
    if not paths:
        return Rays.empty()
    placed = np.split(line.xyz(*np.concatenate(paths).T), np.cumsum([len(path) for path in paths])[:-1])
    names = {"line": line.name, "shot": line.picks.shot[rows], "geophone": line.picks.geophone[rows]}
    return Rays.of(object_array(placed), **names, layer=layer[rows], model=time[rows])


def _modelled(
    line: Line, stretches: list[Stretch], rays: bool, progress: Progress
) -> tuple[Floats, Ints, dict[int, Floats]]:
    """Every pick's time and layer, and if asked the path of each that runs below the line."""
    time, layer = np.zeros(len(line.picks)), np.zeros(len(line.picks), dtype=np.int64)
    paths: dict[int, Floats] = {}
    batches = []
    for stretch in stretches:
        owned = stretch.window.owned
        for own in (owned[line.in_line[owned]], owned[~line.in_line[owned]]):
            own = own[np.argsort(line.shot_of[own], kind="stable")]
            batches += [
                (own[first : first + RAYS_AT_ONCE], stretch.model) for first in range(0, len(own), RAYS_AT_ONCE)
            ]
    for (rows, model), _ in stages(batches, progress):
        section = Section.of(line, rows, float(np.median(model.depth[-1])))
        traced, time[rows] = section.trace(model.at(section.x).below(section.ground))
        layer[rows] = traced.layer
        if rays and line.in_line[rows[0]]:
            paths.update(zip(rows.tolist(), traced.paths()))
    return time, layer, paths


def _blended(line: Line, stretches: list[Stretch]) -> Profile:
    """Where stretches overlap, their disagreement adds to the doubt."""
    values = [np.array(list(vars(stretch.profile).values())) for stretch in stretches]
    sums, weights = np.zeros((*values[0].shape[:2], len(line.geophones))), np.zeros(len(line.geophones))
    for window, own in zip((stretch.window for stretch in stretches), values):
        sums[..., window.geophones] += window.weight * own
        weights[window.geophones] += window.weight
    mean, scatter = Profile(*(sums / weights)), np.zeros_like(sums[0])
    for stretch in stretches:
        geophones = stretch.window.geophones
        scatter[:, geophones] += stretch.window.weight * (stretch.profile.depth - mean.depth[:, geophones]) ** 2
    return replace(mean, doubt=np.sqrt(mean.doubt**2 + scatter / weights))


def _trigger_shifts(line: Line, stretches: list[Stretch]) -> Floats:
    """Per pick: the correction of its shot, a mean over the stretches that it was fitted in."""
    shot = line.shot_of[np.concatenate([stretch.window.fitted for stretch in stretches])]
    lateness, count = np.concatenate([stretch.lateness for stretch in stretches]), len(line.shots)
    mean = np.bincount(shot, lateness, count) / np.maximum(np.bincount(shot, minlength=count), 1)
    return 0.0 - mean.round(SHIFT_DECIMALS)[line.shot_of]


def _points(line: Line, profile: Profile, row: int, seen: Bools) -> Refractor:
    names = "depth_sd", "v_above", "v_below", "v_below_sd", "gradient_above", "gradient_below"
    columns = {name: getattr(profile, name)[row] for name in names}
    return line.points(row + 1, np.where(seen, profile.depth[row], np.nan), method="fitlayers", **columns)


def _layer_notes(profile: Profile) -> list[Note]:
    notes = [layers_note(np.array([*profile.v_above, profile.v_below[-1]]))]
    gradients = np.median([*profile.gradient_above, profile.gradient_below[-1]], axis=1)
    growth = tr("Layer {layer} grows faster with depth, by {gradient:.0f} m/s per metre.")
    notes += [Note(growth.format(layer=row + 1, gradient=gradients[row])) for row in np.flatnonzero(gradients)]
    unseen = np.median(profile.unseen[-1]) / np.median(profile.depth[-1])
    if unseen > NOTABLE_UNSEEN:
        slight = tr(
            "A gradient too slight for the picks to show could put the deepest refractor up to {percent:.0f}% deeper."
        )
        notes.append(Note(slight.format(percent=100 * unseen)))
    faint = tr("The velocity hardly jumps at refractor {refractor}, so it may be a gradual change and no boundary.")
    contrast = np.median(profile.v_below / profile.v_base, axis=1)
    return notes + [warning(faint.format(refractor=row + 1)) for row in np.flatnonzero(contrast < FAINT_CONTRAST)]


def _reversal_notes(line: Line, layer: Ints, settings: Settings) -> tuple[Note, ...]:
    unknown = [own for own in np.unique(layer[line.usable]).tolist() if own > 1 and settings.velocity(own) is None]
    return *one_way_notes(line, layer * line.usable, unknown), *end_shot_notes(line)

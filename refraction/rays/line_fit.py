"""The layers below one line: from its time-term model to refractor points, modelled times and rays."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats, Ints, object_array
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, Progress, part, stages, warning
from ..core.language import tr
from ..core.line import Line
from ..core.misfit import misfit_notes
from ..core.pick_errors import errors_are_stated
from ..core.results import Interpretation, Rays, Refractor, Settings
from ..delay.depths import model_depths
from ..delay.layering import fit_delays
from ..delay.time_term import require_reversal
from .fitting.inversion import Observed
from .fitting.profile import Profile, profile_of
from .fitting.section import Section
from .fitting.selection import select
from .model import LayeredModel
from .windows import MOST_FITTED, Window, windows_of

# Picks may turn out this much better than their estimated errors, but never better than stated ones.
LEAST_NOISE = 0.5
# The number of layers on a long line is that of most of this many stretches.
SAMPLED_WINDOWS = 3
# A refractor counts as seen within this many spacings of a station whose wave reached it.
SEEN_SPACINGS = 1.6
FAINT_CONTRAST = 1.15


@dataclass(frozen=True, eq=False)
class LineFit:
    """`local_sd` and `broad_sd` are the parts of each point's error that a crossing line does not share."""

    result: Interpretation
    local_sd: Floats
    broad_sd: Floats


@dataclass(frozen=True, eq=False)
class _Stretch:
    model: LayeredModel
    profile: Profile


def fit_line(line: Line, settings: Settings, rays: bool, progress: Progress) -> LineFit:
    fitter, windows = _Fitter(line, settings, part(progress, 0, 0.15)), windows_of(line)
    stretches = fitter.stretches(windows, part(progress, 0.15, 0.95))
    time, layer, paths = _modelled(line, windows, stretches, rays, part(progress, 0.95, 1))
    profile = _blended(line, windows, stretches)
    seen = _seen(line, layer, len(profile.depth)) & (profile.v_below > profile.v_above)
    points = Refractor.joined([_points(line, profile, row, seen[row]) for row in range(len(seen))])
    notes = *_layer_notes(profile), *fitter.delays.choice.notes, *_reversal_notes(line, layer, settings)
    result = Interpretation(
        line.picks.with_layers(layer * line.in_line).but(model=time),
        points.but(basis=fitter.delays.choice.basis),
        (*notes, *misfit_notes(line, time, fitter.delays.picks.error)),
        rays=section_rays(line, np.array(list(paths), dtype=int), list(paths.values()), time, layer),
    )
    return LineFit(result, profile.local_sd[seen], profile.broad_sd[seen])


def section_rays(line: Line, rows: Ints, paths: list[Floats], time: Floats, layer: Ints) -> Rays:
    """The rays of some picks, from their paths as chainage and elevation."""
    if not paths:
        return Rays.empty()
    placed = np.split(line.xyz(*np.concatenate(paths).T), np.cumsum([len(path) for path in paths])[:-1])
    names = {"line": line.name, "shot": line.picks.shot[rows], "geophone": line.picks.geophone[rows]}
    return Rays.of(object_array(placed), **names, layer=layer[rows], model=time[rows])


def layered_models(line: Line, settings: Settings, progress: Progress) -> list[tuple[Window, LayeredModel]]:
    """The fitted model of each stretch of a line."""
    windows = windows_of(line)
    stretches = _Fitter(line, settings, part(progress, 0, 0.15)).stretches(windows, part(progress, 0.15, 1))
    return [(window, stretch.model) for window, stretch in zip(windows, stretches)]


class _Fitter:
    def __init__(self, line: Line, settings: Settings, progress: Progress) -> None:
        self.line, self.delays = line, fit_delays(line, settings, progress)
        require_reversal(self.delays, settings)
        self.start, most = model_depths(self.delays), self.delays.layers
        self.known = [settings.velocity(layer + 1) for layer in range(most)]
        given = [layer + 1 for layer, velocity in enumerate(self.known) if velocity is not None]
        fewest = max(1, settings.layers, int(line.picks.user_layer[line.usable].max()), *given)
        if self.delays.choice.v1_error:
            self.known[0], fewest = float(np.median(self.start.velocity[0])), max(fewest, 2)
        self.counts = range(min(fewest, most), most + 1)
        self.least_noise = 1.0 if errors_are_stated(line, settings) else LEAST_NOISE

    def stretches(self, windows: list[Window], progress: Progress) -> list[_Stretch]:
        """All with one number of layers."""
        sampled = np.unique((np.arange(SAMPLED_WINDOWS) + 0.5) * len(windows) // SAMPLED_WINDOWS).astype(int).tolist()
        share = len(sampled) / len(windows)
        found = {
            index: self._stretch(windows[index], self.counts, watch)
            for index, watch in stages(sampled, part(progress, 0, share))
        }
        count = sorted(layers for layers, _ in found.values())[len(found) // 2]
        if count == 1:
            raise InsufficientDataError(
                tr(
                    "Velocity that grows smoothly with depth explains the picks as well as any refractor does. Use "
                    "Tomography, or give the number of layers."
                )
            )
        kept = {index: stretch for index, (layers, stretch) in found.items() if layers == count}
        others = [index for index in range(len(windows)) if index not in kept]
        for index, watch in stages(others, part(progress, share, 1)):
            kept[index] = self._stretch(windows[index], range(count, count + 1), watch)[1]
        return [kept[index] for index in range(len(windows))]

    def _stretch(self, window: Window, counts: range, progress: Progress) -> tuple[int, _Stretch]:
        line, depth = self.line, self.start.depth
        section = Section.of(line, window.fitted, float(np.median(depth[-1, window.geophones])))
        depth, velocity = (
            np.array([np.interp(section.x, line.geophones.chainage, row) for row in rows])
            for rows in (np.vstack([0 * depth[0], depth]), self.start.velocity)
        )
        start = LayeredModel(section.x, section.ground - depth, velocity, np.zeros(len(velocity)))
        observed = Observed(section, self.delays.picks.error[window.fitted], self.least_noise)
        selection = select(observed, start, self.known, counts, progress)
        profile = profile_of(selection, line.geophones.chainage[window.geophones], self.delays.choice.v1_error)
        return selection.fit.model.layers, _Stretch(selection.fit.model, profile)


def _modelled(
    line: Line, windows: list[Window], stretches: list[_Stretch], rays: bool, progress: Progress
) -> tuple[Floats, Ints, dict[int, Floats]]:
    """Every pick's time and layer, and if asked the path of each that runs below the line."""
    time, layer, paths = np.zeros(len(line.picks)), np.zeros(len(line.picks), dtype=np.int64), {}
    batches = []
    for window, stretch in zip(windows, stretches):
        for own in (window.owned[line.in_line[window.owned]], window.owned[~line.in_line[window.owned]]):
            own = own[np.argsort(line.shot_of[own], kind="stable")]
            batches += [(own[first : first + MOST_FITTED], stretch.model) for first in range(0, len(own), MOST_FITTED)]
    for (rows, model), _ in stages(batches, progress):
        section = Section.of(line, rows, float(np.median(model.depth[-1])))
        traced, time[rows] = section.trace(model.at(section.x).below(section.ground))
        layer[rows] = traced.layer
        if rays and line.in_line[rows[0]]:
            paths.update(zip(rows.tolist(), traced.paths()))
    return time, layer, paths


def _blended(line: Line, windows: list[Window], stretches: list[_Stretch]) -> Profile:
    values = [np.array(list(vars(stretch.profile).values())) for stretch in stretches]
    sums, weights = np.zeros((*values[0].shape[:2], len(line.geophones))), np.zeros(len(line.geophones))
    for window, own in zip(windows, values):
        sums[..., window.geophones] += window.weight * own
        weights[window.geophones] += window.weight
    return Profile(*(sums / weights))


def _seen(line: Line, layer: Ints, refractors: int) -> Bools:
    chainage, reach = line.geophones.chainage, SEEN_SPACINGS * line.spacing
    seen = np.zeros((refractors, len(chainage)), dtype=bool)
    for row in range(refractors):
        own = line.usable & (layer > row + 1)
        places = np.unique(np.r_[chainage[line.geophone_of[own]], line.shots.chainage[line.shot_of[own]]])
        seen[row] = np.searchsorted(places, chainage + reach) > np.searchsorted(places, chainage - reach)
    return seen


def _points(line: Line, profile: Profile, row: int, seen: Bools) -> Refractor:
    names = "depth_sd", "v_above", "v_below", "v_below_sd", "gradient_above", "gradient_below"
    columns = {name: getattr(profile, name)[row] for name in names}
    return line.points(row + 1, np.where(seen, profile.depth[row], np.nan), method="fitlayers", **columns)


def _layer_notes(profile: Profile) -> list[Note]:
    velocities = np.median([*profile.v_above, profile.v_below[-1]], axis=1)
    listed = ", ".join(f"{velocity:.0f}" for velocity in velocities)
    notes = [Note(tr("{count} layers, of about {velocities} m/s.").format(count=len(velocities), velocities=listed))]
    gradients = np.median([*profile.gradient_above, profile.gradient_below[-1]], axis=1)
    growth = tr("Layer {layer} grows faster with depth, by {gradient:.0f} m/s per metre.")
    notes += [Note(growth.format(layer=row + 1, gradient=gradients[row])) for row in np.flatnonzero(gradients)]
    faint = tr("The velocity hardly jumps at refractor {refractor}, so it may be a gradual change and no boundary.")
    contrast = np.median(profile.v_below / profile.v_base, axis=1)
    return notes + [warning(faint.format(refractor=row + 1)) for row in np.flatnonzero(contrast < FAINT_CONTRAST)]


def _reversal_notes(line: Line, layer: Ints, settings: Settings) -> list[Note]:
    message = tr(
        "Refractor {refractor} was recorded in one direction only, so its dip and its velocity cannot be told "
        "apart. Add a reverse shot."
    )
    forward, reverse = (
        np.bincount(layer[line.usable & (side * line.along > 0)], minlength=layer.max() + 1) for side in (1, -1)
    )
    one_way = np.flatnonzero((np.minimum(forward, reverse) < 2) & (forward + reverse > 0)).tolist()
    return [warning(message.format(refractor=own - 1)) for own in one_way if own > 1 and settings.velocity(own) is None]

"""The reversed-line method: true velocities and dips of plane layers."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.arrays import Floats
from ..core.errors import RockheadError
from ..core.feedback import Progress, part
from ..core.line import Line
from ..core.misfit import misfit_notes, rms
from ..core.results import Dips, Interpretation, Refractor, Settings
from ..core.survey import Survey
from ..delay.depths import METHOD_ERROR, gradient_notes, model_depths, model_doubt
from ..delay.layer_count import FEWEST_PER_BRANCH, LEAST_CONTRAST, MOST_FOUND_LAYERS
from ..delay.layering import DelayModel, fit_delays, layers_note, one_way_notes
from ..delay.time_term import require_reversal
from .from_points import vertical_depths
from .plane_fit import PlaneFit, Section, fit_planes
from .planes import Planes
from .segments import apparent_velocities, segment

# With few shots an uneven refractor can stand in for a further layer. Planes that fit this much better settle it.
CLEARLY_BETTER = 2.0
# Planes whose misfit is within this multiple of the time-term model's noise leave no room for a further layer.
AS_GOOD = 2.2


def reversed_dip(survey: Survey, settings: Settings, progress: Progress) -> Interpretation:
    return vertical_depths(survey, lambda line, own: line_dips(line, settings, own), progress)


def line_dips(line: Line, settings: Settings, progress: Progress) -> Interpretation:
    section = Section(line)
    model, fit = _best_planes(section, settings, progress)
    require_reversal(model, settings)
    free = model_depths(model)
    doubts = np.sqrt(model_doubt(model.fit, model.choice.rival) ** 2 - METHOD_ERROR**2 + model.choice.v1_error**2)
    points, dips = [], []
    for refractor in np.flatnonzero(model.seen[1:].any(axis=1)).tolist():
        depth = _depth(fit.planes, refractor, section.stations)
        noise = np.std([_depth(draw, refractor, section.stations) for draw in fit.draws], axis=0)
        # How far the refractor strays from the plane, as far as the picks show it.
        seen = model.seen[refractor + 1]
        relief = rms((free.depth[refractor] - depth)[seen])
        depth_sd = np.sqrt(noise**2 + relief**2 + (doubts[refractor] * depth) ** 2)
        above, below = 1 / fit.planes.slowness[refractor : refractor + 2]
        below_sd = np.std([1 / draw.slowness[refractor + 1] for draw in fit.draws])
        below_sd = np.hypot(below_sd, rms(free.velocity[refractor + 1, seen] - below))
        columns = {"v_above": above, "v_below": below, "v_below_sd": below_sd, "basis": model.choice.basis}
        points.append(line.points(refractor + 1, depth, depth_sd=depth_sd, method="reverseddip", **columns))
        dips.append(_dips(section, fit, refractor, float(np.median(depth_sd)), relief))
    time = np.where(line.in_line, fit.time, np.nan)
    notes = (
        layers_note(1 / fit.planes.slowness[:, None]),
        *model.choice.notes,
        *one_way_notes(line, np.where(line.usable, fit.layer, 0), range(2, model.layers + 1)),
        *gradient_notes(model.choice),
        *misfit_notes(line, time, model.picks.error),
    )
    picks = line.picks.with_layers(np.where(line.in_line, fit.layer, 0)).but(model=time)
    return Interpretation(picks, Refractor.joined(points), notes, Dips.joined(dips))


def _best_planes(section: Section, settings: Settings, progress: Progress) -> tuple[DelayModel, PlaneFit]:
    model = fit_delays(section.line, settings, part(progress, 0, 0.5))
    fit = fit_planes(section, model)
    chosen = settings.layers or np.mean(model.picks.user_layer > 0) > 0.5
    while not chosen and model.layers < MOST_FOUND_LAYERS and fit.misfit > AS_GOOD * model.fit.noise:
        try:
            richer = fit_delays(section.line, replace(settings, layers=model.layers + 1), part(progress, 0.5, 1))
        except RockheadError:
            break
        candidate = fit_planes(section, richer)
        if CLEARLY_BETTER * candidate.misfit > fit.misfit or not _is_sound(candidate, section.line):
            break
        model, fit = richer, candidate
    return model, fit


def _is_sound(fit: PlaneFit, line: Line) -> bool:
    slowness = fit.planes.slowness
    counts = np.bincount(fit.layer[line.usable], minlength=len(slowness) + 1)[2:]
    return bool((slowness[:-1] >= LEAST_CONTRAST * slowness[1:]).all() and counts.min() >= FEWEST_PER_BRANCH)


def _depth(planes: Planes, refractor: int, stations: Floats) -> Floats:
    """Vertical depth; a plane that would rise above a higher one, or the ground, stops there."""
    depths = [planes.height(upper, stations) / np.cos(planes.dip[upper]) for upper in range(refractor + 1)]
    return np.maximum(np.max(depths, axis=0), 0)


def _dips(section: Section, fit: PlaneFit, refractor: int, depth_sd: float, relief: float) -> Dips:
    line, planes, ends = section.line, fit.planes, section.stations[[0, -1]]
    dip, normal = float(planes.dip[refractor]), planes.height(refractor, ends)
    forward, reverse = apparent_velocities(planes, refractor, ends[1] - ends[0])
    return segment(
        line.geophones.xyz[[0, -1], :2],
        line.geophones.surface[[0, -1]],
        normal / np.cos(dip),
        normal,
        line=line.name,
        refractor=refractor + 1,
        v_above=1 / planes.slowness[refractor],
        v_below=1 / planes.slowness[refractor + 1],
        v_forward=forward,
        v_reverse=reverse,
        dip=dip,
        dip_sd=np.hypot(np.std([draw.dip[refractor] for draw in fit.draws]), relief / np.ptp(ends[:, 0])),
        rms=rms((line.time - fit.time)[line.usable & (fit.layer == refractor + 2)]),
        normal_sd=depth_sd * np.cos(dip),
    )

"""The time-term method over an area: one model for all lines, which broadside picks help to fix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Bools, Floats
from ..core.errors import InputError
from ..core.feedback import Progress
from ..core.language import tr
from ..core.line import Line, Stations
from ..core.misfit import fit_notes
from ..core.per_line import Done, put_back
from ..core.pick_errors import FALLBACK_RELATIVE_ERROR, errors_are_stated, pick_errors
from ..core.results import Interpretation, Refractor, Settings
from ..core.survey import Survey
from .area_layout import area_layout, blend, plane_fit
from .depths import STEEPEST_SLOPE, Depths, gradient_notes, line_points, thicknesses, with_errors
from .layer_count import Choice, choose_layers, require_picks
from .layering import BLUNDER_ERRORS, SEEN_SPACINGS, layers_note, picks_to_fit
from .layout import Layout

MOST_AREA_PICKS = 50_000
SLOPE_NEIGHBOURS = 12
# Bends of the refractor pass for changes of velocity, and in plan they are not corrected.
BENDING_ERROR = 0.05


def area_time_term(survey: Survey, done: Sequence[Done[Any]], settings: Settings, progress: Progress) -> Interpretation:
    """`done` holds the survey's lines, which give the geophones their names and chainages."""
    lines = [item.line for item in done]
    picks = Survey.joined([line.picks for line in lines])
    if len(picks) > MOST_AREA_PICKS:
        message = tr("An area can hold {most} picks at most. Solve along the lines, or select a part of the site.")
        raise InputError(message.format(most=MOST_AREA_PICKS))
    spacing = float(np.median([line.spacing for line in lines]))
    shot, geophone = np.concatenate([_ends(line) for line in lines], axis=1)
    layout = area_layout(shot, geophone, np.concatenate([line.shots.burial[line.shot_of] for line in lines]), spacing)
    time = picks.corrected_time
    usable = picks.usable & (layout.distance > 0.01 * spacing) & (time > 0)
    require_picks(usable)
    errors = np.concatenate([pick_errors(line, settings) for line in lines])
    # A line of fans alone has no curves to estimate an error from.
    errors = np.where(np.isnan(errors), FALLBACK_RELATIVE_ERROR * np.median(time[usable]), errors)
    stated = all(errors_are_stated(line, settings) for line in lines)
    choice = choose_layers(layout, picks_to_fit(picks, usable, errors, stated), settings, progress)
    fit = choice.fit

    trusted = usable & (np.abs(time - fit.time) <= BLUNDER_ERRORS * fit.noise * errors)
    stations = np.concatenate([_on_surface(line.geophones) for line in lines])
    heard = [trusted & (fit.layer == layer) for layer in range(2, len(fit.slowness) + 1)]
    seen = np.array([_near(stations, np.r_[shot[own], geophone[own]], SEEN_SPACINGS * spacing) for own in heard])
    depths = _depths(layout, choice, stations)
    columns = np.split(np.arange(len(stations)), np.cumsum([len(line.geophones) for line in lines])[:-1])
    points = [
        line_points(line, depths.at(own), seen[:, own], "timeterm", choice.basis) for line, own in zip(lines, columns)
    ]
    rows = np.concatenate([item.rows for item in done])
    assigned = put_back(survey.but(model=np.nan), [(rows, picks.with_layers(fit.layer).but(model=fit.time))])
    doubts = *choice.notes, *gradient_notes(choice), *fit_notes(time[usable], fit.time[usable], errors[usable])
    return Interpretation(assigned, Refractor.joined(points), (layers_note(1 / fit.slowness), *doubts))


def _on_surface(stations: Stations) -> Floats:
    return np.column_stack([stations.xyz[:, :2], stations.surface])


def _ends(line: Line) -> Floats:
    return np.array([_on_surface(line.shots)[line.shot_of], _on_surface(line.geophones)[line.geophone_of]])


def _near(stations: Floats, places: Floats, reach: float) -> Bools:
    if not len(places):
        return np.zeros(len(stations), dtype=bool)
    return cKDTree(np.unique(places[:, :2], axis=0)).query(stations[:, :2])[0] <= reach


def _depths(layout: Layout, choice: Choice, stations: Floats) -> Depths:
    xy, fit = stations[:, :2], choice.fit
    for_delay, for_slowness = plane_fit(xy, layout.delay_nodes)[0], blend(xy, layout.slowness_nodes)
    delays, slownesses = choice.draws()
    delay, delays = (np.array([for_delay @ row for row in rows]) for rows in (fit.delay, delays))
    slowness, slownesses = (np.array([for_slowness @ row for row in rows]) for rows in (fit.slowness, slownesses))
    normal = thicknesses(delay, slowness).cumsum(axis=0)
    east, north = (own @ (stations[:, 2] - normal).T for own in plane_fit(xy, xy, neighbours=SLOPE_NEIGHBOURS)[1:])
    slope = np.minimum(np.hypot(east, north).T, STEEPEST_SLOPE)
    depths = with_errors(choice, normal, slope, slowness, delays, slownesses)
    return replace(depths, velocity_sd=np.hypot(depths.velocity_sd, BENDING_ERROR * depths.velocity))

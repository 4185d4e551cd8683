"""The line on which each shot stands, and numbers for stations that have no name."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..core.arrays import Floats, factorize, groups, natural_key, object_array
from ..core.line import ON_LINE_SPACINGS
from ..core.survey import Survey
from .places import distinct, distinct_places
from .strands import MEMORY, across, principal_axis


def with_shot_lines(survey: Survey) -> Survey:
    """Fill in `shot_line` where a shot stands on one line and was recorded on another, unless it is given."""
    line, line_rows = factorize(survey.line)
    given = survey.shot_line != ""
    if len(line_rows) > 1 and not given.all():
        shot = distinct_places(survey.shot_xyz[:, :2], survey.shot)[0]
        pair, pair_rows = distinct(shot, line)
        shared = np.bincount(shot[pair_rows])[shot[pair_rows]] > 1
        aside = np.full(len(pair_rows), np.inf)
        for rows in groups(line):
            own = np.unique(pair[rows])
            own = own[shared[own]]
            if len(own):
                aside[own] = _spacings_aside(survey.geophone_xyz[rows], survey.shot_xyz[pair_rows[own]])
        nearest = np.lexsort((aside, shot[pair_rows]))
        best = nearest[np.unique(shot[pair_rows][nearest], return_index=True)[1]]
        home = np.where(aside[best] <= ON_LINE_SPACINGS, survey.line[pair_rows[best]], "")
        survey = survey.but(shot_line=np.where(given, survey.shot_line, home[shot]))
    return survey.but(shot_line=np.where(survey.shot_line == survey.line, "", survey.shot_line))


def numbered(survey: Survey) -> Survey:
    """Stations that have no name get their number along their line."""
    names = {"shot": survey.shot.copy(), "geophone": survey.geophone.copy()}
    homes = {"shot": np.where(survey.shot_line != "", survey.shot_line, survey.line), "geophone": survey.line}
    for end, kind in enumerate(names):
        nameless = np.flatnonzero(names[kind] == "")
        line = factorize(homes[kind])[0] if len(nameless) else nameless
        for rows in groups(line):
            own = rows[names[kind][rows] == ""]
            if len(own):
                burial = survey.burial[own] * (kind == "shot")
                place, first = distinct_places(np.column_stack([survey.geometry[own, end, :2], burial]))
                xy = survey.geometry[own[first], end, :2]
                rank = np.argsort(np.argsort(xy @ principal_axis(xy)[1], kind="stable"))
                last = max((natural_key(name)[1:2] or [(0, "")])[0][0] for name in set(names[kind][rows]))
                names[kind][own] = object_array(str(last + 1 + number) for number in rank.tolist())[place]
    return survey.but(**names)


def _spacings_aside(geophones: Floats, shots: Floats) -> Floats:
    """How far shots stand from a line or its continuation; beyond its ends a little more, to break ties."""
    xy = geophones[distinct_places(geophones[:, :2])[1], :2]
    if len(xy) < 2:
        return np.full(len(shots), np.inf)
    tree = cKDTree(xy)
    spacing = np.median(tree.query(xy, 2)[0][:, 1])
    distances, near = tree.query(shots[:, :2], min(2 * MEMORY, len(xy)))
    axes = [principal_axis(xy[rows]) for rows in near]
    aside = np.array([across(shot - centre, axis) for shot, (centre, axis) in zip(shots[:, :2], axes)])
    return (aside + 0.01 * distances[:, 0]) / spacing

"""A line that is too long for one sheet, cut into stretches."""

from __future__ import annotations

import math
from dataclasses import fields, replace

import numpy as np

from ...refraction.core.arrays import Floats
from ...refraction.core.line import Line
from .profile import Profile


def stretches(profile: Profile, most_geophones: int) -> list[Profile]:
    """Of about equal numbers of geophones. Neighbours share one, and distances stay those of the whole line."""
    places = np.unique(profile.line.geophones.chainage)
    count = math.ceil(len(places) / most_geophones)
    if count == 1:
        return [profile]
    ends = places[np.linspace(0, len(places) - 1, count + 1).round().astype(int)]
    margin = profile.line.spacing / 10
    points, nodes = (profile.line.trace.locate(rows.geometry)[0] for rows in (profile.points, profile.nodes))
    return [_between(profile, start - margin, end + margin, points, nodes) for start, end in zip(ends, ends[1:])]


def _between(profile: Profile, start: float, end: float, points: Floats, nodes: Floats) -> Profile:
    """`points` and `nodes` are the chainages of the profile's own."""
    return Profile(
        _part_of(profile.line, *np.searchsorted(profile.line.geophones.chainage, [start, end]).tolist()),
        profile.points.take((start <= points) & (points <= end)),
        profile.nodes.take((start <= nodes) & (nodes <= end)),
        tuple(other for other in profile.crossings if start <= other.chainage <= end),
        tuple(hole for hole in profile.drillings if start <= hole.chainage <= end),
    )


def _part_of(line: Line, first: int, stop: int) -> Line:
    picks, geophones = (first <= line.geophone_of) & (line.geophone_of < stop), line.geophones
    return replace(
        line,
        picks=line.picks.take(picks),
        geophones=replace(
            geophones, **{own.name: getattr(geophones, own.name)[first:stop] for own in fields(geophones)}
        ),
        shot_of=line.shot_of[picks],
        geophone_of=line.geophone_of[picks] - first,
    )

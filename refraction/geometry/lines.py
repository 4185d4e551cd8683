"""Finding the lines of a survey from its positions."""

from __future__ import annotations

from collections import Counter

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..core.arrays import Floats, Ints, factorize, groups, object_array
from ..core.feedback import Progress, stages, unwatched
from ..core.survey import Survey
from ..core.trace import Trace
from .places import distinct_places
from .strands import MEMORY, SHARPEST_TURN, across, find_strands, principal_axis

FEWEST_GEOPHONES = 4
# Spreads that share no shot are one line across a gap of this many spacings.
LONGEST_GAP = 4.0
# Across such a gap, or along an overlap, one line turns by less than this.
GENTLE_TURN = np.radians(12)


def with_lines(survey: Survey, name: str = "", progress: Progress = unwatched) -> tuple[Survey, list[str]]:
    """Give a line to the picks that have none. Returns the new names too.

    Lines are called as their shots' table calls them; else `name` if there is only one; else L1, L2 and so on.
    """
    nameless = survey.line == ""
    if not nameless.any():
        return survey, []
    number, taken = find_lines(survey.take(nameless), progress), set(survey.line)
    of_shots = survey.shot_line[nameless]
    labels = [Counter(of_shots[rows].tolist()).most_common(1)[0][0] for rows in groups(number)]
    if len(set(labels) - taken) < len(labels):
        free = [label for label in (f"L{index + 1}" for index in range(len(labels) + len(taken))) if label not in taken]
        labels = [name] if len(labels) == 1 and name not in taken else free[: len(labels)]
        survey = survey.but(shot_line=np.where(nameless, "", survey.shot_line))
    line = survey.line.copy()
    line[nameless] = object_array(labels)[number]
    return survey.but(line=line), labels


def find_lines(survey: Survey, progress: Progress = unwatched) -> Ints:
    """Per pick: the number of its geophone's line, from 0 in order of appearance."""
    geophone, first = distinct_places(survey.geophone_xyz[:, :2])
    shot = distinct_places(survey.shot_xyz[:, :2])[0]
    xy = survey.geophone_xyz[first, :2]
    links = coo_matrix((np.ones(len(survey), bool), (geophone, len(xy) + shot)), (len(xy) + shot.max() + 1,) * 2)
    # Geophones that no chain of shots links were laid out apart.
    layout = connected_components(links, directed=False)[1][: len(xy)]
    strands = [
        members[strand]
        for members, share in stages(groups(layout), progress)
        for strand in find_strands(xy[members], share)
    ]
    line = _joined(xy, strands, layout)
    line = _adopted(xy, line, layout)
    return factorize(_settled(xy, line, layout, first)[geophone].tolist())[0]


def _joined(xy: Floats, strands: list[Ints], layout: Ints) -> Ints:
    """Per geophone: its line, once strands that continue or overlap each other are one."""
    label = np.empty(len(xy), dtype=np.int64)
    for number, strand in enumerate(strands):
        label[strand] = number
    long = [number for number, strand in enumerate(strands) if len(strand) > 1]
    ends = np.array([xy[strands[number][[0, -1]]] for number in long]).reshape(-1, 2)
    pairs = set()
    if len(long) > 1:
        near_ends = np.array(long)[cKDTree(ends).query(ends, min(8, len(ends)))[1] // 2]
        near_any = label[cKDTree(xy).query(ends, min(8, len(xy)))[1]]
        for index, others in enumerate(np.hstack([near_ends, near_any]).tolist()):
            pairs |= {(long[index // 2], index % 2, other) for other in others if other != long[index // 2]}
    links = [
        (one, other)
        for one, end, other in sorted(pairs)
        if len(strands[other]) > 1
        and _continues(
            xy[strands[one][:: 1 if end else -1]],
            xy[strands[other]],
            layout[strands[one][0]] == layout[strands[other][0]],
        )
    ]
    graph = coo_matrix((np.ones(len(links)), np.array(links, dtype=int).reshape(-1, 2).T), (len(strands),) * 2)
    return connected_components(graph, directed=False)[1][label]


def _continues(one: Floats, other: Floats, share_shots: bool) -> bool:
    """Whether the last stations of one strand run on into another."""
    spacing = max(np.median(np.hypot(*np.diff(xy, axis=0).T)) for xy in (one, other))
    tail, distances = one[-2 * MEMORY :], np.hypot(*(other - one[-1]).T)
    heading = principal_axis(tail)[1]
    heading = heading * np.sign((tail[-1] - tail[0]) @ heading)
    nearest = int(distances.argmin())
    its_heading = principal_axis(other[np.argsort(distances)[: 2 * MEMORY]])[1]
    turn, step = np.arccos(min(abs(heading @ its_heading), 1)), other[nearest] - one[-1]
    if nearest not in (0, len(other) - 1) and distances[nearest] <= spacing:
        return bool(turn < GENTLE_TURN and Trace.along(other).locate(tail[-3:])[1].max() <= 0.5 * spacing)
    onward = (other[-1] - other[0]) @ heading * (1 if nearest == 0 else -1) > 0
    if nearest not in (0, len(other) - 1) or not onward:
        return False
    if distances[nearest] <= 1.5 * spacing:
        return bool(turn < SHARPEST_TURN / 2 and min(across(step, heading), across(step, its_heading)) <= 0.6 * spacing)
    in_line = max(across(step, heading), across(step, its_heading)) <= 0.5 * spacing + 0.1 * distances[nearest]
    return bool(turn < GENTLE_TURN and in_line and (share_shots or distances[nearest] <= LONGEST_GAP * spacing))


def _adopted(xy: Floats, line: Ints, layout: Ints) -> Ints:
    """Stray geophones join the nearest line that heard the same shots."""
    line, stray = line.copy(), np.bincount(line)[line] < FEWEST_GEOPHONES
    for members in groups(layout):
        strays, hosts = members[stray[members]], members[~stray[members]]
        if len(strays):
            line[strays] = line[hosts[cKDTree(xy[hosts]).query(xy[strays])[1]]] if len(hosts) else line[strays[0]]
    return line


def _settled(xy: Floats, line: Ints, layout: Ints, first_pick: Ints) -> Ints:
    """At a crossing, a strand may have taken a geophone of the other line. Give each to the line that it fits."""
    if len(xy) < 2 * MEMORY or not np.ptp(line):
        return line
    distances, near = cKDTree(xy).query(xy, min(8 * MEMORY, len(xy)))
    close, spacing = near[:, : MEMORY + 1], distances[:, MEMORY - 1] / 2
    rivals = (line[close] != line[:, None]) & (layout[close] == layout[:, None])
    contested, settled = rivals.any(axis=1), line.copy()
    as_listed = np.argsort(first_pick)
    rank = np.argsort(as_listed)
    for station in np.flatnonzero(contested).tolist():
        sure, misfits = near[station][~contested[near[station]]], {}
        beside = line[as_listed[max(rank[station] - 3, 0) : rank[station] + 4]]
        for candidate in {line[station], *line[close[station][rivals[station]]]}:
            own = sure[line[sure] == candidate][: 2 * MEMORY]
            if len(own) >= 3:
                centre, axis = principal_axis(xy[own])
                # Where both fit, as at the crossing itself, the order of the picks decides.
                scatter = 3 * across(xy[own] - centre, axis).max() + 0.01 * spacing[station]
                misfits[candidate] = across(xy[station] - centre, axis) - scatter * np.mean(beside == candidate)
        if line[station] in misfits:
            settled[station] = min(misfits, key=misfits.__getitem__)
    return settled

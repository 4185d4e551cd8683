"""The summary's chapter on what this survey cannot see, with figures for its own ground."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...refraction.core.arrays import Floats
from ...refraction.core.feedback import listed
from ...refraction.core.language import tr
from ...refraction.core.misfit import rms
from ...refraction.core.results import BOREHOLE_TIED, V1_ESTIMATED, V1_GIVEN
from ...refraction.limits.blind_spots import hidden_deepening, slow_overstatement, unseen_depth
from ..figures.profile import Profile
from ..numbers import length_range, median, value_range, velocity_range
from .content import Chapter
from .findings import Findings, shown
from .results import residuals

# The trial layers: a slow one as a share of the velocity around it, and a deep one as a multiple of the fastest seen.
SLOWER, FASTER = 0.7, 1.5
# A line is named if its RMS misfit is more than this share of its usual time.
POOR_FIT = 0.06


def limits_chapter(found: Findings) -> Chapter:
    general = tr(
        "Refractors are changes in velocity, and need not be the boundaries of materials: the water table is often "
        "one. Between the lines the map is interpolated. Standard errors do not include hidden or slow layers. "
        "Confirm critical depths by drilling."
    )
    gradient = tr(
        "Gradient: soil that grows only slightly faster with depth passes for uniform soil. The refractor below it "
        "would lie deeper than shown, by about 8% if the soil gains a fifth in velocity from top to base."
    )
    particular = *_assumptions(found), *_weak_lines(found)
    return Chapter(tr("Limits of this survey"), [general, *_blind_spots(found), gradient, *particular])


def _blind_spots(found: Findings) -> list[str]:
    hidden, slow, reached, offsets = [], [], [], []
    for profile in found.profiles:
        velocities, thicknesses = _usual_layers(profile)
        if len(thicknesses) and (np.diff(velocities) > 0).all() and (thicknesses >= 0).all() and velocities[0] > 0:
            offsets.append(profile.line.offset[profile.line.usable].max(initial=0))
            hidden.append(hidden_deepening(velocities, thicknesses))
            slow.append(slow_overstatement(velocities, SLOWER * velocities[-2]))
            reached.append(unseen_depth(velocities, thicknesses, offsets[-1], FASTER * velocities[-1]))
    if not offsets:
        return []
    units = found.units
    texts = (
        tr(
            "Hidden layer: one that is too thin to arrive first could put the deepest refractor up to "
            "{hidden} {unit} deeper than shown."
        ),
        tr(
            "Slow layer: one that is {slower:.0f}% slower than the ground around it sends no first arrival. "
            "The deepest refractor would be shown too deep by {slow}% of that layer's thickness."
        ),
        tr(
            "Depth reached: the longest offsets are {offsets} {unit}. A further layer, {faster:.0f}% faster than the "
            "deepest, would go unseen below {reached} {unit}."
        ),
    )
    figures = {
        "hidden": length_range(np.array([max(hidden)]), units),
        "slow": value_range(100 * np.array(slow), 0),
        "offsets": value_range(units.of(np.array(offsets)), 0),
        "reached": value_range(units.of(np.array(reached)), 0),
    }
    return [
        text.format(unit=units.symbol, slower=100 * (1 - SLOWER), faster=100 * (FASTER - 1), **figures)
        for text in texts
    ]


def _usual_layers(profile: Profile) -> tuple[Floats, Floats]:
    """The velocities and thicknesses of a level ground that stands for the line."""
    horizons = profile.horizons
    velocities = [*(median(item.v_above) for item in horizons), *(median(item.v_below) for item in horizons[-1:])]
    return np.array(velocities), np.diff([0, *(median(item.depth) for item in horizons)])


def _assumptions(found: Findings) -> Iterator[str]:
    points, units = found.points, found.units
    texts = {
        V1_GIVEN: tr(
            "The top layer's velocity, {velocity} {unit}, was given and not measured on these lines: {lines}."
        ),
        V1_ESTIMATED: tr(
            "Too few direct arrivals measure the top layer on these lines: {lines}. Its velocity, {velocity} {unit}, "
            "is an estimate, and depths change with it."
        ),
        BOREHOLE_TIED: tr("Depths on these lines were tied to boreholes: {lines}."),
    }
    top = points.take(points.refractor == _top_refractors(found))
    for word, text in texts.items():
        lines = dict.fromkeys(line for line, basis in zip(points.line, points.basis) if word in basis)
        if lines:
            velocity = velocity_range(top.v_above[np.array([line in lines for line in top.line])], units)
            names = tr("all") if len(lines) == len(found.profiles) > 1 else listed(map(shown, lines))
            yield text.format(lines=names, velocity=velocity, unit=units.speed)


def _top_refractors(found: Findings) -> Floats:
    """For each point, the uppermost refractor of its line."""
    tops = [profile.horizons[0].number if profile.horizons else 0 for profile in found.profiles]
    return np.repeat(tops, [len(profile.points) for profile in found.profiles])


def _weak_lines(found: Findings) -> Iterator[str]:
    with_depths = {profile.line.name for profile in found.profiles if profile.horizons}
    if blank := [name for name in dict.fromkeys(found.survey.line) if name not in with_depths]:
        yield tr("No depths were found on these lines: {lines}.").format(lines=listed(map(shown, blank)))
    poor = [
        shown(profile.line.name)
        for profile in found.profiles
        if rms(residuals(profile)) > POOR_FIT * median(profile.line.time[profile.line.usable])
    ]
    if poor:
        text = tr(
            "The misfit is over {percent:.0f}% of the usual time on these lines, and their depths less sure: {lines}."
        )
        yield text.format(percent=100 * POOR_FIT, lines=listed(poor))

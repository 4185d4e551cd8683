"""Steps, vertical contacts and slow zones in a refractor, from its forward and reverse curves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, Progress, part, stages
from ..core.language import tr
from ..core.line import Line
from ..core.results import Settings
from ..delay.layering import fit_delays
from .background import Readings
from .composite import GREATEST_SINE, Composite, composites
from .fault_search import Feature, Search
from .signatures import Setting
from .tables import CONTACT, SLOW_ZONE, STEP, Faults

FEWEST_GEOPHONES = 12
# A long line is searched in stretches of this many geophones, which overlap by this many at each end.
STRETCH, OVERLAP = 64, 12
# Less than this is not reported: a throw as a share of the depth, and a ratio of velocities.
LEAST_THROW, LEAST_CONTRAST = 0.1, 1.2
# What the shape of a step and the velocity of the cover leave in doubt, as a share of the throw.
THROW_DOUBT = 0.06


@dataclass(frozen=True, eq=False)
class FaultResult:
    faults: Faults
    curves: Composite
    notes: tuple[Note, ...]


def find_faults(line: Line, settings: Settings, refractor: int, progress: Progress) -> FaultResult:
    """A step delays one curve and advances the other by throw × sqrt(1/v1² - 1/v2²); a contact bends both.

    A feature is reported only if it explains the curves clearly better than any smooth ground does. `refractor` 0 is
    the deepest that was recorded from both sides.
    """
    model = fit_delays(line, settings, part(progress, 0, 0.3))
    usable = [one for one in composites(model)[0] if one.two_sided.sum() >= FEWEST_GEOPHONES]
    wanted = [one for one in usable if refractor in (0, one.refractor)]
    if not wanted:
        message = tr("The refractor must be recorded from both sides at {count} geophones. Add shots beyond the ends.")
        raise InsufficientDataError(message.format(count=FEWEST_GEOPHONES))
    curves, rows = wanted[-1], []
    for (start, end, core), _ in stages(_stretches(curves), part(progress, 0.3, 1)):
        search = _search(curves, start, end)
        features = search.features()
        slowness = _slowness_beside(search, features)
        for feature, beside in zip(features, slowness):
            if core[0] <= feature.place < core[1] and _is_large(feature, beside, curves):
                rows.append(_row(line, curves, search, feature, beside))
    faults = Faults.joined(rows)
    faults = faults.take(np.argsort(faults.chainage))
    places = curves.x[curves.two_sided]
    message = tr("Refractor {refractor} was searched from {start:.0f} to {end:.0f} m. Features found: {count}.")
    summary = message.format(refractor=curves.refractor, start=places[0], end=places[-1], count=len(faults))
    return FaultResult(faults, curves, (*model.notes, Note(summary)))


def _stretches(curves: Composite) -> list[tuple[float, float, tuple[float, float]]]:
    """The ends of each stretch, and those of its core, in which its findings count."""
    places = curves.x[curves.two_sided]
    count = 1 if len(places) <= STRETCH else int(np.ceil(len(places) / (STRETCH - 2 * OVERLAP)))
    cuts = np.linspace(0, len(places), count + 1).astype(int)
    edges = np.r_[-np.inf, places[cuts[1:-1]], np.inf]
    padded = np.r_[
        places[0] - OVERLAP * curves.forward.spacing, places[1:-1], places[-1] + OVERLAP * curves.forward.spacing
    ]
    return [
        (
            padded[max(first - OVERLAP, 0)],
            padded[min(last + OVERLAP, len(places) - 1)],
            (edges[index], edges[index + 1]),
        )
        for index, (first, last) in enumerate(zip(cuts, cuts[1:]))
    ]


def _search(curves: Composite, start: float, end: float) -> Search:
    inside, sides = (curves.x >= start) & (curves.x <= end), curves.levelled()
    rows = [np.flatnonzero(inside & side.known) for side in sides]
    both, spacing = np.concatenate(rows), curves.forward.spacing
    v_below = float(np.median(curves.v_below[both]))
    v_above = min(float(np.median(curves.v_above[both])), GREATEST_SINE * v_below)
    tangent = v_above / np.sqrt(v_below**2 - v_above**2)
    offset = np.maximum(curves.offset[both], 0.1 * spacing * tangent)
    readings = Readings(
        curves.x[both],
        np.arange(len(both)) < len(rows[0]),
        curves.run[both],
        offset,
        np.concatenate([side.time[own] for side, own in zip(sides, rows)]),
        np.concatenate([side.sd[own] for side, own in zip(sides, rows)]),
    )
    # Under several layers, the one cover that brings the rays up as far aside.
    return Search(readings, Setting(v_above, v_below, float(np.median(offset) / tangent)), spacing)


def _slowness_beside(search: Search, features: list[Feature]) -> list[Floats]:
    """Per feature: the refractor's slowness before it, after it and within it."""
    # A fault often parts two rocks, so each step may bring a contact with it.
    every = [*features, *(search.contact_at(feature.place) for feature in features if feature.kind == STEP)]
    first, factors = search.background.slowness([feature.delays for feature in every])
    changes, found = factors / search.setting.v_below, []
    contacts = np.array([feature.place if feature.kind == CONTACT else np.inf for feature in every])
    for feature, change in zip(features, changes):
        before, after = (
            first + changes[passed].sum() for passed in (contacts < feature.place, contacts <= feature.place)
        )
        found.append(np.array([before, after, before + change * (feature.kind == SLOW_ZONE)]))
    return found


def _is_large(feature: Feature, slowness: Floats, curves: Composite) -> bool:
    if feature.kind == STEP:
        return bool(abs(feature.size) >= LEAST_THROW * np.interp(feature.place, curves.x, curves.depth))
    return bool(slowness.min() > 0 and slowness.max() >= LEAST_CONTRAST * slowness.min())


def _row(line: Line, curves: Composite, search: Search, feature: Feature, slowness: Floats) -> Faults:
    place, setting = np.array([feature.place]), search.setting
    velocity = 1 / np.where(slowness > 0, slowness, np.nan)
    depth, throw, throw_sd = float(np.interp(feature.place, curves.x, curves.depth)), np.nan, np.nan
    if feature.kind == STEP:
        v_above = min(float(np.interp(feature.place, curves.x, curves.v_above)), GREATEST_SINE * setting.v_below)
        throw = feature.size * setting.per_metre / Setting(v_above, setting.v_below, depth).per_metre
        throw_sd = float(np.hypot(feature.size_sd, THROW_DOUBT * throw))
        depth = search.beside(np.interp(search.readings.x, curves.x, curves.depth), feature.place, -int(np.sign(throw)))
    elevation = line.surface(place) - depth
    return Faults.of(
        line.xyz(place, elevation),
        line=line.name,
        kind=feature.kind,
        refractor=curves.refractor,
        chainage=place,
        chainage_sd=feature.place_sd,
        azimuth=np.arctan2(*line.trace.direction(place)[0]) % (2 * np.pi),
        throw=throw,
        throw_sd=throw_sd,
        depth=np.maximum(np.interp(place, line.geophones.chainage, line.geophones.xyz[:, 2]) - elevation, 0),
        v_before=velocity[0],
        v_after=velocity[1],
        v_zone=velocity[2] if feature.kind == SLOW_ZONE else np.nan,
        width=feature.width or np.nan,
    )

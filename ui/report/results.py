"""The summary's chapters on what was found: refractors, lines, crossings and boreholes."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...refraction.core.arrays import Floats
from ...refraction.core.language import tr
from ...refraction.core.misfit import rms
from ...refraction.core.results import TrueDips
from ...refraction.core.rows import MILLISECONDS
from ..figures.profile import Profile
from ..numbers import fixed, length_range, median, velocity_range
from .content import Chapter, Table
from .findings import Findings, shown

MOST_CROSSINGS = 20


def survey_chapter(found: Findings) -> Chapter:
    lines, units = [profile.line for profile in found.profiles], found.units
    size = tr("Lines: {lines} ({length:,.0f} {unit}). Shots: {shots}. Geophones: {geophones}. Picks: {picks:,}.")
    sources = {(*xyz.round(2), depth) for line in lines for xyz, depth in zip(line.shots.xyz, line.shots.burial)}
    facts = size.format(
        lines=len(lines),
        length=units.of(sum(profile.length for profile in found.profiles)),
        unit=units.symbol,
        shots=len(sources),
        geophones=sum(len(line.geophones) for line in lines),
        picks=sum(len(line.picks) for line in lines),
    )
    terms = tr("Refractor 1 is the base of the top layer. Depths are vertical, below the ground.")
    return Chapter(tr("Survey"), [facts, f"{tr('Coordinates')}: {found.crs_name}.", terms])


def refractors_chapter(found: Findings) -> Chapter:
    points, units, rows = found.points, found.units, []
    for number in np.unique(points.refractor).tolist():
        own = points.take(points.refractor == number)
        lengths = [length_range(own.depth, units), fixed(units.of(median(own.depth)))]
        speeds = [velocity_range(own.v_above, units), velocity_range(own.v_below, units)]
        rows.append([str(number), str(len(set(own.line))), *lengths, fixed(units.of(median(own.depth_sd)), 2), *speeds])
    header = [tr("Refractor"), tr("Lines"), *map(found.in_length, (tr("Depth"), tr("Median"), tr("Standard error")))]
    header += map(found.in_speed, (tr("Velocity above"), tr("Velocity below")))
    return Chapter(tr("Refractors"), [Table(header, rows)])


def lines_chapter(found: Findings) -> Chapter:
    header = [tr("Line"), tr("Picks used"), f"{tr('RMS misfit')} (ms)", tr("Deepest refractor")]
    header += [found.in_length(tr("Depth")), found.in_speed(tr("Velocity below"))]
    rows = []
    for profile in found.profiles:
        row = [shown(profile.line.name), f"{profile.line.usable.sum()}/{len(profile.line.picks)}"]
        row.append(fixed(MILLISECONDS * rms(residuals(profile)), 2))
        for deepest in profile.horizons[-1:]:
            row += [str(deepest.number), length_range(deepest.depth, found.units)]
            row.append(velocity_range(deepest.v_below, found.units))
        rows.append(row + [""] * (len(header) - len(row)))
    misfit = MILLISECONDS * rms(np.concatenate([residuals(profile) for profile in found.profiles]))
    whole = tr("The RMS misfit of the whole survey is {misfit:.2f} ms.").format(misfit=misfit)
    return Chapter(tr("Lines"), [Table(header, rows), whole if np.isfinite(misfit) else ""])


def residuals(profile: Profile) -> Floats:
    """Of the picks that were used; NaN where there is no modelled time."""
    line = profile.line
    return (line.time - line.picks.model)[line.usable]


def crossings_chapter(found: Findings) -> Chapter:
    order = {profile.line.name: index for index, profile in enumerate(found.profiles)}
    ties = [
        (profile, other, number, depth, other.untied[number])
        for profile in found.profiles
        for other in profile.crossings
        if order[profile.line.name] < order[other.line]
        for number, depth in profile.depths_at(other.chainage, untied=True).items()
        if number in other.untied
    ]
    if not ties:
        return Chapter(tr("Mis-ties"), [tr("No two lines cross on a refractor, so none checks another's depths.")])
    units, misses = found.units, np.array([first - second for *_, first, second in ties])
    rows = []
    for index in np.sort(np.argsort(-np.abs(misses), kind="stable")[:MOST_CROSSINGS]):
        profile, other, number, first, second = ties[index]
        place = profile.line.trace.position(np.array(other.chainage))
        dip = _dip_text(found.true_dips, {profile.line.name, other.line}, number, place)
        depths = [fixed(units.of(first)), fixed(units.of(second)), fixed(units.of(first - second), 2)]
        rows.append([f"{shown(profile.line.name)} × {shown(other.line)}", str(number), *depths, dip])
    header = [
        tr("Lines"),
        tr("Refractor"),
        *map(found.in_length, (f"{tr('Depth')} 1", f"{tr('Depth')} 2", tr("Mis-tie"))),
    ]
    text = tr("Where lines cross, their depths differ by {rms:.2f} {unit} (RMS of {count}), and by {most:.2f} at most.")
    text = text.format(rms=units.of(rms(misses)), unit=units.symbol, count=len(ties), most=units.of(abs(misses).max()))
    if found.points.tie.any():
        text += " " + tr("These are the depths before the lines were tied; the sections show them after.")
    if len(ties) > len(rows):
        text += " " + tr("The {count} largest are listed.").format(count=len(rows))
    return Chapter(tr("Mis-ties"), [text, Table([*header, tr("True dip / direction")], rows)])


def _dip_text(dips: TrueDips, lines: set[str], refractor: int, place: Floats) -> str:
    """Crooked lines may cross twice, so the nearest of the pair's dips is taken."""
    rows = [row for row in np.flatnonzero(dips.refractor == refractor) if {dips.line_a[row], dips.line_b[row]} == lines]
    if not rows:
        return ""
    row = min(rows, key=lambda row: np.hypot(*(dips.geometry[row, :2] - place)))
    dip, direction = np.degrees([dips.dip[row], dips.direction[row]])
    return f"{dip:.1f}° / {f'{round(direction) % 360:03d}°' if np.isfinite(direction) else '–'}"


def boreholes_chapter(found: Findings) -> Chapter:
    holes, points, units = found.boreholes, found.points, found.units
    numbers = np.where(holes.refractor > 0, holes.refractor, points.refractor.max(initial=0))
    distance, seismic, lines = np.full(len(holes), np.nan), np.full(len(holes), np.nan), np.full(len(holes), "", object)
    for number in np.intersect1d(numbers, points.refractor):
        own, met = points.take(points.refractor == number), numbers == number
        distance[met], nearest = cKDTree(own.geometry[:, :2]).query(holes.geometry[met, :2])
        seismic[met], lines[met] = (own.depth - own.tie)[nearest], own.line[nearest]
    lengths = units.of(np.column_stack(np.broadcast_arrays(distance, holes.depth, seismic, found.mapped)))
    rows = [
        [shown(name) or str(index + 1), shown(line), str(number), *map(fixed, figures)]
        for index, (name, line, number, figures) in enumerate(zip(holes.name, lines, numbers, lengths.tolist()))
    ]
    header = [tr("Borehole"), tr("Nearest line"), tr("Refractor")]
    header += map(found.in_length, (tr("Distance"), tr("Drilled"), tr("On that line"), tr("On the map")))
    caution = tr(
        "Depths on the lines are those before any tie. A map that was tied to a borehole agrees with it by design."
    )
    return Chapter(tr("Boreholes"), [Table(header, rows, 2), caution] if rows else [])

"""A refractor's forward and reverse curves, made ready for the methods that shift them along the line."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, warning
from ..core.language import tr
from ..core.line import PLACE_DECIMALS
from ..core.physics import vertical_slowness
from ..delay.depths import Depths, depths_from, model_depths, thicknesses
from ..delay.layering import DelayModel
from ..delay.phantoms import phantom_curves
from ..delay.slopes import local_slope

FEWEST_GEOPHONES = 5
# Curves run on beyond the ends of the line at their slope over this many spacings.
END_SPACINGS = 5.0
GREATEST_SINE = 0.9


@dataclass(frozen=True, eq=False)
class Curve:
    """Times at ascending places. Where no shot recorded one, `sd` is NaN and the time-term model bridges the gap."""

    x: Floats
    time: Floats
    sd: Floats
    spacing: float

    @property
    def known(self) -> Bools:
        return np.isfinite(self.sd)

    def at(self, x: Floats) -> Floats:
        first, last = local_slope(self.x, self.time, END_SPACINGS * self.spacing)[[0, -1]]
        beyond = first * np.minimum(x - self.x[0], 0) + last * np.maximum(x - self.x[-1], 0)
        return np.interp(x, self.x, self.time) + beyond

    def sd_at(self, x: Floats) -> Floats:
        return np.interp(x, self.x[self.known], self.sd[self.known])

    def covers(self, x: Floats, spacings: float) -> Bools:
        places, reach = self.x[self.known], spacings * self.spacing
        return np.searchsorted(places, x + reach, side="right") > np.searchsorted(places, x - reach)


@dataclass(frozen=True, eq=False)
class Composite:
    """Arrays have a value per place; geophones of overlapping spreads share one. `place_of` leads from geophones."""

    refractor: int
    place_of: Ints
    forward: Curve
    reverse: Curve
    reciprocal: float
    reciprocal_sd: float
    is_measured: bool
    run: Floats  # distance along the refractor
    v_above: Floats
    v_below: Floats
    depth: Floats  # perpendicular, in the time-term model
    offset: Floats  # from the point where a critical ray leaves the refractor to its geophone: half of XY
    static: Floats  # the delay that the height of the ground and the layers higher up add at the geophone

    @property
    def x(self) -> Floats:
        return self.forward.x

    @property
    def two_sided(self) -> Bools:
        return self.forward.known & self.reverse.known

    def levelled(self) -> tuple[Curve, Curve]:
        """The curves on level ground, with only the layer on the refractor for cover.

        A hummock delays both curves at one geophone, and shifting them would show it twice.
        """
        return tuple(  # type: ignore[return-value]
            Curve(self.x, curve.time - self.static, curve.sd, curve.spacing) for curve in (self.forward, self.reverse)
        )


def composites(model: DelayModel) -> tuple[list[Composite], tuple[Note, ...]]:
    """Those of the refractors that were recorded from both sides, and a warning for each of the others."""
    found, notes = [], []
    for refractor in range(1, model.layers):
        curves = _composite(model, refractor)
        if curves is None:
            message = tr("Refractor {refractor} has no depths: too few geophones recorded it from both sides.")
            notes.append(warning(message.format(refractor=refractor)))
            continue
        found.append(curves)
        if not curves.is_measured:
            message = tr("Refractor {refractor}: the reciprocal time is estimated. Its error moves all depths alike.")
            notes.append(warning(message.format(refractor=refractor)))
    if not found:
        message = tr(
            "No refractor was recorded from both sides at {count} geophones. Add a reverse shot, or shots beyond the "
            "ends."
        )
        raise InsufficientDataError(message.format(count=FEWEST_GEOPHONES))
    return found, tuple(notes)


def depths_of_delays(model: DelayModel, found: list[tuple[Composite, Floats]]) -> Depths:
    """Depths from a delay per place on some refractors. The time-term model fills in the others, and any NaN.

    The layers above each are stripped as that model has them: their own curves rest on too few picks.
    """
    whole, generator = model_depths(model), np.random.default_rng(0)
    normal, depth, depth_sd = whole.normal.copy(), whole.depth.copy(), whole.depth_sd.copy()
    for curves, own in found:
        delay, delays, row = model.delay.copy(), model.draws[0].copy(), curves.refractor - 1
        variance = curves.forward.sd_at(curves.x) ** 2 + curves.reverse.sd_at(curves.x) ** 2 + curves.reciprocal_sd**2
        own, sd = own[curves.place_of], np.sqrt(variance)[curves.place_of] / 2
        known = np.isfinite(own)
        delay[row + 1, known] = own[known]
        delays[row + 1, known] = own[known, None] + sd[known, None] * generator.standard_normal(delays.shape[-1])
        one = depths_from(model, delay, 1 / model.velocity, delays, model.draws[1])
        normal[row], depth[row], depth_sd[row] = one.normal[row], one.depth[row], one.depth_sd[row]
    return replace(whole, normal=normal, depth=np.maximum.accumulate(depth, axis=0), depth_sd=depth_sd)


def place_means(place_of: Ints, values: Floats) -> Floats:
    """A value per place from one per geophone; NaN where all of a place's are."""
    known = np.isfinite(values)
    count = np.bincount(place_of, known)
    return np.bincount(place_of, np.where(known, values, 0)) / np.where(count > 0, count, np.nan)


def integral(values: Floats, x: Floats) -> Floats:
    return np.r_[0, np.cumsum(np.diff(x) * (values[1:] + values[:-1]) / 2)]


def _composite(model: DelayModel, refractor: int) -> Composite | None:
    line, phantoms = model.line, phantom_curves(model, refractor)
    x, place_of = np.unique(line.geophones.chainage.round(PLACE_DECIMALS), return_inverse=True)

    def means(values: Floats) -> Floats:
        return place_means(place_of, values)

    if np.isfinite(means(phantoms.forward) + means(phantoms.reverse)).sum() < FEWEST_GEOPHONES:
        return None
    velocity = np.array([means(row) for row in model.velocity[: refractor + 1]])
    delay = np.array([means(row) for row in model.delay[: refractor + 1]])
    run, thickness = model.layout.run_to(x), thicknesses(delay, 1 / velocity)
    sine = np.minimum(velocity[:-1] / velocity[-1], GREATEST_SINE)
    per_metre = vertical_slowness(sine * velocity[-1], velocity[-1])
    height = means(line.geophones.surface)
    static = ((per_metre - per_metre[-1]) * thickness).sum(axis=0) + (height - height.mean()) * per_metre[-1].mean()

    def bridged(time: Floats, sd: Floats, sign: int) -> Curve:
        modelled = delay[-1] + sign * integral(1 / velocity[-1], run)
        known = np.isfinite(means(time))
        departure = np.interp(x, x[known], (means(time) - modelled)[known])
        return Curve(x, modelled + departure, np.where(known, means(sd), np.nan), line.spacing)

    return Composite(
        refractor,
        place_of,
        bridged(phantoms.forward, phantoms.forward_sd, 1),
        bridged(phantoms.reverse, phantoms.reverse_sd, -1),
        phantoms.reciprocal,
        phantoms.reciprocal_sd,
        phantoms.reciprocal_is_measured,
        run,
        velocity[-2],
        velocity[-1],
        depth=thickness.sum(axis=0),
        offset=(thickness * sine / np.sqrt(1 - sine**2)).sum(axis=0),
        static=static,
    )

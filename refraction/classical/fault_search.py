"""The steps, contacts and slow zones that a stretch of a refractor's curves proves."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Floats, groups
from .background import Background, Judge, Readings
from .signatures import Setting, Signature
from .tables import CONTACT, SLOW_ZONE, STEP

MOST_FEATURES = 4
# The gains in log-likelihood for a feature to be tried, to beat smooth ground, and to beat its best smooth look-alike.
TRIAL_GAIN, LEAST_GAIN, LEAST_LEAD = 4.0, 18.0, 3.0
# Throws and the relief of look-alikes, as shares of the depth; widths, in spacings.
THROWS, RELIEFS = (0.15, 0.35, 0.65, 1.0, 1.4), (-1.0, -0.5, -0.2, 0.2, 0.5, 1.0)
ZONE_WIDTHS = (1.0, 2.0, 3.0, 4.5, 6.5, 9.0, 12.0)
# Relief is smooth if a flank is this many times as wide as it is high, and this many spacings wide.
SMOOTH_RATIO, SMOOTH_SPACINGS, FLANK_FACTORS = 3.0, 4.0, (1.0, 1.5, 2.2)
# A change of velocity is gradual if it takes this many spacings.
GRADUAL_SPACINGS = (14.0, 22.0)
# Features keep this many spacings from each other, and need this many readings of each curve on either side.
CLEAR_SPACINGS, FEWEST_BESIDE = 3.0, 3
# A shape holds for throws within this factor of its own.
SIZE_RANGE = 1.7
DEPTH_CLASS, REFINEMENTS, NUDGES = 1.35, 3, (0.8, 1.0, 1.25)
# A greater throw, in depths of its middle, would bring the upper edge to the ground.
GREATEST_THROW = 1.7


@dataclass(frozen=True, eq=False)
class Feature:
    """`size` is a step's throw or a relative change of slowness. `delays` are the readings' at the size `basis`."""

    kind: str
    place: float
    size: float
    width: float
    delays: Floats
    basis: float = 1.0
    size_sd: float = np.nan
    place_sd: float = np.nan


class Search:
    def __init__(self, readings: Readings, setting: Setting, spacing: float) -> None:
        self.readings, self.setting, self.spacing = readings, setting, spacing
        self.background = Background(readings, setting, spacing)
        sources = [np.sort(readings.x[own] + shift * readings.offset[own]) for own, shift in self._sides()]
        self.start = max(own[FEWEST_BESIDE - 1] for own in sources)
        self.end = min(own[-FEWEST_BESIDE] for own in sources)

    def features(self) -> list[Feature]:
        """Add the best candidate while any helps, so that one fault does not hide another. Then drop the unproved."""
        candidates = self._candidates()
        found: list[Feature] = []
        while len(found) < MOST_FEATURES:
            free = [one for one in candidates if all(self._are_clear(one, other) for other in found)]
            judge = self._judge(found)
            best = self._best(free, judge) if free else None
            if best is None:
                break
            found.append(self._refined(best, judge))
        for index in range(len(found) if len(found) > 1 else 0):
            found[index] = self._refined(found[index], self._judge(found[:index] + found[index + 1 :]))
        while found:
            margins = [self._margin(one, [other for other in found if other is not one]) for one in found]
            if min(margins) >= 0:
                break
            del found[int(np.argmin(margins))]
        return found

    def beside(self, values: Floats, place: float, side: int) -> float:
        """The mean of a value per reading, a little way to one side of a place."""
        away = np.abs(self.readings.x - place - side * CLEAR_SPACINGS * self.spacing)
        return float(values[np.argsort(away)[: 2 * FEWEST_BESIDE]].mean())

    def contact_at(self, place: float) -> Feature:
        return self._placed(CONTACT, 1.0, 0.0, self._local(place), np.array([place]))[0]

    def _sides(self) -> list[tuple[Floats, int]]:
        return [(self.readings.is_forward, -1), (~self.readings.is_forward, 1)]

    def _judge(self, features: list[Feature]) -> Judge:
        return self.background.given([feature.delays for feature in features])

    def _are_clear(self, one: Feature, other: Feature) -> bool:
        room = (one.width + other.width) / 2 + CLEAR_SPACINGS * self.spacing
        throws = [abs(own.size) for own in (one, other) if own.kind == STEP]
        # In the shadow of a step the curves of near and far shots differ, which passes for a change of velocity.
        shadow = np.sqrt(2 * self.setting.depth * throws[0]) if len(throws) == 1 else sum(throws) / 2
        return bool(abs(one.place - other.place) >= room + shadow)

    def _delays(self, signature: Signature, places: Floats) -> Floats:
        return signature.at(self.readings.x, self.readings.is_forward, places)

    def _placed(self, kind: str, basis: float, width: float, setting: Setting, places: Floats) -> list[Feature]:
        places = places[(places - width / 2 >= self.start) & (places + width / 2 <= self.end)]
        if kind == STEP:
            signature = setting.step(basis)
        else:
            signature = setting.slow_zone(width) if kind == SLOW_ZONE else setting.contact(np.ptp(self.readings.x))
        delays = self._delays(signature, places).T
        return [Feature(kind, place, basis, width, own, basis) for place, own in zip(places.tolist(), delays)]

    def _candidates(self) -> list[Feature]:
        """Places of nearly one depth share their shapes."""
        places, found = np.arange(self.start, self.end, self.spacing), []
        depths = np.array([self._local(place).depth for place in places])
        for rows in groups(np.round(np.log(depths) / np.log(DEPTH_CLASS))):
            setting = replace(self.setting, depth=float(depths[rows].mean()))
            shapes = [(STEP, sign * share * setting.depth, 0.0) for share in THROWS for sign in (-1, 1)]
            shapes += [(CONTACT, 1.0, 0.0), *((SLOW_ZONE, 1.0, width * self.spacing) for width in ZONE_WIDTHS)]
            found += [one for shape in shapes for one in self._placed(*shape, setting, places[rows])]
        return found

    def _matched(self, candidates: list[Feature], judge: Judge) -> tuple[Feature, Floats]:
        """The best of them with its fitted size, and the log-likelihood of each."""
        limits = {STEP: (1 / SIZE_RANGE, SIZE_RANGE), SLOW_ZONE: (0, np.inf), CONTACT: (-np.inf, np.inf)}
        least, most = np.array([limits[one.kind] for one in candidates]).T
        match = judge.match(np.column_stack([one.delays for one in candidates]), least, most)
        index = int(match.likelihood.argmax())
        best = candidates[index]
        size, size_sd = best.basis * match.size[index], abs(best.basis) * match.size_sd[index]
        return replace(best, size=float(size), size_sd=float(size_sd)), match.likelihood

    def _best(self, candidates: list[Feature], judge: Judge) -> Feature | None:
        best, likelihood = self._matched(candidates, judge)
        return best if likelihood.max() - judge.plain.max() >= TRIAL_GAIN else None

    def _local(self, place: float) -> Setting:
        """At the mean depth of both sides. Delay times are blurred at the feature itself."""
        offset = sum(self.beside(self.readings.offset, place, side) for side in (-1, 1)) / 2
        return replace(self.setting, depth=self.setting.depth * offset / self.setting.offset)

    def _refined(self, feature: Feature, judge: Judge) -> Feature:
        """Its place, size and width on a finer grid, at the depth where it stands."""
        for _ in range(REFINEMENTS):
            places, setting = feature.place + self.spacing * np.linspace(-1.5, 1.5, 13), self._local(feature.place)
            shapes = [(1.0, max(feature.width * factor, min(feature.width, self.spacing))) for factor in NUDGES]
            if feature.kind == STEP:
                most = GREATEST_THROW * setting.depth
                shapes = [(float(np.clip(feature.size * factor, -most, most)), 0.0) for factor in NUDGES]
            trials = [
                one for shape in sorted(set(shapes)) for one in self._placed(feature.kind, *shape, setting, places)
            ]
            if not trials:
                break
            feature, likelihood = self._matched(trials, judge)
            away = np.array([one.place for one in trials]) - feature.place
            spread = np.average(away**2, weights=np.exp(likelihood - likelihood.max()))
            feature = replace(feature, place_sd=float(np.sqrt(spread + (self.spacing / 4) ** 2)))
        return feature

    def _margin(self, feature: Feature, others: list[Feature]) -> float:
        """By how much the feature passes the harder of its two tests."""
        if feature.kind == STEP and abs(feature.size) > 2 * self._local(feature.place).depth:
            return -np.inf
        judge = self._judge(others)
        own = judge.match(feature.delays[:, None]).likelihood[0]
        margin = own - judge.plain.max() - LEAST_GAIN
        if margin < 0:
            return float(margin)
        rival = judge.match(self._look_alikes(feature), 0, SIZE_RANGE).likelihood.max()
        return float(min(margin, own - rival - LEAST_LEAD))

    def _look_alikes(self, feature: Feature) -> Floats:
        """Ramps, hollows and swells with gentle flanks, and gradual changes of velocity, near the feature."""
        setting, near = self._local(feature.place), feature.place + self.spacing * np.linspace(-2, 2, 9)
        columns = []
        heights = [share * setting.depth for share in RELIEFS]
        for height in [feature.size, 1.4 * feature.size] if feature.kind == STEP else heights:
            for factor in FLANK_FACTORS:
                flank = factor * max(SMOOTH_RATIO * abs(height), SMOOTH_SPACINGS * self.spacing)
                if feature.kind == STEP:
                    # The feature may be either flank of a hollow or of a swell.
                    columns.append(self._delays(setting.ramp(height, flank), near))
                    columns.append(self._delays(setting.hollow(height, 2 * flank), near + flank / 2))
                    columns.append(self._delays(setting.hollow(-height, 2 * flank), near - flank / 2))
                else:
                    columns.append(self._delays(setting.hollow(height, 2 * flank), near))
        for spacings in GRADUAL_SPACINGS if feature.kind == CONTACT else ():
            gradual = setting.contact(np.ptp(self.readings.x), spacings * self.spacing)
            columns.append(feature.size * self._delays(gradual, near))
        return np.hstack(columns)

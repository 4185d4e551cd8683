"""One line of a survey, as the two-dimensional methods see it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .arrays import Bools, Floats, Ints, Names, factorize, groups, natural_key
from .errors import InsufficientDataError
from .language import tr
from .results import Refractor
from .survey import Survey
from .trace import Trace, trace_through

# Positions that agree to this many decimals of a metre are one place.
PLACE_DECIMALS = 2
# A shot within this many geophone spacings of the trace stands on the line.
ON_LINE_SPACINGS = 1.5
# A ray from a shot beside the line still follows the line up to this tangent of the angle between them (14 degrees).
IN_LINE_TANGENT = 0.25
# A shot stands within the spread if it is in this middle share of it.
INNER_SHARE = 0.8


@dataclass(frozen=True, eq=False)
class Stations:
    """Shots or geophones, in order of chainage. Two may share a place, as where spreads overlap."""

    name: Names
    xyz: Floats  # on the ground
    chainage: Floats
    aside: Floats  # distance from the trace
    surface: Floats  # the elevation that the times refer to: the datum if there is one, else the ground
    burial: Floats  # below `surface`

    def __len__(self) -> int:
        return len(self.name)


@dataclass(frozen=True, eq=False)
class Line:
    """The picks at one line's geophones, enabled or not. `shot_of` and `geophone_of` lead from picks to stations."""

    name: str
    picks: Survey
    trace: Trace
    shots: Stations
    geophones: Stations
    shot_of: Ints
    geophone_of: Ints

    @classmethod
    def of(cls, picks: Survey) -> Line:
        """The line of picks that share a line name."""
        geophone_of, geophone_rows = factorize(zip(picks.geophone, *_places(picks.geophone_xyz)))
        shot_of, shot_rows = factorize(zip(picks.shot_line, picks.shot, picks.burial, *_places(picks.shot_xyz)))
        by_name = sorted(geophone_rows, key=lambda row: natural_key(str(picks.geophone[row])))
        if len(set(zip(*_places(picks.geophone_xyz[by_name])))) < 2:
            raise InsufficientDataError(
                tr("All its geophones stand at one place. Check the coordinates and the line names.")
            )
        trace = trace_through(picks.geophone_xyz[by_name])
        at_shots, at_geophones = picks.take(shot_rows), picks.take(geophone_rows)
        # A static correction has already lifted the shot to the ground.
        burial = np.where(at_shots.static_for == "", at_shots.burial, 0.0)
        shots, shot_rank = _stations(trace, at_shots.shot, at_shots.shot_xyz, at_shots.datum, burial)
        geophones, geophone_rank = _stations(
            trace, at_geophones.geophone, at_geophones.geophone_xyz, at_geophones.datum, np.zeros(len(at_geophones))
        )
        return cls(picks.line[0], picks, trace, shots, geophones, shot_rank[shot_of], geophone_rank[geophone_of])

    @cached_property
    def time(self) -> Floats:
        """Each pick with its trigger and static corrections."""
        return self.picks.corrected_time

    @cached_property
    def offset(self) -> Floats:
        """True horizontal distance from shot to geophone. On a crooked line it is less than `abs(along)`."""
        return self.picks.offset

    @cached_property
    def along(self) -> Floats:
        """The geophone's chainage less the shot's: positive for forward shooting."""
        return self.geophones.chainage[self.geophone_of] - self.shots.chainage[self.shot_of]

    @cached_property
    def distance(self) -> Floats:
        """The straight distance from the source, buried or not, to the geophone."""
        source = (self.shots.surface - self.shots.burial)[self.shot_of]
        return np.hypot(self.offset, self.geophones.surface[self.geophone_of] - source)

    @cached_property
    def spacing(self) -> float:
        """The usual distance between neighbouring geophones."""
        steps = np.diff(self.geophones.chainage)
        return float(np.median(steps[steps > 0.1 * steps.mean()]))

    @cached_property
    def shot_on_line(self) -> Bools:
        """Per shot: whether it stands on the trace or its continuation."""
        return self.shots.aside <= ON_LINE_SPACINGS * self.spacing

    @cached_property
    def in_line(self) -> Bools:
        """Per pick: whether its ray runs below the line, and not broadside to it."""
        slight = self.shots.aside[self.shot_of] <= IN_LINE_TANGENT * np.abs(self.along)
        return self.shot_on_line[self.shot_of] | (slight & (self.picks.shot_line == ""))

    @cached_property
    def usable(self) -> Bools:
        """Per pick: enabled, in line, and with a distance and a time that say something about the ground."""
        return self.picks.usable & self.in_line & (self.distance > 0.01 * self.spacing) & (self.time > 0)

    @cached_property
    def has_inner_shots(self) -> bool:
        first, last = self.geophones.chainage[[0, -1]]
        used = self.shots.chainage[self.shot_of[self.usable]]
        return bool((np.abs(2 * used - first - last) < INNER_SHARE * (last - first)).any())

    def surface(self, chainage: Floats) -> Floats:
        """The elevation of the ground, or of the datum, between the stations; level beyond them."""
        return np.interp(chainage, *self._profile)

    def xyz(self, chainage: Floats, elevation: Floats) -> Floats:
        """Places in the section as positions on the site."""
        return np.concatenate([self.trace.position(chainage), np.asarray(elevation)[..., None]], axis=-1)

    def points(self, refractor: int, depth: Floats, **columns: Any) -> Refractor:
        """Refractor points from vertical depths below `surface`, one per geophone; NaN gives no point.

        Further columns of Refractor are scalars, or arrays with a value per geophone.
        """
        ground = self.geophones.xyz[:, 2]
        elevation = np.minimum(self.geophones.surface - depth, ground)
        return Refractor.of(
            np.column_stack([self.geophones.xyz[:, :2], elevation]),
            line=self.name,
            station=self.geophones.name,
            chainage=self.geophones.chainage,
            refractor=refractor,
            ground=ground,
            depth=ground - elevation,
            elevation=elevation,
            **columns,
        ).take(np.isfinite(depth))

    @cached_property
    def _profile(self) -> tuple[Floats, Floats]:
        """Geophones first; a shot adds to the profile only where it is clear of them, so that no false cliffs arise."""
        known = self.geophones.chainage
        clearance = np.abs(self.shots.chainage[:, None] - known).min(axis=1)
        beyond = np.maximum(known[0] - self.shots.chainage, self.shots.chainage - known[-1])
        near = self.shot_on_line | (self.shots.aside <= IN_LINE_TANGENT * beyond)
        adds = near & (clearance > np.maximum(0.2 * self.spacing, self.shots.aside))
        chainage, place = np.unique(np.r_[known, self.shots.chainage[adds]].round(PLACE_DECIMALS), return_inverse=True)
        elevation = np.bincount(place, np.r_[self.geophones.surface, self.shots.surface[adds]]) / np.bincount(place)
        return chainage, elevation


def rows_by_line(names: Names) -> dict[str, Ints]:
    """The rows of each line, in the natural order of the lines' names."""
    codes, first = factorize(names)
    return dict(sorted(zip(names[first], groups(codes)), key=lambda item: natural_key(item[0])))


def _places(xyz: Floats) -> list[list[float]]:
    return list(xyz[:, :2].round(PLACE_DECIMALS).T.tolist())


def _stations(trace: Trace, name: Names, xyz: Floats, datum: Floats, burial: Floats) -> tuple[Stations, Ints]:
    """Stations in order of chainage, and where each given one went."""
    chainage, aside = trace.locate(xyz)
    surface, burial = np.where(np.isnan(datum), xyz[:, 2], datum), np.where(np.isnan(datum), burial, 0.0)
    order = np.argsort(chainage, kind="stable")
    return Stations(*(values[order] for values in (name, xyz, chainage, aside, surface, burial))), np.argsort(order)

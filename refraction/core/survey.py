"""The survey: one row per pick."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Bools, Floats, Ints, Names
from .rows import Rows, Shape, boolean, ordinal, real, text

MOST_PICKS = 5_000_000


@dataclass(frozen=True, eq=False)
class Survey(Rows):
    """A pick per row, drawn from the ground at the shot to the geophone."""

    SHAPE = Shape.SEGMENT

    line: Names = text("line", "The geophone's line", required=True)
    shot: Names = text("shot", "The shot's name", required=True)
    geophone: Names = text("geophone", "The geophone's name", required=True)
    shot_line: Names = text("shot_line", "The shot's line, where it is another")
    time: Floats = real("time_ms", "The pick, which no method alters", required=True)
    error: Floats = real("error_ms", "The pick's standard error, if known")
    first: Floats = real("first_ms", "The original time of a pick that the user moved")
    shift: Floats = real("shift_ms", "Trigger correction, added to the time before use", blank=0.0)
    static: Floats = real("static_ms", "Static correction, added to the time before use", blank=0.0)
    static_for: Names = text("static_for", "What static_ms allows for: shot_depth, weathering, datum")
    datum: Floats = real("datum_m", "The elevation on which the static correction stands the stations")
    burial: Floats = real("burial_m", "Depth of the shot below the ground", blank=0.0)
    layer: Ints = ordinal("layer", "The layer that the arrival travelled in; the user's where not auto_layer")
    auto_layer: Ints = ordinal("auto_layer", "A method's last choice of layer")
    enabled: Bools = boolean("enabled", "Whether methods use the pick", blank=True)
    flag: Names = text("flag", "What a check found wrong with the pick")
    model: Floats = real("model_ms", "The model's time, to compare with time_ms + shift_ms + static_ms")
    record: Names = text("record", "The stem of the record file that the pick was made on")
    channel: Ints = ordinal("channel", "The trace's channel in that record")

    @property
    def shot_xyz(self) -> Floats:
        """The ground at the shot; the source lies `burial` below it."""
        return self.geometry[:, 0]

    @property
    def geophone_xyz(self) -> Floats:
        return self.geometry[:, 1]

    @property
    def offset(self) -> Floats:
        """Horizontal distance from shot to geophone."""
        return np.hypot(*(self.geophone_xyz - self.shot_xyz)[:, :2].T)

    @property
    def corrected_time(self) -> Floats:
        return self.time + self.shift + self.static

    @property
    def usable(self) -> Bools:
        return self.enabled & np.isfinite(self.time)

    @property
    def user_layer(self) -> Ints:
        """The layer where the user chose it, else 0."""
        return np.where(self.layer != self.auto_layer, self.layer, 0)

    @property
    def user_decided(self) -> Bools:
        """Off without a flag, or on despite one: the user's choice, which no check overturns."""
        return self.enabled == (self.flag != "")

    def with_layers(self, chosen: Ints) -> Survey:
        """Record a method's choice of layers, leaving the user's own as they are.

        Where the two agree, auto_layer stays blank, or the next run could not tell that the user chose.
        """
        own = self.user_layer
        return self.but(layer=np.where(own > 0, own, chosen), auto_layer=np.where(own == chosen, 0, chosen))

    def set_aside(self, doubtful: Bools, flag: str) -> Survey:
        """Turn off the doubtful picks that are on, with the reason, unless the user has decided."""
        changed = doubtful & self.enabled & ~self.user_decided
        return self.but(enabled=self.enabled & ~changed, flag=np.where(changed, flag, self.flag))

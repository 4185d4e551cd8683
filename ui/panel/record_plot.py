"""A shot's record as wiggle traces, on which a click moves a pick."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from qgis.PyQt.QtCore import pyqtSignal

from ...refraction.core.arrays import Ints
from ...refraction.core.language import tr
from ...refraction.core.rows import MILLISECONDS
from ...refraction.core.survey import Survey
from ...refraction.picking.display import Look, wiggles
from ...refraction.picking.record import Record
from ..figures.base import dress
from ..figures.theme import SET_ASIDE_MARKER
from ..figures.units import time_label
from .canvas import Canvas

# The time shown, as a multiple of the late picks' times.
SHOWN = (-0.1, 1.5)


@dataclass(frozen=True, eq=False)
class PickedRecord:
    """`picks` are the record's, and `rows` their rows in the line."""

    record: Record
    picks: Survey
    rows: Ints


class RecordPlot(Canvas):
    """`moved` gives a pick's row in the line and its new time, and `restored` the row of a right click."""

    moved = pyqtSignal(int, float)
    restored = pyqtSignal(int)

    def __init__(self, keys: dict[str, Callable[[], None]]) -> None:
        super().__init__(keys)
        self.shown: PickedRecord | None = None
        self._look = Look()
        self.mpl_connect("button_press_event", self._clicked)

    def show_record(self, shown: PickedRecord | None, look: Look) -> None:
        self.shown, self._look = shown, look
        self.replot()

    def plot(self) -> None:
        if self.shown is None:
            return
        record, picks, theme = self.shown.record, self.shown.picks, self.theme
        axes = self.add_axes(0, 1, (38, 8))
        dress(axes, theme)
        # The original times fix the window, so that it does not jump when a pick is moved.
        picked = np.where(np.isfinite(picks.first), picks.first, picks.time)
        picked = picked[picked > 0]
        early, late = np.array(SHOWN) * (np.percentile(picked, 95) if len(picked) else record.times[-1] / SHOWN[1])
        times, swings = wiggles(record, (early, late), self._look)
        times = np.broadcast_to(times * MILLISECONDS, swings.shape)
        filled = np.pad(np.maximum(swings[:, 1:-1], 0), ((0, 0), (1, 1)))
        centres = record.channel[:, None]
        axes.add_collection(PolyCollection(np.dstack([centres + filled, times]), color=theme.faint, lw=0, alpha=0.5))
        axes.add_collection(LineCollection(np.dstack([centres + swings, times]), color=theme.ink, linewidth=0.5))
        self._mark_picks(axes, picks)
        axes.set_xlim(record.channel.min() - 1.5, record.channel.max() + 1.5)
        axes.set(ylim=(late * MILLISECONDS, early * MILLISECONDS), xlabel=tr("Channel"), ylabel=time_label())

    def _mark_picks(self, axes: Any, picks: Survey) -> None:
        theme, time = self.theme, picks.time * MILLISECONDS
        axes.plot(picks.channel, picks.first * MILLISECONDS, "o", color=theme.faint, fillstyle="none", markersize=5)
        axes.plot(picks.channel[~picks.enabled], time[~picks.enabled], SET_ASIDE_MARKER, color=theme.alert)
        for layer in np.unique(picks.layer[picks.enabled]).tolist():
            own = picks.enabled & (picks.layer == layer)
            colour = theme.colour(layer) if layer else theme.alert
            axes.plot(picks.channel[own], time[own], "_", color=colour, markersize=10, markeredgewidth=2)

    def _clicked(self, event: Any) -> None:
        if self.shown is None or event.inaxes is None:
            return
        for row in self.shown.rows[self.shown.picks.channel == round(event.xdata)][:1].tolist():
            if event.button == 1:
                self.moved.emit(row, round(event.ydata, 2) / MILLISECONDS)
            elif event.button == 3:
                self.restored.emit(row)

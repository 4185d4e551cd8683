"""Time against distance above the depth section, with selection by dragging."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from matplotlib.path import Path
from qgis.PyQt.QtCore import QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from ...refraction.core.arrays import Floats, Ints
from ...refraction.core.rows import MILLISECONDS
from ..figures.base import add_legend, dress
from ..figures.profile import Profile
from ..figures.section import draw_section
from ..figures.theme import LAYER_MARKERS, SET_ASIDE_MARKER
from ..figures.time_distance import draw_time_distance, legible_shots
from .canvas import Canvas

# In screen points: how near the stroke must pass to take a pick.
BRUSH = 6.0
SECTION_SHARE = 0.42


class LinePlot(Canvas):
    """`chosen` gives a stroke's rows and whether they add to the selection; `pointed` gives a chainage or NaN."""

    chosen = pyqtSignal(object, bool)
    pointed = pyqtSignal(float)

    def __init__(self, keys: dict[str, Callable[[], None]]) -> None:
        super().__init__(keys)
        self.profile: Profile | None = None
        self._shots: Ints = np.arange(0)
        self._selected: Ints = np.arange(0)
        self._stroke: list[tuple[float, float]] = []
        self._cursor = np.nan
        self.setCursor(Qt.CursorShape.CrossCursor)

    def show_profile(self, profile: Profile | None, shot: int, alone: bool) -> None:
        """All shots that can be told apart, or one alone."""
        self.profile = profile
        if profile is not None:
            self._shots = np.array([shot]) if alone else np.union1d(legible_shots(profile.line)[0], [shot])
        self.replot()

    def show_selection(self, rows: Ints) -> None:
        self._selected = rows
        self.update()

    def show_cursor(self, chainage: float) -> None:
        if not np.array_equal(chainage, self._cursor, equal_nan=True):
            self._cursor = chainage
            self.update()

    def plot(self) -> None:
        if self.profile is None:
            return
        times = self.add_axes(SECTION_SHARE, 1, (4, 8))
        section = self.add_axes(0, SECTION_SHARE, (38, 16), sharex=times)
        for axes in (times, section):
            dress(axes, self.theme)
        draw_time_distance(times, self.profile, theme=self.theme, shots=self._shots)
        draw_section(section, self.profile, theme=self.theme)
        times.set_xlabel("")
        times.tick_params(labelbottom=False)
        # Headroom keeps the legend off the picks.
        times.set_ylim(top=1.14 * times.get_ylim()[1])
        marks = [own for own in times.get_lines() if own.get_marker() in (*LAYER_MARKERS, SET_ASIDE_MARKER)]
        add_legend(times, self.theme, handles=marks, loc="upper left", ncol=len(marks) or 1, columnspacing=0.8)

    def pick_positions(self) -> Floats:
        """Where each pick is in the widget; NaN if it is not drawn."""
        if self.profile is None:
            return np.empty((0, 2))
        line, axes = self.profile.line, self.figure.axes[0]
        data = np.column_stack([line.geophones.chainage[line.geophone_of], line.time * MILLISECONDS])
        data[~(line.in_line & np.isin(line.shot_of, self._shots))] = np.nan
        return self.on_screen(axes, data)

    def mousePressEvent(self, event: Any) -> None:
        super().mousePressEvent(event)
        if event.button() == Qt.MouseButton.LeftButton:
            self._stroke = [(event.pos().x(), event.pos().y())]

    def mouseMoveEvent(self, event: Any) -> None:
        super().mouseMoveEvent(event)
        if self._stroke:
            self._stroke.append((event.pos().x(), event.pos().y()))
            self.update()
        if self.profile is not None:
            to_data = self.figure.axes[0].transData.inverted()
            self.show_cursor(float(to_data.transform((event.pos().x() * self.device_pixel_ratio, 0))[0]))
            self.pointed.emit(self._cursor)

    def mouseReleaseEvent(self, event: Any) -> None:
        super().mouseReleaseEvent(event)
        stroke, self._stroke = self._stroke, []
        if stroke:
            rows = taken_by(np.array([*stroke, (event.pos().x(), event.pos().y())]), self.pick_positions())
            self.chosen.emit(rows, bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
            self.update()

    def leaveEvent(self, event: Any) -> None:
        self.show_cursor(np.nan)
        self.pointed.emit(np.nan)

    def paintEvent(self, event: Any) -> None:
        """What follows the mouse is painted over the figure, which is too slow to redraw for each move."""
        super().paintEvent(event)
        if self.profile is None:
            return
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(self.theme.alert), 1))
        if np.isfinite(self._cursor):
            x = float(self.on_screen(self.figure.axes[0], np.array([[self._cursor, 0]]))[0, 0])
            painter.drawLine(QPointF(x, 0), QPointF(x, self.height()))
        painter.drawPolyline(QPolygonF([QPointF(*place) for place in self._stroke]))
        painter.setPen(QPen(QColor(self.theme.ink), 1.2))
        places = self.pick_positions()[self._selected]
        for place in places[np.isfinite(places).all(axis=1)].tolist():
            painter.drawEllipse(QPointF(*place), 5.0, 5.0)
        painter.end()


def taken_by(stroke: Floats, places: Floats) -> Ints:
    """The places that a stroke brushes or, if it comes back to its start, encloses. A click takes only the nearest."""
    known = np.flatnonzero(np.isfinite(places).all(axis=1))
    places, distance = places[known], np.full(len(known), np.inf)
    for start, step in zip(stroke[:-1], np.diff(stroke, axis=0)):
        share = np.clip((places - start) @ step / max(step @ step, 1e-9), 0, 1)
        distance = np.minimum(distance, np.hypot(*(places - start - share[:, None] * step).T))
    extent, taken = np.hypot(*np.ptp(stroke, axis=0)), distance <= BRUSH
    if extent < BRUSH / 2:
        taken &= distance == distance.min(initial=np.inf)
    elif len(known) and np.hypot(*(stroke[-1] - stroke[0])) < extent / 2:
        taken |= Path(stroke).contains_points(places)
    return known[taken]

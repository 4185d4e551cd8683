"""What the panel's plots share: the theme, zooming, and keys that QGIS must leave to them."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
from matplotlib.figure import Figure
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtGui import QKeySequence, QPalette
from qgis.PyQt.QtWidgets import QWidget

from ...refraction.core.arrays import Floats
from ..figures.theme import DARK, LIGHT, Theme

DPI = 100
ZOOM_STEP = 0.8


def theme_of(widget: QWidget) -> Theme:
    """A QGIS theme is a style sheet, which may set only the colour of text."""
    palette = widget.palette()
    text, window = (
        palette.color(role).lightness() for role in (QPalette.ColorRole.WindowText, QPalette.ColorRole.Window)
    )
    return DARK if text > 150 or window < 110 else LIGHT


class Canvas(FigureCanvasQTAgg):
    """A subclass gives `plot`, which runs again whenever the size changes.

    The wheel zooms, the middle button pans, and Home shows everything.
    """

    def __init__(self, keys: dict[str, Callable[[], None]]) -> None:
        super().__init__(Figure(dpi=DPI))
        self.theme = LIGHT
        self._keys = {**keys, "Home": self.reset_view}
        self._views: dict[int, tuple[Any, Any]] = {}
        self._grip: tuple[Axes, Floats] | None = None
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setMinimumSize(240, 200)
        self.mpl_connect("resize_event", lambda _: self.replot())
        self.mpl_connect("scroll_event", self._zoom)
        self.mpl_connect("button_press_event", self._take_grip)
        self.mpl_connect("motion_notify_event", self._pan)

    def plot(self) -> None:
        """Add axes to the empty figure."""
        raise NotImplementedError

    def replot(self) -> None:
        # matplotlib gives the canvas itself a white palette.
        self.theme = theme_of(self.parentWidget() or self)
        # Figure.clear would first rebuild the axes that it is about to drop.
        for axes in self.figure.axes:
            axes.remove()
        self.figure.set_facecolor(self.theme.paper)
        self.plot()
        for index, (across, up) in self._views.items():
            if index < len(self.figure.axes):
                self.figure.axes[index].set(xlim=across, ylim=up)
        self.draw_idle()

    def reset_view(self) -> None:
        self._views = {}
        self.replot()

    def add_axes(self, bottom: float, top: float, margins: tuple[float, float], **shared: Any) -> Axes:
        """Axes between two shares of the height, less margins below and above in screen points."""
        width, height = max(self.width(), 240), max(self.height(), 200)
        low, high = bottom + margins[0] / height, top - margins[1] / height
        return self.figure.add_axes((58 / width, low, 1 - 68 / width, high - low), **shared)

    def on_screen(self, axes: Axes, data: Floats) -> Floats:
        """Data (n, 2) as positions in the widget, on a screen of any density."""
        x, y = axes.transData.transform(data).T / self.device_pixel_ratio
        return np.column_stack([x, self.height() - y])

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and _key_name(event) in self._keys:
            # QGIS would otherwise take Delete to delete the selected features.
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        self._keys.get(_key_name(event), event.ignore)()

    def _zoom(self, event: Any) -> None:
        if event.inaxes is not None:
            centre, limits = np.array([[event.xdata], [event.ydata]]), _limits(event.inaxes)
            self._show(event.inaxes, centre + (limits - centre) * ZOOM_STEP**event.step)

    def _take_grip(self, event: Any) -> None:
        is_panning = event.button == 2 and event.inaxes is not None
        self._grip = (event.inaxes, np.array([event.xdata, event.ydata])) if is_panning else None

    def _pan(self, event: Any) -> None:
        if self._grip is not None and event.guiEvent.buttons() & Qt.MouseButton.MiddleButton:
            axes, held = self._grip
            now = axes.transData.inverted().transform((event.x, event.y))
            self._show(axes, _limits(axes) + (held - now)[:, None])

    def _show(self, axes: Axes, limits: Floats) -> None:
        axes.set(xlim=limits[0], ylim=limits[1])
        self._views = {index: (own.get_xlim(), own.get_ylim()) for index, own in enumerate(self.figure.axes)}
        self.draw_idle()


def _limits(axes: Axes) -> Floats:
    return np.array([axes.get_xlim(), axes.get_ylim()])


def _key_name(event: Any) -> str:
    """Such as "Ctrl+Z". Shift counts only with Ctrl, since some keyboards need it for digits."""
    control = event.modifiers() & Qt.KeyboardModifier.ControlModifier
    shift = control and event.modifiers() & Qt.KeyboardModifier.ShiftModifier
    return ("Ctrl+" if control else "") + ("Shift+" if shift else "") + QKeySequence(event.key()).toString()

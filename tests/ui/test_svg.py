import numpy as np
import pytest
from qgis.PyQt.QtCore import QByteArray
from qgis.PyQt.QtGui import QColor, QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

from rockhead.ui.figures.base import blank_figure
from rockhead.ui.figures.svg import Vectors


def painted_by_qt(draw):
    """100 pixels square, from axes that run from 0 to 1 over the middle half."""
    figure = blank_figure((50, 50))
    axes = figure.add_axes([0.25, 0.25, 0.5, 0.5], xlim=(0, 1), ylim=(0, 1))
    axes.set_axis_off()
    draw(axes)
    picture = QImage(100, 100, QImage.Format.Format_RGB32)
    painter = QPainter(picture)
    QSvgRenderer(QByteArray(Vectors.of(figure).svg())).render(painter)
    painter.end()
    return picture


@pytest.mark.parametrize(("look", "count"), [("ko", 3000), ("k-", 40_000)])
def test_the_last_of_very_many_points_is_drawn(qgis_app, look, count):
    x = np.linspace(0, 1, count)
    assert painted_by_qt(lambda axes: axes.plot(x, 0.5 + 0 * x, look, linewidth=4)).pixelColor(73, 50) == QColor(
        "black"
    )


def test_a_fill_ends_at_the_axes(qgis_app):
    picture = painted_by_qt(lambda axes: axes.fill_between([-5, 5], -5, 0.5, color="red", linewidth=0))
    assert [picture.pixelColor(*at).name() for at in ((30, 70), (20, 70), (30, 80))] == [
        "#ff0000",
        "#ffffff",
        "#ffffff",
    ]

"""The panel, driven by real mouse and key events."""

import time

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPalette, QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QShortcut

from rockhead.formats.records.seg2 import write_seg2
from rockhead.refraction.core.survey import Survey
from rockhead.ui.figures.theme import DARK
from rockhead.ui.panel.panel import Panel
from support.ground import over_level_layers, spread
from support.toolbox import SITE_CRS, features, save_rows
from support.traces import shot_record

LEFT, NO_BUTTON, PLAIN = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
CONTROL = Qt.KeyboardModifier.ControlModifier
LINES = [spread([-1, 23, 47], np.arange(0, 48, 2), name, origin=(0, north)) for name, north in (("A", 0), ("B", 30))]
SURVEY = Survey.joined([over_level_layers(line, [500, 2500], [depth]) for line, depth in zip(LINES, (4, 6))])


def settle(panel):
    deadline = time.monotonic() + 60
    QTest.qWait(10)
    while panel.is_busy or QgsApplication.taskManager().countActiveTasks():
        assert time.monotonic() < deadline
        QTest.qWait(10)


def point(place):
    return QPoint(round(place[0]), round(place[1]))


def move(widget, place, buttons=NO_BUTTON):
    QgsApplication.sendEvent(widget, QMouseEvent(QEvent.Type.MouseMove, QPointF(*place), NO_BUTTON, buttons, PLAIN))


def drag(plot, places, modifier=PLAIN):
    QTest.mousePress(plot, LEFT, modifier, point(places[0]))
    for place in places:
        move(plot, place, LEFT)
    QTest.mouseRelease(plot, LEFT, modifier, point(places[-1]))


def press(panel, key, modifier=PLAIN):
    QTest.keyClick(panel.plot, key, modifier)
    settle(panel)


def selected(layer, field="geophone"):
    return [feature[field] for feature in sorted(layer.selectedFeatures(), key=lambda feature: feature.id())]


def add(panel, path):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "survey", "ogr"))
    settle(panel)
    return layer


@pytest.fixture
def canvas(qgis_app):
    canvas = QgsMapCanvas()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem(SITE_CRS))
    canvas.resize(400, 400)
    canvas.show()
    canvas.setExtent(QgsRectangle(499990, 5539980, 500060, 5540050))
    return canvas


@pytest.fixture
def asked():
    return []


@pytest.fixture
def panel(canvas, asked, monkeypatch):
    """An error in a slot would only be printed, so it is collected."""
    errors = []
    monkeypatch.setattr("sys.excepthook", lambda kind, error, trace: errors.append(error))
    panel = Panel(canvas, asked.append, lambda: asked.append("example"))
    panel.resize(1200, 700)
    panel.show()
    yield panel
    panel.shut_down()
    settle(panel)
    QgsProject.instance().clear()
    panel.close()
    assert errors == []


@pytest.fixture
def layer(panel, tmp_path):
    return add(panel, save_rows(SURVEY, tmp_path / "survey.gpkg"))


def test_a_newcomer_is_shown_the_way_to_a_survey(panel, asked):
    assert panel.welcome.isVisible()
    panel.welcome.setTextInteractionFlags(Qt.TextInteractionFlag.LinksAccessibleByKeyboard)
    QTest.keyClick(panel.welcome, Qt.Key.Key_Tab)
    QTest.keyClick(panel.welcome, Qt.Key.Key_Return)
    assert asked == ["buildsurvey"]


def test_each_line_is_interpreted_when_chosen(panel, layer):
    assert panel.plot.profile.points.depth == pytest.approx(4, rel=0.01)
    QTest.keyClick(panel.choices.line, Qt.Key.Key_Down)
    settle(panel)
    assert panel.plot.profile.points.depth == pytest.approx(6, rel=0.01)
    assert "2 layers" in panel.status.toPlainText()
    assert not layer.isEditable()


def test_a_stroke_a_loop_and_a_click_select_on_the_map(panel, layer):
    places = panel.plot.pick_positions()
    drag(panel.plot, places[20:23])
    assert selected(layer) == ["A-G21", "A-G22", "A-G23"]
    drag(panel.plot, places[21] + 14 * np.array([[1, 1], [1, -1], [-1, -1], [-1, 1], [1, 1]]))
    assert selected(layer) == ["A-G22"]
    drag(panel.plot, places[[50]], Qt.KeyboardModifier.ShiftModifier)
    assert selected(layer, "shot") == ["A-S1", "A-S3"]
    press(panel, Qt.Key.Key_Escape)
    assert selected(layer) == []


def test_a_selection_on_the_map_brings_up_its_line_and_shot(panel, layer):
    layer.selectByExpression("shot = 'B-S2'")
    assert (panel.choices.line.currentText(), panel.choices.shot.currentText()) == ("B", "B-S2")


def test_edits_go_through_the_edit_buffer_and_undo(panel, layer):
    drag(panel.plot, panel.plot.pick_positions()[20:23])
    press(panel, Qt.Key.Key_X)
    assert selected(layer, "enabled") == [False] * 3
    assert (~panel.outcome.picks.enabled).sum() == 3
    assert all(row["enabled"] for row in features(layer.source()))
    press(panel, Qt.Key.Key_Z, CONTROL)
    assert selected(layer, "enabled") == [True] * 3
    press(panel, Qt.Key.Key_Y, CONTROL)
    assert layer.commitChanges()
    assert sum(not row["enabled"] for row in features(layer.source())) == 3


def test_an_assigned_layer_stands_until_it_is_made_automatic(panel, layer):
    assert panel.outcome.picks.layer[5] == 2
    drag(panel.plot, panel.plot.pick_positions()[[5]])
    press(panel, Qt.Key.Key_1)
    assert (selected(layer, "layer"), panel.outcome.picks.layer[5]) == ([1], 1)
    press(panel, Qt.Key.Key_0)
    assert panel.outcome.picks.layer[5] == 2


def test_delete_sets_aside_and_does_not_reach_the_windows_shortcut(panel, layer):
    fired = []
    QShortcut(Qt.Key.Key_Delete, panel, lambda: fired.append(True))
    panel.activateWindow()
    drag(panel.plot, panel.plot.pick_positions()[[20]])
    QTest.qWait(20)
    press(panel, Qt.Key.Key_Delete)
    assert (selected(layer, "enabled"), fired) == ([False], [])


def test_the_cursor_is_linked_both_ways(panel, layer, canvas):
    move(panel.plot, panel.plot.pick_positions()[10])
    assert panel.map.marker.isVisible()
    assert (panel.map.marker.center().x(), panel.map.marker.center().y()) == pytest.approx((500020, 5540000), abs=0.1)
    heard = []
    panel.map.pointed.connect(heard.append)
    for north in (1, 20):
        pixel = canvas.getCoordinateTransform().transform(QgsPointXY(500030, 5540000 + north))
        move(canvas.viewport(), (pixel.x(), pixel.y()))
    assert heard == pytest.approx([30, np.nan], abs=0.3, nan_ok=True)


def test_the_zoom_outlasts_an_edit_and_home_ends_it(panel, layer):
    def width():
        return np.ptp(panel.plot.figure.axes[0].get_xlim())

    whole, place = width(), QPointF(*panel.plot.pick_positions()[10])
    wheel = QWheelEvent(place, place, QPoint(), QPoint(0, 120), NO_BUTTON, PLAIN, Qt.ScrollPhase.NoScrollPhase, False)
    QgsApplication.sendEvent(panel.plot, wheel)
    drag(panel.plot, panel.plot.pick_positions()[[10]])
    press(panel, Qt.Key.Key_X)
    assert width() == pytest.approx(0.8 * whole)
    press(panel, Qt.Key.Key_Home)
    assert width() == pytest.approx(whole)


def test_a_click_on_the_record_moves_a_pick_and_the_original_comes_back(panel, run, tmp_path):
    files = [tmp_path / f"{shot}.sg2" for shot in (-3, 23, 49)]
    for file in files:
        write_seg2(file, shot_record(int(file.stem)))
    layer = add(panel, run("pickfirstbreaks", INPUT=list(map(str, files)))["OUTPUT"])
    plot, original = panel.record.plot, layer.getFeature(8)["time_ms"]
    for milliseconds, button in ((20, LEFT), (25, LEFT)):
        QTest.mouseClick(plot, button, PLAIN, point(plot.on_screen(plot.figure.axes[0], [[8, milliseconds]])[0]))
        settle(panel)
        assert layer.getFeature(8)["time_ms"] == pytest.approx(milliseconds, abs=0.2)
        assert layer.getFeature(8)["first_ms"] == original
    QTest.mouseClick(plot, Qt.MouseButton.RightButton, PLAIN, point(plot.on_screen(plot.figure.axes[0], [[8, 5]])[0]))
    assert (layer.getFeature(8)["time_ms"], bool(layer.getFeature(8)["first_ms"])) == (original, False)

    (tmp_path / "moved").mkdir()
    files[1].rename(tmp_path / "moved" / files[1].name)
    press(panel, Qt.Key.Key_PageDown)
    assert "record 23 was not found" in panel.record.hint.text()
    panel.record.look_in(tmp_path / "moved")
    assert plot.shown.record.name == "23"


def test_a_line_that_cannot_be_interpreted_says_why(panel, tmp_path):
    add(panel, save_rows(SURVEY.take(SURVEY.shot == "A-S1"), tmp_path / "one_way.gpkg"))
    assert "reverse shot" in panel.status.toPlainText()
    assert len(panel.plot.pick_positions()) == 24


def test_a_read_only_layer_says_what_to_do(panel, layer):
    layer.setReadOnly(True)
    drag(panel.plot, panel.plot.pick_positions()[[20]])
    press(panel, Qt.Key.Key_X)
    assert "Save it as a GeoPackage" in panel.status.toPlainText()


@pytest.mark.parametrize("remove", [lambda project: project.removeAllMapLayers(), lambda project: project.clear()])
def test_it_survives_losing_its_layer_while_it_works(panel, layer, tmp_path, remove):
    QTest.keyClick(panel.choices.line, Qt.Key.Key_Down)
    assert panel.is_busy
    remove(QgsProject.instance())
    settle(panel)
    assert panel.welcome.isVisible()
    add(panel, save_rows(SURVEY, tmp_path / "again.gpkg"))
    assert len(panel.outcome.points) == 24


def test_it_follows_a_dark_theme(panel, layer):
    palette = panel.palette()
    palette.setColor(QPalette.ColorRole.Window, QColor("#303030"))
    panel.setPalette(palette)
    settle(panel)
    assert panel.plot.grab().toImage().pixelColor(2, 2).name() == DARK.paper

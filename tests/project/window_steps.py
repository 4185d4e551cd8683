"""What test_window.py has done inside QGIS."""

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QMenu


def follow_the_tutorial(window):
    window.choose("Load the example site")
    window.run(window.dialog("buildsurvey"))
    window.run(window.dialog("interpretsite", METHOD=1))
    project = QgsProject.instance()
    seen = {"labelled": project.mapLayersByName("Depth contours")[0].labelsEnabled()}
    seen["depth"] = project.mapLayersByName("Depth")[0].renderer().type()

    window.choose("Rockhead panel")
    panel = window.plugin.panel_action.panel
    place = QPoint(*panel.plot.pick_positions()[20].round().astype(int).tolist())
    QTest.mouseClick(panel.plot, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier, place)
    QTest.keyClick(panel.plot, Qt.Key.Key_Delete)
    window.wait()
    seen.update(
        ratio=panel.plot.device_pixel_ratio, off=not panel.outcome.picks.enabled[20], picks=len(panel.source.ids)
    )

    panel.choices.line.setCurrentIndex(1)
    seen["unloaded"] = panel.is_busy and utils.unloadPlugin("rockhead")
    window.wait()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    main = window.iface.mainWindow()
    left = [main.findChild(QDockWidget, "RockheadPanel"), main.findChild(QMenu, "RockheadMenu")]
    seen["left"] = [str(own) for own in (*left, QgsApplication.processingRegistry().providerById("rockhead")) if own]
    seen["reloaded"] = utils.loadPlugin("rockhead") and utils.startPlugin("rockhead")
    return seen


def read_the_interface(window):
    window.plugin.panel_action.action.trigger()
    registry = QgsApplication.processingRegistry()
    algorithm, model = (registry.createAlgorithmById(f"rockhead:{name}") for name in ("truedip", "filetoreport"))
    return {
        "menu": [action.text() for action in window.plugin.menu.menu.actions()],
        "panel": window.plugin.panel_action.panel.welcome.text(),
        "toolbox": [algorithm.displayName(), algorithm.group(), model.displayName()],
    }

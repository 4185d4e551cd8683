"""Drives the real QGIS window under Xvfb, in a clean profile, for tests and for the manual's pictures.

`in_window` runs outside QGIS. It has QGIS install the zip, and then calls a function there with a `Window`.
"""

from __future__ import annotations

import importlib
import inspect
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import traceback
from pathlib import Path
from typing import Any, Callable

from package import build_zip
from qgis_process import set_locale

SIZE = (1400, 900)
PATIENCE = 600
# Debian's wrapper script can ask a question.
PROGRAMS = ("qgis.bin", "qgis")


def in_window(act: Callable[..., Any], *arguments: Any, locale: str = "", scale: float = 1) -> Any:
    """`act` is a top-level function of a script. Its further arguments and its result are JSON."""
    with tempfile.TemporaryDirectory(prefix="rockhead-window-") as name:
        folder, script = Path(name), Path(inspect.getfile(act))
        order = [str(build_zip(folder)), script.stem, act.__name__, arguments, str(folder / "answer.json")]
        paths = [str(Path(__file__).parent), str(script.parent)]
        start = f"import sys; sys.path += {paths!r}; import window; window.serve(*{order!r})"
        (folder / "start.py").write_text(start, encoding="utf-8")
        if locale:
            set_locale(folder, locale)
        screen = ["xvfb-run", "-a", "-s", f"-screen 0 {int(SIZE[0] * scale)}x{int(SIZE[1] * scale)}x24"]
        options = ["--nologo", "--noversioncheck", "--profiles-path", name, "--code", str(folder / "start.py")]
        program = next(filter(None, map(shutil.which, PROGRAMS)), PROGRAMS[-1])
        environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "QT_SCALE_FACTOR": str(scale), "PATH": "/usr/bin:/bin"}
        environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
        done = subprocess.run(
            [*screen, program, *options], env=environment, capture_output=True, text=True, check=False
        )
        if not (folder / "answer.json").exists():
            raise RuntimeError(f"QGIS ended with status {done.returncode}:\n{done.stderr}")
        answer = json.loads((folder / "answer.json").read_text(encoding="utf-8"))
    if answer["errors"]:
        raise RuntimeError("\n".join(answer["errors"]))
    return answer["value"]


def serve(archive: str, module: str, function: str, arguments: list[Any], answer: str) -> None:
    """Runs inside QGIS, and ends it."""
    import faulthandler

    from qgis.PyQt.QtCore import QTimer

    errors: list[str] = []

    def work() -> None:
        value = None
        sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
        try:
            value = getattr(importlib.import_module(module), function)(Window(archive), *arguments)
        except Exception:
            errors.append(traceback.format_exc())
        Path(answer).write_text(json.dumps({"errors": errors, "value": value}), encoding="utf-8")
        os._exit(0)

    # A question in a modal dialog would otherwise wait for ever.
    faulthandler.dump_traceback_later(PATIENCE, exit=True, file=2)
    QTimer.singleShot(0, work)


class Window:
    """What a user does."""

    def __init__(self, archive: str) -> None:
        from qgis import utils

        self.iface = utils.iface
        self.iface.mainWindow().setGeometry(0, 0, *SIZE)
        importlib.import_module("pyplugin_installer").instance().installFromZipFile(archive)
        self.plugin = utils.plugins["rockhead"]
        self.iface.newProject(False)

    def choose(self, text: str) -> None:
        """An entry of the Rockhead menu."""
        next(action for action in self.plugin.menu.menu.actions() if action.text() == text).trigger()
        self.wait()

    def dialog(self, name: str, **parameters: Any) -> Any:
        """An algorithm's dialog, filled in as the menu does."""
        from qgis.core import QgsProject

        likely = importlib.import_module("rockhead.plugin.commands").likely_inputs(name, QgsProject.instance())
        dialog = importlib.import_module("processing").createAlgorithmDialog(
            f"rockhead:{name}", {**likely, **parameters}
        )
        dialog.show()
        return dialog

    def run(self, dialog: Any) -> None:
        dialog.runButton().click()
        self.wait()
        dialog.close()

    def wait(self) -> None:
        """Until tasks, the map and the panel are at rest."""
        from qgis.core import QgsApplication

        calm_since = time.monotonic()
        while time.monotonic() < calm_since + 0.6:
            QgsApplication.processEvents()
            time.sleep(0.01)
            panel = self.plugin.panel_action and self.plugin.panel_action.panel
            if (
                QgsApplication.taskManager().countActiveTasks()
                or self.iface.mapCanvas().isDrawing()
                or (panel and panel.is_busy)
            ):
                calm_since = time.monotonic()

"""Starts QGIS without a window, with this checkout as the plugin. For tests, benchmarks and scripts."""

from __future__ import annotations

import atexit
import importlib
import importlib.util
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


def import_rockhead() -> Any:
    """Import the checkout as `rockhead`, whatever its folder is called."""
    if "rockhead" not in sys.modules:
        spec = importlib.util.spec_from_file_location("rockhead", ROOT / "__init__.py")
        if spec is None or spec.loader is None:
            raise ImportError(f"No package at {ROOT}")
        sys.modules["rockhead"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["rockhead"])
    return sys.modules["rockhead"]


@cache
def start_qgis() -> tuple[Any, Any]:
    """The application and the plugin, in a scratch profile."""
    profile = tempfile.mkdtemp(prefix="rockhead-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ.update(QGIS_CUSTOM_CONFIG_PATH=profile, XDG_RUNTIME_DIR=profile)
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(QgsApplication.pkgDataPath() + "/python/plugins")
    importlib.import_module("processing.core.Processing").Processing.initialize()
    plugin = import_rockhead().classFactory(None)
    plugin.initProcessing()
    return application, plugin

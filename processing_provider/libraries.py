"""The libraries that some builds of QGIS lack, and how to get them."""

from __future__ import annotations

import importlib
import importlib.util
import sys
from pathlib import Path

from ..refraction.core.language import tr

# contourpy comes with matplotlib from 3.6 on, so older builds of QGIS lack it.
NEEDED = ("scipy", "shapely", "matplotlib", "contourpy")

# Compiled modules can crash QGIS if a worker thread is the first to import them.
COMPILED = (
    "scipy.fft",
    "scipy.interpolate",
    "scipy.linalg",
    "scipy.ndimage",
    "scipy.optimize",
    "scipy.sparse.csgraph",
    "scipy.sparse.linalg",
    "scipy.spatial",
    "shapely.geometry",
    "shapely.ops",
    "matplotlib.figure",
    "matplotlib.backends.backend_agg",
    "contourpy",
)


def load() -> None:
    for name in COMPILED:
        importlib.import_module(name)


def advice() -> str:
    """What is missing and how to get it on this system; empty if nothing is."""
    missing = [name for name in NEEDED if importlib.util.find_spec(name) is None]
    if not missing:
        return ""
    message = tr("Rockhead needs these Python libraries: {names}. {cure} Then restart QGIS.")
    return message.format(names=", ".join(missing), cure=cure(missing, sys.platform, Path("/.flatpak-info").exists()))


def cure(missing: list[str], platform: str, in_flatpak: bool) -> str:
    names, packages = " ".join(missing), " ".join(f"python3-{name}" for name in missing)
    if platform == "win32":
        return tr("Run the OSGeo4W Setup, choose Advanced Install, and select {packages}.").format(packages=packages)
    if platform == "darwin":
        command = f"import pip; pip.main(['install', '--user', *{missing}])"
        return tr("In the QGIS Python console, run: {command}.").format(command=command)
    flatpak = f"flatpak run --command=pip3 org.qgis.qgis install --user {names}"
    return tr("In a terminal, run: {command}.").format(
        command=flatpak if in_flatpak else f"sudo apt install {packages}"
    )

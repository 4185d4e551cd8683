"""Imports point down the list of folders and never up, and each folder keeps to its libraries."""

import ast

import pytest

from headless import ROOT

LAYERS = ("plugin", "processing_provider", "ui", "gis", "formats", "refraction")
QGIS = {"qgis", "processing"}
NEVER_IN_QGIS = {"pyproj", "geopandas", "multiprocessing", "numba", "matplotlib.pyplot", "PyQt5", "PyQt6", "rockhead"}
FORBIDDEN = {
    **{
        folder: {f".{upper}" for upper in ("api", *LAYERS[:index])} | NEVER_IN_QGIS
        for index, folder in enumerate(LAYERS)
    },
    "api": {f".{folder}" for folder in LAYERS[:4]} | QGIS | {"osgeo", "matplotlib"},
}
FORBIDDEN["formats"] |= QGIS
FORBIDDEN["refraction"] |= QGIS | {"osgeo", "matplotlib", "pathlib", "os", "io"}


def imported(source, package):
    """Every module that a source names, and its parents. Ours start with a dot."""
    for node in ast.walk(ast.parse(source)):
        names = []
        if isinstance(node, ast.Import):
            names = [alias.name.split(".") for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            base = ["", *package[: len(package) + 1 - node.level]] if node.level else []
            names = [[*base, *filter(None, (node.module or "").split(".")), alias.name] for alias in node.names]
        yield from (".".join(parts[:end]) for parts in names for end in range(1, len(parts) + 1))


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_a_folder_imports_only_what_it_may(folder):
    files = [path.relative_to(ROOT) for path in (ROOT / folder).rglob("*.py")]
    found = {str(path): FORBIDDEN[folder] & set(imported((ROOT / path).read_text(), path.parts[:-1])) for path in files}
    assert files
    assert {path: names for path, names in found.items() if names} == {}


def test_the_rule_sees_through_every_spelling():
    source = "from ...gis.reading import x\nfrom ... import ui\ndef f():\n from matplotlib import pyplot"
    assert {".gis", ".ui", "matplotlib.pyplot"} <= set(imported(source, ("refraction", "core")))

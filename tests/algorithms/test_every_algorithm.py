"""What holds for the whole toolbox."""

import json
import subprocess
import sys
from pathlib import Path
from urllib.parse import unquote, urlparse

import pytest
from qgis.core import QgsApplication

from headless import ROOT
from rockhead.processing_provider import libraries
from rockhead.processing_provider.provider import algorithm_classes

IDS = sorted(algorithm.ID for algorithm in algorithm_classes())

WITHOUT_LIBRARIES = """
import json, os, sys
sys.modules.update(dict.fromkeys(["scipy", "shapely", "matplotlib", "contourpy", "pyproj", "geopandas"]))
from headless import start_qgis
algorithms = start_qgis()[1].provider.algorithms()
import rockhead.plugin.menu, rockhead.plugin.panel_action
print(json.dumps({own.name(): own.canExecute() for own in algorithms}), flush=True)
os._exit(0)
"""


@pytest.fixture(params=IDS)
def algorithm(request, qgis_app):
    return QgsApplication.processingRegistry().createAlgorithmById(f"rockhead:{request.param}")


def test_help_says_what_it_needs_and_when_not_to_trust_it(algorithm):
    assert algorithm.shortHelpString().count("<p>") == 3
    assert "When not to trust it" in algorithm.shortHelpString()


def test_the_help_button_opens_a_page_on_every_parameter(algorithm):
    page = Path(unquote(urlparse(algorithm.helpUrl()).path))
    text = page.read_text(encoding="utf-8")
    assert [own.name() for own in algorithm.parameterDefinitions() if own.name() not in text] == []
    assert 'href="README.html"' in text
    assert page.with_name("README.html").is_file()


def test_every_output_may_be_skipped(algorithm):
    outputs = algorithm.destinationParameterDefinitions()
    assert outputs
    assert [own.name() for own in outputs if not own.flags() & type(own).Flag.FlagOptional] == []


def test_field_names_fit_a_shapefile(algorithm):
    names = [column.name for output in algorithm.layer_outputs().values() for column in output.table.columns().values()]
    assert [name for name in names if len(name) > 10] == []


def test_without_the_libraries_the_toolbox_loads_and_says_how_to_get_them():
    done = subprocess.run(
        [sys.executable, "-c", WITHOUT_LIBRARIES], cwd=ROOT / "scripts", capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    answers = json.loads(done.stdout.splitlines()[-1])
    assert set(IDS) <= set(answers)
    for can, advice in answers.values():
        assert not can
        assert "apt install python3-scipy python3-shapely python3-matplotlib" in advice


@pytest.mark.parametrize(
    ("platform", "flatpak", "words"),
    [("win32", False, "OSGeo4W"), ("darwin", False, "Python console"), ("linux", True, "flatpak run")],
)
def test_the_cure_fits_the_system(platform, flatpak, words):
    assert words in libraries.cure(["scipy"], platform, flatpak)

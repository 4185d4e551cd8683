"""The zip, installed in a clean profile of the real QGIS window."""

import importlib

import pytest
from translations import read_catalogue
from window import in_window

from headless import ROOT


@pytest.fixture
def steps(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tests" / "project")
    return importlib.import_module("window_steps")


def test_the_tutorial_on_a_dense_screen_and_then_unloading(steps):
    assert in_window(steps.follow_the_tutorial, scale=2) == {
        "labelled": True,
        "depth": "singlebandpseudocolor",
        "ratio": 2,
        "off": True,
        "picks": 528,
        "unloaded": True,
        "left": [],
        "reloaded": True,
    }


@pytest.mark.parametrize(("locale", "true_dip"), [("es_MX", "Buzamiento real"), ("hu_HU", "Valódi dőlés")])
def test_qgis_shows_the_translations(steps, locale, true_dip):
    words, seen = (
        read_catalogue(ROOT / "i18n" / f"rockhead_{locale[:2]}.ts"),
        in_window(steps.read_the_interface, locale=locale),
    )
    assert seen["toolbox"] == [true_dip, words["Interpret"], words["Field file to report"]]
    assert words["Load the example site"] in seen["menu"]
    assert words["This project has no survey layer yet. Make one first:"] in seen["panel"]

import string
import subprocess

import pytest
from qgis.PyQt.QtCore import QTranslator
from qgis_process import scratch_profile
from translations import CONTEXT, read_catalogue, source_strings

from headless import ROOT

each_language = pytest.mark.parametrize("language", ["es", "hu"])


def catalogue(language):
    return read_catalogue(ROOT / "i18n" / f"rockhead_{language}.ts")


def fields(text):
    """A translation drops the comma for thousands, which its readers would take for a decimal mark."""
    return {(name, form.replace(",", "")) for _, name, form, _ in string.Formatter().parse(text) if name is not None}


@each_language
def test_every_string_is_translated(language):
    """Run `make translations`, and fill in what it lists."""
    words = catalogue(language)
    assert [source for source in source_strings() if not words.get(source)] == []


@each_language
def test_translations_keep_their_placeholders(language):
    assert [source for source, text in catalogue(language).items() if fields(source) != fields(text)] == []


@each_language
def test_the_compiled_file_is_current(qgis_app, language):
    translator = QTranslator()
    assert translator.load(str(ROOT / "i18n" / f"rockhead_{language}.qm"))
    words = catalogue(language)
    assert {source: translator.translate(CONTEXT, source.encode()) for source in words} == words


def test_messages_and_the_report_follow_the_language_of_qgis(tmp_path):
    words = catalogue("hu")
    with scratch_profile(locale="hu_HU") as qgis:
        qgis.run("rockhead:filetoreport", INPUT=ROOT / "examples" / "L2.sgt", **{"report:REPORT": tmp_path / "r.pdf"})
        with pytest.raises(RuntimeError, match="nem létezik"):
            qgis.run("rockhead:pickfirstbreaks", INPUT=tmp_path / "absent.sg2")
    text = subprocess.run(["pdftotext", tmp_path / "r.pdf", "-"], capture_output=True, text=True, check=True).stdout
    assert words["Seismic refraction survey"] in text

"""Brings i18n/*.ts up to date with the sources, lists what lacks a translation, and compiles the .qm files.

Qt's own extractor would file each string under its class, but Rockhead's one `tr` has one context.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from package import ROOT, shipped_files

CONTEXT = "Rockhead"
LRELEASE = ("lrelease", "lrelease-qt5", "/usr/lib/qt5/bin/lrelease", "/usr/lib/qt6/bin/lrelease")
HEADER = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'


def source_strings() -> list[str]:
    """Every string that users can see, in the order of the sources."""
    found: list[str] = []
    for path in shipped_files():
        if path.suffix == ".py":
            found += _python_strings(path)
        elif path.suffix == ".model3":
            found += _model_strings(path)
    return list(dict.fromkeys(found))


def catalogues() -> list[Path]:
    return sorted((ROOT / "i18n").glob("rockhead_*.ts"))


def read_catalogue(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.stat().st_size else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(path: Path, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2], sourcelanguage="en")
    # Who translated it is the translator's to say, and is kept.
    root.extend(ElementTree.parse(path).iterfind("extra-credit") if path.stat().st_size else ())
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, translation in translations.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(root, space=" ")
    path.write_text(HEADER + ElementTree.tostring(root, encoding="unicode") + "\n", encoding="utf-8")


def _python_strings(path: Path) -> list[str]:
    calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
    texts = []
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id == "tr":
            literal = call.args[0]
            if not isinstance(literal, ast.Constant):
                raise SystemExit(f"{path}:{call.lineno}: tr() needs a literal, or it cannot be translated.")
            texts.append(str(literal.value))
    return texts


def _model_strings(path: Path) -> list[str]:
    """What processing_provider/shipped_models.py translates: the name, the help and the parameters."""
    top = {option.get("name"): option for option in ElementTree.parse(path).getroot()}
    described = [option for option in top["parameterDefinitions"].iter() if option.get("name") == "description"]
    return [option.get("value", "") for option in (top["model_name"], *top["help"], *described) if option.get("value")]


def main() -> None:
    compiler = next(filter(None, map(shutil.which, reversed(LRELEASE))), None)
    if compiler is None:
        sys.exit("lrelease is missing. Install qttools5-dev-tools.")
    sources = source_strings()
    for path in catalogues():
        known = read_catalogue(path)
        write_catalogue(path, {source: known.get(source, "") for source in sources})
        subprocess.run([compiler, "-silent", str(path)], check=True)
        print(f"{path.name}: {sum(not known.get(source) for source in sources)} of {len(sources)} lack a translation")


if __name__ == "__main__":
    main()

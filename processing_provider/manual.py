"""The manual as web pages, made on demand, so that Help works in the field without a network."""

from __future__ import annotations

import re
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtGui import QTextDocument

from ..refraction.core.language import tr
from .reference import algorithm_reference, fields_reference, output_tables

ROOT = Path(__file__).parent.parent
STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; max-width: 56em; margin: 2em auto; padding: 0 1em; color: #222 }
table { border-collapse: collapse; margin: 1em 0 }
td { border-bottom: 1px solid #ccc; padding: .3em .8em .3em 0; vertical-align: top }
tr:first-child td { font-weight: 600 } td p, pre { margin: 0 } pre { background: #f3f3f3; padding: 0 .6em }
img { max-width: 100% }
"""


def help_url(algorithm: Any) -> str:
    """A page on one algorithm: its help, its parameters, the fields of its layers, and the way into the manual."""
    path = _folder() / f"algorithm-{algorithm.name()}.html"
    if not path.exists():
        fields = [f"## {name}\n\n{fields_reference(table)}" for name, table in output_tables(algorithm).items()]
        onwards = f"[{tr('Manual')}]({manual_page('README').name})"
        _write_page(path, "\n".join([onwards + "\n", algorithm_reference(algorithm, 1), *fields]), ROOT)
    return path.as_uri()


def manual_page(stem: str) -> Path:
    """The page for README.md or a file in docs/."""
    path = _folder() / f"{stem}.html"
    if not path.exists():
        for source in [*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")]:
            _write_page(path.with_name(f"{source.stem}.html"), source.read_text(encoding="utf-8"), source.parent)
    return path


def _folder() -> Path:
    """QGIS removes it on exit."""
    folder = Path(QgsProcessingUtils.tempFolder()) / "rockhead-manual"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def _write_page(path: Path, markdown: str, home: Path) -> None:
    markdown = re.sub(r"\]\((?:\.\./|docs/)?([\w-]+)\.md(#[\w-]*)?\)", r"](\1.html)", markdown)
    markdown = re.sub(r"\]\(([\w/-]+\.png)\)", lambda found: f"]({(home / found[1]).absolute().as_uri()})", markdown)
    document = QTextDocument()
    document.setMarkdown(markdown)
    body = re.split(r"</?body[^>]*>", document.toHtml())[1]
    # Qt spells out margins and borders on every block, which would overrule the style sheet.
    body = re.sub(r"<(p|pre|li|ul|ol|table|td|h\d) [^>]*>", r"<\1>", body)
    body = re.sub(r"font-family:'[^']*'", "font-family:monospace", body)
    title = escape(markdown.partition("# ")[2].partition("\n")[0])
    page = f'<!DOCTYPE html><meta charset="utf-8"><title>{title}</title><style>{STYLE}</style>{body}'
    path.write_text(page, encoding="utf-8")

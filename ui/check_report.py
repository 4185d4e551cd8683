"""What a check of a survey found, as a short page of HTML."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from typing import Any

import numpy as np

from ..refraction.core.arrays import Floats
from ..refraction.core.language import tr
from ..refraction.quality.flags import describe
from ..refraction.quality.tables import Checked
from .numbers import fixed
from .text import one_line

# The layers hold the rest.
MOST_ROWS = 200

_STYLE = (
    "body{font:15px/1.45 sans-serif;max-width:56em;margin:2em auto;padding:0 1em;color:#222;background:#fff}"
    "h1{font-size:1.5em}h2{font-size:1.15em;margin-top:1.8em}table{border-collapse:collapse}"
    "th,td{padding:.2em .8em;border-bottom:1px solid #ddd;text-align:left}th{border-color:#222}.n{text-align:right}"
)


def check_report(checked: Checked, name: str) -> str:
    title = _text(f"{tr('Check survey')}: {name}")
    warnings = [f"<li>{_text(note.text)}</li>" for note in checked.notes if note.is_warning]
    parts = [
        f'<!DOCTYPE html><html><head><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style></head><body>',
        f"<h1>{title}</h1>",
        *(f"<p>{_text(note.text)}</p>" for note in checked.notes if not note.is_warning),
        f"<ul>{''.join(warnings[:MOST_ROWS])}</ul>" if warnings else f"<p>{_text(tr('Nothing else was found.'))}</p>",
        _lines(checked),
        _shots(checked),
        _picks(checked),
        "</body></html>",
    ]
    return "\n".join(parts)


def _lines(checked: Checked) -> str:
    lines = checked.lines
    numbers = {
        tr("Shots"): lines.shots,
        tr("Picks"): lines.picks,
        tr("Set aside"): lines.set_aside,
        tr("Pick error, ms"): _ms(lines.error, 2),
        tr("Reciprocal pairs"): lines.pairs,
        tr("Reciprocal difference, ms"): _ms(lines.mismatch, 2),
    }
    return _table(tr("Lines"), {tr("Line"): lines.line}, numbers)


def _shots(checked: Checked) -> str:
    shots = checked.shots.take(checked.shots.finding != "")
    findings = [", ".join(map(describe, finding.split(", "))) for finding in shots.finding]
    numbers = {tr("Correction, ms"): _ms(shots.shift), tr("Reciprocal difference, ms"): _ms(shots.mismatch)}
    return _table(
        tr("Shots to look at"), {tr("Line"): shots.line, tr("Shot"): shots.shot, tr("Reason"): findings}, numbers
    )


def _picks(checked: Checked) -> str:
    picks = checked.picks.take(~checked.picks.enabled & (checked.picks.flag != ""))
    words = {
        tr("Line"): picks.line,
        tr("Shot"): picks.shot,
        tr("Geophone"): picks.geophone,
        tr("Reason"): [describe(flag) for flag in picks.flag[:MOST_ROWS]],
    }
    return _table(tr("Set aside"), words, {tr("Time, ms"): _ms(picks.time)})


def _table(title: str, words: dict[str, Any], numbers: dict[str, Any]) -> str:
    """Columns of words, then columns of numbers. A table without rows is left out."""
    total = len(next(iter(words.values())))
    if not total:
        return ""

    def row(tag: str, cells: Iterable[object]) -> str:
        opening = [f"<{tag}>"] * len(words) + [f'<{tag} class="n">'] * len(numbers)
        return "<tr>" + "".join(f"{start}{_text(cell)}</{tag}>" for start, cell in zip(opening, cells)) + "</tr>\n"

    cells = zip(*(column[:MOST_ROWS] for column in (*words.values(), *numbers.values())))
    body = row("th", [*words, *numbers]) + "".join(row("td", each) for each in cells)
    more = tr("{names} and {count} more").format(names="…", count=total - MOST_ROWS)
    return f"<h2>{_text(title)}</h2><table>{body}</table>" + (f"<p>{_text(more)}</p>" if total > MOST_ROWS else "")


def _ms(seconds: Floats, decimals: int = 1) -> list[str]:
    return [fixed(value, decimals) or "–" for value in np.asarray(1e3 * seconds[:MOST_ROWS]).tolist()]


def _text(value: object) -> str:
    return escape(one_line(str(value)))

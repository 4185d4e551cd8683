"""An algorithm's reference in Markdown, from its own help and declarations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import unescape
from typing import Any

from ..refraction.core.language import tr
from ..refraction.core.rows import Rows


def algorithm_reference(algorithm: Any, level: int) -> str:
    """Its title has this heading level."""
    parts = re.sub(r"<h\d>(.*?)</h\d>\s*<p>", r"<p>**\1.** ", algorithm.shortHelpString())
    paragraphs = [unescape(part).strip() for part in re.split(r"<[^>]+>", parts)]
    definitions = algorithm.parameterDefinitions()
    inputs = [(f"`{own.name()}`", own.description(), _values(own)) for own in definitions if not own.isDestination()]
    outputs = [(f"`{own.name()}`", own.description()) for own in definitions if own.isDestination()]
    blocks = [
        f"{'#' * level} {algorithm.displayName()}",
        f"`rockhead:{algorithm.name()}`",
        *filter(None, paragraphs),
        _table((tr("Parameter"), tr("Meaning"), tr("Values")), inputs),
        _table((tr("Output"), tr("Meaning")), outputs),
    ]
    return "\n\n".join(blocks) + "\n"


def output_tables(algorithm: Any) -> dict[str, type[Rows]]:
    """By the name of the output. A model declares none."""
    outputs = algorithm.layer_outputs() if hasattr(algorithm, "layer_outputs") else {}
    return {name: output.table for name, output in outputs.items()}


def fields_reference(table: type[Rows]) -> str:
    fields = [(f"`{column.name}`", column.kind.value, column.meaning) for column in table.columns().values()]
    return _table((tr("Field"), tr("Type"), tr("Meaning")), fields) + "\n"


def _values(parameter: Any) -> str:
    default = parameter.defaultValue()
    if parameter.type() == "enum":
        options = [f"{index} {option}" for index, option in enumerate(parameter.options())]
        return "; ".join(f"**{text}**" if index == default else text for index, text in enumerate(options))
    if default is not None and default != "":
        return f"**{default:g}**" if isinstance(default, float) else f"**{default}**"
    is_optional = parameter.flags() & type(parameter).Flag.FlagOptional
    return tr("optional") if is_optional else tr("required")


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |" for cells in lines)

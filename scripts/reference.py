"""Writes docs/reference.md and docs/fields.md from the algorithms' own help and declarations."""

from __future__ import annotations

import importlib
import os
from typing import Any

from headless import ROOT, start_qgis

GENERATED = "`make docs` writes this page from the code."


def pages() -> dict[str, str]:
    """The text of each page, by its file's name."""
    provider = start_qgis()[1].provider
    reference = importlib.import_module("rockhead.processing_provider.reference")
    groups = [*importlib.import_module("rockhead.processing_provider.algorithm").group_names(), "models"]
    algorithms = sorted(provider.algorithms(), key=lambda own: (groups.index(own.groupId()), own.displayName()))
    text = [f"# Algorithms\n\nDefaults are bold. [Fields](fields.md) lists what each layer holds. {GENERATED}\n"]
    uses: dict[Any, list[str]] = {}
    for index, algorithm in enumerate(algorithms):
        if not index or algorithms[index - 1].groupId() != algorithm.groupId():
            text.append(f"## {algorithm.group()}\n")
        text.append(reference.algorithm_reference(algorithm, 3))
        for name, table in reference.output_tables(algorithm).items():
            uses.setdefault(table, []).append(f"`{algorithm.name()}` {name}")
    fields = [f"# Fields\n\n[Conventions](conventions.md) gives units and signs. {GENERATED}\n"]
    for table, outputs in uses.items():
        summary = table.__doc__.splitlines()[0]
        fields.append(f"## {table.__name__}\n\n{summary} From {', '.join(outputs)}.\n")
        fields.append(reference.fields_reference(table))
    return {"reference.md": "\n".join(text), "fields.md": "\n".join(fields)}


if __name__ == "__main__":
    for file_name, page in pages().items():
        (ROOT / "docs" / file_name).write_text(page, encoding="utf-8")
    # QGIS can crash while Python takes it apart.
    os._exit(0)

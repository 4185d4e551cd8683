"""Translation without Qt: the plugin installs QGIS's translator here, and notebooks get English."""

from __future__ import annotations

from typing import Callable

_translators: list[Callable[[str], str]] = []


def tr(text: str) -> str:
    """`text` in the user's language.

    Pass a literal, at call time, and fill it in afterwards: `tr("Line {line} is short.").format(line=name)`.
    """
    return _translators[0](text) if _translators else text


def use_translator(translate: Callable[[str], str] | None) -> None:
    _translators[:] = [translate] if translate else []

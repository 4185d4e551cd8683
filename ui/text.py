"""Users' text, made fit to show."""

from __future__ import annotations

import re

# Control characters, and others that XML forbids.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")
# Names that Windows keeps for devices, whatever the extension.
_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)
LONGEST_STEM = 50


def one_line(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def shortened(text: str, most: int) -> str:
    """At most `most` characters. Names often differ only at their end, so the middle goes."""
    if len(text) <= most:
        return text
    tail = (most - 1) // 2
    return f"{text[: most - 1 - tail]}…{text[len(text) - tail :]}"


def file_names(names: list[str]) -> list[str]:
    """A stem for each name that is safe on every system, and distinct even where case does not count."""
    stems: dict[str, str] = {}
    for name in names:
        stem = re.sub(r"[^\w-]+", "_", name).strip("_")[:LONGEST_STEM]
        stem = f"line_{stem}".rstrip("_") if not stem or _DEVICE.fullmatch(stem) else stem
        options = (f"{stem}_{number}" if number > 1 else stem for number in range(1, len(names) + 2))
        free = next(option for option in options if option.casefold() not in stems)
        stems[free.casefold()] = free
    return list(stems.values())

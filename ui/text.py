"""Users' text, made fit to show."""

from __future__ import annotations

import re

# Control characters, and others that XML forbids.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


def one_line(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def shortened(text: str, most: int) -> str:
    """At most `most` characters. Names often differ only at their end, so the middle goes."""
    if len(text) <= most:
        return text
    tail = (most - 1) // 2
    return f"{text[: most - 1 - tail]}…{text[len(text) - tail :]}"

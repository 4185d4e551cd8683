"""Numbers and station names as people spell them."""

from __future__ import annotations

import math
import re
import unicodedata

# No time, position or count is this large, and squares of what is smaller cannot overflow.
LARGEST = 1e15
# Text that starts so is written after an apostrophe, lest it pass for a formula or a comment.
ESCAPED = ("=", "+", "-", "@", "#", "%", "/")

_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([ ,.'’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_FORTRAN = re.compile(r"(?<=[\d.])[dD](?=[-+]\d)")
_WHOLE = re.compile(r"\+?0*([0-9]+?)(?:[.,]0*)?")
_HEADING_WORD = re.compile(r"^(?:(?:shot|source|time)[\s_:#]*|t_)+(?=.)", re.IGNORECASE)
_BLANKS = {
    "",
    "-",
    "--",
    "---",
    "–",
    "—",
    ".",
    "?",
    "*",
    "na",
    "n/a",
    "n.a.",
    "#n/a",
    "#nv",
    "nan",
    "null",
    "none",
    "\\n",
}


def number(word: str) -> float:
    """The value of a cell, or NaN. A lone point or comma is a decimal mark."""
    try:
        value = float(word)
    except ValueError:
        value = _respelled(word)
    return value if abs(value) < LARGEST and "_" not in word else math.nan


def is_blank(word: str) -> bool:
    """Whether a cell says that there is no value."""
    return word.casefold() in _BLANKS


def doubtful_mark(word: str) -> str:
    """The mark in 1,234 or 1.234, which may set off decimals or thousands; empty for any other spelling."""
    match = _EITHER.fullmatch(word)
    return match[1] if match else ""


def decimal_mark(word: str) -> str:
    """The decimal mark of whoever wrote this number, if it shows beyond doubt."""
    marks = [character for character in word if character in ".,"]
    if not marks or doubtful_mark(word):
        return ""
    return marks[-1] if marks.count(marks[-1]) == 1 else {".": ",", ",": "."}[marks[-1]]


def station_name(word: str) -> str:
    """7, 07 and 7.0 are one name."""
    match = _WHOLE.fullmatch(word)
    return match[1] if match else unicodedata.normalize("NFC", " ".join(unescaped(word).split()))


def unescaped(word: str) -> str:
    return word[1:] if word.startswith("'") and word[1:].startswith(ESCAPED) else word


def loose_name(name: str) -> str:
    """What names share that differ only in case, spaces, padding with zeros or the decimal mark."""
    plain = unicodedata.normalize("NFKC", name).casefold().replace(" ", "").replace(",", ".").replace("–", "-")
    return re.sub(r"(?<![\d.])0+(?=\d)", "", plain)


def bare_name(name: str) -> str:
    """The loose name without the word that heads a column per shot, as in Shot 1 or time_S1."""
    return loose_name(_HEADING_WORD.sub("", name))


def _respelled(word: str) -> float:
    word = unicodedata.normalize("NFKC", word).replace("−", "-").replace("–", "-").lstrip("'")
    grouped = _GROUPED.fullmatch(word)
    if grouped and not _EITHER.fullmatch(word):
        word = word.replace(grouped[1], "")
    try:
        return float(_FORTRAN.sub("e", word).replace(",", "."))
    except ValueError:
        return math.nan

"""How large a table may be. Each limit lies well above real use."""

from __future__ import annotations

from ...refraction.core.errors import InputError
from ...refraction.core.language import tr
from ...refraction.core.survey import MOST_PICKS

MOST_BYTES = 1_000_000_000
# Room for the stations and headings that share a file with its picks.
MOST_ROWS = MOST_PICKS + 1_000_000
MOST_CELLS = 150_000_000
MOST_CHARACTERS_IN_ROW = 100_000
MOST_FILES = 5000


def require_at_most(count: float, limit: int, what: str, file: str) -> None:
    if count > limit:
        message = tr("{file} has {count:,.0f} {what}, and the limit is {limit:,}. Check the file, or split it.")
        raise InputError(message.format(file=file, count=count, what=what, limit=limit))

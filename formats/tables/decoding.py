"""Any file of rows as text, whatever saved it."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from ...refraction.core.errors import InputError
from ...refraction.core.feedback import Note
from ...refraction.core.language import tr
from . import limits
from .workbook import sheets_as_text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
# Byte-order marks also stand in the middle of files that were joined; DOS ends a file with 0x1a.
_INVISIBLE = "\ufeff\u200b\u200e\u200f\x1a"
SAMPLE = 4096


@dataclass(frozen=True, eq=False)
class Text:
    """The lines of a file or of one sheet of a workbook. `name` is for messages."""

    name: str
    lines: list[str]
    notes: tuple[Note, ...] = ()
    delimiter: str | None = None


def read_texts(path: Path, encoding: str = "") -> dict[str, Text]:
    """Each sheet of a workbook by its name, or the whole of a text file under no name."""
    try:
        limits.require_at_most(path.stat().st_size, limits.MOST_BYTES, tr("bytes"), path.name)
        if not path.is_file():
            raise InputError(tr("{file} is not a file. Choose the files themselves.").format(file=path))
        content = path.read_bytes()
    except (OSError, ValueError) as error:
        message = tr("{file} could not be opened ({reason}). Check the name, and close it in other programs.")
        raise InputError(message.format(file=path, reason=getattr(error, "strerror", error))) from error
    if not content.startswith((_ZIP, _OLD_EXCEL)):
        return {"": text_of(content, path.name, encoding)}
    sheets = sheets_as_text(path)
    names = {sheet: f"{path.name} ({sheet})" if len(sheets) > 1 else path.name for sheet in sheets}
    return {sheet: Text(names[sheet], _lines(text, path.name), delimiter="\t") for sheet, text in sheets.items()}


def text_of(content: bytes, name: str, encoding: str = "") -> Text:
    text, notes = _decoded(content, name, encoding)
    text = text.rstrip("\0")
    if _BINARY.search(text[:SAMPLE]) or "\0" in text:
        message = tr("{file} is not text or a spreadsheet. If it is a shot record, use Pick first breaks.")
        raise InputError(message.format(file=name))
    return Text(name, _lines(text, name), notes)


def _lines(text: str, name: str) -> list[str]:
    for character in _INVISIBLE:
        text = text.replace(character, "")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    limits.require_at_most(text.count("\n"), limits.MOST_ROWS, tr("rows"), name)
    lines = text.split("\n")
    limits.require_at_most(max(map(len, lines)), limits.MOST_CHARACTERS_IN_ROW, tr("characters in a row"), name)
    return lines


def _decoded(content: bytes, name: str, encoding: str) -> tuple[str, tuple[Note, ...]]:
    for mark, marked in _MARKS:
        if content.startswith(mark):
            return content.decode(marked, "replace"), ()
    sample = content[:SAMPLE]
    for start, wide in ((1, "utf-16-le"), (0, "utf-16-be")):
        if sample[start::2].count(0) > len(sample) / 4 > 4 * sample[1 - start :: 2].count(0):
            return content.decode(wide, "replace"), ()
    try:
        return content.decode("utf-8"), ()
    except UnicodeDecodeError:
        return _legacy(content, name, encoding)


def _legacy(content: bytes, name: str, encoding: str) -> tuple[str, tuple[Note, ...]]:
    """Numbers read alike in every code page, so a wrong guess can only misspell names."""
    try:
        text = content.decode(encoding or "cp1252", "replace")
    except (LookupError, ValueError) as error:
        message = tr('"{name}" is not a code page. Enter one such as cp1250 or shift_jis, or leave it empty.')
        raise InputError(message.format(name=encoding)) from error
    message = tr("{file} is not Unicode and was read as Western European. If names look wrong, set the code page.")
    return text, () if encoding else (Note(message.format(file=name)),)

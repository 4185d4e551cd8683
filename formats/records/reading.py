"""Reading record files, whatever they are called."""

from __future__ import annotations

from pathlib import Path

from ...refraction.core.errors import InputError
from ...refraction.core.language import tr
from ...refraction.picking.record import Record
from .limits import MOST_BYTES
from .seg2 import is_seg2, read_seg2
from .segy import find_layout, read_traces

# Only for searching a folder: a file that is named is recognised by its content.
SUFFIXES = (".sg2", ".seg2", ".dat", ".sgy", ".segy", ".seg", ".su")


def read_records(path: Path) -> list[Record]:
    """The shots in a SEG-2, SEG-Y or SU file."""
    content = _content(path)
    if is_seg2(content):
        return [read_seg2(content, path)]
    layout = find_layout(content)
    if layout is None:
        message = tr("{file} is not a SEG-2, SEG-Y or SU record. Export it from the instrument in one of these.")
        raise InputError(message.format(file=path.name))
    return read_traces(content, layout, path)


def record_files(folder: Path) -> list[Path]:
    """The files in a folder that are named as records are."""
    return sorted(path for path in folder.iterdir() if path.suffix.lower() in SUFFIXES and path.is_file())


def _content(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise InputError(tr("{file} does not exist. Check its name and folder.").format(file=path))
        if path.stat().st_size > MOST_BYTES:
            message = tr("{file} is larger than {limit:,} MB. Split it into smaller files.")
            raise InputError(message.format(file=path.name, limit=MOST_BYTES // 10**6))
        return path.read_bytes()
    except OSError as error:
        message = tr("{file} could not be read ({reason}).")
        raise InputError(message.format(file=path.name, reason=error.strerror)) from error

"""SEG-2, the format of most engineering seismographs."""

from __future__ import annotations

import math
import re
import struct
from pathlib import Path

import numpy as np

from ...refraction.core.arrays import Floats
from ...refraction.core.frame import FOOT
from ...refraction.picking.record import Record
from .limits import channel_numbers, check_size, cut_off, on_one_axis

BYTE_ORDERS = {b"\x55\x3a": "<", b"\x3a\x55": ">"}
FILE_MARK, TRACE_MARK = 0x3A55, 0x4422
FIXED_BYTES = 32
PLAIN_FORMATS = {1: "i2", 2: "i4", 4: "f4", 5: "f8"}
PACKED_FORMAT, FLOAT_FORMAT = 3, 4
METRES_PER_UNIT = {"FEET": FOOT, "FOOT": FOOT, "FT": FOOT, "INCHES": 0.0254, "CENTIMETERS": 0.01}
MOST_STRINGS = 200

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_CONTROL = re.compile(r"[\x00-\x1f]")

Strings = dict[str, str]


def is_seg2(content: bytes) -> bool:
    return content[:2] in BYTE_ORDERS


def read_seg2(content: bytes, path: Path) -> Record:
    order = BYTE_ORDERS[content[:2]]
    pointer_bytes, count = struct.unpack_from(order + "HH", content.ljust(8, b"\0"), 4)
    if not count or len(content) < FIXED_BYTES + 4 * count:
        raise cut_off(path.name, 1)
    pointers = struct.unpack_from(f"{order}{count}I", content, FIXED_BYTES)
    common = _strings(content, order, FIXED_BYTES + pointer_bytes, min(pointers))
    headers, traces = [], []
    for number, pointer in enumerate(pointers, start=1):
        try:
            strings, trace = _trace(content, order, pointer)
        except (struct.error, ValueError) as error:
            raise cut_off(path.name, number) from error
        check_size(path.name, count, len(trace))
        headers.append({**common, **strings})
        traces.append(trace)
    return _record(path, headers, traces)


def write_seg2(path: Path, record: Record) -> None:
    """Store a record as 32-bit floats, with its positions in metres."""
    head = _packed({"INSTRUMENT": record.instrument, "TRACE_SORT": "COMMON_SOURCE", "UNITS": "METERS"})
    blocks = []
    for channel, receiver, trace in zip(record.channel, record.receivers, record.samples):
        strings = _packed(
            {
                "CHANNEL_NUMBER": str(channel),
                "DELAY": f"{record.start:.9f}",
                "RECEIVER_LOCATION": _location_text(receiver),
                "SAMPLE_INTERVAL": f"{record.interval:.12f}",
                "SOURCE_LOCATION": _location_text(record.source),
            }
        )
        fixed = struct.pack("<HHIIB", TRACE_MARK, FIXED_BYTES + len(strings), 4 * len(trace), len(trace), FLOAT_FORMAT)
        blocks.append(fixed.ljust(FIXED_BYTES, b"\0") + strings + trace.astype("<f4").tobytes())
    count = len(blocks)
    pointers = FIXED_BYTES + 4 * count + len(head) + np.cumsum([0, *map(len, blocks[:-1])])
    # After the counts come the terminators: one NUL for a string, one line feed for a line.
    fixed = struct.pack("<HHHH", FILE_MARK, 1, 4 * count, count) + b"\x01\0\0\x01\n\0"
    path.write_bytes(b"".join([fixed.ljust(FIXED_BYTES, b"\0"), pointers.astype("<u4").tobytes(), head, *blocks]))


def _record(path: Path, headers: list[Strings], traces: list[Floats]) -> Record:
    def first_numbers(keyword: str, default: float) -> Floats:
        return np.array([(*_numbers(header.get(keyword, "")), default)[0] for header in headers])

    samples, interval, start = on_one_axis(
        path.name, traces, first_numbers("SAMPLE_INTERVAL", 0), first_numbers("DELAY", 0)
    )
    unit = METRES_PER_UNIT.get(headers[0].get("UNITS", "").upper(), 1.0)
    return Record(
        name=path.stem,
        samples=samples,
        interval=interval,
        start=start,
        channel=channel_numbers(first_numbers("CHANNEL_NUMBER", 0)),
        source=unit * _location(headers[0].get("SOURCE_LOCATION", "")),
        receivers=unit * np.array([_location(header.get("RECEIVER_LOCATION", "")) for header in headers]),
        unit=unit,
        instrument=headers[0].get("INSTRUMENT", ""),
    )


def _trace(content: bytes, order: str, pointer: int) -> tuple[Strings, Floats]:
    mark, block_bytes, _, length, code = struct.unpack_from(order + "HHIIB", content, pointer)
    if mark != TRACE_MARK or block_bytes < FIXED_BYTES or code not in (*PLAIN_FORMATS, PACKED_FORMAT):
        raise ValueError
    begin = pointer + block_bytes
    if code == PACKED_FORMAT:
        words = np.frombuffer(content, order + "i2", 5 * math.ceil(length / 4), begin)
        trace = _unpacked(words.reshape(-1, 5))[:length]
    else:
        trace = np.frombuffer(content, order + PLAIN_FORMATS[code], length, begin)
    return _strings(content, order, pointer + FIXED_BYTES, begin), trace


def _unpacked(words: Floats) -> Floats:
    """Each row holds four 4-bit exponents, lowest first, and then four one's-complement mantissas."""
    exponents = (words[:, :1].astype(np.int32) >> np.array([0, 4, 8, 12])) & 0xF
    mantissas = words[:, 1:].astype(np.int32)
    return ((mantissas + (mantissas < 0)) * 2**exponents).ravel()


def _strings(content: bytes, order: str, begin: int, end: int) -> Strings:
    """Keywords and values. Instruments differ in case, spacing and terminator, and some overstate the last length."""
    strings: Strings = {}
    end = min(end, len(content))
    for _ in range(MOST_STRINGS):
        length = struct.unpack_from(order + "H", content, begin)[0] if begin + 2 <= end else 0
        if length < 2:
            break
        text = content[begin + 2 : min(begin + length, end)].decode("latin-1").partition("\0")[0]
        keyword, _, value = _CONTROL.sub(" ", text).strip().partition(" ")
        strings.setdefault(keyword.upper(), value.strip())
        begin += length
    return strings


def _numbers(value: str) -> list[float]:
    """A comma is a decimal mark, as some instruments follow the computer's locale, unless it separates numbers."""
    if "." not in value and all(word.count(",") < 2 for word in value.split()):
        value = re.sub(r"(?<=\d),(?=\d)", ".", value)
    return [number for number in map(float, _NUMBER.findall(value[:200])) if math.isfinite(number)]


def _location(value: str) -> Floats:
    """One number is a distance along the line, which then lies on the x axis."""
    numbers = _numbers(value)[:3]
    return np.array([*numbers, *(math.nan, 0.0 if numbers else math.nan, math.nan)[len(numbers) :]])


def _location_text(xyz: Floats) -> str:
    return " ".join(f"{value:.3f}" for value in xyz if math.isfinite(value))


def _packed(strings: Strings) -> bytes:
    texts = [f"{keyword} {value}\0".encode("latin-1", "replace") for keyword, value in strings.items() if value]
    joined = b"".join(struct.pack("<H", len(text) + 2) + text for text in texts) + b"\0\0"
    return joined + b"\0" * (-len(joined) % 4)

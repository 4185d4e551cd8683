"""SEG-Y, and SU, which is its traces without the file's headers. Neither has a mark, so their sizes must add up."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...refraction.core.arrays import Floats, Objects, factorize, groups
from ...refraction.core.frame import FOOT
from ...refraction.picking.record import Record
from .limits import channel_numbers, check_size, cut_off, on_one_axis

TEXT_BYTES, FILE_HEADER_BYTES, TRACE_HEADER_BYTES = 3200, 3600, 240
IBM_FORMAT, IEEE_FORMAT = 1, 5
FORMATS = {IBM_FORMAT: "u4", 2: "i4", 3: "i2", IEEE_FORMAT: "f4", 6: "f8", 8: "i1", 9: "i8", 10: "u4", 11: "u2"}
IN_FEET = 2
DEGREES_PER_UNIT = {2: 1 / 3600, 3: 1.0}
# Trace identification codes: time break, uphole, sweep, timing, water break and gun signatures.
AUXILIARY = range(4, 11)
# A record of a file that holds several shots is named by the file's stem, this, and its field record number.
SHOT_SEPARATOR = "#"

_TRACE_FIELDS = {
    "record": (8, "i4"),
    "channel": (12, "i4"),
    "kind": (28, "i2"),
    "offset": (36, "i4"),
    "receiver_z": (40, "i4"),
    "source_z": (44, "i4"),
    "burial": (48, "i4"),
    "z_scalar": (68, "i2"),
    "xy_scalar": (70, "i2"),
    "source_xy": (72, "(2,)i4"),
    "receiver_xy": (80, "(2,)i4"),
    "xy_unit": (88, "i2"),
    "delay": (108, "i2"),
    "length": (114, "u2"),
    "interval": (116, "u2"),
    "time_scalar": (214, "i2"),
}


@dataclass(frozen=True)
class Layout:
    """How a file holds its traces. `length` and `interval` (µs) stand in where a trace's header has none."""

    order: str
    begin: int
    code: int
    length: int
    interval: int
    unit: float = 1.0
    scales_times: bool = False  # before revision 1, the time scalar's bytes were free for any use

    @property
    def sample(self) -> np.dtype:
        return np.dtype(self.order + FORMATS[self.code])


def find_layout(content: bytes) -> Layout | None:
    """The layout of a SEG-Y or SU file; None for anything else. A whole file is preferred to a cut-off one."""
    layouts = [*_segy_layouts(content), *_su_layouts(content)]
    whole = [layout for layout in layouts if _is_whole(content, layout)]
    return next(iter(whole or layouts), None)


def read_traces(content: bytes, layout: Layout, path: Path) -> list[Record]:
    """A record per shot."""
    starts, lengths = _walk(content, layout, path.name)
    headers = np.frombuffer(b"".join(content[at : at + TRACE_HEADER_BYTES] for at in starts), _header(layout.order))
    seismic = np.flatnonzero(~np.isin(headers["kind"], AUXILIARY))
    seismic = seismic if len(seismic) else np.arange(len(headers))
    shots = _shots(headers[seismic])
    records = []
    for name, rows in zip(_names(path.stem, [int(headers["record"][seismic[rows[0]]]) for rows in shots]), shots):
        own = seismic[rows].tolist()
        check_size(path.name, len(own), max(lengths[row] for row in own))
        traces = [np.frombuffer(content, layout.sample, lengths[row], starts[row] + TRACE_HEADER_BYTES) for row in own]
        traces = list(map(_from_ibm, traces)) if layout.code == IBM_FORMAT else traces
        records.append(_record(name, path.name, headers[own], traces, layout))
    return records


def _segy_layouts(content: bytes) -> list[Layout]:
    layouts = []
    for order in "><" if len(content) >= FILE_HEADER_BYTES else "":
        interval, _, length, _, code = struct.unpack_from(order + "5H", content, 3216)
        if code not in FORMATS:
            continue
        unit = FOOT if struct.unpack_from(order + "H", content, 3254)[0] == IN_FEET else 1.0
        revised = content[3500:3502] in (b"\1\0", b"\0\1", b"\2\0", b"\2\1")
        texts = max(struct.unpack_from(order + "h", content, 3504)[0], 0) if revised else 0
        layouts.append(Layout(order, FILE_HEADER_BYTES + TEXT_BYTES * texts, code, length, interval, unit, revised))
    return layouts


def _su_layouts(content: bytes) -> list[Layout]:
    """A single trace must fill the file; of several, the second must repeat the first one's length and interval."""
    layouts = []
    for order in "<>" if len(content) > TRACE_HEADER_BYTES else "":
        length, interval = struct.unpack_from(order + "HH", content, 114)
        step = TRACE_HEADER_BYTES + 4 * length
        repeats = content[step + 114 : step + 118] == content[114:118] and b"\0" in content[:TRACE_HEADER_BYTES]
        if length and interval and (repeats or step == len(content)):
            layouts.append(Layout(order, 0, IEEE_FORMAT, length, interval))
    # A length such as 1028 reads alike in both orders. Small counts then show which one is right.
    return sorted(layouts, key=lambda layout: sum(struct.unpack_from(layout.order + "4I", content)) + layout.interval)


def _is_whole(content: bytes, layout: Layout) -> bool:
    remaining = len(content) - layout.begin
    return remaining > 0 and remaining % (TRACE_HEADER_BYTES + layout.sample.itemsize * layout.length) == 0


def _walk(content: bytes, layout: Layout, name: str) -> tuple[list[int], list[int]]:
    """Where each trace starts, and its number of samples."""
    size, at = layout.sample.itemsize, layout.begin
    if layout.length and _is_whole(content, layout):
        starts = list(range(at, len(content), TRACE_HEADER_BYTES + size * layout.length))
        return starts, [layout.length] * len(starts)
    starts, lengths = [], []
    while at < len(content) or not starts:
        stated = content[at + 114 : at + 116].ljust(2, b"\0")
        starts.append(at)
        lengths.append(struct.unpack(layout.order + "H", stated)[0] or layout.length)
        at += TRACE_HEADER_BYTES + size * lengths[-1]
        if at > len(content) or not lengths[-1]:
            raise cut_off(name, len(starts))
    return starts, lengths


def _header(order: str) -> np.dtype:
    offsets, kinds = zip(*_TRACE_FIELDS.values())
    layout = {"names": list(_TRACE_FIELDS), "formats": kinds, "offsets": offsets, "itemsize": TRACE_HEADER_BYTES}
    return np.dtype(layout).newbyteorder(order)  # type: ignore[call-overload]


def _shots(headers: Objects) -> list[Objects]:
    """The rows of each shot. Some programs count traces in the field record number, which then says nothing."""
    numbers = headers["record"] if len(np.unique(headers["record"])) < len(headers) else np.zeros(len(headers))
    return groups(factorize(zip(numbers.tolist(), *headers["source_xy"].T.tolist()))[0])


def _names(stem: str, numbers: list[int]) -> list[str]:
    if len(numbers) == 1:
        return [stem]
    distinct = numbers if len(set(numbers)) == len(numbers) else range(1, len(numbers) + 1)
    return [f"{stem}{SHOT_SEPARATOR}{number}" for number in distinct]


def _record(name: str, file: str, headers: Objects, traces: list[Floats], layout: Layout) -> Record:
    intervals = np.where(headers["interval"] > 0, headers["interval"], layout.interval) / 1e6
    delays = headers["delay"] * (_factor(headers["time_scalar"]) if layout.scales_times else 1.0) / 1e3
    samples, interval, start = on_one_axis(file, traces, intervals, delays)
    degrees = DEGREES_PER_UNIT.get(int(headers["xy_unit"][0]))
    plan = _factor(headers["xy_scalar"])[:, None] * (degrees or layout.unit)
    height = _factor(headers["z_scalar"]) * layout.unit
    source = np.r_[(headers["source_xy"] * plan)[0], (headers["source_z"] * height)[0]]
    receivers = np.column_stack([headers["receiver_xy"] * plan, headers["receiver_z"] * height])
    if not headers["receiver_xy"].any() and not degrees:
        receivers[:, :2] = source[:2] + np.outer(headers["offset"] * layout.unit, [1, 0])
    burial = max(float((headers["burial"] * height)[0]), 0.0)
    channel = channel_numbers(headers["channel"])
    return Record(name, samples, interval, start, channel, source, receivers, burial, layout.unit, bool(degrees))


def _factor(scalar: Floats) -> Floats:
    """A negative scalar divides, and 0 means 1."""
    size = np.maximum(np.abs(scalar.astype(float)), 1)
    return np.where(scalar < 0, 1 / size, size)


def _from_ibm(words: Floats) -> Floats:
    """A sign bit, a power of 16 in excess 64, and a 24-bit fraction."""
    bits = words.astype(np.int64)
    return np.ldexp((bits & 0xFFFFFF) * (1.0 - 2 * (bits >> 31)), (4 * ((bits >> 24) & 0x7F) - 280).astype(np.int32))

"""The record readers, against ObsPy and segyio."""

import struct
import warnings

import numpy as np
import obspy
import pytest
import segyio
from hypothesis import given, settings
from hypothesis import strategies as st

from rockhead.formats.records.reading import read_records
from rockhead.formats.records.seg2 import write_seg2
from rockhead.refraction.core.errors import InputError
from support.traces import shot_record

SAMPLES = np.random.default_rng(0).integers(-30000, 30000, (3, 20))
KINDS = {1: "i2", 2: "i4", 3: "i2", 4: "f4", 5: "f8"}
HEADERS = ("SAMPLE_INTERVAL 0.00025", "DELAY -0.01", "SOURCE_LOCATION -2.5")


def seg2_bytes(code=4, order="<", headers=HEADERS):
    """Built from the standard. Format 3 holds 16 samples in these 20 words."""

    def strings(texts):
        packed = b"".join(struct.pack(order + "H", len(text) + 3) + text.encode("latin-1") + b"\0" for text in texts)
        return packed + b"\0" * (4 - len(packed) % 4 + 4)

    blocks = []
    for index, trace in enumerate(SAMPLES):
        own, data = strings([*headers, f"RECEIVER_LOCATION {2 * index}"]), trace.astype(order + KINDS[code]).tobytes()
        fixed = struct.pack(order + "HHIIB", 0x4422, 32 + len(own), len(data), 16 if code == 3 else 20, code)
        blocks.append(fixed.ljust(32, b"\0") + own + data)
    common = strings(["ACQUISITION_DATE 1/JAN/2020", "ACQUISITION_TIME 10:00:00"])
    pointers = 44 + len(common) + np.cumsum([0, *map(len, blocks[:-1])])
    fixed = struct.pack(order + "HHHH", 0x3A55, 1, 12, 3) + b"\x01\0\0\x01\n\0"
    return b"".join([fixed.ljust(32, b"\0"), pointers.astype(order + "u4").tobytes(), common, *blocks])


def write_segy(path, code=1, endian="big", shots=(7, 7, 7)):
    spec = segyio.spec()
    spec.format, spec.samples, spec.tracecount, spec.endian = code, np.arange(20) * 0.25, 3, endian
    field = segyio.TraceField
    with segyio.create(str(path), spec) as file:
        for index, trace in enumerate(SAMPLES):
            file.header[index] = {
                field.FieldRecord: shots[index],
                field.TraceNumber: index + 1,
                field.SourceGroupScalar: -100,
                field.SourceX: -250,
                field.GroupX: 200 * index,
                field.ElevationScalar: 10,
                field.ReceiverGroupElevation: 31,
                field.DelayRecordingTime: -10,
                field.TRACE_SAMPLE_COUNT: 20,
                field.TRACE_SAMPLE_INTERVAL: 250,
            }
            file.trace[index] = trace.astype(file.dtype) if code in (2, 3) else (trace / 7).astype(np.float32)
    return path


def by_obspy(path, kind, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return np.array([trace.data for trace in obspy.read(str(path), kind, **options)])


def read(tmp_path, content):
    (tmp_path / "shot.dat").write_bytes(content)
    return read_records(tmp_path / "shot.dat")


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("code", KINDS)
def test_seg2_in_every_sample_format(tmp_path, code, order):
    (record,) = read(tmp_path, seg2_bytes(code, order))
    (tmp_path / "oracle.sg2").write_bytes(seg2_bytes(code, "<"))
    assert np.array_equal(record.samples, by_obspy(tmp_path / "oracle.sg2", "SEG2"))
    assert (record.interval, record.start, record.source[0]) == (0.00025, -0.01, -2.5)
    assert record.receivers[:, 0].tolist() == [0, 2, 4]


def test_loose_seg2_headers(tmp_path):
    headers = ("sample_interval\t 0,00025", "SOURCE_LOCATION  10 20 3 ", "UNITS Feet", "NOTE \xb5s", "DELAY none")
    (record,) = read(tmp_path, seg2_bytes(headers=headers))
    assert (record.interval, record.start) == (0.00025, 0)
    assert record.source == pytest.approx([3.048, 6.096, 0.9144])


def test_obspy_reads_the_seg2_that_we_write(tmp_path):
    record = shot_record(-3, start=0.0)
    write_seg2(tmp_path / "ours.sg2", record)
    assert np.array_equal(by_obspy(tmp_path / "ours.sg2", "SEG2"), record.samples)


@pytest.mark.parametrize("endian", ["big", "little"])
@pytest.mark.parametrize("code", [1, 2, 3, 5])
def test_segy_in_every_sample_format(tmp_path, code, endian):
    (record,) = read_records(write_segy(tmp_path / "shot.sgy", code, endian))
    with segyio.open(str(tmp_path / "shot.sgy"), ignore_geometry=True, endian=endian) as file:
        assert np.array_equal(record.samples, file.trace.raw[:])
    assert (record.interval, record.start, record.source[0]) == (0.00025, -0.01, -2.5)
    assert record.receivers.tolist() == [[0, 0, 310], [2, 0, 310], [4, 0, 310]]


@pytest.mark.parametrize(("endian", "order"), [("big", ">"), ("little", "<")])
def test_su_in_either_byte_order(tmp_path, endian, order):
    (record,) = read(tmp_path, write_segy(tmp_path / "shot.sgy", 5, endian).read_bytes()[3600:])
    assert np.array_equal(record.samples, by_obspy(tmp_path / "shot.dat", "SU", byteorder=order))


def test_a_file_of_several_shots_gives_a_record_each(tmp_path):
    records = read_records(write_segy(tmp_path / "line.sgy", shots=(7, 7, 9)))
    assert [(record.name, len(record)) for record in records] == [("line#7", 2), ("line#9", 1)]


@pytest.mark.parametrize(
    "make", [lambda folder: seg2_bytes(), lambda folder: write_segy(folder / "a.sgy").read_bytes()]
)
def test_a_cut_off_file_is_named_with_its_trace(tmp_path, make):
    with pytest.raises(InputError, match=r"shot\.dat is cut off or damaged at trace 3"):
        read(tmp_path, make(tmp_path)[:-9])


@pytest.mark.parametrize("content", [b"", b"shot,geophone,time\n" * 400, b"%PDF-1.4" + bytes(5000)])
def test_a_foreign_file_is_named(tmp_path, content):
    with pytest.raises(InputError, match=r"shot\.dat is not a SEG-2, SEG-Y or SU record"):
        read(tmp_path, content)


@settings(max_examples=400)
@given(
    kind=st.integers(0, 3),
    damage=st.lists(st.tuples(st.floats(0, 1), st.binary(min_size=1, max_size=4)), max_size=8),
    kept=st.floats(0, 3),
)
def test_any_damage_gives_records_or_our_error(tmp_path, kind, damage, kept):
    segy = write_segy(tmp_path / "a.sgy", 1 + 4 * (kind % 2)).read_bytes()
    content = bytearray((seg2_bytes(3), seg2_bytes(5, ">"), segy, segy[3600:])[kind])
    for share, junk in damage:
        first = 3200 if kind == 2 else 0
        at = first + int(share * (len(content) - first))
        content[at : at + len(junk)] = junk
    try:
        records = read(tmp_path, bytes(content[: int(kept * len(content))]))
    except InputError as error:
        assert "shot.dat" in str(error)
    else:
        assert all(np.isfinite(record.samples).all() and record.interval > 0 for record in records)

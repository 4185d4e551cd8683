import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rockhead.formats.dxf import Drawing, Layer
from support.toolbox import features

LAYER = Layer("TEST")


def read_back(drawing, folder):
    drawing.write(folder / "drawing.dxf")
    return features(folder / "drawing.dxf")


def test_a_gap_breaks_a_line(tmp_path):
    drawing = Drawing()
    drawing.polyline(LAYER, [(0, 0, 1), (1, 0, 2), (np.nan, 0, 0), (3, 0, 5), (np.nan, 0, 0), (4, 1, 7), (5, 1, 7)])
    first, alone, last = (row["xyz"].tolist() for row in read_back(drawing, tmp_path))
    assert (first, alone, last) == ([[0, 0, 1], [1, 0, 2]], [[3, 0, 5]], [[4, 1, 7], [5, 1, 7]])


@pytest.mark.parametrize("text", ["Kőbánya", "Peñón", "Линия 1", "50% of a^b"])
def test_text_reads_back_as_it_was(tmp_path, text):
    drawing = Drawing()
    drawing.text(LAYER, (0, 0), text, 1.0)
    assert [row["Text"] for row in read_back(drawing, tmp_path)] == [text]


def test_letters_of_no_code_page_are_written_as_codes(tmp_path):
    drawing = Drawing()
    drawing.text(LAYER, (0, 0), "線 1", 1.0)
    drawing.write(tmp_path / "drawing.dxf")
    assert b"\\U+7DDA 1" in (tmp_path / "drawing.dxf").read_bytes().splitlines()


@given(
    st.lists(st.integers(0, 300) | st.integers(0, 0x10FFFF), max_size=400).map(lambda codes: "".join(map(chr, codes)))
)
def test_no_text_breaks_the_pairs_of_codes_and_values(tmp_path_factory, text):
    drawing, path = Drawing(), tmp_path_factory.mktemp("dxf") / "drawing.dxf"
    drawing.text(LAYER, (0, 0), f"\n0\nEOF\r{text}", 1.0)
    drawing.write(path)
    lines = path.read_bytes().splitlines()
    assert all(code.strip().isdigit() for code in lines[::2])
    assert lines.count(b"EOF") == 1 and max(map(len, lines)) <= 255

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import Polygon, box

from rockhead.refraction.surfaces import coverage


@given(st.integers(0, 10**6), st.booleans())
def test_each_cell_holds_its_exact_share_of_a_polygon(seed, clockwise):
    random = np.random.default_rng(seed)
    angles, centre = np.linspace(0, 2 * np.pi, 9)[:-1][:: -1 if clockwise else 1], random.uniform(-1, 8, 2)
    outer, hole = (
        centre + random.uniform(*radii, (8, 1)) * np.c_[np.cos(angles), np.sin(angles)]
        for radii in ((2, 6), (0.2, 1.5))
    )
    polygon = Polygon(outer, [hole])
    expected = [[polygon.intersection(box(x, y, x + 1, y + 1)).area for x in range(7)] for y in range(6)]
    assert coverage.cell_shares([[outer, hole]], (6, 7)) == pytest.approx(np.array(expected), abs=1e-8)


def test_windows_add_up_to_the_polygon(monkeypatch):
    monkeypatch.setattr(coverage, "CELLS_AT_ONCE", 50)
    triangle = np.array([(1.0, 1.0), (31.0, 2.0), (4.0, 25.0)])
    windows = list(coverage.covered_cells([[triangle]], lambda xy: xy / 2, (100, 100)))
    assert len(windows) > 3
    assert sum(window.inside()[2].sum() for window in windows) == pytest.approx(Polygon(triangle).area)

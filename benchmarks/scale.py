"""How Interpret site grows with the site, with every default output written. Exits with 1 if it misses a bar.

With the path of a survey layer, it measures that alone.
"""

from __future__ import annotations

import sys
import tempfile

import numpy as np
from measure import Measured, machine, measure, print_table, start
from report import watched
from simulated import SPACING, ground, shoot

from rockhead.refraction.core.survey import Survey
from rockhead.refraction.rays.model import LayeredModel

RASTERS = ("DEPTH", "ELEVATION", "VELOCITY", "UNCERTAINTY")
LAYERS = ("PICKS", "POINTS", "DIPS", "TRUE_DIPS", "DEPTH_CONTOURS", "ELEVATION_CONTOURS", "VELOCITY_CONTOURS")
MOST_GROWTH, MOST_MEGABYTES, LONGEST_WAIT = 12.0, 2000.0, 2.0
BLOCKS_IN_A_ROW = 5


def grid_line(index: int) -> Survey:
    """Lines cross in blocks of four by four, over one uneven refractor."""
    block, place = divmod(index, 8)
    along = np.array([1.0, 0.0]) if place < 4 else np.array([0.0, 1.0])
    origin = 100 * np.array(divmod(block, BLOCKS_IN_A_ROW)) + along[::-1] * (12 + 24 * (place % 4))
    distance = np.arange(-60.0, 155.0, 0.5)
    x, y = (origin + distance[:, None] * along).T
    surface = 100 + 1.2 * np.sin(x / 45) + np.cos(y / 60)
    rock = surface - 8 - 2 * np.sin(x / 23 + y / 41) - np.cos(y / 17)
    picks = shoot(LayeredModel.of(distance, surface, [rock], [600, 3000 + 300 * np.sin(x / 50)]), index)
    plan = origin + picks.geometry[:, :, :1] * along
    return picks.but(geometry=np.dstack([plan, picks.geometry[:, :, 2]]), line=f"L{index + 1}")


def roll_along(length: float) -> Survey:
    geophones = np.arange(0, length, SPACING)
    return shoot(ground("two layers", 0, length), 0, np.arange(-1, length + 1, 12), geophones, reach=48)


def prepare(path: str, lines: int, length: float) -> int:
    start()
    from support.toolbox import save_rows

    survey = roll_along(length) if length else Survey.joined([grid_line(index) for index in range(lines)])
    save_rows(survey, path)
    return len(survey)


def interpreted(survey: str, folder: str) -> Measured:
    outputs = {name: f"{folder}/{name}.{'tif' if name in RASTERS else 'gpkg'}" for name in (*RASTERS, *LAYERS)}
    return measure(watched, "interpretsite", {"SURVEY": survey, **outputs})


def main() -> int:
    print(machine())
    sites = {
        "8 lines": (8, 0),
        "20 lines": (20, 0),
        "200 lines": (200, 0),
        "500 m line": (1, 500),
        "5 km line": (1, 5000),
    }
    with tempfile.TemporaryDirectory() as folder:
        surveys = {path: path for path in sys.argv[1:]} or {name: f"{folder}/{name}.gpkg" for name in sites}
        picks = {name: measure(prepare, surveys[name], *sites[name]).value for name in surveys if name in sites}
        found = {name: interpreted(path, folder) for name, path in surveys.items()}
    rows = [[name, picks.get(name, "–"), own.seconds, own.megabytes, own.value] for name, own in found.items()]
    print_table("Interpret site", ["Site", "Picks", "Seconds", "MB", "Longest wait for a cancel, s"], rows)
    pairs = [] if sys.argv[1:] else [("20 lines", "200 lines"), ("500 m line", "5 km line")]
    too_slow = any(found[large].seconds > MOST_GROWTH * found[small].seconds for small, large in pairs)
    return int(too_slow or any(own.megabytes > MOST_MEGABYTES or own.value > LONGEST_WAIT for own in found.values()))


if __name__ == "__main__":
    sys.exit(main())

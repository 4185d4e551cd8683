"""The example's report, and how maps and reports grow with the site. Exits with 1 if the example misses its bar."""

from __future__ import annotations

import sys
import tempfile
import time
from typing import Any

import numpy as np
from measure import ROOT, machine, measure, print_table, run_algorithm, start, timed

EXAMPLES = ROOT / "examples"
MOST_SECONDS = 20.0


def prepare_example(folder: str) -> dict[str, str]:
    tables = {name.upper(): EXAMPLES / f"{name}.csv" for name in ("shots", "geophones", "picks")}
    survey = run_algorithm("buildsurvey", **tables, CRS="EPSG:25832", OUTPUT=f"{folder}/survey.gpkg")["OUTPUT"]
    names = {"SURVEY": "PICKS", "POINTS": "POINTS", "CONTOURS": "DEPTH_CONTOURS", "TRUE_DIPS": "TRUE_DIPS"}
    files = {**{output: f"{folder}/{output}.gpkg" for output in names.values()}, "DEPTH": f"{folder}/depth.tif"}
    run_algorithm("interpretsite", SURVEY=survey, **files)
    inputs = {name: files[output] for name, output in names.items()}
    return {**inputs, "DEPTH": files["DEPTH"], "BOREHOLES": str(EXAMPLES / "boreholes.geojson")}


def prepare_site(folder: str, lines: int, geophones: int) -> dict[str, str]:
    """Simulated lines, 2 m between geophones, that cross in blocks of eight."""
    start()
    from rockhead.refraction.core.results import Refractor
    from rockhead.refraction.core.survey import Survey
    from support.ground import over_level_layers, spread
    from support.sites import points_along
    from support.toolbox import save_rows

    picks, points, random = [], [], np.random.default_rng(0)
    for index in range(lines):
        block, place = divmod(index, 8)
        corner, aside = 100 * np.array([block % 5, block // 5]), 12 + 25 * (place % 4)
        origin, azimuth = (corner + np.array([0, aside]), 90) if place < 4 else (corner + np.array([aside, 0]), 0)
        azimuth = azimuth if lines > 1 else 50
        own = spread(
            np.arange(-1, 2 * geophones, 12), 2 * np.arange(geophones), f"L{index}", azimuth=azimuth, origin=origin
        )
        picks.append(over_level_layers(own.take(own.offset < 100), [600, 3000], [8]))
        found = points_along(
            f"L{index}", origin, azimuth, ground=lambda x, y: np.sin(x / 70), count=geophones, spacing=2
        )
        noise = random.normal(0, 0.1, geophones)
        points.append(found.but(depth=found.depth + noise, v_below=3000 + 300 * noise))
    return {
        "SURVEY": save_rows(Survey.joined(picks), f"{folder}/picks.gpkg"),
        "POINTS": save_rows(Refractor.joined(points), f"{folder}/points.gpkg"),
    }


def watched(algorithm: str, parameters: dict[str, Any]) -> float:
    """Runs an algorithm, and returns the longest that a cancel would have waited, in seconds."""
    start()
    import processing
    from qgis.core import QgsProcessingFeedback

    polls = [time.perf_counter()]

    class Watcher(QgsProcessingFeedback):
        def isCanceled(self) -> bool:
            polls.append(time.perf_counter())
            return False

    with timed():
        processing.run(f"rockhead:{algorithm}", parameters, feedback=Watcher())
    return float(np.diff([*polls, time.perf_counter()]).max())


def main() -> int:
    print(machine())
    with tempfile.TemporaryDirectory() as folder:
        example = measure(
            watched, "sitereport", {**measure(prepare_example, folder).value, "OUTPUT": f"{folder}/r.pdf"}
        )
        rows = [["Report", "The example, 6 lines", example]]
        maps = {name: f"{folder}/{name}.tif" for name in ("DEPTH", "ELEVATION", "VELOCITY", "UNCERTAINTY")}
        maps.update({f"{name}_CONTOURS": f"{folder}/{name}.gpkg" for name in list(maps)[:3]})
        for site, lines, geophones in (
            ("8 lines", 8, 48),
            ("40 lines", 40, 48),
            ("200 lines", 200, 48),
            ("One line of 5 km", 1, 2500),
        ):
            own = tempfile.mkdtemp(dir=folder)
            layers = measure(prepare_site, own, lines, geophones).value
            rows.append(["Maps", site, measure(watched, "refractorsurface", {"POINTS": layers["POINTS"], **maps})])
            drawn = {**layers, "DEPTH": maps["DEPTH"], "CONTOURS": maps["DEPTH_CONTOURS"], "OUTPUT": f"{own}/r.pdf"}
            rows.append(["Report", site, measure(watched, "sitereport", drawn)])
    header = ["Work", "Site", "Seconds", "CPU seconds", "MB", "Longest wait for a cancel, s"]
    print_table("Maps and reports", header, [_row(*row) for row in rows])
    return int(example.seconds > MOST_SECONDS)


def _row(work: Any, site: Any, found: Any) -> list[Any]:
    return [work, site, found.seconds, found.cpu_seconds, found.megabytes, found.value]


if __name__ == "__main__":
    sys.exit(main())

"""Simulates the example site, and writes its files beside this script.

Dry sand lies on saturated till, which fills a channel in the rock; the rock is fractured and slow below the channel.
Times are shortest paths in three dimensions through dense nodes on both interfaces. Nothing of Rockhead is used.
"""

from __future__ import annotations

import csv
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree

EPSG, ORIGIN = 25832, np.array([548200.0, 5642300.0, 0.0])
SAND, TILL = 480.0, 1500.0  # m/s
NOISE, BLUNDER_SHARE = 0.3, 0.005  # ms, and the share of picks that are a cycle late

# The first geophone and the azimuth of each line, and the stations' distances along it.
LINES = {
    "L1": ((0, 18), 84),
    "L2": ((-2, 54), 87),
    "L3": ((1, 93), 91),
    "L4": ((16, 0), 3),
    "L5": ((54, -2), 5),
    "L6": ((101, 1), 358),
}
GEOPHONES = 2.5 * np.arange(48)
SHOTS = np.r_[-40, -1.25 + 15 * np.arange(9), 157.5]
BOREHOLES = {"BH1": (36, 38), "BH2": (79, 60), "BH3": (60, 101), "BH4": (96, 24)}
PIT = [(28, 30), (88, 34), (86, 82), (52, 80), (26, 62), (28, 30)]

# Metres: the nodes' spacing along and across a line, and the longest step along an interface and between the two.
ALONG, ACROSS, HALF_WIDTH, STEP, DESCENT = 0.5, 0.75, 3.0, 3.0, 12.0

Field = Callable[[Any, Any], Any]


@dataclass(frozen=True)
class Ground:
    """Functions of x and y: the elevation of the surface, the depths of the till and the rock, the rock's velocity."""

    surface: Field
    till: Field
    rock: Field
    velocity: Field


def _channel(x: Any, y: Any, width: float) -> Any:
    return np.exp(-(((y - 28 - 0.45 * x - 7 * np.sin(x / 24)) / width) ** 2))


SITE = Ground(
    surface=lambda x, y: 312 + 0.018 * x + 0.01 * y + 0.7 * np.sin(x / 31 + y / 47),
    till=lambda x, y: 3.4 + 0.5 * np.sin(x / 29) * np.cos(y / 37) + 0.5 * _channel(x, y, 35),
    rock=lambda x, y: 13 + 0.012 * (x - y) + (3.8 + 0.012 * x) * _channel(x, y, 27) + 0.5 * np.sin(x / 19 + y / 33),
    velocity=lambda x, y: 3900 - 700 * _channel(x, y, 18),
)


def first_arrivals(ground: Ground, shots: Any, geophones: Any) -> Any:
    """Milliseconds, of shape (shots, geophones), for stations (n, 3) near one straight line."""
    stations = np.vstack([shots, geophones])
    plan = _strip(shots[0, :2], shots[-1, :2])
    till, rock = (np.c_[plan, ground.surface(*plan.T) - depth(*plan.T)] for depth in (ground.till, ground.rock))
    nodes = np.vstack([stations, till, rock])
    top, middle, bottom = np.split(np.arange(len(nodes)), [len(stations), len(stations) + len(till)])
    legs: list[tuple[Any, ...]] = [(top, top, np.inf, SAND), (top, middle, DESCENT, SAND), (middle, middle, STEP, TILL)]
    legs += [(middle, bottom, DESCENT, TILL), (bottom, bottom, STEP, None)]
    edges = []
    for starts, ends, reach, velocity in legs:
        pairs = cKDTree(nodes[starts, :2]).sparse_distance_matrix(
            cKDTree(nodes[ends, :2]), reach, output_type="ndarray"
        )
        start, end = starts[pairs["i"]], ends[pairs["j"]]
        speed = velocity or ground.velocity(*(nodes[start, :2] + nodes[end, :2]).T / 2)
        edges.append((1000 * np.linalg.norm(nodes[start] - nodes[end], axis=1) / speed, start, end))
    time, start, end = map(np.concatenate, zip(*edges))
    graph = coo_matrix((time, (start, end)), shape=(len(nodes), len(nodes))).tocsr()
    return dijkstra(graph, directed=False, indices=np.arange(len(shots)))[:, len(shots) : len(stations)]


def _strip(start: Any, end: Any) -> Any:
    """Plan positions on both sides of a line, since rays stray up the dip."""
    length = np.hypot(*(end - start))
    east, north = (end - start) / length
    along, across = np.meshgrid(np.arange(-2, length + 2, ALONG), np.arange(-HALF_WIDTH, HALF_WIDTH + 0.01, ACROSS))
    return start + np.c_[along.ravel(), across.ravel()] @ np.array([[east, north], [-north, east]])


def simulate(line: str) -> tuple[Any, Any, Any]:
    """A line's shots, geophones and picks."""
    (x, y), azimuth = LINES[line]
    direction = np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
    plans = (np.array([x, y]) + distances[:, None] * direction for distances in (SHOTS, GEOPHONES))
    shots, geophones = (np.c_[plan, SITE.surface(*plan.T)].round(2) for plan in plans)
    times, random = first_arrivals(SITE, shots, geophones), np.random.default_rng(list(LINES).index(line))
    late = (random.random(times.shape) < BLUNDER_SHARE) * random.uniform(5, 8, times.shape)
    return shots, geophones, times + random.normal(0, NOISE, times.shape) + late


def write_site(folder: Path) -> None:
    shot_rows, geophone_rows, pick_rows = [], [], []
    for line in LINES:
        shots, geophones, times = simulate(line)
        shot_rows += [[line, f"{line}-S{n + 1}", *_figures(xyz + ORIGIN)] for n, xyz in enumerate(shots)]
        geophone_rows += [[line, f"{line}-G{n + 1}", *_figures(xyz + ORIGIN)] for n, xyz in enumerate(geophones)]
        pick_rows += [[line, f"{line}-S{s + 1}", f"{line}-G{g + 1}", f"{t:.2f}"] for (s, g), t in np.ndenumerate(times)]
        if line == "L2":
            _write_sgt(folder / "L2.sgt", shots, geophones, times)
    _write_csv(folder / "shots.csv", ["line", "shot", "x", "y", "z"], shot_rows)
    _write_csv(folder / "geophones.csv", ["line", "geophone", "x", "y", "z"], geophone_rows)
    _write_csv(folder / "picks.csv", ["line", "shot", "geophone", "time_ms"], pick_rows)
    holes = [
        ({"name": name, "depth_m": round(SITE.rock(*xy), 1)}, np.add([*xy, SITE.surface(*xy)], ORIGIN).round(2))
        for name, xy in BOREHOLES.items()
    ]
    _write_geojson(folder / "boreholes.geojson", "Point", holes)
    _write_geojson(folder / "pit.geojson", "Polygon", [({"name": "Pit", "level_m": 298.0}, np.add([PIT], ORIGIN[:2]))])


def _figures(values: Iterable[float]) -> list[str]:
    return [f"{value:.2f}" for value in values]


def _write_csv(path: Path, header: list[str], rows: list[list[str]]) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


def _write_sgt(path: Path, shots: Any, geophones: Any, times: Any) -> None:
    """pyGIMLi's format: stations by distance and elevation, then picks in seconds."""
    stations = np.c_[np.r_[SHOTS, GEOPHONES], np.r_[shots[:, 2], geophones[:, 2]]]
    rows = [f"{len(stations)} # simulated stations", "#x y", *(" ".join(_figures(place)) for place in stations)]
    rows += [f"{times.size} # simulated picks", "#s g t"]
    rows += [f"{s + 1} {len(shots) + g + 1} {time / 1000:.5f}" for (s, g), time in np.ndenumerate(times)]
    path.write_text("\n".join([*rows, ""]))


def _write_geojson(path: Path, kind: str, features: Sequence[tuple[dict[str, Any], Any]]) -> None:
    crs = json.dumps({"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{EPSG}"}})
    rows = ",\n".join(
        json.dumps({"type": "Feature", "properties": fields, "geometry": {"type": kind, "coordinates": xyz.tolist()}})
        for fields, xyz in features
    )
    path.write_text(f'{{"type": "FeatureCollection", "crs": {crs}, "features": [\n{rows}\n]}}\n')


if __name__ == "__main__":
    write_site(Path(__file__).parent)

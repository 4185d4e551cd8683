"""Rockhead beside pyGIMLi, on the same lines in one run; then the solver against pyGIMLi's, and large surveys.

Run scripts/bench_venv.sh first, then: python3 benchmarks/peers.py [files of picks]
Given files, it compares the two programs on their lines and does nothing else.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

import numpy as np
import pygimli_cases
from measure import ROOT, machine, measure, print_table, timed
from simulated import KINDS, NOISE, SPACING, ground, shoot

from rockhead.formats.importing import import_picks
from rockhead.refraction.core.arrays import Floats
from rockhead.refraction.core.errors import RockheadError
from rockhead.refraction.core.line import Line, rows_by_line
from rockhead.refraction.core.misfit import rms
from rockhead.refraction.core.results import Interpretation, Settings
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.rays.arrivals import first_arrivals
from rockhead.refraction.rays.fit_layers import fit_layers
from rockhead.refraction.rays.model import LayeredModel
from rockhead.refraction.tomography.tomography import tomography

PEER = ROOT / ".venv-bench" / "bin" / "python"
METHODS: dict[str, Callable[..., Interpretation]] = {"tomography": tomography, "fitlayers": fit_layers}
# Both programs are given this error for picks that state none.
ERROR = 5e-4
# pyGIMLi's forward mesh: rows in each layer, depth of the last layer in metres, and secondary nodes on an edge.
MESH_ROWS, MESH_BOTTOM, SECONDARY_NODES = 6, 6.0, 9


def flattened(survey: Survey) -> dict[str, Any]:
    """A line's usable picks in its own plane, which is all that pyGIMLi takes. Both programs get exactly this."""
    line = Line.of(survey)
    used = line.usable & (line.along != 0)
    chainage = np.array([line.shots.chainage[line.shot_of], line.geophones.chainage[line.geophone_of]])[:, used]
    x, station = np.unique(chainage.round(2), return_inverse=True)
    shot, geophone = station.reshape(2, -1)
    error = np.where(np.nan_to_num(survey.error) > 0, survey.error, ERROR)
    columns = {"shot": shot, "geophone": geophone, "time": line.time[used], "error": error[used]}
    return {name: values.tolist() for name, values in {"places": np.c_[x, line.surface(x)], **columns}.items()}


def interpret(method: str, line: dict[str, Any]) -> float:
    """A case: the RMS misfit in ms. That of fitlayers is after its trigger corrections, or NaN if it refuses."""
    places, names = np.insert(line["places"], 1, 0.0, axis=1), np.arange(len(line["places"])).astype(str)
    survey = Survey.of(
        np.stack([places[line["shot"]], places[line["geophone"]]], axis=1),
        line="1",
        shot=names[line["shot"]],
        geophone=names[line["geophone"]],
        time=line["time"],
        error=line["error"],
    )
    try:
        with timed():
            picks = METHODS[method](survey, Settings()).picks
    except RockheadError:
        return float("nan")
    return 1000 * rms(picks.corrected_time - picks.model)


def compared(lines: Iterator[tuple[str, Survey]]) -> Iterator[list[Any]]:
    for name, survey in lines:
        line = flattened(survey)
        peer = measure(pygimli_cases.invert, line, python=PEER)
        row = [name, len(line["time"]), peer.cpu_seconds, 1000 * rms(np.subtract(peer.value, line["time"]))]
        for method in METHODS:
            own = measure(interpret, method, line)
            row += [own.cpu_seconds, peer.cpu_seconds / own.cpu_seconds, own.value]
        yield row


def simulated_lines() -> Iterator[tuple[str, Survey]]:
    """Without blunders, which pyGIMLi's default inversion is not meant to withstand."""
    for kind in KINDS[:3]:
        yield f"simulated, {kind}", shoot(ground(kind, 0), 0, blunders=0).but(error=NOISE)


def named_lines(paths: list[str]) -> Iterator[tuple[str, Survey]]:
    for path in map(Path, paths):
        survey = import_picks([path]).survey
        lines = rows_by_line(survey.line)
        for name, rows in lines.items():
            yield path.name if len(lines) == 1 else f"{path.name}, {name}", survey.take(rows)


def solver_rows() -> Iterator[list[Any]]:
    x = np.arange(-10.0, 111.0)
    hills, waves = 2 * np.sin(x / 15), 2 * np.sin(x / 8)
    models = {
        "hills over an uneven refractor": LayeredModel.of(x, hills, [hills - 8 + waves], [700, 3000 + 5 * x]),
        "three layers": LayeredModel.of(x, hills, [hills - 3, waves - 12], [500, 1600, 4000]),
        "slope of 60%": LayeredModel.of(x, 0.6 * x, [0.6 * x - 8 + waves / 2], [700, 3000]),
    }
    shot, geophone = (grid.ravel() for grid in np.meshgrid([10, 43, 110], np.arange(11, 110, 2)))
    for name, model in models.items():
        peer = measure(pygimli_cases.simulate, _meshed(model), shot.tolist(), geophone.tolist(), python=PEER)
        difference = 1000 * np.abs(first_arrivals(model, x[shot], x[geophone]).time - peer.value)
        yield [name, float(np.median(difference)), float(difference.max())]


def _meshed(model: LayeredModel) -> dict[str, Any]:
    """Rows of nodes from the bottom up, and the velocity in the middle of each cell."""
    bounds = np.vstack([model.tops, model.tops[-1] - MESH_BOTTOM])[::-1]
    rows = np.vstack([*(np.linspace(*pair, MESH_ROWS, endpoint=False) for pair in zip(bounds, bounds[1:])), bounds[-1]])
    middles = (rows[1:, 1:] + rows[1:, :-1] + rows[:-1, 1:] + rows[:-1, :-1]) / 4
    velocity = model.velocity_at((model.x[1:] + model.x[:-1]) / 2, middles)
    return {"x": model.x.tolist(), "rows": rows.tolist(), "velocity": velocity.tolist(), "secondary": SECONDARY_NODES}


def large(method: str, kind: str, geophones: int, every: int, reach: float, lines: int) -> int:
    """A case: copies of a line with a shot at every so many geophones. Returns the number of picks."""
    x: Floats = SPACING * np.arange(geophones)
    line = shoot(ground(kind, 0, x[-1]), 0, x[::every] - SPACING / 2, x, reach)
    survey = Survey.joined(
        [line.but(line=str(index), geometry=line.geometry + np.array([0, 50 * index, 0])) for index in range(lines)]
    )
    with timed():
        METHODS[method](survey, Settings())
    return len(survey)


def large_rows() -> Iterator[list[Any]]:
    surveys = {
        "240 geophones, 120 shots, weathered": ("weathered", 240, 2, 1e6, 1),
        "240 geophones, 120 shots": ("two layers", 240, 2, 1e6, 1),
        "4 lines of 48 geophones": ("two layers", 48, 4, 1e6, 4),
        "16 lines of 48 geophones": ("two layers", 48, 4, 1e6, 16),
        "roll-along of 1.25 km": ("two layers", 625, 6, 70.0, 1),
        "roll-along of 5 km": ("two layers", 2500, 6, 70.0, 1),
    }
    for name, layout in surveys.items():
        found = [measure(large, method, *layout) for method in METHODS]
        yield [name, found[0].value, *(figure for own in found for figure in (own.cpu_seconds, own.megabytes))]


def main(paths: list[str]) -> None:
    os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")
    print(f"{machine()}. Seconds are CPU time in a fresh process, without imports. Misfits are RMS, in ms.")
    own = [f"{method} {figure}" for method in METHODS for figure in ("s", "times faster", "misfit")]
    lines = named_lines(paths) if paths else simulated_lines()
    print_table("Beside pyGIMLi", ["Line", "Picks", "pyGIMLi s", "pyGIMLi misfit", *own], compared(lines))
    if not paths:
        print_table("First arrivals against pyGIMLi's", ["Ground", "Median difference, ms", "Largest"], solver_rows())
        own = [f"{method} {figure}" for method in METHODS for figure in ("s", "MB")]
        print_table("Large simulated surveys", ["Survey", "Picks", *own], large_rows())


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except RockheadError as error:
        sys.exit(str(error))

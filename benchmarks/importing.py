"""Import picks on simulated surveys of 100,000 and 1,000,000 picks, beside its peers.

    .venv/bin/python benchmarks/importing.py

GDAL's ogr2ogr turns the same rows into the same GeoPackage, with no recognition or checks. pyGIMLi, from
scripts/bench_venv.sh, loads the .sgt file into memory; so does the row "Rockhead, in memory".
"""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from measure import ROOT, Measured, machine, measure, print_table, run_algorithm, start, timed

SIZES = (100_000, 1_000_000)
SHOTS, GEOPHONES = 25, 100
LONGEST_SECONDS, LARGEST_RATIO, MOST_MEGABYTES = 10, 12, 2000
PYGIMLI = ROOT / ".venv-bench/bin/python"
CRS = "EPSG:32633"


def write_files(folder: Path, picks: int) -> None:
    """Parallel lines, which no file names: as .sgt, as three tables, and as rows with their geometry for GDAL."""
    lines = picks // (SHOTS * GEOPHONES)
    along = np.r_[np.linspace(-21, 219, SHOTS), 2.0 * np.arange(GEOPHONES)]
    x, y = (500_000 + np.tile(along, lines)), 5_540_000 + 25.0 * np.repeat(np.arange(lines), len(along))
    stations = np.column_stack([np.arange(len(x)) + 1, x, y, 200 + np.sin(x / 30)])
    line, shot, geophone = (index.ravel() for index in np.indices((lines, SHOTS, GEOPHONES)))
    shot, geophone = line * len(along) + shot, line * len(along) + SHOTS + geophone
    offset = np.abs(x[shot] - x[geophone])
    time = np.minimum(offset / 600, 0.02 + offset / 2500) + np.random.default_rng(1).uniform(0, 0.001, picks)

    def save(name: Any, columns: list[Any], layout: str, header: str) -> None:
        np.savetxt(name, np.column_stack(columns), layout, header=header, comments="")

    with (folder / "picks.sgt").open("w") as file:
        save(file, [stations[:, 1:]], "%.3f %.3f %.3f", f"{len(x)}\n# x y z")
        save(file, [shot + 1, geophone + 1, time], "%d %d %.6f", f"{picks}\n# s g t")
    for kind, rows in (("shot", shot), ("geophone", geophone)):
        save(folder / f"{kind}s.csv", [stations[np.unique(rows)]], "%d,%.3f,%.3f,%.3f", f"{kind},x,y,z")
    named = [shot + 1, geophone + 1, 1e3 * time]
    save(folder / "picks.csv", named, "%d,%d,%.3f", "shot,geophone,time_ms")
    layout = '%d,%d,%.3f,"LINESTRING Z (%.3f %.3f %.3f,%.3f %.3f %.3f)"'
    save(folder / "rows.csv", [*named, stations[shot, 1:], stations[geophone, 1:]], layout, "shot,geophone,time_ms,WKT")


def imported(folder: str) -> None:
    start()
    with timed():
        run_algorithm("importpicks", INPUT=f"{folder}/picks.sgt", CRS=CRS, OUTPUT=f"{folder}/imported.gpkg")


def built(folder: str) -> None:
    start()
    tables = {name.upper(): f"{folder}/{name}.csv" for name in ("shots", "geophones", "picks")}
    with timed():
        run_algorithm("buildsurvey", **tables, CRS=CRS, OUTPUT=f"{folder}/built.gpkg")


def by_gdal(folder: str) -> None:
    from osgeo import gdal

    with timed():
        gdal.VectorTranslate(f"{folder}/gdal.gpkg", f"{folder}/rows.csv", dstSRS=CRS, reproject=False)


def in_memory(folder: str) -> None:
    from rockhead.formats.importing import import_picks

    with timed():
        import_picks([Path(folder) / "picks.sgt"])


def by_pygimli(folder: str) -> None:
    from pygimli.physics import traveltime

    with timed():
        traveltime.load(f"{folder}/picks.sgt")


def rows(folders: list[Path], missed: list[str]) -> Iterator[list[Any]]:
    cases = {
        "Import picks, .sgt to GeoPackage": imported,
        "Build survey, CSV to GeoPackage": built,
        "ogr2ogr, CSV to GeoPackage": by_gdal,
        "Rockhead, in memory": in_memory,
        **({"pyGIMLi, in memory": by_pygimli} if PYGIMLI.exists() else {}),
    }
    for name, case in cases.items():
        python = PYGIMLI if case is by_pygimli else sys.executable
        small, large = (measure(case, str(folder), python=python) for folder in folders)
        if case in (imported, built) and not _within_targets(small, large):
            missed.append(name)
        yield [name, small.cpu_seconds, large.cpu_seconds, large.cpu_seconds / small.cpu_seconds, large.megabytes]


def _within_targets(small: Measured, large: Measured) -> bool:
    quick = small.cpu_seconds < LONGEST_SECONDS and large.cpu_seconds <= LARGEST_RATIO * small.cpu_seconds
    return quick and large.megabytes < MOST_MEGABYTES


def main() -> None:
    missed: list[str] = []
    with tempfile.TemporaryDirectory() as scratch:
        folders = [Path(scratch) / str(size) for size in SIZES]
        for folder, size in zip(folders, SIZES):
            folder.mkdir()
            write_files(folder, size)
        header = ["Case", *(f"CPU s, {size:,} picks" for size in SIZES), "Ratio", f"Peak MB, {SIZES[-1]:,}"]
        print_table(f"Importing ({machine()})", header, rows(folders, missed))
    if missed:
        sys.exit(f"Past a target: {'; '.join(missed)}")


if __name__ == "__main__":
    main()

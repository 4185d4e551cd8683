"""Writing picks for other programs. Each file reads back through `reading`."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...refraction.core.arrays import Floats, groups
from ...refraction.core.feedback import Progress, unwatched
from ...refraction.core.rows import Kind
from ...refraction.core.survey import Survey
from ...refraction.geometry.places import distinct, distinct_places
from ..tables.numerals import ESCAPED, number
from .by_shot import SEISIMAGER_MARK
from .unified import ERRORS_IN_SECONDS, ON_MAP

BATCH = 20_000


def write_unified(path: Path, picks: Survey, progress: Progress = unwatched) -> None:
    """pyGIMLi's format: a profile if every y is 0. A buried shot stands at its depth, which a further column states."""
    ends = picks.geometry.copy()
    ends[:, 0, 2] -= picks.burial
    station, first = distinct_places(ends.reshape(-1, 3))
    on_map = ends[..., 1].any()
    positions = ends.reshape(-1, 3)[first][:, [0, 1, 2] if on_map else [0, 2]]
    optional = {"err": np.nan_to_num(picks.error), "layer": picks.user_layer, "burial": picks.burial}
    columns = {"s": station[::2] + 1, "g": station[1::2] + 1, "t": picks.time}
    columns.update({name: values for name, values in optional.items() if values.any()})
    if not picks.enabled.all():
        columns["valid"] = picks.enabled.astype(int)
    with path.open("w", encoding="ascii", newline="\n") as file:
        file.write(f"{len(first)} # {ON_MAP}\n# x y z\n" if on_map else f"{len(first)}\n# x y\n")
        file.writelines(_rows(list(positions.T)))
        file.write(f"{len(picks)} # t and {ERRORS_IN_SECONDS}\n# {' '.join(columns)}\n")
        file.writelines(_rows(list(columns.values()), progress))
        file.write("0\n")


def write_seisimager(path: Path, picks: Survey, progress: Progress = unwatched) -> None:
    """A profile, without its elevations. Where no pick has a layer, all are 1, as SeisImager writes them."""
    shot_x, x = picks.geometry[..., 0].T
    gathers = groups(distinct(shot_x, picks.shot)[0])
    layer = picks.layer if picks.layer.any() else np.ones(len(picks), dtype=int)
    steps = np.diff(np.unique(x.round(3)))
    with path.open("w", encoding="ascii", newline="\r\n") as file:
        file.write(f"{SEISIMAGER_MARK} 0 3.0\n0 {len(gathers)} {np.median(steps) if len(steps) else 1:.6f}\n")
        for index, rows in enumerate(gathers):
            progress(index / len(gathers))
            rows = rows[np.argsort(x[rows], kind="stable")]
            file.write(f"{shot_x[rows[0]]:.6f} {len(rows)} 0.0\n")
            file.writelines(f"{x[row]:.6f} {1e3 * picks.time[row]:.6f} {layer[row]}\n" for row in rows)
        file.write("0 0\n0\n0 0\n")


def write_table(path: Path, picks: Survey, progress: Progress = unwatched) -> None:
    """Every field of the survey and both ends of each pick, as CSV. The byte-order mark tells Excel the encoding."""
    declared = Survey.columns()
    ends = [f"{kind}_{axis}" for kind in ("shot", "geophone") for axis in "xyz"]
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        writer = csv.writer(file)
        writer.writerow([*(column.name for column in declared.values()), *ends])
        for start in range(0, len(picks), BATCH):
            progress(start / len(picks))
            batch = picks.take(slice(start, start + BATCH))
            cells = [_cells(column.for_layer(getattr(batch, name)), column.kind) for name, column in declared.items()]
            writer.writerows(zip(*cells, *batch.geometry.reshape(-1, 6).round(6).T.tolist()))


def _cells(values: list[Any], kind: Kind) -> Iterable[Any]:
    if kind is Kind.TEXT:
        return map({value: _as_text(value or "") for value in set(values)}.get, values)
    return map(int, values) if kind is Kind.BOOLEAN else values


def _as_text(value: str) -> str:
    """A spreadsheet would run a cell that starts like a formula, and our reader would skip one like a comment."""
    value = re.sub(r"[\x00-\x1f]+", " ", value).strip()
    return "'" + value if value.startswith(ESCAPED) and math.isnan(number(value)) else value


def _rows(columns: Sequence[Floats], progress: Progress = unwatched) -> Iterator[str]:
    for start in range(0, len(columns[0]), BATCH):
        progress(start / len(columns[0]))
        for row in zip(*((values[start : start + BATCH].round(9) + 0).tolist() for values in columns)):
            yield "\t".join(map(str, row)) + "\n"

"""What every benchmark shares: a case timed in a fresh process, algorithms run without a window, and tables.

A case is a top-level function of a benchmark script. Its arguments and its result are JSON:

    def imported(path: str) -> None:
        start()
        with timed():
            run_algorithm("importpicks", INPUT=path, OUTPUT="TEMPORARY_OUTPUT")

    found = measure(imported, "picks.sgt")
    print_table("Import", ["Seconds", "MB"], [[found.seconds, found.megabytes]])

Importing this module makes `rockhead` and the tests' `support` importable.
"""

from __future__ import annotations

import importlib
import inspect
import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

ROOT = Path(__file__).resolve().parent.parent
sys.path += [str(ROOT / "scripts"), str(ROOT / "tests")]
_headless = importlib.import_module("headless")
_headless.import_rockhead()

_spans: list[tuple[float, float]] = []


@dataclass(frozen=True)
class Measured:
    seconds: float
    cpu_seconds: float
    megabytes: float  # the peak of the whole process, QGIS included if the case starts it
    value: Any


def measure(case: Callable[..., Any], *arguments: Any, python: str | Path = sys.executable) -> Measured:
    """Run a case in a fresh process. The times are those of its `timed` blocks, or of all of it if it has none."""
    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder) / "answer.json"
        command = [str(python), __file__, inspect.getfile(case), case.__name__, str(answer)]
        child = subprocess.run(command, input=json.dumps(arguments), capture_output=True, text=True, check=False)
        if not answer.exists():
            raise RuntimeError(f"{case.__name__} failed with status {child.returncode}:\n{child.stderr}")
        return Measured(**json.loads(answer.read_text()))


@contextmanager
def timed() -> Iterator[None]:
    """Marks the part of a case that counts, which leaves out imports and setting up."""
    wall, cpu = time.perf_counter(), time.process_time()
    yield
    _spans.append((time.perf_counter() - wall, time.process_time() - cpu))


def start() -> None:
    """Start QGIS and load the compiled libraries, so that a `timed` block does not pay for them."""
    _headless.start_qgis()
    importlib.import_module("rockhead.processing_provider.libraries").load()


def run_algorithm(name: str, **parameters: Any) -> dict[str, Any]:
    """Run rockhead:`name`. Outputs that are not named are skipped."""
    start()
    values = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    return dict(importlib.import_module("processing").run(f"rockhead:{name}", values))


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """A Markdown table under a heading. Each row appears as soon as it is ready."""
    print(f"\n### {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(_cell, row))} |", flush=True)


def machine() -> str:
    """The hardware and the Python, to print beside timings."""
    described = Path("/proc/cpuinfo").read_text().splitlines()
    names = [row.partition(":")[2].strip() for row in described if row.startswith("model name")]
    return f"{names[0] if names else platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}"


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return "–" if value != value else f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
    return f"{value:,}" if isinstance(value, int) else str(value)


def _peak_megabytes() -> float:
    """getrusage would report the parent's peak, which a child inherits."""
    status = dict(row.split(":", 1) for row in Path("/proc/self/status").read_text().splitlines())
    return int(status["VmHWM"].split()[0]) * 1024 / 1e6


def _run_case(script: str, name: str, answer: str) -> None:
    # The script must import this very module, or its `timed` blocks would be counted elsewhere.
    sys.modules["measure"] = sys.modules[__name__]
    sys.path.insert(0, str(Path(script).parent))
    case, arguments = getattr(importlib.import_module(Path(script).stem), name), json.load(sys.stdin)
    with timed():
        value = case(*arguments)
    seconds, cpu_seconds = map(sum, zip(*(_spans[:-1] or _spans)))
    found = {"seconds": seconds, "cpu_seconds": cpu_seconds, "megabytes": _peak_megabytes(), "value": value}
    Path(answer).write_text(json.dumps(found, default=lambda array: array.tolist()))


if __name__ == "__main__":
    _run_case(*sys.argv[1:])

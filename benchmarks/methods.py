"""How long each classical method takes on a simulated 48-channel line with 11 shots over three layers.

    .venv/bin/python benchmarks/methods.py

Each is run through Processing in a fresh process, from a GeoPackage to files: once with the outputs that the dialog
gives by default, and once with all of them. The time-term method is timed beside them as a yardstick.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from measure import machine, measure, print_table, run_algorithm, start, timed

BUDGET_SECONDS = 2.0
GROUND = {"VELOCITIES": "450; 1500; 4000", "THICKNESSES": "3; 9"}


def make_inputs(folder: str) -> dict[str, dict[str, Any]]:
    """The parameters of each algorithm."""
    start()
    from rockhead.refraction.core.arrays import object_array
    from rockhead.refraction.core.results import Boreholes
    from rockhead.refraction.planning.tables import DrawnLines
    from support.fans import over_round_body, two_fans
    from support.ground import over_uneven_layers, with_noise
    from support.lines import usual_line
    from support.toolbox import save_rows

    def saved(name: str, rows: Any) -> str:
        return str(save_rows(rows, Path(folder) / f"{name}.gpkg"))

    def made(name: str, algorithm: str, output: str, **parameters: Any) -> str:
        return str(run_algorithm(algorithm, **parameters, **{output: Path(folder) / f"{name}.gpkg"})[output])

    interfaces = [lambda x: -3 + 0.5 * np.sin(x / 9), lambda x: -12 + 1.5 * np.cos(x / 11)]
    picks = with_noise(over_uneven_layers(usual_line(), [450, 1500, 4000], interfaces, 0.5), 3e-4, blunders=0.01)
    survey, shear = saved("survey", picks), saved("shear", picks.but(time=2 * picks.time))
    points, s_points = made("p", "timeterm", "POINTS", SURVEY=survey), made("s", "timeterm", "POINTS", SURVEY=shear)
    line = DrawnLines.of(object_array([np.array([[0, 0, 0], [94.0, 0, 0]])]), line="A")
    return {
        **{
            name: {"SURVEY": survey} for name in ("timeterm", "intercepttime", "grm", "wavefront", "gradient", "faults")
        },
        "hiddenlayer": {"POINTS": points, "BOREHOLES": saved("holes", Boreholes.of([[40, 0, 0]], depth=15))},
        "fanshooting": {"SURVEY": saved("fans", with_noise(over_round_body(two_fans(), (230, 170), 40, 4500), 5e-4))},
        "statics": {"SURVEY": survey, "DATUM": -1, "WEATHERING": True},
        "reflection": {"SURVEY": made("reflections", "simulatesurvey", "REFLECTIONS", SURVEY=survey, **GROUND)},
        "moduli": {"P_POINTS": points, "S_POINTS": s_points},
        "designsurvey": {"LINES": saved("line", line), "CHANNELS": 48, **GROUND},
        "simulatesurvey": {"SURVEY": survey, **GROUND},
    }


def run_once(name: str, parameters: dict[str, Any], every_output: bool) -> None:
    start()
    from qgis.core import QgsApplication

    outputs = QgsApplication.processingRegistry().algorithmById(f"rockhead:{name}").destinationParameterDefinitions()
    with tempfile.TemporaryDirectory() as folder:
        files = {
            output.name(): Path(folder) / f"{output.name()}.{output.defaultFileExtension()}".rstrip(".")
            for output in outputs
            if every_output or output.createByDefault()
        }
        with timed():
            run_algorithm(name, **parameters, **files)


def main() -> int:
    slow = []
    with tempfile.TemporaryDirectory() as folder:

        def row(name: str, parameters: dict[str, Any]) -> list[Any]:
            usual, every = (measure(run_once, name, parameters, every_output) for every_output in (False, True))
            if max(usual.cpu_seconds, every.cpu_seconds) > BUDGET_SECONDS:
                slow.append(name)
            return [f"`{name}`", usual.seconds, usual.cpu_seconds, every.seconds, every.cpu_seconds, every.megabytes]

        header = ["Algorithm", "Default outputs, s", "CPU, s", "All outputs, s", "CPU, s", "Peak MB"]
        cases = measure(make_inputs, folder).value
        print_table(f"Classical methods ({machine()})", header, (row(*case) for case in cases.items()))
    if slow:
        print(f"\nOver {BUDGET_SECONDS:g} s: {', '.join(slow)}")
    return int(bool(slow))


if __name__ == "__main__":
    sys.exit(main())

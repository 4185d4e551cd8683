"""Pick first breaks on 2,016 simulated traces, beside ObsPy's trace-by-trace AIC picker.

Run it with the tests' Python, which has ObsPy: .venv/bin/python benchmarks/picking.py
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from measure import machine, measure, print_table, run_algorithm, start, timed

from rockhead.formats.records.seg2 import write_seg2
from support.traces import arrivals, shot_record

GEOPHONES, SHOTS = 2.0 * np.arange(48), np.linspace(-3, 97, 42).round(1)
NOISE, AIR_WAVE, TOLERANCE = 0.03, 0.2, 0.002
MOST_SECONDS = 10.0


def rockhead(files: list[str]) -> list[float]:
    start()
    from support.toolbox import features

    with timed():
        survey = run_algorithm("pickfirstbreaks", INPUT=files, OUTPUT=Path(files[0]).with_suffix(".gpkg"))["OUTPUT"]
    return [row["time_ms"] / 1000 if row["enabled"] else np.nan for row in features(survey)]


def obspy_aic(files: list[str]) -> list[float]:
    """The least AIC before each trace's strongest swing."""
    from obspy import read
    from obspy.signal.trigger import aic_simple

    with timed():
        traces = [trace for file in files for trace in read(file, "SEG2")]
        samples = [aic_simple(trace.data[: np.abs(trace.data).argmax() + 5])[2:-2].argmin() + 2 for trace in traces]
    return [float(trace.stats.seg2.DELAY) + at * trace.stats.delta for trace, at in zip(traces, samples)]


def main() -> int:
    print(machine())
    truth = np.concatenate([arrivals(shot, GEOPHONES) for shot in SHOTS])
    with tempfile.TemporaryDirectory() as folder:
        files = [f"{folder}/{index}.sg2" for index in range(len(SHOTS))]
        for index, (file, shot) in enumerate(zip(files, SHOTS)):
            write_seg2(Path(file), shot_record(shot, NOISE, AIR_WAVE, seed=index, geophones=GEOPHONES))
        found = {"Rockhead": measure(rockhead, files), "ObsPy, AIC": measure(obspy_aic, files)}
    rows = [
        [name, own.seconds, own.megabytes, 100 * float(np.mean(np.abs(own.value - truth) <= TOLERANCE))]
        for name, own in found.items()
    ]
    print_table(f"Picking {len(truth):,} traces", ["Picker", "Seconds", "MB", "Within 2 ms, %"], rows)
    return int(found["Rockhead"].seconds > MOST_SECONDS)


if __name__ == "__main__":
    sys.exit(main())

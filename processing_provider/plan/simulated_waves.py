"""The outputs of a simulation that need more than first arrivals: reflection picks, records and their figure."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...refraction.core.feedback import Progress, part, stages
from ...refraction.core.survey import Survey
from ...ui.figures.units import Units
from ..interpret.line_figure import write_line_figure
from ..run import Run

if TYPE_CHECKING:
    from ...refraction.planning.simulation import SimulatedLine
    from ...refraction.planning.waves import Source

LONGEST_NAME = 60


def write_waves(run: Run, lines: Sequence[SimulatedLine], progress: Progress) -> None:
    from ...refraction.planning.simulation import with_noise
    from ...refraction.planning.waves import Source, record_of, reflection_picks, shot_rays, waves_of
    from ...ui.figures.diagnostics.planning import record_figure

    source = Source(run.number("FREQUENCY"), run.number("QUALITY"), run.number("RECORD_NOISE") / 100)
    seed = run.integer("SEED")
    if run.wants("RECORDS"):
        _write_records(run, lines, source, part(progress, 0, 0.6))
    if run.wants("REFLECTIONS"):
        picks = Survey.joined([reflection_picks(*item) for item in stages(lines, part(progress, 0.6, 0.8))])
        run.write("REFLECTIONS", with_noise(picks, run.number("NOISE_MS") / 1000, seed + 1))

    def draw(index: int, units: Units) -> Any:
        """The shot that stands nearest the first geophone."""
        own = lines[index]
        rays = min(shot_rays(own), key=lambda rays: abs(own.source_x[rays[0]] - own.receiver_x.min()))
        waves = waves_of(own, source, part(progress, 0.8, 1))
        return record_figure(own, waves, rays, record_of(own, waves, rays, source, np.random.default_rng(seed)), units)

    write_line_figure(run, [own.line.name for own in lines], draw)


def _write_records(run: Run, lines: Sequence[SimulatedLine], source: Source, progress: Progress) -> None:
    """A numbered file per shot and line. The headers hold map positions, in metres."""
    from ...formats.records.seg2 import write_seg2
    from ...refraction.planning.waves import record_of, shot_rays, waves_of

    folder, frame, count = run.outputs.folder("RECORDS"), run.georeference.frame, 0
    random = np.random.default_rng(run.integer("SEED"))
    for own, step in stages(lines, progress):
        waves = waves_of(own, source, part(step, 0, 0.5))
        for rays, _ in stages(shot_rays(own), part(step, 0.5, 1)):
            record, count = record_of(own, waves, rays, source, random), count + 1
            places = {name: frame.unit * frame.to_map(getattr(record, name)) for name in ("source", "receivers")}
            name = re.sub(r"[^\w-]+", "_", record.name)[:LONGEST_NAME]
            write_seg2(folder / f"{count:04d}_{name}.sg2", replace(record, **places))

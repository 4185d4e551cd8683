"""The outputs of a simulation that need more than first arrivals: reflection picks, records and their figure."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ...refraction.core.feedback import Progress, part, stages
from ...refraction.core.survey import Survey
from ...ui.figures.units import Units
from ..interpret.line_figure import write_line_figure
from ..run import Run

if TYPE_CHECKING:
    from ...refraction.picking.record import Record
    from ...refraction.planning.simulation import SimulatedLine

LONGEST_NAME = 60


def write_waves(run: Run, lines: Sequence[SimulatedLine], progress: Progress) -> None:
    from ...refraction.planning.simulation import with_noise
    from ...refraction.planning.waves import Source, record_of, reflection_picks, shot_rays, waves_of
    from ...ui.figures.diagnostics.planning import record_figure

    source = Source(run.number("FREQUENCY"), run.number("QUALITY"), run.number("RECORD_NOISE") / 100)
    generator, waves = np.random.default_rng(run.integer("SEED")), []
    if run.wants("RECORDS") or run.wants("REFLECTIONS"):
        waves = [waves_of(own, source, step) for own, step in stages(lines, part(progress, 0, 0.6))]
    if run.wants("RECORDS"):
        folder = run.outputs.folder("RECORDS")
        shots = [(own, every, rays) for own, every in zip(lines, waves) for rays in shot_rays(own)]
        for number, (shot, _) in enumerate(stages(shots, part(progress, 0.6, 0.9)), 1):
            _write_record(run, folder, number, record_of(*shot, source, generator))
    if run.wants("REFLECTIONS"):
        picks = Survey.joined([reflection_picks(*pair) for pair in zip(lines, waves)])
        run.write("REFLECTIONS", with_noise(picks, run.number("NOISE_MS") / 1000, run.integer("SEED") + 1))

    def draw(index: int, units: Units) -> Any:
        """The shot that stands nearest the first geophone."""
        own = lines[index]
        rays = min(shot_rays(own), key=lambda rays: abs(own.source_x[rays[0]] - own.receiver_x.min()))
        every = waves[index] if waves else waves_of(own, source, progress)
        return record_figure(own, every, rays, record_of(own, every, rays, source, generator), units)

    write_line_figure(run, [own.line.name for own in lines], draw)


def _write_record(run: Run, folder: Path, number: int, record: Record) -> None:
    """The headers hold map positions, in metres. The number keeps apart shots of one name."""
    from ...formats.records.seg2 import write_seg2

    frame, name = run.georeference.frame, re.sub(r"[^\w-]+", "_", record.name)[:LONGEST_NAME]
    source, receivers = (frame.unit * frame.to_map(places) for places in (record.source, record.receivers))
    write_seg2(folder / f"{number:04d}_{name}.sg2", replace(record, source=source, receivers=receivers))

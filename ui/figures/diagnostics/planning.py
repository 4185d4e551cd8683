"""The curves that a design should give, and a simulated record."""

from __future__ import annotations

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from ....refraction.core.arrays import Ints
from ....refraction.core.language import tr
from ....refraction.core.rows import MILLISECONDS
from ....refraction.picking.record import Record
from ....refraction.planning.design import Design, Expected
from ....refraction.planning.simulation import SimulatedLine
from ....refraction.planning.waves import DIRECT, HEAD, Wave
from ..base import new_figure
from ..theme import LIGHT, SHOT_MARKER, layer_marker
from ..units import Units, time_label
from .common import DOTS, few, legend_beside, offset_label, title_line

MOST_TRACES, FAINTEST = 96, 1e-7


def design_figure(line: str, design: Design, ground: Expected, units: Units) -> Figure:
    """Every layer's branch with the geophones of an end shot, and the layout with its fold."""
    figure, (curves, layout) = new_figure(2, 1, (180, 140), height_ratios=(3, 1.3))
    layers = design.layers.take(design.layers.line == line)
    offset = np.arange(0.5, layers.length[0] / layers.spacing[0] + 1) * layers.spacing[0]
    arrivals, ends = ground.branches(offset), np.array([0, max(offset[-1], 1.2 * ground.crossover)])
    for index, branch in enumerate(ground.branches(ends)):
        if np.isfinite(branch).all():
            colour, first = LIGHT.colour(index + 1), arrivals.argmin(axis=0) == index
            label = (
                f"{tr('Layer {layer}').format(layer=index + 1)}: {units.of(ground.velocities[index]):.0f} {units.speed}"
            )
            curves.plot(units.of(ends), MILLISECONDS * branch, color=colour, linewidth=0.7, label=label)
            look = {**DOTS, "marker": layer_marker(index + 1), "markersize": 4, "color": colour}
            curves.plot(units.of(offset[first]), MILLISECONDS * arrivals[index, first], **look)
    latest = MILLISECONDS * ground.branches(ends).min(axis=0)[-1]
    curves.set(xlabel=offset_label(units), ylabel=time_label(), xlim=(0, None), ylim=(0, 1.25 * latest))
    title_line(curves, line, tr("Expected picks"))
    shots = design.shots.take(design.shots.line == line)
    geophones = design.geophones.take(design.geophones.line == line)
    layout.plot(units.of(geophones.chainage), geophones.fold, color=LIGHT.ink, label=tr("Geophone"), **DOTS)
    layout.plot(units.of(shots.chainage), 0 * shots.chainage, SHOT_MARKER, color=LIGHT.alert, label=tr("Shot"))
    layout.set(xlabel=units.distance_label, ylabel=tr("Fold"))
    layout.yaxis.get_major_locator().set_params(integer=True)
    legend_beside(curves)
    legend_beside(layout)
    return figure


def record_figure(own: SimulatedLine, waves: list[Wave], rays: Ints, record: Record, units: Units) -> Figure:
    """Each trace scaled to its own peak, with the curve of every wave; and the waves' strengths before absorption."""
    figure, (traces, strengths) = new_figure(2, 1, (190, 190), sharex=True, height_ratios=(3, 1))
    x, time = units.of(own.receiver_x[rays]), MILLISECONDS * record.times
    shown = few(np.arange(len(rays)), MOST_TRACES)
    swing = 1.2 * units.of(own.line.spacing) * len(rays) / len(shown)
    wiggles = x[shown, None] + swing * record.samples[shown] / np.abs(record.samples[shown]).max(axis=1, keepdims=True)
    paths = np.dstack(np.broadcast_arrays(wiggles, time))
    traces.add_collection(LineCollection(paths, colors=LIGHT.ink, linewidths=0.35))
    for wave in waves:
        names = {DIRECT: tr("Direct wave"), HEAD: tr("Head wave, layer {layer}")}
        label = names.get(wave.kind, tr("Reflection, base of layer {layer}")).format(layer=wave.layer)
        is_reflection = wave.kind not in names
        look = {"color": LIGHT.colour(wave.layer + is_reflection), "linestyle": "--" if is_reflection else "-"}
        traces.plot(x, MILLISECONDS * wave.time[rays], linewidth=0.9, label=label, **look)
        strengths.plot(
            x,
            20 * np.log10(np.maximum(np.abs(wave.strength[rays]), FAINTEST)) + 0 * wave.time[rays],
            linewidth=0.9,
            **look,
        )
    traces.set(ylabel=time_label(), ylim=(time[-1], 0))
    strengths.set(xlabel=units.distance_label, ylabel=tr("Amplitude (dB)"))
    title_line(traces, own.line.name, f"{record.name} ({tr('simulated')})")
    legend_beside(traces)
    return figure

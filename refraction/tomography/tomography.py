"""Refraction tomography: the smoothest velocities below each line that explain its picks to their errors."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import uniform_filter

from ..core.arrays import Floats
from ..core.errors import InsufficientDataError
from ..core.feedback import Note, Progress, listed, part, unwatched, warning
from ..core.language import tr
from ..core.line import Line
from ..core.misfit import POOR_FIT, misfit_notes
from ..core.per_line import Done, combine, each_line
from ..core.pick_errors import pick_errors
from ..core.results import Interpretation, Nodes, Rays, Settings
from ..core.survey import Survey
from ..delay.layer_count import require_picks
from ..rays.line_fit import section_rays
from ..rays.stretches import Freedom, fit_stretches
from .contour import Tomogram, contour_points, middle_velocity
from .forward import Forward
from .inversion import Fit, invert, misfit_of
from .mesh import Mesh, mesh_below
from .start import gradient_start, layered_start

# Coverage is a mean over this many nodes each way, since a wave is wider than its ray.
COVERAGE_NODES = 3
LEAST_COVERAGE = 1e-6


@dataclass(frozen=True)
class Options:
    """What is None follows from the picks."""

    from_layers: bool = False
    velocity: float | None = None  # whose depth is given as refractor points
    smoothing: float = 1.0  # times the usual
    cell: float | None = None
    depth: float | None = None
    rays: bool = False


def tomography(
    survey: Survey, settings: Settings, progress: Progress = unwatched, options: Options | None = None
) -> Interpretation:
    """Of the settings, the layers and their velocities shape only a start from layers."""
    own = options or Options()
    done, notes = each_line(survey, lambda line, watch: _invert_line(line, settings, own, watch), progress)
    if not own.from_layers and (settings.layers or any(settings.velocities)):
        notes += (warning(tr("The number of layers and known velocities are used only by a start from layers.")),)
    level = own.velocity or middle_velocity([item.value[1] for item in done])
    if own.velocity is None:
        message = tr(
            "The points lie at {velocity:.0f} m/s, midway between the cover and the rock. You can choose another."
        )
        notes += (Note(message.format(velocity=level)),)
    results = [replace(item.value[0], points=contour_points(item.value[1], level)) for item in done]
    without = [item.line.name for item, result in zip(done, results) if not len(result.points)]
    if without:
        message = tr("No ray reaches {velocity:.0f} m/s below these lines, so they have no points: {lines}.")
        notes += (warning(message.format(velocity=level, lines=listed(without))),)
    return combine(survey, [Done(item.line, item.rows, result) for item, result in zip(done, results)], notes)


def _invert_line(
    line: Line, settings: Settings, options: Options, progress: Progress
) -> tuple[Interpretation, Tomogram]:
    require_picks(line.usable)
    mesh, errors = mesh_below(line, options.cell, options.depth), pick_errors(line, settings)
    started = 0.4 * options.from_layers
    start, notes = _start(line, mesh, settings, options, part(progress, 0, started))
    forward = Forward(line, mesh)
    fit = invert(forward, start, line.usable / errors, options.smoothing, part(progress, started, 1))
    coverage = uniform_filter(fit.paths.coverage(1.0 * line.usable).reshape(mesh.shape), COVERAGE_NODES)
    section = Tomogram(line, mesh, 1 / fit.slowness.reshape(mesh.shape), coverage * (coverage > LEAST_COVERAGE))
    notes += [misfit_notes(line, fit.times, errors)[0], *_doubts(line, fit, start, options.from_layers)]
    rays = _rays(forward, fit) if options.rays else Rays.empty()
    return Interpretation(
        line.picks.but(model=fit.times), notes=tuple(notes), rays=rays, nodes=_nodes(section)
    ), section


def _start(
    line: Line, mesh: Mesh, settings: Settings, options: Options, progress: Progress
) -> tuple[Floats, list[Note]]:
    notes = []
    if options.from_layers:
        try:
            return layered_start(mesh, fit_stretches(line, settings, Freedom(triggers=False), progress).stretches), []
        except InsufficientDataError as error:
            notes.append(
                warning(tr("No layers were found, so it started from a gradient. {reason}").format(reason=error))
            )
    return gradient_start(mesh, line.distance[line.usable], line.time[line.usable]), notes


def _doubts(line: Line, fit: Fit, start: Floats, from_layers: bool) -> list[Note]:
    notes, along = [], line.along[line.usable]
    if misfit_of(fit.residuals[line.usable]) > POOR_FIT**2:
        notes.append(
            tr("The picks cannot be fitted to their errors, so small features may be noise. State larger errors.")
        )
    if fit.slowness is start and not from_layers:
        notes.append(
            tr("The start already fits the picks, and was not changed. Check that their errors are not too large.")
        )
    if not (along > 0).any() or not (along < 0).any():
        notes.append(
            tr("The line was shot in one direction only, so dip and velocity cannot be told apart. Add a reverse shot.")
        )
    return [warning(note) for note in notes]


def _nodes(section: Tomogram) -> Nodes:
    """Down to the deepest row that a ray samples."""
    mesh = section.mesh
    chainage, depth = np.broadcast_arrays(mesh.chainage[:, None], mesh.depth)
    kept = depth <= depth[section.coverage > 0].max(initial=0)
    return Nodes.of(
        section.line.xyz(chainage[kept], mesh.elevation[kept]),
        line=section.line.name,
        chainage=chainage[kept],
        depth=depth[kept],
        elevation=mesh.elevation[kept],
        velocity=section.velocity[kept],
        coverage=section.coverage[kept],
    )


def _rays(forward: Forward, fit: Fit) -> Rays:
    """Those that run in the section."""
    line, mesh, steps = forward.line, forward.mesh, fit.paths.steps
    places = np.column_stack([np.repeat(mesh.chainage, mesh.shape[1]), mesh.elevation.ravel()])
    bounds = np.searchsorted(steps.path, np.arange(len(line.picks) + 1))
    rows = np.flatnonzero(forward.in_section & (np.diff(bounds) > 0))
    backwards = [np.r_[steps.end[bounds[row]], steps.start[bounds[row] : bounds[row + 1]]] for row in rows]
    paths = [places[nodes if forward.from_geophones else nodes[::-1]] for nodes in backwards]
    return section_rays(line, rows, paths, fit.times, np.zeros(len(line.picks), dtype=np.int64))

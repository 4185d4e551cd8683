"""Smooth velocity sections by refraction tomography."""

from __future__ import annotations

from ...refraction.core.language import tr
from ...refraction.core.results import Nodes
from ...ui.styles.nodes import style_nodes
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..parameters import FASTEST, SLOWEST, advanced, number
from ..run import Run


class Tomography(Algorithm):
    ID = "tomography"

    def displayName(self) -> str:
        return tr("Tomography")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Finds smooth velocities below each line that explain its picks to their errors. Use it for gradual "
                "weathering, sinkholes and other ground that is not layered. The depth of one velocity is written as "
                "refractor points, which map like any others."
            ),
            needs=tr("A survey with many shots along each line, at best one every three to six geophones."),
            distrust=tr(
                "It blurs a sharp boundary, so the depth of a velocity is not the depth of the rock: use Fit layers "
                "for that. Where coverage is 0 the velocity is a guess. Errors that are stated too small turn noise "
                "into features."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [
            parameters.survey_input(),
            number("VELOCITY", tr("Velocity whose depth is wanted, m/s (chosen if empty)"), None, SLOWEST, FASTEST),
            parameters.choice("START", tr("Start from"), [tr("A gradient"), tr("Fitted layers")]),
            advanced(number("SMOOTHING", tr("Smoothing, times the usual"), 1.0, 0.01, 1000)),
            advanced(number("CELL_WIDTH", tr("Width of the cells, m (chosen if empty)"), low=0.01)),
            advanced(number("MAX_DEPTH", tr("Depth of the section, m (chosen if empty)"), low=0.1, high=100_000)),
            *map(advanced, parameters.depth_settings()),
            LayerOutput("NODES", tr("Velocity nodes"), Nodes, style_nodes),
            parameters.points_output(),
            parameters.picks_output(),
            parameters.rays_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.tomography.tomography import Options, tomography

        options = Options(
            from_layers=run.choice("START") == 1,
            velocity=run.optional_number("VELOCITY"),
            smoothing=run.number("SMOOTHING"),
            cell=run.optional_number("CELL_WIDTH"),
            depth=run.optional_number("MAX_DEPTH"),
            rays=run.wants("RAYS"),
        )
        run.write_interpretation(tomography(run.survey(), parameters.read_settings(run), run.progress, options))

"""What layers that first arrivals miss could do to a depth."""

from __future__ import annotations

from ...refraction.classical.tables import DepthRanges, DrilledTies
from ...refraction.core.language import tr
from ...refraction.core.results import MOST_LAYERS, Boreholes, Refractor
from ...ui.styles import classical as styles
from ...ui.styles.layers import style_points
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..outputs import LayerOutput
from ..run import Run
from .line_figure import figure_parameters, write_line_figure


class HiddenLayer(Algorithm):
    ID = "hiddenlayer"

    def displayName(self) -> str:
        return tr("Hidden and slow layers")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Gives the range of true depth at each point: the greatest if a layer too thin to arrive first is "
                "present, and the least if a slow layer is. With boreholes it tells which of the two would explain "
                "each, and corrects the depths to match them."
            ),
            needs=tr(
                "Refractor points with velocities, from any layered method. Boreholes are points with the depth to "
                "the refractor in depth_m."
            ),
            distrust=tr(
                "The picks set no limit to a slow layer, so the least depth is only as good as what you assume: by "
                "default, half the layer on the refractor at 70% of its velocity. The range is for one unseen layer "
                "in level ground. A correction holds only as far as the geology of the borehole does."
            ),
        )

    def declare(self) -> list[Declaration]:
        speeds = None, parameters.SLOWEST, parameters.FASTEST
        return [
            parameters.points_input(),
            parameters.layer_input("BOREHOLES", tr("Boreholes"), Boreholes, optional=True),
            parameters.integer("REFRACTOR", tr("Refractor (0 for the deepest)"), 0, 0, MOST_LAYERS - 1),
            parameters.number("V_HIDDEN", tr("Velocity of the hidden layer, m/s (the worst case if empty)"), *speeds),
            parameters.number("V_SLOW", tr("Velocity of the slow layer, m/s"), *speeds),
            parameters.number("SLOW_THICKNESS", tr("Thickness of the slow layer, m"), low=0),
            parameters.advanced(parameters.number("REACH", tr("Greatest distance of a borehole, m"), 10, low=0)),
            LayerOutput("OUTPUT", tr("Depth ranges"), DepthRanges, styles.style_depth_ranges),
            LayerOutput("TIES", tr("Borehole ties"), DrilledTies, styles.style_borehole_ties, by_default=False),
            LayerOutput("CORRECTED", tr("Points tied to boreholes"), Refractor, style_points, by_default=False),
            *figure_parameters(),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.classical.unseen_layers import Assumptions, unseen_layers
        from ...ui.figures.diagnostics.unseen import unseen_figure

        v_hidden, v_slow, thickness = map(run.optional_number, ("V_HIDDEN", "V_SLOW", "SLOW_THICKNESS"))
        assumed = Assumptions(run.integer("REFRACTOR"), v_hidden, v_slow, thickness, run.number("REACH"))
        result = unseen_layers(run.rows("POINTS", Refractor), run.rows("BOREHOLES", Boreholes), assumed, run.progress)
        run.report(result.notes)
        run.write("OUTPUT", result.ranges)
        run.write("TIES", result.ties)
        run.write("CORRECTED", result.corrected)
        names = list(dict.fromkeys(result.ranges.line))
        write_line_figure(run, names, lambda index, units: unseen_figure(names[index], result, units))

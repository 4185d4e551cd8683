"""Maps of a refractor from its points."""

from __future__ import annotations

from ...refraction.core.language import tr
from ...refraction.core.results import Refractor
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..run import Run
from .maps import map_outputs, map_parameters, write_maps


class RefractorSurface(Algorithm):
    ID = "refractorsurface"

    def displayName(self) -> str:
        return tr("Map a refractor")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "Makes rasters and contours of a refractor's depth, elevation and velocity by kriging, weighted by "
                "each depth's error, with a map of the standard error. The map honours boreholes, and stays blank "
                "where the lines do not reach."
            ),
            needs=tr(
                "Refractor points from any depth method. With a DEM, depth between the lines is the real ground less "
                'the refractor; choose "Follow the ground" where the cover is a blanket, such as weathered rock.'
            ),
            distrust=tr(
                "A channel or a pinnacle that no line crosses is not on the map. The standard error holds only if the "
                "ground between the lines is like that below them, and does not include hidden or slow layers."
            ),
        )

    def declare(self) -> list[Declaration]:
        return [parameters.points_input(), *map_parameters(), *map_outputs()]

    def execute(self, run: Run) -> None:
        write_maps(run, run.rows("POINTS", Refractor))

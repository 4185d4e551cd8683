"""From a survey to depths, dips and maps in one run."""

from __future__ import annotations

from ...refraction.core.errors import InsufficientDataError
from ...refraction.core.feedback import part, warning
from ...refraction.core.language import tr
from ...refraction.core.results import Boreholes
from .. import parameters
from ..algorithm import Algorithm, Declaration, help_text
from ..mapping.maps import map_outputs, map_parameters, write_maps
from ..outputs import LayerOutput
from ..run import Run

# The share of the work that comes before the maps.
DEPTHS_END = 0.75


class InterpretSite(Algorithm):
    ID = "interpretsite"

    def displayName(self) -> str:
        return tr("Interpret site")

    def shortHelpString(self) -> str:
        return help_text(
            does=tr(
                "The whole job in one run: checks the picks, finds the layers and their depths below every line, "
                "derives dips, and maps the deepest refractor with contours. A line that cannot be interpreted is "
                "named in the log, and the others go on."
            ),
            needs=tr("A survey with shots on both sides of the geophones. No setting has to be changed."),
            distrust=tr(
                "Read the warnings in the log, and look at the map of standard errors: between the lines, depth is "
                "interpolated. A thin or a slow layer is not seen, and only a borehole shows one."
            ),
        )

    def declare(self) -> list[Declaration]:
        methods = [
            tr("Fit layers"),
            tr("Time-term depths"),
            tr("Plus-minus depths"),
            tr("Dip from reversed shots"),
            tr("Tomography"),
        ]
        return [
            parameters.survey_input(),
            parameters.choice("METHOD", tr("Method"), methods),
            *parameters.depth_settings(),
            parameters.advanced(parameters.switch("CHECK", tr("Check the picks and correct triggers"), True)),
            parameters.gradients_parameter(),
            *map_parameters(),
            parameters.picks_output(),
            parameters.points_output(),
            parameters.dips_output(),
            parameters.true_dips_output("TRUE_DIPS"),
            # The depths are tied to the boreholes before they are mapped, which leaves nothing to compare.
            *(item for item in map_outputs() if not (isinstance(item, LayerOutput) and item.name == "TIES")),
        ]

    def execute(self, run: Run) -> None:
        from ...refraction.rays.fitting.selection import Gradients
        from ...refraction.site import Method, SitePlan, interpret_site

        survey, method = run.survey(), list(Method)[run.choice("METHOD")]
        boreholes, gradients = run.rows("BOREHOLES", Boreholes), Gradients(run.choice("GRADIENTS"))
        plan = SitePlan(parameters.read_settings(run), method, run.switch("CHECK"), boreholes, gradients)
        result, true_dips = interpret_site(survey, plan, part(run.progress, 0, DEPTHS_END))
        run.report(result.notes)
        try:
            write_maps(run, result.points, part(run.progress, DEPTHS_END, 1))
        except InsufficientDataError as error:
            run.report([warning(tr("No maps were made. {reason}").format(reason=error))])
        run.write("PICKS", result.picks, same_rows_as="SURVEY")
        for name, rows in {"POINTS": result.points, "DIPS": result.dips, "TRUE_DIPS": true_dips}.items():
            run.write(name, rows)

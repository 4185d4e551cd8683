"""The parameters that say how deep to dig, for volumes and rippability."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsProcessingParameterField

from ...gis.compat import is_null
from ...gis.reading import features_of
from ...refraction.core.arrays import Floats
from ...refraction.core.errors import InputError
from ...refraction.core.language import tr
from ..algorithm import Declaration
from ..parameters import number
from ..run import Run


def cut_parameters() -> list[Declaration]:
    return [
        number("LEVEL", tr("Design level, m")),
        QgsProcessingParameterField(
            "LEVEL_FIELD", tr("Field with each polygon's design level, m"), None, "AREAS", optional=True
        ),
        number("CUT_DEPTH", tr("Greatest depth of the cut, m"), low=0),
    ]


def read_levels(run: Run, count: int) -> Floats:
    """Each polygon's own design level, or else the common one; NaN where there is neither."""
    levels = np.full(count, run.number("LEVEL") if run.given("LEVEL") else np.nan)
    if not (run.given("LEVEL_FIELD") and run.given("AREAS")):
        return levels
    source, field = run.source("AREAS"), run.text("LEVEL_FIELD")
    if (index := source.fields().lookupField(field)) < 0:
        message = tr("The layer {layer} lacks the fields {fields}. Choose the layer that the help asks for.")
        raise InputError(message.format(layer=source.sourceName(), fields=field))
    for row, feature in enumerate(features_of(source)):
        value = feature[index]
        try:
            own = math.nan if is_null(value) or value == "" else float(value)
        except (TypeError, ValueError) as error:
            message = tr('Feature {id} of the layer {layer} has "{value}" in {field}. Enter a number or clear it.')
            raise InputError(
                message.format(id=feature.id(), layer=source.sourceName(), value=value, field=field)
            ) from error
        levels[row] = own if math.isfinite(own) else levels[row]
    return levels

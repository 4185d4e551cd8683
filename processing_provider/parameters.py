"""Short ways to declare parameters, and those that many algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..refraction.core.language import tr
from ..refraction.core.results import MOST_LAYERS, Dips, Rays, Refractor, Settings, TrueDips
from ..refraction.core.rows import Rows
from ..refraction.core.survey import Survey
from ..ui.styles import layers as styles
from .algorithm import Declaration
from .outputs import SOURCE_TYPES, LayerOutput
from .run import Run

Parameter = TypeVar("Parameter", bound=QgsProcessingParameterDefinition)

KNOWN_VELOCITIES = ("V1", "V2", "V3", "V4")
SLOWEST, FASTEST = 30.0, 10000.0


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def number(
    name: str, description: str, default: float | None = None, low: float = -1e9, high: float = 1e9
) -> QgsProcessingParameterNumber:
    """Without a default, it may be left empty."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, description, kind, default, default is None, low, high)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return parameter


def integer(name: str, description: str, default: int, low: int, high: int) -> QgsProcessingParameterNumber:
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, description, kind, default, False, low, high)


def choice(name: str, description: str, options: Sequence[str], default: int = 0) -> QgsProcessingParameterEnum:
    """Scripts store the position of an option, so new ones go at the end."""
    return QgsProcessingParameterEnum(name, description, list(options), False, default)


def switch(name: str, description: str, default: bool = False) -> QgsProcessingParameterBoolean:
    return QgsProcessingParameterBoolean(name, description, default)


def text(name: str, description: str, default: str | None = None) -> QgsProcessingParameterString:
    return QgsProcessingParameterString(name, description, default, False, True)


def layer_input(
    name: str, description: str, table: type[Rows], optional: bool = False
) -> QgsProcessingParameterFeatureSource:
    return QgsProcessingParameterFeatureSource(name, description, [SOURCE_TYPES[table.SHAPE]], None, optional)


def raster_input(name: str, description: str, optional: bool = False) -> QgsProcessingParameterRasterLayer:
    return QgsProcessingParameterRasterLayer(name, description, None, optional)


def raster_output(name: str, description: str, by_default: bool = True) -> QgsProcessingParameterRasterDestination:
    return QgsProcessingParameterRasterDestination(name, description, None, True, by_default)


def file_output(
    name: str, description: str, file_filter: str, by_default: bool = True
) -> QgsProcessingParameterFileDestination:
    return QgsProcessingParameterFileDestination(name, description, file_filter, None, True, by_default)


def survey_input() -> QgsProcessingParameterFeatureSource:
    return layer_input("SURVEY", tr("Survey"), Survey)


def points_input() -> QgsProcessingParameterFeatureSource:
    return layer_input("POINTS", tr("Refractor points"), Refractor)


def survey_output() -> LayerOutput:
    return LayerOutput("OUTPUT", tr("Survey"), Survey, styles.style_survey)


def picks_output(by_default: bool = True) -> LayerOutput:
    return LayerOutput("PICKS", tr("Interpreted picks"), Survey, styles.style_survey, by_default)


def points_output() -> LayerOutput:
    return LayerOutput("POINTS", tr("Refractor points"), Refractor, styles.style_points)


def dips_output(by_default: bool = True) -> LayerOutput:
    return LayerOutput("DIPS", tr("Dips along the lines"), Dips, styles.style_dips, by_default)


def true_dips_output(name: str) -> LayerOutput:
    return LayerOutput(name, tr("True dips"), TrueDips, styles.style_true_dips)


def rays_output() -> LayerOutput:
    return LayerOutput("RAYS", tr("Rays"), Rays, styles.style_rays, by_default=False)


def error_parameter() -> QgsProcessingParameterNumber:
    description = tr("Error of picks that state none, ms (estimated if empty)")
    return advanced(number("ERROR_MS", description, low=0.001, high=1000))


def gradients_parameter() -> QgsProcessingParameterEnum:
    options = [tr("Where the picks show it"), tr("In every layer"), tr("In no layer")]
    return advanced(choice("GRADIENTS", tr("Velocity grows with depth"), options))


def depth_settings() -> list[Declaration]:
    """What every depth method takes; `read_settings` reads it."""
    known = tr("Known velocity of layer {layer}, m/s")
    top, *deeper = (number(name, known.format(layer=name[1]), None, SLOWEST, FASTEST) for name in KNOWN_VELOCITIES)
    layers = integer("LAYERS", tr("Number of layers (0 finds it)"), 0, 0, MOST_LAYERS)
    return [layers, top, *map(advanced, deeper), error_parameter()]


def read_settings(run: Run) -> Settings:
    velocities = tuple(run.optional_number(name) for name in KNOWN_VELOCITIES)
    return Settings(run.integer("LAYERS"), run.optional_number("ERROR_MS", 1e-3), velocities).with_refractor()

"""Builders that styles share. Sizes are in millimetres; expressions are ours, and never hold a user's text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.core import (
    QgsPalLayerSettings as Label,
)
from qgis.PyQt.QtGui import QColor

from ...refraction.core.arrays import Floats
from ...refraction.surfaces.rounding import round_step
from ..figures.theme import LIGHT

INK, PAPER, FAINT, ALERT = LIGHT.ink, LIGHT.paper, LIGHT.faint, LIGHT.alert

# Lightness changes steadily along each ramp, for greyscale, and none ends so dark that black lines vanish on it.
DEPTH_RAMP = ("#fffbdd", "#dcefbb", "#a5dabc", "#6fc0c8", "#559fcb", "#5f7bc1")
ELEVATION_RAMP = ("#6f5342", "#9c7450", "#c29c68", "#e0c794", "#faf3d7")
VELOCITY_RAMP = ("#fdf0a6", "#f9b872", "#e97f69", "#bd5683", "#794a92")
ERROR_RAMP = ("#fff7f0", "#fccfae", "#f3956e", "#d2503f")

RAMP_SAMPLES = 250_000
# A ramp spans at least this, in the raster's unit, or a level surface would show its millimetres as relief.
LEAST_SHADED = 0.5

Placement = Label.Placement


def marker(shape: str = "circle", colour: str = INK, size: float = 2.0, outline: str = PAPER) -> QgsMarkerSymbol:
    """`shape` is QGIS's name for it, such as square, triangle, diamond, star or cross2. No `outline` draws none."""
    edge = {"outline_color": outline, "outline_width": "0.2"} if outline else {"outline_style": "no"}
    return QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "size": str(size), **edge})


def line(colour: str = INK, width: float = 0.3, dashes: str = "solid") -> QgsLineSymbol:
    """`dashes` is solid, dash or dot."""
    look = {"color": colour, "width": str(width), "line_style": dashes, "capstyle": "round", "joinstyle": "round"}
    return QgsLineSymbol.createSimple(look)


def fill(colour: str = "", outline: str = INK, width: float = 0.4) -> QgsFillSymbol:
    """No `colour` leaves the inside clear, and no `outline` draws none."""
    inside = {"color": colour} if colour else {"style": "no"}
    edge = {"outline_color": outline, "outline_width": str(width)} if outline else {"outline_style": "no"}
    return QgsFillSymbol.createSimple({**inside, **edge})


def stroke(shape: str, colour: str, size: float, width: float) -> QgsMarkerSymbol:
    """A marker that has no inside, such as line or cross."""
    look = {"name": shape, "outline_color": colour, "size": str(size), "outline_width": str(width)}
    return QgsMarkerSymbol.createSimple({**look, "color": colour})


def on_line(placement: str, symbol: QgsMarkerSymbol, turns: bool = True) -> QgsLineSymbol:
    """A line drawn as a marker at its firstvertex, centralpoint or lastvertex."""
    markers = QgsMarkerLineSymbolLayer.create({"placement": placement, "rotate": str(int(turns))})
    markers.setSubSymbol(symbol)
    # The symbol's constructor would not take ownership of the part.
    whole = QgsLineSymbol()
    whole.changeSymbolLayer(0, markers)
    return whole


def stacked(bottom: QgsSymbol, *above: QgsSymbol) -> QgsSymbol:
    for symbol in above:
        for part in symbol.symbolLayers():
            bottom.appendSymbolLayer(part.clone())
    return bottom


def driven(symbol: QgsSymbol, key: Any, expression: str) -> QgsSymbol:
    """Let an expression set a property, such as QgsSymbolLayer.Property.PropertyAngle, of all parts of a symbol."""
    for part in symbol.symbolLayers():
        part.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
    return symbol


def draw_all(layer: QgsVectorLayer, symbol: QgsSymbol) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def draw_categories(layer: QgsVectorLayer, field: str, categories: Sequence[tuple[Any, str, QgsSymbol]]) -> None:
    """Each category is a value, its legend text and its symbol. The value "" takes all others."""
    listed = [QgsRendererCategory(value, symbol, text) for value, text, symbol in categories]
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, listed))


def draw_rules(layer: QgsVectorLayer, rules: Sequence[tuple[str, str, QgsSymbol]]) -> None:
    """Each rule is a filter expression (or ELSE), its legend text and its symbol. Later rules are drawn on top."""
    root = QgsRuleBasedRenderer.Rule(None)
    for index, (expression, text, symbol) in enumerate(rules):
        for part in symbol.symbolLayers():
            part.setRenderingPass(index)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, expression, text))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def draw_graduated(
    layer: QgsVectorLayer, field: str, symbol: QgsSymbol, colours: Sequence[str], unit: str = "", classes: int = 7
) -> None:
    """Colour `symbol` by a field, in about as many classes with round limits."""
    index = layer.fields().lookupField(field)
    low, high = (value if isinstance(value, (int, float)) else 0 for value in layer.minimumAndMaximumValue(index))
    limits, shades, ranges = round_limits(low, high, classes), ramp(colours), []
    for place, (lower, upper) in enumerate(zip(limits, limits[1:])):
        shaded = symbol.clone()
        shaded.setColor(shades.color(place / max(len(limits) - 2, 1)))
        ranges.append(QgsRendererRange(lower, upper, shaded, f"{lower:g} – {upper:g} {unit}".strip()))
    renderer = QgsGraduatedSymbolRenderer(field, ranges)
    renderer.setSourceColorRamp(shades)
    layer.setRenderer(renderer)


def label(
    expression: str, size: float = 8.0, colour: str = INK, placement: Any = Placement.AroundPoint, bold: bool = False
) -> Label:
    """Text of `size` points with a pale halo. A field's value is shown as it stands, never evaluated."""
    halo, text, settings = QgsTextBufferSettings(), QgsTextFormat(), Label()
    halo.setEnabled(True)
    halo.setSize(1.0)
    halo.setOpacity(0.9)
    font = text.font()
    font.setBold(bold)
    text.setFont(font)
    text.setSize(size)
    text.setColor(QColor(colour))
    text.setBuffer(halo)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression, settings.placement, settings.dist = expression, True, placement, 0.8
    return settings


def obstacle() -> Label:
    """No label, but the features keep others' labels of lower priority off them."""
    settings = label("''")
    settings.drawLabels = False
    settings.obstacleSettings().setIsObstacle(True)
    return settings


def drive_label(settings: Label, key: Any, expression: str) -> None:
    """Let an expression set a property, such as Label.Property.Priority."""
    properties = settings.dataDefinedProperties()
    properties.setProperty(key, QgsProperty.fromExpression(expression))
    settings.setDataDefinedProperties(properties)


def show_labels(layer: QgsVectorLayer, settings: Label, *more: Label, where: str = "") -> None:
    """`where` is a filter for the first label."""
    root = QgsRuleBasedLabeling.Rule(None)
    for index, one in enumerate((settings, *more)):
        root.appendChild(QgsRuleBasedLabeling.Rule(Label(one), 0, 0, "" if index else where))
    layer.setLabeling(QgsRuleBasedLabeling(root) if more or where else QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def ramp(colours: Sequence[str]) -> QgsGradientColorRamp:
    stops = [QgsGradientStop(place / (len(colours) - 1), QColor(colour)) for place, colour in enumerate(colours)]
    return QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops[1:-1])


def shade_raster(
    layer: QgsRasterLayer, colours: Sequence[str], unit: str = "", values: Floats | None = None, caption: str = ""
) -> None:
    """A continuous ramp between round limits: those of `values`, or else of the raster. `caption` tops the legend."""
    if values is None:
        found = layer.dataProvider().bandStatistics(1, sampleSize=RAMP_SAMPLES)
        values = np.array([found.minimumValue, found.maximumValue] if found.elementCount else [])
    known = values[np.isfinite(values)]
    limits = round_limits(float(known.min()), float(known.max()), 10, LEAST_SHADED) if known.size else [0.0, 1.0]
    low, high = limits[0], limits[-1]
    shader = QgsColorRampShader(low, high, ramp(colours))
    levels = np.linspace(low, high, len(colours)).tolist()
    items = [
        QgsColorRampShader.ColorRampItem(at, QColor(c), f"{at:g} {unit}".strip()) for at, c in zip(levels, colours)
    ]
    shader.setColorRampItemList(items)
    legend = QgsColorRampLegendNodeSettings()
    legend.setMinimumLabel(items[0].label)
    legend.setMaximumLabel(f"{items[-1].label}   {caption}".strip())
    shader.setLegendSettings(legend)
    apply_shader(layer, shader)


def apply_shader(layer: QgsRasterLayer, shader: QgsColorRampShader) -> None:
    low, high = shader.minimumValue(), shader.maximumValue()
    holder = QgsRasterShader(low, high)
    holder.setRasterShaderFunction(shader)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, holder)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def round_limits(low: float, high: float, classes: int, least: float = 0.0) -> list[float]:
    """Evenly spaced round numbers, at least two, that enclose a range. A narrow one is taken to be `least` long."""
    high = max(high, low + least)
    step = round_step(max(high - low, 1e-3 * max(abs(high), 1)) / classes)
    first = math.floor(low / step)
    return [round(step * count, 9) for count in range(first, max(math.ceil(high / step), first + 1) + 1)]

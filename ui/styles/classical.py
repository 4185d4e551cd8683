"""Styles of what the classical methods write."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMarkerSymbol, QgsSymbolLayer, QgsVectorLayer

from ...refraction.classical.tables import CONTACT, SLOW_ZONE, STEP
from ...refraction.core.language import tr
from ...refraction.fans.tables import FAST, SLOW
from . import symbols
from .stacking import Rank, set_rank
from .symbols import ALERT, FAINT, INK, PAPER

EARLY, LATE = "#2166ac", "#d6604d"
LEAD_RAMP = (LATE, "#d9d9d9", EARLY)
LEAD_CLASSES = 7


def kind_names() -> dict[str, str]:
    return {STEP: tr("Step"), CONTACT: tr("Contact"), SLOW_ZONE: tr("Slow zone")}


def style_faults(layer: QgsVectorLayer) -> None:
    """A step's triangle points to the lower side."""
    angle = QgsSymbolLayer.Property.PropertyAngle
    step = symbols.driven(symbols.marker("triangle", ALERT, 4), angle, '"azimuth" + if("throw_m" < 0, 180, 0)')
    marks = {STEP: step, CONTACT: symbols.marker("square", EARLY, 3), SLOW_ZONE: symbols.marker("diamond", LATE, 4)}
    symbols.draw_categories(layer, "kind", [(kind, name, marks[kind]) for kind, name in kind_names().items()])
    _labelled(layer, "coalesce(round(abs(\"throw_m\"), 1) || ' m', round(\"v_zone\", -1) || ' m/s')")


def style_bodies(layer: QgsVectorLayer) -> None:
    kinds = [(FAST, tr("Fast body"), EARLY), (SLOW, tr("Slow body"), LATE)]
    symbols.draw_categories(
        layer, "kind", [(kind, name, symbols.marker("star", tone, 5)) for kind, name, tone in kinds]
    )
    _labelled(layer, "round(\"velocity\", -1) || ' m/s'")


def style_leads(layer: QgsVectorLayer) -> None:
    """Grey for no lead, and as strong a colour for a lag as for an equal lead."""
    ends = [value for value in layer.minimumAndMaximumValue(layer.fields().lookupField("lead_ms")) if value]
    step = symbols.round_limits(0, max(map(abs, ends), default=1) / LEAD_CLASSES, 10)[-1]
    shades, rules = symbols.ramp(LEAD_RAMP), []
    for index in range(LEAD_CLASSES):
        low, high = (step * (2 * edge - LEAD_CLASSES) for edge in (index, index + 1))
        line = symbols.line(shades.color(index / (LEAD_CLASSES - 1)).name(), 0.35)
        rules.append((f'"lead_ms" >= {low:g} AND "lead_ms" <= {high:g}', f"{low:g} – {high:g} ms", line))
    symbols.draw_rules(layer, rules)
    set_rank(layer, Rank.LINES)


def style_borehole_ties(layer: QgsVectorLayer) -> None:
    marks = [("\"cause\" = 'agrees'", tr("Agrees"), PAPER), ("ELSE", tr("Differs"), ALERT)]
    symbols.draw_rules(layer, [(rule, name, symbols.marker("circle", tone, 3, INK)) for rule, name, tone in marks])
    _labelled(layer, "concat(\"name\", ': ', round(\"drilled_m\", 1), ' m')")


def style_depth_ranges(layer: QgsVectorLayer) -> None:
    _shaded(layer, "most_m", symbols.DEPTH_RAMP, "m")


def style_moduli(layer: QgsVectorLayer) -> None:
    _shaded(layer, "shear_mpa", symbols.VELOCITY_RAMP, "MPa")


def style_statics(layer: QgsVectorLayer) -> None:
    _shaded(layer, "static_ms", symbols.ERROR_RAMP, "ms")


def style_working(layer: QgsVectorLayer) -> None:
    """For layers whose worth is in their table."""
    symbols.draw_all(layer, _dot())
    set_rank(layer, Rank.DETAIL)


def style_planned_shots(layer: QgsVectorLayer) -> None:
    symbols.draw_all(layer, symbols.marker("star", ALERT, 3.5))
    _labelled(layer, '"shot"')


def style_planned_geophones(layer: QgsVectorLayer) -> None:
    symbols.draw_all(layer, symbols.marker("circle", INK, 1.2, ""))
    set_rank(layer, Rank.LINES)


def _dot() -> QgsMarkerSymbol:
    return symbols.marker("circle", PAPER, 1.8, FAINT)


def _shaded(layer: QgsVectorLayer, field: str, colours: tuple[str, ...], unit: str) -> None:
    symbols.draw_graduated(layer, field, _dot(), colours, unit)
    set_rank(layer, Rank.DETAIL)


def _labelled(layer: QgsVectorLayer, expression: str) -> None:
    label: Any = symbols.label(expression)
    label.dist = 2.0
    symbols.show_labels(layer, label)
    set_rank(layer, Rank.MARKS)

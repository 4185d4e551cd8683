"""Styles of the survey and of what the depth methods write."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QPointF

from ...refraction.core.language import tr
from ..figures.theme import LIGHT
from . import symbols
from .profile import at_own_elevation
from .stacking import Rank, set_rank
from .symbols import FAINT, INK, PAPER, Label, Placement

# Lines are named from this many features at most, so that styling a vast layer takes no longer than a second.
MOST_SCANNED = 200_000
# The scale denominator beyond which the labels of depths would crowd.
DEPTHS_FROM = 300
CLEAR = "0,0,0,0"
ANGLE = QgsSymbolLayer.Property.PropertyAngle


def style_survey(layer: QgsVectorLayer) -> None:
    """A pick is drawn as its two stations. Its line shows only if selected: broadside picks would hide the map."""
    symbols.draw_rules(
        layer,
        [
            (
                "",
                tr("Geophone"),
                symbols.stacked(symbols.line(CLEAR, 0.2), symbols.on_line("lastvertex", _geophone(), False)),
            ),
            ("", tr("Shot"), symbols.on_line("firstvertex", _shot(), False)),
            ("", tr("Shot to geophone"), symbols.line(FAINT, 0.1)),
        ],
    )
    layer.renderer().rootRule().children()[-1].setActive(False)
    names = _name_label()
    names.geometryGenerator, names.geometryGeneratorEnabled = "end_point($geometry)", True
    names.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    symbols.show_labels(layer, names, where=_one_per_line(layer))
    _finish(layer, Rank.LINES)


def style_shots(layer: QgsVectorLayer) -> None:
    symbols.draw_all(layer, _shot())
    set_rank(layer, Rank.LINES)


def style_geophones(layer: QgsVectorLayer) -> None:
    symbols.draw_all(layer, _geophone())
    symbols.show_labels(layer, _name_label(), where=_one_per_line(layer))
    set_rank(layer, Rank.LINES)


def _shot() -> QgsMarkerSymbol:
    return symbols.marker("star", INK, 2.8, PAPER)


def _geophone() -> QgsMarkerSymbol:
    return symbols.marker("circle", INK, 0.9, "")


def style_points(layer: QgsVectorLayer) -> None:
    """Shaded by depth, with the deepest refractor on top."""
    symbols.draw_graduated(layer, "depth_m", symbols.marker(size=1.8, outline=FAINT), symbols.DEPTH_RAMP, "m")
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("refractor")]))
    layer.renderer().setOrderByEnabled(True)
    depths = symbols.label('round("depth_m", 1)', 7)
    depths.scaleVisibility, depths.minimumScale, depths.dist = True, DEPTHS_FROM, 1.2
    symbols.show_labels(layer, _name_label(), depths, where=_one_per_line(layer))
    _finish(layer, Rank.DETAIL)


def style_dips(layer: QgsVectorLayer) -> None:
    """An arrow that points down the apparent dip."""
    head = symbols.driven(symbols.marker("filled_arrowhead", INK, 3.5, ""), ANGLE, 'if("dip_deg" < 0, 180, 0)')
    _draw_by_refractor(
        layer, [("", "", symbols.stacked(symbols.line(INK, 0.4), symbols.on_line("centralpoint", head)))]
    )
    label = symbols.label("round(abs(\"dip_deg\"), 1) || '°'", placement=Placement.Line)
    label.dist = 1.8
    symbols.show_labels(layer, label)
    _finish(layer, Rank.DETAIL)


def style_true_dips(layer: QgsVectorLayer) -> None:
    draw_true_dips(layer)
    _finish(layer, Rank.MARKS)


def draw_true_dips(layer: QgsVectorLayer) -> None:
    """The geologist's symbols: a strike line with a tick down the dip, and a cross in a ring for no direction."""
    strokes = []
    for colour, width in ((PAPER, 1.3), (INK, 0.6)):
        strike, tick = symbols.stroke("line", colour, 6.0, width), symbols.stroke("line", colour, 2.4, width)
        strike.setAngle(90)
        tick.symbolLayer(0).setOffset(QPointF(0, -1.2))
        strokes += [symbols.driven(strike, ANGLE, '"dip_dir" + 90'), symbols.driven(tick, ANGLE, '"dip_dir"')]
    level = symbols.stacked(symbols.marker("circle", PAPER, 2.8, INK), symbols.stroke("cross", INK, 2.8, 0.3))
    _draw_by_refractor(
        layer,
        [
            ('"dip_dir" IS NOT NULL', tr("Strike and dip"), symbols.stacked(*strokes)),
            ('"dip_dir" IS NULL', tr("Level within its error"), level),
        ],
    )
    label = symbols.label('if("dip_dir" IS NULL, NULL, round("dip_deg", if("dip_deg" < 2, 1, 0)) || \'°\')', bold=True)
    label.dist, label.priority = 2.2, 7
    symbols.show_labels(layer, label)


def style_rays(layer: QgsVectorLayer) -> None:
    numbers = _numbers(layer, "layer")
    names = [tr("Layer {layer}").format(layer=number) for number in numbers]
    lines = [symbols.line(LIGHT.colour(number), 0.15) for number in numbers]
    symbols.draw_categories(layer, "layer", [*zip(numbers, names, lines), ("", tr("Rays"), symbols.line(FAINT, 0.15))])
    _finish(layer, Rank.DETAIL)


def _one_per_line(layer: QgsVectorLayer) -> str:
    """A filter for the first feature of each line. An aggregate in it would scan the layer once per line."""
    field = layer.fields().lookupField("line")
    first: dict[str, int] = {}
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(MOST_SCANNED)
    for feature in layer.getFeatures(request.setSubsetOfAttributes([field])) if field >= 0 else []:
        first.setdefault(str(feature[field]), feature.id())
    return f"$id IN ({', '.join(map(str, first.values())) or -1})"


def _name_label() -> Label:
    label = symbols.label('"line"', 9, bold=True)
    # In one fixed place, the names of two layers of one survey collide, and only one is drawn.
    label.placement, label.quadOffset = Placement.OverPoint, Label.QuadrantPosition.QuadrantAboveLeft
    label.xOffset, label.yOffset, label.priority = -1.0, -1.0, 10
    return label


def _draw_by_refractor(layer: QgsVectorLayer, rules: list[tuple[str, str, QgsLineSymbol | QgsMarkerSymbol]]) -> None:
    """Refractors lie over one another in plan, so only the deepest is turned on."""
    numbers = _numbers(layer, "refractor")
    if len(numbers) < 2:
        symbols.draw_rules(layer, rules)
        return
    every = [
        (
            f'"refractor" = {number} AND {expression or "TRUE"}',
            f"{tr('Refractor {number}').format(number=number)}: {text}".removesuffix(": "),
            symbol.clone(),
        )
        for number in numbers
        for expression, text, symbol in rules
    ]
    symbols.draw_rules(layer, every)
    for rule in layer.renderer().rootRule().children()[: -len(rules)]:
        rule.setActive(False)


def _numbers(layer: QgsVectorLayer, field: str) -> list[int]:
    values = layer.uniqueValues(layer.fields().lookupField(field))
    return sorted(int(value) for value in values if isinstance(value, (int, float)))


def _finish(layer: QgsVectorLayer, rank: Rank) -> None:
    at_own_elevation(layer)
    set_rank(layer, rank)

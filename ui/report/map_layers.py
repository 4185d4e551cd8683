"""The layers of the report's map, made and styled for its scale."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsLabeling,
    QgsMapLayer,
    QgsRasterLayer,
    QgsWkbTypes,
)
from scipy.spatial import cKDTree

from ...gis.georeference import Georeference
from ...gis.scratch import scratch_layer
from ...refraction.core.arrays import Floats, Names, object_array
from ...refraction.core.language import tr
from ...refraction.core.results import TrueDips
from ...refraction.core.rows import Rows, Shape, text
from ...refraction.surfaces.tables import Contours
from ..figures.units import Units
from ..numbers import fixed
from ..styles import layers as survey_styles
from ..styles import maps as map_styles
from ..styles import symbols
from .findings import Findings, shown
from .page import Type

# Millimetres on paper.
SHOT_SIZES, DIPS_APART, NAME_GAP, EDGE = (1.2, 2.6), 11.0, 2.0, 3.0
MOST_SWATCHES, MANY_DIPS = 7, 20
NAME = Type(7.5, True)
AROUND, LABEL_SIDES = symbols.Placement.OrderedPositionsAroundPoint, QgsLabeling.LinePlacementFlag
SIDES = ("R", "TR", "T", "TL", "L", "BL", "B", "BR")
# The shading lets this much of the base layers through.
SEE_THROUGH = 0.3


@dataclass(frozen=True, eq=False)
class Traces(Rows):
    SHAPE = Shape.PATH

    name: Names = text("name", "The label")
    sides: Names = text("sides", "Where the label may stand about the start, best first; none sets it along the line")


@dataclass(frozen=True, eq=False)
class Marks(Rows):
    SHAPE = Shape.POINT

    name: Names = text("name", "The label")


@dataclass(frozen=True, eq=False)
class MapContent:
    """`shading` is the report's own layer, which it restyles; `values` are its least and greatest."""

    place: Georeference
    shading: QgsRasterLayer | None
    values: Floats
    contours: Contours
    base_layers: Sequence[QgsMapLayer] = ()


@dataclass(frozen=True, eq=False)
class View:
    """The corners of the map in map units, and the ground metres that a millimetre of it shows."""

    low: Floats
    high: Floats
    metres_per_mm: float

    def holds(self, local: Floats, place: Georeference) -> Any:
        """Whether a symbol at each position would be whole."""
        xy, edge = place.frame.to_map(local)[:, :2], EDGE * self.metres_per_mm / place.frame.scale
        return ((xy >= self.low + edge) & (xy <= self.high - edge)).all(axis=1)


def own_layers(found: Findings, content: MapContent, view: View) -> list[QgsMapLayer]:
    """From the top down, each named for the legend."""
    place = content.place
    made = [
        _boreholes(found, place, view),
        _true_dips(found, content, view),
        _shots(found, place, view),
        _lines(found, place, view),
        _contours(content),
        _shading(content, found.units),
    ]
    return [layer for layer in made if layer is not None]


def with_base_layers(own: list[QgsMapLayer], base: Sequence[QgsMapLayer]) -> list[QgsMapLayer]:
    """Lines and points go over the shading; pictures and polygons would hide it, and go under."""
    thin = (QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.LineGeometry)
    over = [layer for layer in base if hasattr(layer, "geometryType") and layer.geometryType() in thin]
    shading = [layer for layer in own if isinstance(layer, QgsRasterLayer)]
    return [*(layer for layer in own if layer not in shading), *over, *shading, *(b for b in base if b not in over)]


def _boreholes(found: Findings, place: Georeference, view: View) -> QgsMapLayer | None:
    holes, units = found.boreholes.take(view.holds(found.boreholes.geometry, place)), found.units
    depths: dict[tuple[str, float, float], list[float]] = {}
    for name, (x, y, _), depth in zip(holes.name, holes.geometry.tolist(), holes.depth):
        depths.setdefault((shown(name), x, y), []).append(depth)
    if not depths:
        return None
    figures = (" / ".join(fixed(units.of(depth)) for depth in sorted(own)) for own in depths.values())
    labels = [f"{name}: {figure}".strip(": ") for (name, _, _), figure in zip(depths, figures)]
    marks = Marks.of([(x, y, 0) for _, x, y in depths], name=labels)
    layer = scratch_layer(marks, place, found.in_length(tr("Borehole, with drilled depth")))
    map_styles.style_boreholes(layer, '"name"')
    return layer


def _true_dips(found: Findings, content: MapContent, view: View) -> QgsMapLayer | None:
    """Those of the contoured refractor, or of the deepest, thinned so that their symbols stay apart."""
    dips = found.true_dips.take(view.holds(found.true_dips.geometry, content.place))
    number = content.contours.refractor.max(initial=0) or dips.refractor.max(initial=0)
    dips = dips.take(dips.refractor == number)
    dips = _thinned(dips, DIPS_APART * (1 if len(dips) <= MANY_DIPS else 2.2) * view.metres_per_mm)
    if not len(dips):
        return None
    name = f"{tr('True dips')}: {tr('Refractor {number}').format(number=number)}" if number else tr("True dips")
    layer = scratch_layer(dips, content.place, name)
    survey_styles.draw_true_dips(layer)
    root = layer.renderer().rootRule()
    for rule, is_used in zip(root.children(), (np.isfinite(dips.direction).any(), np.isnan(dips.direction).any())):
        if not is_used:
            root.removeChild(rule)
    return layer


def _thinned(dips: TrueDips, apart: float) -> TrueDips:
    """The surest stay."""
    free, tree = np.ones(len(dips), dtype=bool), cKDTree(dips.geometry[:, :2])
    kept = []
    for row in np.argsort(dips.dip_sd, kind="stable"):
        if free[row]:
            kept.append(row)
            free[tree.query_ball_point(dips.geometry[row, :2], apart)] = False
    return dips.take(np.array(kept, dtype=int))


def _shots(found: Findings, place: Georeference, view: View) -> QgsMapLayer | None:
    every = np.unique(np.vstack([profile.line.shots.xyz for profile in found.profiles]).round(2), axis=0)
    inside = every[view.holds(every, place)]
    if not len(inside):
        return None
    beyond = tr("Shot ({count} more lie off the map)").format(count=len(every) - len(inside))
    layer = scratch_layer(Marks.of(inside), place, beyond if len(inside) < len(every) else tr("Shot"))
    apart = np.median(cKDTree(inside[:, :2]).query(inside[:, :2], 2)[0][:, 1]) / view.metres_per_mm
    size = float(np.clip(0.3 * apart, *SHOT_SIZES))
    symbols.draw_all(layer, symbols.marker("star", symbols.INK, size, symbols.PAPER if size > 2 else ""))
    symbols.show_labels(layer, symbols.obstacle())
    return layer


def _lines(found: Findings, place: Georeference, view: View) -> QgsMapLayer:
    """A name runs along its line, where no other can claim it, or stands at the start of a line that is too short."""
    lines, names = [profile.line for profile in found.profiles], [shown(item.line.name) for item in found.profiles]
    sides = [
        "" if profile.length / view.metres_per_mm > 2.5 * NAME.width(name) + 10 else _outward(*line.trace.vertices[:2])
        for profile, line, name in zip(found.profiles, lines, names)
    ]
    paths = object_array(np.pad(line.trace.vertices, ((0, 0), (0, 1))) for line in lines)
    layer = scratch_layer(Traces.of(paths, name=names, sides=sides), place, tr("Line, in the direction of its section"))
    arrow = symbols.on_line("lastvertex", symbols.marker("filled_arrowhead", symbols.INK, 2.6, ""))
    symbols.draw_all(layer, symbols.stacked(symbols.line(symbols.PAPER, 0.6), symbols.line(symbols.INK, 0.3), arrow))
    along = symbols.label('if("sides" IS NULL, "name", NULL)', NAME.size, placement=symbols.Placement.Line, bold=True)
    along.priority, along.dist = 10, 0.4
    along.lineSettings().setPlacementFlags(LABEL_SIDES.AboveLine | LABEL_SIDES.BelowLine)
    along.lineSettings().setLineAnchorPercent(0.05)
    apart = symbols.label('if("sides" IS NULL, NULL, "name")', NAME.size, placement=AROUND, bold=True)
    apart.geometryGenerator = "start_point($geometry)"
    apart.geometryGeneratorEnabled, apart.geometryGeneratorType = True, QgsWkbTypes.GeometryType.PointGeometry
    apart.priority, apart.dist = 10, NAME_GAP
    symbols.drive_label(apart, symbols.Label.Property.PredefinedPositionOrder, '"sides"')
    symbols.show_labels(layer, along, apart)
    return layer


def _outward(start: Floats, onward: Floats) -> str:
    """QGIS's codes for the places of a label, from straight off the line's end round to beside it."""
    east, north = start - onward
    turns = np.cos(np.arctan2(north, east) - np.radians(45) * np.arange(len(SIDES)))
    return ",".join(SIDES[index] for index in np.argsort(-turns)[:5])


def _contours(content: MapContent) -> QgsMapLayer | None:
    contours = content.contours
    if not len(contours):
        return None
    name, steps = map_styles.quantity_name(contours.quantity[0] or "depth"), np.diff(np.unique(contours.level))
    layer = scratch_layer(contours, content.place, f"{name} ({contours.unit[0]})".removesuffix(" ()"))
    map_styles.draw_contours(layer)
    if len(steps):
        every = tr("Contour, every {interval:g} {unit}").format(interval=round(steps.min(), 6), unit=contours.unit[0])
        layer.renderer().rootRule().children()[0].setLabel(every)
    return layer


def _shading(content: MapContent, units: Units) -> QgsMapLayer | None:
    """Swatches at round values in the report's unit can be matched to the map even in greyscale."""
    layer = content.shading
    if layer is None:
        return None
    quantity = layer.customProperty(map_styles.QUANTITY, "depth")
    unit = units.speed if quantity == "velocity" else units.symbol
    layer.setName(
        f"{map_styles.quantity_name(quantity)} ({unit})\n{layer.customProperty(map_styles.CAPTION, '')}".strip()
    )
    low, high = units.of(content.values).tolist()
    levels = symbols.round_limits(low, high, MOST_SWATCHES, symbols.LEAST_SHADED)
    ramp = symbols.ramp(map_styles.colours_of(quantity))
    shader = QgsColorRampShader(levels[0] * units.metres, levels[-1] * units.metres, ramp.clone())
    shader.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(
                level * units.metres, ramp.color(index / (len(levels) - 1)), f"{level:.10g}"
            )
            for index, level in enumerate(levels)
        ]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setUseContinuousLegend(False)
    shader.setLegendSettings(legend)
    symbols.apply_shader(layer, shader)
    layer.renderer().setOpacity(1 - SEE_THROUGH * bool(content.base_layers))
    return layer

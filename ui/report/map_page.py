"""The site map, with its grid, scale, north arrow and legend."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemScaleBar,
    QgsMapLayer,
    QgsRectangle,
    QgsUnitTypes,
)

from ...gis.georeference import Georeference, is_local, reproject
from ...refraction.core.arrays import Floats
from ...refraction.core.feedback import Note, warning
from ...refraction.core.language import tr
from ...refraction.surfaces.rounding import round_step
from ..figures.theme import LIGHT
from ..figures.units import FEET, Units
from ..numbers import round_down
from ..styles.symbols import line
from .findings import Findings
from .legend import add_legend
from .map_layers import MapContent, View, own_layers, with_base_layers
from .page import GAP, HEADING, SMALL, SMALL_BOLD, TITLE, Box, Page, Type, outline

MAP_ID = "Site map"
METRIC_SCALES, FOOT_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5), (1.2, 1.8, 2.4, 3.6, 4.8, 6, 7.2, 9.6)
# Millimetres.
PANEL, GRID_ROOM, BORDER, GRID_PITCH, ARROW, BAR = 62.0, 4.0, 7.0, 32.0, (8.0, 13.0), 40.0
LONGEST_TITLE_LINES = 3

NORTH_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="8mm" height="13mm" viewBox="0 0 16 26">'
    b'<path d="M8 1 14 25 8 19 2 25Z" fill="#fff" stroke="#1a1a1a" stroke-width="0.6"/>'
    b'<path d="M8 1 8 19 2 25Z" fill="#1a1a1a"/></svg>'
)


def add_map(
    page: Page, body: Box, found: Findings, content: MapContent, title: str, scale: float | None
) -> tuple[list[QgsMapLayer], tuple[Note, ...]]:
    """Returns the layers that were made for the map, which the caller must keep alive."""
    box = Box(body.left + GRID_ROOM, body.top, body.width - PANEL - GAP - GRID_ROOM, body.height - GRID_ROOM)
    place, (low, high) = content.place, _extent(found, content)
    least = float((1000 * (high - low) * place.frame.scale / (np.array([box.width, box.height]) - 2 * BORDER)).max())
    scale = scale or round_step(least, FOOT_SCALES if found.units is FEET else METRIC_SCALES)
    half = np.array([box.width, box.height]) * scale / 2000 / place.frame.scale
    view = View((low + high) / 2 - half, (low + high) / 2 + half, scale / 1000)
    own = own_layers(found, content, view)
    item = _map_item(page, box, view, place, with_base_layers(own, content.base_layers))
    _add_grid(item, view, place)
    panel = Box(box.right + GAP, body.top, PANEL, body.height)
    top = _add_scale(page, item, panel, _add_title(page, panel, title), scale, found.units, place)
    coordinates = f"{tr('Coordinates')}: {found.crs_name}".replace(" (", "\n(")
    height = SMALL.height(coordinates, PANEL) + 0.5
    page.label(coordinates, Box(panel.left, box.bottom - height, PANEL, height), SMALL)
    add_legend(page, item, Box(panel.left, top, PANEL, box.bottom - height - 1 - top), own, content.base_layers)
    too_large = tr("At 1:{scale:.0f} the site does not fit the page. Leave the scale empty, or choose larger paper.")
    return own, (warning(too_large.format(scale=scale)),) if scale < 0.9 * least else ()


def _extent(found: Findings, content: MapContent) -> tuple[Floats, Floats]:
    """The corners, in map units, of the geophones, the boreholes near them, and the shading around them."""
    place, shading = content.place, content.shading
    xy = place.frame.to_map(np.vstack([profile.line.geophones.xyz for profile in found.profiles]))[:, :2]
    low, high = xy.min(axis=0), xy.max(axis=0)
    reach = 0.25 * (high - low).max()
    holes = place.frame.to_map(found.boreholes.geometry)[:, :2]
    more = [xy, holes[((holes >= low - reach) & (holes <= high + reach)).all(axis=1)]]
    if shading is not None:
        box = shading.extent()
        corners = np.array([[box.xMinimum(), box.yMinimum()], [box.xMaximum(), box.yMaximum()]])
        more.append(np.clip(reproject(corners, shading.crs(), place.crs, place.transforms), low - reach, high + reach))
    return np.vstack(more).min(axis=0), np.vstack(more).max(axis=0)


def _map_item(page: Page, box: Box, view: View, place: Georeference, layers: list[QgsMapLayer]) -> QgsLayoutItemMap:
    item = page.place(QgsLayoutItemMap(page.layout), box)
    item.setId(MAP_ID)
    item.setCrs(place.crs)
    item.setLayers(layers)
    item.setKeepLayerSet(True)
    item.zoomToExtent(QgsRectangle(*view.low.tolist(), *view.high.tolist()))
    item.setMapFlags(QgsLayoutItemMap.MapItemFlags())  # No labels cut off by the frame.
    outline(item)
    page.layout.setReferenceMap(item)
    return item


def _add_grid(item: QgsLayoutItemMap, view: View, place: Georeference) -> None:
    grid, sides = QgsLayoutItemMapGrid(tr("Coordinates"), item), QgsLayoutItemMapGrid.BorderSide
    step = round_step(GRID_PITCH * view.metres_per_mm / place.frame.scale, (1, 2, 2.5, 5))
    grid.setIntervalX(step)
    grid.setIntervalY(step)
    grid.setStyle(QgsLayoutItemMapGrid.GridStyle.Cross)
    grid.setCrossLength(1.2)
    grid.setLineSymbol(line(LIGHT.faint, 0.12))
    grid.setFrameStyle(QgsLayoutItemMapGrid.FrameStyle.InteriorTicks)
    grid.setFrameWidth(1.5)
    grid.setFramePenSize(0.15)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationTextFormat(SMALL.format())
    grid.setAnnotationPrecision(len(f"{step:g}".partition(".")[2]) if step < 10 else 0)
    grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, sides.Left)
    grid.setRotatedAnnotationsMarginToCorner(6)
    for side in (sides.Top, sides.Right):
        grid.setAnnotationDisplay(QgsLayoutItemMapGrid.DisplayMode.HideAll, side)
    item.grids().addGrid(grid)
    item.updateBoundingRect()


def _add_title(page: Page, panel: Box, title: str) -> float:
    """Returns where the panel goes on. A very long title is left to the title block."""
    fitting = (style for style in (TITLE, HEADING) if _fits(title, style, panel.width))
    if (style := next(fitting, None)) is None:
        return panel.top
    height = style.height(title, panel.width) + 0.5
    page.label(title, Box(panel.left, panel.top, panel.width, height), style)
    return panel.top + height + GAP


def _fits(title: str, style: Type, width: float) -> bool:
    return style.breakable(title, width) == title and len(style.lines(title, width)) <= LONGEST_TITLE_LINES


def _add_scale(
    page: Page, item: QgsLayoutItemMap, panel: Box, top: float, scale: float, units: Units, place: Georeference
) -> float:
    """Both the ratio and the bar are in true ground distance, and follow the map if it is zoomed."""
    ratio = f"map_get(item_variables('{MAP_ID}'), 'map_scale') * {scale / item.scale():.12g}"
    label = page.label("", Box(panel.left, top, BAR, SMALL_BOLD.line_height + 0.5), SMALL_BOLD)
    label.setText(f"1:[% round({ratio}) %] ({page.paper})")
    bar, length = QgsLayoutItemScaleBar(page.layout), round_down(units.of(BAR * scale / 1000), (1, 2, 3, 4, 5))
    bar.setLinkedMap(item)
    bar.setStyle("Single Box")
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setMapUnitsPerScaleBarUnit(units.metres / place.frame.scale)
    bar.setUnitsPerSegment(length / 2 * units.metres / place.frame.scale)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitLabel(units.symbol)
    bar.setTextFormat(SMALL.format())
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setBoxContentSpace(0.2)
    bar.setLineSymbol(line(LIGHT.ink, 0.2))
    page.place(bar, Box(panel.left, top + 5, BAR, 6)).resizeToMinimumWidth()
    if not is_local(place.crs):
        _add_north(page, item, Box(panel.right - ARROW[0] - 2, top + 3, *ARROW))
    return top + ARROW[1] + GAP + 1


def _add_north(page: Page, item: QgsLayoutItemMap, box: Box) -> None:
    page.picture(NORTH_ARROW, box, "North arrow").setLinkedMap(item)
    letter = Box(box.left - 2, box.top - SMALL_BOLD.line_height, box.width + 4, SMALL_BOLD.line_height)
    page.label(tr("N"), letter, SMALL_BOLD, centred=True)

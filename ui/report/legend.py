"""The legend of the site map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...gis.compat import QGIS_VERSION
from ..text import shortened
from .page import SMALL, SMALL_BOLD, Box, Page

# Millimetres.
SWATCH, LEGEND_TEXT, LEGEND_SPACE = (7.0, 3.4), 2.0, 1.0
LONGEST_ENTRY, MOST_BASE_ENTRIES = 80, 6


def add_legend(
    page: Page, item: QgsLayoutItemMap, box: Box, own: list[QgsMapLayer], base: Sequence[QgsMapLayer]
) -> None:
    """Base layers of one symbol are listed as far as there is room."""
    legend, named = _blank_legend(page, item), [layer for layer in base if _has_one_symbol(layer)][:MOST_BASE_ENTRIES]
    # Entries without a heading come first, or they would seem to belong under the one above.
    for layer in sorted([*own, *named], key=_has_one_symbol, reverse=True):
        _add_entry(legend, layer, box.width - SWATCH[0] - LEGEND_TEXT - 1)
    context = QgsLayoutUtils.createRenderContextForLayout(page.layout, None)
    while (
        named and QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(context).height() > box.height
    ):
        legend.model().rootGroup().removeLayer(named.pop())
    page.place(legend, box)


def _has_one_symbol(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and isinstance(layer.renderer(), QgsSingleSymbolRenderer)


def _blank_legend(page: Page, item: QgsLayoutItemMap) -> QgsLayoutItemLegend:
    legend, parts = QgsLayoutItemLegend(page.layout), QgsLegendStyle.Style
    legend.setId("Legend")
    legend.setAutoUpdateModel(False)
    legend.setResizeToContents(False)
    legend.setLinkedMap(item)
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0.3)
    legend.setSymbolWidth(SWATCH[0])
    legend.setSymbolHeight(SWATCH[1])
    legend.setDrawRasterStroke(False)
    for part, style, above in ((parts.Subgroup, SMALL_BOLD, 2.5), (parts.SymbolLabel, SMALL, 0)):
        legend.rstyle(part).setMargin(QgsLegendStyle.Side.Top, above)
        if QGIS_VERSION >= 33000:
            legend.rstyle(part).setTextFormat(style.format())
        else:
            legend.setStyleFont(part, style.font())
    legend.rstyle(parts.Symbol).setMargin(QgsLegendStyle.Side.Top, LEGEND_SPACE)
    legend.model().rootGroup().removeAllChildren()
    return legend


def _add_entry(legend: QgsLayoutItemLegend, layer: QgsMapLayer, width: float) -> None:
    """A legend does not break its lines itself, and would evaluate [% %] in a name."""
    node = legend.model().rootGroup().addLayer(layer)
    entries = legend.model().layerOriginalLegendNodes(node)
    # A layer of one symbol is one entry, which bears its name.
    is_single = _has_one_symbol(layer)
    title = "\n".join((SMALL if is_single else SMALL_BOLD).lines(shortened(layer.name(), LONGEST_ENTRY), width))
    node.setCustomProperty("legend/title-label", title.replace("[%", "[ %"))
    QgsLegendRenderer.setNodeLegendStyle(
        node, QgsLegendStyle.Style.Hidden if is_single else QgsLegendStyle.Style.Subgroup
    )
    for index, entry in enumerate([] if is_single else entries):
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, index, "\n".join(SMALL.lines(entry.data(0), width)))
    if isinstance(layer, QgsRasterLayer):
        # The first entry of a raster names its band.
        swatches = len(layer.renderer().legendSymbologyItems())
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(len(entries)))[-swatches:])
    legend.model().refreshLayerLegend(node)

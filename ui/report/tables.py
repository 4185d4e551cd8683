"""Tables as layout items. Their text is shown as it stands, and is broken into lines beforehand."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsLayoutFrame, QgsLayoutItemManualTable, QgsLayoutMultiFrame, QgsTableCell
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from .page import SMALL, Box, Page, Type

CELL_MARGIN, GRID_WIDTH = 0.6, 0.15
# The height of a row beyond that of its text.
ROW_EXTRA = 2 * CELL_MARGIN + GRID_WIDTH


@dataclass(frozen=True)
class Cell:
    text: str
    style: Type
    is_number: bool = False
    shade: str = ""

    @property
    def height(self) -> float:
        return (1 + self.text.count("\n")) * self.style.line_height

    def for_qgis(self) -> QgsTableCell:
        cell = QgsTableCell(self.text)
        cell.setTextFormat(self.style.format())
        cell.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight if self.is_number else Qt.AlignmentFlag.AlignLeft)
        if self.shade:
            cell.setBackgroundColor(QColor(self.shade))
        return cell


def place_table(page: Page, rows: list[list[Cell]], widths: list[float], box: Box) -> QgsLayoutItemManualTable:
    """`widths` are those of the columns' text."""
    item = QgsLayoutItemManualTable.create(page.layout)
    page.layout.addMultiFrame(item)
    item.setResizeMode(QgsLayoutMultiFrame.ResizeMode.UseExistingFrames)
    item.setCellMargin(CELL_MARGIN)
    item.setGridStrokeWidth(GRID_WIDTH)
    item.setContentTextFormat(SMALL.format())
    item.setColumnWidths(widths)
    # A table silently drops the rows that do not fit its frame, so it is told how high they are.
    item.setRowHeights([max(cell.height for cell in row) for row in rows])
    item.setTableContents([[cell.for_qgis() for cell in row] for row in rows])
    frame = QgsLayoutFrame(page.layout, item)
    item.addFrame(frame)
    page.place(frame, box)
    return item

"""The order of a run's layers in the project, so that they make one readable map as they load.

QGIS loads outputs in no useful order, and shows them all: four rasters would hide each other and the contours.
"""

from __future__ import annotations

from enum import IntEnum
from itertools import takewhile

from qgis.core import QgsLayerTreeLayer, QgsLayerTreeNode, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QTimer

RANK = "rockhead/rank"


class Rank(IntEnum):
    """From the top of the map down."""

    MARKS = 1
    DETAIL = 2
    LINES = 3
    CONTOURS = 4
    OTHER_CONTOURS = 5
    SHADING = 6
    OTHER_SHADING = 7


# Turned off when they load together with a shaded map.
EXTRAS = (Rank.DETAIL, Rank.OTHER_CONTOURS, Rank.OTHER_SHADING)

_arrived: list[str] = []


def set_rank(layer: QgsMapLayer, rank: Rank) -> None:
    """A layer that is loading into the open project takes its place once the others of its run are there."""
    layer.setCustomProperty(RANK, int(rank))
    if layer.project() is QgsProject.instance():
        if not _arrived:
            QTimer.singleShot(0, _stack_arrivals)
        _arrived.append(layer.id())


def stack(nodes: list[QgsLayerTreeLayer]) -> None:
    """Sort the nodes of one run by rank, and turn off those that would clutter its map."""
    if any(_rank(node) == Rank.SHADING for node in nodes):
        for node in nodes:
            node.setItemVisibilityChecked(_rank(node) not in EXTRAS)
    siblings = [node for node in nodes if node.parent() is nodes[0].parent()]
    if not siblings:
        return
    group = siblings[0].parent()
    end = 1 + max(map(group.children().index, siblings))
    # The lines of earlier runs stay in sight, above the new shading.
    below = end + len(list(takewhile(lambda node: 0 < _rank(node) <= Rank.LINES, group.children()[end:])))
    for node in sorted(siblings, key=_rank, reverse=True):
        sinks = _rank(node) >= Rank.SHADING
        group.insertChildNode(below if sinks else end, node.clone())
    for node in siblings:
        group.removeChildNode(node)


def _stack_arrivals() -> None:
    found = [QgsProject.instance().layerTreeRoot().findLayer(name) for name in dict.fromkeys(_arrived)]
    _arrived.clear()
    stack([node for node in found if node is not None])


def _rank(node: QgsLayerTreeNode) -> int:
    """0 for a node that is not ours. A group ranks as the lowest of our layers in it."""
    if not isinstance(node, QgsLayerTreeLayer):
        return max(map(_rank, node.children()), default=0)
    return 0 if node.layer() is None else int(node.layer().customProperty(RANK, 0))

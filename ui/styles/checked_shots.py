"""The style of checked shots."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...refraction.core.language import tr
from . import symbols
from .stacking import Rank, set_rank


def style_checked_shots(layer: QgsVectorLayer) -> None:
    """Only shots with a finding stand out, and are named."""
    doubtful = "coalesce(\"finding\", '') <> ''"
    rules = [
        (f"NOT {doubtful}", tr("Shot"), symbols.marker("star", symbols.INK, 2.8)),
        (doubtful, tr("Shots to look at"), symbols.marker("star", symbols.ALERT, 4.5)),
    ]
    symbols.draw_rules(layer, rules)
    label = symbols.label(f'if({doubtful}, "shot", NULL)', colour=symbols.ALERT, bold=True)
    label.dist = 2.2
    symbols.show_labels(layer, label)
    set_rank(layer, Rank.MARKS)

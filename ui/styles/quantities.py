"""Styles of volumes and rippability."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsVectorLayer

from ...gis.styling import Style
from ...refraction.core.grid import Grid
from ...refraction.core.language import tr
from ...refraction.quantities.class_depths import Limits
from . import symbols
from .maps import raster_style, style_outline
from .stacking import Rank, set_rank
from .symbols import Placement

_COVER = "if(\"cover_pct\" < 99.5, '\\n' || replace({text}, '{{percent}}', floor(\"cover_pct\")), '')"


def rippability_style(name: str, grid: Grid, limits: Limits) -> Style:
    """The limit is part of the legend, since the map means nothing without it."""
    is_marginal = name == "marginal_depth"
    words, velocity = (tr("Marginal"), limits.marginal) if is_marginal else (tr("Unrippable"), limits.unrippable)
    return raster_style(name, grid, caption=f"{words}: ≥ {velocity:g} m/s")


def style_volumes(layer: QgsVectorLayer) -> None:
    below = _text(tr("Below the refractor"))
    _label_polygons(
        layer, [_amount("volume_m3", "vol_sd_m3"), f"'\\n' || {below} || ': ' || {_amount('below_m3', 'bel_sd_m3')}"]
    )


def style_class_volumes(layer: QgsVectorLayer) -> None:
    classes = [
        (f"{_text(tr('Rippable'))} || ' (< ' || \"v_marginal\"", "rip_m3", "rip_sd_m3"),
        (f"'\\n' || {_text(tr('Marginal'))} || ' (< ' || \"v_unrip\"", "marg_m3", "marg_sd_m3"),
        (f"'\\n' || {_text(tr('Unrippable'))} || ' (≥ ' || \"v_unrip\"", "unrip_m3", "unr_sd_m3"),
    ]
    _label_polygons(layer, [f"{name} || ' m/s): ' || {_amount(volume, error)}" for name, volume, error in classes])


def style_class_depths(layer: QgsVectorLayer) -> None:
    symbols.draw_rules(
        layer,
        [
            ('"unrip_m" IS NOT NULL', tr("Unrippable"), symbols.marker(size=0.8, outline="")),
            ("ELSE", tr("No unrippable ground seen"), symbols.marker("circle", symbols.PAPER, 1.4, symbols.INK)),
        ],
    )
    set_rank(layer, Rank.LINES)


def _label_polygons(layer: QgsVectorLayer, rows: list[str]) -> None:
    """A row that is NULL drops out."""
    style_outline(layer)
    cover = _COVER.format(text=_text(tr("{percent}% of the area has data")))
    label = symbols.label(f"concat({', '.join([*rows, cover])})", 8, symbols.ALERT, Placement.OverPoint, bold=True)
    label.priority, label.centroidInside = 9, True
    symbols.show_labels(layer, label)


def _amount(volume: str, error: str) -> str:
    return f"{_rounded(volume)} || concat(' ± ' || {_rounded(error, 2)}) || ' m³'"


def _rounded(field: str, figures: int = 3) -> str:
    places = f'min(0, {figures - 1} - floor(log10(max(1, "{field}"))))'
    return f'if("{field}" IS NULL, NULL, format_number(round("{field}", {places}), 0))'


def _text(words: str) -> str:
    return str(QgsExpression.quotedString(words))

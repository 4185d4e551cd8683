"""The one place for differences between QGIS 3.22 and later versions, and between Qt 5 and 6."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..refraction.core.rows import Kind

QGIS_VERSION: int = Qgis.QGIS_VERSION_INT

_META_TYPES = {Kind.TEXT: "QString", Kind.REAL: "Double", Kind.INTEGER: "Int", Kind.BOOLEAN: "Bool"}
_VARIANT_TYPES = {**_META_TYPES, Kind.TEXT: "String"}


def new_field(name: str, kind: Kind) -> QgsField:
    if QGIS_VERSION >= 33800:
        return QgsField(name, getattr(QMetaType.Type, _META_TYPES[kind]))
    return QgsField(name, getattr(QVariant, _VARIANT_TYPES[kind]))


def is_null(value: Any) -> bool:
    """NULL is None on Qt 6, and an empty QVariant on Qt 5."""
    return value is None or (isinstance(value, QVariant) and value.isNull())

"""One line of a survey layer, as it stands in the edit buffer, and the edits that the panel makes to it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsVectorLayer,
)

from ...gis.georeference import Georeference
from ...gis.reading import read_rows
from ...refraction.core.arrays import Ints, natural_key
from ...refraction.core.errors import InputError
from ...refraction.core.language import tr
from ...refraction.core.line import Line
from ...refraction.core.rows import MILLISECONDS
from ...refraction.picking.record import RecordedSurvey

Changes = dict[str, Any]


def line_names(layer: QgsVectorLayer) -> list[str]:
    names = layer.uniqueValues(layer.fields().lookupField("line"))
    return sorted({str(name) for name in names if name or name == 0}, key=natural_key)


@dataclass(frozen=True, eq=False)
class LinePicks:
    """`copy` holds the line's features in memory, for a background task; `ids` are theirs in `layer`."""

    layer: QgsMapLayer
    copy: QgsVectorLayer
    ids: Ints
    picks: RecordedSurvey
    line: Line
    place: Georeference

    @classmethod
    def read(cls, layer: QgsVectorLayer, name: str) -> LinePicks:
        request = QgsFeatureRequest().setFilterExpression(QgsExpression.createFieldEqualityExpression("line", name))
        # Edited features would otherwise come first.
        features = sorted(layer.getFeatures(request), key=lambda feature: feature.id())
        copy = QgsMemoryProviderUtils.createMemoryLayer(layer.name(), layer.fields(), layer.wkbType(), layer.crs())
        ids = np.array([feature.id() for feature in features], dtype=np.int64)
        copy.dataProvider().addFeatures(features)
        loaded = read_rows(copy, RecordedSurvey, QgsProject.instance().transformContext())
        return cls(layer, copy, ids, loaded.rows, Line.of(loaded.rows), loaded.georeference)

    def assign(self, rows: Ints, number: int) -> None:
        """Layer 0 leaves the choice to the methods again."""
        self._edit(tr("Assign layers"), {row: {"layer": number or None, "auto_layer": None} for row in rows})

    def set_aside(self, rows: Ints) -> None:
        """Off without a flag is the user's choice, which no check overturns."""
        self._edit(tr("Set them aside"), {row: {"enabled": False, "flag": None} for row in rows})

    def use(self, rows: Ints) -> None:
        self._edit(tr("Use"), {row: {"enabled": True} for row in rows})

    def move(self, row: int, time: float) -> None:
        """The first move keeps the original time; later ones leave that as it is."""
        original = np.nan_to_num(self.picks.first[row], nan=self.picks.time[row])
        self._edit(tr("Move a pick"), {row: {"time_ms": _ms(time), "first_ms": _ms(original), "enabled": True}})

    def restore(self, rows: Ints) -> None:
        moved = [row for row in rows if np.isfinite(self.picks.first[row])]
        changes = {row: {"time_ms": _ms(self.picks.first[row]), "first_ms": None} for row in moved}
        self._edit(tr("Restore the time"), changes)

    def _edit(self, description: str, changes: dict[int, Changes]) -> None:
        """One step of the layer's undo stack."""
        layer, fields = self.layer, self.layer.fields()
        if not changes:
            return
        if missing := sorted({name for own in changes.values() for name in own if fields.lookupField(name) < 0}):
            message = tr("The layer lacks the fields {fields}. Run Check survey, and edit its output.")
            raise InputError(message.format(fields=", ".join(missing)))
        if not layer.isEditable() and not layer.startEditing():
            raise _not_editable()
        layer.beginEditCommand(description)
        cells = [(int(self.ids[row]), name, value) for row, own in changes.items() for name, value in own.items()]
        if not all(layer.changeAttributeValue(own, fields.lookupField(name), value) for own, name, value in cells):
            layer.destroyEditCommand()
            raise _not_editable()
        layer.endEditCommand()


def _not_editable() -> InputError:
    return InputError(tr("The layer cannot be edited. Save it as a GeoPackage, and edit that."))


def _ms(seconds: float) -> float | None:
    return round(float(seconds) * MILLISECONDS, 9) if np.isfinite(seconds) else None

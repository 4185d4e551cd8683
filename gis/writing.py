"""Rows to layers."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsFeatureSource, QgsField, QgsFields

from ..refraction.core.arrays import Ints
from ..refraction.core.errors import OutputError
from ..refraction.core.feedback import Progress, unwatched
from ..refraction.core.frame import Frame
from ..refraction.core.language import tr
from ..refraction.core.rows import Rows
from .compat import new_field
from .geometry import moved, to_qgis
from .reading import BATCH, features_of


@dataclass(frozen=True)
class Extras:
    """The user's own fields of an input layer, to be carried into an output that has the same rows."""

    fields: list[QgsField] = field(default_factory=list)
    values: list[list[Any]] = field(default_factory=list)

    @classmethod
    def of(cls, source: QgsFeatureSource, table: type[Rows], feature_ids: Ints) -> Extras:
        # A copied fid would collide after a merge.
        taken = {"fid", *(column.name for column in table.columns().values())}
        own = [index for index, name in enumerate(source.fields().names()) if name.lower() not in taken]
        if not own:
            return cls()
        by_id = {feature.id(): [feature[index] for index in own] for feature in features_of(source)}
        return cls([source.fields().at(index) for index in own], [by_id[number] for number in feature_ids.tolist()])


NO_EXTRAS = Extras()


def fields_of(table: type[Rows], extras: Extras = NO_EXTRAS) -> QgsFields:
    fields = QgsFields()
    for one in [*(new_field(column.name, column.kind) for column in table.columns().values()), *extras.fields]:
        fields.append(one)
    return fields


def write_rows(
    sink: QgsFeatureSink, rows: Rows, frame: Frame, progress: Progress = unwatched, extras: Extras = NO_EXTRAS
) -> None:
    """Add rows to a sink or data provider that has `fields_of` their type."""
    fields = fields_of(type(rows), extras)
    for start in range(0, len(rows), BATCH):
        progress(start / len(rows))
        batch = rows.take(slice(start, start + BATCH))
        columns = [column.for_layer(getattr(batch, name)) for name, column in rows.columns().items()]
        columns.extend(list(cells) for cells in zip(*extras.values[start : start + BATCH]))
        features = []
        for geometry, cells in zip(to_qgis(rows.SHAPE, moved(rows.SHAPE, batch.geometry, frame.to_map)), zip(*columns)):
            feature = QgsFeature(fields)
            feature.setGeometry(geometry)
            feature.setAttributes(list(cells))
            features.append(feature)
        outcome = sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert)
        # A data provider answers with a pair, a sink with a flag.
        if not (outcome[0] if isinstance(outcome, tuple) else outcome):
            message = tr("The features could not be stored. Check that the disk has room. {detail}")
            raise OutputError(message.format(detail=sink.lastError()))

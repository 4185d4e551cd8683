"""Spreadsheets, through GDAL."""

from __future__ import annotations

import csv
import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...refraction.core.errors import InputError
from ...refraction.core.language import tr
from ..gdal_errors import without_exceptions
from . import limits

# GDAL must hand over every row as it stands: our own reader finds the headings.
_RAW_CELLS = {
    **{f"OGR_{driver}_HEADERS": "DISABLE" for driver in ("XLSX", "ODS", "XLS")},
    **{f"OGR_{driver}_FIELD_TYPES": "STRING" for driver in ("XLSX", "ODS", "XLS")},
}


def sheets_as_text(path: Path) -> dict[str, str]:
    """Each sheet that has cells, as tab-separated text."""
    failure = InputError(tr("{file} could not be read as a spreadsheet. Save it as CSV.").format(file=path.name))
    try:
        from osgeo import gdal

        driver = _driver(path)
        with without_exceptions(gdal), _raw_cells(gdal):
            # The prefix lets GDAL open a workbook whatever its extension.
            name = str(path) if driver == "XLS" else f"{driver}:{path}"
            book = gdal.OpenEx(name, gdal.OF_VECTOR, allowed_drivers=[driver])
            layers = [book.GetLayer(index) for index in range(book.GetLayerCount())] if book else []
            sheets = {layer.GetName(): _as_text(layer) for layer in layers}
    except (ImportError, RuntimeError, ValueError, OSError, zipfile.BadZipFile) as error:
        raise failure from error
    sheets = {name: text for name, text in sheets.items() if text.strip()}
    if not sheets:
        raise failure
    return sheets


def _driver(path: Path) -> str:
    if not zipfile.is_zipfile(path):
        return "XLS"
    with zipfile.ZipFile(path) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        limits.require_at_most(unpacked, limits.MOST_BYTES, tr("bytes"), path.name)
        return "ODS" if "content.xml" in archive.namelist() else "XLSX"


@contextmanager
def _raw_cells(gdal: Any) -> Iterator[None]:
    earlier = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _RAW_CELLS}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for key, value in _RAW_CELLS.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in earlier.items():
            gdal.SetThreadLocalConfigOption(key, value)
        gdal.PopErrorHandler()


def _as_text(layer: Any) -> str:
    text, row = io.StringIO(), 0
    writer, width = csv.writer(text, delimiter="\t", lineterminator="\n"), layer.GetLayerDefn().GetFieldCount()
    for feature in layer:
        # Feature ids are the sheet's row numbers, which messages quote.
        row += 1
        text.write("\n" * min(feature.GetFID() - row, limits.MOST_ROWS))
        row = max(row, feature.GetFID())
        writer.writerow(" ".join(feature.GetFieldAsString(index).split()) for index in range(width))
    return text.getvalue()

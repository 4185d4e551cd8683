"""Rasters to arrays and back."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterFileWriter, QgsRasterLayer, QgsRectangle

from ..formats.gdal_errors import without_exceptions
from ..refraction.core.arrays import Floats, groups
from ..refraction.core.errors import OutputError
from ..refraction.core.grid import Grid
from ..refraction.core.language import tr
from .georeference import Georeference, reproject

NO_DATA = -9999.0
TILE = 1024
MOST_RESAMPLED = 1_000_000

# By the values of Qgis.DataType, which are GDAL's.
_DTYPES = {1: "u1", 2: "u2", 3: "i2", 4: "u4", 5: "i4", 6: "f4", 7: "f8", 14: "i1"}


def write_grid(path: Path, grid: Grid, crs: QgsCoordinateReferenceSystem) -> None:
    """Write a raster in the format that the file's extension names."""
    with without_exceptions(gdal):
        _write_grid(path, grid, crs)


def _write_grid(path: Path, grid: Grid, crs: QgsCoordinateReferenceSystem) -> None:
    height, width = grid.values.shape
    raster = gdal.GetDriverByName("MEM").Create("", width, height, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((grid.left, grid.cell, 0, grid.top, 0, -grid.cell))
    raster.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
    raster.GetRasterBand(1).SetNoDataValue(NO_DATA)
    raster.WriteRaster(0, 0, width, height, np.nan_to_num(grid.values, nan=NO_DATA).astype(np.float32).tobytes())
    name = QgsRasterFileWriter.driverForExtension(path.suffix) or "GTiff"
    failure = tr("The raster {file} could not be written. Check that the disk has room, or save it as .tif.")
    gdal.ErrorReset()
    try:
        copy = gdal.GetDriverByName(name).CreateCopy(str(path), raster, 0, ["COMPRESS=LZW"] if name == "GTiff" else [])
        if copy is not None:
            copy.FlushCache()
    except RuntimeError as error:
        raise OutputError(failure.format(file=path.name)) from error
    if copy is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise OutputError(failure.format(file=path.name))


def read_window(layer: QgsRasterLayer, column: int, row: int, width: int, height: int) -> Floats:
    """Cells of the first band as they are stored, NaN where there is no data. The window lies inside the raster."""
    provider, extent = layer.dataProvider().clone(), layer.extent()
    across, down = extent.width() / layer.width(), extent.height() / layer.height()
    left, top = extent.xMinimum() + column * across, extent.yMaximum() - row * down
    block = provider.block(1, QgsRectangle(left, top - height * down, left + width * across, top), width, height)
    kind = block.dataType()
    dtype = _DTYPES.get(int(getattr(kind, "value", kind)))
    if dtype is None or not block.isValid():
        return np.full((height, width), np.nan)
    stored = np.frombuffer(bytes(block.data()), dtype=dtype).reshape(height, width)
    values = stored.astype(float)
    if block.hasNoDataValue():
        values[np.isclose(values, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
    for blank in provider.userNoDataValues(1):
        values[(blank.min() <= stored) & (stored <= blank.max())] = np.nan
    return values


def sample_raster(layer: QgsRasterLayer, local_xy: Floats, georeference: Georeference) -> Floats:
    """The first band at local positions (n, 2), bilinear and in the raster's own unit; NaN off it or in its holes."""
    xy = reproject(georeference.frame.to_map(local_xy), georeference.crs, layer.crs(), georeference.transforms)
    extent, size = layer.extent(), np.array([layer.width(), layer.height()])
    corner, span = np.array([extent.xMinimum(), extent.yMaximum()]), np.array([extent.width(), -extent.height()])
    cells = (xy - corner) / span * size
    inside = np.flatnonzero(((cells >= 0) & (cells <= size)).all(axis=1))
    centred = np.clip(cells - 0.5, 0, size - 1)
    values, tiles = np.full(len(xy), np.nan), (centred[inside] // TILE).astype(np.int64)
    for members in groups(tiles[:, 0] * size[1] + tiles[:, 1]):
        rows = inside[members]
        first = centred[rows].min(axis=0).astype(int)
        last = np.minimum(centred[rows].max(axis=0).astype(int) + 1, size - 1)
        window = read_window(layer, *first.tolist(), *(last - first + 1).tolist())
        values[rows] = _bilinear(window, centred[rows] - first)
    return values


def resampled(layer: QgsRasterLayer, georeference: Georeference) -> Grid:
    """Any raster on square cells of the georeference's CRS, about as fine as its own but of bounded number."""
    box = layer.extent()
    corners = np.array([[x, y] for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())])
    corners = reproject(corners, layer.crs(), georeference.crs, georeference.transforms)
    sides = np.ptp(corners, axis=0)
    cell = float(np.sqrt(sides.prod() / min(layer.width() * layer.height(), MOST_RESAMPLED)))
    shape = np.maximum(np.rint(sides / cell), 1).astype(int)[::-1]
    blank = Grid(np.empty(shape), corners[:, 0].min(), corners[:, 1].max(), cell)
    places = georeference.frame.to_local(np.stack(np.meshgrid(blank.x, blank.y), axis=-1).reshape(-1, 2))
    return replace(blank, values=sample_raster(layer, places, georeference).reshape(shape))


def _bilinear(window: Floats, places: Floats) -> Floats:
    """Blank neighbours drop out, as long as those that remain carry half the weight."""
    padded = np.pad(window, ((0, 1), (0, 1)), mode="edge")
    (column, row), (right, down) = places.astype(int).T, (places % 1).T
    corners = np.array([padded[row + i, column + j] for i in (0, 1) for j in (0, 1)])
    weights = np.array([i * j for i in (1 - down, down) for j in (1 - right, right)]) * np.isfinite(corners)
    total = weights.sum(axis=0)
    return np.where(total >= 0.5, np.nansum(weights * corners, axis=0) / np.maximum(total, 0.5), np.nan)

"""Refractor points, polygons and rasters over ground that is known everywhere."""

import json

import numpy as np
from osgeo import gdal, osr

from rockhead.refraction.core.arrays import object_array
from rockhead.refraction.core.results import Refractor
from rockhead.refraction.core.survey import Survey
from rockhead.refraction.surfaces.tables import Areas
from support.ground import level_branches, spread


def level(x, y):
    return 100.0 + 0 * x


def wavy(x, y):
    return 8 + 2 * np.sin(x / 23 + np.sin(y / 40)) + 1.5 * np.cos(y / 17 + x / 50)


def points_along(name, start, azimuth, depth=wavy, ground=level, count=32, spacing=3.0, **columns):
    along = spacing * np.arange(count)
    x, y = start[0] + along * np.sin(np.radians(azimuth)), start[1] + along * np.cos(np.radians(azimuth))
    depths, top = depth(x, y) + 0 * x, ground(x, y)
    usual = {"refractor": 1, "depth_sd": 0.1, "v_above": 600.0, "v_below": 3000.0, "method": "timeterm"}
    return Refractor.of(
        np.column_stack([x, y, top - depths]),
        line=name,
        chainage=along,
        ground=top,
        depth=depths,
        elevation=top - depths,
        **{**usual, **columns},
    )


def grid_of_lines(depth=wavy, ground=level, **columns):
    """Lines E1 to E3 run east and N1 to N3 north, at 10, 46 and 82 m; each is 93 m long."""
    offsets = list(enumerate((10.0, 46.0, 82.0), 1))
    east = [points_along(f"E{n}", (0, at), 90, depth, ground, **columns) for n, at in offsets]
    north = [points_along(f"N{n}", (at, 0), 0, depth, ground, **columns) for n, at in offsets]
    return Refractor.joined(east + north)


def interpreted_cross(names=("A", "B"), depths=(6.0, 6.4)):
    """The picks and the points of two lines over level layers, whose depths disagree where they cross at (30, 0)."""
    picks, points = [], []
    for name, depth, start, azimuth in zip(names, depths, ((0, 0), (30, -30)), (90, 0)):
        line = spread([-2, 34, 71], 3.0 * np.arange(24), name, lambda x: 100 + 0 * x, azimuth, start)
        branches = level_branches(line.offset, [600, 3000], [depth])
        layer, time = branches.argmin(axis=0) + 1, branches.min(axis=0)
        picks.append(line.but(time=time + 0.0005, model=time, layer=layer, auto_layer=layer))
        points.append(points_along(name, start, azimuth, lambda x, y, depth=depth: depth, count=24))
    return Survey.joined(picks), Refractor.joined(points)


def ring(west, south, east, north):
    return np.array([(west, south), (east, south), (east, north), (west, north), (west, south)], dtype=float)


def areas_of(*polygons):
    """Each polygon is a list of rings."""
    return Areas.of(object_array([rings] for rings in polygons))


def value_at(grid, x, y):
    rows, columns = np.floor((grid.top - np.asarray(y)) / grid.cell), np.floor((np.asarray(x) - grid.left) / grid.cell)
    inside = (rows >= 0) & (rows < len(grid.y)) & (columns >= 0) & (columns < len(grid.x))
    return np.where(inside, grid.values[(rows * inside).astype(int), (columns * inside).astype(int)], np.nan)


def save_raster(path, function, corner, shape, cell=(1.0, 1.0), epsg=32633):
    """`function` takes the distances of cells' centres from the south-west `corner`, and may give NaN."""
    raster = gdal.GetDriverByName("GTiff").Create(str(path), shape[1], shape[0], 1, gdal.GDT_Float32)
    raster.SetGeoTransform((corner[0], cell[0], 0, corner[1] + shape[0] * cell[1], 0, -cell[1]))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    raster.SetSpatialRef(crs)
    x, y = np.meshgrid(cell[0] * (np.arange(shape[1]) + 0.5), cell[1] * (np.arange(shape[0])[::-1] + 0.5))
    values = np.nan_to_num(function(x, y) + 0 * x, nan=-9999).astype(np.float32)
    raster.GetRasterBand(1).SetNoDataValue(-9999)
    raster.WriteRaster(0, 0, shape[1], shape[0], values.tobytes())
    return str(path)


def raster_at(path, x, y):
    """The cell at a map position; NaN if it is blank."""
    raster = gdal.Open(str(path))
    left, width, _, top, _, height = raster.GetGeoTransform()
    cell = raster.ReadRaster(int((x - left) // width), int((y - top) // height), 1, 1)
    value = float(np.frombuffer(cell, np.float32)[0])
    return np.nan if value == raster.GetRasterBand(1).GetNoDataValue() else value


def save_features(path, kind, features, epsg=32633):
    """A GeoJSON file of pairs of coordinates and fields."""
    rows = [
        {"type": "Feature", "properties": fields, "geometry": {"type": kind, "coordinates": np.asarray(xy).tolist()}}
        for xy, fields in features
    ]
    crs = {"type": "name", "properties": {"name": f"EPSG:{epsg}"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": rows}))
    return str(path)

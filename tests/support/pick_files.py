"""One small simulated line, written out by hand in every format."""

import numpy as np

SHOTS, GEOPHONES = (-2.0, 16.0), tuple(0.5 + 2 * index for index in range(8))


def time_ms(shot, geophone):
    return round(min(abs(geophone - shot) / 0.4, 9.25 + abs(geophone - shot) / 2), 3)


def ground(x):
    return 100 + x / 8


PICKS = [(shot, geophone, time_ms(shot, geophone)) for shot in SHOTS for geophone in GEOPHONES]
_STATIONS = [SHOTS[0], *GEOPHONES, SHOTS[1]]


def _by_shot(head, row):
    return "".join(
        head(number, shot) + "".join(row(index, x, time_ms(shot, x)) for index, x in enumerate(GEOPHONES, 1))
        for number, shot in enumerate(SHOTS, 1)
    )


def _by_pick(row):
    return "".join(row(*pick) + "\n" for pick in PICKS)


FILES = {
    "pygimli": "10 # points\n#x y\n"
    + "".join(f"{x}\t{ground(x)}\n" for x in _STATIONS)
    + "16# picks\n#s g t\n"
    + _by_pick(lambda s, g, t: f"{_STATIONS.index(s) + 1} {_STATIONS.index(g) + 1} {t / 1000}"),
    "seisimager": "1996 0 3.0\n0 2 2.0\n"
    + _by_shot(lambda n, s: f"{s} 8 0.0\n", lambda i, g, t: f"{g} {t} 1 \n")
    + "0 0\n 0\n 0 0\n",
    "tom": _by_pick(lambda s, g, t: f"{t}\t0\t{s}\t0.00\t{ground(s)}\t{g}\t0.00\t{ground(g)}"),
    "pck": _by_pick(lambda s, g, t: f"  {g}\t  {t}\t  {s}\t 0.0\t 0.0\t {g}\t 0.0\r"),
    "gremix": "  LINE1   m   2.000  0.000GREMIX1\n 0.000 0.000 0.000\n"
    + _by_shot(
        lambda n, s: f" SHOT: {n} LOCATION:{s:.2f} ELEVATION: {ground(s)} DEPTH: 0.25\n Position Time Elevation\n",
        lambda i, g, t: f"  {g}  {t}  {ground(g)}\n",
    ),
    "shot_trace": _by_shot(
        lambda n, s: f"SHOT\t{n}\t{s}\t\t0\t{ground(s)}\t0.25\t\t\n",
        lambda i, g, t: f"TRACE\t{i}\t{g}\t0\t{ground(g)}\t{t}\t\n",
    ),
    "table": "shot_x,shot_z,geophone_x,geophone_z,time_ms\n"
    + _by_pick(lambda s, g, t: f"{s},{ground(s)},{g},{ground(g)},{t}"),
    "bare": _by_pick(lambda s, g, t: f"{s} {g} {t}"),
    "wide": "x,-2,16\n" + "".join(f"{g},{time_ms(-2, g)},{time_ms(16, g)}\n" for g in GEOPHONES),
}
WITH_ELEVATIONS = {"pygimli", "tom", "gremix", "shot_trace", "table"}

NAMED = {
    "shots.csv": "shot,x,y,z,burial\n"
    + "".join(f"S{i},{500000 + x},5540000,{ground(x)},0.5\n" for i, x in enumerate(SHOTS, 1)),
    "geophones.csv": "geophone,x,y,z\n"
    + "".join(f"{i},{500000 + x},5540000,{ground(x)}\n" for i, x in enumerate(GEOPHONES, 1)),
    "picks.csv": "shot,geophone,time_ms\n"
    + _by_pick(lambda s, g, t: f"S{SHOTS.index(s) + 1},{GEOPHONES.index(g) + 1},{t}"),
}


def saved(folder, name, content):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def picks_of(survey, origin=0.0):
    """Shot x, geophone x and time in ms, to compare with PICKS."""
    return np.column_stack([survey.geometry[..., 0] - origin, 1e3 * survey.time])


def said(imported, warning=None):
    return " ".join(note.text for note in imported.notes if warning in (None, note.is_warning))


def workbook(path, sheets):
    """An XLSX or ODS file of sheets given as CSV text."""
    from osgeo import ogr

    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, text in sheets.items():
        header, *rows = (line.split(",") for line in text.splitlines())
        layer = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for heading, cell in zip(header, rows[0]):
            layer.CreateField(ogr.FieldDefn(heading, ogr.OFTString if cell[0].isalpha() else ogr.OFTReal))
        for cells in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for index, cell in enumerate(cells):
                feature.SetField(index, cell)
            layer.CreateFeature(feature)
    return path

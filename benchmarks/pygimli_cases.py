"""pyGIMLi's side of peers.py. These cases run in its own venv, where Rockhead's libraries are missing."""

from __future__ import annotations

from importlib import import_module
from typing import Any

import numpy as np
from measure import timed


def invert(line: dict[str, Any]) -> Any:
    """The default inversion. Returns the modelled times."""
    data = _container(line["places"], line["shot"], line["geophone"])
    data["t"], data["err"] = np.array(line["time"]), np.array(line["error"])
    manager = import_module("pygimli.physics.traveltime").TravelTimeManager(data)
    with timed():
        manager.invert()
    return np.array(manager.inv.response)


def simulate(layers: dict[str, Any], shot: list[int], geophone: list[int]) -> Any:
    """First arrivals between columns, on a mesh whose rows follow the interfaces. Velocity is constant in a cell."""
    pg, x, rows = import_module("pygimli"), np.array(layers["x"]), np.array(layers["rows"])
    mesh = pg.createGrid(np.arange(len(x), dtype=float), np.arange(len(rows), dtype=float))
    slowness = [1 / layers["velocity"][int(cell.center().y())][int(cell.center().x())] for cell in mesh.cells()]
    for node in mesh.nodes():
        column, row = round(node.x()), round(node.y())
        node.setPos(pg.Pos(x[column], rows[row, column]))
    data = _container(np.column_stack([x, rows[-1]]), shot, geophone)
    manager = import_module("pygimli.physics.traveltime").TravelTimeManager()
    with timed():
        times = manager.simulate(mesh, data, np.array(slowness), secNodes=layers["secondary"], returnArray=True)
    return np.array(times)


def _container(places: Any, shot: list[int], geophone: list[int]) -> Any:
    data = import_module("pygimli.physics.traveltime").DataContainerTT()
    for place in places:
        data.createSensor(list(place))
    data.resize(len(shot))
    data["s"], data["g"], data["valid"] = np.array(shot, float), np.array(geophone, float), np.ones(len(shot))
    return data

"""Lists the public interface, one promise a line. Run it to add what is new to tests/released/interface.txt.

It never removes a line: a saved model or a script may depend on any of them.
"""

from __future__ import annotations

import dataclasses
import inspect
import os
from collections.abc import Iterator
from typing import Any

from headless import ROOT, import_rockhead, start_qgis

STORED = ROOT / "tests" / "released" / "interface.txt"


def promises() -> list[str]:
    algorithms = sorted(start_qgis()[1].provider.algorithms(), key=lambda own: own.name())
    found = [f"{algorithm.name()} {promise}" for algorithm in algorithms for promise in _of_algorithm(algorithm)]
    tables = {output.table for algorithm in algorithms for output in _layers(algorithm).values()}
    return list(dict.fromkeys([*found, *sorted(_of_tables(tables)), *_of_python()]))


def _layers(algorithm: Any) -> dict[str, Any]:
    return dict(algorithm.layer_outputs()) if hasattr(algorithm, "layer_outputs") else {}


def _of_algorithm(algorithm: Any) -> Iterator[str]:
    required = []
    for parameter in algorithm.parameterDefinitions():
        name, default = parameter.name(), parameter.defaultValue()
        yield f"{name} is {parameter.type()}"
        if parameter.type() in ("number", "enum", "boolean") and default is not None:
            yield f"{name} defaults to {default:g}"
        if parameter.type() == "enum":
            yield from (f"{name} option {index} is {text}" for index, text in enumerate(parameter.options()))
        if not parameter.flags() & type(parameter).Flag.FlagOptional and not default and default != 0:
            required.append(name)
    # A further required parameter would break every old call, and so changes this line.
    yield f"requires {' '.join(required) or 'nothing'}"
    yield from (f"gives {name}" for name in sorted(output.name() for output in algorithm.outputDefinitions()))
    yield from (f"{name} holds {output.table.__name__}" for name, output in _layers(algorithm).items())


def _of_tables(tables: set[Any]) -> Iterator[str]:
    for table in tables:
        yield f"{table.__name__} geometry is {table.SHAPE.value}"
        yield from (f"{table.__name__} field {own.name} is {own.kind.value}" for own in table.columns().values())


def _of_python() -> Iterator[str]:
    package = import_rockhead()
    for name in package.__all__:
        item = getattr(package, name)
        yield f"python {name}"
        if dataclasses.is_dataclass(item):
            yield from (f"python {name}.{field.name}" for field in dataclasses.fields(item))
        members = {f"{name}.{own}": value for own, value in vars(item).items() if not own.startswith("_")}
        for label, function in {name: item, **members}.items():
            for position, own in enumerate(
                inspect.signature(function).parameters.values() if inspect.isfunction(function) else ()
            ):
                place = "by keyword" if own.kind is own.KEYWORD_ONLY else f"at {position}"
                yield f"python {label} takes {own.name} {place}" + (
                    "" if own.default is own.empty else f" = {own.default!r}"
                )


if __name__ == "__main__":
    stored = STORED.read_text(encoding="utf-8").splitlines()
    STORED.write_text("\n".join(dict.fromkeys([*stored, *promises()])) + "\n", encoding="utf-8")
    # QGIS can crash while Python takes it apart.
    os._exit(0)

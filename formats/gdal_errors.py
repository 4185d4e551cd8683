"""Saying how GDAL is to report errors, without changing that for the rest of QGIS."""

from __future__ import annotations

from contextlib import AbstractContextManager, nullcontext
from typing import Any


def without_exceptions(module: Any) -> AbstractContextManager[Any]:
    """For a block of calls to `gdal` or `osr`. From 3.7 on they warn unless told, since their default is to change."""
    return module.ExceptionMgr(useExceptions=False) if hasattr(module, "ExceptionMgr") else nullcontext()

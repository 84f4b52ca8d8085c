"""The Python packages that the tools use, as found on this computer."""

from __future__ import annotations

import importlib
from dataclasses import dataclass
from enum import Enum
from importlib import metadata

from ..jit import load_numba, numba_enabled
from ..language import tr


@dataclass(frozen=True)
class Package:
    name: str
    # None where it is missing or cannot be imported.
    version: str | None
    is_required: bool
    purpose: str


class NumbaState(Enum):
    WORKING = "working"
    TURNED_OFF = "turned off"
    BROKEN = "broken"
    MISSING = "missing"


def packages() -> list[Package]:
    return [
        Package("NumPy", _imported_version("numpy"), True, tr("All calculations")),
        Package("SciPy", _imported_version("scipy"), True, tr("Statistics and terrain")),
        Package("Shapely", _imported_version("shapely"), True, tr("Points, lines and polygons")),
        Package("GDAL", _imported_version("osgeo.gdal"), True, tr("Reading and writing maps")),
        Package("Matplotlib", _imported_version("matplotlib"), True, tr("Charts in reports")),
        Package("Numba", _installed_version("numba"), False, tr("Faster floods")),
        Package("Dask", _installed_version("distributed"), False, tr("Floods on a cluster")),
    ]


def numba_state() -> NumbaState:
    if load_numba() is not None:
        return NumbaState.WORKING
    if _installed_version("numba") is None:
        return NumbaState.MISSING
    return NumbaState.BROKEN if numba_enabled() else NumbaState.TURNED_OFF


def _imported_version(module: str) -> str | None:
    try:
        return str(importlib.import_module(module).__version__)
    except Exception:  # A package built for another NumPy fails in many ways.
        return None


def _installed_version(distribution: str) -> str | None:
    """Without importing: that is slow, and for a Numba that is turned off, unwanted."""
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return None

"""Outlines of flooded cells, kept small enough to hold one for each of 20,000 dams."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from shapely import wkb

from .backend import backend
from .grid import Grid, dense


def packed_outline(grid: Grid, rows: NDArray[Any], columns: NDArray[Any]) -> bytes:
    """Return the outline of at least one cell as a compressed multipolygon."""
    window, mask = dense(rows, columns, 1, np.uint8(0))
    return zlib.compress(backend().outline_wkb(mask, grid.part(window)), 1)


class Outlines(Sequence[Any]):
    """Packed outlines as a table's geometries, each unpacked only while it is used."""

    def __init__(self, packed: Sequence[bytes]) -> None:
        self._packed = packed

    def __len__(self) -> int:
        return len(self._packed)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return Outlines(self._packed[index])
        return wkb.loads(zlib.decompress(self._packed[index]))

"""A terrain held whole in memory."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .problem import TerrainPatch


@dataclass(frozen=True)
class ArrayTerrain:
    """Cell (0, 0) is the array's first. Everything beyond the array is outside the model."""

    bed_m: NDArray[np.floating]
    cell_m: float
    manning_n: NDArray[np.floating] | float = 0.035
    wall: NDArray[np.bool_] | None = None

    def read(self, row: int, column: int, height: int, width: int) -> TerrainPatch:
        def window(values: NDArray, beyond: float, dtype: type) -> NDArray:
            patch: NDArray = np.full((height, width), beyond, dtype=dtype)
            top, left = max(row, 0), max(column, 0)
            part = values[top : max(row + height, 0), left : max(column + width, 0)]
            patch[top - row : top - row + part.shape[0], left - column : left - column + part.shape[1]] = part
            return patch

        manning_n = self.manning_n
        return TerrainPatch(
            bed_m=window(self.bed_m, np.nan, np.float32),
            manning_n=window(manning_n, 0.0, np.float32) if isinstance(manning_n, np.ndarray) else manning_n,
            wall=None if self.wall is None else window(self.wall, False, np.bool_),
        )

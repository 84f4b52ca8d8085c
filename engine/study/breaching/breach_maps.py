"""The rasters over all dams: the worst single breach in each cell, and the yearly risk."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from enum import Enum
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...flood.walking import walking_difficulty
from ...gis.grid import Grid
from ...gis.sparse import SparseRaster
from ...progress import Part, Progress
from ..store.flood_record import FloodRecord
from .breach_settings import BreachSettings


class FloodMap(Enum):
    """Named as the tools' outputs."""

    DEPTH = "depth"
    VELOCITY = "velocity"
    ARRIVAL = "arrival"
    WALKING = "walking"
    DAMAGE = "damage"
    RISK = "risk"


_COMBINE: dict[FloodMap, np.ufunc] = {FloodMap.ARRIVAL: np.minimum, FloodMap.RISK: np.add}


class FloodMaps(ExitStack):
    def __init__(self, grid: Grid, paths: Mapping[FloodMap, Path], settings: BreachSettings) -> None:
        super().__init__()
        self._paths = paths
        self._speed_limits_ms = (settings.walking_slow_ms, settings.walking_fast_ms)
        self._rasters = {
            kind: self.enter_context(SparseRaster(grid, _COMBINE.get(kind, np.maximum))) for kind in paths
        }

    def add(self, flood: FloodRecord, cell_jpy: NDArray[Any] | None, probability: float | None) -> None:
        layers: dict[FloodMap, NDArray[Any]] = {
            FloodMap.DEPTH: flood.depth_m,
            FloodMap.VELOCITY: flood.speed_ms,
            FloodMap.ARRIVAL: flood.arrival_s,
            FloodMap.WALKING: walking_difficulty(flood.depth_m, flood.speed_ms, self._speed_limits_ms),
        }
        if cell_jpy is not None:
            layers[FloodMap.DAMAGE] = cell_jpy
            if probability is not None:
                layers[FloodMap.RISK] = probability * cell_jpy
        for kind in self._rasters.keys() & layers.keys():
            self._rasters[kind].add(flood.cells.rows, flood.cells.columns, layers[kind])

    def write(self, progress: Progress) -> None:
        for done, (kind, raster) in enumerate(self._rasters.items()):
            part = Part(progress, done / len(self._rasters), (done + 1) / len(self._rasters))
            if kind is FloodMap.WALKING:
                raster.write(self._paths[kind], "uint8", 0, part)
            else:
                raster.write(self._paths[kind], progress=part)

"""Finding the homes in a flood, from a building layer, building land and public facilities."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import box

from ... import land_classes
from ...flood.problem import Cells
from ...gis.grid import Grid
from ..ground.landuse import LandUse
from .feature_cells import FeatureCells, nearest_m

# A building layer speaks for the land up to this far beyond its outermost buildings.
_BUILDING_COVER_M = 1000.0


@dataclass(frozen=True)
class FloodedHomes:
    grid: Grid
    cells: Cells
    # Masks of the cells: building land, ground where homes are unknown, and any cell with a home.
    built: np.ndarray
    unknown: np.ndarray
    has_home: np.ndarray
    features: list[tuple[FeatureCells, np.ndarray]]

    def nearest_home_m(self, origin: Any) -> float:
        distances_m = [self._nearest_cell_m(origin, self.built)]
        for layer, found in self.features:
            distances_m.append(_nearest_feature_m(origin, layer, found))
        return min(distances_m)

    def nearest_unknown_m(self, origin: Any) -> float:
        return self._nearest_cell_m(origin, self.unknown)

    def _nearest_cell_m(self, origin: Any, which: np.ndarray) -> float:
        if not which.any():
            return math.inf
        x, y = self.grid.centres(self.cells.rows[which], self.cells.columns[which])
        bounds = np.column_stack([x, y, x, y]) + np.array([-1, -1, 1, 1]) * self.grid.cell_x / 2
        return nearest_m(origin, bounds, lambda index: box(*bounds[index]))


def _nearest_feature_m(origin: Any, layer: FeatureCells, found: np.ndarray) -> float:
    return nearest_m(origin, layer.bounds[found], lambda index: layer.shape(found[index]))


class HomeFinder:
    """Buildings are used where that layer reaches, and building land elsewhere. Facilities always count."""

    def __init__(
        self,
        grid: Grid,
        landuse: LandUse | None,
        buildings: FeatureCells | None,
        facilities: FeatureCells | None,
    ) -> None:
        self._grid, self._landuse = grid, landuse
        self._layers = [layer for layer in (buildings, facilities) if layer is not None]
        self._cover = None
        if buildings is not None:
            ring = buildings.hull().buffer(_BUILDING_COVER_M, 4).simplify(_BUILDING_COVER_M / 20).exterior
            self._cover = np.asarray(ring.coords)[:: 1 if ring.is_ccw else -1]

    def homes_in(self, cells: Cells) -> FloodedHomes:
        x, y = self._grid.centres(cells.rows, cells.columns)
        without_layer = ~self._is_covered(x, y)
        codes = np.full(len(x), land_classes.UNKNOWN)
        if self._landuse is not None and without_layer.any():
            codes = self._landuse.codes_at(self._grid.crs, x, y)
        built = without_layer & (codes == land_classes.BUILDING)
        has_home, features = built.copy(), []
        for layer in self._layers:
            touched, found = layer.on(cells)
            has_home[touched] = True
            features.append((layer, np.unique(found)))
        unknown = without_layer & (codes == land_classes.UNKNOWN)
        return FloodedHomes(self._grid, cells, built, unknown, has_home, features)

    def _is_covered(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        covered = np.full(len(x), self._cover is not None)
        if self._cover is not None:
            # The cover is convex, so its inside lies to the left of every edge.
            for (x0, y0), (x1, y1) in zip(self._cover, self._cover[1:]):
                covered &= (x1 - x0) * (y - y0) >= (y1 - y0) * (x - x0)
        return covered

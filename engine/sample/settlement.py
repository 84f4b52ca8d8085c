"""Land use on the national 100 m mesh, and who lives and works in each 500 m mesh."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import land_classes as land
from ..formats.mesh import MeshSize, code_of
from ..gis.crs import LONLAT, transform_points
from ..gis.grid import Grid
from . import plan
from .ponds import Pond
from .terrain import Terrain, lonlat_bounds

# The share of the employees in each industry division.
_INDUSTRIES = {
    "d": 0.1,
    "e": 0.24,
    "h": 0.05,
    "i": 0.22,
    "m": 0.08,
    "n": 0.04,
    "o": 0.06,
    "p": 0.15,
    "r": 0.06,
}
_DIVISIONS = "cdefghijklmnopqr"


@dataclass(frozen=True)
class LandUseMap:
    grid: Grid
    codes: NDArray[np.uint16]
    in_town: NDArray[np.bool_]


@dataclass(frozen=True)
class MeshStatistics:
    row: int
    column: int
    households: int
    people: int
    offices: dict[str, int]
    employees: dict[str, int]

    @property
    def code(self) -> str:
        return code_of(self.row, self.column, MeshSize.M500)


def build_landuse(terrain: Terrain, ponds: Sequence[Pond]) -> LandUseMap:
    bounds, mesh = lonlat_bounds(), MeshSize.M100
    height, width = 10 * plan.KM_MESH_ROWS, 10 * plan.KM_MESH_COLUMNS
    grid = Grid(bounds.west, bounds.north, mesh.width_deg, mesh.height_deg, width, height, LONLAT)
    x, y = transform_points(LONLAT, plan.CRS, *grid.centres(*np.indices((height, width))))
    cells = terrain.grid.cells_at(x, y)
    east, north = x - terrain.grid.west, y - terrain.grid.bounds.south
    above_valley_m, is_sea = terrain.above_valley_m[cells], terrain.is_sea[cells]
    chance = np.random.default_rng(plan.SEED).random((height, width))

    def within(patch: plan.Patch) -> NDArray[np.bool_]:
        across, along = (
            (east - patch.east_m) / patch.half_width_m,
            (north - patch.north_m) / patch.half_height_m,
        )
        return np.hypot(across, along) < 0.85 + 0.35 * chance

    codes = np.full((height, width), land.FOREST, np.uint16)
    is_farmable = (above_valley_m < 9) & (north < 1750)
    codes[is_farmable] = land.OTHER_FARMLAND
    codes[is_farmable & (above_valley_m < 5) & (chance > 0.15)] = land.PADDY
    codes[(np.abs(north - plan.ROAD_NORTH_M) < 46) & (chance < 0.4)] = land.ROAD
    codes[is_farmable & (north < 1300) & (chance > 0.96)] = land.BUILDING
    codes[np.any([within(village) for village in plan.VILLAGES], axis=0)] = land.BUILDING
    codes[within(plan.GOLF_COURSE)] = land.GOLF
    codes[np.roll(is_sea, -1, axis=0) & (north < plan.ROAD_NORTH_M) & (chance < 0.6)] = land.BEACH
    codes[is_sea] = land.SEA
    for pond in ponds:
        rows, columns = grid.cells_at(*transform_points(plan.CRS, LONLAT, *terrain.grid.centres(*pond.water)))
        water_m2 = np.bincount(rows * width + columns, minlength=codes.size) * plan.CELL_M**2
        codes[water_m2.reshape(codes.shape) > 4500] = land.RIVER_LAKE
    return LandUseMap(grid, codes, within(plan.TOWN))


def build_statistics(landuse: LandUseMap) -> list[MeshStatistics]:
    """Return every 500 m mesh of the district, uninhabited ones too, from the south-west."""
    generator = np.random.default_rng(plan.SEED)
    is_built = landuse.codes == land.BUILDING
    town, village = (_per_500m_mesh(is_built & part) for part in (landuse.in_town, ~landuse.in_town))
    first_row, first_column = (2 * index for index in plan.SOUTH_WEST_KM_MESH)
    meshes = []
    for (row, column), town_cells in np.ndenumerate(town):
        village_cells = village[row, column]
        households = round((19 * town_cells + 8 * village_cells) * generator.uniform(0.85, 1.15))
        workers = (17 * town_cells + 3 * village_cells) * generator.uniform(0.7, 1.3)
        employees = {division: round(workers * _INDUSTRIES.get(division, 0)) for division in _DIVISIONS}
        offices = {division: -(-count // 8) for division, count in employees.items()}
        people = round(households * generator.uniform(2.2, 2.7))
        meshes.append(
            MeshStatistics(first_row + row, first_column + column, households, people, offices, employees)
        )
    return meshes


def _per_500m_mesh(cells: NDArray[np.bool_]) -> NDArray[Any]:
    return cells[::-1].reshape(cells.shape[0] // 5, 5, -1, 5).sum(axis=(1, 3))

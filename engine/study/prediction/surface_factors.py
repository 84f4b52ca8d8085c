"""Each dam's five factors, from the terrain and the statistics alone."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...damage.spreading import Ground
from ...decision.surface import ALL_FACTORS, HOUSEHOLDS, spread_rows
from ...decision.surface_settings import SurfaceSettings
from ...errors import DamError, InputError
from ...flood.corridor import Corridor, trace_corridor
from ...flood.drainage import Drainage, route_drainage
from ...flood.problem import Cells
from ...gis.cache import BlockCache
from ...gis.grid import Window
from ...gis.raster import Raster
from ...language import tr
from ...notes import Note, assumed, failed
from ...progress import Progress, tracked
from ..breaching.breach_plan import BreachInputs, BreachPlan, check_breach_inputs, open_terrain
from ..breaching.breach_settings import BreachSettings
from ..breaching.breach_site import site_breach
from ..breaching.flood_task import FloodTask
from ..dam_table import DamTable
from ..ground.terrain import DemTerrain, default_cell_m
from ..losses.exposure.index import Exposure

# Fine enough to follow a valley; routing costs the square of the resolution.
_ROUTING_CELL_M = 20.0
# Dams in one tile share its drainage.
_TILE_M = 5000.0
_CACHED_TILES = 8
# A density is taken from the part of the corridor that has statistics, if that is at least this share.
_LEAST_KNOWN_SHARE = 0.5


@dataclass(frozen=True)
class DamFactors:
    """One row for each dam, in the units of `decision.surface`. NaN where a factor is unknown."""

    rows: np.ndarray
    notes: Sequence[Sequence[Note]]
    settings: SurfaceSettings

    def spread_sample(self, count: int) -> list[int]:
        """Return the indexes of up to `count` dams that span the factors, for simulating."""
        usable = np.flatnonzero(np.isfinite(self.rows[:, HOUSEHOLDS]))
        return usable[spread_rows(self.rows[usable], count)].tolist() if usable.size else []


def derive_factors(
    dams: DamTable, dem: Raster, exposure: Exposure, settings: SurfaceSettings, progress: Progress
) -> DamFactors:
    """Derive the factors of simulated and other dams in the same way."""
    inputs = BreachInputs(dem, exposure.landuse)
    routing = BreachSettings(cell_m=max(_ROUTING_CELL_M, default_cell_m(dem)))
    check_breach_inputs(dams, inputs, routing)
    if "households" not in exposure.quantities:
        raise InputError(tr("The response surface needs households. Add a census layer to the statistics."))
    terrain = open_terrain(dams, inputs, routing, "")
    plan = BreachPlan(dams, inputs, routing, terrain, progress)
    surveyor = _Surveyor(terrain, exposure, settings)
    rows = np.full((len(dams.dams), len(ALL_FACTORS)), np.nan)
    notes: list[list[Note]] = [[] for _ in dams.dams]
    progress.report(0, tr("Tracing the flood routes"))
    tiles = np.nan_to_num(plan.xy) // (surveyor.tile_cells * terrain.cell_m)
    for index in tracked(np.lexsort(tiles.T).tolist(), progress):
        try:
            rows[index] = surveyor.factors(plan.task(index), notes[index])
        except DamError as error:
            notes[index] = [failed(str(error))]
    return DamFactors(rows, notes, settings)


class _Surveyor:
    def __init__(self, terrain: DemTerrain, exposure: Exposure, settings: SurfaceSettings) -> None:
        self._terrain, self._exposure, self._settings = terrain, exposure, settings
        self.tile_cells = math.ceil(_TILE_M / terrain.cell_m)
        self._margin = math.ceil((settings.route_m + settings.half_width_m) / terrain.cell_m) + 1
        self._tiles = BlockCache(self._route_tile, _CACHED_TILES)

    def factors(self, task: FloodTask, notes: list[Note]) -> list[float]:
        volume_m3 = task.hydrograph.volume_m3
        searched, site = site_breach(self._terrain, task.point_m, task.size)
        row, column = site.toe[0] + searched.row, site.toe[1] + searched.column
        window, ground_m, drainage = self._tiles.get(row // self.tile_cells, column // self.tile_cells)
        start = (row - window.row, column - window.column)
        corridor = trace_corridor(
            ground_m, drainage, start, self._settings.route_m, self._settings.half_width_m
        )
        if self._leaves_dem(corridor, window, ground_m):
            text = tr("The flood route leaves the DEM after {length:,.0f} m. Extend the DEM.")
            notes.append(assumed(text.format(length=corridor.length_m)))
        return [volume_m3 / 1000, 100 * corridor.gradient, *self._settlement(corridor, window, notes)]

    def _route_tile(self, tile_row: int, tile_column: int) -> tuple[Window, np.ndarray, Drainage]:
        side = self.tile_cells + 2 * self._margin
        window = Window(
            tile_row * self.tile_cells - self._margin,
            tile_column * self.tile_cells - self._margin,
            side,
            side,
        )
        ground_m = self._terrain.read(*window).bed_m
        return window, ground_m, route_drainage(ground_m, self._terrain.cell_m)

    def _leaves_dem(self, corridor: Corridor, window: Window, ground_m: np.ndarray) -> bool:
        if corridor.length_m > self._settings.route_m - 2 * self._terrain.cell_m:
            return False
        row, column = np.subtract(corridor.last_cell, 1)
        rows, columns = np.nonzero(np.isnan(ground_m[row : row + 3, column : column + 3]))
        outlets = Cells(rows + row + window.row, columns + column + window.column)
        return bool(rows.size) and not self._terrain.is_sea(outlets).any()

    def _settlement(self, corridor: Corridor, window: Window, notes: list[Note]) -> list[float]:
        """Return households and employees per km², and the building land's median height above the route."""
        grid = self._terrain.grid
        x, y = grid.centres(corridor.rows + window.row, corridor.columns + window.column)
        footprint = self._exposure.footprint(grid.crs, x[0], y[0], (grid.cell_x, grid.cell_y))
        reached = self._exposure.reach(grid.crs, x, y, footprint)
        area_km2 = reached.part_of_cell * grid.cell_x * grid.cell_y / 1e6
        densities = []
        for name in ("households", "employees"):
            counts = reached.count(name)
            known_km2 = area_km2[np.isfinite(counts)].sum()
            is_enough = known_km2 >= _LEAST_KNOWN_SHARE * area_km2.sum()
            densities.append(float(np.nansum(counts) / known_km2) if is_enough else np.nan)
            if name == "households" and not is_enough:
                raise DamError(
                    tr("Its flood route lies outside the cover of the census. Extend the statistics.")
                )
            if name == "households" and known_km2 < 0.99 * area_km2.sum():
                notes.append(assumed(tr("Part of its flood route lies outside the cover of the census.")))
        built = (
            np.bincount(reached.pieces.cell, reached.part_of_cell * (reached.ground == Ground.BUILDING))
            >= 0.5
        )
        if not built.any():
            notes.append(
                Note(tr("No building land lies along its flood route, so the height of all land is used."))
            )
        return [*densities, float(np.median(corridor.height_m[built] if built.any() else corridor.height_m))]

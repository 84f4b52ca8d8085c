"""A user's DEM as the solver's terrain: warped, filled and edited block by block, as floods reach it."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from ... import land_classes
from ...flood.coarsening import coarsen_bed
from ...flood.inland_water import fill_inland_water, margin_cells
from ...flood.problem import Cells, TerrainPatch
from ...flood.terrain_edit import TerrainEdit
from ...gis.cache import BlockCache, group_by_block, join_blocks
from ...gis.crs import LONLAT, ground_cell_size_m, is_geographic, local_plane_crs, transform_points
from ...gis.grid import Window, plane_grid
from ...gis.raster import Raster
from ...gis.sampling import resample
from ..breaching.breach_settings import DEFAULT_MANNING_N

if TYPE_CHECKING:
    from .landuse import LandUse

MIN_CELL_M = 5.0
_BLOCK_CELLS = 128
_CACHED_BLOCKS = 512
# Land use is known in 100 m squares, so the sea's last stretch to the shore is told by its height of 0.
_SHORE_REACH_M = 200.0
# Nodata beside ground lower than this is taken for the sea, not for a gap in the DEM.
_COAST_HEIGHT_M = 5.0
_MAX_SAMPLES = 5


def default_cell_m(dem: Raster) -> float:
    return max(MIN_CELL_M, float(round(min(ground_cell_size_m(dem.grid)))))


def working_crs(dem: Raster, lonlat: tuple[float, float] | None = None) -> str:
    """Return the DEM's CRS if its units are true metres, else the zone at `lonlat` or the DEM's centre."""
    grid = dem.grid
    if not is_geographic(dem.require_crs()) and abs(ground_cell_size_m(grid)[0] / grid.cell_x - 1) < 0.002:
        return grid.crs
    if lonlat is None:
        lon, lat = transform_points(grid.crs, LONLAT, *grid.centres(grid.height / 2, grid.width / 2))
        lonlat = (float(lon), float(lat))
    return local_plane_crs(*lonlat)


class DemTerrain:
    """A `Terrain` on `plane_grid(crs, cell_m)`. Threads may share it, and it pickles without its cache."""

    def __init__(
        self,
        dem: Raster,
        crs: str,
        cell_m: float,
        landuse: LandUse | None = None,
        manning_n: float | None = DEFAULT_MANNING_N,
        sea_level_m: float | None = None,
        edits: Sequence[TerrainEdit] = (),
    ) -> None:
        """A `manning_n` of None takes the roughness from the land use."""
        dem.require_crs()
        self._arguments = (dem, crs, cell_m, landuse, manning_n, sea_level_m, tuple(edits))
        self.dem, self.grid, self.cell_m = dem, plane_grid(crs, cell_m), cell_m
        self._landuse, self._manning_n, self._sea_level_m, self._edits = self._arguments[3:]
        # Cells larger than the DEM's see all the ground in them, not one point of it.
        self._samples = min(max(1, math.ceil(cell_m / min(ground_cell_size_m(dem.grid)) - 0.3)), _MAX_SAMPLES)
        self._edit_boxes = np.array([self._box(edit) for edit in self._edits]).reshape(-1, 4)
        self._warped = BlockCache(self._warp_block, _CACHED_BLOCKS)
        self._codes = BlockCache(self._landuse_block, _CACHED_BLOCKS)
        self._beds = BlockCache(self._bed_block, _CACHED_BLOCKS)

    def __reduce__(self) -> tuple[Any, ...]:
        return DemTerrain, self._arguments

    @cached_property
    def finest(self) -> DemTerrain:
        """The same ground at the DEM's own resolution; itself, unless its cells are much larger."""
        own_m = default_cell_m(self.dem)
        if self.cell_m <= 1.3 * own_m:
            return self
        return DemTerrain(self.dem, self.grid.crs, own_m, *self._arguments[3:])

    def read(self, row: int, column: int, height: int, width: int) -> TerrainPatch:
        window = Window(row, column, height, width)
        bed_m = _join(self._beds, window)
        if self._manning_n is not None:
            return TerrainPatch(bed_m, self._manning_n)
        manning_n = land_classes.values_by_class(_join(self._codes, window), "manning_n", DEFAULT_MANNING_N)
        return TerrainPatch(bed_m, manning_n.astype(np.float32))

    def beds_at(self, cells: Cells) -> NDArray[np.float32]:
        beds_m = np.empty(len(cells), np.float32)
        for block_row, block_column, members in group_by_block(cells.rows, cells.columns, _BLOCK_CELLS):
            block = self._beds.get(block_row, block_column)
            beds_m[members] = block[cells.rows[members] % _BLOCK_CELLS, cells.columns[members] % _BLOCK_CELLS]
        return beds_m

    def digest(self, windows: Sequence[Window]) -> str:
        """Return a hash of all that a flood within these windows can feel."""
        digest = hashlib.blake2b(digest_size=16)
        for window in windows:
            patch = self.read(*window)
            digest.update(np.where(np.isnan(patch.bed_m), np.float32(np.inf), patch.bed_m).tobytes())
            digest.update(np.asarray(patch.manning_n, np.float32).tobytes())
        return digest.hexdigest()

    def is_sea(self, outside: Cells) -> NDArray[np.bool_]:
        """Tell, of cells that let water out, the sea from ground that the DEM does not cover."""
        x, y = transform_points(
            self.grid.crs, self.dem.grid.crs, *self.grid.centres(outside.rows, outside.columns)
        )
        is_sea = self.dem.grid.holds(*self.dem.grid.cells_at(x, y))
        for index in np.flatnonzero(is_sea):
            window = Window(int(outside.rows[index]) - 1, int(outside.columns[index]) - 1, 3, 3)
            is_marked = np.isfinite(_join(self._warped, window)[1, 1])
            is_sea[index] = is_marked or (_join(self._beds, window) < _COAST_HEIGHT_M).any()
        return is_sea

    def _box(self, edit: TerrainEdit) -> tuple[float, ...]:
        reach_m = edit.half_width_m(self.cell_m)
        return (*(edit.line.min(axis=0) - reach_m), *(edit.line.max(axis=0) + reach_m))

    def _centres(self, window: Window) -> Sequence[NDArray[Any]]:
        return np.meshgrid(*self.grid.part(window).centres(np.arange(window.height), np.arange(window.width)))

    def _warp_block(self, block_row: int, block_column: int) -> NDArray[np.float32]:
        block, step_m = self.grid.part(_block_window(block_row, block_column)), self.cell_m / self._samples
        side = _BLOCK_CELLS * self._samples
        fine_m = resample(self.dem, replace(block, cell_x=step_m, cell_y=step_m, width=side, height=side))
        # A nodata value that the file does not declare.
        fine_m[(fine_m < -500) | (fine_m > 9000)] = np.nan
        return coarsen_bed(fine_m, self._samples, self.cell_m)

    def _landuse_block(self, block_row: int, block_column: int) -> NDArray[np.uint16]:
        if self._landuse is None:
            return np.zeros((_BLOCK_CELLS, _BLOCK_CELLS), np.uint16)
        x, y = self._centres(_block_window(block_row, block_column))
        return self._landuse.codes_at(self.grid.crs, x.ravel(), y.ravel()).reshape(x.shape)

    def _bed_block(self, block_row: int, block_column: int) -> NDArray[np.float32]:
        window = _block_window(block_row, block_column)
        bed_m = self._warped.get(block_row, block_column)
        if np.isnan(bed_m).any():
            margin = margin_cells(self.cell_m)
            around_m = fill_inland_water(_join(self._warped, _widened(window, margin)), self.cell_m)
            bed_m = around_m[margin:-margin, margin:-margin]
        bed_m = np.where(self._sea(window, bed_m), np.float32(np.nan), bed_m)

        west, south, east, north = self.grid.part(window).bounds
        boxes = self._edit_boxes
        touching = (
            (boxes[:, 0] <= east) & (boxes[:, 2] >= west) & (boxes[:, 1] <= north) & (boxes[:, 3] >= south)
        )
        for index in np.flatnonzero(touching):
            x, y = self._centres(window)
            bed_m = self._edits[index].apply(bed_m, x, y, self.cell_m)
        return bed_m

    def _sea(self, window: Window, bed_m: NDArray[np.float32]) -> NDArray[np.bool_]:
        sea = _join(self._codes, window) == land_classes.SEA
        if self._sea_level_m is not None:
            sea |= bed_m <= self._sea_level_m
        if self._landuse is not None and (bed_m[~sea] == 0).any():
            margin = math.ceil(_SHORE_REACH_M / self.cell_m)
            around = _join(self._codes, _widened(window, margin)) == land_classes.SEA
            sea |= (bed_m == 0) & ndimage.maximum_filter(around, 2 * margin + 1)[
                margin:-margin, margin:-margin
            ]
        return sea


def _block_window(block_row: int, block_column: int) -> Window:
    return Window(block_row * _BLOCK_CELLS, block_column * _BLOCK_CELLS, _BLOCK_CELLS, _BLOCK_CELLS)


def _widened(window: Window, margin: int) -> Window:
    row, column, height, width = window
    return Window(row - margin, column - margin, height + 2 * margin, width + 2 * margin)


def _join(blocks: BlockCache[Any], window: Window) -> NDArray[Any]:
    return join_blocks(blocks.get, _BLOCK_CELLS, *window)

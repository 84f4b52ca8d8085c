"""The grid and the ground of a single flood: the DEM's own where it can be, with enclosed holes filled."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from ...errors import InputError
from ...flood.holes import fill_enclosed_holes
from ...flood.problem import TerrainPatch
from ...gis.cache import BlockCache, join_blocks
from ...gis.crs import ground_cell_size_m, is_geographic, transform_bounds
from ...gis.grid import Bounds, Grid, Window, plane_grid
from ...gis.raster import Raster
from ...gis.sampling import resample
from ...language import tr
from ...progress import Progress
from ..ground.terrain import DemTerrain, default_cell_m, working_crs
from .flood_settings import FloodSettings

_BLOCK_CELLS = 512
_CACHED_BLOCKS = 64
# How far nodata is followed from a block, in turn. What reaches further is taken for the sea.
_HOLE_REACHES_CELLS = (64, 512, 1536)
# No ground is this high or low: it is a nodata value that the file does not declare.
_UNREAL_M = 9999.0
# Lengths that differ by less than this share count as the same.
_SAME_LENGTH = 0.01
_LEAST_CELL_M = 0.002
_MOST_SAMPLES = 5


class GridTerrain:
    """A `Terrain` whose cell (0, 0) is that of `grid`, on which the results are written."""

    def __init__(
        self, dem: Raster, roughness: Raster | None, settings: FloodSettings, progress: Progress
    ) -> None:
        self._dem, self._roughness, self._progress = dem, roughness, progress
        self._manning_n = settings.manning_n
        self._read_bed: Callable[[Window], NDArray[np.float32]]
        if is_geographic(dem.grid.crs):
            self._warp(settings.cell_m or default_cell_m(dem))
        else:
            self._keep_crs(settings.cell_m)
        if roughness is not None:
            self.bounds_of(roughness)
        self._raw = BlockCache(self._raw_block, _CACHED_BLOCKS)
        self._filled = BlockCache(self._filled_block, _CACHED_BLOCKS)

    def read(self, row: int, column: int, height: int, width: int) -> TerrainPatch:
        window = Window(row, column, height, width)
        bed_m = join_blocks(self._filled.get, _BLOCK_CELLS, *window)
        if self._roughness is None:
            return TerrainPatch(bed_m, self._manning_n)
        manning_n = self.sample(self._roughness, window)
        if ((manning_n < 0) | (manning_n > 1)).any():
            raise InputError(
                tr("{raster} holds values outside 0 to 1, so it is not Manning's n. Check the layer.").format(
                    raster=self._roughness.name
                )
            )
        return TerrainPatch(bed_m, np.nan_to_num(manning_n, nan=self._manning_n))

    def sample(self, raster: Raster, window: Window) -> NDArray[np.float32]:
        """A raster's values on a window of the grid."""
        if raster.grid == self.grid:
            return raster.read(*window)
        finer = round(self.cell_m / min(ground_cell_size_m(raster.grid)))
        return resample(raster, self.grid.part(window), min(max(finer, 1), _MOST_SAMPLES))

    def bounds_of(self, raster: Raster) -> Bounds:
        """Where a raster lies on the grid. Refuses one that does not overlap it."""
        bounds = transform_bounds(raster.grid.crs, self.grid.crs, raster.grid.bounds)
        if not bounds.overlaps(self.grid.bounds):
            raise InputError(
                tr("{layer} does not overlap the DEM. Check both layers and their CRS.").format(
                    layer=raster.name
                )
            )
        return bounds

    def _warp(self, cell_m: float) -> None:
        warped = DemTerrain(self._dem, working_crs(self._dem), cell_m)
        plane = plane_grid(warped.grid.crs, cell_m)
        west, south, east, north = transform_bounds(self._dem.grid.crs, plane.crs, self._dem.grid.bounds)
        (top, bottom), (left, right) = (
            ends.tolist() for ends in plane.cells_at([west, east], [north, south])
        )
        self.grid, self.cell_m = plane.part(Window(top, left, bottom - top + 1, right - left + 1)), cell_m
        self._read_bed = lambda part: warped.read(top + part.row, left + part.column, *part[2:]).bed_m
        self._progress.info(
            tr("The DEM is in degrees. The flood runs on cells of {cell:g} m in {crs}.").format(
                cell=cell_m, crs=plane.crs
            )
        )

    def _keep_crs(self, cell_m: float | None) -> None:
        own = self._dem.grid
        across_m, down_m = ground_cell_size_m(own)
        # Web Mercator stretches its metres, and some systems count in feet.
        unit_m = math.sqrt(across_m * down_m / (own.cell_x * own.cell_y))
        if abs(unit_m - 1) < _SAME_LENGTH:
            unit_m = 1.0
        if cell_m is None and abs(own.cell_x / own.cell_y - 1) < _SAME_LENGTH:
            self.grid, self.cell_m = own, math.sqrt(own.cell_x * own.cell_y) * unit_m
        else:
            self.cell_m = cell_m or min(own.cell_x, own.cell_y) * unit_m
            size = self.cell_m / unit_m
            width, height = (
                max(round(length / size), 1) for length in (own.width * own.cell_x, own.height * own.cell_y)
            )
            self.grid = Grid(own.west, own.north, size, size, width, height, own.crs)
        if self.cell_m < _LEAST_CELL_M:
            raise InputError(
                tr(
                    "The cells of {raster} measure {cell:g} m. If the DEM is in degrees, "
                    "set its CRS in the layer's properties."
                ).format(raster=self._dem.name, cell=self.cell_m)
            )
        self._read_bed = lambda part: self.sample(self._dem, part)
        self._progress.info(tr("The flood runs on cells of {cell:.4g} m.").format(cell=self.cell_m))

    def _raw_block(self, block_row: int, block_column: int) -> NDArray[np.float32]:
        self._progress.check_cancelled()
        bed_m = np.full((_BLOCK_CELLS, _BLOCK_CELLS), np.nan, np.float32)
        part = self._part_on_grid(block_row, block_column)
        if part.height:
            bed_m[: part.height, : part.width] = self._read_bed(part)
            bed_m[np.abs(bed_m) >= _UNREAL_M] = np.nan
        return bed_m

    def _filled_block(self, block_row: int, block_column: int) -> NDArray[np.float32]:
        """Look ever further round the block, until each of its gaps is enclosed or meets the DEM's edge."""
        bed_m = self._raw.get(block_row, block_column).copy()
        row, column, height, width = part = self._part_on_grid(block_row, block_column)
        if not np.isnan(bed_m[:height, :width]).any():
            return bed_m
        for reach in _HOLE_REACHES_CELLS:
            top, left, rows, columns = around = self._widened(part, reach)
            around_m = fill_enclosed_holes(join_blocks(self._raw.get, _BLOCK_CELLS, *around))
            inner = np.s_[row - top : row - top + height, column - left : column - left + width]
            bed_m[:height, :width] = around_m[inner]
            self._progress.check_cancelled()
            gaps, _ = ndimage.label(np.isnan(around_m))
            beyond = ~self.grid.holds(top + np.arange(rows)[:, None], left + np.arange(columns))
            if np.isin(gaps[inner], [0, *np.unique(gaps[beyond])]).all():
                break
        return bed_m

    def _part_on_grid(self, block_row: int, block_column: int) -> Window:
        row, column = block_row * _BLOCK_CELLS, block_column * _BLOCK_CELLS
        height, width = self.grid.height - row, self.grid.width - column
        if min(row, column) < 0 or min(height, width) <= 0:
            return Window(row, column, 0, 0)
        return Window(row, column, min(height, _BLOCK_CELLS), min(width, _BLOCK_CELLS))

    def _widened(self, part: Window, reach: int) -> Window:
        """It goes at most one cell beyond the grid."""
        top, left = max(part.row - reach, -1), max(part.column - reach, -1)
        bottom = min(part.row + part.height + reach, self.grid.height + 1)
        right = min(part.column + part.width + reach, self.grid.width + 1)
        return Window(top, left, bottom - top, right - left)

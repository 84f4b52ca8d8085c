"""The land use of a study, as today's L03-b codes, whichever kind of layer it came from."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...errors import InputError
from ...formats.l03b import named_as_l03b
from ...formats.vector import read_vector
from ...gis.cache import BlockCache, group_by_block, join_blocks
from ...gis.crs import LONLAT, transform_bounds, transform_nearby, transform_points
from ...gis.grid import Grid, Window
from ...gis.raster import Raster, open_raster
from ...land_classes import UNKNOWN
from ...language import tr
from ...progress import LOGGED, Progress
from ...table import Table
from .importlanduse import read_sheets
from .landuse_polygons import read_polygon_layer
from .landuse_raster import RasterLandUse

_BLOCK_CELLS = 256
_CACHED_BLOCKS = 256  # 32 MB
_VECTOR_SUFFIXES = (".shp", ".gpkg", ".geojson", ".json", ".fgb")


class Source(Protocol):
    @property
    def grid(self) -> Grid: ...

    @property
    def fingerprint(self) -> str: ...

    def read(self, window: Window) -> NDArray[np.uint16]: ...


class LandUse:
    """Read on demand, in bounded memory. Threads may share it, and it pickles for cluster workers."""

    def __init__(self, source: Source, name: str) -> None:
        self._source, self.name = source, name
        self.grid, self.fingerprint = source.grid, source.fingerprint
        self.bounds_lonlat = transform_bounds(self.grid.crs, LONLAT, self.grid.bounds)
        if not np.isfinite(self.bounds_lonlat).all():
            raise InputError(
                tr(
                    "The coordinates of {layer} do not fit its coordinate system. Set the layer's CRS."
                ).format(layer=name)
            )
        self._blocks = BlockCache(self._load_block, _CACHED_BLOCKS)

    @classmethod
    def open(cls, source: Path | str | Raster | Table, progress: Progress = LOGGED) -> LandUse:
        """Open a raster or polygon layer, and refuse one that is not land use."""
        if isinstance(source, (Path, str)):
            path = Path(source)
            if is_l03b_download(path):
                return cls(read_sheets([path], progress), path.name)
            source = _open_file(path)
        if isinstance(source, Table):
            return cls(read_polygon_layer(source, progress), source.name)
        return cls(RasterLandUse(source, progress), source.name)

    def read(self, row: int, column: int, height: int, width: int) -> NDArray[np.uint16]:
        """Return a window of `grid`, with 0 where the land use is unknown and beyond the edge."""
        window = join_blocks(self._block, _BLOCK_CELLS, row, column, height, width)
        return window.astype(np.uint16, copy=False)

    def codes_at(self, crs: str, x: ArrayLike, y: ArrayLike) -> NDArray[np.uint16]:
        """Return the code at each point, in the points' shape; 0 where it is unknown or outside."""
        x, y = np.broadcast_arrays(np.asarray(x, np.float64), np.asarray(y, np.float64))
        transform = transform_nearby if np.isfinite(x + y).all() else transform_points
        east, north = transform(crs, self.grid.crs, x.ravel(), y.ravel())
        known = np.flatnonzero(np.isfinite(east + north))
        rows, columns = self.grid.cells_at(east[known], north[known])
        codes = np.zeros(x.size, np.uint16)
        for block_row, block_column, members in group_by_block(rows, columns, _BLOCK_CELLS):
            block = self._block(block_row, block_column)
            codes[known[members]] = block[rows[members] % _BLOCK_CELLS, columns[members] % _BLOCK_CELLS]
        return codes.reshape(x.shape)

    def __reduce__(self) -> tuple[Any, ...]:
        return LandUse, (self._source, self.name)

    def _block(self, block_row: int, block_column: int) -> NDArray[np.uint16]:
        if (
            0 <= block_row * _BLOCK_CELLS < self.grid.height
            and 0 <= block_column * _BLOCK_CELLS < self.grid.width
        ):
            return self._blocks.get(block_row, block_column)
        return np.broadcast_to(np.uint16(UNKNOWN), (_BLOCK_CELLS, _BLOCK_CELLS))

    def _load_block(self, block_row: int, block_column: int) -> NDArray[np.uint16]:
        row, column = block_row * _BLOCK_CELLS, block_column * _BLOCK_CELLS
        height, width = min(_BLOCK_CELLS, self.grid.height - row), min(_BLOCK_CELLS, self.grid.width - column)
        codes = self._source.read(Window(row, column, height, width))
        return np.pad(codes, ((0, _BLOCK_CELLS - height), (0, _BLOCK_CELLS - width)))


def is_l03b_download(path: Path) -> bool:
    """Tell a sheet under its published name, which is read in seconds from its mesh codes alone."""
    return named_as_l03b(path.name) and path.suffix.lower() in (".shp", ".geojson", ".zip")


def _open_file(path: Path) -> Raster | Table:
    if path.suffix.lower() in _VECTOR_SUFFIXES:
        try:
            return read_vector(path)
        except InputError:
            if path.suffix.lower() != ".gpkg":  # a GeoPackage can hold a raster instead
                raise
    return open_raster(path)

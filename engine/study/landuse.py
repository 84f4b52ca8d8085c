"""The land use of a study, as today's L03-b codes, whichever kind of layer it came from."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..formats.l03b import is_tokyo_datum, named_as_l03b
from ..formats.landuse_codes import Legend, check_legend, choose_legend
from ..gis.cache import BlockCache, group_by_block, join_blocks
from ..gis.crs import LONLAT, transform_bounds, transform_nearby, transform_points
from ..gis.grid import Grid, Window
from ..gis.raster import Raster, open_raster
from ..land_classes import UNKNOWN
from ..language import tr
from ..progress import LOGGED, Progress
from ..table import Table
from .landuse_mosaic import north_west_cell
from .landuse_polygons import read_polygon_layer

_BLOCK_CELLS = 256
_CACHED_BLOCKS = 256  # 32 MB
_WINDOWS_SAMPLED = 32
_VECTOR_SUFFIXES = (".shp", ".gpkg", ".geojson", ".json", ".fgb")
_TOKYO_LONLAT = "EPSG:4301"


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
            source = _open_file(Path(source))
        if isinstance(source, Table):
            return cls(read_polygon_layer(source, progress), source.name)
        return cls(_RasterLandUse(source, progress), source.name)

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


class _RasterLandUse:
    def __init__(self, raster: Raster, progress: Progress) -> None:
        self._raster, self._legend = raster, raster_legend(raster, progress)
        self.grid, self.fingerprint = raster.grid, raster.fingerprint
        if not self.grid.crs and north_west_cell(self.grid):
            tokyo = is_tokyo_datum(Path(raster.path).as_posix(), "")
            self.grid = replace(self.grid, crs=_TOKYO_LONLAT if tokyo else LONLAT)
            progress.warn(
                tr("{layer} has no coordinate system. It was taken to be on {datum}.").format(
                    layer=raster.name, datum=tr("the Tokyo datum") if tokyo else "JGD2011"
                )
            )
        else:
            raster.require_crs()

    def read(self, window: Window) -> NDArray[np.uint16]:
        return read_codes(self._raster, self._legend, window)


def raster_legend(raster: Raster, progress: Progress) -> Legend:
    """Tell a raster's edition from windows spread over it, and refuse a raster that is not land use."""
    windows = list(raster.grid.windows())
    counts: Counter[float] = Counter()
    filled = 0
    for index in np.random.default_rng(0).permutation(len(windows)):
        progress.check_cancelled()
        cells = raster.read(*windows[index])
        values, numbers = np.unique(cells[~np.isnan(cells) & (cells != UNKNOWN)], return_counts=True)
        # Rounding keeps the message short; of a DEM's many values, the commonest are enough to refuse it.
        common = np.argsort(-numbers)[:1000]
        counts.update(dict(zip(values[common].astype(float).round(4).tolist(), numbers[common].tolist())))
        filled += bool(values.size)
        if filled == _WINDOWS_SAMPLED:
            break
    if not counts:
        raise InputError(tr("{layer} is empty. Choose the land-use layer.").format(layer=raster.name))
    legend = choose_legend(counts, raster_edition=named_as_l03b(raster.name) and max(counts) < 200)
    check_legend(legend, raster.name, progress)
    if legend.raster_edition:
        progress.info(
            tr("{layer} has the codes of the raster edition (10 paddy, 70 building land, …).").format(
                layer=raster.name
            )
        )
    return legend


def read_codes(raster: Raster, legend: Legend, window: Window) -> NDArray[np.uint16]:
    values, choice = np.unique(np.nan_to_num(raster.read(*window)).ravel(), return_inverse=True)
    codes = np.array([legend.code(value) for value in values.tolist()], np.uint16)
    return codes[choice].reshape(window.height, window.width)


def _open_file(path: Path) -> Raster | Table:
    if path.suffix.lower() in _VECTOR_SUFFIXES:
        from ..formats.vector import read_vector

        try:
            return read_vector(path)
        except InputError:
            if path.suffix.lower() != ".gpkg":  # a GeoPackage can hold a raster instead
                raise
    return open_raster(path)

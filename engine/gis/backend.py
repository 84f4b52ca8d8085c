"""The narrow interface to GDAL, and the choice between its two Python bindings."""

from __future__ import annotations

import importlib
from functools import cache
from pathlib import Path
from typing import Any, Protocol

from numpy.typing import NDArray

from ..errors import InputError
from ..language import tr
from .grid import Grid, Window

BLOCK_CELLS = 256
GEOTIFF_OPTIONS = {
    "TILED": "YES",
    "BLOCKXSIZE": str(BLOCK_CELLS),
    "BLOCKYSIZE": str(BLOCK_CELLS),
    "COMPRESS": "DEFLATE",
    "ZLEVEL": "3",
    "SPARSE_OK": "TRUE",
    "BIGTIFF": "IF_SAFER",
}


class BackendError(Exception):
    """GDAL or PROJ refused; the message is theirs."""


class Dataset(Protocol):
    """The first band of an open raster. Not safe to share between threads."""

    width: int
    height: int
    # In GDAL's order: west, cell width, 0, north, 0, minus the cell height.
    transform: tuple[float, ...]
    crs: str
    nodata: float | None
    scale: float
    offset: float
    # Every file that the raster is made of, such as the tiles behind a VRT.
    files: list[str]

    def read(self, window: Window) -> NDArray[Any]: ...

    def write(self, row: int, column: int, values: NDArray[Any]) -> None: ...

    def close(self) -> None: ...


class Backend(Protocol):
    def open_dataset(self, path: str) -> Dataset: ...

    def create_dataset(self, path: Path, grid: Grid, dtype: str, nodata: float) -> Dataset: ...

    def transform(
        self, source_crs: str, target_crs: str, x: NDArray[Any], y: NDArray[Any]
    ) -> tuple[NDArray[Any], NDArray[Any]]: ...

    def to_wkt(self, crs: str) -> str: ...

    def outline_wkb(self, mask: NDArray[Any], grid: Grid) -> bytes:
        """Return the multipolygon of the cells where a uint8 mask is 1."""


@cache
def backend() -> Backend:
    """Prefer `osgeo`: where it exists it is QGIS's own GDAL, while rasterio may carry a second one."""
    for name in ("osgeo_backend", "rasterio_backend"):
        try:
            return importlib.import_module(f"{__package__}.{name}")
        except ImportError:
            continue
    raise InputError(tr("Neither GDAL's Python package nor rasterio is installed. Install one of them."))

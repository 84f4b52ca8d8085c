"""Reading and writing single-band rasters, window by window."""

from __future__ import annotations

import hashlib
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..files import replacing, unwritable
from ..language import tr
from .backend import BackendError, Dataset, backend
from .crs import require_crs
from .grid import Grid, Window

NODATA = -9999.0


class Raster:
    """An open raster that threads may share. It pickles as its path, for cluster workers."""

    def __init__(self, path: Path | str, name: str = "", crs: str = "") -> None:
        """`crs` replaces the file's own, for a layer whose CRS the user set in QGIS."""
        # Cluster workers and later runs have other working folders. GDAL also takes names that are no files.
        self.path = os.path.abspath(path) if os.path.exists(path) else str(path)  # noqa: PTH100, PTH110
        self.name = name or Path(path).name
        self._lock = threading.Lock()
        try:
            self._dataset = backend().open_dataset(self.path)
        except BackendError as error:
            raise self._unreadable(error) from error
        west, cell_x, turn_x, north, turn_y, cell_y = self._dataset.transform
        if turn_x or turn_y or cell_x <= 0 or cell_y >= 0:
            raise InputError(
                tr(
                    "{raster} is rotated, upside down or has no position. "
                    "Save it north-up with Raster > Projections > Warp."
                ).format(raster=self.name)
            )
        width, height = self._dataset.width, self._dataset.height
        self.grid = Grid(west, north, cell_x, -cell_y, width, height, crs or self._dataset.crs)

    def read(self, row: int, column: int, height: int, width: int) -> NDArray[np.float32]:
        """Return a window, with NaN for nodata and wherever it reaches beyond the raster."""
        values = np.full((height, width), np.nan, np.float32)
        top, left = max(row, 0), max(column, 0)
        bottom, right = min(row + height, self.grid.height), min(column + width, self.grid.width)
        if top >= bottom or left >= right:
            return values
        dataset = self._dataset
        try:
            with self._lock:
                stored = dataset.read(Window(top, left, bottom - top, right - left))
        except BackendError as error:
            raise self._unreadable(error) from error
        inside = values[top - row : bottom - row, left - column : right - column]
        with np.errstate(over="ignore"):
            inside[:] = stored
            if dataset.nodata is not None:
                inside[inside == np.float32(dataset.nodata)] = np.nan
        inside[np.isinf(inside)] = np.nan
        if (dataset.scale, dataset.offset) != (1.0, 0.0):
            inside[:] = inside * dataset.scale + dataset.offset
        return values

    def read_all(self) -> NDArray[np.float32]:
        return self.read(0, 0, self.grid.height, self.grid.width)

    def require_crs(self) -> str:
        return require_crs(self.grid.crs, self.name)

    @cached_property
    def fingerprint(self) -> str:
        """Changes when one of the raster's files is written again."""
        stamps: list[object] = [self.grid]
        for path in map(Path, sorted(self._dataset.files or [self.path])):
            # QGIS writes statistics beside a raster merely by showing it.
            if path.suffix.lower() not in (".xml", ".ovr"):
                stat = path.stat() if path.exists() else None
                stamps.append((path.name, stat and (stat.st_size, stat.st_mtime_ns)))
        return hashlib.sha256(repr(stamps).encode()).hexdigest()

    def close(self) -> None:
        with self._lock:
            self._dataset.close()

    def __enter__(self) -> Raster:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...]:
        return Raster, (self.path, self.name, self.grid.crs)

    def _unreadable(self, error: Exception) -> InputError:
        return InputError(
            tr(
                "{raster} cannot be read as a raster ({reason}). "
                "Choose a raster file such as a GeoTIFF, or get this one again."
            ).format(raster=self.name, reason=error)
        )


def open_raster(path: Path | str, name: str = "", crs: str = "") -> Raster:
    return Raster(path, name, crs)


class RasterWriter:
    def __init__(self, dataset: Dataset, dtype: str, nodata: float) -> None:
        self._dataset, self._dtype, self._nodata = dataset, dtype, nodata

    def write(self, row: int, column: int, values: NDArray[Any]) -> None:
        """Write a window; NaN becomes nodata. Windows aligned to 256 cells keep the file smallest."""
        if values.dtype.kind == "f":
            values = np.where(np.isnan(values), self._nodata, values)
        self._dataset.write(row, column, np.ascontiguousarray(values, self._dtype))


@contextmanager
def create_raster(
    path: Path, grid: Grid, dtype: str = "float32", nodata: float = NODATA
) -> Iterator[RasterWriter]:
    """Write a tiled, compressed, sparse GeoTIFF that appears only when whole. Unwritten cells are nodata."""
    try:
        with replacing(path) as partial:
            dataset = backend().create_dataset(partial, grid, dtype, nodata)
            try:
                yield RasterWriter(dataset, dtype, nodata)
            except BaseException:
                with suppress(BackendError):
                    dataset.close()
                raise
            dataset.close()
    except BackendError as error:
        raise unwritable(path, error) from error
    # Statistics left by an older raster of this name would style the new one wrongly.
    for suffix in (".aux.xml", ".ovr"):
        path.with_name(path.name + suffix).unlink(missing_ok=True)


def write_raster(path: Path, grid: Grid, values: NDArray[Any], nodata: float = NODATA) -> None:
    """Write a whole array. Floats are stored in single precision."""
    with create_raster(
        path, grid, "float32" if values.dtype.kind == "f" else values.dtype.name, nodata
    ) as out:
        out.write(0, 0, values)

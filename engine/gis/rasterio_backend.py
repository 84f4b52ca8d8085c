"""Rasters and coordinates through rasterio, for the Python package outside QGIS."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
import rasterio.features
import rasterio.warp
from numpy.typing import NDArray
from rasterio._err import CPLE_BaseError
from rasterio.crs import CRS
from rasterio.errors import CRSError, NotGeoreferencedWarning, RasterioError
from rasterio.transform import Affine
from shapely.geometry import MultiPolygon, shape

from .backend import GEOTIFF_OPTIONS, BackendError
from .grid import Grid, Window


@contextmanager
def _checked() -> Iterator[None]:
    try:
        yield
    except (RasterioError, OSError, CRSError, CPLE_BaseError) as error:
        raise BackendError(str(error)) from error


class _Dataset:
    def __init__(self, dataset: Any) -> None:
        if dataset.count == 0:
            raise BackendError("no bands")
        self._dataset = dataset
        self.width, self.height = dataset.width, dataset.height
        self.transform = tuple(dataset.transform.to_gdal())
        self.crs = dataset.crs.to_wkt() if dataset.crs else ""
        self.nodata = dataset.nodata
        self.scale, self.offset = dataset.scales[0], dataset.offsets[0]
        self.files = list(dataset.files)

    def read(self, window: Window) -> NDArray[Any]:
        row, column, height, width = window
        with _checked():
            return self._dataset.read(1, window=((row, row + height), (column, column + width)))

    def write(self, row: int, column: int, values: NDArray[Any]) -> None:
        height, width = values.shape
        with _checked():
            self._dataset.write(values, 1, window=((row, row + height), (column, column + width)))

    def close(self) -> None:
        with _checked():
            self._dataset.close()


def open_dataset(path: str) -> _Dataset:
    with _checked(), warnings.catch_warnings():
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        return _Dataset(rasterio.open(path))


def create_dataset(path: Path, grid: Grid, dtype: str, nodata: float) -> _Dataset:
    with _checked():
        dataset = rasterio.open(
            path,
            "w",
            driver="GTiff",
            width=grid.width,
            height=grid.height,
            count=1,
            dtype=dtype,
            nodata=nodata,
            crs=CRS.from_user_input(grid.crs) if grid.crs else None,
            transform=Affine.from_gdal(*grid.geotransform),
            **GEOTIFF_OPTIONS,
        )
        return _Dataset(dataset)


def to_wkt(crs: str) -> str:
    with _checked():
        return str(CRS.from_user_input(crs).to_wkt())


def transform(
    source_crs: str, target_crs: str, x: NDArray[Any], y: NDArray[Any]
) -> tuple[NDArray[Any], NDArray[Any]]:
    with _checked():
        new_x, new_y = rasterio.warp.transform(source_crs, target_crs, x.tolist(), y.tolist())
    return np.array(new_x), np.array(new_y)


def outline_wkb(mask: NDArray[Any], grid: Grid) -> bytes:
    with _checked():
        shapes = rasterio.features.shapes(mask, mask > 0, transform=Affine.from_gdal(*grid.geotransform))
        return bytes(MultiPolygon([shape(geometry) for geometry, _ in shapes]).wkb)

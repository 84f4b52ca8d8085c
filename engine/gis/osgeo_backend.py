"""Rasters and coordinates through `osgeo`, as QGIS ships it.

GDAL's exception mode is global and belongs to QGIS, so this works with it on or off.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal, gdal_array, ogr, osr

from .backend import GEOTIFF_OPTIONS, BackendError
from .grid import Grid, Window

# PROJ objects must stay on the thread that made them.
_local = threading.local()


def _checked(call: Callable[..., Any], *arguments: Any, returns: bool = True) -> Any:
    gdal.ErrorReset()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        result = call(*arguments)
    except RuntimeError as error:
        raise BackendError(str(error)) from error
    finally:
        gdal.PopErrorHandler()
    if result is None if returns else gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise BackendError(gdal.GetLastErrorMsg())
    return result


class _Dataset:
    def __init__(self, dataset: Any) -> None:
        if dataset.RasterCount == 0:
            raise BackendError("no bands")
        self._dataset, self._band = dataset, dataset.GetRasterBand(1)
        self.width, self.height = dataset.RasterXSize, dataset.RasterYSize
        self.transform = tuple(dataset.GetGeoTransform())
        self.crs = dataset.GetProjection()
        self.nodata = self._band.GetNoDataValue()
        self.scale, self.offset = self._band.GetScale() or 1.0, self._band.GetOffset() or 0.0
        self.files = dataset.GetFileList() or []

    def read(self, window: Window) -> NDArray[Any]:
        return _checked(self._band.ReadAsArray, window.column, window.row, window.width, window.height)

    def write(self, row: int, column: int, values: NDArray[Any]) -> None:
        _checked(self._band.WriteArray, values, column, row, returns=False)
        # Otherwise written blocks pile up in GDAL's cache, and a full disk shows only on closing.
        _checked(self._band.FlushCache, returns=False)

    def close(self) -> None:
        _checked(self._release, returns=False)

    def _release(self) -> None:
        self._band = self._dataset = None


def open_dataset(path: str) -> _Dataset:
    # GDAL reads the georeferencing only when asked for it, so that can fail too.
    return _checked(_Dataset, _checked(gdal.Open, path))


def create_dataset(path: Path, grid: Grid, dtype: str, nodata: float) -> _Dataset:
    gdal_type = gdal_array.NumericTypeCodeToGDALTypeCode(np.dtype(dtype).type)
    options = [f"{key}={value}" for key, value in GEOTIFF_OPTIONS.items()]
    create = gdal.GetDriverByName("GTiff").Create
    dataset = _checked(create, str(path), grid.width, grid.height, 1, gdal_type, options)
    dataset.SetGeoTransform(grid.geotransform)
    if grid.crs:
        dataset.SetProjection(to_wkt(grid.crs))
    dataset.GetRasterBand(1).SetNoDataValue(nodata)
    return _Dataset(dataset)


def _reference(crs: str) -> Any:
    reference = osr.SpatialReference()
    if _checked(reference.SetFromUserInput, crs) != 0:
        raise BackendError(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def to_wkt(crs: str) -> str:
    return str(_reference(crs).ExportToWkt())


def transform(
    source_crs: str, target_crs: str, x: NDArray[Any], y: NDArray[Any]
) -> tuple[NDArray[Any], NDArray[Any]]:
    transformations = vars(_local)
    key = f"{source_crs}>{target_crs}"
    if key not in transformations:
        transformations[key] = _checked(
            osr.CreateCoordinateTransformation, _reference(source_crs), _reference(target_crs)
        )
    points = np.array(_checked(transformations[key].TransformPoints, np.column_stack([x, y]).tolist()))
    return points[:, 0], points[:, 1]


def outline_wkb(mask: NDArray[Any], grid: Grid) -> bytes:
    raster = gdal.GetDriverByName("MEM").Create("", grid.width, grid.height, 1, gdal.GDT_Byte)
    raster.SetGeoTransform(grid.geotransform)
    band = raster.GetRasterBand(1)
    band.WriteArray(mask)
    # GDAL 3.11 merged its "Memory" vector driver into "MEM".
    vector = ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory")
    source = vector.CreateDataSource("")
    layer = source.CreateLayer("outline")
    _checked(gdal.Polygonize, band, band, layer, -1, returns=False)
    outline = ogr.Geometry(ogr.wkbMultiPolygon)
    for feature in layer:
        outline.AddGeometry(feature.GetGeometryRef())
    return bytes(outline.ExportToWkb(ogr.wkbNDR))

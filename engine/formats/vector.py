"""Vector files and GeoDataFrames as tables, through `osgeo.ogr` or, without it, geopandas."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import date, datetime
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..language import tr
from ..progress import LOGGED, Progress
from ..table import Table

_ENCODING_SAMPLE_BYTES = 2**24


def read_vector(path: Path | str, name: str = "", progress: Progress = LOGGED) -> Table:
    """Read a file's first layer. `name` is what messages call it, by default the file's name."""
    path = Path(path)
    name = name or path.name
    if not path.exists():
        raise InputError(tr("{name} was not found. Choose it again.").format(name=path))
    try:
        from osgeo import gdal
    except ImportError:
        return _read_with_geopandas(path, name)
    # GDAL's exception mode belongs to QGIS, so failures arrive either as exceptions or as its last error.
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return _read_with_ogr(path, name, progress)
    except (RuntimeError, UnicodeError) as error:
        raise _unreadable(name, error) from error
    finally:
        gdal.PopErrorHandler()


def table_from_frame(frame: Any, name: str) -> Table:
    """Convert a pandas DataFrame or a GeoDataFrame."""
    geometry = getattr(frame, "_geometry_column_name", None)
    has_geometry = geometry in frame.columns
    plain = frame.drop(columns=geometry) if has_geometry else frame
    columns = {str(key): _frame_values(plain[key]) for key in plain.columns}
    kinds = {key: _common_type(values) for key, values in columns.items()}
    rows = [{key: values[index] for key, values in columns.items()} for index in range(len(frame))]
    if not has_geometry:
        return Table(name, kinds, rows)
    shapes = [None if shape is None or shape.is_empty else shape for shape in frame.geometry]
    code = frame.crs.to_epsg(100) if frame.crs else None
    return Table(
        name, kinds, rows, shapes, f"EPSG:{code}" if code else frame.crs.to_wkt() if frame.crs else ""
    )


def _frame_values(series: Any) -> list[Any]:
    def plain(value: Any) -> Any:
        if hasattr(value, "to_pydatetime"):
            return value.to_pydatetime()
        return value.item() if isinstance(value, np.generic) else value

    return [None if missing else plain(value) for value, missing in zip(series.tolist(), series.isna())]


def _common_type(values: list[Any]) -> type:
    kinds = {type(value) for value in values if value is not None} or {str}
    if kinds == {int, float}:
        return float
    return kinds.pop() if len(kinds) == 1 and kinds < {str, int, float, bool, date, datetime} else object


def _read_with_geopandas(path: Path, name: str) -> Table:
    import geopandas

    encoding = _shapefile_encoding(path)
    try:
        frame = geopandas.read_file(path, **({"encoding": encoding} if encoding else {}))
    except (RuntimeError, ValueError, OSError) as error:
        raise _unreadable(name, error) from error
    return table_from_frame(frame, name)


def _read_with_ogr(path: Path, name: str, progress: Progress) -> Table:
    from osgeo import gdal, ogr

    encoding = _shapefile_encoding(path)
    gdal.ErrorReset()
    dataset = gdal.OpenEx(
        str(path), gdal.OF_VECTOR, open_options=[f"ENCODING={encoding}"] if encoding else []
    )
    if dataset is None or dataset.GetLayerCount() == 0:
        raise _unreadable(name, gdal.GetLastErrorMsg())
    layer = dataset.GetLayer(0)
    kinds = {field.GetName(): _field_type(field) for field in layer.schema}
    readers = [(field.GetName(), _value_reader(kinds[field.GetName()])) for field in layer.schema]
    rows, shapes = [], []
    gdal.ErrorReset()
    for feature in layer:
        progress.check_cancelled()
        rows.append(
            {
                key: read(feature, index) if feature.IsFieldSetAndNotNull(index) else None
                for index, (key, read) in enumerate(readers)
            }
        )
        shapes.append(_shape(feature.GetGeometryRef(), name, len(rows)))
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            break
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise _unreadable(name, gdal.GetLastErrorMsg())
    has_geometry = layer.GetGeomType() != ogr.wkbNone
    return Table(name, kinds, rows, shapes if has_geometry else None, _crs(layer.GetSpatialRef()))


def _shapefile_encoding(path: Path) -> str:
    """Government shapefiles are cp932 and do not say so. Return "" where the file states its encoding."""
    beside = {
        suffix: path.with_suffix(suffix.upper() if path.suffix.isupper() else suffix)
        for suffix in (".cpg", ".dbf")
    }
    if path.suffix.lower() != ".shp" or beside[".cpg"].exists() or not beside[".dbf"].exists():
        return ""
    with beside[".dbf"].open("rb") as stream:
        data = stream.read(_ENCODING_SAMPLE_BYTES)
    header_bytes = int.from_bytes(data[8:10], "little")
    names = [data[start : start + 11] for start in range(32, header_bytes - 31, 32)]
    text = b" ".join([*names, data[header_bytes:]]).decode("utf-8", "replace")
    # A field's width can cut a character, so a few faults do not rule UTF-8 out.
    return "UTF-8" if 4 * text.count("\ufffd") <= len(re.findall("[\u3000-\u9fff]", text)) else "CP932"


def _field_type(field: Any) -> type:
    from osgeo import ogr

    if field.GetSubType() == ogr.OFSTBoolean:
        return bool
    kinds = {ogr.OFTInteger: int, ogr.OFTInteger64: int, ogr.OFTReal: float}
    return (kinds | {ogr.OFTDate: date, ogr.OFTDateTime: datetime}).get(field.GetType(), str)


def _value_reader(kind: type) -> Callable[[Any, int], Any]:
    def read_time(feature: Any, index: int) -> date | None:
        try:
            moment = datetime(*map(int, feature.GetFieldAsDateTime(index)[:6]))  # type: ignore[arg-type]
        except ValueError:
            return None
        return moment if kind is datetime else moment.date()

    readers: dict[type, Callable[[Any, int], Any]] = {
        bool: lambda feature, index: bool(feature.GetFieldAsInteger(index)),
        int: lambda feature, index: feature.GetFieldAsInteger64(index),
        float: lambda feature, index: feature.GetFieldAsDouble(index),
        str: lambda feature, index: feature.GetFieldAsString(index),
    }
    return readers.get(kind, read_time)


def _shape(geometry: Any, name: str, row: int) -> Any:
    from shapely import wkb
    from shapely.errors import ShapelyError

    if geometry is None or geometry.IsEmpty():
        return None
    if geometry.HasCurveGeometry():
        geometry = geometry.GetLinearGeometry()
    geometry.SetMeasured(False)
    geometry.CloseRings()
    try:
        return wkb.loads(bytes(geometry.ExportToWkb()))
    except ShapelyError as error:
        raise InputError(
            tr("{name}, row {row}: the shape is broken. Get the file again.").format(name=name, row=row)
        ) from error


def _crs(reference: Any) -> str:
    if reference is None:
        return ""
    if reference.GetAuthorityName(None) == "EPSG":
        return f"EPSG:{reference.GetAuthorityCode(None)}"
    return str(reference.ExportToWkt())


def _unreadable(name: str, reason: object) -> InputError:
    return InputError(
        tr("{name} cannot be read as a layer ({reason}). Check that it is whole, or get it again.").format(
            name=name, reason=reason or "-"
        )
    )

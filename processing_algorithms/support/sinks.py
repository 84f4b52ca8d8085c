"""Turning the engine's tables into QGIS fields and features."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime

from ...engine.table import Table
from . import compat

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")


def sink_fields(table: Table, source_fields: Any | None) -> Any:
    """Columns of a type that the engine does not know keep the definition they had in the source."""
    fields = QgsFields()
    for name, kind in table.columns.items():
        if kind is object and source_fields is not None and source_fields.indexOf(name) >= 0:
            field = source_fields.field(name)
        else:
            field = compat.new_field(name, kind)
        field.setAlias(table.aliases.get(name, ""))
        fields.append(field)
    return fields


def sink_geometry_type(table: Table, if_empty: str) -> Any:
    if table.geometries is None:
        return compat.WkbType.NoGeometry
    kinds = {(shape.geom_type, shape.has_z) for shape in table.geometries if shape is not None}
    names = {name for name, _ in kinds} or {if_empty}
    if len({name.removeprefix("Multi") for name in names}) > 1:
        return compat.WkbType.Unknown
    wkb_type = QgsWkbTypes.parseType(max(names, key=len))
    return QgsWkbTypes.addZ(wkb_type) if any(has_z for _, has_z in kinds) else wkb_type


def features(table: Table, fields: Any, wkb_type: Any) -> Iterator[Any]:
    is_multi = QgsWkbTypes.isMultiType(wkb_type)
    columns = list(table.columns.items())
    for index, row in enumerate(table.rows):
        feature = QgsFeature(fields)
        feature.setAttributes([_qt_value(row.get(name), kind) for name, kind in columns])
        if table.geometries is not None and (shape := table.geometries[index]) is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(shape.wkb)
            if is_multi:
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
        yield feature


def remove_unfinished(path: Path) -> None:
    """Delete a half-written file output. A layer in memory or within a database is not a file, and stays."""
    parts = _SHAPEFILE_PARTS if path.suffix.lower() == ".shp" else (path.suffix,)
    with suppress(OSError):
        if path.is_file():
            for suffix in parts:
                path.with_suffix(suffix).unlink(missing_ok=True)


def _qt_value(value: Any, kind: type) -> Any:
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return None
    if kind is str:
        return str(value)
    if isinstance(value, datetime):
        return QDateTime(value)
    return QDate(value) if isinstance(value, date) else value

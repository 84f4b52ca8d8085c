"""Turning QGIS feature sources into the engine's tables."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime

from ...engine.progress import Progress
from ...engine.table import Table
from . import compat
from .recovery import recovered


def crs_text(crs: Any) -> str:
    """Return a QGIS CRS as the engine names it."""
    if not crs.isValid():
        return ""
    return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())


def read_source(source: Any, layer: Any | None, progress: Progress) -> Table:
    """Read a feature source. `layer` is the layer behind it, where there is one."""
    fields = source.fields()
    names = fields.names()
    has_geometry = source.wkbType() != compat.WkbType.NoGeometry
    if isinstance(source, QgsProcessingFeatureSource):
        features = source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)
    else:
        features = source.getFeatures()
    ids, rows, geometries = [], [], []
    for feature in features:
        progress.check_cancelled()
        ids.append(feature.id())
        rows.append(dict(zip(names, map(_python_value, feature.attributes()))))
        if has_geometry:
            geometries.append(_shapely_geometry(feature.geometry()))
    table = Table(
        name=source.sourceName(),
        columns={field.name(): compat.field_kind(field) for field in fields},
        rows=rows,
        geometries=geometries if has_geometry else None,
        crs=crs_text(source.sourceCrs()),
        aliases={field.name(): field.alias() for field in fields if field.alias()},
    )
    return table if layer is None else recovered(table, ids, layer, progress)


def _python_value(value: Any) -> Any:
    if compat.is_null(value):
        return None
    if isinstance(value, QDateTime):
        return value.toPyDateTime() if value.isValid() else None
    if isinstance(value, QDate):
        return value.toPyDate() if value.isValid() else None
    return value


def _shapely_geometry(geometry: Any) -> Any:
    from shapely import wkb

    if geometry.isNull() or geometry.isEmpty():
        return None
    if QgsWkbTypes.isCurvedType(geometry.wkbType()) or QgsWkbTypes.hasM(geometry.wkbType()):
        shape = geometry.constGet().segmentize()
        shape.dropMValue()
        geometry = QgsGeometry(shape)
    return wkb.loads(bytes(geometry.asWkb()))

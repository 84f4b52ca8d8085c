"""The names that differ between QGIS 3.22 and 4. No other module asks for a version."""

from __future__ import annotations

from datetime import date, datetime
from typing import Any

from qgis.core import (
    Qgis,
    QgsField,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

if Qgis.QGIS_VERSION_INT >= 33600:
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    NO_THREADING = Qgis.ProcessingAlgorithmFlag.NoThreading
    SKIP_VALIDITY_CHECKS = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    INTEGER, DOUBLE = Qgis.ProcessingNumberParameterType.Integer, Qgis.ProcessingNumberParameterType.Double
    FOLDER = Qgis.ProcessingFileParameterBehavior.Folder
    _source_type, _prefix = Qgis.ProcessingSourceType, ""
else:
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    NO_THREADING = QgsProcessingAlgorithm.Flag.FlagNoThreading
    SKIP_VALIDITY_CHECKS = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    INTEGER, DOUBLE = QgsProcessingParameterNumber.Type.Integer, QgsProcessingParameterNumber.Type.Double
    FOLDER = QgsProcessingParameterFile.Behavior.Folder
    _source_type, _prefix = QgsProcessing.SourceType, "Type"

POINTS = getattr(_source_type, _prefix + "VectorPoint")
LINES = getattr(_source_type, _prefix + "VectorLine")
POLYGONS = getattr(_source_type, _prefix + "VectorPolygon")
ANY_GEOMETRY = getattr(_source_type, _prefix + "VectorAnyGeometry")
# A vector layer with or without geometry.
TABLES = getattr(_source_type, _prefix + "Vector")
RASTERS = getattr(_source_type, _prefix + "Raster")
FILES = getattr(_source_type, _prefix + "File")

WkbType = Qgis.WkbType if Qgis.QGIS_VERSION_INT >= 33000 else QgsWkbTypes.Type

if Qgis.QGIS_VERSION_INT >= 33800:
    _types, _names = QMetaType.Type, ("QString", "LongLong", "Double", "Bool", "QDate", "QDateTime", "Int")
else:
    _types, _names = QVariant.Type, ("String", "LongLong", "Double", "Bool", "Date", "DateTime", "Int")
_KINDS = [
    (kind, getattr(_types, name)) for kind, name in zip((str, int, float, bool, date, datetime, int), _names)
]


def new_field(name: str, kind: type) -> Any:
    """Return a field for a Python type; text for a type that QGIS has no field for."""
    return QgsField(name, next((qt_type for known, qt_type in _KINDS if known is kind), _KINDS[0][1]))


def field_kind(field: Any) -> type:
    return next((kind for kind, qt_type in _KINDS if field.type() == qt_type), object)


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, QVariant) and value.isNull())

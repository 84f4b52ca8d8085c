"""Declaring a tool's parameters and outputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...engine.language import tr
from . import compat
from .options import OptionSet
from .recovery import TableSource


class GeoTiffDestination(QgsProcessingParameterRasterDestination):
    """The engine writes GeoTIFF alone, so the file dialog offers nothing else."""

    def clone(self) -> Any:
        copy = GeoTiffDestination(self.name(), self.description())
        copy.fromVariantMap(self.toVariantMap())
        return copy

    def defaultFileExtension(self) -> str:
        return "tif"

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif"]


class Form:
    """An optional output may be left out; `by_default` says whether the dialog makes it unasked."""

    def __init__(self, tool: Any) -> None:
        self._tool = tool
        self._pattern, self._all_advanced = "{label}", False

    @contextmanager
    def section(self, pattern: str, all_advanced: bool = False) -> Iterator[None]:
        """Word the advanced labels added inside it by `pattern`, so that a long dialog reads in groups."""
        self._pattern, self._all_advanced = pattern, all_advanced
        yield
        self._pattern, self._all_advanced = "{label}", False

    def add(self, parameter: Any, help: str = "", advanced: bool = False) -> None:
        if help:
            parameter.setHelp(help)
        if advanced or self._all_advanced:
            parameter.setDescription(self._pattern.format(label=parameter.description()))
            parameter.setFlags(parameter.flags() | compat.ADVANCED)
        self._tool.addParameter(parameter)

    def dams(self, optional: bool = False) -> None:
        """`DAMS`, and the advanced `FIELD_NAMES` that goes with it."""
        self.table("DAMS", tr("Dams"), optional=optional)
        self.field_names()

    def field_names(self) -> None:
        self.add(
            QgsProcessingParameterString("FIELD_NAMES", tr("Other field names"), None, False, True),
            tr("For headings that are not recognised, write pairs such as: height_m=H; volume_m3=V(千m3)"),
            advanced=True,
        )

    def table(
        self,
        key: str,
        label: str,
        kinds: Sequence[Any] = (compat.TABLES,),
        optional: bool = False,
        help: str = "",
        advanced: bool = False,
    ) -> None:
        self.add(TableSource(key, label, list(kinds), None, optional), help, advanced)

    def raster(
        self, key: str, label: str, optional: bool = False, help: str = "", advanced: bool = False
    ) -> None:
        self.add(QgsProcessingParameterRasterLayer(key, label, None, optional), help, advanced)

    def dem(self) -> None:
        self.raster("DEM", tr("Elevation (DEM, m)"))

    def landuse(self, optional: bool = False) -> None:
        kinds = [compat.RASTERS, compat.POLYGONS]
        self.add(
            QgsProcessingParameterMapLayer("LANDUSE", tr("Land use"), None, optional, kinds),
            tr("A raster or polygon layer with the national L03-b codes (100 paddy, 700 building land, …)."),
        )

    def estat(self, optional: bool = False) -> None:
        label = tr("Households and business (e-Stat)")
        self.add(
            QgsProcessingParameterMultipleLayers("ESTAT", label, compat.POLYGONS, None, optional),
            tr("One or more polygon layers with households, people, offices or employees."),
        )

    def files(
        self, key: str, label: str, optional: bool = False, help: str = "", advanced: bool = False
    ) -> None:
        """Any number of files and folders."""
        self.add(
            QgsProcessingParameterMultipleLayers(key, label, compat.FILES, None, optional), help, advanced
        )

    def folder(self, key: str, label: str, optional: bool = False, help: str = "") -> None:
        self.add(QgsProcessingParameterFile(key, label, compat.FOLDER, optional=optional), help)

    def options(self, option_set: OptionSet[Any], all_advanced: bool = False) -> None:
        """Add the options, leaving out keys that the tool already has."""
        for option in option_set.options:
            if self._tool.parameterDefinition(option.key) is None:
                parameter = option.definition(getattr(option_set.defaults, option.field))
                self.add(parameter, option.help, all_advanced or option.advanced)

    def table_output(
        self, key: str, label: str, kind: Any = compat.TABLES, optional: bool = False, by_default: bool = True
    ) -> None:
        self.add(QgsProcessingParameterFeatureSink(key, label, kind, None, optional, by_default))

    def raster_output(self, key: str, label: str, optional: bool = True, by_default: bool = True) -> None:
        self.add(GeoTiffDestination(key, label, None, optional, by_default))

    def file_output(
        self, key: str, label: str, file_filter: str, optional: bool = True, by_default: bool = True
    ) -> None:
        self.add(QgsProcessingParameterFileDestination(key, label, file_filter, None, optional, by_default))

    def report_output(self, optional: bool = True) -> None:
        self.file_output("REPORT", tr("Report"), "HTML (*.html)", optional)

    def folder_output(self, key: str, label: str, optional: bool = False, help: str = "") -> None:
        self.add(QgsProcessingParameterFolderDestination(key, label, None, optional, True), help)

    def number_output(self, key: str, label: str) -> None:
        self._tool.addOutput(QgsProcessingOutputNumber(key, label))

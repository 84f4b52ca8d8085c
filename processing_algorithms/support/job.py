"""One run of a tool: its inputs as the engine's types, and its outputs."""

from __future__ import annotations

import re
import threading
from collections import Counter
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from ...engine.errors import Cancelled, InputError
from ...engine.files import unwritable
from ...engine.language import tr
from ...engine.notes import Status
from ...engine.table import Table
from . import recovery, sinks
from .layers import crs_text, read_source
from .options import OptionSet, Settings, is_given

if TYPE_CHECKING:
    from ...engine.gis.raster import Raster
    from ...engine.study.dam_table import DamTable
    from ...engine.study.ground.landuse import LandUse

_FAILURES_SHOWN = 20


class FeedbackProgress:
    """The engine's `Progress`, on QGIS's feedback."""

    def __init__(self, feedback: Any) -> None:
        self._feedback = feedback
        self._lock = threading.Lock()
        self._text = ""
        self._permille = -1

    def report(self, fraction: float, text: str = "") -> None:
        self.check_cancelled()
        with self._lock:
            if int(1000 * fraction) != self._permille:
                self._permille = int(1000 * fraction)
                self._feedback.setProgress(100 * fraction)
            if text and text != self._text:
                self._text = text
                self._feedback.setProgressText(text)

    def check_cancelled(self) -> None:
        if self._feedback.isCanceled():
            raise Cancelled

    def info(self, text: str) -> None:
        with self._lock:
            self._feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        with self._lock:
            self._feedback.pushWarning(text)


class Job:
    """Asking for an output's path, or writing it, also enters it in `results`."""

    def __init__(self, tool: Any, parameters: dict[str, Any], context: Any, feedback: Any) -> None:
        self.tool, self.parameters, self.context = tool, parameters, context
        self.progress = FeedbackProgress(feedback)
        self.results: dict[str, Any] = {}
        # Closed when the run ends.
        self.resources = ExitStack()

    def has(self, key: str) -> bool:
        return is_given(self.parameters, key)

    def options(self, option_set: OptionSet[Settings]) -> Settings:
        return option_set.read(self.tool, self.parameters, self.context)

    def text(self, key: str) -> str:
        return str(self.tool.parameterAsString(self.parameters, key, self.context)).strip()

    def paths(self, key: str) -> list[Path]:
        return [Path(path) for path in self.tool.parameterAsFileList(self.parameters, key, self.context)]

    def folder(self, key: str) -> Path:
        return Path(self.tool.parameterAsFile(self.parameters, key, self.context))

    def table(self, key: str) -> Table:
        source = self.tool.parameterAsSource(self.parameters, key, self.context)
        if source is None:
            if recovery.is_table_file(self.parameters.get(key)):
                return recovery.read_unloadable(self.parameters[key], self.progress)
            raise QgsProcessingException(self.tool.invalidSourceError(self.parameters, key))
        return read_source(source, self._layer_behind(key), self.progress)

    def optional_table(self, key: str) -> Table | None:
        return self.table(key) if self.has(key) else None

    def tables(self, key: str) -> list[Table]:
        layers = self.tool.parameterAsLayerList(self.parameters, key, self.context) if self.has(key) else []
        for layer in layers:
            if isinstance(layer, QgsRasterLayer):
                raise InputError(
                    tr("{layer} is a raster, but {parameter} needs a polygon layer.").format(
                        layer=layer.name(), parameter=key
                    )
                )
        return [read_source(layer, layer, self.progress) for layer in layers]

    def dams(self) -> DamTable:
        from ...engine.formats.register_positions import with_points
        from ...engine.study.dam_table import DamTable

        chosen = self.field_names()
        return DamTable(with_points(self.table("DAMS"), chosen), chosen)

    def field_names(self) -> dict[str, str]:
        chosen = {}
        for pair in filter(str.strip, re.split("[;；\n]", self.text("FIELD_NAMES"))):
            field, _, column = (part.strip() for part in pair.replace("＝", "=").partition("="))
            if not column:
                raise InputError(
                    tr('"{text}" in the other field names is not a pair such as height_m=H.').format(
                        text=pair
                    )
                )
            chosen[field.lower()] = column
        return chosen

    def raster(self, key: str) -> Raster:
        from ...engine.gis.raster import open_raster

        layer = self.tool.parameterAsRasterLayer(self.parameters, key, self.context)
        if layer is None:
            raise QgsProcessingException(self.tool.invalidRasterError(self.parameters, key))
        return self.resources.enter_context(open_raster(layer.source(), layer.name(), crs_text(layer.crs())))

    def landuse(self) -> LandUse:
        from ...engine.study.ground.landuse import LandUse, is_l03b_download

        layer = self.tool.parameterAsLayer(self.parameters, "LANDUSE", self.context)
        if layer is None:
            raise QgsProcessingException(self.tool.invalidSourceError(self.parameters, "LANDUSE"))
        if isinstance(layer, QgsRasterLayer):
            return LandUse.open(self.raster("LANDUSE"), self.progress)
        path = Path(layer.source().partition("|")[0])
        is_whole_file = layer.providerType() == "ogr" and not layer.subsetString() and not layer.isModified()
        if is_whole_file and is_l03b_download(path) and path.is_file():
            # Its mesh codes alone are read in a second; its 640,000 polygons would take a minute.
            return LandUse.open(path, self.progress)
        return LandUse.open(read_source(layer, layer, self.progress), self.progress)

    def optional_landuse(self) -> LandUse | None:
        return self.landuse() if self.has("LANDUSE") else None

    def output_path(self, key: str) -> Path | None:
        """Return where a file or folder output goes, or None if it was left out."""
        if not self.has(key):
            return None
        self.results[key] = self.tool.parameterAsFileOutput(self.parameters, key, self.context)
        return Path(self.results[key])

    def raster_path(self, key: str, style: str = "") -> Path | None:
        """Return where a raster output goes, or None if it was left out."""
        if not self.has(key):
            return None
        # Asked once only: each call makes a new name for a temporary output.
        self.results[key] = self.tool.parameterAsOutputLayer(self.parameters, key, self.context)
        path = Path(self.results[key])
        if path.suffix.lower() not in (".tif", ".tiff"):
            raise InputError(tr("{path} will be a GeoTIFF. End its name with .tif.").format(path=path))
        if style:
            self.style(key, style)
        return path

    def leave_out(self, key: str) -> None:
        """Tell QGIS not to look for an output that this run cannot make."""
        if self.has(key):
            destination = self.tool.parameterAsOutputLayer(self.parameters, key, self.context)
            name = self.tool.parameterDefinition(key).description()
            self.progress.info(tr("The inputs do not allow this output: {output}").format(output=name))
            layers = self.context.layersToLoadOnCompletion()
            self.context.setLayersToLoadOnCompletion({to: layers[to] for to in layers if to != destination})

    def write_table(self, key: str, table: Table, style: str = "", if_empty: str = "Point") -> None:
        """Write a vector output, unless it was left out. `if_empty` is the geometry type without features."""
        if not self.has(key):
            return
        dams = self._layer_behind("DAMS") if self.has("DAMS") else None
        fields = sinks.sink_fields(table, None if dams is None else dams.fields())
        wkb_type = sinks.sink_geometry_type(table, if_empty)
        crs = QgsCoordinateReferenceSystem(table.crs)
        sink, self.results[key] = self.tool.parameterAsSink(
            self.parameters, key, self.context, fields, wkb_type, crs
        )
        if sink is None:
            raise QgsProcessingException(self.tool.invalidSinkError(self.parameters, key))
        path = Path(self.results[key])
        try:
            for feature in sinks.features(table, fields, wkb_type):
                self.progress.check_cancelled()
                if not sink.addFeature(feature):
                    raise unwritable(path, sink.lastError())
            sink.flushBuffer()
        except BaseException:
            # Dropping the sink closes its file.
            del sink
            sinks.remove_unfinished(path)
            raise
        self.style(key, style, table.aliases)

    def write_dams(self, dams: DamTable, style: str = "") -> None:
        """Write `OUTPUT`, and tell the user which dams failed."""
        self.write_table("OUTPUT", dams.table, style)
        statuses = [dams.status(index) for index in range(len(dams.table))]
        failures = [index for index, status in enumerate(statuses) if status is Status.FAILED]
        for index in failures[:_FAILURES_SHOWN]:
            reasons = " ".join(note.text for _, note in dams.notes(index) if note.status is Status.FAILED)
            self.progress.warn(f"{dams.dams[index].label}: {reasons}")
        counts = Counter(statuses)
        self.progress.info(
            tr("Dams: {ok} ok, {assumed} with assumed values, {failed} failed. See the notes field.").format(
                ok=counts[Status.OK], assumed=counts[Status.ASSUMED], failed=counts[Status.FAILED]
            )
        )

    def style(self, key: str, style: str, aliases: Any = None) -> None:
        """Have an output styled, and its fields given their aliases, if QGIS loads it."""
        destination = self.results.get(key)
        if destination and self.context.willLoadLayerOnCompletion(destination) and self.tool.provider():
            self.tool.provider().style_on_load(self.context, destination, style, aliases or {}, self.results)

    def _layer_behind(self, key: str) -> Any | None:
        value = self.parameters.get(key)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            name, _ = value.source.valueAsString(self.context.expressionContext())
            return QgsProcessingUtils.mapLayerFromString(name, self.context)
        return self.tool.parameterAsVectorLayer(self.parameters, key, self.context)

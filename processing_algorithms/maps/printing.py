"""Printing one dam's hazard map to PDF."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsMapLayerLegendUtils,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...engine.files import replacing, unwritable
from ...engine.gis.grid import Grid
from ...engine.gis.raster import Raster, write_raster
from ...engine.language import tr
from ...engine.report.hazardmap import labelled_contours, sheet_texts
from ...engine.report.map_classes import depth_classes
from ...engine.study.residents.hazardmap import HazardSheet, framed, relief
from ...engine.study.store.folder import Study
from . import vector_styles
from .layout import main_map, set_texts
from .styles import apply_style

# Lets the roads and houses of a base map show through the water.
_DEPTH_OPACITY_OVER_BASE_MAP = 0.75


@dataclass(frozen=True)
class Printer:
    """`layout` is changed by printing, so give it a copy. Without `base_layers`, `dem` is shaded."""

    layout: Any
    study: Study
    overlays: Sequence[Any]
    base_layers: Sequence[Any]
    dem: Raster | None
    credits: str

    def print_sheet(self, sheet: HazardSheet, path: Path) -> None:
        frame = main_map(self.layout)
        ground = framed(sheet.bounds, frame.rect().width(), frame.rect().height())
        crs = QgsCoordinateReferenceSystem(self.study.crs)
        with ExitStack() as undo:
            scratch = Path(undo.enter_context(tempfile.TemporaryDirectory(prefix="tameike-")))
            depth = _raster_layer(scratch, "depth", tr("Flood depth"), sheet.grid, sheet.depth_m, undo)
            depth.renderer().setOpacity(_DEPTH_OPACITY_OVER_BASE_MAP if self.base_layers else 1.0)
            marks = _marks(sheet, crs)
            under = list(self.base_layers)
            if not under and self.dem is not None:
                under = [_raster_layer(scratch, "dem", "", *relief(self.dem, self.study, ground), undo)]
            frame.setCrs(crs)
            frame.setFollowVisibilityPreset(False)
            frame.setKeepLayerSet(True)
            frame.setLayers([*marks, *self.overlays, depth, *under])
            frame.zoomToExtent(QgsRectangle(*ground))
            self._fill_legends(depth, marks, undo)
            terrain = self.study.inputs.get("dem", {}).get("name", "")
            set_texts(self.layout, sheet_texts(sheet, terrain, self.credits))
            self._export(path)

    def _fill_legends(self, depth: Any, marks: Sequence[Any], undo: ExitStack) -> None:
        legends = [item for item in self.layout.items() if isinstance(item, QgsLayoutItemLegend)]
        # A legend of another map, such as a locator, is the user's own.
        for legend in (item for item in legends if item.linkedMap() in (None, main_map(self.layout))):
            legend.setAutoUpdateModel(False)
            root = legend.model().rootGroup()
            root.clear()
            undo.callback(root.clear)
            node = root.addLayer(depth)
            # The deepest first, and without the line that names the raster's band.
            last = len(legend.model().layerLegendNodes(node)) - 1
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, [last - i for i in range(len(depth_classes()))])
            legend.model().refreshLayerLegend(node)
            for layer in reversed(marks):
                root.addLayer(layer).setCustomProperty("legend/title-style", "hidden")
            for layer in self.overlays:
                root.addLayer(layer)

    def _export(self, path: Path) -> None:
        self.layout.refresh()
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        with replacing(path) as partial:
            outcome = QgsLayoutExporter(self.layout).exportToPdf(str(partial), settings)
            if outcome != QgsLayoutExporter.ExportResult.Success:
                raise unwritable(path, "PDF")


def _marks(sheet: HazardSheet, crs: Any) -> list[Any]:
    """Return the breach point, the pond and the arrival contours, the topmost first."""
    breach, pond = (
        _vector_layer("Point", name, crs, [(QgsGeometry.fromPointXY(QgsPointXY(*point)), sheet.dam.name)])
        for name, point in ((tr("Breach point"), sheet.dam.breach_point), (tr("Pond"), sheet.dam.point))
    )
    lines = [
        (QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in line.tolist()]), label)
        for line, label in labelled_contours(sheet)
    ]
    contours = _vector_layer("LineString", tr("Arrival time"), crs, lines)
    vector_styles.show_breach_points(breach, size_mm=5)
    vector_styles.show_pond(pond)
    vector_styles.show_contours(contours)
    return [breach, pond, contours]


def _vector_layer(kind: str, name: str, crs: Any, shapes: Iterable[tuple[Any, str]]) -> Any:
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326&field=label:string(0)", name, "memory")
    layer.setCrs(crs)
    for geometry, label in shapes:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(geometry)
        feature.setAttributes([label])
        layer.dataProvider().addFeature(feature)
    return layer


def _raster_layer(folder: Path, style: str, name: str, grid: Grid, values: Any, undo: ExitStack) -> Any:
    path = folder / f"{style}.tif"
    write_raster(path, grid, values)
    layer = QgsRasterLayer(str(path), name)
    # Windows cannot delete the file while the layer has it open.
    undo.callback(sip.delete, layer)
    apply_style(layer, style)
    return layer

"""Styling a tool's outputs as QGIS loads them, and stacking them so that the map is readable at once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis import utils
from qgis.core import QgsLayerTreeGroup, QgsProcessingLayerPostProcessorInterface
from qgis.PyQt.QtCore import QTime

from ..engine.language import tr
from ..processing_algorithms.maps.styles import FLOOD_RASTERS, STYLES, apply_style, style_of
from .own_flood import STUDY_PROPERTY, remove_own_floods, topmost_study

_ORDER = {style: position for position, style in enumerate(STYLES)}
_BACKDROPS = ("landuse", "dem")


@dataclass
class _Output:
    style: str
    aliases: Mapping[str, str]
    # All of the tool's results; complete by the time that its layers load.
    results: Mapping[str, Any]
    layer_id: str = ""


class _Hook(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, loader: OutputLoader, destination: str, output: _Output) -> None:
        super().__init__()
        self._loader, self._destination, self.output = loader, destination, output

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        project = context.layerToLoadOnCompletionDetails(self._destination).project or context.project()
        self._loader.finish(layer, self.output, list(context.layersToLoadOnCompletion()), project)


class OutputLoader:
    def __init__(self) -> None:
        # QGIS keeps only a hook's C++ half alive, so the Python half is held here.
        self._hooks: dict[str, _Hook] = {}

    def expect(
        self,
        context: Any,
        destination: str,
        style: str,
        aliases: Mapping[str, str],
        results: Mapping[str, Any],
    ) -> None:
        hook = self._hooks[destination] = _Hook(self, destination, _Output(style, aliases, results))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(hook)

    def finish(self, layer: Any, output: _Output, destinations: list[str], project: Any) -> None:
        """`destinations` are all that load together: the outputs of one tool, or of one model."""
        together = [self._hooks[name].output for name in destinations if name in self._hooks]
        output.layer_id = layer.id()
        # When a file is written again, QGIS keeps its loaded layer, which would still show the old numbers.
        layer.reload()
        for field, alias in output.aliases.items():
            if (index := layer.fields().indexOf(field)) >= 0:
                layer.setFieldAlias(index, alias)
        if output.style:
            apply_style(layer, output.style)
        studies = {str(other.results["STUDY"]) for other in together if other.results.get("STUDY")}
        study = output.results.get("STUDY") or (studies.pop() if len(studies) == 1 else None)
        if output.style == "dams" and not study and project and "flood_m2" in layer.fields().names():
            # Built on an earlier result. A flood is shown only if its area is the dam's, so a guess is safe.
            study = topmost_study(project)
        if output.style == "dams" and study:
            layer.setCustomProperty(STUDY_PROPERTY, str(study))
        if project is not None and all(other.layer_id for other in together):
            layer_ids = [other.layer_id for other in together]
            _hide_superseded(project, {other.style for other in together}, layer_ids)
            if len(layer_ids) > 1:
                _stack(project, layer_ids)
            elif output.style in _BACKDROPS:
                _sink(project, layer)
            _activate_dams([project.mapLayer(other.layer_id) for other in together if other.style == "dams"])


def _activate_dams(layers: list[Any]) -> None:
    """So that a click with the selection tool picks a dam."""
    if layers and utils.iface is not None:
        utils.iface.setActiveLayer(layers[0])


def _hide_superseded(project: Any, new_styles: set[str], new_ids: list[str]) -> None:
    """Switch off our earlier layers of the same kind, lest an old flood show from under the new one."""
    superseded = new_styles & {"dams"}
    if new_styles & set(FLOOD_RASTERS):
        remove_own_floods(project)
        superseded |= {*FLOOD_RASTERS, "extents", "breach_points"}
    for node in project.layerTreeRoot().findLayers():
        if node.layerId() not in new_ids and node.layer() and style_of(node.layer()) in superseded:
            node.setItemVisibilityChecked(False)


def _stack(project: Any, layer_ids: list[str]) -> None:
    """Move the layers into a new group at the top, with only the first flood raster switched on."""
    root = project.layerTreeRoot()
    nodes = [node for node in map(root.findLayer, layer_ids) if node is not None]
    group = QgsLayerTreeGroup(f"{tr('Tameike Risk')} {QTime.currentTime().toString('HH:mm')}")
    root.insertChildNode(0, group)
    has_flood = False
    for node in sorted(nodes, key=lambda node: _ORDER.get(style_of(node.layer()), len(_ORDER))):
        style = style_of(node.layer())
        moved = group.addLayer(node.layer())
        node.parent().removeChildNode(node)
        is_flood = style in FLOOD_RASTERS
        moved.setItemVisibilityChecked(not (is_flood and has_flood))
        _expand(moved, style == "dams" or (is_flood and not has_flood))
        has_flood |= is_flood
    _expand(group, True)


def _sink(project: Any, layer: Any) -> None:
    """Move a backdrop under those of our layers that it would hide, such as dams imported before it."""
    node = project.layerTreeRoot().findLayer(layer.id())
    if node is None:
        return
    group, own_place = node.parent(), _ORDER[style_of(layer)]
    for below in reversed(group.findLayers()):
        if below is node:
            return
        if below.layer() and _ORDER.get(style_of(below.layer()), own_place) < own_place:
            moved = below.parent().insertLayer(below.parent().children().index(below) + 1, layer)
            group.removeChildNode(node)
            _expand(moved, False)
            return


def _expand(node: Any, expanded: bool) -> None:
    # The layer panel follows only changes, and may not agree with the node at first.
    node.setExpanded(not expanded)
    node.setExpanded(expanded)

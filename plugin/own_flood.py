"""Selecting a dam shows its own flood, in place of the map over all dams.

All state is kept on the layers themselves, so it survives saving and reopening the project.
"""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer

from ..engine.errors import DamError, TameikeError
from ..engine.language import tr
from ..processing_algorithms.maps.styles import FLOOD_RASTERS, apply_style, style_of

# On a layer of dams: the path of its study folder.
STUDY_PROPERTY = "tameike/study"
# On a dam's own flood: the ids of the layers that were switched off for it.
_HIDES = "tameike/hides"
_MOST_DAMS = 10


def topmost_study(project: Any) -> str | None:
    layers = filter(None, (node.layer() for node in project.layerTreeRoot().findLayers()))
    return next(filter(None, (layer.customProperty(STUDY_PROPERTY) for layer in layers)), None)


def show_selected_floods(dams: Any, tell: Callable[[str], None]) -> None:
    """React to a change of selection in any layer. `tell` gets the reason why a flood cannot be shown."""
    study = dams.customProperty(STUDY_PROPERTY, "") if dams is not None else ""
    project = QgsProject.instance()
    node = project.layerTreeRoot().findLayer(dams.id()) if study else None
    if node is None or "dam_id" not in dams.fields().names():
        return
    remove_own_floods(project)
    if dams.selectedFeatureCount() > _MOST_DAMS:
        return
    group = node.parent()
    shown = [
        n for n in group.findLayers() if n.isVisible() and n.layer() and style_of(n.layer()) in FLOOD_RASTERS
    ]
    style = style_of(shown[0].layer()) if shown else "depth"
    for feature in dams.selectedFeatures():
        try:
            layer = _own_flood(Path(study), feature, style)
        except TameikeError as error:
            tell(f"{feature['dam_id']}: {error}")
            continue
        layer.setCustomProperty(_HIDES, " ".join(hidden.layerId() for hidden in shown))
        project.addMapLayer(layer, False)
        group.insertLayer(group.children().index(node) + 1, layer)
        for hidden in shown:
            hidden.setItemVisibilityChecked(False)


def remove_own_floods(project: Any) -> None:
    """Take the dams' own floods off the map, and switch on what they replaced."""
    for layer in list(project.mapLayers().values()):
        if (hidden := layer.customProperty(_HIDES)) is not None:
            for node in filter(None, map(project.layerTreeRoot().findLayer, str(hidden).split())):
                node.setItemVisibilityChecked(True)
            project.removeMapLayer(layer.id())


def _own_flood(folder: Path, feature: Any, style: str) -> Any:
    from ..engine.study.store.folder import Study, dam_folder

    study, dam_id = Study(folder), str(feature["dam_id"])
    area_m2 = feature["flood_m2"] if "flood_m2" in feature.fields().names() else None
    if dam_id not in study.dam_ids or not isinstance(area_m2, (int, float)) or not area_m2:
        raise DamError(tr("No flood was simulated for this dam. See its notes field."))
    dam = study.dam(dam_id)
    if abs((dam.values.get("flood_m2") or 0) - area_m2) > 0.5:
        raise DamError(tr("The study folder has been run again since. Select the dam in the newer result."))
    style = style if style in dam.rasters else "depth"
    titles = {
        "depth": tr("Flood depth"),
        "arrival": tr("Arrival time"),
        "velocity": tr("Flow speed"),
        "damage": tr("Damage"),
    }
    layer = QgsRasterLayer(str(dam_folder(folder, dam_id) / f"{style}.tif"), f"{dam.label}: {titles[style]}")
    if not layer.isValid():
        raise DamError(
            tr("Its result in the study folder is missing or damaged. Run the breach simulation again.")
        )
    apply_style(layer, style)
    return layer

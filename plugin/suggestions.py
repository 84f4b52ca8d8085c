"""Finding the inputs of `assess` among a project's layers, to fill its dialog in."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer

from ..engine.formats.register_fields import read_heading
from ..processing_algorithms.maps.styles import style_of

# A layer is an input if it has all the fields of one of these sets.
_TELLING_FIELDS = {
    "DAMS": ({"height_m", "volume_m3"},),
    "RAINFALL": ({"return_yr", "rain_mm"},),
    "ESTAT": ({"households"}, {"employees"}, {"setai"}),
}
_STYLED = {"dem": "DEM", "landuse": "LANDUSE"}


def suggested_inputs(project: Any) -> dict[str, Any]:
    """Return layer ids by parameter: for each the topmost that fits, and for `ESTAT` all that fit."""
    found: dict[str, list[str]] = {}
    for node in project.layerTreeRoot().findLayers():
        if node.layer() is not None and (key := _role(node.layer())):
            found.setdefault(key, []).append(node.layerId())
    return {key: ids if key == "ESTAT" else ids[0] for key, ids in found.items()}


def _role(layer: Any) -> str | None:
    if not isinstance(layer, QgsVectorLayer):
        return _STYLED.get(style_of(layer))
    names = layer.fields().names()
    fields = {name.lower() for name in names} | {
        found.field.name for found in map(read_heading, names) if found
    }
    # Results count households too, but those that were flooded.
    if fields & {"flood_m2", "damage_jpy"}:
        return None
    return next((key for key, sets in _TELLING_FIELDS.items() if any(s <= fields for s in sets)), None)

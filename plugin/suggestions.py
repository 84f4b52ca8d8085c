"""Finding a tool's inputs among a project's layers, to fill its dialog in."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer

from ..engine.formats.register_fields import read_heading
from ..processing_algorithms.maps.styles import style_of
from .own_flood import topmost_study

# A layer is an input if it has all the fields of one of these sets.
_TELLING_FIELDS = {
    "DAMS": ({"height_m", "volume_m3"},),
    "RAINFALL": ({"return_yr", "rain_mm"},),
    "ESTAT": ({"households"}, {"employees"}, {"setai"}),
}
_STYLED = {"dem": "DEM", "landuse": "LANDUSE"}
# These start afresh from the register. The other tools go on from the latest result.
_STARTING_TOOLS = ("assess", "breach")
# These take the dams and the DEM from the study, unless the user names others.
_STUDY_READERS = ("hazardmap", "legalscreening")


def fill_in(tool: Any, project: Any) -> None:
    """Set what the tool's dialog opens with. QGIS alone would offer the same layer for every table."""
    layers = _layers(project)
    found = suggested_inputs(project)
    if tool.name() in _STUDY_READERS:
        found |= {"DAMS": None, "DEM": None}
    elif tool.name() not in _STARTING_TOOLS:
        found["DAMS"] = _first_with(layers, {"dam_id", "status", "notes"}) or found.get("DAMS")
    if tool.name() == "rainfrequency":
        found["INPUT"] = _first_with(layers, {"station", "year", "rain_mm"})
    found["DEPTH"] = next((layer.id() for layer in layers if style_of(layer) == "depth"), None)
    found["STUDY"] = topmost_study(project)
    for parameter in tool.parameterDefinitions():
        # Never an output: that would write over a result unasked.
        if not parameter.isDestination() and found.get(parameter.name()):
            parameter.setGuiDefaultValueOverride(found[parameter.name()])


def suggested_inputs(project: Any) -> dict[str, Any]:
    """Return layer ids by parameter: for each the topmost that fits, and for `ESTAT` all that fit."""
    found: dict[str, list[str]] = {}
    for layer in _layers(project):
        if key := _role(layer):
            found.setdefault(key, []).append(layer.id())
    return {key: ids if key == "ESTAT" else ids[0] for key, ids in found.items()}


def _layers(project: Any) -> list[Any]:
    """From the top of the layer panel down."""
    return [node.layer() for node in project.layerTreeRoot().findLayers() if node.layer() is not None]


def _first_with(layers: list[Any], fields: set[str]) -> str | None:
    tables = (layer for layer in layers if isinstance(layer, QgsVectorLayer))
    return next((layer.id() for layer in tables if fields <= set(layer.fields().names())), None)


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

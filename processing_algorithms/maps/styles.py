"""The named styles that tools ask for."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...engine.report import map_classes as classes
from . import raster_styles as rasters
from . import vector_styles as vectors

# The custom property in which a layer keeps its style's name.
STYLE_PROPERTY = "tameike/style"

# In drawing order, the topmost first.
STYLES: dict[str, Callable[[Any], None]] = {
    "dams": vectors.show_dams,
    "breach_points": vectors.show_breach_points,
    "catchments": vectors.show_catchments,
    "extents": vectors.show_extents,
    "statistics": vectors.show_statistics,
    "depth": lambda layer: rasters.show_ranges(layer, classes.depth_classes()),
    "arrival": lambda layer: rasters.show_ranges(layer, classes.arrival_classes(), hide_zero=False),
    "walking": lambda layer: rasters.show_codes(layer, classes.walking_classes()),
    "velocity": lambda layer: rasters.show_ranges(layer, classes.velocity_classes()),
    "damage": lambda layer: rasters.show_ranges(layer, classes.damage_classes()),
    "risk": lambda layer: rasters.show_ranges(layer, classes.risk_classes()),
    "landuse": lambda layer: rasters.show_codes(layer, classes.landuse_classes(), opacity=0.4),
    "dem": rasters.show_hillshade,
}
# These cover the same ground, so only one can be seen at a time.
FLOOD_RASTERS = ("depth", "arrival", "walking", "velocity", "damage", "risk")


def apply_style(layer: Any, style: str) -> None:
    STYLES[style](layer)
    layer.setCustomProperty(STYLE_PROPERTY, style)
    layer.triggerRepaint()


def style_of(layer: Any) -> str:
    return str(layer.customProperty(STYLE_PROPERTY, ""))

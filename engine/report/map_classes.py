"""The classes and colours of the maps, the same in QGIS, in print and in reports."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from .. import land_classes as land
from ..language import tr
from .numbers import format_jpy

ARRIVAL_MINUTES = (1, 3, 5, 10, 20, 30, 60)
# The detailed legend of the national hazard map portal (重ねるハザードマップ).
_DEPTH_M = (0.3, 0.5, 1, 3, 5, 10, 20)
_DEPTH_COLOURS = ("#ffffb3", "#f7f5a9", "#f8e1a6", "#ffd8c0", "#ffb7b7", "#ff9191", "#f285c9", "#dc7adc")
_LAND_COLOURS = {
    land.PADDY: "#d3ecc0",
    land.OTHER_FARMLAND: "#ddd6b4",
    land.FOREST: "#93c48c",
    land.WASTELAND: "#cfc3a8",
    land.BUILDING: "#8a8699",
    land.ROAD: "#4d4d4d",
    land.RAILWAY: "#1a1a1a",
    land.OTHER_LAND: "#dccfe4",
    land.RIVER_LAKE: "#8fbfe6",
    land.BEACH: "#f7efd2",
    land.SEA: "#bcd9f0",
    land.GOLF: "#7fd6a6",
}


class MapClass(NamedTuple):
    """It holds the values from `lower` up to, but not including, the next class's. For codes, the code."""

    lower: float
    colour: str
    label: str


def depth_classes() -> list[MapClass]:
    return _ranges(_DEPTH_M, _DEPTH_COLOURS, lambda metres: f"{metres:g} m")


def velocity_classes() -> list[MapClass]:
    colours = ("#d9f0f0", "#8fd0d6", "#4a9cc7", "#3b5fa8", "#3a2470")
    return _ranges((0.5, 1, 2, 4), colours, lambda speed: f"{speed:g} m/s")


def arrival_classes() -> list[MapClass]:
    """In seconds. The sooner, the darker."""
    colours = ("#4a0c5c", "#8a1f6e", "#c23a63", "#e8684a", "#f79c45", "#fbc96b", "#fde9a6", "#fffbdc")
    bounds_s = [60 * minutes for minutes in ARRIVAL_MINUTES]
    return _ranges(bounds_s, colours, lambda seconds: minutes_label(seconds / 60))


def minutes_label(minutes: float) -> str:
    return tr("{minutes:g} min").format(minutes=minutes)


def damage_classes() -> list[MapClass]:
    """In JPY a cell."""
    return _ranges((1e4, 1e5, 1e6, 1e7), ("#fdebc8", "#fbc07a", "#f4834b", "#d23b2a", "#7f0c14"), format_jpy)


def risk_classes() -> list[MapClass]:
    """In JPY a cell a year."""
    colours = ("#f1e9f4", "#d6bfe0", "#c38ac6", "#c9479c", "#a10f63", "#56052f")
    return _ranges((1e2, 1e3, 1e4, 1e5, 1e6), colours, format_jpy)


def walking_classes() -> list[MapClass]:
    return [
        MapClass(1, "#a6d8f0", tr("Walking possible")),
        MapClass(2, "#fdc850", tr("Walking difficult")),
        MapClass(3, "#d7301f", tr("Walking impossible")),
    ]


def landuse_classes() -> list[MapClass]:
    return [MapClass(code, colour, land.land_classes()[code].name) for code, colour in _LAND_COLOURS.items()]


def _ranges(bounds: Sequence[float], colours: Sequence[str], show: Callable[[float], str]) -> list[MapClass]:
    shown = [show(bound) for bound in bounds]
    labels = [
        tr("under {upper}").format(upper=shown[0]),
        *(tr("{lower} to under {upper}").format(lower=low, upper=up) for low, up in zip(shown, shown[1:])),
        tr("{lower} or more").format(lower=shown[-1]),
    ]
    return [MapClass(*entry) for entry in zip((0.0, *bounds), colours, labels)]

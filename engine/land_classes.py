"""Today's land-use classes of the national 100 m mesh (L03-b), and the default values of each."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import MappingProxyType

import numpy as np

from .language import language

UNKNOWN = 0
PADDY = 100
OTHER_FARMLAND = 200
FOREST = 500
WASTELAND = 600
BUILDING = 700
ROAD = 901
RAILWAY = 902
OTHER_LAND = 1000
RIVER_LAKE = 1100
BEACH = 1400
SEA = 1500
GOLF = 1600
WATER = (RIVER_LAKE, SEA)
CODES = (
    PADDY,
    OTHER_FARMLAND,
    FOREST,
    WASTELAND,
    BUILDING,
    ROAD,
    RAILWAY,
    OTHER_LAND,
    RIVER_LAKE,
    BEACH,
    SEA,
    GOLF,
)

_DEFAULTS = Path(__file__).resolve().parents[1] / "resources" / "tables" / "landuse_defaults.csv"


@dataclass(frozen=True)
class LandClass:
    code: int
    name_ja: str
    name_en: str
    damage_class: str  # building, paddy, soy, golf or none
    manning_n: float
    peak_runoff: float
    kadoya_c: float | None  # of the Kadoya-Fukushima concentration time; None for water and beach

    @property
    def name(self) -> str:
        return self.name_ja if language() == "ja" else self.name_en


@cache
def land_classes() -> Mapping[int, LandClass]:
    """Return every class by its code."""
    with _DEFAULTS.open(encoding="utf-8", newline="") as stream:
        classes = [
            LandClass(
                int(row["code"]),
                row["name_ja"],
                row["name_en"],
                row["damage_class"],
                float(row["manning_n"]),
                float(row["peak_runoff_fp"]),
                float(row["kadoya_c"]) if row["kadoya_c"] else None,
            )
            for row in csv.DictReader(stream)
        ]
    return MappingProxyType({land.code: land for land in classes})


def values_by_class(codes: np.ndarray, quantity: str, unknown: float = np.nan) -> np.ndarray:
    """Map codes to "manning_n", "peak_runoff" or "kadoya_c"; to `unknown` where there is no such value."""
    lookup = np.full(max(CODES) + 2, unknown, dtype=np.float64)
    for code, land in land_classes().items():
        if getattr(land, quantity) is not None:
            lookup[code] = getattr(land, quantity)
    return lookup.take(codes, mode="clip")

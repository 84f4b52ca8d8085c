"""The units that registers use, and cells that carry their own."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from .cells import NUMBER_PATTERN, fold, narrow, parse_number

_GRAVITY = 9.80665
_NUMBER_AND_UNIT = re.compile(rf"約? ?({NUMBER_PATTERN}) ?([^\d\s.,].*)", re.ASCII)
_SLOPE = re.compile(r"1(?:\.0*)? ?: ?(.+)")
_SPELLINGS = (
    ("メートル", "m"), ("キロ", "k"), ("センチ", "c"), ("立方m", "m3"), ("立米", "m3"), ("平方km", "km2"),
    ("平方k", "km2"), ("平方m", "m2"), ("平米", "m2"), ("ヘクタール", "ha"), ("アール", "a"), ("トン", "t"),
    ("毎秒", "/s"), ("/秒", "/s"), ("/sec", "/s"), ("^", ""), (",", ""), ("×", ""),
)  # fmt: skip
_MULTIPLES = {"": 1.0, "千": 1e3, "1000": 1e3, "103": 1e3, "万": 1e4, "百万": 1e6}
_UNKNOWN_WORDS = frozenset(
    (
        "不明",
        "不詳",
        "未調査",
        "調査中",
        "未定",
        "なし",
        "無し",
        "無",
        "n/a",
        "#n/a",
        "na",
        "nan",
        "null",
        "unknown",
    )
)
_UNKNOWN_NUMBERS = frozenset((9999.0, 9999.9, 9999.99, 9999.999, -9999.0))


@dataclass(frozen=True, eq=False)
class Dimension:
    # From each unit's spelling to its size in the field's own unit.
    factors: Mapping[str, float]
    # Empty where a bare number can only be in the field's own unit; else the units to suggest.
    usual: tuple[str, ...] = ()


def _multiples(units: Mapping[str, float]) -> dict[str, float]:
    return {
        prefix + unit: times * size for prefix, times in _MULTIPLES.items() for unit, size in units.items()
    }


_AREAS_M2 = _multiples({"m2": 1.0}) | {"a": 100.0, "ha": 1e4, "km2": 1e6}

LENGTH_M = Dimension({"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0})
# A tonne of water is a cubic metre.
VOLUME_M3 = Dimension(_multiples({"m3": 1.0, "t": 1.0}), ("千m3", "m3"))
AREA_M2 = Dimension(_AREAS_M2, ("ha", "km2", "m2"))
AREA_KM2 = Dimension({unit: size / 1e6 for unit, size in _AREAS_M2.items()}, ("km2", "ha", "m2"))
DISCHARGE_M3S = Dimension({"m3/s": 1.0, "t/s": 1.0, "l/s": 0.001})
SLOPE = Dimension({"1:n": 1.0, "割": 1.0})
RATIO = Dimension({"-": 1.0, "%": 0.01})
PERCENT = Dimension({"%": 1.0})
COUNT = Dimension({"回": 1.0, "-": 1.0})
ANGLE_DEG = Dimension({"度": 1.0, "°": 1.0, "deg": 1.0})
WEIGHT_KNM3 = Dimension(
    {"kn/m3": 1.0, "tf/m3": _GRAVITY, "t/m3": _GRAVITY, "g/cm3": _GRAVITY}, ("kN/m3", "tf/m3")
)
STRESS_KPA = Dimension(
    {"kpa": 1.0, "kn/m2": 1.0, "tf/m2": _GRAVITY, "t/m2": _GRAVITY, "kgf/cm2": 10 * _GRAVITY},
    ("kN/m2", "tf/m2"),
)
SPEED_MS = Dimension({"m/s": 1.0, "cm/s": 0.01}, ("cm/s", "m/s"))
ACCELERATION_G = Dimension(
    {"g": 1.0, "gal": 0.01 / _GRAVITY, "cm/s2": 0.01 / _GRAVITY, "m/s2": 1 / _GRAVITY}, ("gal", "g")
)


@lru_cache(maxsize=1024)
def unit_factor(unit: str, dimension: Dimension) -> float | None:
    """Return the size of a unit however it is spelled (千㎥, 千ｍ３), or None if it is not one."""
    spelling = fold(unit).strip("()[]")
    for word, symbol in _SPELLINGS:
        spelling = spelling.replace(word, symbol)
    return dimension.factors.get(spelling)


def means_unknown(value: Any) -> bool:
    """Tell the words and dashes that stand in a register for a value nobody knows."""
    text = fold(str(value))
    return text in _UNKNOWN_WORDS or not text.strip("-‐–—―−ー─?*…・./")


def is_unknown_number(number: float) -> bool:
    return number in _UNKNOWN_NUMBERS


def parse_quantity(value: Any, dimension: Dimension) -> tuple[float | None, float | None]:
    """Return a cell's number, and the factor of the unit written after it. Either is None if not given.

    Raise ValueError for a cell that is not a number, or whose unit is not one of this dimension.
    """
    try:
        return parse_number(value), None
    except ValueError:
        text = narrow(str(value))
    if means_unknown(text):
        return None, None
    if dimension is SLOPE and (slope := _SLOPE.fullmatch(text)):
        return parse_number(slope[1]), 1.0
    match = _NUMBER_AND_UNIT.fullmatch(text)
    if match is None or (factor := unit_factor(match[2], dimension)) is None:
        raise ValueError(value)
    return parse_number(match[1]), factor

"""Latitudes and longitudes as registers write them."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import Any

from ..cells import fold, narrow, parse_number
from ..units import is_unknown_number, means_unknown

_PART = r"(\d+(?:\.\d+)?)"
_SEXAGESIMAL = re.compile(
    rf"{_PART}(?: ?[°º˚゜度d:-] ?| |$)"
    rf"(?:{_PART}(?: ?['′’‘´分m:-] ?| |$)"
    rf"(?:{_PART} ?(?:[\"″”“〃秒]|['′’´]{{2}})?)?)?",
    re.ASCII,
)
_DOTTED = re.compile(r"(\d+)\.(\d\d?)\.(\d\d?(?:\.\d+)?)", re.ASCII)
# Surveyors put the mark before the decimals: 39″5 and 39秒5 are 39.5 seconds.
_MARK_BEFORE_DECIMALS = re.compile(r"(?<=\d)[\"″”秒]\.?(?=\d)")
_HEMISPHERE = re.compile(r"(北緯|東経|南緯|西経|[nsew+-])? ?(.*?) ?([nsew])?", re.DOTALL)
_NEGATIVE = ("南緯", "西経", "s", "w", "-")
# 342839.5 is 34°28′39.5″. No angle in degrees is this large.
_LEAST_PACKED = 100_000


def parse_angle(value: Any, packed_decimals: bool = False) -> float | None:
    """Return one cell in degrees, or None if it is unknown. Raise ValueError for anything else.

    With `packed_decimals`, 34.2839 is 34°28′39″, as pocket calculators write it.
    """
    try:
        number = parse_number(value)
    except ValueError:
        return None if means_unknown(value) else _parse_marked(narrow(str(value)).lower())
    if not number or is_unknown_number(number):
        return None
    if number >= _LEAST_PACKED:
        return _unpack(Decimal(repr(number)))
    return _unpack(Decimal(repr(number)) * 10_000) if packed_decimals else number


def parse_split_angle(degrees: Any, *smaller: Any) -> float | None:
    """Return the angle in a cell of degrees, one of minutes and perhaps one of seconds."""
    whole = parse_angle(degrees)
    parts = [_parse_part(cell) for cell in smaller]
    if whole is None:
        return None
    if not whole.is_integer() and not any(parts):
        return whole
    given = [part for part in parts if part is not None]
    # A blank is not zero, unless decimals in the minutes have made the seconds needless.
    if len(given) < len(parts) and (parts[0] is None or parts[0].is_integer()):
        raise ValueError(degrees)
    return _join(abs(whole), *given) * (1 if whole > 0 else -1)


def could_be_packed(degrees: float) -> bool:
    """Whether the decimals would also pass for minutes and seconds."""
    digits = f"{degrees:.8f}".partition(".")[2]
    return digits[0] < "6" and digits[2] < "6"


def _parse_part(value: Any) -> float | None:
    try:
        return parse_number(value)
    except ValueError:
        return None if means_unknown(value) else parse_number(fold(str(value)).rstrip("分秒'\"′’”"))


def _parse_marked(text: str) -> float:
    sides = _HEMISPHERE.fullmatch(" ".join(text.split()))
    body = _MARK_BEFORE_DECIMALS.sub(".", sides[2]) if sides else ""
    match = _DOTTED.fullmatch(body) or _SEXAGESIMAL.fullmatch(body)
    if sides is None or match is None:
        raise ValueError(text)
    parts = [float(part) for part in match.groups() if part]
    angle = _unpack(Decimal(match[1])) if len(parts) == 1 and parts[0] >= _LEAST_PACKED else _join(*parts)
    # In 34d28m39s the last letter is seconds, not south.
    south = sides[1] in _NEGATIVE or (sides[3] in _NEGATIVE and "m" not in body)
    return -angle if south else angle


def _unpack(packed: Decimal) -> float:
    if not 0 <= packed < 3_610_000:
        raise ValueError(packed)
    return _join(float(packed // 10_000), float(packed // 100 % 100), float(packed % 100))


def _join(degrees: float, minutes: float = 0.0, seconds: float = 0.0) -> float:
    # Rounding has left exactly 60 minutes or seconds in real registers.
    in_range = degrees <= 360 and 0 <= minutes <= 60 and 0 <= seconds <= 60
    if not in_range or (minutes and not degrees.is_integer()) or (seconds and not minutes.is_integer()):
        raise ValueError((degrees, minutes, seconds))
    return degrees + minutes / 60 + seconds / 3600

"""Reading single cells as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from datetime import date, datetime, timedelta, timezone
from typing import Any

# Not NFKC, which would turn 10³ into 103 and a footnote's ① into a digit.
_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)} | str.maketrans(
    {"−": "-", "\u3000": " ", "\xa0": " ", "\u202f": " ", "\u2009": " ", "\ufeff": "", "\u200b": ""}
)
NUMBER_PATTERN = r"[+-]?(?:(?:[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+)|\d+)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?"
_NUMBER = re.compile(NUMBER_PATTERN, re.ASCII)
_JAPAN_TIME = timezone(timedelta(hours=9))
_YEAR_BEFORE_ERA = {
    "明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018,
    "m": 1867, "t": 1911, "s": 1925, "h": 1988, "r": 2018,
}  # fmt: skip
_YEAR = re.compile(rf"(\d{{4}})(?:\.0)?年?|({'|'.join(_YEAR_BEFORE_ERA)})(\d\d?|元)年?", re.ASCII)
_TIME = re.compile(
    r"(?:(\d{4}|\D{1,2}\d{0,2}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)(?!\d) ?日?|(\d{4})(\d\d)(\d\d))"
    r"(?: ?\(\D\))?"  # The day of the week.
    r"(?:[ t]*(\d\d?)(?:[:時](?:(\d\d?)(?:[:分](?:(\d\d?)(?:\.0+)?秒?)?)?)?)? ?(am|pm)?)?"
    r" ?(z|[+-]\d\d(?::?\d\d)?)?",
    re.ASCII,
)


def fold(text: str) -> str:
    """Drop the differences of width, case and spacing that do not change a heading's meaning."""
    return "".join(unicodedata.normalize("NFKC", text).lstrip("\ufeff").split()).casefold()


def narrow(text: str) -> str:
    """Return trimmed text with full-width digits, letters and signs as ordinary ones."""
    return (text if text.isascii() else text.translate(_NARROW)).strip()


def is_blank(value: Any) -> bool:
    if isinstance(value, str):
        return not value.strip()
    return value is None or (isinstance(value, float) and math.isnan(value))


def parse_text(value: Any) -> str:
    """Return a cell as trimmed text. An id that a spreadsheet turned into 12.0 reads as "12"."""
    if is_blank(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).strip()


def parse_number(value: Any) -> float | None:
    """Return a cell as a finite number, or None if it is blank. Raise ValueError for anything else."""
    if is_blank(value):
        return None
    if isinstance(value, float):
        number = float(value)
    else:
        text = narrow(str(int(value) if isinstance(value, bool) else value))
        if not _NUMBER.fullmatch(text):
            raise ValueError(value)
        number = float(text.replace(",", "").replace(" ", ""))
    if not math.isfinite(number):
        raise ValueError(value)
    return number


def parse_year(value: Any) -> int:
    """Return a Western or Japanese year (2018, 平成30年, H30) as a Western one, or raise ValueError."""
    match = _YEAR.fullmatch(fold(parse_text(value)))
    if match is None:
        raise ValueError(value)
    year = int(match[1]) if match[1] else _YEAR_BEFORE_ERA[match[2]] + int(match[3].replace("元", "1"))
    if not 1800 <= year <= 2200:
        raise ValueError(value)
    return year


def parse_time(value: Any) -> datetime | None:
    """Return a cell as a time in Japan, or None if it is blank. Raise ValueError for anything else.

    The year must come first, since 01/02/2024 can be read two ways. 24:00 is 0:00 of the next day.
    """
    if is_blank(value):
        return None
    if isinstance(value, datetime):
        return value.astimezone(_JAPAN_TIME).replace(tzinfo=None) if value.tzinfo else value
    if isinstance(value, date):
        return datetime(value.year, value.month, value.day)
    match = _TIME.fullmatch(" ".join(narrow(parse_text(value)).lower().split()))
    if match is None:
        raise ValueError(value)
    year, month, day = match.group(1, 2, 3) if match[1] else match.group(4, 5, 6)
    hour, minute, second = (int(part or 0) for part in match.group(7, 8, 9))
    if match[10] and hour <= 12:
        hour = hour % 12 + (12 if match[10] == "pm" else 0)
    if (hour, minute, second) > (24, 0, 0) or minute > 59 or second > 59:
        raise ValueError(value)
    moment = datetime(parse_year(year), int(month), int(day)) + timedelta(
        0, 3600 * hour + 60 * minute + second
    )
    return moment + _behind_japan(match[11]) if match[11] else moment


def _behind_japan(zone: str) -> timedelta:
    digits = zone[1:].replace(":", "")
    ahead = timedelta(hours=int(digits[:2] or 0), minutes=int(digits[2:] or 0))
    return timedelta(hours=9) - (-ahead if zone.startswith("-") else ahead)

"""One value of rain in a JMA table, with its quality flag or symbol."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from ..cells import narrow, parse_number
from ..language import tr
from .rain_table import Quality, is_credible, not_rain

_QUALITY_OF_FLAG = {
    "8": Quality.NORMAL, "5": Quality.NEARLY_COMPLETE, "4": Quality.INCOMPLETE, "2": Quality.DOUBTFUL,
    "1": Quality.MISSING, "0": Quality.MISSING,
}  # fmt: skip
_QUALITY_OF_SYMBOL = {")": Quality.NEARLY_COMPLETE, "]": Quality.INCOMPLETE, "#": Quality.DOUBTFUL}
_NOT_MEASURED = ("", "×", "x", "///", "/", "欠測", "nan", "na", "n/a", "#n/a", "null")
_NO_RAIN = "--"


class Span(Enum):
    """The period that one row of a file covers."""

    HOUR = "hour"
    DAY = "day"
    MONTH = "month"
    YEAR = "year"


class Value(NamedTuple):
    end: datetime
    rain_mm: float | None
    quality: Quality
    row_index: int


@dataclass(frozen=True)
class RainColumn:
    """One station's rain of one duration in one file."""

    file: str
    station: str
    prefecture: str
    duration_h: float
    span: Span
    # The greatest rain of that duration within each row's period, and not the period's total.
    is_maximum: bool
    values: list[Value]
    # When JMA's homogeneity number stepped, because the site or the method changed.
    changes: tuple[datetime, ...] = ()


@lru_cache(maxsize=8192)
def read_value(
    cell: str, duration_h: float, flag: str = "", no_rain: str = ""
) -> tuple[float | None, Quality]:
    """Return the rain, None where it is missing or doubtful. A ValueError's message is fit to show.

    `flag` is the cell of 品質情報 and `no_rain` that of 現象なし情報, where the file has them.
    """
    text = narrow(cell).lower().rstrip("*@ ")
    flag = narrow(flag).removesuffix(".0")
    if flag and flag not in _QUALITY_OF_FLAG:
        raise ValueError(
            tr('"{value}" is not one of JMA\'s quality flags. Download the file again.').format(value=flag)
        )
    quality = _QUALITY_OF_FLAG.get(flag, Quality.NORMAL)
    if text not in _NOT_MEASURED and text[-1] in _QUALITY_OF_SYMBOL:
        text, quality = text[:-1].strip(), _QUALITY_OF_SYMBOL[text[-1]]
    if quality in (Quality.DOUBTFUL, Quality.MISSING):
        return None, quality
    if text == _NO_RAIN or (not text and narrow(no_rain) == "1"):
        return 0.0, quality
    if text in _NOT_MEASURED:
        return None, Quality.MISSING
    try:
        rain_mm = parse_number(text)
    except ValueError:
        raise ValueError(not_rain(cell)) from None
    if rain_mm is None or not is_credible(rain_mm, duration_h):
        raise ValueError(not_rain(cell))
    return rain_mm, quality


def maximum_duration_h(label: str) -> float | None:
    """Return the duration in a folded label of greatest rain, such as 日降水量の最大, or None for another."""
    is_rain = "降水" in label or "雨量" in label
    if (
        not is_rain
        or "最大" not in label
        or any(word in label for word in ("平年", "起日", "起時", "日数", "時分"))
    ):
        return None
    if "10分" in label:
        return 1 / 6
    if "時間" in label:
        # A sliding 24 hours would pass for a calendar day, so only the single hour is read.
        before = label.partition("時間")[0]
        return 1.0 if before.endswith("1") and not before[:-1][-1:].isdigit() else None
    return 24.0 if "日" in label and not any(map(str.isdigit, label)) else None

"""Reading single cells as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Any

_NUMBER = re.compile(r"[+-]?(\d{1,3}(,\d{3})+|\d+)?(\.\d*)?(e[+-]?\d+)?", re.ASCII)


def fold(text: str) -> str:
    """Drop the differences of width, case and spacing that do not change a heading's meaning."""
    return "".join(unicodedata.normalize("NFKC", text).lstrip("\ufeff").split()).casefold()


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
    if isinstance(value, (int, float)):
        number = float(value)
    else:
        text = fold(str(value)).replace("−", "-")
        if not _NUMBER.fullmatch(text):
            raise ValueError(value)
        number = float(text.replace(",", ""))
    if not math.isfinite(number):
        raise ValueError(value)
    return number

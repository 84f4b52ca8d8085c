"""Numbers as readers expect them. A missing value is a dash, never zero."""

from __future__ import annotations

import math

from ..language import language

MISSING = "–"


def format_number(value: float | None, digits: int = 3) -> str:
    """Show at least `digits` significant digits, and all those before the decimal point."""
    if value is None or not math.isfinite(value):
        return MISSING
    if value == 0:
        return "0"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    return f"{value:,.{decimals}f}" if decimals <= digits + 3 else f"{value:.{digits - 1}e}"


def format_jpy(yen: float | None) -> str:
    """Show money in 万円 and 億円 in Japanese, and in millions and billions in English."""
    if yen is None or not math.isfinite(yen):
        return MISSING
    units: tuple[tuple[float, str], ...]
    if language() == "ja":
        units = ((1e12, "{}兆円"), (1e8, "{}億円"), (1e4, "{}万円"))
        plain = "{:,.0f}円"
    else:
        units = ((1e9, "JPY {} billion"), (1e6, "JPY {} million"))
        plain = "JPY {:,.0f}"
    for size, pattern in units:
        if abs(yen) >= size:
            return pattern.format(format_number(yen / size))
    return plain.format(yen)


def format_probability(probability: float | None) -> str:
    """Show a yearly probability as 1/50."""
    if probability is None or not math.isfinite(probability):
        return MISSING
    if probability <= 0:
        return "0"
    years = 1 / probability
    if years > 1e7:
        return "<1/10,000,000"
    return f"1/{years:,.0f}" if years >= 10 else f"1/{years:.2g}"


def format_percent(share: float | None, decimals: int = 0) -> str:
    return MISSING if share is None or not math.isfinite(share) else f"{100 * share:.{decimals}f} %"

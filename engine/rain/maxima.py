"""Each calendar year's greatest rain in a gauge's record."""

from __future__ import annotations

import calendar
from dataclasses import dataclass

import numpy as np

_INSTANT = np.timedelta64(1, "m")


@dataclass(frozen=True)
class YearMaximum:
    year: int
    # NaN where the year has no value at all.
    rain_mm: float
    # The share of the year's records that are missing or incomplete.
    missing_share: float


def years_of(end_times: np.ndarray) -> np.ndarray:
    """A period that ends at midnight on New Year's Eve belongs to the old year."""
    return (end_times - _INSTANT).astype("datetime64[Y]").astype(int) + 1970


def annual_maxima(
    end_times: np.ndarray, rain_mm: np.ndarray, lower_bound: np.ndarray, step_h: float, by_day: bool = False
) -> list[YearMaximum]:
    """Return the maxima of values `step_h` apart, or with `by_day` those of each calendar day's total.

    Periods that the record leaves out count as missing, just as NaN does.
    """
    years = years_of(end_times)
    maxima = []
    for year in np.unique(years).tolist():
        within = (years == year) & np.isfinite(rain_mm)
        depths_mm = rain_mm[within]
        if by_day:
            days = (end_times[within] - _INSTANT).astype("datetime64[D]")
            depths_mm = np.bincount(np.unique(days, return_inverse=True)[1], depths_mm).round(6)
        year_h = 24 * (365 + calendar.isleap(year))
        missing_share = max(0.0, 1 - np.count_nonzero(within & ~lower_bound) * step_h / year_h)
        maxima.append(YearMaximum(year, float(depths_mm.max()) if depths_mm.size else np.nan, missing_share))
    return maxima


def stated_maxima(end_times: np.ndarray, rain_mm: np.ndarray, lower_bound: np.ndarray) -> list[YearMaximum]:
    """Return maxima that are given as such. One that is only a lower bound counts as wholly missing."""
    unusable = lower_bound | np.isnan(rain_mm)
    return [
        YearMaximum(year, depth_mm, float(lacking))
        for year, depth_mm, lacking in zip(years_of(end_times).tolist(), rain_mm.tolist(), unusable.tolist())
    ]

"""Storms picked out of a gauge's hourly record."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .hyetograph import ObservedStorm

STORM_HOURS = 72
RECENT_YEARS = 5
DRY_SPELL_H = 6  # this long without rain ends a storm
REACH_H = 48  # a storm is followed at most this far either side of its wettest day
LEAST_YEAR_COVER = 0.8


@dataclass(frozen=True)
class HourlyRecord:
    """Rain of every hour of whole days, from midnight on `first_day`. A missing hour is NaN."""

    first_day: np.datetime64
    rain_mm: np.ndarray

    @classmethod
    def from_hours(cls, end_times: np.ndarray, rain_mm: np.ndarray) -> HourlyRecord:
        """Lay out observations by the end of their hour. The hour ending at midnight closes its day."""
        starts = end_times.astype("datetime64[h]") - np.timedelta64(1, "h")
        first_day = starts.min().astype("datetime64[D]")
        hours = (starts - first_day).astype(int)
        series_mm = np.full((hours.max() // 24 + 1) * 24, np.nan)
        series_mm[hours] = rain_mm
        return cls(first_day, series_mm)


@dataclass(frozen=True)
class YearlyStorms:
    """Each year's wettest 72 hours, a row a year, and the years too incomplete to use."""

    years: tuple[int, ...]
    hourly_mm: np.ndarray
    dropped_years: tuple[int, ...]


def largest_recent_storm(record: HourlyRecord, years: float = RECENT_YEARS) -> ObservedStorm | None:
    """Return the storm around the wettest calendar day of the record's last years; None if all are dry."""
    rain_mm = np.nan_to_num(record.rain_mm)
    daily_mm = rain_mm.reshape(-1, 24).sum(axis=1)
    first = max(len(daily_mm) - round(years * 365.25), 0)
    day = first + int(np.argmax(daily_mm[first:]))
    if daily_mm[day] <= 0:
        return None
    wet = 24 * day + np.flatnonzero(rain_mm[24 * day : 24 * day + 24])
    start = wet[0] - _hours_until_dry(rain_mm[: wet[0]][::-1])
    end = wet[-1] + 1 + _hours_until_dry(rain_mm[wet[-1] + 1 :])
    return ObservedStorm(
        hourly_mm=rain_mm[start:end],
        daily_mm=float(daily_mm[day]),
        date=str(record.first_day + np.timedelta64(day, "D")),
        missing_hours=int(np.isnan(record.rain_mm[max(start - 1, 0) : end + 1]).sum()),
    )


def _hours_until_dry(rain_mm: np.ndarray) -> int:
    length = 0
    for hour in np.flatnonzero(rain_mm[:REACH_H]):
        if hour - length >= DRY_SPELL_H:
            break
        length = int(hour) + 1
    return length


def yearly_storms(record: HourlyRecord, least_cover: float = LEAST_YEAR_COVER) -> YearlyStorms:
    """Return the wettest 72 hours of each calendar year that has at least that share of its hours."""
    hours = record.first_day + np.arange(len(record.rain_mm)).astype("timedelta64[h]")
    year_of_hour = hours.astype("datetime64[Y]").astype(int) + 1970
    storms, dropped = {}, []
    for year in np.unique(year_of_hour).tolist():
        rain_mm = record.rain_mm[year_of_hour == year]
        if np.isfinite(rain_mm).sum() < least_cover * 365 * 24 or np.nansum(rain_mm) <= 0:
            dropped.append(year)
        else:
            storms[year] = _wettest_window(np.nan_to_num(rain_mm))
    hourly_mm = np.array(list(storms.values())).reshape(-1, STORM_HOURS)
    return YearlyStorms(tuple(storms), hourly_mm, tuple(dropped))


def _wettest_window(rain_mm: np.ndarray) -> np.ndarray:
    rain_mm = np.pad(rain_mm, (0, max(STORM_HOURS - len(rain_mm), 0)))
    totals_mm = np.convolve(rain_mm, np.ones(STORM_HOURS), mode="valid")
    start = int(np.argmax(np.round(totals_mm, 6)))  # rounding makes the earliest of equal windows win
    return rain_mm[start : start + STORM_HOURS]

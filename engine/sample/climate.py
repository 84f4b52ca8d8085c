"""The district's rain: Gumbel distributions of the size found around the Seto Inland Sea."""

from __future__ import annotations

import calendar
import math

import numpy as np
from numpy.typing import NDArray

from . import plan

RETURN_PERIODS_YR = (2, 5, 10, 20, 50, 100, 200, 400)
# Location and scale of the yearly maximum in mm, by duration in hours.
GUMBEL_MM = {1: (31.0, 9.5), 24: (92.0, 33.0)}
RECORD_YEARS = range(1995, 2025)
_SHOWERS_A_YEAR = 70


def rain_mm(duration_h: int, not_exceeded: float) -> float:
    """Return the yearly maximum that is not exceeded with the given probability."""
    location, scale = GUMBEL_MM[duration_h]
    return location - scale * math.log(-math.log(not_exceeded))


def hourly_rain_mm() -> dict[int, NDArray[np.float64]]:
    """Return each year's hourly rain from 1 January, in steps of 0.5 mm.

    Each year has one great storm. These are evenly spaced quantiles of the distributions above, in a
    random order, so a frequency analysis of the record finds the design rain again.
    """
    generator = np.random.default_rng(plan.SEED)
    quantiles = (generator.permutation(len(RECORD_YEARS)) + 0.5) / len(RECORD_YEARS)
    record = {}
    for year, quantile in zip(RECORD_YEARS, quantiles):
        peak_mm, total_mm = rain_mm(1, quantile), rain_mm(24, quantile)
        days = np.zeros((365 + calendar.isleap(year), 24))
        # Never on days in a row, so that no two showers add up to more than the great storm.
        for day in generator.choice(np.arange(0, len(days), 2), _SHOWERS_A_YEAR, replace=False):
            size = 0.6 * generator.beta(0.8, 2.2)
            days[day] = _storm_mm(
                generator, size * peak_mm * generator.uniform(0.4, 1), size * min(total_mm, 110)
            )
        days[2 * generator.integers(80, 140)] = _storm_mm(generator, peak_mm, total_mm)
        record[year] = np.diff(np.round(2 * days.cumsum()), prepend=0) / 2
    return record


def _storm_mm(generator: np.random.Generator, peak_mm: float, total_mm: float) -> NDArray[np.float64]:
    peak_hour = generator.integers(9, 17)
    shares = np.exp(-np.abs(np.arange(24) - peak_hour) / 5) * generator.uniform(0.6, 1.4, 24)
    shares[peak_hour] = 0
    hours_mm = np.minimum((total_mm - peak_mm) * shares / shares.sum(), peak_mm)
    hours_mm[peak_hour] = peak_mm
    return hours_mm

"""Design storms: an observed storm scaled to a return period, or a centre-peaked one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .design import DAY_H, DesignRain

HOUR_S = 3600.0
LARGE_SCALE_FACTOR = 2.0  # stretching an observed storm further is poor practice


@dataclass(frozen=True)
class Hyetograph:
    """Rain in equal blocks from time zero. The last axis is time; any others hold several storms."""

    block_s: float
    rain_mm: np.ndarray

    @property
    def duration_s(self) -> float:
        return self.block_s * self.rain_mm.shape[-1]

    def fallen_mm(self, time_s: ArrayLike) -> np.ndarray:
        """Return the rain that has fallen by each time."""
        blocks = np.clip(np.asarray(time_s, dtype=float) / self.block_s, 0, self.rain_mm.shape[-1])
        current = np.minimum(blocks.astype(int), self.rain_mm.shape[-1] - 1)
        before_mm = np.cumsum(self.rain_mm, axis=-1) - self.rain_mm
        return before_mm[..., current] + self.rain_mm[..., current] * (blocks - current)

    def mean_intensity_mm_h(self, time_s: ArrayLike, window_s: float) -> np.ndarray:
        """Return the mean intensity over the `window_s` before each time."""
        end_s = np.asarray(time_s, dtype=float)
        return (self.fallen_mm(end_s) - self.fallen_mm(end_s - window_s)) * (HOUR_S / window_s)


@dataclass(frozen=True)
class ObservedStorm:
    """Hourly rain of a real storm, with the total and date of its wettest calendar day."""

    hourly_mm: np.ndarray
    daily_mm: float
    date: str = ""
    missing_hours: int = 0


def scaled_storm(storm: ObservedStorm, daily_mm: ArrayLike) -> Hyetograph:
    """Scale the whole storm so that its wettest day holds `daily_mm` (Shibata et al. 2021, Eq. 1)."""
    factor = np.asarray(daily_mm, dtype=float) / storm.daily_mm
    return Hyetograph(HOUR_S, factor[..., None] * storm.hourly_mm)


def centre_peaked_storm(rain: DesignRain, return_yr: ArrayLike, block_s: float = HOUR_S) -> Hyetograph:
    """Build a day's storm whose wettest span of every length holds the design rain of that length."""
    count = round(DAY_H * HOUR_S / block_s)
    totals_mm = np.stack(
        [rain.depth_mm(blocks * block_s / HOUR_S, return_yr) for blocks in range(1, count + 1)], axis=-1
    )
    # Curves of different durations can cross where they are carried beyond the table.
    wettest_first_mm = np.diff(np.maximum.accumulate(totals_mm, axis=-1), axis=-1, prepend=0.0)
    order = np.arange(count)
    places = count // 2 + np.where(order % 2, -(order + 1) // 2, order // 2)
    rain_mm = np.empty_like(wettest_first_mm)
    rain_mm[..., places] = wettest_first_mm
    return Hyetograph(block_s, rain_mm)


def design_storm(
    rain: DesignRain, observed: ObservedStorm | None, return_yr: ArrayLike, block_s: float = HOUR_S
) -> Hyetograph:
    """Return the storm of each return period. An observed storm keeps its hourly blocks."""
    if observed is None:
        return centre_peaked_storm(rain, return_yr, block_s)
    return scaled_storm(observed, rain.depth_mm(DAY_H, return_yr))

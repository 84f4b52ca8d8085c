"""A station's design rain: depth for any duration and return period, from the few that are tabulated."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

HOUR_H = 1.0
DAY_H = 24.0
MONOBE_EXPONENT = 1 / 3  # depth grows with the cube root of duration


def extended_interp(x: ArrayLike, xs: np.ndarray, ys: np.ndarray) -> np.ndarray:
    """Interpolate linearly, carrying the first and last segments on beyond the ends."""
    at = np.asarray(x, dtype=float)
    left = np.clip(np.searchsorted(xs, at) - 1, 0, len(xs) - 2)
    return ys[left] + (at - xs[left]) * (ys[left + 1] - ys[left]) / (xs[left + 1] - xs[left])


@dataclass(frozen=True)
class RainCurve:
    """Rain of one duration against return period: two points or more, both strictly increasing.

    Between and beyond the points, rain is linear in ln T.
    """

    return_yr: tuple[float, ...]
    rain_mm: tuple[float, ...]

    def depth_mm(self, return_yr: ArrayLike) -> np.ndarray:
        depth_mm = extended_interp(np.log(return_yr), np.log(self.return_yr), np.array(self.rain_mm))
        return np.maximum(depth_mm, 0.0)


@dataclass(frozen=True)
class DesignRain:
    """The curves of one station, by duration in hours."""

    station: str
    curves: Mapping[float, RainCurve]

    def depth_mm(self, duration_h: float, return_yr: ArrayLike) -> np.ndarray:
        """Return the rain in `duration_h`, in the shape of `return_yr`.

        Depth is a power of duration between tabulated durations, and follows Monobe's formula outside them.
        """
        if duration_h in self.curves:
            return self.curves[duration_h].depth_mm(return_yr)
        source_h = self.monobe_source_h(duration_h)
        if source_h is not None:
            return self.curves[source_h].depth_mm(return_yr) * (duration_h / source_h) ** MONOBE_EXPONENT
        below_h = max(hours for hours in self.curves if hours < duration_h)
        above_h = min(hours for hours in self.curves if hours > duration_h)
        share = np.log(duration_h / below_h) / np.log(above_h / below_h)
        below_mm, above_mm = (self.curves[hours].depth_mm(return_yr) for hours in (below_h, above_h))
        return below_mm ** (1 - share) * above_mm**share

    def monobe_source_h(self, duration_h: float) -> float | None:
        """Return the duration that Monobe's formula starts from, or None where the table covers this one."""
        shortest_h, longest_h = min(self.curves), max(self.curves)
        if duration_h < shortest_h:
            return shortest_h
        return longest_h if duration_h > longest_h else None

    def intensity_mm_h(self, duration_h: float, return_yr: ArrayLike) -> np.ndarray:
        return self.depth_mm(duration_h, return_yr) / duration_h

    @property
    def return_periods_yr(self) -> tuple[float, ...]:
        """Every return period that some duration tabulates."""
        return tuple(sorted({years for curve in self.curves.values() for years in curve.return_yr}))

    def log_return_period(self, duration_h: float, rain_mm: float) -> float:
        """Return ln T of a rain depth. It is negative for rain that falls more often than once a year."""
        curve = self.curves.get(duration_h)
        periods_yr = np.array(curve.return_yr if curve else self.return_periods_yr)
        depths_mm = self.depth_mm(duration_h, periods_yr)
        rising = np.diff(depths_mm, append=np.inf) > 0  # a curve carried down to zero is flat there
        return float(extended_interp(rain_mm, depths_mm[rising], np.log(periods_yr[rising])))

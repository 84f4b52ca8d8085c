"""Whether hourly storms fill a pond to its limit, by the exact solution of the level-pool equation.

With level x as a share of the limit, inflow q as a share of the spillway's flow at the limit, and time in
units of (storage up to the limit) / (that flow), the pond obeys dx/dt = q - x^1.5. Under steady inflow,
s = sqrt(x) / cbrt(q) moves towards 1, and the integral of 2 s / (1 - s^3) grows by cbrt(q) dt. So an hour
is one step, however fast the pond answers, and a hundred thousand storms can be routed for every dam.
"""

from __future__ import annotations

from functools import cache

import numpy as np

_LEAST_INFLOW = 1e-9  # keeps s finite in a dry hour


def _clock(ratio: np.ndarray, rising: np.ndarray | bool) -> np.ndarray:
    """Return the integral, from an empty pond if rising and from an endlessly high one if falling.

    `ratio` is s when rising and 1 / s when falling, so it always runs from 0 to 1.
    """
    logarithm = np.log((1 + ratio + ratio**2) / (1 - ratio) ** 2) / 3
    angle = 2 / np.sqrt(3) * np.arctan(np.sqrt(3) * ratio / (2 + ratio))
    return logarithm + np.where(rising, -angle, angle)


@cache
def _inverse_tables() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    ratio = -np.expm1(-(np.linspace(0, np.sqrt(20), 3000) ** 2))
    return ratio, np.maximum.accumulate(_clock(ratio, True)), _clock(ratio, False)


def level_after(level: np.ndarray, inflow: np.ndarray, duration: np.ndarray | float) -> np.ndarray:
    """Return the level after a spell of steady inflow, all without dimensions. `level` is not negative."""
    ratios, rising_clock, falling_clock = _inverse_tables()
    steady_root, root = np.cbrt(np.maximum(inflow, _LEAST_INFLOW)), np.sqrt(level)
    rising = root < steady_root
    ratio = np.minimum(np.minimum(root, steady_root) / np.maximum(root, steady_root), ratios[-1])
    clock = _clock(ratio, rising) + steady_root * duration
    ratio[rising] = np.interp(clock[rising], rising_clock, ratios)
    ratio[~rising] = 1 / np.interp(clock[~rising], falling_clock, ratios)
    return (steady_root * ratio) ** 2


def overtops(inflow: np.ndarray, hour: float, start: float = 0.0) -> np.ndarray:
    """Return, for each storm (a row of hourly inflows), whether the level passes 1.

    `hour` is an hour in the pond's time unit, and `start` the first level: zero, or below for a lowered pond.
    """
    hourly = np.ascontiguousarray(inflow.T)
    result, possible = _bounds(hourly, hour, start)
    unsure = np.flatnonzero(possible & ~result)
    result[unsure] = peak_levels(hourly[:, unsure], hour, start) > 1
    return result


def _bounds(hourly: np.ndarray, hour: float, start: float) -> tuple[np.ndarray, np.ndarray]:
    """Settle most storms cheaply. Below the limit, x^1.5 lies between x and 1.5 x - 0.5."""
    empty = np.full(hourly.shape[1], -start)
    low, high, low_peak, high_peak = np.zeros((4, hourly.shape[1]))
    for inflow in hourly:
        empty -= inflow * hour
        # The lower bound waits out the hour in which a lowered pond fills; the upper one starts full.
        spilling = np.where(empty + inflow * hour <= 1e-12, inflow, 0.0) if start else inflow
        low += (spilling - low) * -np.expm1(-hour)
        high += ((inflow + 0.5) / 1.5 - high) * -np.expm1(-1.5 * hour)
        np.maximum(low_peak, low, out=low_peak)
        np.maximum(high_peak, high, out=high_peak)
    return low_peak > 1, high_peak > 1


def peak_levels(hourly: np.ndarray, hour: float, start: float = 0.0) -> np.ndarray:
    """Return each storm's highest level, or zero if it never spills. `hourly` is hours x storms."""
    empty = np.full(hourly.shape[1], -start)
    level, peak = np.zeros((2, hourly.shape[1]))
    for inflow in hourly:
        filling = np.minimum(empty / np.maximum(inflow, _LEAST_INFLOW), hour)
        empty = np.maximum(empty - inflow * hour, 0.0)
        level = level_after(level, inflow, hour - filling)
        np.maximum(peak, level, out=peak)
    return peak

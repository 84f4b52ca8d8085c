"""Flood inflow to a pond by the rational formula."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

import numpy as np

Number = TypeVar("Number", float, np.ndarray)

SHORTEST_CONCENTRATION_MIN = 10.0
_MOST_ITERATIONS = 100


def rational_inflow_m3s(runoff: float, intensity_mm_h: Number, catchment_km2: float) -> Number:
    return intensity_mm_h * (runoff * catchment_km2 / 3.6)


def concentration_time_min(
    kadoya_c: float, catchment_km2: float, runoff: float, intensity_mm_h: Callable[[float], float]
) -> float:
    """Solve Kadoya and Fukushima's formula. `intensity_mm_h` takes a duration in minutes."""
    minutes = 60.0
    for _ in range(_MOST_ITERATIONS):
        previous = minutes
        minutes = kadoya_c * catchment_km2**0.22 * (runoff * intensity_mm_h(minutes)) ** -0.35
        minutes = max(minutes, SHORTEST_CONCENTRATION_MIN)
        if abs(minutes - previous) < 0.01:
            break
    return minutes

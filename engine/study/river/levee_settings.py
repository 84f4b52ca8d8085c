"""The settings of the levee tool. Most are defaults for segments that lack a field of their own."""

from __future__ import annotations

from dataclasses import dataclass

from ...failure.erosion import DISCHARGE_COEFFICIENT, FRICTION_FACTOR


@dataclass(frozen=True)
class LeveeSettings:
    cover: str = "good"
    duration_h: float = 30.0
    exact: bool = False
    trials: int = 5000
    seed: int = 1
    levels: int = 200
    slope_h_per_v: float = 2.0
    level_bias_m: float = 0.0
    level_sd_m: float = 0.29
    crest_sd_m: float = 0.05
    # Each replaces the value of the grass cover.
    critical_velocity_ms: float | None = None
    critical_velocity_sd_ms: float | None = None
    work_limit_m3s2: float | None = None
    friction: float = FRICTION_FACTOR
    discharge_coefficient: float = DISCHARGE_COEFFICIENT
    # Hydrograph classes. Without a target all floods are used; without a threshold it is half the peak.
    target_m3s: float | None = None
    target_tolerance: float = 0.125
    overflow_m3s: float | None = None

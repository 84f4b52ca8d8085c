"""The options of a single flood on a DEM."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class FloodSettings:
    manning_n: float = 0.035
    duration_s: float = 3600.0
    open_boundary: bool = True
    # Shallower water is not mapped as flooded.
    min_depth_m: float = 0.01
    arrival_depth_m: float = 0.01
    # None chooses a round interval that gives some hundreds of samples.
    gauge_interval_s: float | None = None
    # None keeps the DEM's resolution.
    cell_m: float | None = None
    # 0 uses every core.
    threads: int = 0
    max_cells: int = 20_000_000
    max_steps: int = 5_000_000

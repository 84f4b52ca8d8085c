"""Settings of the catchments derived from a DEM."""

from __future__ import annotations

from dataclasses import dataclass

from .overflow_settings import PondSettings


@dataclass(frozen=True)
class CatchmentSettings:
    # On, a dam whose register gives `catch_km2` gets no results.
    only_missing: bool = False
    # None takes the DEM's own, rounded, and at least 5 m.
    cell_m: float | None = None
    # Where the DEM shows no pond, the dam is put on the nearest line that drains this much.
    stream_ha: float = 1.0
    largest_km2: float = 100.0
    # For the concentration time, where there is no land use or no design rain.
    runoff: float = PondSettings.runoff
    kadoya_c: float = PondSettings.kadoya_c
    daily_rain_mm: float = 300.0
    # 0 uses every core.
    threads: int = 0

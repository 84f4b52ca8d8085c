"""Settings of a pond's hydrology and of the overflow methods."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...language import tr


class Method(Enum):
    """The values are written to the `over_meth` field."""

    PEAK = "peak"
    ROUTED = "routed"
    MONTE_CARLO = "montecarlo"
    EROSION = "erosion"


def method_labels() -> list[tuple[Method, str]]:
    return [
        (Method.PEAK, tr("Peak inflow against spillway capacity")),
        (Method.ROUTED, tr("Routed through the pond")),
        (Method.MONTE_CARLO, tr("Monte Carlo with 72-hour storms")),
        (Method.EROSION, tr("Erosion of the overtopped bank")),
    ]


@dataclass(frozen=True)
class PondSettings:
    # For dams without their own `runoff`.
    runoff: float = 0.75
    # Off, the peak comes from the hourly rain, as in Shibata et al. (2021).
    use_concentration_time: bool = False
    # Kadoya's land-cover constant, here for forest, for dams without their own `tc_min`.
    kadoya_c: float = 290.0
    spillway_coefficient: float = 1.7
    # The part of the freeboard that a flood must leave free.
    reserve_m: float = 0.0
    drawdown_m: float = 0.0


@dataclass(frozen=True)
class OverflowSettings(PondSettings):
    method: Method = Method.PEAK
    floor_yr: float = 400.0
    seed: int = 1
    # The sampling methods draw the runoff coefficient evenly within this much of the dam's.
    runoff_spread: float = 0.05
    storms: int = 100_000
    route_storms: bool = False
    # Both or neither; they replace the Gumbel fit to the record's 72-hour totals.
    gumbel_location_mm: float | None = None
    gumbel_scale_mm: float | None = None
    erosion_trials: int = 2048
    # For dams without their own `cover`: a key of `failure.erosion.COVERS`.
    cover: str = "average"
    work_limit_m3s2: float | None = None
    crest_sd_m: float = 0.05
    overflowing_crest_pct: float = 100.0

    @property
    def needs_storage(self) -> bool:
        return self.route_storms if self.method is Method.MONTE_CARLO else self.method is not Method.PEAK

"""Settings of an embankment's default section and soil, and of the slip analysis."""

from __future__ import annotations

from dataclasses import dataclass

from ...failure.slip_method import SlipMethod
from ...failure.soil import CLAY_LOAM, LOAM, SANDY_LOAM, Retention, Soil
from ...language import tr
from ..hydrology.overflow_settings import PondSettings

RETURN_PERIODS_YR = (10, 50, 100, 200, 400)


def retention_names() -> dict[Retention, str]:
    return {LOAM: tr("Loam"), SANDY_LOAM: tr("Sandy loam"), CLAY_LOAM: tr("Clay loam")}


@dataclass(frozen=True)
class EmbankmentSettings:
    """What stands in for missing values. The soil is the median of the ten in Shibata et al. (2021)."""

    gamma_knm3: float = 19.35
    c_kpa: float = 12.3
    phi_deg: float = 32.25
    k_ms: float = 1.8e-7
    retention: Retention = LOAM
    slope_up: float = 2.0
    slope_dn: float = 1.8
    # None takes 0.2 x height + 2 m, and at least 3 m.
    crest_width_m: float | None = None

    @property
    def default_soil(self) -> Soil:
        return Soil(self.gamma_knm3, self.c_kpa, self.phi_deg, self.k_ms, self.retention)


@dataclass(frozen=True)
class SlipSettings(PondSettings, EmbankmentSettings):
    # Off, a dam without cohesion and friction angle keeps NULL results, and does not count as failed.
    use_default_soil: bool = True
    method: SlipMethod = SlipMethod.MODIFIED_FELLENIUS
    kh: float = 0.0
    least_depth_m: float = 0.5
    # The weak case takes these in place of the default soil's.
    run_weak_case: bool = True
    weak_c_kpa: float = 5.0
    weak_phi_deg: float = 30.0
    weak_k_ms: float = 1e-5
    after_rain_h: float = 24.0
    # 2 halves every element and every time step.
    fineness: float = 1.0
    # How many of the least safe dams keep their analysis, for the report to draw.
    drawn_dams: int = 20

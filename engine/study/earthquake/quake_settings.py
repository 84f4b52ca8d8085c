"""The settings of the two earthquake tools, apart from the science so that dialogs can load them cheaply."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum

from ...failure.liquefaction_index import GroundClass, Motion, Zone
from ...language import tr
from ..stability.slip_settings import EmbankmentSettings


@dataclass(frozen=True)
class HazardSettings:
    """How a hazard curve becomes bins. A hazard matrix needs none of these."""

    # One magnitude, or several with weights: "7.0:0.4; 8.0:0.6".
    magnitudes: str = "7.5"
    site_amplification: float | None = None
    # PGA in cm/s2 for each cm/s of PGV; None converts through the JMA intensity.
    gal_per_cms: float | None = None
    # For a curve whose file does not name its period.
    window_yr: int | None = None
    # Of two curves for one mesh, the one whose period is nearer to this is used.
    horizon_yr: int = 50
    # A dam whose mesh has no curve may take the nearest within this distance.
    reach_km: float = 0.0


@dataclass(frozen=True)
class LiquefactionSettings:
    pga_g: float | None = None
    # 10 % in 100 years.
    p_design_earthquake: float = 1.0531e-3
    magnitude: float = 6.5
    crest_amplification: float = 2.0
    spt_n: float = 9.0
    fines_pct: float = 20.0
    depth_over_height: float = 0.5
    moist_knm3: float = 18.0
    saturated_knm3: float = 19.0
    energy_factor: float = 1.0
    friction_deg: float = 32.25
    void_redistribution: bool = True
    breach_at_any_overtopping: bool = False
    boring_reach_m: float = 100.0
    motion: Motion = Motion.LEVEL_1
    ground_class: GroundClass = GroundClass.MEDIUM
    zone: Zone = Zone.A2
    # On, a dam with no acceleration keeps NULL results, and does not count as failed.
    skip_without_shaking: bool = False


class DeformationModel(Enum):
    YEGIAN = "yegian"
    BRAY_TRAVASAROU = "bray_travasarou"
    BRAY_MACEDO = "bray_macedo"


class AfterShaking(Enum):
    """Which dams are checked for failure by liquefaction."""

    WITH_SOIL_DATA = 0
    EVERY_DAM = 1
    NO_DAM = 2


@dataclass(frozen=True)
class SeismicSettings:
    model: DeformationModel = DeformationModel.YEGIAN
    after_shaking: AfterShaking = AfterShaking.WITH_SOIL_DATA
    motion_period_s: float = 0.4
    shear_velocity_ms: float = 200.0
    spectral_over_pga: float = 2.0
    heavy_damage_m: float = 0.61
    settlement_factor: float = 1.0
    stability_scatter: float = 0.2
    liquefaction: LiquefactionSettings = field(default_factory=LiquefactionSettings)
    embankment: EmbankmentSettings = field(default_factory=EmbankmentSettings)


@dataclass(frozen=True)
class RehabilitationSettings:
    horizon_yr: int = 50
    # For dams with neither `loss_jpy` nor `damage_jpy`.
    loss_jpy: float | None = None


def motion_labels() -> dict[Motion, str]:
    return {
        Motion.LEVEL_1: tr("Level 1"),
        Motion.LEVEL_2_PLATE_BOUNDARY: tr("Level 2, type I (plate boundary)"),
        Motion.LEVEL_2_INLAND: tr("Level 2, type II (inland)"),
    }


def model_labels() -> dict[DeformationModel, str]:
    return {
        DeformationModel.YEGIAN: tr("Yegian et al. (1991)"),
        DeformationModel.BRAY_TRAVASAROU: tr("Bray and Travasarou (2007)"),
        DeformationModel.BRAY_MACEDO: tr("Bray and Macedo (2019)"),
    }


def ground_labels() -> dict[GroundClass, str]:
    return {
        GroundClass.FIRM: tr("Class I (firm)"),
        GroundClass.MEDIUM: tr("Class II (medium)"),
        GroundClass.SOFT: tr("Class III (soft)"),
    }

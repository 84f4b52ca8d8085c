"""The settings of a whole assessment: those of each step, and those that only `assess` has."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..damage.settings import PricingSettings
from ..decision.surface_settings import SurfaceSettings
from .breaching.breach_settings import BreachSettings
from .decisions.rank_settings import RankSettings
from .earthquake.quake_settings import LiquefactionSettings, SeismicSettings
from .hydrology.catchment_settings import CatchmentSettings
from .hydrology.overflow_settings import OverflowSettings
from .stability.slip_settings import SlipSettings


@dataclass(frozen=True)
class AssessSettings:
    catchment: CatchmentSettings = field(default_factory=CatchmentSettings)
    overflow: OverflowSettings = field(default_factory=OverflowSettings)
    slip: SlipSettings = field(default_factory=lambda: SlipSettings(use_default_soil=False))
    liquefaction: LiquefactionSettings = field(default_factory=LiquefactionSettings)
    seismic: SeismicSettings = field(default_factory=SeismicSettings)
    breach: BreachSettings = field(default_factory=BreachSettings)
    pricing: PricingSettings = field(default_factory=PricingSettings)
    surface: SurfaceSettings = field(default_factory=SurfaceSettings)
    rank: RankSettings = field(default_factory=RankSettings)
    # Simulate a sample and the top of the list, and predict the other dams' damage.
    screening: bool = False
    screening_sample: int = 40
    screening_top: int = 50
    # How many leading dams get a sheet of their own in the report.
    report_sheets: int = 10

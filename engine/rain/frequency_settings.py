"""The choices in a frequency analysis of rain."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..language import tr


class Rule(Enum):
    """How one distribution is chosen. The last three are named as the distributions name themselves."""

    LARGEST = "largest"
    STEADIEST = "jackknife"
    GUMBEL = "Gumbel"
    GEV = "GEV"
    SQRT_ET = "SQRT-ET"

    def label(self) -> str:
        if self is Rule.LARGEST:
            return tr("Largest rain among the good fits (Shibata et al.)")
        if self is Rule.STEADIEST:
            return tr("Smallest jackknife error among the good fits")
        return tr("Always {distribution}").format(distribution=self.value)


class SlscScale(Enum):
    """The scale on which the SLSC measures a fit's misses. Programs differ in this."""

    REDUCED = "reduced"
    LINEAR = "linear"

    def label(self) -> str:
        return tr("Gumbel reduced variate") if self is SlscScale.REDUCED else tr("Rain itself (linear)")


@dataclass(frozen=True)
class FrequencySettings:
    return_periods_yr: tuple[float, ...] = (10.0, 50.0, 100.0, 200.0, 400.0)
    climate_factor: float = 1.0
    rule: Rule = Rule.LARGEST
    # The return period at which the rule compares the fits.
    comparison_yr: float = 100.0
    slsc_limit: float = 0.04
    slsc_scale: SlscScale = SlscScale.REDUCED
    # A year with more of its records missing is left out.
    most_missing_pct: float = 20.0
    least_years: int = 10

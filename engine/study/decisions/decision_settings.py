"""Settings of the choice of works, of the rank's uncertainty and of the survey list."""

from __future__ import annotations

from dataclasses import dataclass

from ...decision.life_cost import ServiceLife
from ...decision.ranges import Ranges


@dataclass(frozen=True)
class WorksSettings(ServiceLife):
    """A kind of works is offered to every dam once either of its two costs is given."""

    budget_jpy: float | None = None
    spillway_jpy: float | None = None
    spillway_jpy_per_m3s: float | None = None
    repair_jpy: float | None = None
    repair_jpy_per_m: float | None = None
    lower_jpy: float | None = None
    lower_jpy_per_m3: float | None = None
    decommission_jpy: float | None = None
    decommission_jpy_per_m3: float | None = None
    # A new spillway passes this multiple of the flood of this return period.
    design_return_yr: float = 200.0
    design_margin: float = 1.2
    lowering_m: float = 1.0
    # What is left of a mode that the works deal with, where no model recomputes it.
    improved_probability: float = 0.001


@dataclass(frozen=True)
class UncertaintySettings(Ranges):
    top_n: int = 30
    trials: int = 1000
    seed: int = 1


@dataclass(frozen=True)
class SurveySettings(Ranges):
    top_n: int = 30
    # The share of untested embankments that a soil test would show to slip in a storm of 200 years or less.
    weak_soil_pct: float = 10.0
    least_chance_pct: float = 5.0

"""Hazard matrix times damage matrix (Yegian & Ghahraman): how often a dam ends in each state of damage.

A damage matrix has one row for each hazard bin and three columns that sum to one: minor, heavy, failure.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from .deformation import Deformation
from .erosion import Floats, Values

HEAVY_DAMAGE_M = 0.61
STABILITY_SCATTER = 0.2


@dataclass(frozen=True)
class StateRates:
    """Events a year that end in each state."""

    minor: float
    heavy: float
    failure: float

    def worst_state_probabilities(self, years: float) -> tuple[float, float, float]:
        """Return the probabilities that the worst damage within `years` is minor or none, heavy, failure."""
        survives = math.exp(-self.failure * years)
        heavy = -math.expm1(-self.heavy * years)
        return survives * (1 - heavy), survives * heavy, -math.expm1(-self.failure * years)

    def failure_probability(self, years: float = 1.0) -> float:
        return self.worst_state_probabilities(years)[2]

    def expected_loss(self, years: float, loss_on_failure: float) -> float:
        """Undiscounted, with at most one failure."""
        return self.failure_probability(years) * loss_on_failure


def state_rates(rate_per_yr: Floats, damage_matrix: Floats) -> StateRates:
    return StateRates(*(rate_per_yr @ damage_matrix).tolist())


def matrix_from_exceedance(p_heavy_or_worse: Values, p_failure: Values) -> Floats:
    return np.stack([1 - p_heavy_or_worse, p_heavy_or_worse - p_failure, p_failure], axis=-1)


def matrix_from_deformation(
    deformation: Deformation,
    freeboard_m: float,
    heavy_m: float = HEAVY_DAMAGE_M,
    settlement_factor: float = 1.0,
) -> Floats:
    """The dam fails when it settles by its freeboard; one under `heavy_m` leaves no heavy state."""
    failing_m = freeboard_m / settlement_factor
    return matrix_from_exceedance(
        deformation.exceeds(min(heavy_m, failing_m)), deformation.exceeds(failing_m)
    )


def matrix_from_settlement(
    settlement_m: Floats, freeboard_m: float, heavy_m: float = HEAVY_DAMAGE_M
) -> Floats:
    """For settlements from the user's own analysis, which are taken as certain."""
    fails = (settlement_m >= freeboard_m) & (settlement_m > 0)
    return matrix_from_exceedance((fails | (settlement_m >= heavy_m)).astype(float), fails.astype(float))


def instability_probability(safety_factor: float, scatter: float = STABILITY_SCATTER) -> float:
    """Return the probability that a slope of this median safety factor cannot stand."""
    return float(ndtr(-math.log(safety_factor) / scatter)) if safety_factor > 0 else 1.0


def with_later_failure(damage_matrix: Floats, p_later: Values) -> Floats:
    """Add failure after the shaking, as independent of the deformation during it."""
    combined = damage_matrix * (1 - np.asarray(p_later)[..., None])
    combined[..., 2] += p_later
    return np.asarray(combined)

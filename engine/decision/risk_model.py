"""Every dam's risk as a quick function of its flood load and spillway, anchored on its assessed values.

Peak inflow is taken as a line in ln T through the 10- and the 200-year flood. Whatever method gave a dam's
overflow probability, the inflow of that probability acts as its capacity; so with nothing varied the model
returns the assessed probability, and no failure model has to run again.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Union

import numpy as np

from .ranking import join_causes

Factor = Union[float, np.ndarray]

_LOG_10, _LOG_SPAN = np.log(10.0), np.log(200.0 / 10.0)


def capacity_share(probability: float, growth: float) -> float:
    """Return the flood of a yearly probability as a share of the 200-year flood. `growth` is Q10 / Q200."""
    return float(growth + (1 - growth) * (-np.log(probability) - _LOG_10) / _LOG_SPAN)


@dataclass(frozen=True)
class RiskModel:
    """One entry a dam. A mode that was not assessed has probability 0."""

    has_overflow: np.ndarray
    growth: np.ndarray
    # Capacity as a share of the 200-year flood: as assessed, and the lognormal of what it may really be.
    capacity: np.ndarray
    capacity_median: np.ndarray
    capacity_log_sd: np.ndarray
    overflow_floor: np.ndarray
    # The larger of the other rain modes, with no floor, and the floor that it is shown with.
    other_rain: np.ndarray
    other_rain_floor: np.ndarray
    earthquake: np.ndarray
    damage_jpy: np.ndarray
    # Dams of one station share the error of its rain.
    station: np.ndarray

    @classmethod
    def from_rows(cls, rows: list[dict[str, float]]) -> RiskModel:
        return cls(*(np.array([row[field.name] for row in rows]) for field in fields(cls)))

    def __len__(self) -> int:
        return len(self.damage_jpy)

    def drawn_capacity(self, standard_normal: Factor) -> np.ndarray:
        return self.capacity_median * np.exp(self.capacity_log_sd * standard_normal)

    def probability(
        self, capacity: np.ndarray, other_rain: np.ndarray, earthquake: np.ndarray, floored: bool = True
    ) -> np.ndarray:
        """Return the yearly probability of failure. Divide `capacity` by any factor on the flood."""
        log_years = _LOG_10 + _LOG_SPAN * (capacity - self.growth) / (1 - self.growth)
        rain = np.maximum(self.has_overflow * np.exp(-np.maximum(log_years, 0.0)), other_rain)
        if floored:
            rain = np.maximum(rain, np.maximum(self.overflow_floor, self.other_rain_floor))
        return join_causes(np.minimum(rain, 1.0), np.minimum(earthquake, 1.0))

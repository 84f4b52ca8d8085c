"""A soil's weight, strength and permeability, and how it holds water when unsaturated."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

WATER_KNM3 = 9.81
LEAST_RELATIVE_CONDUCTIVITY = 1e-9
# Mualem's conductivity has an infinite slope at saturation when n < 2, which no iteration can follow.
# Within this suction it is replaced by a smooth curve, so no pressure moves by more than about as much.
SMOOTHED_SUCTION_M = 0.02


class Wetness(NamedTuple):
    """A soil's state at some pressure heads. The slopes are derivatives by pressure head, in 1/m."""

    content: np.ndarray
    content_slope: np.ndarray
    conductivity: np.ndarray  # as a share of the saturated one
    conductivity_slope: np.ndarray


class Retention(Protocol):
    """A soil-water model. It must be hashable."""

    @property
    def saturated(self) -> float:
        """The water content at saturation, by volume."""

    @property
    def alpha_per_m(self) -> float:
        """The inverse of the suction over which the soil drains."""

    def wetness(self, pressure_head_m: np.ndarray) -> Wetness: ...


@dataclass(frozen=True)
class VanGenuchten:
    """Van Genuchten's retention curve with Mualem's conductivity."""

    residual: float
    saturated: float
    alpha_per_m: float
    n: float

    def wetness(self, pressure_head_m: np.ndarray) -> Wetness:
        suction = np.maximum(-pressure_head_m, 1e-12)
        saturation, saturation_slope, conductivity, slope = self._curves(suction)
        near = np.flatnonzero(suction < SMOOTHED_SUCTION_M)
        conductivity[near], slope[near] = self._near_saturation(suction[near])
        drainable = self.saturated - self.residual
        return Wetness(
            self.residual + drainable * saturation,
            drainable * saturation_slope,
            conductivity + LEAST_RELATIVE_CONDUCTIVITY,
            slope,
        )

    def _curves(self, suction_m: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        m = 1 - 1 / self.n
        scaled = self.alpha_per_m * suction_m
        power = scaled**self.n
        saturation = (1 + power) ** -m
        rate = (self.n - 1) / (suction_m * (1 + power))
        drained = saturation * power / scaled  # equals (1 - Se^(1/m))^m
        conducting = np.sqrt(saturation) * (1 - drained)
        slope = conducting * rate * (0.5 * power * (1 - drained) + 2 * drained)
        return saturation, saturation * power * rate, conducting * (1 - drained), slope

    def _near_saturation(self, suction_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The cubic that is level at saturation and meets Mualem's curve with the same slope."""
        _, _, conductivity, slope = self._curves(np.float64(SMOOTHED_SUCTION_M))  # type: ignore[arg-type]
        fall, end_slope = 1 - conductivity, slope * SMOOTHED_SUCTION_M
        square, cube = 3 * fall - end_slope, end_slope - 2 * fall
        t = suction_m / SMOOTHED_SUCTION_M
        return 1 - t * t * (square + cube * t), t * (2 * square + 3 * cube * t) / SMOOTHED_SUCTION_M


# Class means of Carsel and Parrish (1988), measured on soils of the United States.
LOAM = VanGenuchten(0.078, 0.43, 3.6, 1.56)
SANDY_LOAM = VanGenuchten(0.065, 0.41, 7.5, 1.89)
CLAY_LOAM = VanGenuchten(0.095, 0.41, 1.9, 1.31)


@dataclass(frozen=True)
class Soil:
    """Strengths are effective ones. The unit weight is the saturated one, above the water table too."""

    gamma_knm3: float
    c_kpa: float
    phi_deg: float
    k_ms: float = 1.8e-7
    retention: Retention = LOAM

"""The outflow of a full pond through a sudden breach."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

GRAVITY_MS2 = 9.81
# An exponential hydrograph never ends; the pond counts as empty with this share left.
_EMPTY_SHARE = 1e-3


class PeakFormula(Enum):
    COSTA = "costa"
    FROEHLICH = "froehlich"
    MACDONALD = "macdonald"
    LAND_IMPROVEMENT = "land_improvement"


class Shape(Enum):
    TRIANGLE = "triangle"
    EXPONENTIAL = "exponential"


def breach_width_m(height_m: float, volume_m3: float) -> float:
    return float((height_m * volume_m3) ** 0.25)


def peak_outflow_m3s(height_m: float, volume_m3: float, formula: PeakFormula = PeakFormula.COSTA) -> float:
    """Return a regression's peak or, for the land improvement form, Ritter's flow through the breach."""
    if formula is PeakFormula.COSTA:
        return float(325 * (height_m * volume_m3 / 1e6) ** 0.42)
    if formula is PeakFormula.FROEHLICH:
        return float(0.607 * volume_m3**0.295 * height_m**1.24)
    if formula is PeakFormula.MACDONALD:
        return float(1.154 * (height_m * volume_m3) ** 0.412)
    return float(8 / 27 * math.sqrt(GRAVITY_MS2) * breach_width_m(height_m, volume_m3) * height_m**1.5)


@dataclass(frozen=True)
class BreachHydrograph:
    """Starts at its peak at time zero, and releases exactly the pond's volume."""

    peak_m3s: float
    volume_m3: float
    shape: Shape = Shape.TRIANGLE

    @property
    def end_s(self) -> float:
        spans = 2.0 if self.shape is Shape.TRIANGLE else -math.log(_EMPTY_SHARE)
        return spans * self.volume_m3 / self.peak_m3s

    def released_m3(self, time_s: ArrayLike) -> NDArray[Any]:
        """Return the volume that has left by each time."""
        scaled = np.maximum(np.asarray(time_s, np.float64), 0) * self.peak_m3s / self.volume_m3
        if self.shape is Shape.TRIANGLE:
            return self.volume_m3 * (1 - (1 - np.minimum(scaled / 2, 1)) ** 2)
        return -self.volume_m3 * np.expm1(-scaled)


def breach_hydrograph(
    height_m: float, volume_m3: float, formula: PeakFormula = PeakFormula.COSTA, shape: Shape = Shape.TRIANGLE
) -> BreachHydrograph:
    return BreachHydrograph(peak_outflow_m3s(height_m, volume_m3, formula), volume_m3, shape)

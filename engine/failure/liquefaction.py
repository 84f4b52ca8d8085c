"""The event tree of a liquefying embankment: triggering, residual strength, settlement, breach.

Triggering is the SPT relation of Boulanger & Idriss (2012), residual strength that of Idriss & Boulanger
(2008). Depths are below the crest, stresses in kPa, accelerations in g.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from .erosion import Floats, Values

WATER_KNM3 = 9.81
ATMOSPHERE_KPA = 101.325
RESISTANCE_SCATTER = 0.13
# The relation has no case histories of denser sand, and its quartic term overflows far beyond them.
DENSEST_BLOW_COUNT = 46.0


@dataclass(frozen=True)
class SoilLayer:
    """The layer that may liquefy, at one depth."""

    depth_m: float
    water_depth_m: float
    spt_n: float
    fines_pct: float
    moist_knm3: float = 18.0
    saturated_knm3: float = 19.0
    energy_factor: float = 1.0

    @property
    def saturated(self) -> bool:
        return self.depth_m > self.water_depth_m

    @property
    def total_stress_kpa(self) -> float:
        dry_m = min(self.depth_m, self.water_depth_m)
        return self.moist_knm3 * dry_m + self.saturated_knm3 * (self.depth_m - dry_m)

    @property
    def effective_stress_kpa(self) -> float:
        return self.total_stress_kpa - WATER_KNM3 * max(self.depth_m - self.water_depth_m, 0.0)

    @property
    def normalised_blow_count(self) -> float:
        """(N1)60: the blow count at 60 % hammer energy and one atmosphere of overburden."""
        overburden = min(1.7, math.sqrt(ATMOSPHERE_KPA / self.effective_stress_kpa))
        return self.spt_n * self.energy_factor * rod_length_factor(self.depth_m) * overburden

    @property
    def clean_sand_blow_count(self) -> float:
        fines = self.fines_pct + 0.01
        return self.normalised_blow_count + math.exp(1.63 + 9.7 / fines - (15.7 / fines) ** 2)


def rod_length_factor(depth_m: float) -> float:
    if depth_m < 3:
        return 0.75
    if depth_m <= 4:
        return 0.80
    if depth_m < 6:
        return 0.85
    return 0.95 if depth_m < 10 else 1.0


def stress_reduction(depth_m: float, magnitude: Values) -> Floats:
    """rd. The sine form holds to 34 m; below that Idriss (1999) gives a constant."""
    if depth_m > 34:
        return np.asarray(0.12 * np.exp(0.22 * magnitude))
    alpha = -1.012 - 1.126 * math.sin(depth_m / 11.73 + 5.133)
    beta = 0.106 + 0.118 * math.sin(depth_m / 11.28 + 5.142)
    return np.asarray(np.exp(alpha + beta * magnitude))


def magnitude_scaling(magnitude: Values) -> Floats:
    return np.asarray(np.minimum(1.8, 6.9 * np.exp(-magnitude / 4) - 0.058))


def overburden_correction(layer: SoilLayer) -> float:
    """K sigma."""
    slope = min(0.3, 1 / (18.9 - 2.55 * math.sqrt(min(layer.clean_sand_blow_count, 37.0))))
    return min(1.1, 1 - slope * math.log(layer.effective_stress_kpa / ATMOSPHERE_KPA))


def cyclic_stress_ratio(layer: SoilLayer, crest_pga_g: Values, magnitude: Values) -> Floats:
    stress_ratio = layer.total_stress_kpa / layer.effective_stress_kpa
    return 0.65 * crest_pga_g * stress_ratio * stress_reduction(layer.depth_m, magnitude)


def cyclic_resistance_ratio(layer: SoilLayer) -> float:
    """The median resistance at magnitude 7.5 and one atmosphere."""
    n = min(layer.clean_sand_blow_count, DENSEST_BLOW_COUNT)
    return math.exp(n / 14.1 + (n / 126) ** 2 - (n / 23.6) ** 3 + (n / 25.4) ** 4 - 2.67)


def trigger_probability(layer: SoilLayer, crest_pga_g: Values, magnitude: Values) -> Floats:
    """Return the probability that the layer liquefies in the given shaking; a dry layer never does."""
    demand = cyclic_stress_ratio(layer, crest_pga_g, magnitude)
    if not layer.saturated:
        return np.zeros(np.shape(demand))
    capacity = magnitude_scaling(magnitude) * overburden_correction(layer) * cyclic_resistance_ratio(layer)
    return np.asarray(ndtr(np.log(np.maximum(demand / capacity, 1e-30)) / RESISTANCE_SCATTER))


def residual_strength_ratio(layer: SoilLayer, friction_deg: float, void_redistribution: bool = True) -> float:
    """Return the liquefied strength over the effective vertical stress, at most the drained friction."""
    fines_blows = float(np.interp(layer.fines_pct, (0, 10, 25, 50, 75), (0, 1, 2, 4, 5)))
    n = min(layer.normalised_blow_count + fines_blows, DENSEST_BLOW_COUNT)
    ratio = math.exp(n / 16 + ((n - 16) / 21.2) ** 3 - 3.0)
    if not void_redistribution:
        ratio *= 1 + math.exp(n / 2.4 - 6.6)
    return min(ratio, math.tan(math.radians(friction_deg)))


@dataclass(frozen=True)
class SettlementCurve:
    """Crest settlement over dam height against residual strength: linear between points, ends held."""

    strength: tuple[float, ...]
    settlement_over_height: tuple[float, ...]
    strength_in_kpa: bool = False

    def settlement_m(self, height_m: float, strength_ratio: float, effective_stress_kpa: float) -> float:
        strength = strength_ratio * effective_stress_kpa if self.strength_in_kpa else strength_ratio
        return height_m * float(np.interp(strength, self.strength, self.settlement_over_height))


@dataclass(frozen=True)
class BreachResponse:
    """The probability of a breach against the depth of water over the settled crest."""

    depth_m: tuple[float, ...] = (0.15, 0.6, 1.0)
    probability: tuple[float, ...] = (0.0, 0.25, 1.0)

    def at(self, overtopping_m: float) -> float:
        if overtopping_m < 0:
            return 0.0
        return float(np.interp(overtopping_m, self.depth_m, self.probability))


ANY_OVERTOPPING = BreachResponse((0.0,), (1.0,))

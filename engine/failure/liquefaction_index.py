"""The resistance factor FL (Japan Road Association 2017) and the potential index PL (Iwasaki et al. 1982).

These are the deterministic checks that Japanese engineers know. They give no probability.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum

DEEPEST_LAYER_M = 20.0
DEEPEST_WATER_M = 10.0


class Motion(Enum):
    LEVEL_1 = 0
    LEVEL_2_PLATE_BOUNDARY = 1
    LEVEL_2_INLAND = 2


class GroundClass(Enum):
    FIRM = 0
    MEDIUM = 1
    SOFT = 2


class Zone(Enum):
    A1 = 0
    A2 = 1
    B1 = 2
    B2 = 3
    C = 4


# Rows follow Motion; columns follow GroundClass and Zone.
_STANDARD_COEFFICIENT = ((0.12, 0.15, 0.18), (0.50, 0.45, 0.40), (0.80, 0.70, 0.60))
_ZONE_FACTOR = ((1.0, 1.0, 0.85, 0.85, 0.7), (1.2, 1.0, 1.2, 1.0, 0.8), (1.0, 1.0, 0.85, 0.85, 0.7))


@dataclass(frozen=True)
class Grading:
    """What is known of a soil's grains. An unknown value never excuses a layer from the check."""

    fines_pct: float
    d50_mm: float | None = None
    d10_mm: float | None = None
    plasticity_index: float | None = None

    @property
    def can_liquefy(self) -> bool:
        plastic = self.fines_pct > 35 and (self.plasticity_index or 0) > 15
        return not plastic and (self.d50_mm or 0) <= 10 and (self.d10_mm or 0) <= 1


def seismic_coefficient(motion: Motion, ground: GroundClass, zone: Zone) -> float:
    """khgL."""
    return _STANDARD_COEFFICIENT[motion.value][ground.value] * _ZONE_FACTOR[motion.value][zone.value]


def is_checked(depth_m: float, water_depth_m: float, grading: Grading) -> bool:
    return (
        water_depth_m < depth_m <= DEEPEST_LAYER_M
        and water_depth_m <= DEEPEST_WATER_M
        and grading.can_liquefy
    )


def corrected_blow_count(spt_n: float, effective_stress_kpa: float, grading: Grading) -> float:
    """Na."""
    n1 = 170 * spt_n / (effective_stress_kpa + 70)
    if grading.d50_mm is not None and grading.d50_mm >= 2:
        return (1 - 0.36 * math.log10(grading.d50_mm / 2)) * n1
    fines = grading.fines_pct
    fines_factor = max(1.0, (fines + 20) / 30) if fines < 40 else (fines - 16) / 12
    return fines_factor * (n1 + 2.47) - 2.47


def cyclic_strength(corrected_n: float) -> float:
    """RL."""
    if corrected_n < 14:
        return 0.0882 * math.sqrt((0.85 * corrected_n + 2.1) / 1.7)
    return 0.0882 * math.sqrt(corrected_n / 1.7) + 1.6e-6 * math.pow(corrected_n - 14, 4.5)


def resistance_factor(
    depth_m: float, total_over_effective_stress: float, strength: float, motion: Motion, coefficient: float
) -> float:
    """FL: the layer liquefies at 1 or less. `strength` is RL and `coefficient` khgL."""
    few_cycles = min(max(3.3 * strength + 0.67, 1.0), 2.0) if motion is Motion.LEVEL_2_INLAND else 1.0
    return few_cycles * strength / ((1 - 0.015 * depth_m) * coefficient * total_over_effective_stress)


def potential_index(layers: Iterable[tuple[float, float, float]]) -> float:
    """PL, from the top depth, bottom depth and FL of each checked layer."""
    total = 0.0
    for top_m, bottom_m, factor in layers:
        upper, lower = min(top_m, DEEPEST_LAYER_M), min(bottom_m, DEEPEST_LAYER_M)
        total += max(1 - factor, 0.0) * (10 - 0.25 * (upper + lower)) * (lower - upper)
    return total


def potential_class(index: float) -> str:
    if index <= 0:
        return "very_low"
    if index <= 5:
        return "low"
    return "high" if index <= 15 else "very_high"

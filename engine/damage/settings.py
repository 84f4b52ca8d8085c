"""What the user chooses about pricing."""

from __future__ import annotations

from dataclasses import dataclass

EDITIONS = ("2005", "2025")
SLOPE_GROUPS = ("A", "B", "C")
# The least number of days under water of each row of the crop rates.
FLOOD_DAYS = (1, 3, 5, 7)


@dataclass(frozen=True)
class PricingSettings:
    edition: str = "2005"
    # A JIS code from 1 to 47, or 0 to read it from the layers.
    prefecture: int = 0
    min_depth_m: float = 0.01
    # Ground slope: A under 1/1000, B up to 1/500, C steeper.
    slope_group: str = "C"
    flood_days: int = 1
    # A deposit over the whole flood; 0 for none.
    sediment_m: float = 0.0
    # Replaces the price table's figure.
    golf_jpy_m2: float | None = None
    # The mean, where the statistics give none.
    storeys: float = 1.0
    cars: bool = False
    farm_assets: bool = False
    household_response: bool = False

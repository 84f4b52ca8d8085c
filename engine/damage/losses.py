"""From flooded assets to money: Eqs 17 to 27 of Shibata et al. (2021), and the optional items."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from .prices import PriceBook
from .settings import PricingSettings

# Each term, with the map that it goes on.
TERM_GROUPS = {
    "house": "residential",
    "furniture": "residential",
    "cars": "residential",
    "response": "residential",
    "depreciable": "business",
    "stock": "business",
    "stoppage": "business",
    "emergency": "business",
    "rice": "farm",
    "soy": "farm",
    "golf": "farm",
    "farm_assets": "farm",
}
GROUPS = ("residential", "business", "farm")

_ABOVE_FLOOR_M = (0.0, 0.5, 1.0, 2.0, 3.0)
_CROP_DEPTHS_M = (0.0, 0.5, 1.0)
_CAR_DEPTHS_M = (0.0, 0.3, 0.5, 0.7)
_DEPOSITS_M = (0.0, 0.5)
_FLOOR_BANDS = ("below_floor", *(f"floor_{depth:g}" for depth in _ABOVE_FLOOR_M))
# In buildings this tall on average, only the lowest storeys hold assets that a flood can reach.
_TALL_STOREYS, _FLOODED_STOREYS = 3, 2


def round_depth(depth_m: np.ndarray) -> np.ndarray:
    """Round to a micrometre, so that 0.45 stored in single precision still reaches a 0.45 m floor."""
    return np.round(np.asarray(depth_m, np.float64), 6)


@dataclass(frozen=True)
class Assets:
    """What stands on each piece of flooded ground, at its full value."""

    households: np.ndarray
    house_jpy: np.ndarray
    farm_households: np.ndarray
    offices: np.ndarray
    depreciable_jpy: np.ndarray
    stock_jpy: np.ndarray
    added_jpy_day: np.ndarray
    rice_jpy: np.ndarray
    soy_jpy: np.ndarray
    golf_jpy: np.ndarray
    storeys: np.ndarray | float


class LossModel:
    """The rates of one edition. A table of rates has a row for each class of deposit: none, thin, thick."""

    def __init__(self, book: PriceBook, settings: PricingSettings) -> None:
        self.floor_m = book.value("floor_height")
        self._building = {
            "house": _building_rates(book, "house_rate", settings.slope_group),
            "furniture": book.value("furniture_value") * _building_rates(book, "furniture_rate"),
            "depreciable": _building_rates(book, "depreciable_rate"),
            "stock": _building_rates(book, "stock_rate"),
            "stoppage": _by_floor(book, "suspension_days") + _by_floor(book, "stagnation_days") / 2,
            "emergency": _by_floor(book, "emergency_cost"),
        }
        if settings.household_response:
            cleanup_jpy = book.value("cleanup_wage") * _by_floor(book, "cleanup_days")
            self._building["response"] = cleanup_jpy + _by_floor(book, "alternative_cost")
        if settings.farm_assets:
            depreciable, stock = (
                book.value(f"{asset}_value") * _building_rates(book, f"{asset}_rate")
                for asset in ("farm_depreciable", "farm_stock")
            )
            self._building["farm_assets"] = depreciable + stock
        self._crops = {
            term: _crop_rates(book, item, settings.flood_days)
            for term, item in (("rice", "rice_rate"), ("soy", "soy_rate"), ("golf", "field_rate"))
        }
        self._car_jpy = None
        if settings.cars:
            self._car_jpy = book.value("car_value") * _by_depth(book, "car_rate", "", _CAR_DEPTHS_M)

    @property
    def terms(self) -> list[str]:
        chosen = {*self._building, *self._crops, *(["cars"] if self._car_jpy is not None else [])}
        return [term for term in TERM_GROUPS if term in chosen]

    def floor_class(self, depth_m: np.ndarray) -> np.ndarray:
        """Return 0 below floor level, and 1 to 5 above it. Lower bounds are inclusive."""
        return np.searchsorted(_ABOVE_FLOOR_M, round_depth(depth_m - self.floor_m), side="right")

    def losses_jpy(
        self, assets: Assets, depth_m: np.ndarray, sediment_m: np.ndarray
    ) -> Mapping[str, np.ndarray]:
        """Return each term's loss on each piece. Depths come from `round_depth`."""
        deposit = (sediment_m > _DEPOSITS_M[0]).astype(np.intp) + (sediment_m >= _DEPOSITS_M[1])
        building_class = deposit * len(_FLOOR_BANDS) + self.floor_class(depth_m)
        crop_class = deposit * len(_CROP_DEPTHS_M) + _depth_class(_CROP_DEPTHS_M, depth_m)
        within_reach = np.where(assets.storeys >= _TALL_STOREYS, _FLOODED_STOREYS / assets.storeys, 1)
        exposed = {
            "house": assets.house_jpy * within_reach,
            "furniture": assets.households * within_reach,
            "depreciable": assets.depreciable_jpy * within_reach,
            "stock": assets.stock_jpy * within_reach,
            "stoppage": assets.added_jpy_day,
            "emergency": assets.offices,
            "response": assets.households,
            "farm_assets": assets.farm_households,
            "rice": assets.rice_jpy,
            "soy": assets.soy_jpy,
            "golf": assets.golf_jpy,
        }
        losses = {term: exposed[term] * rates.take(building_class) for term, rates in self._building.items()}
        losses.update({term: exposed[term] * rates.take(crop_class) for term, rates in self._crops.items()})
        if self._car_jpy is not None:
            losses["cars"] = assets.households * self._car_jpy[_depth_class(_CAR_DEPTHS_M, depth_m)]
        return losses


def _depth_class(lower_bounds_m: tuple[float, ...], depth_m: np.ndarray) -> np.ndarray:
    return np.searchsorted(lower_bounds_m[1:], depth_m, side="right")


def _by_floor(book: PriceBook, item: str, key: str = "") -> np.ndarray:
    return np.tile([book.value(item, key, band) for band in _FLOOR_BANDS], (len(_DEPOSITS_M) + 1, 1))


def _by_depth(book: PriceBook, item: str, key: str, depths_m: tuple[float, ...]) -> np.ndarray:
    return np.array([book.value(item, key, f"ground_{depth:g}") for depth in depths_m])


def _building_rates(book: PriceBook, item: str, key: str = "") -> np.ndarray:
    # A deposit never lessens what the water alone would do.
    by_deposit = [0.0, *(book.value(item, key, f"sediment_{depth:g}") for depth in _DEPOSITS_M)]
    return np.maximum(_by_floor(book, item, key), np.array(by_deposit)[:, None])


def _crop_rates(book: PriceBook, item: str, flood_days: int) -> np.ndarray:
    key = f"days_{flood_days}"
    # Soy has no rates of its own beyond two days.
    by_water = _by_depth(book, item if book.has(item, key, "ground_0") else "field_rate", key, _CROP_DEPTHS_M)
    buried = book.value(item, "", "sediment_0")
    return np.maximum(by_water, np.array([0.0, buried, buried])[:, None])

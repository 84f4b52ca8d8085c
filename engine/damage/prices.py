"""Unit prices and damage rates, each with its source, and the rules by which one is looked up."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..prefectures import PREFECTURES
from .settings import EDITIONS

NATIONAL = "national"
# Divisions of the Japan Standard Industrial Classification.
INDUSTRIES = tuple("ABCDEFGHIJKLMNOPQRS")
OTHER_SERVICES = "R"
BY_PREFECTURE = ("house_value", "rice_yield")
BY_INDUSTRY = ("depreciable_value", "stock_value", "added_value")


class Address(NamedTuple):
    """Where a figure stands. A part that does not apply to the item is empty."""

    item: str
    edition: str = ""
    key: str = ""
    band: str = ""


@dataclass(frozen=True)
class Figure:
    # None where no figure is known.
    value: float | None
    unit: str
    year: str
    # paper, published, second-hand, recalled, derived, choice, none or user.
    basis: str
    source: str


class PriceBook:
    """Looks figures up for one edition, and remembers which were asked for, so that reports can cite them."""

    def __init__(self, figures: Mapping[Address, Figure], edition: str) -> None:
        self.edition = edition
        self.used: dict[Address, Figure] = {}
        self._figures = figures
        self._editions = ("", edition, *(other for other in EDITIONS if other != edition))

    def has(self, item: str, key: str = "", band: str = "") -> bool:
        return self._find(item, key, band) is not None

    def value(self, item: str, key: str = "", band: str = "") -> float:
        """Return the figure of this edition, else the other edition's."""
        address = self._find(item, key, band)
        if address is None:
            raise KeyError((item, key, band))
        self.used[address] = self._figures[address]
        return self._figures[address].value or 0.0

    def value_or(self, item: str, key: str, fallback_key: str) -> float:
        return self.value(item, key if self.has(item, key) else fallback_key)

    def borrowed_items(self) -> list[str]:
        """Return the items so far whose figures for water came from the other edition."""
        borrowed = (at for at in self.used if at.edition not in ("", self.edition))
        return list(dict.fromkeys(at.item for at in borrowed if not at.band.startswith("sediment")))

    def _find(self, item: str, key: str, band: str) -> Address | None:
        for edition in self._editions:
            address = Address(item, edition, key, band)
            if address in self._figures and self._figures[address].value is not None:
                return address
        return None


@dataclass(frozen=True)
class UnitPrices:
    # By prefecture code, with the national figure at 0.
    house_jpy_m2: np.ndarray
    rice_kg10a: np.ndarray
    # A row for each industry and one for none. The columns: depreciable assets, stock, added value a day,
    # and 1 where the row borrows the prices of other services.
    per_employee: np.ndarray
    floor_m2: float
    rice_jpy_kg: float
    rice_share: float
    soy_kg10a: float
    soy_jpy_kg: float
    soy_share: float
    golf_jpy_m2: float | None

    @staticmethod
    def read(book: PriceBook) -> UnitPrices:
        def by_prefecture(item: str) -> np.ndarray:
            return np.array([book.value_or(item, str(code), NATIONAL) for code in (0, *PREFECTURES)])

        def of_industry(key: str) -> list[float]:
            borrows = not all(book.has(item, key) for item in BY_INDUSTRY)
            return [*(book.value_or(item, key, OTHER_SERVICES) for item in BY_INDUSTRY), borrows]

        return UnitPrices(
            house_jpy_m2=by_prefecture("house_value"),
            rice_kg10a=by_prefecture("rice_yield"),
            per_employee=np.array([of_industry(key) for key in (*INDUSTRIES, "")]),
            floor_m2=book.value("floor_area"),
            rice_jpy_kg=book.value("rice_price"),
            rice_share=book.value("rice_share"),
            soy_kg10a=book.value("soy_yield"),
            soy_jpy_kg=book.value("soy_price"),
            soy_share=book.value("soy_share"),
            golf_jpy_m2=book.value("golf_cost") if book.has("golf_cost") else None,
        )

"""Pricing floods. A `Pricer` is opened once for a study; threads and cluster workers may then share it."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ... import land_classes
from ...damage.losses import GROUPS, TERM_GROUPS, Assets, LossModel, round_depth
from ...damage.prices import Address, Figure, PriceBook, UnitPrices
from ...damage.settings import PricingSettings
from ...damage.spreading import Ground
from ...gis.crs import LONLAT, table_points, transform_points
from ...gis.grid import Bounds
from ...language import tr
from ...progress import LOGGED, Progress
from ...table import Table
from ..ground.landuse import LandUse
from .exposure.columns import PREFECTURE, read_prefectures
from .exposure.index import Exposure, Reached
from .price_table import USER, read_figures
from .priced_flood import LANDUSE, SHALLOW_M, TERM_NEEDS, PricedFlood, Tally, assumption_notes, gap_notes
from .pricing_basis import describe_basis

_PIECES_AT_ONCE = 200_000
_M2_PER_10A = 1000.0


@dataclass(frozen=True)
class Pricer:
    settings: PricingSettings
    exposure: Exposure
    book: PriceBook
    model: LossModel
    prices: UnitPrices
    # For each zone of employees: their number, then the columns of `UnitPrices.per_employee`.
    business: np.ndarray | None
    # Longitude, latitude and prefecture of the rows that name one.
    prefecture_points: np.ndarray

    @staticmethod
    def open(
        landuse: LandUse,
        statistics: Sequence[Table],
        settings: PricingSettings = PricingSettings(),  # noqa: B008 (frozen)
        prices: Table | None = None,
        dams: Table | None = None,
        progress: Progress = LOGGED,
    ) -> Pricer:
        """`dams` is only asked for the prefecture."""
        figures = read_figures(prices, progress)
        if settings.golf_jpy_m2 is not None:
            figures[Address("golf_cost")] = Figure(
                settings.golf_jpy_m2, "JPY/m2", "", USER, tr("Entered by you")
            )
        book = PriceBook(figures, settings.edition)
        model, unit_prices = LossModel(book, settings), UnitPrices.read(book)
        progress.report(0.0, tr("Indexing the statistics and the land use"))
        exposure = Exposure.build(landuse, statistics, progress)
        business = None
        if employees := exposure.quantities.get("employees"):
            business = np.c_[employees.totals, employees.values @ unit_prices.per_employee]
        points = _prefecture_points(settings, exposure, dams)
        if not len(points):
            progress.warn(tr("No layer names the prefecture. Choose it, to use its own house value."))
        return Pricer(settings, exposure, book, model, unit_prices, business, points)

    @property
    def bounds_lonlat(self) -> Bounds:
        """Where both the land use and the statistics have data."""
        return self.exposure.bounds_lonlat

    def basis(self, prefectures: Iterable[int] | None = None) -> list[tuple[str, str]]:
        """Return what the prices rest on, as names and values for a report."""
        if prefectures is None:
            prefectures = np.unique(self.prefecture_points[:, 2]).astype(int).tolist()
        return describe_basis(self.settings, self.exposure, self.book, self.prices, list(prefectures))

    def stamp(self) -> dict[str, Any]:
        """Return the settings and hashes of the figures and statistics in use, for a study's manifest."""
        figures = repr(sorted((address, figure.value) for address, figure in self.book.used.items()))
        statistics = hashlib.sha256()
        for name, quantity in self.exposure.quantities.items():
            statistics.update(name.encode() + np.nan_to_num(quantity.values, nan=-1).tobytes())
        return asdict(self.settings) | {
            "figures": hashlib.sha256(figures.encode()).hexdigest()[:16],
            "statistics": statistics.hexdigest()[:16],
        }

    def is_wet(self, depth_m: np.ndarray) -> np.ndarray:
        """Return which depths do damage."""
        return round_depth(depth_m) >= max(self.settings.min_depth_m, 1e-6)

    def price(
        self,
        crs: str,
        x: ArrayLike,
        y: ArrayLike,
        cell_area_m2: ArrayLike,
        depth_m: ArrayLike,
        sediment_m: ArrayLike | None = None,
        cell_size: tuple[float, float] | None = None,
    ) -> PricedFlood:
        """Price cells of one grid, given by their centres. Those shallower than the least depth cost nothing.

        `cell_size` is in the CRS's unit; without it the cells are squares and the unit is the metre.
        """
        deposit_m = self.settings.sediment_m if sediment_m is None else sediment_m
        x, y, area_m2, depth_m, deposit_m = np.broadcast_arrays(x, y, cell_area_m2, depth_m, deposit_m)
        depth_m, deposit_m = round_depth(depth_m), round_depth(deposit_m)
        wet = np.flatnonzero(self.is_wet(depth_m))
        tally, cells = Tally(), {group: np.zeros(len(x)) for group in GROUPS}
        if wet.size:
            middle = float(x[wet].mean()), float(y[wet].mean())
            side_m = math.sqrt(area_m2[wet[0]])
            footprint = self.exposure.footprint(crs, *middle, cell_size or (side_m, side_m))
            prefecture = self._nearest_prefecture(crs, *middle)
            step = max(1, int(_PIECES_AT_ONCE / (footprint[0] + 1) / (footprint[1] + 1)))
            for first in range(0, wet.size, step):
                chunk = wet[first : first + step]
                reached = self.exposure.reach(crs, x[chunk], y[chunk], footprint)
                of_piece = chunk[reached.pieces.cell]
                piece_m2 = area_m2[of_piece] * reached.part_of_cell
                part, groups = self._price_pieces(
                    reached, piece_m2, depth_m[of_piece], deposit_m[of_piece], prefecture
                )
                tally.add(part)
                for group, piece_jpy in groups.items():
                    cells[group][chunk] = _sum_by_cell(reached.pieces.cell, piece_jpy)
        return self.summarise(tally, cells)

    def summarise(self, tally: Tally, group_cell_jpy: Mapping[str, np.ndarray] | None = None) -> PricedFlood:
        """Return the result for a tally, such as the sum of those of a raster's windows."""
        given = [LANDUSE, *self.exposure.quantities]

        def known(name: str, amount: float) -> float | None:
            return amount if name in given and not tally.is_unknown(name) else None

        terms = {term: known(TERM_NEEDS[term], tally.terms_jpy.get(term, 0.0)) for term in self.model.terms}
        golf_m2 = tally.land_m2.get(land_classes.GOLF, 0.0) if self.prices.golf_jpy_m2 is None else 0.0
        if golf_m2:
            terms["golf"] = None
        gaps = gap_notes(tally, given, list(dict.fromkeys(TERM_NEEDS[term] for term in terms)), golf_m2)
        cells = group_cell_jpy or {group: np.zeros(0) for group in GROUPS}
        counts = {
            name: known(name, tally.counts.get(name, 0.0))
            for name in ("households", "people", "offices", "employees")
        }
        return PricedFlood(
            cell_jpy=_add_known(list(cells.values())),
            group_cell_jpy=cells,
            terms_jpy=terms,
            hh_floor=known("households", tally.hh_floor),
            partial=bool(gaps),
            notes=(*gaps, *assumption_notes(tally)),
            tally=tally,
            **counts,
        )

    def _nearest_prefecture(self, crs: str, x: float, y: float) -> int:
        lon, lat, codes = self.prefecture_points.T
        if len(codes) < 2:
            return int(codes.sum())
        here_lon, here_lat = transform_points(crs, LONLAT, [x], [y])
        return int(
            codes[np.argmin(((lon - here_lon) * np.cos(np.radians(here_lat))) ** 2 + (lat - here_lat) ** 2)]
        )

    def _price_pieces(
        self,
        reached: Reached,
        area_m2: np.ndarray,
        depth_m: np.ndarray,
        sediment_m: np.ndarray,
        prefecture: int,
    ) -> tuple[Tally, dict[str, np.ndarray]]:
        """Return the sums, and each group's damage on each piece."""
        local = prefecture if self.settings.prefecture else reached.figure(PREFECTURE, prefecture)
        prefectures = np.broadcast_to(local, area_m2.shape).astype(np.intp)
        counts, business = self._counts(reached)
        assets = self._assets(reached, area_m2, prefectures, counts, business)
        losses = self.model.losses_jpy(assets, depth_m, sediment_m)
        groups = {
            group: _add_known([jpy for term, jpy in losses.items() if TERM_GROUPS[term] == group])
            for group in GROUPS
        }
        households, no_landuse = np.nan_to_num(assets.households), reached.ground == Ground.UNKNOWN
        shallow = depth_m < SHALLOW_M
        unlisted, lacks_landuse = reached.doubts("households")
        unknown = {name: np.isnan(count) for name, count in counts.items()} | {LANDUSE: no_landuse}
        tally = Tally(
            flooded_m2=float(area_m2.sum()),
            shallow_jpy=sum(float(np.nansum(jpy[shallow])) for jpy in groups.values()),
            hh_floor=float(households[self.model.floor_class(depth_m) > 0].sum()),
            unclassified_employees=float(np.nansum(business[4])),
            unplaced_households=float(households[lacks_landuse].sum()),
            unlisted_building_m2=float(area_m2[unlisted].sum()),
            terms_jpy={term: float(np.nansum(jpy)) for term, jpy in losses.items()},
            counts={name: float(np.nansum(count)) for name, count in counts.items()},
            unknown_m2={name: float(area_m2[where].sum()) for name, where in unknown.items()},
            land_m2=_sum_by_code(reached.codes, area_m2),
            prefecture_m2=_sum_by_code(prefectures, area_m2),
        )
        return tally, groups

    def _counts(self, reached: Reached) -> tuple[dict[str, np.ndarray], np.ndarray]:
        business = np.full((5, len(reached.codes)), np.nan)
        if self.business is not None:
            zones, shares = reached.locate("employees")
            business = self.business[zones].T * shares
        counts = {name: reached.count(name) for name in ("households", "people", "offices", "farms")}
        return counts | {"employees": business[0]}, business

    def _assets(
        self,
        reached: Reached,
        area_m2: np.ndarray,
        prefectures: np.ndarray,
        counts: Mapping[str, np.ndarray],
        business: np.ndarray,
    ) -> Assets:
        prices, local = self.prices, reached.figure
        known_m2 = np.where(reached.ground == Ground.UNKNOWN, np.nan, area_m2)
        rice_kg10a = local("rice_kg10a", prices.rice_kg10a[prefectures]) * local(
            "rice_share", prices.rice_share
        )
        soy_kg10a = local("soy_kg10a", prices.soy_kg10a) * local("soy_share", prices.soy_share)
        floor_m2 = counts["households"] * local("floor_m2", prices.floor_m2)
        return Assets(
            households=counts["households"],
            house_jpy=floor_m2 * prices.house_jpy_m2[prefectures],
            farm_households=counts["farms"],
            offices=counts["offices"],
            depreciable_jpy=business[1],
            stock_jpy=business[2],
            added_jpy_day=business[3],
            rice_jpy=known_m2
            * (reached.codes == land_classes.PADDY)
            * rice_kg10a
            * prices.rice_jpy_kg
            / _M2_PER_10A,
            soy_jpy=known_m2
            * (reached.codes == land_classes.OTHER_FARMLAND)
            * soy_kg10a
            * prices.soy_jpy_kg
            / _M2_PER_10A,
            golf_jpy=known_m2 * (reached.codes == land_classes.GOLF) * (prices.golf_jpy_m2 or 0.0),
            storeys=np.maximum(local("storeys", self.settings.storeys), 1),
        )


def _prefecture_points(settings: PricingSettings, exposure: Exposure, dams: Table | None) -> np.ndarray:
    if settings.prefecture:
        return np.array([[0.0, 0.0, settings.prefecture]])
    points = exposure.prefecture_points
    if dams is not None and np.isfinite(codes := read_prefectures(dams)).any():
        lonlat = [point or (np.nan, np.nan) for point in table_points(dams, LONLAT)]
        points = np.vstack([points, np.c_[lonlat, codes]])
    points = points[np.isfinite(points).all(axis=1)]
    return points[:1] if len(np.unique(points[:, 2])) == 1 else points


def _add_known(amounts: Sequence[np.ndarray]) -> np.ndarray:
    """Add arrays; the sum is NaN only where all of them are."""
    total = amounts[0]
    for amount in amounts[1:]:
        both = total + amount
        total = np.where(np.isnan(both), np.fmax(total, amount), both)
    return total


def _sum_by_cell(cells: np.ndarray, amounts: np.ndarray) -> np.ndarray:
    known = ~np.isnan(amounts)
    return np.where(np.bincount(cells, known) > 0, np.bincount(cells, np.where(known, amounts, 0)), np.nan)


def _sum_by_code(codes: np.ndarray, area_m2: np.ndarray) -> dict[int, float]:
    sums = np.bincount(codes, area_m2)
    return {int(code): float(sums[code]) for code in np.flatnonzero(sums)}

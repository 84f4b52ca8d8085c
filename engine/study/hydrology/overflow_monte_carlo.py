"""The share of synthetic years whose largest storm overflows the pond (Nishimura, Shuku & Shibata)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import DamError, InputError
from ...failure.hourly_routing import overtops
from ...language import tr
from ...notes import Note, assumed
from ...progress import Progress
from ...rain.distributions import Gumbel
from ...rain.hyetograph import HOUR_S
from ...rain.quasi import quasi_storms
from ...rain.record import YearlyStorms, yearly_storms
from .overflow_case import Case, Estimate
from .overflow_settings import OverflowSettings
from .rainfall import Rainfall, StationRain

FEWEST_YEARS = 10
_ENOUGH_YEARS = 30
_STORMS_AT_ONCE = 20_000


@dataclass(frozen=True)
class StormSet:
    """One station's storms, shared by all its dams. `runoff_shift` is each storm's change of coefficient."""

    hourly_mm: np.ndarray
    peak_mm: np.ndarray
    runoff_shift: np.ndarray
    notes: Sequence[Note]

    @classmethod
    def draw(cls, rain: StationRain, settings: OverflowSettings, progress: Progress) -> StormSet:
        notes: list[Note] = []
        yearly = _usable_years(rain, notes)
        if settings.gumbel_location_mm is None or settings.gumbel_scale_mm is None:
            totals = Gumbel.fit(yearly.hourly_mm.sum(axis=1))
        else:
            totals = Gumbel(settings.gumbel_location_mm, settings.gumbel_scale_mm)
        text = tr(
            "Storms follow {years} years of record; Gumbel location {location:.1f} mm, scale {scale:.1f} mm."
        )
        notes.append(
            Note(text.format(years=len(yearly.years), location=totals.location_mm, scale=totals.scale_mm))
        )
        rng = np.random.default_rng(settings.seed)
        hourly_mm = quasi_storms(yearly.hourly_mm, totals.quantile_mm, settings.storms, rng, progress)
        shift = rng.uniform(-settings.runoff_spread, settings.runoff_spread, settings.storms)
        return cls(hourly_mm, hourly_mm.max(axis=1), shift, notes)


def _usable_years(rain: StationRain, notes: list[Note]) -> YearlyStorms:
    if rain.record is None:
        raise DamError(
            tr("Station {station} has no observed hourly rain, which the Monte Carlo method needs.").format(
                station=rain.name
            )
        )
    yearly = yearly_storms(rain.record)
    if not yearly.years:  # a record of the rainy seasons, or of the yearly storms alone
        yearly = yearly_storms(rain.record, least_cover=0.0)
        notes.append(
            assumed(tr("No year of the record is complete; each is assumed to hold its largest storm."))
        )
    count = len(yearly.years)
    if count < FEWEST_YEARS:
        raise DamError(
            tr("Station {station} has {count} usable years of hourly rain; {needed} are needed.").format(
                station=rain.name, count=count, needed=FEWEST_YEARS
            )
        )
    if count < _ENOUGH_YEARS:
        notes.append(assumed(tr("The hourly record is short, so rare storms are uncertain.")))
    if yearly.dropped_years:
        years = ", ".join(map(str, yearly.dropped_years))
        notes.append(Note(tr("Incomplete years of the record are left out: {years}.").format(years=years)))
    return yearly


def check_monte_carlo_inputs(rainfall: Rainfall, settings: OverflowSettings) -> None:
    if all(station.record is None for station in rainfall.usable):
        raise InputError(
            tr(
                "The Monte Carlo method needs observed hourly rain (RECORD) for the stations of {table}."
            ).format(table=rainfall.name)
        )
    if (settings.gumbel_location_mm is None) != (settings.gumbel_scale_mm is None):
        raise InputError(tr("Give both the Gumbel location and the scale, or neither."))


def monte_carlo_estimates(
    cases: Sequence[Case], settings: OverflowSettings, progress: Progress
) -> list[Estimate | DamError]:
    results: dict[int, Estimate | DamError] = {}
    for rain in dict.fromkeys(
        case.catchment.rain for case in cases
    ):  # one station's storms in memory at a time
        indexes = [index for index, case in enumerate(cases) if case.catchment.rain is rain]
        try:
            storms = StormSet.draw(rain, settings, progress)
        except DamError as error:
            results.update(dict.fromkeys(indexes, error))
            continue
        for index in indexes:
            progress.report(len(results) / len(cases))
            try:
                results[index] = estimate_from_storms(cases[index], storms, progress)
            except DamError as error:
                results[index] = error
    return [results[index] for index in range(len(cases))]


def estimate_from_storms(case: Case, storms: StormSet, progress: Progress) -> Estimate:
    catchment, capacity_m3s, count = case.catchment, case.capacity_m3s or 0.0, len(storms.peak_mm)
    runoff = np.clip(catchment.runoff + storms.runoff_shift, 0.0, 1.0)
    capacities_per_mm = runoff * (catchment.m3s_per_mm_h / catchment.runoff / capacity_m3s)
    exceeding = np.flatnonzero(storms.peak_mm * capacities_per_mm > 1)
    overflows = len(exceeding)
    if case.settings.route_storms:  # storage only lowers a flood, so the other storms need no routing
        pond = case.pond()
        head_m = pond.storage.flood_head_m
        hour, start = (
            HOUR_S * capacity_m3s / (pond.storage.area_m2 * head_m),
            float(pond.pool.start_m) / head_m,
        )
        overflows = 0
        for first in range(0, len(exceeding), _STORMS_AT_ONCE):
            progress.check_cancelled()
            some = exceeding[first : first + _STORMS_AT_ONCE]
            overflows += int(
                overtops(storms.hourly_mm[some] * capacities_per_mm[some, None], hour, start).sum()
            )
    case.notes.extend(storms.notes)
    probability = overflows / count
    # With no overflow in n trials, 3 / n bounds the probability with 95 % confidence.
    return Estimate(probability, 3 / count, {"p_over_se": math.sqrt(probability * (1 - probability) / count)})

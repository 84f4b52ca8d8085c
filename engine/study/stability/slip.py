"""The yearly probability that each dam's downstream slope slides in heavy rain."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...dam import Dam
from ...errors import DamError, InputError
from ...failure.seepage.bank import BankSeepage, Loading, SeepageWater
from ...failure.slip_search import SearchRules
from ...failure.slip_storms import HOUR_S, StormResponse, respond_to_storms, slip_return_period_yr
from ...language import tr
from ...notes import Note, assumed
from ...progress import LOGGED, Progress
from ..batch import run_batch
from ..dam_table import DamResult, DamTable
from ..hydrology.pond import STEP_S, Pond
from ..hydrology.rainfall import Rainfall, StationRain
from .embankment import Embankment, gives_strength, read_embankment
from .slip_settings import RETURN_PERIODS_YR, SlipSettings
from .surveyed_sections import Surveys


@dataclass(frozen=True)
class SlipAnalysis:
    """One embankment through the storm of each of `RETURN_PERIODS_YR`."""

    embankment: Embankment
    loadings: tuple[Loading, ...]
    start: SeepageWater
    responses: tuple[StormResponse, ...]

    @property
    def lowest_factors(self) -> list[float]:
        return [response.lowest for response in self.responses]

    @property
    def lowest(self) -> float:
        return min(self.lowest_factors)

    @property
    def sliding_yr(self) -> float | None:
        return slip_return_period_yr(RETURN_PERIODS_YR, self.lowest_factors)

    @property
    def probability(self) -> float:
        return 1 / (self.sliding_yr or RETURN_PERIODS_YR[-1])


@dataclass(frozen=True)
class SlipResults:
    dams: DamTable
    # Those of the least safe dams, by row, least safe first.
    analyses: dict[int, SlipAnalysis]


def assess_slip(
    dams: DamTable,
    rainfall: Rainfall,
    settings: SlipSettings,
    progress: Progress = LOGGED,
    surveys: Surveys | None = None,
) -> SlipResults:
    dams = dams.before("slip")
    if surveys is None:
        dams.require("height_m")
    else:
        surveys.warn_of_unused(dams.dams, progress)
    if not (settings.c_kpa or settings.phi_deg):
        raise InputError(tr("The default soil needs a cohesion or a friction angle."))

    def assess(dam: Dam, quiet: Progress) -> tuple[DamResult, SlipAnalysis | None]:
        try:
            return _assess_dam(dam, rainfall, settings, surveys, quiet)
        except DamError as error:
            return DamResult.failure(error), None

    results: list[DamResult] = []
    kept: list[tuple[int, SlipAnalysis]] = []
    # One thread: the work is mostly small NumPy calls, which hold the interpreter's lock.
    for index, (result, analysis) in enumerate(run_batch(assess, dams.dams, 1, progress)):
        results.append(result)
        if analysis is not None:
            kept = sorted([*kept, (index, analysis)], key=lambda pair: pair[1].lowest)[: settings.drawn_dams]
    return SlipResults(dams.with_results("slip", results), dict(kept))


def analyse(
    embankment: Embankment, loadings: tuple[Loading, ...], settings: SlipSettings, progress: Progress = LOGGED
) -> SlipAnalysis:
    seepage = BankSeepage(embankment.section, embankment.full_pool_m, settings.fineness)
    start = seepage.steady(progress)
    rules = SearchRules(settings.method, settings.kh, settings.least_depth_m)
    responses = respond_to_storms(seepage, start, loadings, rules, settings.fineness, progress)
    return SlipAnalysis(embankment, loadings, start, tuple(responses))


def _assess_dam(
    dam: Dam, rainfall: Rainfall, settings: SlipSettings, surveys: Surveys | None, progress: Progress
) -> tuple[DamResult, SlipAnalysis | None]:
    skipped = DamResult(notes=[Note(tr("Slip is not assessed without c_kpa and phi_deg."))]), None
    if not (settings.use_default_soil or gives_strength(dam) or (surveys and surveys.of(dam))):
        return skipped
    embankment = read_embankment(dam, settings, surveys)
    if not (settings.use_default_soil or embankment.has_soil_data):
        return skipped
    notes = list(embankment.notes)
    loadings = storm_loadings(dam, embankment, rainfall.for_dam(dam, notes), settings, notes, progress)
    analysis = analyse(embankment, loadings, settings, progress)
    values = _values(analysis)
    notes += _result_notes(analysis, settings)
    if settings.run_weak_case and embankment.defaulted - {"gamma_knm3"}:
        weak_soil = replace(
            settings, c_kpa=settings.weak_c_kpa, phi_deg=settings.weak_phi_deg, k_ms=settings.weak_k_ms
        )
        try:
            weak = analyse(read_embankment(dam, weak_soil, surveys), loadings, settings, progress)
        except DamError as error:
            notes.append(assumed(tr("The weak case has no result. {reason}").format(reason=error)))
        else:
            values |= {"fs_weak": weak.lowest, "p_slip_wk": weak.probability}
            if weak.probability > analysis.probability:
                text = tr("On weak soil the slope would slide in the {years:g}-year rain. Survey the soil.")
                notes.append(assumed(text.format(years=weak.sliding_yr)))
    return DamResult(values, list(dict.fromkeys(notes))), analysis


def storm_loadings(
    dam: Dam,
    embankment: Embankment,
    rain: StationRain,
    settings: SlipSettings,
    notes: list[Note],
    progress: Progress = LOGGED,
) -> tuple[Loading, ...]:
    """Return the rain and the routed pond level of each return period."""
    periods_yr, after_s = np.array(RETURN_PERIODS_YR, float), settings.after_rain_h * HOUR_S
    freeboard_m = embankment.section.crest_m - embankment.full_pool_m
    if dam.size("catch_km2") and _has_storage(dam):
        pond = Pond.of(dam, rain, settings, notes)
        storm = rain.storm(periods_yr, notes, pond.catchment.block_s)
        routed = pond.route(storm, after_s, progress)
        time_s, levels_m = routed.time_s, routed.level_m
        notes += _pond_notes(pond, levels_m.max(axis=1) > freeboard_m)
    else:
        storm = rain.storm(periods_yr, notes)
        time_s = np.arange(0, storm.duration_s + after_s + STEP_S, STEP_S)
        raining = (time_s > 0) & (time_s <= storm.duration_s)
        levels_m = np.tile(freeboard_m * raining, (len(periods_yr), 1))
        text = tr(
            "With no catchment area or pond size, the pond is assumed to stand at the crest while it rains."
        )
        notes.append(assumed(text))
    tabulated_yr = max(rain.design.return_periods_yr)
    if tabulated_yr < periods_yr[-1]:
        notes.append(assumed(tr("Rain beyond {years:g} years is extrapolated.").format(years=tabulated_yr)))
    return tuple(
        Loading(time_s, fallen_mm / 1000, embankment.full_pool_m + np.minimum(level_m, freeboard_m))
        for fallen_mm, level_m in zip(storm.fallen_mm(time_s), levels_m)
    )


def _has_storage(dam: Dam) -> bool:
    if dam.size("pond_m2"):
        return bool(dam.size("freeboard") or dam.size("height_m"))
    return bool(dam.size("volume_m3") and dam.size("height_m"))


def _pond_notes(pond: Pond, overtops: np.ndarray) -> list[Note]:
    if pond.capacity_m3s is None:
        return [assumed(tr("The spillway is unknown, so the pond is assumed to have none."))]
    if overtops.any():
        text = tr("The pond overtops in the {years:g}-year rain. The slip result leaves out the erosion.")
        return [Note(text.format(years=RETURN_PERIODS_YR[int(overtops.argmax())]))]
    return []


def _values(analysis: SlipAnalysis) -> dict[str, float | str]:
    return {
        "p_slip": analysis.probability,
        "basis_slip": "floor" if analysis.sliding_yr is None else "computed",
        "fs_min": analysis.lowest,
        "fs_start": float(analysis.responses[0].safety_factor[0]),
        **{f"fs_{years}": factor for years, factor in zip(RETURN_PERIODS_YR, analysis.lowest_factors)},
        "seep_err": max(response.balance_error for response in analysis.responses),
    }


def _result_notes(analysis: SlipAnalysis, settings: SlipSettings) -> list[Note]:
    if settings.kh:
        text = tr("An earthquake with seismic coefficient {kh:g} is assumed to strike during the rain.")
        return [assumed(text.format(kh=settings.kh))]
    if analysis.responses[0].safety_factor[0] < 1:
        return [
            assumed(tr("The safety factor is below 1 even before the rain. Check the soil and the section."))
        ]
    return []

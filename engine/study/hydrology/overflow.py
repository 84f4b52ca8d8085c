"""The yearly probability that rain overflows each dam."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...dam import Dam
from ...errors import DamError, InputError
from ...language import tr
from ...notes import Note, assumed, failed
from ...progress import LOGGED, Part, Progress, tracked
from ..dam_table import DamResult, DamTable
from ..modes import Basis
from .overflow_case import Case, Estimate, Outcome
from .overflow_erosion import erosion_estimates
from .overflow_monte_carlo import check_monte_carlo_inputs, monte_carlo_estimates
from .overflow_routed import routed_estimates
from .overflow_settings import Method, OverflowSettings
from .pond import DESIGN_RETURN_YR, read_capacity_m3s
from .pond_network import read_links
from .rainfall import Rainfall

FREQUENT_RETURN_YR = 10.0


@dataclass(frozen=True)
class OverflowResult:
    dams: DamTable
    # Of ponds in series, by the erosion method.
    outcomes: Sequence[Outcome]


def assess_overflow(
    dams: DamTable, rainfall: Rainfall, settings: OverflowSettings, progress: Progress = LOGGED
) -> DamTable:
    return overflow_with_outcomes(dams, rainfall, settings, progress).dams


def check_overflow_inputs(rainfall: Rainfall, settings: OverflowSettings) -> None:
    if settings.method is Method.MONTE_CARLO:
        check_monte_carlo_inputs(rainfall, settings)


def overflow_with_outcomes(
    dams: DamTable, rainfall: Rainfall, settings: OverflowSettings, progress: Progress = LOGGED
) -> OverflowResult:
    dams = dams.before("overflow")
    if not dams.has("catch_km2"):
        raise InputError(
            tr("{table} has no catchment area (catch_km2). Add the field, or derive it from the DEM.").format(
                table=dams.table.name
            )
        )
    check_overflow_inputs(rainfall, settings)
    if settings.drawdown_m and not settings.needs_storage:
        progress.warn(tr("This method ignores the pond's storage, so the starting level has no effect."))
    links = read_links(dams.dams, dams.table.name) if settings.method is Method.EROSION else {}
    results: dict[int, DamResult] = {}
    cases: dict[int, Case] = {}
    for index, dam in enumerate(tracked(dams.dams, Part(progress, 0.0, 0.1))):
        try:
            if _lacks_spillway_and_catchment(dam, settings):
                results[index] = _without_catchment(settings)
            else:
                notes: list[Note] = []
                cases[index] = Case.of(dam, rainfall.for_dam(dam, notes), settings, notes)
        except DamError as error:
            results[index] = DamResult.failure(error)
    estimates = estimate_overflow(list(cases.values()), settings, Part(progress, 0.1, 0.9), links)
    for index, estimate in zip(tracked(list(cases), Part(progress, 0.9, 1.0)), estimates):
        results[index] = _result(cases[index], estimate)
    return OverflowResult(
        dams.with_results("overflow", [results[index] for index in range(len(results))]),
        [outcome for each in estimates if isinstance(each, Estimate) for outcome in each.outcomes],
    )


def estimate_overflow(
    cases: Sequence[Case], settings: OverflowSettings, progress: Progress, links: dict[str, str] | None = None
) -> list[Estimate | DamError]:
    """Return the probability with no floor, or why there is none, for one case a dam.

    An unknown spillway gives 1. `links` joins ponds in series for the erosion method.
    """
    if settings.method is Method.EROSION:
        every = erosion_estimates(cases, links or {}, settings, progress)
        return [_certain(each) if case.capacity_m3s is None else each for case, each in zip(cases, every)]
    known = [case for case in cases if case.capacity_m3s is not None]
    estimates: Sequence[Estimate | DamError]
    if settings.method is Method.ROUTED:
        estimates = routed_estimates(known, progress)
    elif settings.method is Method.MONTE_CARLO:
        estimates = monte_carlo_estimates(known, settings, progress)
    else:
        estimates = [_peak_estimate(case) for case in tracked(known, progress)]
    remaining = iter(estimates)
    return [Estimate(1.0) if case.capacity_m3s is None else next(remaining) for case in cases]


def _certain(simulated: Estimate | DamError) -> Estimate:
    return Estimate(1.0, outcomes=simulated.outcomes if isinstance(simulated, Estimate) else ())


def _peak_estimate(case: Case) -> Estimate:
    return Estimate(case.catchment.exceedance(case.capacity_m3s or 0.0))


def _lacks_spillway_and_catchment(dam: Dam, settings: OverflowSettings) -> bool:
    return dam.size("catch_km2") is None and read_capacity_m3s(dam, settings, []) is None


def _unknown_spillway_note() -> Note:
    return assumed(tr("The spillway is unknown, so the overflow probability is taken as 1."))


def _without_catchment(settings: OverflowSettings) -> DamResult:
    note = assumed(tr("The catchment area is unknown, so the 200-year flood is not given."))
    return DamResult(_probability_fields(1.0, 1.0, Basis.UNKNOWN, settings), [_unknown_spillway_note(), note])


def _probability_fields(shown: float, raw: float, basis: Basis, settings: OverflowSettings) -> dict[str, Any]:
    return {
        "p_overflow": shown,
        "p_basis": basis.value,
        "t_over_yr": 1 / shown,
        "p_over_raw": raw,
        "basis_over": basis.value,
        "over_meth": settings.method.value,
    }


def _result(case: Case, estimate: Estimate | DamError) -> DamResult:
    catchment, settings = case.catchment, case.settings
    frequent_m3s, design_m3s = catchment.peak_inflow_m3s([FREQUENT_RETURN_YR, DESIGN_RETURN_YR]).tolist()
    values: dict[str, Any] = {
        "cap_m3s": case.capacity_m3s,
        "q10_m3s": frequent_m3s,
        "q200_m3s": design_m3s,
        "rain_stn": catchment.rain.name,
    }
    notes = [*case.notes, *catchment.rain.duration_notes(catchment.concentration_h)]
    if isinstance(estimate, DamError):
        return DamResult(values, [failed(str(estimate)), *dict.fromkeys(notes)])
    shown, basis = estimate.probability, Basis.COMPUTED
    if case.capacity_m3s is None:
        basis = Basis.UNKNOWN
        notes.insert(0, _unknown_spillway_note())
    elif estimate.resolution is None and shown <= (1 + 1e-9) / settings.floor_yr:
        shown, basis = 1 / settings.floor_yr, Basis.FLOOR
    elif estimate.resolution is not None and shown == 0:
        shown = estimate.resolution
        notes.append(Note(tr("No trial failed, so the probability shown is an upper limit.")))
    if settings.drawdown_m and settings.needs_storage:
        text = tr("The pond starts {value:g} m below full water.")
        notes.append(Note(text.format(value=settings.drawdown_m)))
    values |= {**_probability_fields(shown, estimate.probability, basis, settings), **estimate.values}
    return DamResult(values, list(dict.fromkeys(notes)))

"""The dams where one measurement is most likely to change the top group or the funded works."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...dam import Dam
from ...decision.life_cost import ServiceLife
from ...decision.measurements import Funding, Measurement, Survey
from ...errors import DamError, InputError
from ...language import tr
from ...progress import LOGGED, Part, Progress
from ..dam_table import DamResult, DamTable
from ..modes import GIVEN, SLIP, DamRisk, probability
from ..stability.embankment import gives_strength
from .decision_settings import SurveySettings
from .portfolio import Portfolio


@dataclass(frozen=True)
class Visit:
    """The best measurement at one dam, which is number `place` of the portfolio."""

    place: int
    measurement: Measurement
    chance: float
    top_chance: float
    funding_chance: float | None


@dataclass(frozen=True)
class SurveyList:
    dams: DamTable
    settings: SurveySettings
    portfolio: Portfolio
    has_budget: bool
    # Best first.
    visits: Sequence[Visit]


def list_surveys(dams: DamTable, settings: SurveySettings, progress: Progress = LOGGED) -> SurveyList:
    dams = dams.before("survey")
    portfolio = Portfolio.read(dams, settings, Part(progress, 0, 0.2))
    members = [dams.dams[index] for index in portfolio.indexes]
    funding = _read_funding(members)
    if funding is None and len(members) <= settings.top_n:
        text = tr("All {count} dams are in the top group, so no measurement can change it. Make it smaller.")
        progress.warn(text.format(count=len(members)))
    untested = np.array([_soil_untested(dam, risk) for dam, risk in zip(members, portfolio.risks)])
    survey = Survey(
        portfolio.model, settings, untested, settings.weak_soil_pct / 100, settings.top_n, funding
    )
    unknown = np.array([risk.modes.spillway_unknown for risk in portfolio.risks])
    visits = _best_visits(survey, unknown, settings.least_chance_pct / 100, Part(progress, 0.2, 1))
    visits.sort(key=lambda visit: (-visit.chance, -portfolio.risks[visit.place].damage_jpy))
    results = [DamResult()] * len(members)
    for number, visit in enumerate(visits, start=1):
        values = {
            "survey_no": number,
            "measure": visit.measurement.value,
            "p_chg_top": visit.top_chance,
            "p_chg_fund": visit.funding_chance,
        }
        results[visit.place] = DamResult(values, portfolio.notes[visit.place])
    done = dams.with_results("survey", portfolio.in_table_order(results))
    return SurveyList(done, settings, portfolio, funding is not None, visits)


def _best_visits(
    survey: Survey, spillway_unknown: np.ndarray, least_chance: float, progress: Progress
) -> list[Visit]:
    measurements = list(Measurement)
    chances = []
    for done, measurement in enumerate(measurements):
        progress.report(done / len(measurements))
        chances.append(survey.chances(measurement, progress))
    likeliest = np.argmax([each.either for each in chances], axis=0)
    # Refining anything else is pointless while the probability is only the stand-in for an unknown spillway.
    likeliest[spillway_unknown] = measurements.index(Measurement.SPILLWAY)
    visits = []
    for place, best in enumerate(likeliest.tolist()):
        top, funded, either = (
            float(each[place]) for each in (chances[best].top, chances[best].funding, chances[best].either)
        )
        if either > 0 and either >= least_chance:
            visits.append(Visit(place, measurements[best], either, top, funded if survey.funding else None))
    return visits


def _soil_untested(dam: Dam, risk: DamRisk) -> bool:
    """A probability of the user's own is taken to rest on whatever tests it needs."""
    shown = risk.modes.shown
    if GIVEN in shown or (SLIP in shown and not dam.text("basis_slip")):
        return False
    try:
        return not gives_strength(dam)
    except DamError:
        return True


def _read_funding(dams: Sequence[Dam]) -> Funding | None:
    """Return the plan that `countermeasures` wrote, if it had a budget."""
    planned = next((dam for dam in dams if dam.text("funded") and dam.text("life_yr")), None)
    if planned is None:
        return None
    rows = []
    for dam in dams:
        try:
            cost_jpy, before, after = (
                dam.number("cost_jpy"),
                probability(dam, "p_before"),
                probability(dam, "p_after"),
            )
            known = None not in (cost_jpy, before, after)
            rows.append(
                (dam.number("funded") == 1, cost_jpy, before, after) if known else (False, np.nan, 0, 0)
            )
        except DamError as error:
            raise InputError(f"{dam.label}: {error}") from None
    years, discount_pct = round(planned.required_size("life_yr")), planned.size("disc_pct") or 0.0
    funded, costs_jpy, befores, afters = np.array(rows, dtype=float).T
    life = ServiceLife(years, discount_pct, planned.number("as_it_was") == 1)
    return Funding(life, funded == 1, costs_jpy, befores, afters)

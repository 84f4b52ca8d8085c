"""How sure each dam's risk and rank are."""

from __future__ import annotations

from dataclasses import dataclass

from ...decision.rank_intervals import Intervals, rank_intervals
from ...progress import LOGGED, Part, Progress
from ..dam_table import DamResult, DamTable
from .decision_settings import UncertaintySettings
from .portfolio import Portfolio

_FIELDS = ("risk_p05", "risk_p50", "risk_p95", "rank_p05", "rank_p50", "rank_p95", "p_top")


@dataclass(frozen=True)
class Uncertainty:
    dams: DamTable
    settings: UncertaintySettings
    portfolio: Portfolio
    intervals: Intervals


def assess_uncertainty(
    dams: DamTable, settings: UncertaintySettings, progress: Progress = LOGGED
) -> Uncertainty:
    dams = dams.before("uncertainty")
    portfolio = Portfolio.read(dams, settings, Part(progress, 0, 0.1))
    intervals = rank_intervals(
        portfolio.model, settings, settings.top_n, settings.trials, settings.seed, Part(progress, 0.1, 1)
    )
    columns = [*intervals.risk_jpy.tolist(), *intervals.rank.tolist(), intervals.top_chance.tolist()]
    results = [
        DamResult({**dict(zip(_FIELDS, values)), "top_n": settings.top_n}, notes)
        for notes, *values in zip(portfolio.notes, *columns)
    ]
    done = dams.with_results("uncertainty", portfolio.in_table_order(results))
    return Uncertainty(done, settings, portfolio, intervals)

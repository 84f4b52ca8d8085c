"""The fields that `uncertainty` writes."""

from ...language import tr
from . import ResultField, Step
from .rank import SOURCES


def step() -> Step:
    return Step(
        "uncertainty",
        (
            ResultField("risk_p05", float, tr("Risk, 5 % (JPY a year)")),
            ResultField("risk_p50", float, tr("Risk, median (JPY a year)")),
            ResultField("risk_p95", float, tr("Risk, 95 % (JPY a year)")),
            ResultField("rank_p05", int, tr("Rank, 5 %")),
            ResultField("rank_p50", int, tr("Rank, median")),
            ResultField("rank_p95", int, tr("Rank, 95 %")),
            ResultField("p_top", float, tr("Chance of being in the top group")),
            ResultField("top_n", int, tr("Number of dams in the top group")),
        ),
        reads=(*SOURCES, "rank"),
    )

"""The fields that `countermeasures` writes."""

from __future__ import annotations

from ...language import tr
from . import ResultField, Step
from .rank import SOURCES


def work_fields() -> tuple[ResultField, ...]:
    """Those that each option has."""
    return (
        ResultField("option", str, tr("Countermeasure")),
        ResultField("cost_jpy", float, tr("Cost of the works (JPY)")),
        ResultField("avoid_jpy", float, tr("Damage avoided over the service life (JPY)")),
        ResultField("effect_jpy", float, tr("Fall in expected total cost (JPY)")),
        ResultField("bc_ratio", float, tr("Benefit over cost")),
        ResultField("funded", int, tr("Funded (1 = yes)")),
        ResultField("p_before", float, tr("Yearly probability before the works")),
        ResultField("p_after", float, tr("Yearly probability after the works")),
        ResultField("ct_before", float, tr("Expected total cost as it is (JPY)")),
        ResultField("ct_after", float, tr("Expected total cost with the works (JPY)")),
        ResultField("on_unknown", int, tr("Rests on an unknown spillway (1 = yes)")),
    )


def step() -> Step:
    return Step(
        "countermeasures",
        (
            ResultField("priority", int, tr("Priority of the works")),
            *work_fields(),
            ResultField("life_yr", int, tr("Service life (years)")),
            ResultField("disc_pct", float, tr("Discount rate (%)")),
            ResultField("as_it_was", int, tr("Rebuilt as it was after a breach (1 = yes)")),
        ),
        reads=(*SOURCES, "rank"),
    )

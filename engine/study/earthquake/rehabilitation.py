"""Rehabilitation options of the seismic tool, compared by cost plus expected loss."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...bounds import cell_within, required_rows, row_error
from ...cells import parse_text
from ...dam import Dam
from ...failure.damage_states import StateRates
from ...language import tr
from ...table import Table
from ..fields import ResultField
from ..result_table import result_table
from .bin_tables import AS_IT_STANDS, option_name

# What the output calls the dam as it stands.
EXISTING = "existing"
# The dam's fields that an option may replace, with their ranges.
_CHANGES = {"ky_g": (0, 2), "spt_n": (0, 300), "fs_res": (0.01, 100), "settle_m": (0, 100)}


@dataclass(frozen=True)
class Option:
    cost_jpy: float | None = None
    raise_m: float = 0.0
    changes: Mapping[str, float] = field(default_factory=dict)


class Options:
    """A row without a `dam_id` is offered to every dam; a dam's own row of the same name replaces it."""

    def __init__(self, table: Table) -> None:
        name_column, cost_column = table.require("option"), table.require("cost_jpy")
        dam_column = table.find("dam_id") or ""
        self._by_dam: dict[str, dict[str, Option]] = defaultdict(dict)

        def given(row: int, heading: str, least: float, most: float) -> float | None:
            column = table.find(heading)
            if column is None or table.number(row, column) is None:
                return None
            return cell_within(table, row, column, least, most)

        for row in required_rows(table):
            own = self._by_dam[parse_text(table.rows[row].get(dam_column))]
            name = option_name(table.rows[row].get(name_column))
            changes = {
                key: value for key, span in _CHANGES.items() if (value := given(row, key, *span)) is not None
            }
            option = Option(given(row, cost_column, 0, 1e15), given(row, "raise_m", 0, 50) or 0.0, changes)
            if name in own or (name == AS_IT_STANDS and (option.cost_jpy or option.raise_m or changes)):
                raise row_error(table, row, tr("The option needs a name of its own. Correct the row."))
            own[name] = option

    @property
    def dam_ids(self) -> set[str]:
        return set(self._by_dam) - {""}

    def for_dam(self, dam_id: str) -> dict[str, Option]:
        options = self._by_dam.get("", {}) | self._by_dam.get(dam_id, {})
        return {name: option for name, option in options.items() if name != AS_IT_STANDS}


@dataclass(frozen=True)
class Outcome:
    """One option at one dam. Without `rates`, `problem` says why."""

    name: str
    cost_jpy: float | None
    rates: StateRates | None
    problem: str = ""


@dataclass(frozen=True)
class Comparison:
    dam: Dam
    outcomes: Sequence[Outcome]
    loss_jpy: float | None
    horizon_yr: float

    def expected_loss_jpy(self, outcome: Outcome) -> float | None:
        if outcome.rates is None or self.loss_jpy is None:
            return None
        return outcome.rates.expected_loss(self.horizon_yr, self.loss_jpy)

    def total_jpy(self, outcome: Outcome) -> float | None:
        expected_jpy = self.expected_loss_jpy(outcome)
        return None if expected_jpy is None or outcome.cost_jpy is None else expected_jpy + outcome.cost_jpy

    @property
    def preferred(self) -> Outcome | None:
        """The lowest total, where there are at least two to compare."""
        totals = [
            (total, place)
            for place, each in enumerate(self.outcomes)
            if (total := self.total_jpy(each)) is not None
        ]
        return self.outcomes[min(totals)[1]] if len(totals) > 1 else None


def comparison_table(comparisons: Sequence[Comparison]) -> Table:
    fields = [
        ResultField("dam_id", str, tr("Dam ID")),
        ResultField("option", str, tr("Option")),
        ResultField("rate_minor", float, tr("Earthquakes a year that cause minor or no damage")),
        ResultField("rate_heavy", float, tr("Earthquakes a year that cause heavy damage")),
        ResultField("rate_fail", float, tr("Earthquakes a year that cause failure")),
        ResultField("p_seismic", float, tr("Yearly probability of failure in an earthquake")),
        ResultField("years", float, tr("Planning period (years)")),
        ResultField("p_minor", float, tr("Probability of minor or no damage in the period")),
        ResultField("p_heavy", float, tr("Probability of heavy damage in the period")),
        ResultField("p_failure", float, tr("Probability of failure in the period")),
        ResultField("cost_jpy", float, tr("Cost (JPY)")),
        ResultField("expect_jpy", float, tr("Expected loss (JPY)")),
        ResultField("total_jpy", float, tr("Cost plus expected loss (JPY)")),
        ResultField("preferred", int, tr("1 for the lowest total")),
        ResultField("notes", str, tr("Notes")),
    ]
    rows = []
    for comparison in comparisons:
        preferred, years = comparison.preferred, comparison.horizon_yr
        for outcome in comparison.outcomes:
            row = {
                "dam_id": comparison.dam.dam_id,
                "option": outcome.name or EXISTING,
                "years": years,
                "cost_jpy": outcome.cost_jpy,
                "expect_jpy": comparison.expected_loss_jpy(outcome),
                "total_jpy": comparison.total_jpy(outcome),
                "preferred": None if preferred is None else int(outcome is preferred),
                "notes": outcome.problem or None,
            }
            if outcome.rates is not None:
                row |= rate_values(outcome.rates)
                row |= zip(
                    ("p_minor", "p_heavy", "p_failure"), outcome.rates.worst_state_probabilities(years)
                )
            rows.append(row)
    return result_table(fields, rows)


def rate_values(rates: StateRates) -> dict[str, float]:
    return {
        "rate_minor": rates.minor,
        "rate_heavy": rates.heavy,
        "rate_fail": rates.failure,
        "p_seismic": rates.failure_probability(),
    }

"""Tables whose rows are bins of acceleration and magnitude: the hazard matrix and the damage matrix."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...bounds import cell_within, required_rows, row_error
from ...cells import fold, parse_text
from ...errors import DamError, InputError
from ...failure.damage_states import matrix_from_settlement
from ...failure.erosion import Floats
from ...failure.shaking import HazardBins, equivalent_cycles, magnitude_of_cycles
from ...formats.hazard_curves import STRONGEST_PGA_G
from ...language import tr
from ...table import Table

AS_IT_STANDS = ""
_NAMES_OF_TODAY = ("", "0", "existing", "current", "現況", "現状")
_STATES = ("p_minor", "p_heavy", "p_failure")
# Three probabilities, each rounded to three decimals.
_SUM_TOLERANCE = 2e-3


@dataclass(frozen=True)
class Edges:
    """Arrays of (bin, 2): acceleration, then magnitude or cycles. An open top edge is infinite."""

    low: Floats
    high: Floats
    by_cycles: bool

    @property
    def acting(self) -> Floats:
        """A closed bin acts at its centre, an open one at its lower edge."""
        return np.where(np.isinf(self.high), self.low, (self.low + self.high) / 2)


def is_hazard_matrix(table: Table) -> bool:
    return table.find("pga_min_g") is not None


def read_hazard_matrix(table: Table, rows: Sequence[int]) -> HazardBins:
    if not table.find("neq_min"):
        table.require("mag_min")
    edges, rate_column = _read_edges(table, rows), table.require("annual_rate")
    rates = np.array([cell_within(table, row, rate_column, 0, 1e3) for row in rows])
    if not rates.any():
        raise row_error(table, rows[0], tr("Every annual_rate of this hazard is zero. Check its decimals."))
    pga_g, duration = edges.acting.T
    return HazardBins(
        pga_g,
        edges.low[:, 0],
        magnitude_of_cycles(duration) if edges.by_cycles else duration,
        duration if edges.by_cycles else equivalent_cycles(duration),
        rates,
    )


@dataclass(frozen=True)
class DamageMatrix:
    name: str
    edges: Edges
    values: Floats
    """For each bin the three states' probabilities, or else one settlement in metres."""

    @property
    def holds_settlements(self) -> bool:
        return self.values.ndim == 1

    def at(self, bins: HazardBins, freeboard_m: float, heavy_m: float) -> Floats:
        """Return the states' probabilities in each hazard bin, from the row that holds its acting point."""
        edges = self.edges
        points = np.column_stack([bins.pga_g, bins.cycles if edges.by_cycles else bins.magnitude])[:, None]
        inside = ((points >= edges.low) & (points <= edges.high)).all(axis=2)
        # A point at a row's top acceleration stands for stronger shaking than that row describes.
        inside &= (points[..., 0] < edges.high[:, 0]) | (points[..., 0] == edges.low[:, 0])
        if (missed := np.flatnonzero(~inside.any(axis=1) & (bins.rate_per_yr > 0))).size:
            raise DamError(
                tr(
                    "{table} has no row for {pga:.3g} g at magnitude {magnitude:.3g}, which the hazard "
                    "holds. Add one, or leave the top edges empty so that they are open."
                ).format(table=self.name, pga=bins.pga_g[missed[0]], magnitude=bins.magnitude[missed[0]])
            )
        # A point on an edge belongs to the bin above it, where there is one.
        values = self.values[(inside * (1 + (points < edges.high).sum(axis=2))).argmax(axis=1)]
        return matrix_from_settlement(values, freeboard_m, heavy_m) if self.holds_settlements else values


class DamageMatrices:
    """The user's damage matrices by dam and option. Rows without a `dam_id` serve every other dam."""

    def __init__(self, table: Table) -> None:
        dam_column, option_column = table.find("dam_id") or "", table.find("option") or ""
        groups = defaultdict(list)
        for row in required_rows(table):
            cells = table.rows[row]
            groups[parse_text(cells.get(dam_column)), option_name(cells.get(option_column))].append(row)
        self._by_dam: dict[str, dict[str, DamageMatrix]] = defaultdict(dict)
        for (dam_id, option), rows in groups.items():
            self._by_dam[dam_id][option] = DamageMatrix(
                table.name, _read_edges(table, rows), _damage(table, rows)
            )

    @property
    def dam_ids(self) -> set[str]:
        return set(self._by_dam) - {""}

    def for_dam(self, dam_id: str) -> dict[str, DamageMatrix]:
        return self._by_dam.get(dam_id) or self._by_dam.get("", {})


def option_name(cell: object) -> str:
    name = parse_text(cell)
    return AS_IT_STANDS if fold(name) in _NAMES_OF_TODAY else name


def _damage(table: Table, rows: Sequence[int]) -> Floats:
    if not table.find(_STATES[-1]) and (column := table.find("settle_m")):
        return np.array([cell_within(table, row, column, 0, 100) for row in rows])
    columns = [table.require(state) for state in _STATES]
    matrix = np.array([[cell_within(table, row, column, 0, 1) for column in columns] for row in rows])
    for row, total in zip(rows, matrix.sum(axis=1)):
        if abs(total - 1) > _SUM_TOLERANCE:
            problem = tr("The three probabilities add up to {total:g}, not to 1. Correct them.")
            raise row_error(table, row, problem.format(total=total))
    return matrix


def _read_edges(table: Table, rows: Sequence[int]) -> Edges:
    by_cycles = not table.find("mag_min") and table.find("neq_min") is not None
    second = ("neq_min", "neq_max", 1e3) if by_cycles else ("mag_min", "mag_max", 10.0)
    low, high = np.zeros((len(rows), 2)), np.full((len(rows), 2), np.inf)
    for axis, (low_name, high_name, most) in enumerate([("pga_min_g", "pga_max_g", STRONGEST_PGA_G), second]):
        if axis and not table.find(low_name):
            continue
        low_column, high_column = table.require(low_name), table.require(high_name)
        for place, row in enumerate(rows):
            low[place, axis] = cell_within(table, row, low_column, 0, most)
            if table.number(row, high_column) is not None:
                high[place, axis] = cell_within(table, row, high_column, low[place, axis], most)
    for place, row in enumerate(rows):
        same = (low[:place] == low[place]) & (high[:place] == high[place])
        overlaps = (same | ((low[:place] < high[place]) & (low[place] < high[:place]))).all(axis=1)
        if overlaps.any():
            raise _overlap(table, row, rows[int(overlaps.argmax())])
    return Edges(low, high, by_cycles)


def _overlap(table: Table, row: int, other: int) -> InputError:
    problem = tr("This bin overlaps that of row {other}. Correct the edges, or delete one of the rows.")
    return row_error(table, row, problem.format(other=other + 1))

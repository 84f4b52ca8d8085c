"""The ranked dams in reading order, for spreadsheets and the report."""

from __future__ import annotations

import math

from ...formats.register_fields import field_aliases
from ...table import Table
from ..dam_table import STEPS, DamTable

_FIRST_COLUMNS = (
    "rank",
    "dam_id",
    "name",
    "risk_jpy",
    "p_fail",
    "p_basis",
    "mode",
    "damage_jpy",
    "households",
)


def by_rank(dams: DamTable) -> list[int]:
    """Return the dams' indexes from rank 1 down, then those without a rank, the highest risk first."""
    rows = dams.table.rows
    return sorted(range(len(rows)), key=lambda i: (rows[i]["rank"] or math.inf, -(rows[i]["risk_jpy"] or -1)))


def ranking_table(dams: DamTable) -> Table:
    """Return every dam and column, with the columns that readers look for first."""
    table = dams.table
    first = {name: table.columns[name] for name in _FIRST_COLUMNS if name in table.columns}
    columns = {name: kind for name, kind in (first | dict(table.columns)).items() if name != STEPS}
    rows = [table.rows[index] for index in by_rank(dams)]
    return Table(table.name, columns, rows, aliases={**field_aliases(), **table.aliases})

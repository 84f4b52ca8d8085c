"""Which columns of a register give which dam fields, and where its dams lie."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

from ..cells import fold
from ..dam import Column, Dam
from ..gis.crs import LONLAT, table_points
from ..table import Table

_HEADINGS = {"name": ("名称",), "height_m": ("堤高",), "catch_km2": ("流域面積",)}


def recognise_columns(table: Table, chosen: Mapping[str, str]) -> dict[str, tuple[Column, ...]]:
    """Map each field to its columns. `chosen` holds the columns that the user named for some fields."""
    columns = {fold(heading): (Column(heading),) for heading in table.columns}
    found: dict[str, tuple[Column, ...]] = dict(columns)
    for field, headings in _HEADINGS.items():
        if heading := table.find(*headings):
            found[field] = (*found.get(field, ()), Column(heading))
    for field, heading in chosen.items():
        found[field] = (Column(table.require(heading)), *found.get(field, ()))
    return found


def read_dams(table: Table, chosen: Mapping[str, str]) -> list[Dam]:
    """Return one dam for each row."""
    columns = recognise_columns(table, chosen)
    seen: Counter[str] = Counter()
    dams = []
    for index, (row, lonlat) in enumerate(zip(table.rows, table_points(table, LONLAT))):
        dam_id = Dam("", None, row, columns).text("dam_id") or f"#{index + 1}"
        seen[dam_id] += 1
        if seen[dam_id] > 1:
            dam_id = f"{dam_id}#{index + 1}"
        dams.append(Dam(dam_id, lonlat, row, columns))
    return dams

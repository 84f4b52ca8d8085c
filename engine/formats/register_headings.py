"""Which columns of a register give which dam fields, and where its dams lie."""

from __future__ import annotations

import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import replace

from ..cells import fold
from ..dam import Column, Dam
from ..gis.crs import LONLAT, table_points
from ..language import tr
from ..table import Table
from ..units import Dimension, parse_quantity, unit_factor
from .register_fields import FIELDS, PLACE_FIELDS, Reading, read_heading
from .register_positions import POSITION_KEYS, Position, column_positions

# The importer's own field. Where it is present, our fields are final and the register's columns are history.
IMPORT_FLAGS = "imp_flags"
_LAST_BRACKETS = re.compile(r"(.*?)\s*[(（\[]([^(（\[]*)[)）\]]\s*", re.DOTALL)
_TRAILING_UNIT = re.compile(r"[千万百]*[a-z][a-z/\d]*$")


def recognise_columns(table: Table, chosen: Mapping[str, str]) -> dict[str, tuple[Column, ...]]:
    """Map each field to its columns, best first.

    `chosen` holds the columns that the user named for some fields, perhaps with a unit: "V" or "V(千m3)".
    """
    imported = IMPORT_FLAGS in table.columns
    found: dict[str, tuple[Column, ...]] = {}
    for heading in table.columns:
        field = FIELDS.get(fold(heading))
        dimension = field.dimension if field else None
        found.setdefault(fold(heading), (Column(heading, 1.0, dimension, bool(dimension) and not imported),))
    for name, candidates in _candidates(table).items():
        if not (imported and name in found):
            found[name] = (*found.get(name, ()), _best_column(table, candidates))
    for name, text in chosen.items():
        if name not in POSITION_KEYS:
            column = _chosen_column(table, name, text)
            # A column of the field's own name holds what an earlier tool filled in.
            found[name] = (column, *(own for own in found.get(name, ()) if fold(own.heading) == name))
    return found


def read_dams(table: Table, chosen: Mapping[str, str]) -> list[Dam]:
    """Return one dam for each row."""
    columns = recognise_columns(table, chosen)
    if table.geometries is None:
        positions = column_positions(table, chosen)
    else:
        positions = [Position(lonlat) for lonlat in table_points(table, LONLAT)]
    seen: set[str] = set()
    dams = []
    for number, (row, position) in enumerate(zip(table.rows, positions), start=1):
        dam = Dam("", position.lonlat, row, columns, position.fault)
        dam_id = dam.text("dam_id") or made_id(dam) or f"#{number}"
        while dam_id in seen:
            dam_id = f"{dam_id}#{number}"
        seen.add(dam_id)
        dams.append(Dam(dam_id, position.lonlat, row, columns, position.fault))
    return dams


def made_id(dam: Dam) -> str:
    """Return an id from the dam's name and place, which outlasts sorting, selecting and corrected sizes."""
    parts = [fold(dam.text(field)) for field in ("name", *PLACE_FIELDS)]
    parts += [f"{degrees:.5f}" for degrees in dam.lonlat or ()]
    if not any(parts):
        return ""
    return "T" + hashlib.sha256("|".join(parts).encode("utf-8", "replace")).hexdigest()[:10].upper()


def _candidates(table: Table) -> dict[str, list[tuple[str, Reading]]]:
    """Return the columns that may give each field. Aliases count where no column's name gives it."""
    by_name, by_alias = defaultdict(list), defaultdict(list)
    own_names = set(map(fold, table.columns))
    for heading in table.columns:
        if fold(heading) in FIELDS or fold(heading) in PLACE_FIELDS:
            continue
        # Readers tell a repeated heading apart by a number.
        repeated = re.sub(r"_?\d+$", "", heading)
        if reading := read_heading(repeated if repeated in table.columns else heading):
            by_name[reading.field.name].append((heading, reading))
        elif (
            reading := read_heading(table.aliases.get(heading, ""))
        ) and reading.field.name not in own_names:
            by_alias[reading.field.name].append((heading, reading))
    return {**by_alias, **by_name}


def _best_column(table: Table, candidates: list[tuple[str, Reading]]) -> Column:
    heading, reading = min(candidates, key=lambda candidate: candidate[1].rank)
    field = reading.field
    if field.dimension is None:
        return Column(heading)
    column = Column(heading, unit_factor(reading.unit, field.dimension), field.dimension, coded_unknown=True)
    # The same quantity in two units is no conflict.
    rivals = Counter(other.unit for _, other in candidates if other.rank == reading.rank)
    if rivals[reading.unit] > 1:
        unclear = tr(
            "{table} has several columns headed {heading}. "
            "Write {field}={heading}, or the name of the other one, under Other field names (FIELD_NAMES)."
        ).format(table=table.name, heading=heading, field=field.name)
        return replace(column, unclear=unclear)
    column = replace(column, states_unit=column.factor is not None)
    if column.factor is None and not reading.unit and not field.dimension.usual:
        return replace(column, factor=1.0)
    if column.factor is None and not _has_units_in_cells(table, heading, field.dimension):
        return replace(column, unclear=_unclear_unit(table, heading, field.name, field.dimension))
    return column


def _chosen_column(table: Table, name: str, text: str) -> Column:
    dimension = FIELDS[name].dimension if name in FIELDS else None
    if dimension is None:
        return Column(table.require(text))
    bracketed = _LAST_BRACKETS.fullmatch(text)
    factor = unit_factor(bracketed[2], dimension) if bracketed else None
    heading = table.find(text) or table.require(bracketed[1] if bracketed and factor else text)
    if bracketed and factor is None:
        return Column(heading, None, dimension, True, _unclear_unit(table, heading, name, dimension))
    if factor is None:
        # As in area_ha or 容量千m3. A single letter is more often a label than tonnes or ares.
        trailing = _TRAILING_UNIT.search(fold(heading))
        factor = unit_factor(trailing[0], dimension) if trailing and len(trailing[0]) > 1 else None
    stated = factor is not None or fold(heading) == name
    return Column(heading, factor or 1.0, dimension, coded_unknown=True, states_unit=stated)


def _has_units_in_cells(table: Table, heading: str, dimension: Dimension) -> bool:
    for row in table.rows[:5000]:
        try:
            if parse_quantity(row.get(heading), dimension)[1]:
                return True
        except ValueError:
            continue
    return False


def _unclear_unit(table: Table, heading: str, field: str, dimension: Dimension) -> str:
    units = dimension.usual or tuple(dimension.factors)[:1]
    return tr(
        "{table}: the unit of {heading} is unclear. Put it in the heading, "
        "or write one of these under Other field names (FIELD_NAMES): {choices}"
    ).format(
        table=table.name, heading=heading, choices=" / ".join(f"{field}={heading}({unit})" for unit in units)
    )

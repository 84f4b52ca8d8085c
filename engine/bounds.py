"""Numbers that must lie in a range. A value outside it is usually one in the wrong unit."""

from __future__ import annotations

from collections.abc import Sequence

from .dam import Dam
from .errors import DamError, InputError
from .language import tr
from .table import Table


def field_within(dam: Dam, field: str, least: float, most: float) -> float | None:
    """Return a dam's field, or None if it is not given."""
    value = dam.number(field)
    return None if value is None else value_within(field, value, least, most)


def value_within(field: str, value: float, least: float, most: float) -> float:
    """Return a value of one dam, which fails if it is out of range."""
    if not least <= value <= most:
        raise DamError(_outside(field, value, least, most))
    return value


def cell_within(table: Table, row: int, column: str, least: float, most: float) -> float:
    value = table.required_number(row, column)
    if not least <= value <= most:
        raise row_error(table, row, _outside(column, value, least, most))
    return value


def rising_cells(
    table: Table, rows: Sequence[int], column: str, least: float, most: float
) -> tuple[float, ...]:
    values = tuple(cell_within(table, row, column, least, most) for row in rows)
    for row, value, previous in zip(rows[1:], values[1:], values):
        if value <= previous:
            problem = tr("{field} must be larger than in the row before. Sort the rows and remove repeats.")
            raise row_error(table, row, problem.format(field=column))
    return values


def required_rows(table: Table) -> list[int]:
    """Return the indexes of the rows that are not empty, and refuse a table without any."""
    if rows := table.filled_rows():
        return rows
    raise InputError(tr("{name} is empty. Check that it is the right file.").format(name=table.name))


def row_error(table: Table, row: int, problem: str) -> InputError:
    return InputError(
        tr("{table}, row {row}: {problem}").format(table=table.name, row=row + 1, problem=problem)
    )


def _outside(field: str, value: float, least: float, most: float) -> str:
    return tr("{field} is {value:g}, but must be from {least:g} to {most:g}. Check its unit.").format(
        field=field, value=value, least=least, most=most
    )

"""One row of a dam register."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from .cells import parse_number, parse_text
from .errors import DamError
from .language import tr
from .table import Row


@dataclass(frozen=True)
class Column:
    """A column that gives a field, and the factor from the column's unit to the field's."""

    heading: str
    factor: float = 1.0


@dataclass(frozen=True)
class Dam:
    """Cells are parsed when asked for, so a bad one fails only the tools that need it."""

    # Unique in its table. Where the register's id is missing or repeated, it is made from the row.
    dam_id: str
    # Degrees east and north, or None for a dam without a position.
    lonlat: tuple[float, float] | None
    row: Row
    # For each field, the columns that may give it, best first. Every column also gives its own folded name.
    columns: Mapping[str, tuple[Column, ...]]

    @property
    def name(self) -> str:
        return self.text("name")

    @property
    def label(self) -> str:
        """What messages and reports call this dam."""
        return f"{self.dam_id} {self.name}".strip()

    def text(self, field: str) -> str:
        """Return the field as text, empty if it is not given."""
        for column in self.columns.get(field, ()):
            if text := parse_text(self.row.get(column.heading)):
                return text
        return ""

    def number(self, field: str) -> float | None:
        """Return the field in its own unit, or None if it is not given."""
        for column in self.columns.get(field, ()):
            value = self.row.get(column.heading)
            try:
                number = parse_number(value)
            except ValueError:
                raise DamError(
                    tr('{field} is "{value}", which is not a number. Correct it in the register.').format(
                        field=column.heading, value=value
                    )
                ) from None
            if number is not None:
                return number * column.factor
        return None

    def size(self, field: str) -> float | None:
        """Return a quantity that must be above zero, or None if unknown. Registers write 0 for unknown."""
        number = self.number(field)
        if number is not None and number < 0:
            raise DamError(
                tr("{field} is {value:g}, but cannot be negative. Correct it in the register.").format(
                    field=field, value=number
                )
            )
        return number or None

    def required_size(self, field: str) -> float:
        size = self.size(field)
        if size is None:
            raise DamError(tr("{field} is unknown. Enter it in the register.").format(field=field))
        return size

    def required_lonlat(self) -> tuple[float, float]:
        if self.lonlat is None:
            raise DamError(tr("The dam has no position. Give it a point in the register."))
        return self.lonlat

"""One row of a dam register."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from .cells import parse_number, parse_text
from .errors import DamError, InputError
from .language import tr
from .table import Row
from .units import Dimension, is_unknown_number, parse_quantity


@dataclass(frozen=True)
class Column:
    """A column that gives a field, and the factor from the column's unit to the field's."""

    heading: str
    # None where the heading leaves the unit open, so that only a cell with its own unit can be read.
    factor: float | None = 1.0
    # Set for a register's quantities, whose cells may carry a unit or a word for "unknown".
    dimension: Dimension | None = None
    # Whether 9999 stands for unknown.
    coded_unknown: bool = False
    # Why the column as a whole cannot be read, and the remedy. It stops only the tools that need the column.
    unclear: str = ""
    # Whether the unit is beyond doubt, so that a general option for it must not apply.
    states_unit: bool = True

    def number(self, value: object) -> float | None:
        """Return one of the column's cells in the field's unit, or None if it is unknown."""
        try:
            number, own_factor = (
                parse_quantity(value, self.dimension) if self.dimension else (parse_number(value), None)
            )
        except ValueError:
            raise DamError(
                tr('{field} is "{value}", which is not a number. Correct it in the register.').format(
                    field=self.heading, value=value
                )
            ) from None
        if not number:
            return number
        if self.coded_unknown and is_unknown_number(number):
            return None
        if self.unclear:
            raise InputError(self.unclear)
        factor = own_factor or self.factor
        if factor is None:
            raise DamError(
                tr('{field} is "{value}", with no unit. Add the unit in the register.').format(
                    field=self.heading, value=value
                )
            )
        # Rounded so that 12.333 thousand is 12333, and not 12333.000000000002.
        return number if factor == 1 else float(f"{number * factor:.14g}")


@dataclass(frozen=True)
class Dam:
    """Cells are parsed when asked for, so a bad one fails only the tools that need it."""

    # Unique in its table. Where the register's id is missing or repeated, one is made.
    dam_id: str
    # Degrees east and north, or None for a dam without a position.
    lonlat: tuple[float, float] | None
    row: Row
    # For each field, the columns that may give it, best first. Every column also gives its own folded name.
    columns: Mapping[str, tuple[Column, ...]]
    # Why the register's coordinates give no position, where it has some.
    position_fault: str = ""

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
            number = column.number(self.row.get(column.heading))
            if number is not None:
                return number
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
            raise DamError(
                self.position_fault or tr("The dam has no position. Give it a point in the register.")
            )
        return self.lonlat

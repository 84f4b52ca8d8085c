"""A layer or a table as the engine sees it, whether it came from QGIS, a file or a GeoDataFrame."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .cells import fold, is_blank, parse_number
from .errors import InputError
from .language import tr

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

Row = Mapping[str, Any]


@dataclass(frozen=True)
class Table:
    """Rows of plain Python values, with None for NULL. `name` is what messages call the table."""

    name: str
    # Each column's heading and type: str, int, float, bool, date, datetime, or object for any other.
    columns: Mapping[str, type]
    rows: Sequence[Row]
    # One for each row, or None for a table without geometry.
    geometries: Sequence[BaseGeometry | None] | None = None
    # "EPSG:6668" or WKT; empty when unknown.
    crs: str = ""
    # Headings to show in place of column names, in the user's language.
    aliases: Mapping[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.rows)

    def find(self, *headings: str) -> str | None:
        """Return the column with the first of these headings, ignoring case, width and spaces."""
        folded = {fold(column): column for column in reversed(list(self.columns))}
        for heading in headings:
            if heading in self.columns:
                return heading
            if fold(heading) in folded:
                return folded[fold(heading)]
        return None

    def require(self, *headings: str) -> str:
        """Like `find`, but refuse a table that has none of them."""
        column = self.find(*headings)
        if column is None:
            raise InputError(
                tr(
                    "{table} has no field {field}. Its fields are: {fields}. "
                    "Check that it is the right layer, or add the field."
                ).format(table=self.name, field=headings[0], fields=", ".join(self.columns) or "-")
            )
        return column

    def number(self, index: int, column: str) -> float | None:
        """Return a cell as a number, None if it is blank, and refuse anything else."""
        value = self.rows[index].get(column)
        try:
            return parse_number(value)
        except ValueError:
            raise InputError(
                tr('{table}, row {row}: {field} is "{value}", which is not a number. Correct it.').format(
                    table=self.name, row=index + 1, field=column, value=value
                )
            ) from None

    def required_number(self, index: int, column: str) -> float:
        number = self.number(index, column)
        if number is None:
            raise InputError(
                tr("{table}, row {row}: {field} is empty. Fill it in or delete the row.").format(
                    table=self.name, row=index + 1, field=column
                )
            )
        return number

    def filled_rows(self) -> list[int]:
        """Return the indexes of the rows that are not wholly empty; spreadsheets leave empty ones."""
        return [index for index, row in enumerate(self.rows) if not all(map(is_blank, row.values()))]

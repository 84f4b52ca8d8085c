"""Output tables whose rows are not dams."""

from __future__ import annotations

from collections.abc import Sequence

from ..table import Row, Table
from .fields import ResultField


def result_table(fields: Sequence[ResultField], rows: Sequence[Row], name: str = "") -> Table:
    """A field that a row leaves out is NULL."""
    columns = {field.name: field.kind for field in fields}
    return Table(name, columns, rows, aliases={field.name: field.alias for field in fields})

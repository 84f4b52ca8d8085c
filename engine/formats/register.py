"""Reading the files of a pond register into tables of text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..cells import fold
from ..errors import InputError
from ..language import tr
from ..messages import place
from ..progress import Progress
from ..table import Table
from .archive import describe, walk
from .register_sheet import find_layout
from .text import MAX_FILE_BYTES, SUFFIXES, Sheet, padded, parse_sheets

_REMARK = re.compile(r"[(（]?(?:[※＊*#]|注|出典|備考|資料|以上|source|note)", re.IGNORECASE)
_TOTALS = ("計", "合計", "総計", "小計", "total")
_ROWS_NAMED = 5


@dataclass(frozen=True)
class RegisterSheet:
    table: Table
    # For each row of the table, its index in the sheet.
    indexes: list[int]
    # The rows of the table that have more cells than headings.
    slipped: frozenset[int]


def read_registers(
    paths: Sequence[Path | str], named_columns: Sequence[str], progress: Progress
) -> list[RegisterSheet]:
    """Return every sheet that holds a register. `named_columns` are headings that the user says it has."""
    registers = []
    contents: list[list[list[str]]] = []
    for sheet in _register_sheets(paths, named_columns, progress):
        if sheet.rows in contents:
            progress.warn(tr("{name} repeats another file and is left out.").format(name=sheet.name))
            continue
        contents.append(sheet.rows)
        register = _register(sheet, progress)
        if len(register.table):
            registers.append(register)
    if not registers:
        raise InputError(
            tr("{name} holds no dams. Choose a register saved as CSV or XLSX.").format(name=describe(paths))
        )
    return registers


def _register_sheets(
    paths: Sequence[Path | str], named_columns: Sequence[str], progress: Progress
) -> Iterator[Sheet]:
    for member in walk(paths, progress):
        if not member.chosen and member.suffix not in (*SUFFIXES, ".xls"):
            continue
        sheets = parse_sheets(member.read(MAX_FILE_BYTES), member.name, progress)
        wanted = [_is_register(sheet, named_columns) for sheet in sheets]
        if member.chosen and not any(wanted):
            raise InputError(
                tr(
                    "{name} has none of a register's headings, such as 名称, 堤高 or 緯度. Its headings are: "
                    "{headings}. Check that it is the right file, or name its columns under "
                    "Other field names (FIELD_NAMES)."
                ).format(name=member.name, headings=", ".join(find_layout(sheets[0]).names)[:300])
            )
        for sheet, is_wanted in zip(sheets, wanted):
            if is_wanted:
                yield sheet
            else:
                progress.warn(tr("{name} is not a register and is left out.").format(name=sheet.name))


def _is_register(sheet: Sheet, named_columns: Sequence[str]) -> bool:
    layout = find_layout(sheet)
    names = set(map(fold, layout.names))
    named = [text for text in map(fold, named_columns) if text in names or text.rpartition("(")[0] in names]
    return layout.known + len(named) >= 2


def _register(sheet: Sheet, progress: Progress) -> RegisterSheet:
    layout = find_layout(sheet)
    heading_rows = [sheet.rows[index] for index in layout.heading_rows]
    rows: list[dict[str, str | None]] = []
    indexes, slipped, left_out = [], set(), []
    for index in range(layout.heading_rows.stop, len(sheet.rows)):
        cells = sheet.rows[index]
        if index % 4096 == 0:
            progress.check_cancelled()
        if not any(cells):
            continue
        if cells in heading_rows or _is_remark_or_total(cells):
            left_out.append(index)
            continue
        if sheet.has_slipped(cells, layout.width):
            slipped.add(len(rows))
        rows.append(
            {name: cell or None for name, cell in zip(layout.names, padded(cells, len(layout.names)))}
        )
        indexes.append(index)
    for index in left_out[:_ROWS_NAMED]:
        progress.info(
            tr('{place} ("{text}") is a heading, total or remark, and is left out.').format(
                place=place(sheet.name, index), text=next(filter(None, sheet.rows[index]))[:40]
            )
        )
    return RegisterSheet(
        Table(sheet.name, dict.fromkeys(layout.names, str), rows), indexes, frozenset(slipped)
    )


def _is_remark_or_total(cells: list[str]) -> bool:
    first = next(filter(None, cells))
    if "".join(first.split()).lower() in _TOTALS:
        return True
    return cells.count("") == len(cells) - 1 and _REMARK.match(first) is not None

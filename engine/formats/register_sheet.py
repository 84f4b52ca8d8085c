"""Finding a register's headings in a sheet, under any title and over up to three rows."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..cells import fold
from .register_fields import FIELDS, read_heading
from .register_positions import is_subdivision, position_axis
from .text import Sheet, filled_width, find_header, padded, unique_names

_MOST_HEADING_ROWS = 3
_STARTS_LIKE_A_NUMBER = re.compile(r"[+-]?\d(?!0進|,?000m)")
_UNIT_OR_REMARK = re.compile(r"[(\[【〔].*[)\]】〕]|度|°|[千万]?(k?m[23]?|ha|m3/s)")


@dataclass(frozen=True)
class Layout:
    names: list[str]
    # The rows that hold the headings.
    heading_rows: range
    # How many of the names are a register's.
    known: int
    # The number of cells in the heading rows, empty ones included.
    width: int


def is_register_heading(heading: str) -> bool:
    # Longer cells are remarks, and matching them would only cost time.
    if not 0 < len(heading) <= 60:
        return False
    return fold(heading) in FIELDS or bool(read_heading(heading) or position_axis(heading))


def find_layout(sheet: Sheet) -> Layout:
    """A sheet that is no register gets the headings of its first wide row."""
    known = {index: sum(map(is_register_heading, sheet.rows[index])) for index in sheet.first_filled()}
    # Where headings stand in two rows either may hold most of them; a later row would be a repeat.
    first = next(
        index for index, count in known.items() if 2 * count > max(known.values()) or not any(known.values())
    )
    if not known[first]:
        first = find_header(sheet)
    last = first
    if known[first]:
        while last - first + 1 < _MOST_HEADING_ROWS and _continues_below(sheet, last):
            last += 1
        while last - first + 1 < _MOST_HEADING_ROWS and _continues_above(sheet, first):
            first -= 1
    block = sheet.rows[first : last + 1]
    width = filled_width(sheet.rows[first:])
    names = unique_names(_join_rows([padded(row, width) for row in block]))
    return Layout(names, range(first, last + 1), sum(map(is_register_heading, names)), max(map(len, block)))


def _is_wording(row: list[str]) -> bool:
    return not any(_STARTS_LIKE_A_NUMBER.match(fold(cell)) for cell in row)


def _continues_below(sheet: Sheet, index: int) -> bool:
    row = sheet.rows[index + 1] if index + 1 < len(sheet.rows) else []
    if row == sheet.rows[index] or not _is_wording(row):
        return False
    return any(
        is_register_heading(cell) or _UNIT_OR_REMARK.fullmatch(fold(cell)) or is_subdivision(cell[:60])
        for cell in filter(None, row)
    )


def _continues_above(sheet: Sheet, index: int) -> bool:
    """A row above belongs to the headings if it names a column that is unnamed, or is only a unit, below."""
    if index == 0 or not _is_wording(above := sheet.rows[index - 1]):
        return False
    below = padded(sheet.rows[index], len(above))
    return any(
        is_register_heading(upper) and not is_register_heading(lower) for upper, lower in zip(above, below)
    )


def _join_rows(rows: list[list[str]]) -> list[str]:
    headings = []
    for cells in zip(*rows):
        parts = [cell for row, cell in enumerate(cells) if cell and not _repeats(cell, cells[:row])]
        # A group's name, such as 諸元 over 堤高, is left out where the rest is known without it.
        endings = ("".join(parts[start:]) for start in range(len(parts)))
        headings.append(next(filter(is_register_heading, endings), "".join(parts)))
    return headings


def _repeats(cell: str, above: tuple[str, ...]) -> bool:
    """Tell a cell that only repeats one above it, or the unit in one."""
    return any(cell == upper or f"({fold(cell).strip('()[]')})" in fold(upper) for upper in above)

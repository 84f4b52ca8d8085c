"""JMA's table of yearly values (年ごとの値), as people copy it from the web page."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import datetime

from ..cells import fold, parse_number, parse_year
from ..errors import InputError
from ..language import tr
from ..messages import place
from .jma_values import RainColumn, Span, Value, maximum_duration_h, read_value
from .text import Sheet, padded

# As in "小名浜（福島県)　年ごとの値".
_TITLE = re.compile(r"(\S+?)\s*[(（](\S+?[都道府県方])[)）]")
_MOST_HEADING_ROWS = 4


def read_yearly(sheet: Sheet, default_station: str, stated_duration_h: float | None) -> list[RainColumn]:
    """Return the columns of yearly maxima; none if the sheet has no rows of years or no such columns.

    With `stated_duration_h`, a table whose headings name no maxima has one station in each column.
    """
    years = _year_rows(sheet)
    if not years:
        return []
    above = [row for row in sheet.rows[: min(years)] if any(row)]
    headings = [row for row in above if sum(map(bool, row)) > 1][-_MOST_HEADING_ROWS:]
    if not headings:
        return []
    title = next(filter(None, (_TITLE.search(cell[:80]) for row in above for cell in row[:1])), None)
    station, prefecture = title.groups() if title else (default_station, "")
    durations_h = _labelled_columns(headings) or _counted_columns(sheet, headings, years)
    found = [(column, station, duration_h) for column, duration_h in durations_h.items()]
    if not found and stated_duration_h:
        found = [
            (column, name, stated_duration_h) for column, name in enumerate(headings[-1]) if column and name
        ]
    return [
        RainColumn(sheet.name, name, prefecture, hours, Span.YEAR, True, _values(sheet, years, column, hours))
        for column, name, hours in found
    ]


def has_years(sheet: Sheet) -> bool:
    return bool(_year_rows(sheet))


def _year_rows(sheet: Sheet) -> dict[int, int]:
    """Return the year of each row that starts with one. A long table repeats its headings in between."""
    years = {}
    for index, row in enumerate(sheet.rows[:5000]):
        with suppress(ValueError):
            if len(row) > 1:
                years[index] = parse_year(row[0].rstrip("*＊ "))
    return years


def _labelled_columns(headings: list[list[str]]) -> dict[int, float]:
    """Read the headings downwards. A merged cell's text stands only in its first column."""
    # Pasted as plain text, the lower rows slide to the left, under 年, and no longer label their columns.
    if any(fold(row[0]) not in ("", "年") for row in headings[1:]):
        return {}
    width = max(map(len, headings))
    path = [""] * len(headings)
    found: dict[int, float] = {}
    for column, cells in enumerate(zip(*(padded(row, width) for row in headings))):
        if not any(cells):
            continue
        level = next(level for level, cell in enumerate(cells) if cell)
        path[level:] = map(fold, cells[level:])
        duration_h = maximum_duration_h("".join(path))
        if column and duration_h and duration_h not in found.values():
            found[column] = duration_h
    return found


def _counted_columns(sheet: Sheet, headings: list[list[str]], years: dict[int, int]) -> dict[int, float]:
    """Use the page's own order: two pressures at a staffed station, then total, day, hour and ten minutes."""
    groups = [fold(cell) for cell in headings[0] if cell]
    text = fold("".join(cell for row in headings for cell in row))
    staffed = len(groups) > 2 and groups[1].startswith("気圧")
    if not (groups[1 + staffed].startswith("降水量") and "1時間" in text and "10分間" in text):
        return {}
    total = 3 if staffed else 1
    falling = []
    for index in years:
        with suppress(ValueError):
            depths_mm = [parse_number(cell) or 0 for cell in padded(sheet.rows[index], total + 4)[total:]]
            falling.append(depths_mm == sorted(depths_mm, reverse=True) and depths_mm[0] > 2 * depths_mm[1])
    if sum(falling) < 0.8 * len(falling) or not falling:
        raise InputError(
            tr(
                "{name}: the headings do not line up with the columns. Paste the whole table into a "
                "spreadsheet, and save that."
            ).format(name=sheet.name)
        )
    return {total + 1: 24.0, total + 2: 1.0, total + 3: 1 / 6}


def _values(sheet: Sheet, years: dict[int, int], column: int, duration_h: float) -> list[Value]:
    values = []
    for index, year in years.items():
        try:
            rain_mm, quality = read_value(padded(sheet.rows[index], column + 1)[column], duration_h)
        except ValueError as error:
            raise InputError(f"{place(sheet.name, index)}: {error}") from None
        values.append(Value(datetime(year + 1, 1, 1), rain_mm, quality, index))
    return values

"""JMA's download of past weather (過去の気象データ・ダウンロード): hourly, daily or monthly rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from ..cells import fold, narrow, parse_time, parse_year
from ..errors import InputError
from ..language import tr
from ..messages import place
from ..progress import Progress
from .jma_values import RainColumn, Span, Value, maximum_duration_h, read_value
from .rain_table import not_a_date
from .text import Sheet, padded, slipped_cells

_SPAN_OF_STAMP = {"年月日時": Span.HOUR, "年月日時分": Span.HOUR, "年月日": Span.DAY, "年月": Span.MONTH}
_STAMP_LABELS = (*_SPAN_OF_STAMP, "年", "月", "日", "時")
_TOTALS = ("降水量(mm)", "降水量の合計(mm)")
_MONTH = re.compile(r"(\d{4})[-/.年](\d\d?)月?")


@dataclass(frozen=True)
class _Header:
    """The rows above one block of data, all as wide as the row of elements."""

    # The columns that hold the date.
    stamp: range
    span: Span
    elements: list[str]
    stations: list[str]
    prefectures: list[str]
    # All that stands under each element: nothing for a value, else a sub-label or a flag's name.
    below: list[str]

    def flag_column(self, value_column: int, name: str) -> int | None:
        for column in range(value_column + 1, len(self.elements)):
            if self.elements[column] != self.elements[value_column] or not self.below[column]:
                break
            if self.below[column] == name:
                return column
        return None


def is_download(sheet: Sheet) -> bool:
    return any(_stamp_columns(sheet.rows[index]) for index in sheet.first_filled())


def read_download(sheet: Sheet, default_station: str, progress: Progress) -> list[RainColumn]:
    """Return the file's columns of rain; none if it holds only other elements."""
    # Users paste several downloads into one sheet, so each row of elements starts a block.
    starts = [index for index, row in enumerate(sheet.rows) if _stamp_columns(row)]
    columns = []
    for start, end in zip(starts, [*starts[1:], len(sheet.rows)]):
        header, first = _read_header(sheet, start, end)
        wanted = list(_rain_columns(header))
        if not wanted:
            continue
        stamps = _read_stamps(sheet, header, range(first, end), progress)
        for column, duration_h, is_maximum in wanted:
            if not is_maximum:
                _refuse_other_steps(sheet, header, stamps)
            station = header.stations[column] or default_station
            values, changes = _read_values(sheet, header, column, duration_h, stamps, progress)
            prefecture = header.prefectures[column]
            columns.append(
                RainColumn(
                    sheet.name, station, prefecture, duration_h, header.span, is_maximum, values, changes
                )
            )
    return columns


def _stamp_columns(row: list[str]) -> range:
    """Return the columns of the date, if this is a row of elements."""
    first = next((index for index, cell in enumerate(row) if cell), 0)
    if not row or not row[first].lstrip("\ufeff").startswith("年"):
        return range(0)
    last = first
    while last < len(row) and fold(row[last]) in _STAMP_LABELS:
        last += 1
    return range(first, last) if "".join(map(fold, row[first:last])) in _SPAN_OF_STAMP else range(0)


def _read_header(sheet: Sheet, start: int, end: int) -> tuple[_Header, int]:
    """Return the header whose elements are in row `start`, and the index of the first row of data."""
    row = sheet.rows[start]
    stamp, width = _stamp_columns(row), len(row)
    first = start + 1
    while first < end and not any(sheet.rows[first][: stamp.stop]):
        first += 1
    under = [padded(cells, width) for cells in sheet.rows[start + 1 : first]]
    below = ["".join(fold(cells[column]) for cells in under) for column in range(width)]
    above = [padded(cells, width) for cells in sheet.rows[max(start - 4, 0) : start] if any(cells)]
    names = [[""] * width] * 2 + [cells for cells in above if not any(cells[: stamp.stop])]
    span = _SPAN_OF_STAMP["".join(fold(row[column]) for column in stamp)]
    stations, prefectures = ([" ".join(narrow(cell).split()) for cell in cells] for cells in names[:-3:-1])
    return _Header(stamp, span, list(map(fold, row)), stations, prefectures, below), first


def _rain_columns(header: _Header) -> Iterator[tuple[int, float, bool]]:
    """Yield each column of rain, its duration, and whether it holds maxima."""
    for column, label in enumerate(header.elements):
        if header.below[column]:
            continue
        if label in _TOTALS and header.span is not Span.MONTH:
            yield column, 1.0 if header.span is Span.HOUR else 24.0, False
        elif duration_h := maximum_duration_h(label):
            yield column, duration_h, True


def _read_stamps(
    sheet: Sheet, header: _Header, indexes: range, progress: Progress
) -> list[tuple[int, datetime]]:
    """Return each row of data and the end of its period."""
    stamps = []
    for index in indexes:
        if index % 1024 == 0:
            progress.check_cancelled()
        row = sheet.rows[index]
        cells = padded(row, header.stamp.stop)[header.stamp.start :]
        if _is_remark(row, cells):
            continue
        try:
            stamps.append((index, _period_end(cells, header.span)))
        except ValueError:
            raise InputError(f"{place(sheet.name, index)}: {not_a_date(' '.join(cells))}") from None
        if sheet.has_slipped(row, len(header.elements)):
            raise InputError(f"{place(sheet.name, index)}: {slipped_cells()}")
    if not stamps:
        raise InputError(tr("{name} has headings but no data. Download it again.").format(name=sheet.name))
    return stamps


def _is_remark(row: list[str], stamp_cells: list[str]) -> bool:
    """Tell empty rows, totals, notes and the top of the next download from a row with a bad date."""
    if not any(stamp_cells):
        return not any(cell[:1].isdigit() for cell in row)
    first = next(filter(None, stamp_cells))
    return first in ("合計", "計", "最大", "平均") or (sum(map(bool, row)) == 1 and not first[0].isdigit())


def _period_end(cells: list[str], span: Span) -> datetime:
    parts = [narrow(cell).removesuffix(".0") for cell in cells]
    if len(parts) > 1 and parts[1].isdigit() and len(parts[0]) <= 5:
        year, month, day, hour = (*parts, *("1", "0")[len(parts) - 2 :])[:4]
        text = f"{parse_year(year)}/{month}/{day} {hour}"
    elif span is Span.MONTH and (match := _MONTH.fullmatch(parts[0])):
        text = f"{match[1]}/{match[2]}/1"
    else:
        text = " ".join(parts)
    moment = parse_time(text)
    if moment is None or not all(parts) or (span is not Span.HOUR and moment.hour):
        raise ValueError(text)
    if span is Span.MONTH:
        return datetime(moment.year + moment.month // 12, moment.month % 12 + 1, 1)
    # An hour is stamped at its end, and a day by its date.
    return moment + timedelta(days=1) if span is Span.DAY else moment


def _refuse_other_steps(sheet: Sheet, header: _Header, stamps: list[tuple[int, datetime]]) -> None:
    """Totals over ten minutes or five days carry the same labels as those over an hour or a day."""
    ends = sorted({end for _, end in stamps})
    steps = [later - earlier for earlier, later in zip(ends, ends[1:])]
    step = timedelta(hours=1 if header.span is Span.HOUR else 24)
    if any(end.minute for end in ends) or (len(steps) >= 2 and min(steps) > step):
        raise InputError(
            tr(
                "{name} does not hold one row for each hour or each day. "
                "Download hourly (時別値) or daily (日別値) values."
            ).format(name=sheet.name)
        )


def _read_values(
    sheet: Sheet,
    header: _Header,
    column: int,
    duration_h: float,
    stamps: list[tuple[int, datetime]],
    progress: Progress,
) -> tuple[list[Value], tuple[datetime, ...]]:
    flag_columns = [header.flag_column(column, name) for name in ("品質情報", "現象なし情報", "均質番号")]
    values, changes, last_number = [], [], ""
    for index, end in stamps:
        if index % 1024 == 0:
            progress.check_cancelled()
        row = padded(sheet.rows[index], len(header.elements))
        flag, no_rain, number = ("" if at is None else row[at] for at in flag_columns)
        try:
            values.append(Value(end, *read_value(row[column], duration_h, flag, no_rain), index))
        except ValueError as error:
            raise InputError(f"{place(sheet.name, index)}: {error}") from None
        if last_number and number and number != last_number:
            changes.append(end)
        last_number = number or last_number
    return values, tuple(changes)

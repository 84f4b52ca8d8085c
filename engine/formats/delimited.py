"""Splitting CSV and other delimited text into rows."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain, islice
from typing import Any

from ..errors import InputError
from ..language import tr
from ..progress import Progress

# On a tie the earlier wins: commas also group thousands, and spaces turn up anywhere.
_DELIMITERS = ("\t", ";", "|", ",", "，")
_SAMPLE_ROWS = 200
_END = "\ufffe"
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;]*(?=[\r\n])', re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"[+-]?(\d+,(\d\d?|\d{4,})|0,\d+)")


def split_rows(text: str, name: str, progress: Progress) -> tuple[list[list[str]], list[int]]:
    """Return rows of trimmed cells, and the line on which each starts.

    An empty line stays as an empty row, so that row numbers match a spreadsheet's.
    """
    if hint := _EXCEL_HINT.match(text):
        delimiter, text = hint[1], text[hint.end() :]
    else:
        delimiter = _find_delimiter(text)
    if delimiter == " ":
        text = re.sub(r"(?m)^ +| +(?=\r?$)", "", text.replace("\u3000", " "))
    rows: list[list[str]] = []
    lines = [1]
    try:
        # A quote that is never closed swallows this last line.
        reader = _reader(chain(io.StringIO(text, newline=""), [_END]), delimiter)
        for row in reader:
            if len(rows) % 4096 == 0:
                progress.check_cancelled()
            rows.append([cell.strip() for cell in row])
            lines.append(reader.line_num + 1)
    except (csv.Error, ValueError, TypeError):
        raise _open_quote(name, len(rows) + 1) from None
    if rows.pop() != [_END]:
        raise _open_quote(name, len(rows) + 1)
    if '"' in text:
        _refuse_swallowed_rows(rows, delimiter, name)
    if delimiter == ";":
        _refuse_decimal_commas(rows, name)
    if not text.endswith(("\n", "\r")):
        _refuse_cut_row(rows, name)
    return rows, lines[: len(rows)]


def _reader(lines: Iterable[str], delimiter: str) -> Any:
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _find_delimiter(text: str) -> str:
    """Choose the delimiter that gives most rows the same width."""
    head = text[: 2**18]

    def agreement(delimiter: str) -> tuple[int, int]:
        widths: Counter[int] = Counter()
        with suppress(csv.Error):
            rows = islice(_reader(io.StringIO(head, newline=""), delimiter), _SAMPLE_ROWS)
            widths.update(len(row) for row in rows if len(row) > 1)
        # Some programs drop trailing empty cells, so rows of other widths count too, for less.
        usual = max(widths.values(), default=0)
        return usual + sum(widths.values()), usual

    best = max(_DELIMITERS, key=agreement)
    lines = sum(1 for line in head.splitlines()[:_SAMPLE_ROWS] if line.strip())
    head = head.replace("\u3000", " ")
    return " " if agreement(best)[0] < lines < agreement(" ")[0] and lines > 1 else best


def _open_quote(name: str, row: int) -> InputError:
    return InputError(
        tr(
            '{name}, row {row}: a quotation mark (") is not closed. Correct it, or get the file again.'
        ).format(name=name, row=row)
    )


def _refuse_swallowed_rows(rows: list[list[str]], delimiter: str, name: str) -> None:
    """Two stray quotes, such as ditto marks, turn the rows between them into one cell."""
    width = max(map(len, rows[:_SAMPLE_ROWS]), default=0)
    if delimiter == " " or width < 3:
        return
    for number, row in enumerate(rows, start=1):
        for cell in row:
            if cell.count(delimiter) >= width - 1 and ("\n" in cell or "\r" in cell):
                raise _open_quote(name, number)


def _refuse_decimal_commas(rows: list[list[str]], name: str) -> None:
    """Where 6,5 means 6.5, the cell 12,333 would be read a thousand times too large."""
    for number, row in enumerate(rows, start=1):
        for cell in row:
            if "," in cell and _DECIMAL_COMMA.fullmatch(cell):
                raise InputError(
                    tr(
                        '{name}, row {row}: "{value}" has a decimal comma. Save the file with decimal points.'
                    ).format(name=name, row=number, value=cell)
                )


def _refuse_cut_row(rows: list[list[str]], name: str) -> None:
    """A last line that has no line end, and is shorter than the even rows before it, was cut off."""
    widths = {len(row) for row in rows[-21:-1][1:] if any(row)} or {len(row) for row in rows[-2:-1]}
    if len(widths) != 1 or not any(rows[-1]) or len(rows[-1]) >= min(widths):
        return
    # A remark under the table is a single cell that does not start like a number or a date.
    if len(rows[-1]) > 1 or rows[-1][0][0].isdigit():
        raise InputError(
            tr("{name}, row {row}: the file ends in the middle of a row. Download or save it again.").format(
                name=name, row=len(rows)
            )
        )

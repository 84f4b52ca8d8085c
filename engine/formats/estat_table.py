"""One table of e-Stat's 統計GIS downloads: counts by mesh cell or by small area."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..cells import fold
from ..errors import InputError
from ..language import tr
from ..messages import place
from ..progress import Progress
from .estat_columns import KNOWN_TABLES, Counts, find_count_columns, read_counts, table_id
from .mesh import MeshSize, cells_of, code_number
from .text import TITLE_ROWS, slipped_cells

KEY_HEADINGS = ("key_code", "keycode", "mesh_code", "メッシュコード", "地域メッシュコード")
_FILE_NAME = re.compile(r"tbl(T\d{6})([A-Z])(\d{4}|\d{2})(?!\d)", re.IGNORECASE | re.ASCII)
_SIZE_BY_LETTER = {"S": MeshSize.KM, "H": MeshSize.M500, "Q": MeshSize.M250}
_SIZE_BY_DIGITS = {8: MeshSize.KM, 9: MeshSize.M500, 11: MeshSize.M125}
# Of HYOSYO. The other levels, 1 and 3, are sums of these.
_SMALLEST_AREAS = ("2", "4")


@dataclass(frozen=True)
class EstatSettings:
    """What settles a table that does not say so itself."""

    ten_digit_size: MeshSize | None = None
    year: int | None = None


@dataclass(frozen=True)
class CountTable:
    name: str
    table_id: str  # "" if the table has lost its column ids
    year: int | None
    size: MeshSize | None  # None for small areas
    area: str  # from the file's name: a first-level mesh, a two-digit prefecture code, or ""
    rows: dict[str, Counts]  # by KEY_CODE


def named_as_estat(name: str) -> bool:
    return bool(_FILE_NAME.search(name.rpartition("/")[2]))


def find_key_row(rows: Sequence[Sequence[str]]) -> tuple[int, int] | None:
    """Return the row and column of the KEY_CODE heading."""
    for index, row in enumerate(rows[: 2 * TITLE_ROWS]):
        for column, cell in enumerate(row):
            if fold(cell) in KEY_HEADINGS:
                return index, column
    return None


def has_count_columns(rows: Sequence[Sequence[str]], name: str) -> bool:
    key = find_key_row(rows)
    return key is not None and bool(find_count_columns(rows[key[0]], _labels(rows, key[0]), name))


def parse_count_table(
    rows: Sequence[Sequence[str]], name: str, settings: EstatSettings, progress: Progress
) -> CountTable:
    """Take every row as it stands: e-Stat hides the details of small cells, but never moves their totals."""
    header, key_column = find_key_row(rows) or (None, 0)
    if header is None:
        raise InputError(
            tr("{name} has no KEY_CODE column. Download a table from e-Stat's 統計GIS pages.").format(
                name=name
            )
        )
    headings, labels = rows[header], _labels(rows, header)
    body = [index for index in range(header + 1, len(rows)) if any(rows[index])]
    # Files pasted one below another repeat their heading rows.
    body = [index for index in body if rows[index] not in (headings, labels)]
    columns = find_count_columns(headings, labels, name)
    _require_content(columns, body, name)
    _check_widths(rows, body, headings, name)

    level = next((column for column, cell in enumerate(headings) if fold(cell) == "hyosyo"), None)
    if level is not None:
        body = [index for index in body if _key(rows[index][level]) in _SMALLEST_AREAS]
        _require_content(columns, body, name)
    keys = [_key(rows[index][key_column]) for index in body]
    marks = _FILE_NAME.findall(name)
    named_id, letter, area = marks[-1] if marks else ("", "", "")
    number = table_id(headings) or named_id.upper()
    known = KNOWN_TABLES.get(number)
    size = None
    if level is None and letter.upper() != "C" and not (known and known.size is None):
        stated = known.size if known else _SIZE_BY_LETTER.get(letter.upper())
        size = _mesh_size(keys, body, stated, settings, name)

    counts = []
    for index in body:
        progress.check_cancelled()
        cells = {field: rows[index][column] for field, column in columns.items()}
        counts.append(read_counts(cells, place(name, index)))
    by_key = _by_key(keys, counts, [rows[index] for index in body], name, progress)
    return CountTable(name, number, known.year if known else settings.year, size, area, by_key)


def add_counts(first: Counts, second: Counts) -> Counts:
    """Add two parts of one cell. A hidden part has been counted in another cell."""
    parts = {field: (first.get(field), second.get(field)) for field in {**first, **second}}
    return {field: None if pair == (None, None) else sum(filter(None, pair)) for field, pair in parts.items()}


def _labels(rows: Sequence[Sequence[str]], header: int) -> Sequence[str]:
    """Return the row of Japanese labels below the column ids, unless it has been deleted."""
    below = next(filter(any, rows[header + 1 :]), [])
    return [] if any(fold(cell).isdigit() for cell in below) else below


def _key(cell: str) -> str:
    """Undo what a spreadsheet's number format does to a code."""
    return cell if cell.isascii() and cell.isdigit() else re.sub(r"\.0*$|,", "", fold(cell))


def _require_content(columns: dict[str, int], body: list[int], name: str) -> None:
    if not body:
        raise InputError(tr("{name} has headings but no rows. Download it again.").format(name=name))
    if not columns:
        raise InputError(
            tr(
                "{name} has no column of people, households, offices or employees. Download the "
                "census table 人口及び世帯 or the economic census table 事業所数及び従業者数."
            ).format(name=name)
        )


def _check_widths(rows: Sequence[Sequence[str]], body: list[int], headings: Sequence[str], name: str) -> None:
    width = max(column for column, cell in enumerate(headings) if cell) + 1
    for index in body:
        if len(rows[index]) < width:
            raise InputError(
                tr(
                    "{place} has fewer cells than there are headings. "
                    "Download the file again, or delete the row if it is a note."
                ).format(place=place(name, index))
            )
        if any(rows[index][len(headings) :]):
            raise InputError(f"{place(name, index)}: {slipped_cells()}")


def _mesh_size(
    keys: list[str], body: list[int], stated: MeshSize | None, settings: EstatSettings, name: str
) -> MeshSize:
    numbers = np.array([code_number(key) for key in keys])
    digits = Counter(map(len, keys)).most_common(1)[0][0]
    size = _SIZE_BY_DIGITS.get(digits, MeshSize.KM)
    if digits == MeshSize.M250.digits:
        size = _ten_digit_size(numbers, stated, settings, name)
    valid = cells_of(numbers, size)[2]
    if not valid.all():
        first = int(np.argmin(valid))
        raise InputError(
            tr(
                '{place}: "{code}" is not a mesh code like the others. '
                "Download the file again, or delete the row if it is a note or a total."
            ).format(place=place(name, body[first]), code=keys[first][:20])
        )
    return size


def _ten_digit_size(
    numbers: np.ndarray, stated: MeshSize | None, settings: EstatSettings, name: str
) -> MeshSize:
    if settings.ten_digit_size:
        return settings.ten_digit_size
    if stated is MeshSize.M250:
        return stated
    # Only 16 of the 100 endings of a 100 m code are also those of a 250 m code.
    if cells_of(numbers, MeshSize.M250)[2].mean() < 0.5:
        return MeshSize.M100
    raise InputError(
        tr(
            "The 10-digit codes of {name} could be 250 m or 100 m mesh cells. "
            'Choose which in "Size of 10-digit mesh codes" (MESH_SIZE).'
        ).format(name=name)
    )


def _by_key(
    keys: list[str], counts: list[Counts], rows: list[Sequence[str]], name: str, progress: Progress
) -> dict[str, Counts]:
    """Add the rows of a cell that is split between prefectures, but not a row that is there twice."""
    by_key: dict[str, Counts] = {}
    seen = set()
    for key, count, row in zip(keys, counts, rows):
        progress.check_cancelled()
        if tuple(row) not in seen:
            seen.add(tuple(row))
            by_key[key] = add_counts(by_key[key], count) if key in by_key else count
    if len(seen) < len(rows):
        progress.warn(
            tr("{name} repeats {count:,} rows exactly. Each was counted once.").format(
                name=name, count=len(rows) - len(seen)
            )
        )
    if len(by_key) < len(seen):
        progress.warn(
            tr("{name} has {count:,} further rows for codes it already lists. They were added up.").format(
                name=name, count=len(seen) - len(by_key)
            )
        )
    return by_key

"""Tables as people save them: CSV, delimited text and XLSX, in any Japanese encoding, under any title."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from ..language import tr
from ..messages import place
from ..progress import LOGGED, Progress
from ..table import Table
from .delimited import split_rows
from .encoding import decode as decode
from .xlsx import MAX_CELLS, read_workbook, too_large

SUFFIXES = (".csv", ".txt", ".tsv", ".xlsx", ".xlsm")
# The national register is about 20 MB.
MAX_FILE_BYTES = 2**29
# Headings are looked for in this many rows that are not empty.
TITLE_ROWS = 40
_OLD_OFFICE, _ZIP, _PDF = b"\xd0\xcf\x11\xe0", b"PK\x03\x04", b"%PDF"


@dataclass(frozen=True)
class Sheet:
    """Trimmed cells, in rows of any length. Empty rows are kept, so `rows[i]` is Excel's row i + 1."""

    name: str
    rows: list[list[str]]
    # In text, the line on which each row starts. None in a workbook.
    lines: list[int] | None = None
    # A workbook's name for the sheet.
    title: str = ""

    def has_slipped(self, row: list[str], width: int) -> bool:
        """In text, a cell beyond the headings' width means that a comma has pushed the cells along."""
        return self.lines is not None and any(row[width:])

    def first_filled(self) -> list[int]:
        """Return the indexes of the rows among which the headings must be."""
        found = []
        for index, row in enumerate(self.rows):
            if any(row):
                found.append(index)
                if len(found) == TITLE_ROWS:
                    break
        return found


def read_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise too_large(path.name)
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError(tr("{name} was not found. Choose it again.").format(name=path)) from None
    except OSError as error:
        raise InputError(
            tr("{name} could not be read ({reason}). Close it in other programs and try again.").format(
                name=path, reason=error.strerror or error
            )
        ) from error


def parse_sheets(data: bytes, name: str, progress: Progress = LOGGED) -> list[Sheet]:
    """Return each sheet that has cells; text is one sheet. The content tells the format, not the name."""
    if data.startswith(_OLD_OFFICE):
        raise InputError(
            tr("{name} is an old Excel file or has a password. Save it as XLSX or CSV.").format(name=name)
        )
    if data.startswith(_PDF):
        raise InputError(tr("{name} is a PDF. Ask for the table as XLSX or CSV.").format(name=name))
    if data.startswith(_ZIP):
        book = [(title, rows) for title, rows in read_workbook(data, name, progress) if any(map(any, rows))]
        sheets = [
            Sheet(f"{name} [{title}]" if len(book) > 1 else name, rows, None, title) for title, rows in book
        ]
    else:
        rows, lines = split_rows(decode(data, name), name, progress)
        sheets = [Sheet(name, rows, lines)] if any(map(any, rows)) else []
    if not sheets:
        raise InputError(tr("{name} is empty. Check that it is the right file.").format(name=name))
    # Readers fill every row out to the widest.
    if sum(max(map(len, sheet.rows)) * sum(map(any, sheet.rows)) for sheet in sheets) > MAX_CELLS:
        raise too_large(name)
    return sheets


def parse_rows(data: bytes, name: str, progress: Progress = LOGGED) -> list[list[str]]:
    """Return the rows of the first sheet, as `Sheet.rows` describes them."""
    return parse_sheets(data, name, progress)[0].rows


def read_rows(path: Path | str, progress: Progress = LOGGED) -> list[list[str]]:
    return parse_rows(read_bytes(Path(path)), Path(path).name, progress)


def read_table(path: Path | str, progress: Progress = LOGGED) -> Table:
    """Return the first sheet under its headings. Every column is text, and an empty cell is None."""
    return sheet_table(parse_sheets(read_bytes(Path(path)), Path(path).name, progress)[0])


def sheet_table(sheet: Sheet) -> Table:
    header = find_header(sheet)
    body = [(index, row) for index, row in enumerate(sheet.rows) if index > header and any(row)]
    headings = sheet.rows[header]
    for index, row in body:
        if sheet.has_slipped(row, len(headings)):
            raise InputError(f"{place(sheet.name, index)}: {slipped_cells()}")
    width = filled_width([headings, *(row for _, row in body)])
    names = unique_names(padded(headings, width))
    rows = [{name: cell or None for name, cell in zip(names, padded(row, width))} for _, row in body]
    return Table(sheet.name, dict.fromkeys(names, str), rows)


def find_header(sheet: Sheet) -> int:
    """Return the index of the first row that is wider than a title."""
    candidates = sheet.first_filled()
    filled = {index: sum(map(bool, sheet.rows[index])) for index in candidates}
    return next(index for index, count in filled.items() if 2 * count > max(filled.values()))


def unique_names(headings: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """Return one-line column names that differ even where case is ignored, as in a GeoPackage."""
    names, used = [], {name.casefold() for name in taken}
    repeats: dict[str, int] = {}
    for position, heading in enumerate(headings, start=1):
        name = stem = " ".join(heading.split()) or f"field_{position}"
        while name.casefold() in used:
            repeats[stem] = repeats.get(stem, 1) + 1
            name = f"{stem}_{repeats[stem]}"
        used.add(name.casefold())
        names.append(name)
    return names


def filled_width(rows: Iterable[Sequence[str]]) -> int:
    """Return the number of columns up to the last that holds anything."""
    width = 0
    for row in rows:
        if any(row[width:]):
            width = max(index for index, cell in enumerate(row) if cell) + 1
    return width


def padded(row: list[str], width: int) -> list[str]:
    return row if len(row) == width else row[:width] + [""] * (width - len(row))


def slipped_cells() -> str:
    return tr("The row has more cells than there are headings. Put quotation marks around cells with commas.")

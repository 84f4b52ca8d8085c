"""Reading the cells of an Excel workbook as text.

GDAL's reader is not used: it appends the reading (furigana) that Japanese Excel stores with typed text, so
that 堤高 arrives as 堤高テイコウ. It also returns the first part of a broken sheet as if it were whole, and
cannot be cancelled.
"""

from __future__ import annotations

import io
import re
import struct
import zipfile
import zlib
from collections.abc import Callable
from datetime import datetime, timedelta
from xml.parsers import expat

from ..errors import InputError
from ..language import tr
from ..progress import Progress

# The national register has 2.3 million cells and unpacks to about 100 MB.
MAX_UNPACKED_BYTES = 2**30
MAX_CELLS = 50_000_000
_MAX_ROWS, _MAX_COLUMNS = 2**20, 2**14
_CHUNK_BYTES = 2**18
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, struct.error, expat.ExpatError, EOFError, OSError, LookupError,
    ValueError, RuntimeError, OverflowError,
)  # fmt: skip
# Built-in number formats that show a date, the Japanese ones included.
_DATE_FORMATS = {*range(14, 18), 22, *range(27, 32), *range(34, 37), *range(50, 59)}
_LITERALS_IN_FORMAT = re.compile(r'"[^"]*"|\[[^]]*]|[\\_*].|general|g/標準', re.IGNORECASE)
_ESCAPED = re.compile("_x(00[0-9A-Fa-f]{2})_")
_Attributes = dict[str, str]


def read_workbook(data: bytes, name: str, progress: Progress) -> list[tuple[str, list[list[str]]]]:
    """Return the title and rows of each visible sheet. A formula gives the value that Excel last showed."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _Workbook(archive, name, progress).sheets()
    except _DAMAGE as error:
        raise InputError(
            tr("{name} is damaged or incomplete. Download it again.").format(name=name)
        ) from error


def too_large(name: str) -> InputError:
    text = tr("{name} is far larger than any register or rain record. Check that it is the right file.")
    return InputError(text.format(name=name))


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, name: str, progress: Progress) -> None:
        self._archive, self.name, self._progress = archive, name, progress
        self._parts = {entry.filename.replace("\\", "/").lower(): entry for entry in archive.infolist()}
        self._unpacked_bytes = 0
        self.cells = 0
        self.strings: list[str] = []
        self.date_styles: set[str] = set()
        self.day_zero = datetime(1899, 12, 30)

    def sheets(self) -> list[tuple[str, list[list[str]]]]:
        if "xl/workbook.xml" not in self._parts:
            raise InputError(
                tr("{name} is not an Excel workbook. Save it as XLSX or CSV.").format(name=self.name)
            )
        book = self._elements("xl/workbook.xml")
        if any(attributes.get("date1904") in ("1", "true") for _, attributes in book):
            self.day_zero = datetime(1904, 1, 1)
        targets = {
            attributes["Id"]: "xl/" + attributes["Target"].lower().removeprefix("/").removeprefix("xl/")
            for tag, attributes in self._elements("xl/_rels/workbook.xml.rels")
            if tag == "Relationship"
        }
        if "xl/styles.xml" in self._parts:
            self.date_styles = _date_styles(self._elements("xl/styles.xml"))
        if "xl/sharedstrings.xml" in self._parts:
            self._read_cells("xl/sharedstrings.xml")
        return [
            (attributes["name"], self._read_cells(targets[attributes["id"]]))
            for tag, attributes in book
            if tag == "sheet" and attributes.get("state", "visible") == "visible"
        ]

    def _elements(self, part: str) -> list[tuple[str, _Attributes]]:
        found: list[tuple[str, _Attributes]] = []

        def start(tag: str, attributes: _Attributes) -> None:
            found.append((_local(tag), {_local(key): value for key, value in attributes.items()}))
            if len(found) > _MAX_ROWS:
                raise too_large(self.name)

        self._parse(part, start)
        return found

    def _read_cells(self, part: str) -> list[list[str]]:
        reader = _CellReader(self)
        self._parse(part, reader.start, reader.end, reader.characters)
        return reader.rows

    def _parse(
        self,
        part: str,
        start: Callable[[str, _Attributes], None],
        end: Callable[[str], None] | None = None,
        characters: Callable[[str], None] | None = None,
    ) -> None:
        entry = self._parts[part]
        self._unpacked_bytes += entry.file_size
        if self._unpacked_bytes > MAX_UNPACKED_BYTES:
            raise too_large(self.name)
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("Excel writes no other compression")
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = characters
        parser.StartDoctypeDeclHandler = _refuse_doctype
        with self._archive.open(entry) as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                self._progress.check_cancelled()
                parser.Parse(chunk)
        parser.Parse(b"", True)


class _CellReader:
    """Collects a sheet's rows, or the workbook's shared strings."""

    def __init__(self, book: _Workbook) -> None:
        self._book = book
        self.rows: list[list[str]] = []
        self._cell: _Attributes = {}
        self._column = self._row = -1
        self._pieces: list[str] = []
        self._collecting = self._in_furigana = False

    def start(self, tag: str, attributes: _Attributes) -> None:
        if ":" in tag:
            tag = _local(tag)
        if tag == "c":
            self._cell, self._pieces = attributes, []
            self._column = _column_index(attributes["r"]) if "r" in attributes else self._column + 1
        elif tag in ("v", "t"):
            self._collecting = not self._in_furigana
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag == "si":
            self._pieces = []
        elif tag == "rPh":
            self._in_furigana = True

    def characters(self, text: str) -> None:
        if self._collecting:
            self._pieces.append(text)

    def end(self, tag: str) -> None:
        self._collecting = False
        if ":" in tag:
            tag = _local(tag)
        if tag == "c" and self._pieces:
            self._store(self._cell_text("".join(self._pieces)))
        elif tag == "si":
            self._book.strings.append(_unescape("".join(self._pieces)))
        elif tag == "rPh":
            self._in_furigana = False

    def _cell_text(self, text: str) -> str:
        kind = self._cell.get("t", "n")
        if kind == "s":
            return self._book.strings[int(text)]
        if kind != "n" or not text.strip():
            return _unescape(text)
        if self._cell.get("s") in self._book.date_styles and 1 <= float(text) < 2_000_000:
            moment = self._book.day_zero + timedelta(seconds=round(float(text) * 86400))
            return str(moment).removesuffix(" 00:00:00")
        # Excel stores 17 digits and shows 15, so 5.4 is filed as 5.4000000000000004.
        return f"{float(text):.15g}" if len(text) > 15 and not text.isdigit() else text

    def _store(self, text: str) -> None:
        if not (0 <= self._row < _MAX_ROWS and 0 <= self._column < _MAX_COLUMNS):
            raise ValueError("a cell lies outside the sheet")
        while len(self.rows) <= self._row:
            self.rows.append([])
            self._book.cells += 1
        row = self.rows[self._row]
        if len(row) <= self._column:
            self._book.cells += self._column + 1 - len(row)
            row.extend([""] * (self._column + 1 - len(row)))
        row[self._column] = text
        if self._book.cells > MAX_CELLS:
            raise too_large(self._book.name)


def _date_styles(elements: list[tuple[str, _Attributes]]) -> set[str]:
    """Return the numbers of the cell styles that show a date."""
    is_date = {str(number): True for number in _DATE_FORMATS}
    formats, section = [], ""
    for tag, attributes in elements:
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif tag == "numFmt" and section == "numFmts":
            code = _LITERALS_IN_FORMAT.sub("", attributes["formatCode"]).lower()
            is_date[attributes["numFmtId"]] = "y" in code or "d" in code
        elif tag == "xf" and section == "cellXfs":
            formats.append(attributes.get("numFmtId", "0"))
    return {str(style) for style, number in enumerate(formats) if is_date.get(number)}


def _column_index(reference: str) -> int:
    index = 0
    for letter in reference.rstrip("0123456789")[:4]:
        index = index * 26 + ord(letter) - 64
    return index - 1


def _unescape(text: str) -> str:
    return (_ESCAPED.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text).strip()


def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _refuse_doctype(*_details: object) -> None:
    raise ValueError("a workbook declares no entities")

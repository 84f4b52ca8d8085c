"""Writing a table for Excel. Headings are the table's aliases where it has them; geometry is left out."""

from __future__ import annotations

import csv
import math
import re
from datetime import date
from pathlib import Path
from typing import Any
from zipfile import is_zipfile

import numpy as np

from ..errors import InputError
from ..files import replacing, unwritable
from ..language import tr
from ..progress import LOGGED, Progress
from ..table import Table
from .text import unique_names

# Excel's own limits.
_MAX_ROWS, _MAX_CELL_CHARACTERS, _MAX_TITLE_CHARACTERS = 2**20 - 1, 32_767, 31
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Japanese Excel also takes the full-width signs for the start of a formula.
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_PLAIN_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?")


def write_excel_csv(path: Path, table: Table, progress: Progress = LOGGED) -> None:
    """Write UTF-8 with a byte-order mark, which holds any name and which Japanese Excel opens as it is.

    Text that Excel would run as a formula gets an apostrophe in front.
    """
    with replacing(path) as partial, partial.open("w", encoding="utf-8-sig", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(map(_csv_cell, _headings(table)))
        for row in table.rows:
            progress.check_cancelled()
            writer.writerow(_csv_cell(_plain(row.get(name))) for name in table.columns)


def write_xlsx(path: Path, table: Table, progress: Progress = LOGGED) -> None:
    """Write one sheet. Text is stored as text, so nothing in it is ever a formula."""
    try:
        from osgeo import ogr
    except ImportError:
        raise InputError(
            tr("Writing {path} needs GDAL's Python package. Write a CSV file instead.").format(path=path)
        ) from None
    if path.suffix.lower() != ".xlsx":
        raise InputError(tr("{path} will be an Excel workbook. End its name with .xlsx.").format(path=path))
    if len(table) > _MAX_ROWS:
        raise InputError(tr("{path} would have more rows than Excel can hold.").format(path=path))
    with replacing(path) as partial:
        partial.touch()  # Says in the system's own words why a folder cannot be written to.
        partial.unlink()
        try:
            _fill_workbook(ogr, partial, table, progress)
        except RuntimeError as error:
            raise unwritable(path, error) from error
        if not is_zipfile(partial):
            raise unwritable(path, "GDAL")


def _fill_workbook(ogr: Any, path: Path, table: Table, progress: Progress) -> None:
    # Dates go as text: GDAL would show them day first.
    field_types = {int: ogr.OFTInteger64, bool: ogr.OFTInteger64, float: ogr.OFTReal}
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    if book is None:
        raise RuntimeError("GDAL")
    try:
        title = re.sub(r"[][:*?/\\'\"<>&]", " ", _plain(table.name))[:_MAX_TITLE_CHARACTERS].strip()
        sheet = book.CreateLayer(title or "Sheet1", geom_type=ogr.wkbNone)
        for heading, kind in zip(_headings(table), table.columns.values()):
            sheet.CreateField(ogr.FieldDefn(heading, field_types.get(kind, ogr.OFTString)))
        definition = sheet.GetLayerDefn()
        # GDAL writes no headings without a row.
        for row in table.rows or [{}]:
            progress.check_cancelled()
            feature = ogr.Feature(definition)
            for index, name in enumerate(table.columns):
                if (value := _plain(row.get(name))) is not None:
                    feature.SetField(index, value if isinstance(value, float) else str(value))
            sheet.CreateFeature(feature)
    finally:
        # GDAL writes the file when its last reference goes.
        del book


def _headings(table: Table) -> list[str]:
    return unique_names(_plain(table.aliases.get(name) or name) for name in table.columns)


def _plain(value: Any) -> Any:
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, int):
        return int(value)
    if value is None or isinstance(value, date):
        return value
    return _NOT_IN_XML.sub(" ", str(value))[:_MAX_CELL_CHARACTERS]


def _csv_cell(value: Any) -> Any:
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, str) and _FORMULA_START.match(value) and not _PLAIN_NUMBER.fullmatch(value):
        return f"'{value}"
    return value

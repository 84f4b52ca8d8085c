"""Reading again the files that QGIS garbles as it loads them.

QGIS takes cp932 and UTF-16 for UTF-8, a title for the headings, and furigana for part of a cell's text. The
features still say which rows are selected, so the text is read again from the file and matched to them.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingParameterFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...engine.cells import parse_number
from ...engine.errors import InputError
from ...engine.formats.encoding import detect_encoding
from ...engine.formats.register_sheet import Layout, find_layout
from ...engine.formats.text import (
    SUFFIXES,
    Sheet,
    padded,
    parse_sheets,
    read_bytes,
    slipped_cells,
    unique_names,
)
from ...engine.language import tr
from ...engine.messages import place
from ...engine.progress import Progress
from ...engine.table import Table

_UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)
_ROWS_COMPARED = 50


class TableSource(QgsProcessingParameterFeatureSource):
    """Also accepts the path of a CSV file that QGIS cannot open, such as one in UTF-16."""

    def clone(self) -> Any:
        copy = TableSource(self.name(), self.description())
        copy.fromVariantMap(self.toVariantMap())
        return copy

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return is_table_file(value) or bool(super().checkValueIsAcceptable(value, context))


def recovered(table: Table, ids: Sequence[int], layer: Any, progress: Progress) -> Table:
    """Return the table as its file has it. `ids` are its rows' feature ids in `layer`."""
    if layer.providerType() not in ("ogr", "delimitedtext"):
        return table
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, storage = Path(parts.get("path") or ""), layer.dataProvider().storageType()
    if storage == "ESRI Shapefile":
        return _recovered_shapefile(table, ids, layer, path, progress)
    if (layer.providerType() == "delimitedtext" or storage in ("CSV", "XLSX")) and path.is_file():
        return _recovered_sheet(table, ids, layer, path, progress)
    return table


def read_unloadable(value: Any, progress: Progress) -> Table:
    """Read a file for which `is_table_file` holds."""
    path = Path(value)
    sheet = parse_sheets(read_bytes(path), path.name, progress)[0]
    return _whole_sheet(path.stem, sheet, find_layout(sheet))


def is_table_file(value: Any) -> bool:
    """Whether a parameter's value is the path of a table that we can read even if QGIS cannot."""
    with suppress(OSError):
        return isinstance(value, str) and Path(value).suffix.lower() in SUFFIXES and Path(value).is_file()
    return False


def _texts(table: Table) -> Iterator[str]:
    yield from table.columns
    for row in table.rows:
        yield from (value for value in row.values() if isinstance(value, str))


def _is_garbled(text: str) -> bool:
    return "\ufffd" in text or "\0" in text


def _refuse_unsaved(layer: Any) -> None:
    if layer.isModified():
        raise InputError(
            tr(
                "QGIS has misread the text of {layer}, which has unsaved edits. Import the file with this "
                "plugin, or set the layer's encoding in its properties."
            ).format(layer=layer.name())
        )


def _recovered_shapefile(
    table: Table, ids: Sequence[int], layer: Any, path: Path, progress: Progress
) -> Table:
    foreign = [text for text in _texts(table) if not text.isascii()]
    declared = any(path.with_suffix(suffix).is_file() for suffix in (".cpg", ".CPG"))
    if not foreign or (declared and not any(map(_is_garbled, foreign))):
        return table
    # Latin-1 hands over the bytes unchanged.
    raw = QgsVectorLayer(layer.source().split("|subset=")[0], "", "ogr")
    raw.setProviderEncoding("ISO-8859-1")
    wanted = {
        fid: row
        for fid, row in zip(ids, table.rows)
        if any(isinstance(value, str) and not value.isascii() for value in row.values())
    }
    cells = {}
    for feature in raw.getFeatures(QgsFeatureRequest().setFilterFids(list(wanted))):
        progress.check_cancelled()
        cells[feature.id()] = feature.attributes()
    values = (value for attributes in cells.values() for value in attributes if isinstance(value, str))
    encoding = _field_encoding([*raw.fields().names(), *values])
    if not encoding:
        return table

    def decoded(value: str) -> str:
        return value.encode("latin-1").decode(encoding, "ignore")

    old = list(table.columns)
    names = [decoded(name) for name in raw.fields().names()]
    names = unique_names(names + old[len(names) :])
    rows = []
    for fid, row in zip(ids, table.rows):
        own = {
            name: decoded(value) for name, value in zip(names, cells.get(fid, ())) if isinstance(value, str)
        }
        rows.append(dict(zip(names, row.values())) | own)
    if layer.isModified():
        if any(map(_is_garbled, foreign)) or names != old:
            _refuse_unsaved(layer)
        return table
    aliases = {new: table.aliases[name] for name, new in zip(old, names) if name in table.aliases}
    return replace(table, columns=dict(zip(names, table.columns.values())), rows=rows, aliases=aliases)


def _field_encoding(texts: list[str]) -> str:
    """Return the encoding of most of these fields, or "". A full field may be cut in mid-character."""
    try:
        fields = [text.encode("latin-1") for text in dict.fromkeys(texts) if not text.isascii()][:5000]
    except UnicodeEncodeError:
        return ""  # GDAL has already converted them.

    def cut_bytes(field: bytes, encoding: str) -> int | None:
        for cut in range(min(3, len(field))):
            with suppress(UnicodeDecodeError):
                if not field[: len(field) - cut].decode(encoding).isascii():
                    return cut
        return None

    for encoding in ("utf-8", detect_encoding(b"\n".join(fields)), "cp932"):
        if sum(cut_bytes(field, encoding) is not None for field in fields) > 0.9 * len(fields):
            return encoding
    return ""


def _recovered_sheet(table: Table, ids: Sequence[int], layer: Any, path: Path, progress: Progress) -> Table:
    garbled = any(map(_is_garbled, _texts(table)))
    try:
        data = read_bytes(path)
        sheets = parse_sheets(data, path.name, progress)
    except InputError:
        # The user's own settings, or geometry in a cell, may make readable what we refuse.
        if garbled or (layer.providerType() == "ogr" and table.geometries is None):
            raise
        return table
    title = (
        QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).get("layerName") or sheets[0].title
    )
    sheet = next((sheet for sheet in sheets if sheet.title in (title, "")), None)
    if sheet is None:
        return table
    layout = find_layout(sheet)
    if "useheader=no" in layer.source().lower():
        layout = Layout(list(table.columns), range(0), 0, len(table.columns))
    if not garbled and len(layout.names) < 2:
        return table  # The user has chosen a delimiter that we do not look for.
    if layer.providerType() == "ogr" or len(table.columns) == len(layout.names):
        _refuse_slipped(sheet, layout)
    if not (garbled or _differs(table, sheet, layout)):
        return table
    _refuse_unsaved(layer)
    progress.info(tr("QGIS misread {name}, so its text was read again from the file.").format(name=path.name))
    indexes = (
        None
        if detect_encoding(data).startswith("utf-16") and garbled
        else _row_indexes(table, ids, layer, sheet)
    )
    if indexes is not None:
        return _matched_rows(table, indexes, layer, sheet, layout)
    if layer.subsetString() or len(ids) < layer.featureCount():
        raise InputError(
            tr(
                "QGIS has misread {layer}, so its selection and filter cannot be followed. "
                "Clear them, or load the file again with the right encoding."
            ).format(layer=table.name)
        )
    return replace(_whole_sheet(table.name, sheet, layout), crs=table.crs)


def _differs(table: Table, sheet: Sheet, layout: Layout) -> bool:
    """Whether QGIS has other headings or other text than the file."""
    unnamed = sum(_UNNAMED.fullmatch(name) is not None for name in table.columns)
    if unnamed > sum(_UNNAMED.fullmatch(name) is not None for name in layout.names):
        return True
    if layout.known >= 2 and (len(layout.heading_rows) > 1 or len(table.columns) < 2):
        return True
    known = {"".join(cell.split()) for row in sheet.rows for cell in row if not cell.isascii()}
    own_columns = list(table.columns)[: len(layout.names)]
    texts = (*own_columns, *(row[name] for row in table.rows for name in own_columns))
    return any(
        re.sub(r"_?\d+$", "", text) not in known
        for value in texts
        if isinstance(value, str)
        and not value.isascii()
        and (text := "".join(value.split())) not in known
        and text
    )


def _row_indexes(table: Table, ids: Sequence[int], layer: Any, sheet: Sheet) -> list[int] | None:
    """Return each feature's row in the sheet, or None if the two cannot be matched."""
    if sheet.lines is None:
        numberings = [{index + 1: index for index in range(len(sheet.rows))}]
    elif layer.providerType() == "delimitedtext":
        numberings = [{line: index for index, line in enumerate(sheet.lines)}]
    else:
        # OGR skips empty lines, and counts from 1 after the headings, if it sees any.
        filled = [index for index, row in enumerate(sheet.rows) if row]
        numberings = [dict(enumerate(filled)), dict(enumerate(filled, start=1))]
    for numbering in numberings:
        pairs = [(row, numbering.get(fid)) for fid, row in zip(ids, table.rows) if any(row.values())]
        step = max(1, len(pairs) // _ROWS_COMPARED)
        if all(index is not None for _, index in pairs) and all(
            _numbers(list(row.values())[: layer.dataProvider().fields().count()])
            <= _numbers(sheet.rows[index or 0])
            for row, index in pairs[::step]
        ):
            return [numbering.get(fid, -1) for fid in ids]
    return None


def _numbers(values: Sequence[Any]) -> set[str]:
    """Numbers read the same in every encoding, so they show whether two rows are one."""
    numbers = set()
    for value in values:
        with suppress(ValueError):
            if not isinstance(value, bool) and (number := parse_number(value)) is not None:
                numbers.add(f"{number:.9g}")
    return numbers


def _matched_rows(table: Table, indexes: list[int], layer: Any, sheet: Sheet, layout: Layout) -> Table:
    old = list(table.columns)
    own_count = layer.dataProvider().fields().count()
    # Joined and virtual fields follow the file's own.
    extra = dict(zip(unique_names(old[own_count:], layout.names), old[own_count:]))
    aligned = own_count >= len(layout.names)
    typed = {new: name for new, name in zip(layout.names, old) if aligned and table.columns[name] is not str}
    as_loaded = typed | extra
    kept = [
        at for at, index in enumerate(indexes) if index >= layout.heading_rows.stop and any(sheet.rows[index])
    ]
    rows = [
        _text_row(sheet, layout, indexes[at]) | {new: table.rows[at][name] for new, name in as_loaded.items()}
        for at in kept
    ]
    columns = dict.fromkeys(layout.names, str) | {new: table.columns[name] for new, name in as_loaded.items()}
    geometries = None if table.geometries is None else [table.geometries[at] for at in kept]
    return Table(table.name, columns, rows, geometries, table.crs)


def _whole_sheet(name: str, sheet: Sheet, layout: Layout) -> Table:
    _refuse_slipped(sheet, layout)
    indexes = [index for index in range(layout.heading_rows.stop, len(sheet.rows)) if any(sheet.rows[index])]
    return Table(
        name, dict.fromkeys(layout.names, str), [_text_row(sheet, layout, index) for index in indexes]
    )


def _text_row(sheet: Sheet, layout: Layout, index: int) -> dict[str, Any]:
    return {
        name: cell or None for name, cell in zip(layout.names, padded(sheet.rows[index], len(layout.names)))
    }


def _refuse_slipped(sheet: Sheet, layout: Layout) -> None:
    for index in range(layout.heading_rows.stop, len(sheet.rows)):
        if sheet.has_slipped(sheet.rows[index], layout.width):
            raise InputError(f"{place(sheet.name, index)}: {slipped_cells()}")

"""Sheets of the 100 m land-use mesh (国土数値情報 L03-b), read by mesh code and never by geometry."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..cells import fold, parse_text
from ..errors import InputError
from ..language import tr
from ..progress import Progress
from .dbf import field_names, parse_dbf
from .landuse_codes import CLASS_HEADINGS, MESH_HEADINGS, Legend, check_legend, choose_legend
from .mesh import MeshSize, cell_bounds, cells_of, code_number
from .tokyo_datum import tokyo_to_jgd

TOKYO_LONLAT = "EPSG:4301"
MAX_DBF_BYTES = 2**30  # a real sheet has about 15 MB
_LAST_TOKYO_ONLY_YEAR = 1997
_NAME = re.compile(r"L03-b(?:-u)?-(\d\d)_(\d{4})", re.IGNORECASE | re.ASCII)
_OTHER_PRODUCT = re.compile(r"L03-?(?:a|b[-_]c)[-_]", re.IGNORECASE)
_PROPERTIES = re.compile(rb'"properties"\s*:\s*(\{[^{}]*\})')
_FIRST_RECORD = re.compile(rb" +[3-6][0-9]{9} *([01][0-9]{3}|[0-9A-G])")
_LONGEST_PROPERTIES_BYTES = 2**16
_FIRST_BOX = slice(112, 144)  # in a .shp, after the headers of the file and of its first record


@dataclass(frozen=True)
class LandCells:
    """Cells of the 100 m mesh, as `mesh` counts them, with today's codes."""

    rows: np.ndarray
    columns: np.ndarray
    codes: np.ndarray
    legend: Legend


def named_as_l03b(name: str) -> bool:
    return bool(_NAME.search(name.rpartition("/")[2]))


def starts_like_sheet(head: bytes, is_dbf: bool) -> bool:
    """Tell from a file's first bytes whether it has L03-b's headings, or a mesh code and then a class."""
    if not is_dbf:
        try:
            headings = list(next(iter(_load_properties(_PROPERTIES.findall(head), "", 0)), {}))
        except InputError:
            return False
    elif _FIRST_RECORD.match(head[int.from_bytes(head[8:10], "little") :]) and b"KEY_CODE" not in head:
        return True
    else:
        headings = field_names(head)
    folded = set(map(fold, headings))
    return all(folded.intersection(map(fold, known)) for known in (MESH_HEADINGS, CLASS_HEADINGS))


def year_from_name(name: str) -> int | None:
    found = _NAME.findall(name)
    if not found:
        return None
    year = int(found[-1][0])
    return year + (1900 if year >= 76 else 2000)


def is_tokyo_datum(name: str, crs_text: str) -> bool | None:
    """Tell the datum from a file's CRS, else its name or its ZIP's or folder's; None if nothing shows it."""
    if re.search(r'DATUM\["(D_)?Tokyo|EPSG:+4301', crs_text, re.IGNORECASE):
        return True
    marks = re.findall(r"_\d{4}[-_](tky|jgd)", name.lower())
    if marks:
        return marks[-1] == "tky"
    if re.search(r'DATUM\["(D_)?(JGD|Japanese.Geodetic)|EPSG:+(4612|6668)', crs_text, re.IGNORECASE):
        return False
    year = year_from_name(name)
    return True if year and year <= _LAST_TOKYO_ONLY_YEAR else None


def was_converted(shp_head: bytes, cells: LandCells) -> bool:
    """Tell a Tokyo-datum sheet that someone has reprojected to JGD. Its codes are still the old ones."""
    if len(shp_head) < _FIRST_BOX.stop:
        return False
    drawn = np.frombuffer(shp_head[_FIRST_BOX], "<f8")[:2]
    named = np.array(cell_bounds(cells.rows[0], cells.columns[0], MeshSize.M100)[:2])
    return bool(np.allclose(drawn, tokyo_to_jgd(*named), rtol=0, atol=MeshSize.M100.height_deg / 2))


def refuse_other_products(name: str, headings: Iterable[str] = ()) -> None:
    if any(_OTHER_PRODUCT.match(text) for text in (name.rpartition("/")[2], *headings)):
        raise InputError(
            tr("{name} is L03-a or L03-b-c. Download 土地利用細分メッシュ (L03-b) instead.").format(name=name)
        )


def find_columns(headings: Sequence[str]) -> tuple[int, int]:
    """Return where the mesh code and the class are: by heading, or first and second if those are garbled."""
    folded = [fold(heading) for heading in headings]
    found = [
        next((folded.index(fold(known)) for known in candidates if fold(known) in folded), fallback)
        for fallback, candidates in enumerate((MESH_HEADINGS, CLASS_HEADINGS))
    ]
    return found[0], found[1]


def parse_l03b_dbf(data: bytes, name: str, progress: Progress) -> LandCells:
    dbf = parse_dbf(data, name)
    refuse_other_products(name, dbf.names)
    if len(dbf.columns) < 2:
        raise _not_land_use(name)
    meshes, classes = (dbf.columns[index] for index in find_columns(dbf.names))
    values, choice = np.unique(classes, return_inverse=True)
    labels = [_text(value) for value in values.tolist()]
    return _cells(meshes, _mesh_numbers(meshes), labels, choice, name, progress)


def parse_l03b_geojson(chunks: Iterable[bytes], name: str, progress: Progress) -> LandCells:
    """Pick each feature's properties out of the stream. A sheet is too large to parse as one document."""
    meshes: list[Any] = []
    classes: list[Any] = []
    rest, open_braces = b"", 0
    keys: list[str] = []
    for chunk in chunks:
        open_braces += chunk.count(b"{") - chunk.count(b"}")
        *passed, rest = _PROPERTIES.split(rest + chunk)
        rest = rest[-_LONGEST_PROPERTIES_BYTES:]
        features = _load_properties(passed[1::2], name, len(meshes))
        if features and not keys:
            keys = _geojson_keys(list(features[0]), name)
        meshes += [feature.get(keys[0]) for feature in features]
        classes += [feature.get(keys[1]) for feature in features]
    if open_braces:
        raise _broken_geojson(name, len(meshes))
    return cells_from_values(meshes, classes, name, progress)


def cells_from_values(
    meshes: Sequence[Any], classes: Sequence[Any], name: str, progress: Progress
) -> LandCells:
    """Read the mesh codes and classes of a layer, as text or as numbers."""
    numbers = np.array([code_number(parse_text(mesh)) for mesh in meshes], dtype=np.int64)
    progress.check_cancelled()
    labels: dict[str, int] = {}
    choice = np.array([labels.setdefault(parse_text(value), len(labels)) for value in classes], dtype=np.intp)
    return _cells(meshes, numbers, list(labels), choice, name, progress)


def _cells(
    meshes: Any, numbers: np.ndarray, labels: list[str], choice: np.ndarray, name: str, progress: Progress
) -> LandCells:
    rows, columns, valid = cells_of(numbers, MeshSize.M100)
    if not valid.any():
        raise _not_land_use(name)
    if not valid.all():
        first = int(np.argmin(valid))
        raise InputError(
            tr('{name}, row {row}: "{code}" is not a 100 m mesh code. Download the file again.').format(
                name=name, row=first + 1, code=_text(meshes[first])[:20]
            )
        )
    counts: Counter[str] = Counter()
    for label, count in zip(labels, np.bincount(choice).tolist()):
        counts[label] += count
    legend = choose_legend(counts, by_mesh_code=True)
    check_legend(legend, name, progress)
    codes = np.array([legend.code(label) for label in labels], dtype=np.uint16)
    return LandCells(rows, columns, codes[choice], legend)


def _mesh_numbers(column: np.ndarray) -> np.ndarray:
    """Read padded digits. A numeric field adds decimals, which do no harm."""
    try:
        numbers = column.astype(np.float64)
    except ValueError:
        return np.array([code_number(_text(value)) for value in column.tolist()], dtype=np.int64)
    return np.where((np.abs(numbers) < 1e15) & (numbers == np.floor(numbers)), numbers, -1).astype(np.int64)


def _text(value: Any) -> str:
    if not isinstance(value, bytes):
        return parse_text(value)
    try:
        return value.decode("utf-8").strip("\0 ")
    except UnicodeDecodeError:
        return value.decode("cp932", "replace").strip("\0 ")


def _load_properties(pieces: list[bytes], name: str, done: int) -> list[dict[str, Any]]:
    try:
        found = json.loads(_text(b"[" + b",".join(pieces) + b"]"))
    except (ValueError, RecursionError) as error:
        raise _broken_geojson(name, done) from error
    # The file's "crs" has properties too.
    return [properties for properties in found if len(properties) != 1 or "name" not in properties]


def _geojson_keys(headings: list[str], name: str) -> list[str]:
    refuse_other_products(name, headings)
    if len(headings) < 2:
        raise _not_land_use(name)
    return [headings[index] for index in find_columns(headings)]


def _broken_geojson(name: str, done: int) -> InputError:
    return InputError(
        tr("{name} is broken or cut short after row {row:,}. Download it again.").format(name=name, row=done)
    )


def _not_land_use(name: str) -> InputError:
    return InputError(
        tr("{name} has no 100 m mesh codes. Download 土地利用細分メッシュ (L03-b) instead.").format(name=name)
    )

"""One tile of GSI's elevation GML (基盤地図情報 数値標高モデル)."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..language import tr
from .mesh import ORIGIN_LON, SHEETS_PER_DEGREE_LAT, MeshSize, cell_bounds, cell_of
from .safe_xml import Element, parse_xml
from .text import decode

MAX_TILE_BYTES = 2**27  # the largest real tile is about 20 MB
MAX_TILE_CELLS = 4_000_000  # the largest real tile has 843,750
NODATA_M = -9999.0
_HEIGHT_RANGE_M = (-1000.0, 9000.0)
_CORNER_TOLERANCE_DEG = 1e-5
_PIECE_CHARACTERS = 2**18
_MESH_BY_DIGITS = {6: MeshSize.SECOND, 8: MeshSize.KM}
_SHAPE_BY_METRES = {"1": (750, 1125), "5": (150, 225), "10": (750, 1125)}
_TILE_NAME = re.compile(r"(\d{4})-?(\d\d)(?:-?(\d\d))?-DEM(1|5|10)([A-Z])", re.IGNORECASE | re.ASCII)
_VECTOR_NAME = re.compile(r"FG-GML-\d{6}-(?!DEM)[A-Z]{2,}-\d{8}", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True, order=True)
class Lattice:
    """A nationwide grid, by its cells along the sides of a first-level mesh. Finer compares greater."""

    rows: int
    columns: int

    @property
    def height_deg(self) -> float:
        return 1 / (SHEETS_PER_DEGREE_LAT * self.rows)

    @property
    def width_deg(self) -> float:
        return 1 / self.columns

    def corner_lonlat(self, row: int, column: int) -> tuple[float, float]:
        return ORIGIN_LON + column / self.columns, row / (SHEETS_PER_DEGREE_LAT * self.rows)


@dataclass(frozen=True)
class Place:
    """The mesh cell that a tile covers, and the tile's own rows and columns."""

    size: MeshSize
    row: int
    column: int
    shape: tuple[int, int]

    @property
    def lattice(self) -> Lattice:
        return Lattice(self.shape[0] * self.size.value, self.shape[1] * self.size.value)


@dataclass(frozen=True)
class Tile:
    place: Place
    grade: str  # the letter of DEM5A, DEM5B, ...; A is the best survey
    date: str  # digits only, so that newer sorts later
    datum: str  # JGD2000, JGD2011 or JGD2024
    heights_m: np.ndarray  # float32, north row first, NaN where there is no height


def place_from_name(file_name: str) -> Place | None:
    """Return what a tile's file name says about it, without reading it."""
    match = _TILE_NAME.search(file_name)
    if not match:
        return None
    code = match[1] + match[2] + (match[3] or "")
    size = _MESH_BY_DIGITS[len(code)]
    cell = cell_of(code, size)
    return Place(size, *cell, _SHAPE_BY_METRES[match[4]]) if cell else None


def is_vector_product(file_name: str, head: bytes) -> bool:
    """Tell GSI's map features (基本項目), which the same site offers under similar names."""
    if _VECTOR_NAME.search(file_name):
        return True
    has_features = re.search(rb"<(?:\w+:)?(?:loc|pos|area)\s*>", head)
    return bool(b"FGD_GMLSchema" in head and has_features and not re.search(rb"<(?:\w+:)?DEM\b", head))


def looks_like_tile(file_name: str, head: bytes) -> bool:
    # Dropping the zero bytes lets UTF-16 through.
    return bool(_TILE_NAME.search(file_name) or re.search(rb"<(?:\w+:)?DEM\b", head.replace(b"\0", b"")))


def parse_tiles(data: bytes, name: str) -> list[Tile]:
    """Return the tiles of one XML file. Downloads hold one each."""
    root = parse_xml(decode(data, name), name)
    elements = root.find_all("DEM")
    if not elements:
        raise _lacks(name, "DEM")
    return [_tile(element, name) for element in elements]


def _tile(dem: Element, name: str) -> Tile:
    place = _place(dem, name)
    named = _TILE_NAME.search(name.rpartition("/")[2])
    # In a renamed file only the type is left: photogrammetric tiles are 数値地形, laser tiles 標高.
    grade = named[5].upper() if named else "B" if "数値地形" in dem.text_of("type") else "A"
    dates = [re.sub(r"[^0-9]", "", element.text)[:8] for element in dem.find_all("timePosition")]
    return Tile(place, grade, max(dates, default=""), _datum(dem, name), _heights(dem, place.shape, name))


def _place(dem: Element, name: str) -> Place:
    mesh = _required(dem, "mesh", name)
    code = mesh.text.strip()
    size = _MESH_BY_DIGITS.get(len(code))
    cell = cell_of(code, size) if size else None
    if size is None or cell is None:
        raise _wrong(name, mesh)
    west, south, east, north = cell_bounds(*cell, size)
    for tag, expected in (("lowerCorner", (south, west)), ("upperCorner", (north, east))):
        corner = _required(dem, tag, name)
        if math.dist(_pair(corner, name), expected) > _CORNER_TOLERANCE_DEG:
            raise _wrong(name, corner)
    low, high = dem.find("low"), _required(dem, "high", name)
    if low and _indices(low, name) != (0, 0):
        raise _wrong(name, low)
    last_column, last_row = _indices(high, name)
    if (last_row + 1) * (last_column + 1) > MAX_TILE_CELLS:
        raise _wrong(name, high)
    return Place(size, *cell, (last_row + 1, last_column + 1))


def _datum(dem: Element, name: str) -> str:
    envelope = _required(dem, "Envelope", name)
    stated = envelope.attributes.get("srsName", "")
    match = re.search(r"JGD(2000|2011|2024)", stated.upper())
    if not match:
        raise InputError(
            tr('{name} is on the datum "{datum}". Only JGD2000, JGD2011 and JGD2024 can be read.').format(
                name=name, datum=stated[:40]
            )
        )
    return match[0]


def _heights(dem: Element, shape: tuple[int, int], name: str) -> np.ndarray:
    rule = dem.find("sequenceRule")
    if rule and "".join(rule.attributes.get("order", "+x-y").split()) != "+x-y":
        raise _wrong(name, rule)
    heights_m = np.full(shape[0] * shape[1], np.nan, dtype=np.float32)
    position = _first_position(dem, shape, name)
    tuples = _required(dem, "tupleList", name)
    for line, piece in _pieces(tuples):
        values_m = _piece_heights(piece, line, name)
        if position + values_m.size > heights_m.size:
            raise InputError(
                tr("{name} has more heights than its grid has cells. Download it again.").format(name=name)
            )
        heights_m[position : position + values_m.size] = values_m
        position += values_m.size
    heights_m[heights_m == NODATA_M] = np.nan
    return heights_m.reshape(shape)


def _first_position(dem: Element, shape: tuple[int, int], name: str) -> int:
    start = dem.find("startPoint")
    if start is None:
        return 0
    column, row = _indices(start, name)
    if row >= shape[0] or column >= shape[1]:
        raise _wrong(name, start)
    return row * shape[1] + column


def _pieces(tuples: Element) -> Iterator[tuple[int, str]]:
    """Cut the list at line ends, so that a large tile never becomes millions of strings at once."""
    text, start, line = tuples.text, 0, tuples.line
    while start < len(text):
        end = text.find("\n", start + _PIECE_CHARACTERS) + 1 or len(text)
        yield line, text[start:end]
        line += text.count("\n", start, end)
        start = end


def _piece_heights(piece: str, first_line: int, name: str) -> np.ndarray:
    values_m = _parse_tuples(piece)
    if values_m is not None:
        return values_m
    lines = enumerate(piece.split("\n"), first_line)
    line, text = next((pair for pair in lines if _parse_tuples(pair[1]) is None), (first_line, piece))
    raise InputError(
        tr('{name}, line {line}: "{text}" is not a kind and a height. Download the file again.').format(
            name=name, line=line, text=text.strip()[:40]
        )
    )


def _parse_tuples(text: str) -> np.ndarray | None:
    """Read "kind,metres" pairs. The kind is ignored: water can carry a height, and ground can lack one."""
    words = text.replace(",", " ").split()
    if len(words) != 2 * text.count(","):
        return None
    try:
        values_m = np.fromiter(map(float, words[1::2]), np.float64, len(words) // 2)
    except ValueError:
        return None
    possible = (values_m > _HEIGHT_RANGE_M[0]) & (values_m < _HEIGHT_RANGE_M[1])
    return values_m if np.all(possible | (values_m == NODATA_M)) else None


def _pair(element: Element, name: str) -> tuple[float, float]:
    try:
        first, second = map(float, element.text.split())
    except ValueError as error:
        raise _wrong(name, element) from error
    if not (math.isfinite(first) and math.isfinite(second)):
        raise _wrong(name, element)
    return first, second


def _indices(element: Element, name: str) -> tuple[int, int]:
    x, y = _pair(element, name)
    if min(x, y) < 0 or not (x.is_integer() and y.is_integer()):
        raise _wrong(name, element)
    return int(x), int(y)


def _required(parent: Element, tag: str, name: str) -> Element:
    element = parent.find(tag)
    if element is None:
        raise _lacks(name, tag)
    return element


def _lacks(name: str, tag: str) -> InputError:
    return InputError(
        tr("{name} has no {tag} element, so it is not a whole GSI elevation file. Download it again.").format(
            name=name, tag=tag
        )
    )


def _wrong(name: str, element: Element) -> InputError:
    return InputError(
        tr('{name}, line {line}: {tag} "{text}" does not fit this tile. Download the file again.').format(
            name=name, line=element.line, tag=element.tag, text=element.text.strip()[:40]
        )
    )

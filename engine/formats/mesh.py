"""Japan's standard mesh codes (JIS X 0410), worked in integers.

A cell is a (row, column) pair. Rows count north from the equator and columns east from 100 degrees east.
"""

from __future__ import annotations

import math
from enum import Enum

import numpy as np

ORIGIN_LON = 100
SHEETS_PER_DEGREE_LAT = 1.5
# First-level meshes around Japan, with a margin. Numbers outside are not Japanese mesh codes.
_SHEET_ROWS = (30, 69)
_SHEET_COLUMNS = (22, 54)
_EDGE_CELLS = 1e-7  # a point that rounding has put just short of a cell's edge lies on the edge


class MeshSize(Enum):
    """The value is the number of cells along one side of a first-level mesh, or "sheet"."""

    SHEET = 1
    SECOND = 8
    KM = 80
    M500 = 160
    M250 = 320
    M125 = 640
    M100 = 800

    @property
    def digits(self) -> int:
        return 4 + sum(1 if split == 2 else 2 for split in _SPLITS[self])

    @property
    def height_deg(self) -> float:
        return 1 / (SHEETS_PER_DEGREE_LAT * self.value)

    @property
    def width_deg(self) -> float:
        return 1 / self.value

    @property
    def nominal_m(self) -> int:
        return 80_000 // self.value


# How each level divides the one above. A halving is one quadrant digit, any other a row and a column digit.
_SPLITS = {
    MeshSize.SHEET: (),
    MeshSize.SECOND: (8,),
    MeshSize.KM: (8, 10),
    MeshSize.M500: (8, 10, 2),
    MeshSize.M250: (8, 10, 2, 2),
    MeshSize.M125: (8, 10, 2, 2, 2),
    MeshSize.M100: (8, 10, 10),
}


def cells_of(codes: np.ndarray, size: MeshSize) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the rows and columns of codes given as integers, and which of the codes are valid."""
    place = 10 ** (size.digits - 4)
    sheet, rest = np.divmod(np.asarray(codes, dtype=np.int64), place)
    rows, columns = np.divmod(sheet, 100)
    valid = (rows >= _SHEET_ROWS[0]) & (rows <= _SHEET_ROWS[1])
    valid &= (columns >= _SHEET_COLUMNS[0]) & (columns <= _SHEET_COLUMNS[1])
    for split in _SPLITS[size]:
        place //= 10 if split == 2 else 100
        part, rest = np.divmod(rest, place)
        north, east = np.divmod(part - 1, 2) if split == 2 else np.divmod(part, 10)
        valid &= (north >= 0) & (north < split) & (east < split)
        rows, columns = rows * split + north, columns * split + east
    return rows, columns, valid


def codes_of(rows: np.ndarray, columns: np.ndarray, size: MeshSize) -> np.ndarray:
    """Return the codes of cells, as integers."""
    span = size.value
    rows, columns = np.asarray(rows, dtype=np.int64), np.asarray(columns, dtype=np.int64)
    codes = rows // span * 100 + columns // span
    for split in _SPLITS[size]:
        span //= split
        north, east = rows // span % split, columns // span % split
        codes = codes * 10 + 1 + 2 * north + east if split == 2 else codes * 100 + 10 * north + east
    return codes


def code_number(code: str) -> int:
    """Return a code as an integer for `cells_of`; -1, which is no valid code, if it is not all digits."""
    return int(code) if code.isascii() and code.isdigit() and len(code) < 16 and code[0] != "0" else -1


def cell_of(code: str, size: MeshSize) -> tuple[int, int] | None:
    """Return the row and column of one code, or None if it is not a code of that size."""
    rows, columns, valid = cells_of(np.array([code_number(code)]), size)
    return (int(rows[0]), int(columns[0])) if valid[0] else None


def code_of(row: int, column: int, size: MeshSize) -> str:
    return str(codes_of(np.array([row]), np.array([column]), size)[0])


def sizes_of(code: str) -> list[MeshSize]:
    """Return every size at which the code is valid. Ten digits can fit both 250 m and 100 m."""
    return [size for size in MeshSize if size.digits == len(code) and cell_of(code, size)]


def cell_at(lon: float, lat: float, size: MeshSize) -> tuple[int, int]:
    """Return the cell that holds a point. Its south and west edges belong to it."""
    row = math.floor(lat * SHEETS_PER_DEGREE_LAT * size.value + _EDGE_CELLS)
    return row, math.floor((lon - ORIGIN_LON) * size.value + _EDGE_CELLS)


def code_at(lon: float, lat: float, size: MeshSize) -> str:
    return code_of(*cell_at(lon, lat, size), size)


def cell_bounds(row: int, column: int, size: MeshSize) -> tuple[float, float, float, float]:
    """Return west, south, east and north in degrees. Neighbours share their edges exactly."""
    rows_per_degree = SHEETS_PER_DEGREE_LAT * size.value
    return (
        ORIGIN_LON + column / size.value,
        row / rows_per_degree,
        ORIGIN_LON + (column + 1) / size.value,
        (row + 1) / rows_per_degree,
    )

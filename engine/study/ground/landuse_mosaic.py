"""Land-use sheets of any years and datums, seen as one raster on the JGD 100 m mesh."""

from __future__ import annotations

import hashlib
import zlib
from typing import NamedTuple

import numpy as np

from ...formats.l03b import LandCells
from ...formats.mesh import ORIGIN_LON, MeshSize, cell_bounds
from ...formats.tokyo_datum import jgd_to_tokyo, tokyo_to_jgd
from ...gis.cache import group_by_block
from ...gis.crs import LONLAT
from ...gis.grid import Grid, Window
from ...land_classes import UNKNOWN

_MESH = MeshSize.M100
_SHEET_CELLS = _MESH.value


class Edition(NamedTuple):
    """The greater edition wins a cell: the newer, and then the one that needs no shift."""

    year: int  # 0 when unknown
    on_jgd: bool


class LandUseMosaic:
    """Sheets are kept compressed, about a tenth of a megabyte each, so all Japan fits in memory."""

    def __init__(self) -> None:
        self._sheets: dict[Edition, dict[tuple[int, int], bytes]] = {}
        self._corners: list[tuple[int, int]] = []

    @property
    def editions(self) -> list[Edition]:
        return sorted(self._sheets, reverse=True)

    def add(self, cells: LandCells, edition: Edition) -> int:
        """Add cells. Return how many of them contradict the same edition's earlier cells, which stay."""
        sheets = self._sheets.setdefault(edition, {})
        contradictions = 0
        for sheet_row, sheet_column, members in group_by_block(cells.rows, cells.columns, _SHEET_CELLS):
            sheet = _unpack(sheets.get((sheet_row, sheet_column))).copy()
            where = cells.rows[members] % _SHEET_CELLS, cells.columns[members] % _SHEET_CELLS
            old, new = sheet[where], cells.codes[members]
            contradictions += int(np.count_nonzero((old != new) & (old != UNKNOWN) & (new != UNKNOWN)))
            sheet[where] = np.where(old == UNKNOWN, new, old)
            sheets[sheet_row, sheet_column] = zlib.compress(sheet.tobytes(), 1)
        rows = np.array([cells.rows.min(), cells.rows.max()])
        columns = np.array([cells.columns.min(), cells.columns.max()])
        if not edition.on_jgd:
            rows, columns = _cells_at(*tokyo_to_jgd(*_centres(*np.meshgrid(rows, columns))))
        self._corners += zip(rows.ravel().tolist(), columns.ravel().tolist())
        return contradictions

    @property
    def grid(self) -> Grid:
        north_row, west_column, height, width = self._extent()
        west, _, _, north = cell_bounds(north_row, west_column, _MESH)
        return Grid(west, north, _MESH.width_deg, _MESH.height_deg, width, height, LONLAT)

    @property
    def fingerprint(self) -> str:
        digest = hashlib.sha256(repr(self.grid).encode())
        for edition in self.editions:
            for key, packed in sorted(self._sheets[edition].items()):
                digest.update(repr((edition.on_jgd, key)).encode() + zlib.decompress(packed))
        return digest.hexdigest()

    def read(self, window: Window) -> np.ndarray:
        north_row, west_column, _, _ = self._extent()
        rows = north_row - window.row - np.arange(window.height)[:, np.newaxis]
        columns = west_column + window.column + np.arange(window.width)
        codes = np.zeros((window.height, window.width), np.uint16)
        for edition in self.editions:
            where = (rows, columns) if edition.on_jgd else _cells_at(*jgd_to_tokyo(*_centres(rows, columns)))
            _fill(codes, self._sheets[edition], *where)
        return codes

    def _extent(self) -> tuple[int, int, int, int]:
        rows, columns = zip(*self._corners)
        return max(rows), min(columns), max(rows) - min(rows) + 1, max(columns) - min(columns) + 1


def _fill(
    codes: np.ndarray, sheets: dict[tuple[int, int], bytes], rows: np.ndarray, columns: np.ndarray
) -> None:
    """Give the cells that are still unknown their class in `sheets`."""
    for sheet_row in range(rows.min() // _SHEET_CELLS, rows.max() // _SHEET_CELLS + 1):
        for sheet_column in range(columns.min() // _SHEET_CELLS, columns.max() // _SHEET_CELLS + 1):
            if (sheet_row, sheet_column) in sheets:
                here = (rows // _SHEET_CELLS == sheet_row) & (columns // _SHEET_CELLS == sheet_column)
                here &= codes == UNKNOWN
                sheet = _unpack(sheets[sheet_row, sheet_column])
                np.copyto(codes, sheet[rows % _SHEET_CELLS, columns % _SHEET_CELLS], where=here)


def _unpack(packed: bytes | None) -> np.ndarray:
    if packed is None:
        return np.zeros((_SHEET_CELLS, _SHEET_CELLS), np.uint16)
    return np.frombuffer(zlib.decompress(packed), np.uint16).reshape(_SHEET_CELLS, _SHEET_CELLS)


def _centres(rows: np.ndarray, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return ORIGIN_LON + (columns + 0.5) * _MESH.width_deg, (rows + 0.5) * _MESH.height_deg


def _cells_at(lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return (lat / _MESH.height_deg).astype(np.int64), ((lon - ORIGIN_LON) / _MESH.width_deg).astype(np.int64)


def north_west_cell(grid: Grid) -> tuple[int, int] | None:
    """Return the mesh cell of a raster's first cell, or None if the raster is not on the 100 m mesh."""
    west, south, east, north = grid.bounds
    if not (120 < west < east < 156 and 19 < south < north < 47):
        return None
    row, column = round(north / _MESH.height_deg), round((west - ORIGIN_LON) / _MESH.width_deg)
    misfits = (
        north / _MESH.height_deg - row,
        south / _MESH.height_deg - (row - grid.height),
        (west - ORIGIN_LON) / _MESH.width_deg - column,
        (east - ORIGIN_LON) / _MESH.width_deg - (column + grid.width),
    )
    # World files round the cell size, which adds up over a sheet.
    return (row - 1, column) if max(map(abs, misfits)) < 0.4 else None

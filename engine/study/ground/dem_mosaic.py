"""Elevation tiles joined into one raster. They wait on disk, so memory does not grow with their number."""

from __future__ import annotations

import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from fractions import Fraction
from functools import lru_cache
from itertools import groupby
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...files import unwritable
from ...formats.archive import scratch_folder
from ...formats.gsi_dem import Lattice, Place, Tile
from ...gis.grid import Grid
from ...gis.raster import create_raster
from ...language import tr
from ...progress import Progress

# Hokkaido at 5 m is 8 billion cells, and the box around Hyogo at 1 m is 16 billion.
MAX_CELLS = 30_000_000_000
_BLOCK_CELLS = 512
_CACHED_TILES = 4


class Extent:
    """The box around some tiles, on the finest of their grids. Rows count from the north."""

    def __init__(self) -> None:
        self.lattice = Lattice(0, 0)
        self._edges: tuple[Fraction, ...] = ()  # north, west, south and east, in first-level meshes

    def add(self, place: Place, name: str) -> None:
        edges = _edges(place)
        old = self._edges or edges
        self._edges = (*map(min, old[:2], edges[:2]), *map(max, old[2:], edges[2:]))
        self.lattice = max(self.lattice, place.lattice)
        _, _, height, width = self.window
        if height * width > MAX_CELLS:
            raise InputError(
                tr(
                    "With {name}, the raster would be {width:,} by {height:,} cells, above the limit of "
                    "{limit:,} cells. Import distant districts, or the 1 m tiles, separately."
                ).format(name=name, width=width, height=height, limit=MAX_CELLS)
            )

    @property
    def window(self) -> tuple[int, int, int, int]:
        top, left, bottom, right = _in_cells(self._edges, self.lattice)
        return top, left, bottom - top, right - left

    def grid(self, crs: str) -> Grid:
        top, left, height, width = self.window
        west, north = self.lattice.corner_lonlat(-top, left)
        return Grid(west, north, self.lattice.width_deg, self.lattice.height_deg, width, height, crs)


def _edges(place: Place) -> tuple[Fraction, ...]:
    cells = (-place.row - 1, place.column, -place.row, place.column + 1)
    return tuple(Fraction(cell, place.size.value) for cell in cells)


def _in_cells(edges: tuple[Fraction, ...], lattice: Lattice) -> tuple[int, ...]:
    return tuple(round(edge * cells) for edge, cells in zip(edges, 2 * (lattice.rows, lattice.columns)))


class DemMosaic:
    """Each cell takes the finest tile that has a height there, then the best grade, then the newest."""

    def __init__(self, store: sqlite3.Connection) -> None:
        self.extent = Extent()
        self._store = store
        store.executescript(
            """
            PRAGMA journal_mode = OFF;
            PRAGMA synchronous = OFF;
            PRAGMA cache_size = -1000;
            CREATE TABLE tiles (fineness, grade, date, north, west, south, east, height, width);
            CREATE TABLE heights (packed);
            CREATE TABLE blocks (row, col, turn, tile, top, start, bottom, stop, PRIMARY KEY (row, col, turn))
                WITHOUT ROWID;
            """
        )

    def add(self, tile: Tile, name: str) -> None:
        self.extent.add(tile.place, name)
        if not np.isnan(tile.heights_m).all():
            facts = (tile.place.lattice.rows, tile.grade, tile.date, *map(str, _edges(tile.place)))
            self._store.execute("INSERT INTO tiles VALUES (?,?,?,?,?,?,?,?,?)", (*facts, *tile.place.shape))
            packed = zlib.compress(tile.heights_m.tobytes(), 1)
            self._store.execute("INSERT INTO heights VALUES (?)", (packed,))

    def write(self, path: Path, crs: str, progress: Progress) -> int:
        """Write the raster, and return how many of its cells have a height."""
        grid = self.extent.grid(crs)
        pieces = self._index_blocks(progress)
        heights_of = lru_cache(_CACHED_TILES)(self._heights)
        done = filled = 0
        with create_raster(path, grid) as raster:
            found = self._store.execute("SELECT * FROM blocks ORDER BY row, col, turn")
            for (row, column), tiles in groupby(found, key=lambda piece: piece[:2]):
                shape = min(_BLOCK_CELLS, grid.height - row), min(_BLOCK_CELLS, grid.width - column)
                block = np.full(shape, np.nan, np.float32)
                for _, _, _, tile, top, left, bottom, right in tiles:
                    progress.report(done / pieces)
                    done += 1
                    gaps = block[max(top - row, 0) : bottom - row, max(left - column, 0) : right - column]
                    if np.isnan(gaps).any():
                        _fill(
                            gaps, heights_of(tile), (row - top, column - left), (bottom - top, right - left)
                        )
                if known := int(np.count_nonzero(~np.isnan(block))):
                    raster.write(row, column, block)
                    filled += known
        return filled

    def _index_blocks(self, progress: Progress) -> int:
        """List for each block of the raster the tiles that reach into it, best first."""
        first_row, first_column, _, _ = self.extent.window
        query = (
            "SELECT rowid, north, west, south, east FROM tiles"
            " ORDER BY fineness DESC, grade, date DESC, rowid"
        )
        pieces = 0
        for turn, (tile, *edges) in enumerate(self._store.execute(query)):
            progress.check_cancelled()
            top, left, bottom, right = _in_cells(tuple(map(Fraction, edges)), self.extent.lattice)
            top, bottom, left, right = (
                top - first_row,
                bottom - first_row,
                left - first_column,
                right - first_column,
            )
            blocks = (
                (row, column, turn, tile, top, left, bottom, right)
                for row in range(top - top % _BLOCK_CELLS, bottom, _BLOCK_CELLS)
                for column in range(left - left % _BLOCK_CELLS, right, _BLOCK_CELLS)
            )
            pieces += self._store.executemany("INSERT INTO blocks VALUES (?,?,?,?,?,?,?,?)", blocks).rowcount
        return pieces

    def _heights(self, tile: int) -> np.ndarray:
        shape = self._store.execute("SELECT height, width FROM tiles WHERE rowid = ?", (tile,)).fetchone()
        (packed,) = self._store.execute("SELECT packed FROM heights WHERE rowid = ?", (tile,)).fetchone()
        return np.frombuffer(zlib.decompress(packed), np.float32).reshape(shape)


def _fill(gaps: np.ndarray, heights_m: np.ndarray, offset: tuple[int, int], span: tuple[int, int]) -> None:
    """Fill NaN from a tile that covers `span` raster cells. A coarser tile's values repeat unchanged."""
    rows, columns = (
        (2 * (max(start, 0) + np.arange(count)) + 1) * own // (2 * covered)
        for start, count, own, covered in zip(offset, gaps.shape, heights_m.shape, span)
    )
    np.copyto(gaps, heights_m[rows][:, columns], where=np.isnan(gaps))


@contextmanager
def new_mosaic() -> Iterator[DemMosaic]:
    with scratch_folder() as folder:
        try:
            with closing(sqlite3.connect(folder / "tiles.db")) as store:
                yield DemMosaic(store)
        except sqlite3.OperationalError as error:
            raise unwritable(folder, error) from error

"""A raster made from scattered cells, whose cost follows the cells and not the extent."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from ..files import unwritable
from ..progress import LOGGED, Progress
from .backend import BLOCK_CELLS
from .cache import group_by_block
from .grid import Grid, Window
from .raster import NODATA, create_raster

_ENTRY = np.dtype([("cell", np.uint16), ("value", np.float32)])


class SparseRaster:
    """Collects values cell by cell and combines those that share a cell with `combine`.

    Pieces wait in a temporary file, so memory holds one block however many floods are added.
    """

    def __init__(self, grid: Grid, combine: np.ufunc = np.maximum) -> None:
        self._grid, self._combine = grid, combine
        self._pieces: dict[tuple[int, int], list[tuple[int, int]]] = {}
        self._spool: IO[bytes] = tempfile.TemporaryFile()  # noqa: SIM115 (closed by `close`)
        self._spooled_bytes = 0

    def add(self, rows: NDArray[Any], columns: NDArray[Any], values: NDArray[Any]) -> None:
        """Add cells of the grid, each at most once a call. NaN values are left out."""
        known = ~np.isnan(values)
        rows, columns, values = rows[known], columns[known], values[known]
        entries = np.empty(len(rows), _ENTRY)
        entries["cell"], entries["value"] = rows % BLOCK_CELLS * BLOCK_CELLS + columns % BLOCK_CELLS, values
        for block_row, block_column, members in group_by_block(rows, columns, BLOCK_CELLS):
            piece = entries[members].tobytes()
            try:
                self._spool.write(piece)
            except OSError as error:
                raise unwritable(Path(tempfile.gettempdir()), error.strerror) from error
            self._pieces.setdefault((block_row, block_column), []).append((self._spooled_bytes, len(piece)))
            self._spooled_bytes += len(piece)

    def write(
        self, path: Path, dtype: str = "float32", nodata: float = NODATA, progress: Progress = LOGGED
    ) -> None:
        """Write the blocks that hold cells. A grid without bounds is cut to them; any other is kept."""
        extent = self._extent()
        with create_raster(path, self._grid.part(extent), dtype, nodata) as raster:
            for done, (block_row, block_column) in enumerate(sorted(self._pieces)):
                progress.report(done / len(self._pieces))
                row, column = block_row * BLOCK_CELLS - extent.row, block_column * BLOCK_CELLS - extent.column
                block = self._block(block_row, block_column)
                raster.write(row, column, block[: extent.height - row, : extent.width - column])

    def close(self) -> None:
        self._spool.close()

    def __enter__(self) -> SparseRaster:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def _extent(self) -> Window:
        if self._grid.width:
            return Window(0, 0, self._grid.height, self._grid.width)
        blocks = np.array(list(self._pieces) or [(0, 0)])
        first, count = blocks.min(axis=0), blocks.max(axis=0) - blocks.min(axis=0) + 1
        return Window(*(int(number) * BLOCK_CELLS for number in (*first, *count)))

    def _block(self, block_row: int, block_column: int) -> NDArray[np.float64]:
        block = np.full(BLOCK_CELLS**2, np.nan)
        for offset, length in self._pieces[block_row, block_column]:
            self._spool.seek(offset)
            entries = np.frombuffer(self._spool.read(length), _ENTRY)
            earlier, values = block[entries["cell"]], entries["value"]
            block[entries["cell"]] = np.where(np.isnan(earlier), values, self._combine(earlier, values))
        self._spool.seek(self._spooled_bytes)
        return block.reshape(BLOCK_CELLS, BLOCK_CELLS)

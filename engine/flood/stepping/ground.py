"""The part of the terrain that a flood has come near, and the water on it."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ...errors import DamError
from ...language import tr
from ...progress import Progress
from ..problem import Cells, FloodProblem
from ..scheme import GRAVITY
from . import layout
from .layout import FIELDS, LANES, PAGE_BLOCKS, PAGE_CELLS, SIDE

# A wall is a cell whose bed stands this far above its neighbours'.
_WALL_M = 1e4
_BLOCKS_A_PAGE = PAGE_BLOCKS * PAGE_BLOCKS
_FIRST_PAGES = 24
_CACHE_LINE_BYTES = 64
_PAGE_NUMBERS = np.arange(_BLOCKS_A_PAGE, dtype=np.int32).reshape(PAGE_BLOCKS, PAGE_BLOCKS)
# The blocks along each side of a page. The side opposite to side k is k ^ 1.
_PAGE_SIDES = (_PAGE_NUMBERS[:, 0], _PAGE_NUMBERS[:, -1], _PAGE_NUMBERS[0], _PAGE_NUMBERS[-1])
_INNER_LINKS = _PAGE_NUMBERS.reshape(-1, 1) + np.array([-1, 1, -PAGE_BLOCKS, PAGE_BLOCKS], dtype=np.int32)

# Cells in storage: their blocks and their lanes.
Places = tuple[NDArray[np.intp], NDArray[np.intp]]


class Ground:
    """Arrays by block, of which the first `blocks` are in use. Reading a page may replace them."""

    def __init__(self, problem: FloodProblem, progress: Progress) -> None:
        self._problem = problem
        self._progress = progress
        self._first_block: dict[tuple[int, int], int] = {}
        self._pages: list[tuple[int, int]] = []
        self.blocks = 1
        self.state = np.zeros((1, FIELDS, LANES), dtype=np.float32)
        self.links = np.zeros((1, 4), dtype=np.int32)
        # Whether a block owns a face of the open boundary, or holds a cell outside it.
        self.on_edge = np.zeros(1, dtype=np.bool_)
        self.enterable = np.zeros((1, LANES), dtype=np.bool_)

    def locate(self, cells: Cells) -> Places:
        """Find the cells, reading their ground if need be."""
        page_rows, rows = np.divmod(np.asarray(cells.rows, dtype=np.int64), PAGE_CELLS)
        page_columns, columns = np.divmod(np.asarray(cells.columns, dtype=np.int64), PAGE_CELLS)
        _, examples, which = np.unique((page_rows << 32) + page_columns, True, True)
        pages = list(zip(page_rows[examples].tolist(), page_columns[examples].tolist()))
        self._read(pages)
        first = np.array([self._first_block[page] for page in pages], dtype=np.intp)[which]
        return first + rows // SIDE * PAGE_BLOCKS + columns // SIDE, rows % SIDE * SIDE + columns % SIDE

    def cells_at(self, blocks: NDArray[np.intp], lanes: NDArray[np.intp]) -> Cells:
        page, block = np.divmod(blocks - 1, _BLOCKS_A_PAGE)
        corners = np.array(self._pages, dtype=np.intp).reshape(-1, 2)[page] * PAGE_CELLS
        rows = corners[:, 0] + block // PAGE_BLOCKS * SIDE + lanes // SIDE
        columns = corners[:, 1] + block % PAGE_BLOCKS * SIDE + lanes % SIDE
        return Cells(rows.astype(np.int32), columns.astype(np.int32))

    def field(self, field: int) -> NDArray[np.float32]:
        """A view of one field, of shape (blocks, lanes)."""
        return self.state[: self.blocks, field]

    def read_beside(self, blocks: NDArray[np.integer], wanted: NDArray[np.bool_]) -> None:
        """Read missing ground beside the blocks. `wanted` has a flag for each side of each."""
        entries, sides = np.nonzero(wanted & (self.links[blocks] == layout.UNREAD))
        pages = set()
        for block, side in zip(blocks[entries].tolist(), sides.tolist()):
            row, column = self._pages[(block - 1) // _BLOCKS_A_PAGE]
            pages.add((row + layout.OFFSETS[side][0], column + layout.OFFSETS[side][1]))
        self._read(sorted(pages))

    def _read(self, pages: Iterable[tuple[int, int]]) -> None:
        missing = [page for page in pages if page not in self._first_block]
        self._reserve(len(self._pages) + len(missing))
        for page in missing:
            self._progress.check_cancelled()
            first = self.blocks
            self._fill(page, slice(first, first + _BLOCKS_A_PAGE))
            self._link(page, first)
            self._first_block[page] = first
            self._pages.append(page)
            self.blocks += _BLOCKS_A_PAGE

    def _reserve(self, pages: int) -> None:
        most_pages = self._problem.max_cells // PAGE_CELLS**2
        if pages > most_pages:
            raise DamError(
                tr(
                    "The flood needs more than the limit of {cells:,} cells in memory. "
                    "Use larger cells, or raise the limit."
                ).format(cells=self._problem.max_cells)
            )
        if 1 + pages * _BLOCKS_A_PAGE <= len(self.state):
            return
        capacity = 1 + min(max(2 * pages, _FIRST_PAGES), most_pages) * _BLOCKS_A_PAGE
        self.state = enlarged(self.state[: self.blocks], capacity)
        self.links = enlarged(self.links, capacity)
        self.on_edge = enlarged(self.on_edge, capacity)
        self.enterable = enlarged(self.enterable, capacity)

    def _link(self, page: tuple[int, int], first: int) -> None:
        self.links[first : first + _BLOCKS_A_PAGE] = first + _INNER_LINKS
        for side, (rows, columns) in enumerate(layout.OFFSETS):
            own = first + _PAGE_SIDES[side]
            beside = self._first_block.get((page[0] + rows, page[1] + columns))
            if beside is None:
                self.links[own, side] = layout.UNREAD
            else:
                facing = beside + _PAGE_SIDES[side ^ 1]
                self.links[own, side] = facing
                self.links[facing, side ^ 1] = own

    def _fill(self, page: tuple[int, int], blocks: slice) -> None:
        # One more cell before the page and two after, for the faces along its sides.
        size, inner = PAGE_CELLS + 3, slice(1, PAGE_CELLS + 1)
        patch = self._problem.terrain.read(page[0] * PAGE_CELLS - 1, page[1] * PAGE_CELLS - 1, size, size)
        bed_m = np.asarray(patch.bed_m)
        outside = ~np.isfinite(bed_m)
        wall = np.zeros_like(outside) if patch.wall is None else patch.wall
        if not self._problem.open_boundary:
            wall = wall | outside
        outside &= ~wall
        enterable = ~(outside | wall)
        manning_n = np.broadcast_to(np.asarray(patch.manning_n, dtype=np.float32), bed_m.shape)

        state = self.state[blocks]
        state[:, layout.RISE_EAST] = _by_block(
            _rises(bed_m.T[:, inner], wall.T[:, inner], enterable.T[:, inner]).T
        )
        state[:, layout.RISE_SOUTH] = _by_block(_rises(bed_m[:, inner], wall[:, inner], enterable[:, inner]))
        state[:, layout.ROUGHNESS] = _by_block(np.where(enterable, GRAVITY * manning_n**2, 0)[inner, inner])
        state[:, layout.ARRIVAL] = np.inf
        self.enterable[blocks] = _by_block(enterable[inner, inner])
        if outside.any():
            state[:, layout.OUTSIDE] = _by_block(outside[inner, inner])
            near = outside[inner, inner] | outside[2:-1, inner] | outside[inner, 2:-1]
            self.on_edge[blocks] = _by_block(near).any(axis=1)


def enlarged(array: NDArray, length: int) -> NDArray:
    """A copy padded with zeros, starting on a cache line. Untouched zeros take no memory."""
    row_bytes = array.itemsize * int(np.prod(array.shape[1:]))
    raw = np.zeros(length * row_bytes + _CACHE_LINE_BYTES, dtype=np.uint8)
    start = -raw.ctypes.data % _CACHE_LINE_BYTES
    larger = raw[start : start + length * row_bytes].view(array.dtype).reshape(length, *array.shape[1:])
    larger[: len(array)] = array
    return larger


def _rises(bed_m: NDArray, wall: NDArray[np.bool_], enterable: NDArray[np.bool_]) -> NDArray:
    """The rise from each row to the next, less the first and the last."""
    if enterable.all():
        return bed_m[2:-1] - bed_m[1:-2]
    rise = np.nan_to_num(np.diff(np.where(enterable, bed_m, np.nan), axis=0))
    # Beyond an open edge the ground goes on as it slopes just inside.
    continued = np.where(enterable[1:-2], rise[:-2], rise[2:])
    rise = np.where(enterable[1:-2] != enterable[2:-1], continued, rise[1:-1])
    climbs = wall[2:-1].astype(np.float32) - wall[1:-2]
    return np.where(climbs != 0, _WALL_M * climbs, rise)


def _by_block(page: NDArray) -> NDArray:
    return page.reshape(PAGE_BLOCKS, SIDE, PAGE_BLOCKS, SIDE).swapaxes(1, 2).reshape(_BLOCKS_A_PAGE, LANES)

"""Keeping recently used pieces of a large raster in bounded memory."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Callable, Iterator
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

T = TypeVar("T")


class BlockCache(Generic[T]):
    """Least-recently-used cache of blocks by (block row, block column). Threads may share it."""

    def __init__(self, load: Callable[[int, int], T], max_blocks: int) -> None:
        self._load, self._max_blocks = load, max_blocks
        self._blocks: OrderedDict[tuple[int, int], T] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, block_row: int, block_column: int) -> T:
        key = (block_row, block_column)
        with self._lock:
            if key in self._blocks:
                self._blocks.move_to_end(key)
                return self._blocks[key]
        # Loaded outside the lock: two threads may rarely load the same block, but neither waits.
        block = self._load(block_row, block_column)
        with self._lock:
            self._blocks[key] = block
            if len(self._blocks) > self._max_blocks:
                self._blocks.popitem(last=False)
        return block


def _spans(start: int, length: int, size: int) -> Iterator[tuple[int, slice, slice]]:
    for block in range(start // size, (start + length - 1) // size + 1):
        first, last = max(start, block * size), min(start + length, (block + 1) * size)
        yield block, slice(first - start, last - start), slice(first - block * size, last - block * size)


def join_blocks(
    block_at: Callable[[int, int], NDArray[Any]], size: int, row: int, column: int, height: int, width: int
) -> NDArray[Any]:
    """Return a new array of a window, from square blocks of `size` cells."""
    window = None
    for block_row, to_rows, from_rows in _spans(row, height, size):
        for block_column, to_columns, from_columns in _spans(column, width, size):
            block = block_at(block_row, block_column)
            if window is None:
                window = np.empty((height, width), block.dtype)
            window[to_rows, to_columns] = block[from_rows, from_columns]
    return np.empty((height, width)) if window is None else window


def group_by_block(
    rows: NDArray[Any], columns: NDArray[Any], size: int
) -> Iterator[tuple[int, int, NDArray[np.intp]]]:
    """Yield each block that holds some of the cells: its row, its column and those cells' indexes."""
    block_rows, block_columns = rows // size, columns // size
    order = np.lexsort((block_columns, block_rows))
    changes = (np.diff(block_rows[order]) != 0) | (np.diff(block_columns[order]) != 0)
    for members in np.split(order, np.flatnonzero(changes) + 1):
        if members.size:
            yield int(block_rows[members[0]]), int(block_columns[members[0]]), members

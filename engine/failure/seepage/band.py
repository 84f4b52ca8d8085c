"""Repeated solution of sparse equations whose pattern never changes."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse import csgraph


class BandSolver:
    """Renumbers the nodes into a narrow band, where LAPACK is several times quicker than a sparse solver."""

    def __init__(self, size: int, rows: np.ndarray, columns: np.ndarray) -> None:
        graph = sparse.csr_matrix((np.ones(len(rows)), (rows, columns)), shape=(size, size))
        self._order = csgraph.reverse_cuthill_mckee(graph)
        self._place = np.argsort(self._order)
        self._rows, self._columns = rows, columns
        row, column = self._place[rows], self._place[columns]
        self._width = int(np.abs(row - column).max())
        self._depth = 3 * self._width + 1
        every_row = np.concatenate([self._place, row, column])
        every_column = np.concatenate([self._place, column, row])
        self._slots = every_column * self._depth + 2 * self._width + every_row - every_column

    def solve(
        self, diagonal: np.ndarray, upper: np.ndarray, lower: np.ndarray, held: np.ndarray, wanted: np.ndarray
    ) -> np.ndarray:
        """The rows of `held` nodes are those of the identity. A singular matrix gives NaN."""
        size = len(diagonal)
        scale = np.where(held, 1.0, 1 / np.maximum(np.abs(diagonal), 1e-300))
        free = scale * ~held
        entries = [
            np.where(held, 1.0, diagonal * scale),
            upper * free[self._rows],
            lower * free[self._columns],
        ]
        band = np.bincount(self._slots, np.concatenate(entries), size * self._depth).reshape(size, -1).T
        _, _, answer, singular = lapack.dgbsv(
            self._width, self._width, band, (wanted * scale)[self._order], overwrite_ab=True
        )
        return np.full(size, np.nan) if singular else np.where(held, wanted, answer[self._place])

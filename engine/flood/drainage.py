"""Where water runs on a grid: depressions filled, eight flow directions, and tracing up and down.

Cells are addressed by their flat index, row * columns + column. Depressions are resolved on the graph of
their basins (Cordonnier, Bovy and Braun 2019), which gives the same surface as a priority flood but needs
no loop over cells.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse import csgraph

AROUND = np.ones((3, 3), dtype=bool)
_HALF_OF_THE_NEIGHBOURS = ((0, 1), (1, 0), (1, 1), (1, -1))

Window = tuple[slice, slice]


@dataclass(frozen=True)
class Drainage:
    filled_m: np.ndarray  # the ground, with each depression filled to its spill level
    receiver: np.ndarray  # flat: the cell that each cell drains to, or itself where water leaves
    cell_m: tuple[float, float]  # height and width

    def cell_at(self, row: int, column: int) -> int:
        return int(np.ravel_multi_index((row, column), self.filled_m.shape))

    def path(self, start: int) -> np.ndarray:
        """Return the cells from `start` down to where the water leaves the grid."""
        cells = [start]
        while (following := int(self.receiver[cells[-1]])) != cells[-1]:
            cells.append(following)
        return np.array(cells)

    def step_m(self, cells: np.ndarray) -> np.ndarray:
        """Return the distance from each of `cells` to its receiver."""
        row, column = np.divmod(cells, self.filled_m.shape[1])
        next_row, next_column = np.divmod(self.receiver[cells], self.filled_m.shape[1])
        return np.hypot((next_row - row) * self.cell_m[0], (next_column - column) * self.cell_m[1])

    def area_m2(self) -> np.ndarray:
        """Return the area that drains through each cell, its own included."""
        size = self.receiver.size
        jump = np.append(np.where(self.receiver == np.arange(size), size, self.receiver), size)
        count = np.append(np.isfinite(self.filled_m).ravel(), 0).astype(float)
        # After k rounds, each cell has counted those less than 2^k steps upstream.
        while (jump < size).any():
            count += np.bincount(jump, count, size + 1)
            count[size] = 0
            jump = jump[jump]
        return count[:size].reshape(self.filled_m.shape) * self.cell_m[0] * self.cell_m[1]

    def upstream(self, target: np.ndarray) -> np.ndarray:
        """Return the mask of the cells that drain into the mask `target`, itself included."""
        stopped = np.where(target.ravel(), np.arange(target.size), self.receiver)
        return target.ravel()[_ends(stopped)].reshape(target.shape)


def route_drainage(elevation_m: np.ndarray, cell_m: float | tuple[float, float]) -> Drainage:
    """Route every cell to the grid's edge or to a NaN cell, so fill inland holes first.

    `cell_m` is a square cell's side, or (height, width). Memory peaks near 200 bytes a cell.
    """
    size_m = cell_m if isinstance(cell_m, tuple) else (cell_m, cell_m)
    ground = np.asarray(elevation_m, dtype=float)
    leaks = ndimage.binary_dilation(np.isnan(ground), AROUND, border_value=1)
    filled = _fill(ground, _steepest_descent(ground, size_m), leaks)
    receiver = _steepest_descent(filled, size_m)
    _drain_flats(receiver, ground, filled, leaks, size_m)
    return Drainage(filled, receiver, size_m)


def _neighbours(shape: tuple[int, ...]) -> Iterator[tuple[Window, Window, tuple[int, int]]]:
    """Yield two views of a grid that together hold every pair of neighbours once, and their offset."""
    rows, columns = shape
    for down, across in _HALF_OF_THE_NEIGHBOURS:
        left, right = max(-across, 0), max(across, 0)
        here = (slice(0, rows - down), slice(left, columns - right))
        there = (slice(down, rows), slice(right, columns - left))
        yield here, there, (down, across)


def _steepest_descent(ground: np.ndarray, cell_m: tuple[float, float]) -> np.ndarray:
    index = np.arange(ground.size).reshape(ground.shape)
    receiver, steepest = index.copy(), np.zeros(ground.shape)
    for here, there, offset in _neighbours(ground.shape):
        fall = (ground[here] - ground[there]) / np.hypot(*np.multiply(offset, cell_m))
        for source, target, slope in ((here, there, fall), (there, here, -fall)):
            np.copyto(receiver[source], index[target], where=slope > steepest[source])
            np.fmax(steepest[source], slope, out=steepest[source])
    return receiver.ravel()


def _ends(receiver: np.ndarray) -> np.ndarray:
    """Return where each cell's path ends."""
    while not np.array_equal(further := receiver[receiver], receiver):
        receiver = further
    return receiver


def _fill(ground: np.ndarray, receiver: np.ndarray, leaks: np.ndarray) -> np.ndarray:
    """A basin spills at the highest pass on its way out along the minimum spanning tree of the passes."""
    index = np.arange(ground.size).reshape(ground.shape)
    # Neighbouring pits are level with each other, so they are one basin. Basin 0 is the outside.
    pit, pits = ndimage.label((receiver.reshape(ground.shape) == index) & ~leaks, AROUND)
    if pits == 0:
        return ground
    basin = pit.ravel()[_ends(np.where(leaks, index, receiver.reshape(ground.shape)).ravel())]
    basin = basin.reshape(ground.shape).astype(np.int64)

    pairs, levels = [], []
    for here, there, _ in _neighbours(ground.shape):
        divide = basin[here] != basin[there]
        one, other = basin[here][divide], basin[there][divide]
        pairs.append(np.minimum(one, other) * (pits + 1) + np.maximum(one, other))
        levels.append(np.maximum(ground[here][divide], ground[there][divide]))
    level = np.concatenate(levels)
    order = np.argsort(level)
    level = np.append(-np.inf, level[order])
    pair, lowest = np.unique(np.concatenate(pairs)[order], return_index=True)
    # The weights are ranks, so that the levels come back exactly.
    passes = sparse.csr_matrix((lowest + 1.0, np.divmod(pair, pits + 1)), shape=(pits + 1, pits + 1))
    tree = csgraph.minimum_spanning_tree(passes).tocoo()

    parent = np.maximum(csgraph.breadth_first_order(tree, 0, directed=False)[1], 0)
    spill = np.zeros(pits + 1, dtype=np.int64)
    spill[np.where(parent[tree.row] == tree.col, tree.row, tree.col)] = tree.data
    while parent.any():
        spill, parent = np.maximum(spill, spill[parent]), parent[parent]
    return np.maximum(ground, level[spill][basin])


def _drain_flats(
    receiver: np.ndarray,
    ground: np.ndarray,
    filled: np.ndarray,
    leaks: np.ndarray,
    cell_m: tuple[float, float],
) -> None:
    """Send level ground to its way out by the cheapest path, which keeps to hollows and away from banks."""
    index = np.arange(ground.size, dtype=np.int32).reshape(ground.shape)
    flat = (receiver.reshape(ground.shape) == index) & ~leaks
    if not flat.any():
        return
    from_bank = ndimage.distance_transform_cdt(flat)
    effort = (1 + 2 / np.maximum(from_bank, 1)) / (1 + filled - ground)
    sources, targets, costs = [], [], []
    for here, there, offset in _neighbours(ground.shape):
        level = filled[here] == filled[there]
        for source, target in ((here, there), (there, here)):
            linked = level & flat[target]
            sources.append(index[source][linked])
            targets.append(index[target][linked])
            costs.append(effort[target][linked] * np.hypot(*np.multiply(offset, cell_m)))
    source_cells = np.concatenate(sources)
    graph = sparse.csr_matrix(
        (np.concatenate(costs), (source_cells, np.concatenate(targets))), shape=(ground.size, ground.size)
    )
    ways_out = np.unique(source_cells[~flat.ravel()[source_cells]])
    previous = csgraph.dijkstra(graph, indices=ways_out, min_only=True, return_predecessors=True)[1]
    receiver[flat.ravel()] = previous[flat.ravel()]

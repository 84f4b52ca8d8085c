"""Polygons and flood cells on one lattice of small cells, where areas add up exactly.

Coordinates are in lattice cells: cell (row, column) spans v from row to row + 1, and u likewise. A polygon
holds the cells whose centres lie in it, and is stored as runs along the rows, so memory follows its outline.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

NOWHERE = -1
_ROW_STRIDE = 1 << 32


def spread_ranges(first: np.ndarray, count: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return every integer of each range, and before it the index of its range."""
    owner = np.repeat(np.arange(len(count)), count)
    return owner, np.arange(len(owner)) + (first - np.cumsum(count) + count)[owner]


@dataclass(frozen=True)
class Outlines:
    """The closed rings of polygons, vertex by vertex. Holes and parts are further rings of their zone."""

    u: np.ndarray
    v: np.ndarray
    ring: np.ndarray
    zone: np.ndarray

    def select(self, vertices: np.ndarray | slice) -> Outlines:
        return Outlines(self.u[vertices], self.v[vertices], self.ring[vertices], self.zone[vertices])


@dataclass(frozen=True)
class Runs:
    """Stretches of cells, each from column `start` up to but not including `stop`."""

    zone: np.ndarray
    row: np.ndarray
    start: np.ndarray
    stop: np.ndarray

    def select(self, which: np.ndarray) -> Runs:
        return Runs(self.zone[which], self.row[which], self.start[which], self.stop[which])

    @staticmethod
    def join(parts: Sequence[Runs]) -> Runs:
        names = ("zone", "row", "start", "stop")
        return Runs(
            *(np.concatenate([getattr(part, name) for part in parts], dtype=np.int32) for name in names)
        )


def scan(outlines: Outlines) -> Runs:
    """Return the cells of each zone. A centre on a shared border belongs to one of the two zones."""
    u, v = outlines.u, outlines.v
    edges = np.flatnonzero(outlines.ring[1:] == outlines.ring[:-1])
    # Both neighbours walk a shared edge from the same end, so they round alike.
    falling = v[edges + 1] < v[edges]
    low, high = edges + falling, edges + ~falling
    first = np.ceil(v[low] - 0.5).astype(np.int64)
    edge, rows = spread_ranges(first, np.ceil(v[high] - 0.5).astype(np.int64) - first)
    low, high = low[edge], high[edge]
    crossing = u[low] + (rows + 0.5 - v[low]) * (u[high] - u[low]) / (v[high] - v[low])
    columns, zones = np.ceil(crossing - 0.5).astype(np.int64), outlines.zone[low]
    order = np.lexsort((columns, rows, zones))
    enter, leave = order[::2], order[1::2]
    runs = Runs(zones[enter], rows[enter], columns[enter], columns[leave])
    return runs.select(runs.stop > runs.start)


def cell_keys(rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """Return one number for each cell, in the order of rows and then columns."""
    return rows.astype(np.int64) * _ROW_STRIDE + columns


@dataclass(frozen=True)
class ZoneMap:
    """The one zone that counts at each cell."""

    breaks: np.ndarray
    # The zone before the first break, between each two, and after the last.
    zones: np.ndarray

    def at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        return self.zones[np.searchsorted(self.breaks, cell_keys(rows, columns), side="right")]


def overlay(runs: Runs, best_first: np.ndarray) -> tuple[ZoneMap, np.ndarray]:
    """Map the listed zones, the earlier winning where they overlap.

    Also return the pairs (winner, loser) of zones that overlap, as two columns.
    """
    runs = runs.select(np.isin(runs.zone, best_first))
    ranks = np.zeros(best_first.max(initial=0) + 1, np.int64)
    ranks[best_first] = np.arange(len(best_first))
    runs = runs.select(np.argsort(-ranks[runs.zone], kind="stable"))
    starts, stops = cell_keys(runs.row, runs.start), cell_keys(runs.row, runs.stop)
    breaks = np.union1d(starts, stops)
    first = np.searchsorted(breaks, starts, side="right")
    run, stretch = spread_ranges(first, np.searchsorted(breaks, stops, side="right") - first)
    claimant = runs.zone[run]
    zones = np.full(len(breaks) + 1, NOWHERE, np.int32)
    zones[stretch] = claimant  # the last assignment stays, and the best come last
    lost = zones[stretch] != claimant
    pairs = np.unique(cell_keys(zones[stretch[lost]], claimant[lost]))
    changes = zones[1:] != zones[:-1]
    return ZoneMap(breaks[changes], zones[np.r_[True, changes]]), np.column_stack(
        np.divmod(pairs, _ROW_STRIDE)
    )


@dataclass(frozen=True)
class Pieces:
    """Flood cells cut along the lattice."""

    cell: np.ndarray
    row: np.ndarray
    column: np.ndarray
    # The part of its lattice cell that each piece covers.
    cover: np.ndarray


def cut_cells(u: np.ndarray, v: np.ndarray, width: float, height: float) -> Pieces:
    """Cut rectangles of one size, given by their centres."""
    cell, columns, across = _cut_intervals(u, width)
    strip, rows, down = _cut_intervals(v[cell], height)
    return Pieces(cell[strip], rows, columns[strip], across[strip] * down)


def _cut_intervals(centres: np.ndarray, length: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    low, high = centres - length / 2, centres + length / 2
    # An edge that rounding has put just past a lattice line makes no sliver.
    slack = 1e-5 * min(length, 1.0)
    first = np.floor(low + slack).astype(np.int64)
    owner, index = spread_ranges(first, np.ceil(high - slack).astype(np.int64) - first)
    return owner, index, np.minimum(high[owner], index + 1) - np.maximum(low[owner], index)

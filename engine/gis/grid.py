"""The geometry of a north-up raster."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray


class Bounds(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    def overlaps(self, other: Bounds) -> bool:
        return (
            self.west <= other.east
            and other.west <= self.east
            and self.south <= other.north
            and other.south <= self.north
        )

    def contains(self, x: float, y: float) -> bool:
        return self.west <= x <= self.east and self.south <= y <= self.north


class Window(NamedTuple):
    row: int
    column: int
    height: int
    width: int


def dense(rows: NDArray[Any], columns: NDArray[Any], values: Any, empty: Any) -> tuple[Window, NDArray[Any]]:
    """Return the least window that holds scattered cells, and its values. `empty` sets their type."""
    top, left = int(rows.min()), int(columns.min())
    window = Window(top, left, int(rows.max()) - top + 1, int(columns.max()) - left + 1)
    array = np.full((window.height, window.width), empty)
    array[rows - top, columns - left] = values
    return window, array


@dataclass(frozen=True)
class Grid:
    """Cell (0, 0) has its north-west corner at (west, north). Sizes are positive, in the CRS's unit."""

    west: float
    north: float
    cell_x: float
    cell_y: float
    width: int
    height: int
    # "EPSG:6668" or WKT; empty when unknown.
    crs: str = ""

    @property
    def bounds(self) -> Bounds:
        return Bounds(
            self.west,
            self.north - self.height * self.cell_y,
            self.west + self.width * self.cell_x,
            self.north,
        )

    @property
    def geotransform(self) -> tuple[float, ...]:
        return (self.west, self.cell_x, 0.0, self.north, 0.0, -self.cell_y)

    def centres(self, rows: ArrayLike, columns: ArrayLike) -> tuple[NDArray[Any], NDArray[Any]]:
        """Return x and y of the cells' centres."""
        x = self.west + (np.asarray(columns) + 0.5) * self.cell_x
        y = self.north - (np.asarray(rows) + 0.5) * self.cell_y
        return x, y

    def cells_at(self, x: ArrayLike, y: ArrayLike) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """Return the rows and columns that hold the points; they may lie beyond the raster."""
        rows = np.floor((self.north - np.asarray(y)) / self.cell_y).astype(np.int64)
        columns = np.floor((np.asarray(x) - self.west) / self.cell_x).astype(np.int64)
        return rows, columns

    def cell_at(self, x: float, y: float) -> tuple[int, int]:
        row, column = self.cells_at(x, y)
        return int(row), int(column)

    def holds(self, rows: NDArray[Any], columns: NDArray[Any]) -> NDArray[np.bool_]:
        return (rows >= 0) & (rows < self.height) & (columns >= 0) & (columns < self.width)

    def part(self, window: Window) -> Grid:
        return replace(
            self,
            west=self.west + window.column * self.cell_x,
            north=self.north - window.row * self.cell_y,
            width=window.width,
            height=window.height,
        )

    def windows(self, size: int = 512) -> Iterator[Window]:
        """Cover the raster with windows of at most `size` cells a side, row by row."""
        for row in range(0, self.height, size):
            for column in range(0, self.width, size):
                yield Window(row, column, min(size, self.height - row), min(size, self.width - column))


def plane_grid(crs: str, cell_m: float) -> Grid:
    """Return the endless grid with a corner at the CRS's origin, on which all floods of a study line up."""
    return Grid(0.0, 0.0, cell_m, cell_m, 0, 0, crs)

"""A single flood's inputs, checked and placed on its grid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...cells import parse_text
from ...errors import InputError
from ...flood.problem import Cells
from ...gis.crs import transform_points
from ...gis.grid import Grid, Window
from ...gis.raster import Raster
from ...language import tr
from ...progress import Progress, tracked
from ...table import Table
from .flood_terrain import GridTerrain


@dataclass(frozen=True)
class Hydrograph:
    """Discharge, linear between the rows, and zero before the first and after the last."""

    times_s: NDArray[np.float64]
    discharges_m3s: NDArray[np.float64]

    @property
    def end_s(self) -> float:
        return float(self.times_s[-1])

    def released_m3(self, times_s: NDArray[np.float64]) -> NDArray[np.float64]:
        spans_s, starts, ends = np.diff(self.times_s), self.discharges_m3s[:-1], self.discharges_m3s[1:]
        before_m3 = np.concatenate([[0.0], np.cumsum(spans_s * (starts + ends) / 2)])
        row = np.clip(np.searchsorted(self.times_s, times_s, side="right") - 1, 0, len(spans_s) - 1)
        into_s = np.clip(times_s - self.times_s[row], 0.0, spans_s[row])
        # Two rows with the same time make a sudden change.
        rise_m3s2 = np.divide(ends - starts, spans_s, out=np.zeros_like(spans_s), where=spans_s > 0)
        return before_m3[row] + into_s * (starts[row] + rise_m3s2[row] * into_s / 2)


def read_hydrograph(table: Table) -> Hydrograph:
    columns = table.require("time_s", "t_s"), table.require("q_m3s")
    rows: list[list[float]] = []
    for index in table.filled_rows():
        row = [table.required_number(index, column) for column in columns]
        for column, value in zip(columns, row):
            if value < 0:
                raise InputError(
                    tr("{table}, row {row}: {field} cannot be negative. Correct it.").format(
                        table=table.name, row=index + 1, field=column
                    )
                )
        if rows and row[0] < rows[-1][0]:
            raise InputError(
                tr("{table}, row {row}: the time goes back. Put the rows in order of time.").format(
                    table=table.name, row=index + 1
                )
            )
        rows.append(row)
    if len(rows) < 2 or rows[0][0] == rows[-1][0]:
        raise InputError(
            tr(
                "{table} needs at least two rows with different times: the inflow's start and its end."
            ).format(table=table.name)
        )
    times_s, discharges_m3s = np.array(rows).T
    return Hydrograph(times_s, discharges_m3s)


def place_points(table: Table, terrain: GridTerrain) -> tuple[Cells, list[str]]:
    """Return the cell and the name of each point. A multipoint gives one for each of its points."""
    grid = terrain.grid
    if table.geometries is None or not len(table):
        raise InputError(tr("{layer} has no points. Choose a point layer.").format(layer=table.name))
    if grid.crs and not table.crs:
        raise InputError(
            tr("{layer} has no coordinate system. Set its CRS in the layer's properties.").format(
                layer=table.name
            )
        )
    name_column = table.find("gauge", "id", "name", "名称")
    names, owners, points = [], [], []
    for index, geometry in enumerate(table.geometries):
        if geometry is None or geometry.is_empty or geometry.geom_type not in ("Point", "MultiPoint"):
            raise InputError(
                tr("{table}, row {row} is not a point. Give it a position or delete it.").format(
                    table=table.name, row=index + 1
                )
            )
        name = parse_text(table.rows[index].get(name_column or "")) or str(index + 1)
        parts = list(getattr(geometry, "geoms", [geometry]))
        for number, part in enumerate(parts, start=1):
            names.append(name if len(parts) == 1 else f"{name}-{number}")
            owners.append(index)
            points.append(part.coords[0][:2])
    x, y = transform_points(table.crs, grid.crs or table.crs, *np.array(points).T)
    rows, columns, within = _cells_holding(grid, x, y)
    for index, inside, row, column in zip(owners, within, rows.tolist(), columns.tolist()):
        if not inside or np.isnan(terrain.read(row, column, 1, 1).bed_m[0, 0]):
            raise InputError(
                tr(
                    "{table}, row {row} lies where the DEM has no ground. "
                    "Move the point, or check the layer's CRS."
                ).format(table=table.name, row=index + 1)
            )
    return Cells(rows.astype(np.int32), columns.astype(np.int32)), names


def _cells_holding(grid: Grid, x: NDArray[np.float64], y: NDArray[np.float64]) -> tuple[NDArray[Any], ...]:
    """Return the points' rows and columns, and whether they lie on the grid.

    A point on a line between cells goes east or south, however its digits round. On the grid's very edge,
    such as an inlet, it goes inside.
    """
    rows = np.nan_to_num(np.round((grid.north - y) / grid.cell_y, 6), nan=-1)
    columns = np.nan_to_num(np.round((x - grid.west) / grid.cell_x, 6), nan=-1)
    within = (rows >= 0) & (rows <= grid.height) & (columns >= 0) & (columns <= grid.width)
    return rows.clip(0, grid.height - 1).astype(int), columns.clip(0, grid.width - 1).astype(int), within


def read_initial_water(
    raster: Raster, terrain: GridTerrain, max_cells: int, progress: Progress
) -> tuple[Cells, NDArray[np.float32]]:
    """Return the cells that hold water, and their depths. Nodata is dry."""
    found = [(np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0, np.float32))]
    count = groundless = 0
    for window in tracked(_windows_under(raster, terrain), progress):
        depth_m = terrain.sample(raster, window)
        if (depth_m < -1e-3).any():
            raise InputError(
                tr(
                    "{raster} holds negative depths, down to {depth:g} m. "
                    "Give the depth of water, with 0 or nodata on dry land."
                ).format(raster=raster.name, depth=np.nanmin(depth_m))
            )
        wet = depth_m > 0
        if wet.any():
            has_ground = ~np.isnan(terrain.read(*window).bed_m)
            groundless += int((wet & ~has_ground).sum())
            rows, columns = (index.astype(np.int32) for index in np.nonzero(wet & has_ground))
            found.append((rows + window.row, columns + window.column, depth_m[rows, columns]))
            count += len(rows)
        if count > max_cells:
            raise InputError(
                tr(
                    "The flood needs more than the limit of {cells:,} cells in memory. "
                    "Use larger cells, or raise the limit."
                ).format(cells=max_cells)
            )
    if groundless:
        progress.warn(
            tr("{cells:,} wet cells of {raster} lie where the DEM has no ground, and were left out.").format(
                cells=groundless, raster=raster.name
            )
        )
    all_rows, all_columns, depths_m = (np.concatenate(arrays) for arrays in zip(*found))
    return Cells(all_rows, all_columns), depths_m


def _windows_under(raster: Raster, terrain: GridTerrain) -> list[Window]:
    bounds = terrain.bounds_of(raster)
    return [window for window in terrain.grid.windows() if terrain.grid.part(window).bounds.overlaps(bounds)]

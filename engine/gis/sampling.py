"""Resampling a raster onto another grid, one window at a time.

A cell's value depends on that cell alone, never on the window or on GDAL's version, so floods repeat exactly.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .crs import transform_nearby
from .grid import Grid
from .raster import Raster


def sample_bilinear(raster: Raster, x: NDArray[Any], y: NDArray[Any]) -> NDArray[np.float32]:
    """Interpolate at points that lie close together, in the raster's CRS. NaN where the nearest cell is."""
    grid = raster.grid
    # Rounding keeps points that lie on cell centres exactly there.
    rows = np.round((grid.north - y) / grid.cell_y - 0.5, 4)
    columns = np.round((x - grid.west) / grid.cell_x - 0.5, 4)
    result = np.full(x.shape, np.nan, np.float32)
    inside = grid.holds(rows + 0.5, columns + 0.5)
    if not inside.any():
        return result
    rows, columns = rows[inside], columns[inside]
    top, left = int(np.floor(rows.min())), int(np.floor(columns.min()))
    values = raster.read(top, left, int(rows.max() - top) + 2, int(columns.max() - left) + 2)
    rows, columns = rows - top, columns - left
    above, before = rows.astype(np.intp), columns.astype(np.intp)
    down, along = rows - above, columns - before

    total, weight = np.zeros(rows.shape), np.zeros(rows.shape)
    for row_step, row_share in ((0, 1 - down), (1, down)):
        for column_step, column_share in ((0, 1 - along), (1, along)):
            corner = values[above + row_step, before + column_step]
            known = ~np.isnan(corner)
            share = row_share * column_share * known
            total += share * np.where(known, corner, 0)
            weight += share
    nearest = values[above + (down >= 0.5), before + (along >= 0.5)]
    result[inside] = np.where(np.isnan(nearest), np.nan, total / np.maximum(weight, 1e-12))
    return result


def resample(raster: Raster, target: Grid, samples: int = 1) -> NDArray[np.float32]:
    """Return the mean of `samples` × `samples` bilinear samples in each cell; NaN where most are nodata."""
    rows = (np.arange(target.height * samples) + 0.5) / samples - 0.5
    columns = (np.arange(target.width * samples) + 0.5) / samples - 0.5
    x, y = np.meshgrid(*target.centres(rows, columns))
    fine = sample_bilinear(raster, *transform_nearby(target.crs, raster.grid.crs, x, y))
    if samples == 1:
        return fine
    fine = fine.reshape(target.height, samples, target.width, samples)
    known = (~np.isnan(fine)).sum(axis=(1, 3))
    mean = np.nansum(fine, axis=(1, 3), dtype=np.float64) / np.maximum(known, 1)
    return np.where(2 * known >= samples**2, mean, np.nan).astype(np.float32)

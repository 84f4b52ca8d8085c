"""The district's ground: hills cut by valleys, a coastal plain, and the sea."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.interpolate import RectBivariateSpline

from ..formats.mesh import MeshSize, cell_bounds
from ..gis.crs import LONLAT, transform_bounds
from ..gis.grid import Bounds, Grid
from . import plan

_SHORE_NORTH_M = 300.0
_FOOTHILLS_NORTH_M = 850.0
_RIDGE_NORTH_M = 2520.0
_HILLSIDE_SLOPE = 0.3
_ROUNDING_M = 4.0  # of the ridges where two hillsides meet


@dataclass(frozen=True)
class Terrain:
    grid: Grid
    elevation_m: NDArray[Any]
    is_sea: NDArray[np.bool_]
    above_valley_m: NDArray[Any]
    # For each cell, the position in `plan.VALLEYS` of the valley that it drains to; -1 beyond the ridge.
    basin: NDArray[Any]


def lonlat_bounds() -> Bounds:
    row, column = plan.SOUTH_WEST_KM_MESH
    west, south, _, _ = cell_bounds(row, column, MeshSize.KM)
    east, north, _, _ = cell_bounds(row + plan.KM_MESH_ROWS, column + plan.KM_MESH_COLUMNS, MeshSize.KM)
    return Bounds(west, south, east, north)


def local_axes(grid: Grid) -> tuple[NDArray[Any], NDArray[Any]]:
    """Return the cells' metres east (a row) and north (a column) of the south-west corner."""
    east = (np.arange(grid.width) + 0.5) * grid.cell_x
    north = (np.arange(grid.height)[::-1] + 0.5) * grid.cell_y
    return east[None, :], north[:, None]


def centre_line_m(name: str, north_m: ArrayLike) -> NDArray[Any]:
    """Return how far east the valley's stream runs."""
    valley, north = plan.VALLEYS[name], np.asarray(north_m, float)
    phase = 1.9 * list(plan.VALLEYS).index(name)
    meander = 60 * np.sin(north / 260 + phase) + 14 * np.sin(north / 95 + 2 * phase)
    if not valley.parent:
        return valley.east_m + meander
    along = _share_along(valley, north)
    return centre_line_m(valley.parent, north) + np.tanh(1.5 * along) * (valley.east_m + 0.4 * meander)


def floor_m(name: str, north_m: ArrayLike) -> NDArray[Any]:
    """Return the height of the valley's floor: concave, and steep at the head."""
    valley, north = plan.VALLEYS[name], np.asarray(north_m, float)
    head = 0.3 * _ramp(north - valley.head_north_m + 130, 60)
    return _lowland_m(north) + head + (9 * _share_along(valley, north) ** 1.5 if valley.parent else 0)


def build_terrain() -> Terrain:
    grid = _grid()
    east, north = local_axes(grid)
    generator = np.random.default_rng(plan.SEED)
    spurs, knolls, hills = (_noise(generator, grid, size_m) for size_m in (170, 70, 520))

    sides = np.stack([_valley_side_m(name, east, north, spurs) for name in plan.VALLEYS])
    lowest = sides.min(axis=0)
    inland = np.clip((north - _FOOTHILLS_NORTH_M + 90 * hills) / 700, 0, 1)
    # The hilltops lean towards the valleys, so that they drain.
    off_valley_m = np.min([_off_valley_m(name, east, north) for name in plan.VALLEYS], axis=0)
    relief = inland**2 * (3 - 2 * inland) * (20 + 0.11 * off_valley_m + 3 * hills + 3 * spurs)
    plateau = _lowland_m(north) + 1.5 + relief - 0.25 * _ramp(north - _RIDGE_NORTH_M, 40)
    # A smooth minimum that leaves the valley floors exactly as they are.
    overlap = np.maximum(0, 1 - np.abs(plateau - lowest) / (3 * _ROUNDING_M))
    above = np.maximum(0, np.minimum(plateau, lowest) - _lowland_m(north))
    ground = np.minimum(plateau, lowest) - np.minimum(0.1 * above, 0.75 * _ROUNDING_M) * overlap**2

    basin = sides.argmin(axis=0)
    floors = np.stack([floor_m(name, north[:, 0]) for name in plan.VALLEYS])
    above_valley = np.maximum(0, ground - floors[basin, np.arange(grid.height)[:, None]])
    ground += (0.06 + 0.025 * np.minimum(above_valley, 25)) * knolls + 0.1 * spurs
    shore = _SHORE_NORTH_M + 55 * np.sin(east / 430) + 18 * np.sin(east / 140 + 1)
    ground = 0.3 + (ground - 0.3) * np.clip((north - shore) / 80, 0, 1)
    return Terrain(grid, ground, north < shore, above_valley, np.where(north > _RIDGE_NORTH_M, -1, basin))


def _grid() -> Grid:
    bounds = transform_bounds(LONLAT, plan.CRS, lonlat_bounds())
    # Whole 10 m, and inside the mesh cells, whose edges are slightly turned against the zone's axes.
    west, south = (10 * math.ceil(edge / 10) + 10 for edge in (bounds.west, bounds.south))
    east, north = (10 * math.floor(edge / 10) - 10 for edge in (bounds.east, bounds.north))
    width, height = round((east - west) / plan.CELL_M), round((north - south) / plan.CELL_M)
    return Grid(west, north, plan.CELL_M, plan.CELL_M, width, height, plan.CRS)


def _valley_side_m(name: str, east: NDArray[Any], north: NDArray[Any], spurs: NDArray[Any]) -> NDArray[Any]:
    """The ground as it would be if this were the only valley."""
    distance = np.abs(east - centre_line_m(name, north))
    # The flat floor opens into a fan where the valley leaves the hills.
    half_width = plan.VALLEYS[name].half_width_m + 0.35 * _ramp(1250 - north, 120)
    hillside = _ramp(distance - half_width, 12) * _HILLSIDE_SLOPE * np.exp(0.22 * spurs)
    fall_to_stream = 1.1 * distance / (distance + half_width)
    return (floor_m(name, north) + fall_to_stream + hillside).astype(np.float32)


def _off_valley_m(name: str, east: NDArray[Any], north: NDArray[Any]) -> NDArray[Any]:
    beyond_head = _ramp(north - plan.VALLEYS[name].head_north_m, 60)
    return np.sqrt((east - centre_line_m(name, north)) ** 2 + beyond_head**2)


def _lowland_m(north_m: NDArray[Any]) -> NDArray[Any]:
    inland = np.maximum(north_m - _SHORE_NORTH_M, 0)
    return 0.8 + 0.006 * inland + 8e-6 * inland**2


def _share_along(valley: plan.Valley, north_m: NDArray[Any]) -> NDArray[Any]:
    return np.maximum(north_m - valley.junction_north_m, 0) / (valley.head_north_m - valley.junction_north_m)


def _ramp(values: NDArray[Any], rounding: float) -> NDArray[Any]:
    """max(values, 0), with its corner rounded over `rounding` to either side."""
    return np.clip(values + rounding, 0, 2 * rounding) ** 2 / (4 * rounding) + np.maximum(
        values - rounding, 0
    )


def _noise(generator: np.random.Generator, grid: Grid, size_m: float) -> NDArray[Any]:
    """Smooth bumps about `size_m` across, with a standard deviation near 1."""
    east, north = local_axes(grid)
    knots_north, knots_east = (np.arange(-size_m, axis.max() + 2 * size_m, size_m) for axis in (north, east))
    heights = generator.uniform(-1.8, 1.8, (knots_north.size, knots_east.size))
    return RectBivariateSpline(knots_north, knots_east, heights)(north[::-1, 0], east[0])[::-1]

"""Embankments built into the terrain, and the register that is measured from them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from . import plan
from .terrain import Terrain, centre_line_m, floor_m, local_axes

_CREST_WIDTH_M = 4.0
_SLOPE_UP, _SLOPE_DOWN = 2.0, 1.8
_RUNOFF = 0.7
_WEIR_COEFFICIENT = 1.7
_REACH_CELLS = 90


@dataclass(frozen=True)
class Pond:
    # The register's point, in the district's CRS.
    x: float
    y: float
    # Rows and columns of the water surface.
    water: tuple[NDArray[Any], NDArray[Any]]
    fields: dict[str, Any]


def build_pond(terrain: Terrain, pond: plan.PondPlan) -> Pond:
    """Raise the embankment in `terrain` and fill the pond behind it."""
    grid = terrain.grid
    dam_east = float(centre_line_m(pond.valley, pond.north_m))
    row, column = grid.cell_at(grid.west + dam_east, grid.bounds.south + pond.north_m)
    top, left = max(row - _REACH_CELLS, 0), max(column - _REACH_CELLS, 0)
    rows, columns = slice(top, row + _REACH_CELLS), slice(left, column + _REACH_CELLS)
    ground = terrain.elevation_m[rows, columns]
    east, north = local_axes(grid)
    heading = math.atan2(float(centre_line_m(pond.valley, pond.north_m + 30)) - dam_east, 30)
    upstream_m = (east[:, columns] - dam_east) * math.sin(heading) + (north[rows] - pond.north_m) * math.cos(
        heading
    )

    crest_m = float(floor_m(pond.valley, pond.north_m)) + pond.height_m
    beyond_crest_m = np.maximum(np.abs(upstream_m) - _CREST_WIDTH_M / 2, 0)
    bank_m = crest_m - beyond_crest_m / np.where(upstream_m > 0, _SLOPE_UP, _SLOPE_DOWN)
    is_bank = _part_at(bank_m > ground, row - top, column - left)
    ground[is_bank] = bank_m[is_bank]

    level_m = crest_m - pond.freeboard_m
    inside = (row - top - round(4 * math.cos(heading)), column - left + round(4 * math.sin(heading)))
    is_water = _part_at((ground < level_m) & (upstream_m > 0), *inside)
    cell_m2 = grid.cell_x * grid.cell_y
    volume_m3 = float((level_m - ground[is_water]).sum()) * cell_m2
    ground[is_water] = np.nan if pond.is_hole else level_m

    measured = {
        "volume_m3": round(volume_m3, -2),
        "length_m": round(np.count_nonzero(is_bank & (np.abs(upstream_m) < 5)) * cell_m2 / 10, 0),
        "pond_m2": round(np.count_nonzero(is_water) * cell_m2, -1),
        "catch_km2": round(_catchment_cells(terrain, pond) * cell_m2 / 1e6, 3),
    }
    water_rows, water_columns = np.nonzero(is_water)
    # As in real registers, some points lie on the crest and others out on the water.
    on_crest = plan.PONDS.index(pond) % 3 == 0
    point = (row, column) if on_crest else (top + water_rows.mean(), left + water_columns.mean())
    x, y = grid.centres(*point)
    return Pond(float(x), float(y), (top + water_rows, left + water_columns), _fields(pond, measured))


def _part_at(mask: NDArray[np.bool_], row: int, column: int) -> NDArray[np.bool_]:
    parts, _ = ndimage.label(mask)
    return mask & (parts == parts[row, column])


def _catchment_cells(terrain: Terrain, pond: plan.PondPlan) -> int:
    feeding = [
        index
        for index, (name, valley) in enumerate(plan.VALLEYS.items())
        if name == pond.valley or (valley.parent == pond.valley and valley.junction_north_m > pond.north_m)
    ]
    _, north = local_axes(terrain.grid)
    return int(np.isin(terrain.basin[north[:, 0] > pond.north_m], feeding).sum())


def _fields(pond: plan.PondPlan, measured: dict[str, float]) -> dict[str, Any]:
    capacity_m3s = width_m = None
    if pond.spillway_mm_h is not None:
        capacity_m3s = round(_RUNOFF * pond.spillway_mm_h * measured["catch_km2"] / 3.6, 2)
        width_m = round(capacity_m3s / (_WEIR_COEFFICIENT * pond.freeboard_m**1.5), 2)
    return {
        "dam_id": pond.dam_id,
        "name": pond.name,
        "prefecture": plan.PREFECTURE,
        "height_m": pond.height_m,
        **measured,
        "crest_w_m": _CREST_WIDTH_M,
        "slope_up": _SLOPE_UP,
        "slope_dn": _SLOPE_DOWN,
        "freeboard": pond.freeboard_m,
        "runoff": _RUNOFF,
        "spill_m3s": capacity_m3s,
        "spill_w_m": width_m,
        **_known(plan.Soil._fields, pond.soil),
        **_known(plan.Shaking._fields, pond.shaking),
    }


def _known(names: tuple[str, ...], values: tuple[float | None, ...] | None) -> dict[str, float | None]:
    given = values or (None,) * len(names)
    return {name: None if value is None else float(value) for name, value in zip(names, given)}

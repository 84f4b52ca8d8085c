"""The way that a breach flood would take, and the strip of land along it, without simulating the flood."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from .drainage import Drainage

_REACH_M = 100.0


@dataclass(frozen=True)
class Corridor:
    """Rows and columns are those of the routed ground."""

    length_m: float
    # The median over 100 m reaches.
    gradient: float
    last_cell: tuple[int, int]
    rows: np.ndarray
    columns: np.ndarray
    # Of each cell, above the nearest point of the route.
    height_m: np.ndarray


def trace_corridor(
    ground_m: np.ndarray, drainage: Drainage, start: tuple[int, int], length_m: float, half_width_m: float
) -> Corridor:
    """Follow the steepest descent for `length_m`, or until it leaves the ground. Cells are square."""
    cell_m = drainage.cell_m[0]
    path = drainage.path(drainage.cell_at(*start))
    path = path[np.isfinite(ground_m.flat[path])]
    along_m = np.r_[0, np.cumsum(drainage.step_m(path[:-1]))]
    path, along_m = path[along_m <= length_m], along_m[along_m <= length_m]
    rows, columns = np.divmod(path, ground_m.shape[1])

    margin = math.ceil(half_width_m / cell_m)
    top, left = max(rows.min() - margin, 0), max(columns.min() - margin, 0)
    around_m = ground_m[top : rows.max() + margin + 1, left : columns.max() + margin + 1]
    step = np.full(around_m.shape, -1)
    step[rows - top, columns - left] = np.arange(len(path))
    apart_m, nearest = ndimage.distance_transform_edt(step < 0, cell_m, return_indices=True)
    beside = step[tuple(nearest)]
    inside = (apart_m <= half_width_m) & np.isfinite(around_m)
    if len(path) > 2:
        # Square ends: the land behind the dam is not beside the route.
        inside &= (step >= 0) | ((beside > 0) & (beside < len(path) - 1))
    inside_rows, inside_columns = np.nonzero(inside)
    return Corridor(
        length_m=float(along_m[-1]),
        gradient=_median_gradient(along_m, drainage.filled_m.flat[path]),
        last_cell=(int(rows[-1]), int(columns[-1])),
        rows=inside_rows + top,
        columns=inside_columns + left,
        height_m=around_m[inside] - ground_m.flat[path][beside[inside]],
    )


def _median_gradient(along_m: np.ndarray, level_m: np.ndarray) -> float:
    if along_m[-1] == 0:
        return 0.0
    marks_m = np.linspace(0, along_m[-1], max(1, round(along_m[-1] / _REACH_M)) + 1)
    return float(np.median(np.abs(np.diff(np.interp(marks_m, along_m, level_m))) / np.diff(marks_m)))

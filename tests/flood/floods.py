"""Small floods for the solver's tests."""

import numpy as np

from tameike_risk.engine.flood.array_terrain import ArrayTerrain
from tameike_risk.engine.flood.problem import Cells, FloodProblem, Inflow

G = 9.81


def cells_of(chosen):
    return Cells(*(index.astype(np.int32) for index in np.nonzero(chosen)))


def cell(row, column):
    return Cells(np.array([row], np.int32), np.array([column], np.int32))


def standing(depth_m):
    wet = depth_m > 0
    return cells_of(wet), depth_m[wet].astype(np.float32)


def steady(cells, discharge_m3s, until_s=1e9):
    return Inflow(cells, lambda times_s: discharge_m3s * np.minimum(times_s, until_s), until_s)


def on_grid(result, values, shape):
    grid = np.zeros(shape)
    grid[result.cells.rows, result.cells.columns] = values
    return grid


def relative_error(depth_m, exact_m):
    return np.abs(depth_m - exact_m).sum() / exact_m.sum()


def ritter_depth_m(x_m, time_s, start_m=5.0):
    celerity = np.sqrt(G * start_m)
    return np.clip(2 * celerity - x_m / time_s, 0, 3 * celerity) ** 2 / (9 * G)


def normal_depth_m(flow_m2s, slope, manning_n=0.035):
    return (manning_n * flow_m2s / np.sqrt(slope)) ** 0.6


def rough_valley(**options):
    """A breach into a bumpy valley that crosses several pages and ends at an open edge."""
    rows, columns = np.indices((90, 100))
    bumps = np.random.default_rng(5).normal(0, 0.15, rows.shape)
    bed_m = 300 - 0.15 * columns + 0.12 * np.abs(rows - 55 - 15 * np.sin(columns / 20)) + bumps
    inflow = steady(cell(65, 15), 120.0, until_s=200.0)
    return FloodProblem(ArrayTerrain(bed_m, 10.0), (inflow,), **{"duration_s": 900.0, **options})

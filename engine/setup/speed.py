"""A standard flood, to time the solver on this computer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..flood.array_terrain import ArrayTerrain
from ..flood.problem import Cells, FloodProblem
from ..flood.solver import prepare, simulate
from ..progress import Progress

CELL_M = 10.0
VOLUME_M3 = 20_000.0
DURATION_S = 1800.0


@dataclass(frozen=True)
class Speed:
    # "numba" or "numpy".
    solver: str
    seconds: float
    cell_updates_per_s: float


def measure_speed(progress: Progress) -> Speed:
    """Let a pond's water run down a wide valley that falls 1 in 200, on one thread."""
    solver = prepare(progress)
    rows, columns = np.indices((300, 121))
    off_centre = np.abs(columns - 60)
    bed_m = CELL_M * (0.002 * off_centre - 0.005 * rows)
    in_pond = (off_centre < 5) & (rows >= 20) & (rows < 30)
    pond = Cells(rows[in_pond].astype(np.int32), columns[in_pond].astype(np.int32))
    depth_m = np.full(len(pond), VOLUME_M3 / (len(pond) * CELL_M**2), np.float32)
    problem = FloodProblem(ArrayTerrain(bed_m, CELL_M), initial_water=(pond, depth_m), duration_s=DURATION_S)
    flood = simulate(problem, progress)
    return Speed(solver, flood.solver_seconds, flood.cell_updates / flood.solver_seconds)

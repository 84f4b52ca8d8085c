"""The two cases on which flood solvers are timed, as plain arrays that any solver can take."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from real_data import DATA

from tameike_risk.engine.flood.array_terrain import ArrayTerrain
from tameike_risk.engine.flood.problem import Cells, FloodProblem, Inflow
from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.study.single_flood.flood_inputs import Hydrograph


class Case(NamedTuple):
    """All boundaries are closed. The source cells share the discharge equally."""

    bed_m: NDArray[np.float32]
    depth_m: NDArray[np.float32]
    cell_m: float
    manning_n: float
    duration_s: float
    source: NDArray[np.bool_]
    times_s: NDArray[np.float64]
    discharges_m3s: NDArray[np.float64]

    def problem(self, threads: int = 1) -> FloodProblem:
        hydrograph = Hydrograph(self.times_s, self.discharges_m3s)
        inflow = Inflow(_cells(self.source), hydrograph.released_m3, hydrograph.end_s)
        wet = self.depth_m > 0
        return FloodProblem(
            ArrayTerrain(self.bed_m, self.cell_m, self.manning_n),
            inflows=(inflow,) if self.source.any() else (),
            initial_water=(_cells(wet), self.depth_m[wet]),
            duration_s=self.duration_s,
            open_boundary=False,
            threads=threads,
        )


def _cells(chosen: NDArray[np.bool_]) -> Cells:
    return Cells(*(index.astype(np.int32) for index in np.nonzero(chosen)))


def pond() -> Case:
    """60,000 m3 released into a synthetic winding valley, 4 km long, whose slope eases from 5 % to 0.5 %."""
    x, y = np.meshgrid(np.arange(5.0, 4000, 10), np.arange(3995.0, 0, -10))
    axis_y = 2000 + 150 * np.sin(2 * np.pi * (x - 120) / 1600)
    width = 20 + x**2 / 4000
    bed = 0.005 * (4000 - x) + 36 * np.exp(-x / 800) + 0.15 * (np.hypot(y - axis_y, width) - width)
    source = (abs(x - 120) < 20) & (abs(y - 2000) < 20)
    times_s, discharges_m3s = np.array([0.0, 200, 1000]), np.array([0.0, 120, 0])
    dry = np.zeros(bed.shape, np.float32)
    return Case(bed.astype(np.float32), dry, 10.0, 0.035, 3600.0, source, times_s, discharges_m3s)


def malpasset(cell_m: int) -> Case:
    """The dam failure of 1959, with cells of 15 or 30 m."""
    folder, suffix = DATA / "validation" / "malpasset", {15: "", 30: "_30m"}[cell_m]
    with open_raster(folder / f"dem{suffix}.tif") as dem:
        bed = dem.read_all()
    with open_raster(folder / f"initial_depth{suffix}.tif") as initial:
        depth = np.nan_to_num(initial.read_all())
    nowhere = np.zeros(bed.shape, np.bool_)
    return Case(bed, depth, cell_m, 0.033, 2500.0, nowhere, np.array([0.0, 1.0]), np.zeros(2))

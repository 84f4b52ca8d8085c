"""One breach flood as a pure task: the same inputs give the same record on any thread or cluster worker."""

from __future__ import annotations

import hashlib
import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...errors import DamError
from ...flood.hydrograph import BreachHydrograph, breach_width_m
from ...flood.problem import Cells, FloodProblem, FloodResult, Inflow, TerrainPatch
from ...flood.siting import PondSize
from ...flood.solver import SCHEME_VERSION, simulate
from ...gis.grid import Window
from ...progress import LOGGED, Progress, Quiet
from ..ground.terrain import DemTerrain
from ..store.flood_record import FloodFacts, FloodRecord
from .breach_site import site_breach

# Raise it when siting or this task changes results, so that stored floods are simulated again.
_TASK_VERSION = 1
# Water that ends this deep, this near the breach, is held back rather than on its way.
TRAPPED_DEPTH_M, TRAPPED_REACH_M = 0.5, 500.0


@dataclass(frozen=True)
class FloodTask:
    """All that a flood depends on, apart from the terrain. Cells are those of the study's plane grid."""

    crs: str
    cell_m: float
    # The register's point as x, y, to a decimetre.
    point_m: tuple[float, float]
    given_toe: tuple[int, int] | None
    height_m: float
    pond_m2: float
    hydrograph: BreachHydrograph
    duration_s: float | None
    # These cannot change a finished flood, so they stay out of its key.
    limits: dict[str, int] = field(default_factory=dict, compare=False)

    @property
    def size(self) -> PondSize:
        return PondSize(self.height_m, self.pond_m2, breach_width_m(self.height_m, self.hydrograph.volume_m3))

    @property
    def key(self) -> str:
        inputs = {name: value for name, value in asdict(self).items() if name != "limits"}
        text = json.dumps([_TASK_VERSION, SCHEME_VERSION, inputs], sort_keys=True, default=lambda e: e.value)
        return hashlib.sha256(text.encode()).hexdigest()[:24]


class _BreachTerrain:
    """The terrain with one pond walled off. It remembers what was read: the flood depends on nothing else."""

    def __init__(self, terrain: DemTerrain, searched: Window, wall: NDArray[np.bool_]) -> None:
        self.cell_m, self.windows = terrain.cell_m, [searched]
        self._terrain = terrain
        rows, columns = np.nonzero(wall)
        self._wall_rows, self._wall_columns = rows + searched.row, columns + searched.column

    def read(self, row: int, column: int, height: int, width: int) -> TerrainPatch:
        self.windows.append(Window(row, column, height, width))
        patch = self._terrain.read(row, column, height, width)
        rows, columns = self._wall_rows - row, self._wall_columns - column
        inside = (rows >= 0) & (rows < height) & (columns >= 0) & (columns < width)
        if not inside.any():
            return patch
        wall = np.zeros((height, width), bool)
        wall[rows[inside], columns[inside]] = True
        return TerrainPatch(patch.bed_m, patch.manning_n, wall)


def without_unmoved_toe(terrain: DemTerrain, task: FloodTask) -> FloodTask:
    """Users give back the whole layer of breach points. One that they left alone corrects nothing."""
    if task.given_toe is not None:
        with suppress(DamError):
            searched, site = site_breach(terrain, task.point_m, task.size)
            if task.given_toe == (site.toe[0] + searched.row, site.toe[1] + searched.column):
                return replace(task, given_toe=None)
    return task


def run_flood(terrain: DemTerrain, task: FloodTask, progress: Progress = LOGGED) -> FloodRecord:
    searched, site = site_breach(terrain, task.point_m, task.size, task.given_toe)
    toe = (site.toe[0] + searched.row, site.toe[1] + searched.column)
    rows, columns = (np.array(site.inflow) + np.array([searched.row, searched.column])).astype(np.int32).T
    inflow = Inflow(Cells(rows, columns), task.hydrograph.released_m3, task.hydrograph.end_s)
    walled = _BreachTerrain(terrain, searched, site.wall)
    limits: dict[str, Any] = task.limits
    result = simulate(FloodProblem(walled, (inflow,), duration_s=task.duration_s, **limits), Quiet(progress))

    is_sea = terrain.is_sea(result.outlets)
    windows = sorted(set(walled.windows))
    facts = FloodFacts(
        toe=toe,
        toe_level_m=float(terrain.read(*toe, 1, 1).bed_m[0, 0]),
        site_basis=site.basis.value,
        peak_m3s=task.hydrograph.peak_m3s,
        volume_m3=task.hydrograph.volume_m3,
        released_m3=float(result.supplied_m3),
        to_sea_m3=float(result.outlet_m3[is_sea].sum()),
        off_dem_m3=float(result.outlet_m3[~is_sea].sum()),
        trapped_m3=_trapped_m3(result, toe, task.cell_m),
        at_zero_m2=task.cell_m**2 * int((terrain.beds_at(result.cells) == 0).sum()),
        duration_s=float(result.duration_s),
        cut_short=bool(result.cut_short),
        mass_error=float(result.mass_error),
        terrain_digest=terrain.digest(windows),
    )
    return FloodRecord(
        facts, result.cells, result.max_depth_m, result.max_speed_ms, result.arrival_s, windows
    )


def _trapped_m3(result: FloodResult, toe: tuple[int, int], cell_m: float) -> float:
    near = cell_m * np.hypot(result.cells.rows - toe[0], result.cells.columns - toe[1]) <= TRAPPED_REACH_M
    depth_m = result.final_depth_m[near]
    return float(depth_m[depth_m >= TRAPPED_DEPTH_M].sum(dtype=np.float64)) * cell_m**2
